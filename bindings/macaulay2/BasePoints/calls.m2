-- Calls that can fail: their errors, warnings, limits and interruption.

limitStatus = 10
declare("context_set_limit", int32Type, {ffiPointerType, ffiPointerType, int64Type})

fail = context -> error stringOf("context_error", {context})
succeed = (context, name, cells) -> if int32Of(name, prepend(context, cells)) != 0 then fail context

-- The limits that the user has set. The table is replaced, never changed, so tasks may read it.
chosenLimits = hashTable {}

newContext = limitValues -> (
    context := owned("context", direct("context_new", ffiPointerType, {}));
    scanPairs(limitValues, (name, n) -> succeed(context, "context_set_limit", {textCell name, int64Cell n}));
    context)

-- Macaulay2 notices Ctrl-C only while it interprets, and a task costs more than most calls do. So
-- a call first gets a moment on the caller's thread; one that needs longer starts again in a task,
-- while the interpreter waits for it and can cancel it.
momentInMilliseconds = 20

-- The calling thread, by pthread_self: no keyword for a thread's own variables is in every Macaulay2.
declared#"thread" = (ffiPrepCif(ffiPointerType, {}), dlsym "pthread_self")
thisThread = () -> ffiIntegerValue(direct("thread", ffiPointerType, {}), wordBits, false)
interpreterThread = if not member("--no-threads", commandLine) then thisThread()

-- The calling thread's contexts: one with the user's limits, and one that stops after a moment.
threadContexts = new MutableHashTable
ownContexts = () -> (
    (known, thread) := (threadContexts, thisThread());
    if known#?thread then known#thread else known#thread = (newContext chosenLimits, newContext merge(chosenLimits,
            hashTable {"deadline-ms" => momentInMilliseconds}, (chosen, moment) -> if chosen == 0 then moment else min(chosen, moment))))

-- The new bp_KIND that bp_NAME(context, cells..., out) makes, or else its status.
attempt = (context, kind, name, cells) -> (
    out := ffiPointerAddress nullPointer;
    status' := int32Of(name, join({context}, cells, {ffiPointerAddress out}));
    if status' == 0 then owned(kind, out) else status')

-- Runs `body`, and then `cleanup` even after Ctrl-C, which `try` does not catch. The hooks that
-- `value` runs on leaving a string are all run, however the earlier ones end.
exitHooks = {}
finally' = (body, cleanup) -> (
    exitHooks = {failed -> if not failed then body(), failed -> cleanup()};
    value ///Core$fileExitHooks = Core$value Package$BasePoints#"private dictionary"#"exitHooks"///)

-- A task that nothing refers to is interrupted by the collector, which prints an error.
latestTask = null

-- The outcome of a job, or null if the user's own tasks hold every thread.
inTask = (context, job) -> (
    (started, outcome) := (false, null);
    finally'(() -> (
            latestTask = schedule(() -> (started = true; job()));
            for tick to 500 when not started do nanosleep 1000000;
            while started and not isReady latestTask do nanosleep 1000000;
            if started then outcome = taskResult latestTask),
        () -> direct("context_cancel", ffiVoidType, {context}));
    outcome)

-- The new bp_KIND that bp_NAME(context, cells..., out) makes.
make = (kind, name, cells) -> (
    (plain, context) := ownContexts();
    outcome := attempt(context, kind, name, cells);
    if outcome === limitStatus then (
        stringOf("context_take_warnings", {context});
        taskContext := context = newContext chosenLimits;
        outcome = if thisThread() === interpreterThread then inTask(taskContext, () -> attempt(taskContext, kind, name, cells));
        if outcome === null then outcome = attempt(context = plain, kind, name, cells));
    for sentence in lines stringOf("context_take_warnings", {context}) do printerr("warning: ", sentence);
    if instance(outcome, ZZ) then fail context else outcome)

-- The `count` integers that bp_NAME(context, handle, out, capacity) writes.
integersFrom = (name, handle, count) -> (
    buffer := newBuffer count;
    succeed(first ownContexts(), name, {handle, buffer, sizeCell count});
    integersIn(buffer, count))

textFrom = (name, cells) -> consume("text", make("text", name, cells), handle -> stringOf("text_data", {handle}))

-- The entries of a bp_numbers. Those beyond 64 bits come as digits, signs and slashes.
fromNumbers = handle -> (
    count := sizeOf("numbers_size", handle);
    (tops, bottoms) := (newBuffer count, newBuffer count);
    if int32Of("numbers_to_int64", {first ownContexts(), handle, tops, bottoms, sizeCell count}) == 0
    then apply(integersIn(tops, count), integersIn(bottoms, count), (top, bottom) -> if bottom === 1 then top else if bottom === 0 then infinity else top / bottom)
    else apply(separate(" ", textFrom("numbers_to_text", {handle})), word -> if word == "1/0" then infinity else value word))

numbersFrom = (name, cells) -> consume("numbers", make("numbers", name, cells), fromNumbers)

numbersText = (numbers, separator) -> demark(separator, for n in numbers list (
        if instance(n, ZZ) or instance(n, QQ) then toString n
        else if n === infinity then "1/0"
        else error("expected an integer or a rational, not ", toString n)))

toNumbers = numbers -> make("numbers", "numbers_parse", {ffiPointerAddress numbersText(numbers, " ")})

getLimit = method(TypicalValue => ZZ)
getLimit String := name -> (
    out := newBuffer 1;
    succeed(first ownContexts(), "context_limit", {textCell name, out});
    ffiIntegerValue(ffiPointerValue out, 64, false))

currentLimits = () -> hashTable apply(lines textFrom("context_limit_names", {}), name -> name => getLimit name)

setLimit = method(TypicalValue => ZZ)
setLimit(String, ZZ) := (name, n) -> (
    if n < 0 or n >= 2^63 then error "expected a limit from 0 to 2^63 - 1";
    previous := getLimit name;
    changed := merge(chosenLimits, hashTable {name => n}, last);
    newContext changed; -- The library refuses a value that it cannot honour.
    (chosenLimits, threadContexts) = (changed, new MutableHashTable);
    previous)

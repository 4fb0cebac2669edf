-- Calls that can fail: their outputs, errors, limits and interruption.

limitStatus = 10

-- An Output makes, for each attempt at a call, a pair: the C arguments that receive an answer,
-- and a function that reads it once the call has succeeded.
Output = new SelfInitializingType of FunctionClosure

cellOutput = (type, read) -> Output(() -> (
        cell := type(if type === voidstar then nullPointer else 0);
        ({voidstar address cell}, () -> read value cell)))

handleOutput = memoize(kind -> cellOutput(voidstar, pointer -> owned(kind, pointer)))
integerOutput = cellOutput(int64, identity)
booleanOutput = cellOutput(int32, n -> n != 0)

textOutput = cellOutput(voidstar, pointer -> (
        text := value direct("text_data", charstar, {voidstar pointer});
        (release "text") pointer;
        text))

bufferOutput = count -> Output(() -> (
        buffer := getMemory(8 * count + 8, Atomic => true);
        ({buffer, count}, () -> (
                start := value buffer;
                for k to count - 1 list value int64(start + 8 * k)))))

attempt = (context, name, arguments, outputs) -> (
    slots := apply(outputs, output -> output());
    code := value direct(name, int32, join({context}, arguments, flatten apply(slots, first)));
    if code == 0 then (0, apply(slots, slot -> slot#1()))
    else (code, value direct("context_error", charstar, {context})))

-- The outputs of an attempt, or its error.
answer = (code, result) -> if code == 0 then unsequence toSequence result else error result

-- The limits that the user has set. The table is replaced, never changed, so tasks may read it.
chosenLimits = hashTable {}

newContext = limitValues -> (
    context := owned("context", value direct("context_new", voidstar, {}));
    scanPairs(limitValues, (name, n) -> answer attempt(context, "context_set_limit", {name, uint64 n}, {}));
    context)

limitNames = lines answer attempt(newContext chosenLimits, "context_limit_names", {}, {textOutput})

getLimit = method(TypicalValue => ZZ)
getLimit String := name -> (
    if chosenLimits#?name then chosenLimits#name else defaultLimit name)

defaultLimit = memoize(name -> (
        answer attempt(newContext hashTable {}, "context_limit", {name}, {cellOutput(uint64, identity)})))

currentLimits = () -> hashTable apply(limitNames, name -> name => getLimit name)

setLimit = method(TypicalValue => ZZ)
setLimit(String, ZZ) := (name, n) -> (
    if n < 0 or not isInt64 n then error "expected a limit from 0 to 2^63 - 1";
    previous := getLimit name;
    changed := merge(chosenLimits, hashTable {name => n}, last);
    newContext changed; -- The library refuses a value that it cannot honour.
    chosenLimits = changed;
    previous)

-- Macaulay2 notices Ctrl-C only while it interprets, and a task costs more than most calls do. So
-- a call first gets a moment on the caller's thread; one that needs longer starts again in a task,
-- while the interpreter waits for it and can cancel it.
momentInMilliseconds = 20

-- A context serves one thread at a time. These are null in a user's task.
threadVariable isInterpreter
threadVariable briefContext
threadVariable briefLimits
isInterpreter = not member("--no-threads", commandLine)

attemptBriefly = (name, arguments, outputs) -> (
    if briefLimits =!= chosenLimits then (
        deadline := getLimit "deadline-ms";
        moment := if deadline == 0 then momentInMilliseconds else min(deadline, momentInMilliseconds);
        briefContext = newContext merge(chosenLimits, hashTable {"deadline-ms" => moment}, last);
        briefLimits = chosenLimits);
    attempt(briefContext, name, arguments, outputs))

attemptHere = (name, arguments, outputs) -> attempt(newContext chosenLimits, name, arguments, outputs)

attemptInTask = (name, arguments, outputs) -> (
    context := newContext chosenLimits;
    cancel := () -> direct("context_cancel", void, {context});
    started := false;
    task := schedule(() -> (started = true; attempt(context, name, arguments, outputs)));
    -- `try` catches Ctrl-C and alarms. Once cancelled, the task ends by itself.
    try (
        for tick to 500 when not started do nanosleep 1000000;
        while started and not isReady task do nanosleep 1000000
        ) else (cancel(); error "interrupted");
    if isReady task then taskResult task
    -- The user's own tasks hold every thread.
    else (cancel(); attemptHere(name, arguments, outputs)))

-- Calls bp_NAME(context, arguments..., outputs...) and returns the outputs.
call = (name, arguments, outputs) -> (
    outcome := attemptBriefly(name, arguments, outputs);
    if outcome#0 == limitStatus then (
        outcome = (if isInterpreter === true then attemptInTask else attemptHere)(name, arguments, outputs));
    answer outcome)

-- Lists of rationals, to and from the library.

numberText = n -> (
    if n === infinity then "1/0"
    else if instance(n, ZZ) or instance(n, QQ) then toString n
    else error("expected an integer or a rational, not ", toString n))

toNumbers = numbers -> call("numbers_parse", {demark(" ", apply(numbers, numberText))}, {handleOutput "numbers"})

-- The library writes only digits, signs and slashes here.
fromNumbers = handle -> (
    text := call("numbers_to_text", {handle}, {textOutput});
    if #text == 0 then {} else apply(separate(" ", text), word -> if word == "1/0" then infinity else value word))

-- A call whose one output is a bp_numbers.
numbersFrom = (name, arguments) -> fromNumbers call(name, arguments, {handleOutput "numbers"})

-- A call whose one output is an array of `count` integers.
integersFrom = (name, arguments, count) -> call(name, arguments, {bufferOutput count})

-- Unlike `pack`, this keeps rows that are empty.
rowsOf = (entries', rows) -> (
    width' := if rows == 0 then 0 else #entries' // rows;
    apply(rows, row -> apply(width', column -> entries'#(row * width' + column))))

pairsOf = entries' -> apply(#entries' // 2, k -> (entries'#(2 * k), entries'#(2 * k + 1)))

-- An n by n matrix. Its buffer is allocated here, so the library's limit has to be asked first.
squareMatrixFrom = (name, handle, n) -> (
    limit := getLimit "matrix-entries";
    if n^2 > limit then error("the limit `matrix-entries` is ", toString limit, " and the matrix has ",
        toString(n^2), " entries; raise it with setLimit");
    if n == 0 then map(ZZ^0, ZZ^0, 0) else matrix(ZZ, rowsOf(integersFrom(name, {handle}, n^2), n)))

checkedIndex = (k, count, what) -> (
    if not instance(k, ZZ) or k < 0 or k >= count then error(
        "there is no ", what, " ", toString k, ": there are ", toString count, ", numbered from 0");
    k)

toRational = n -> if n === infinity then n else promote(n, QQ)

-- Finding the shared library, calling its functions, and owning its handles.

-- ForeignFunctions is built on these, and costs ten times as much for each argument. They work on
-- cells: pointers to the collected memory that holds a C value.
importFrom_Core {"dlopen", "dlsym", "ffiCall", "ffiPrepCif", "ffiIntegerType", "ffiPointerType", "ffiVoidType",
    "ffiIntegerAddress", "ffiIntegerValue", "ffiPointerAddress", "ffiPointerValue", "ffiStringValue",
    "nullPointer", "registerFinalizerForPointer"}

libraryFile = if version#"operating system" == "Darwin" then "libbasepoints.1.dylib" else "libbasepoints.so.1"

-- `make install` writes the file `libdir`. The second place serves a prefix that has been moved,
-- and the last resort is the system's own search.
libraryFolders = join(
    if fileExists(currentFileDirectory | "libdir") then lines get(currentFileDirectory | "libdir") else {},
    {currentFileDirectory | "../../../lib"})

libraryPaths = select(apply(libraryFolders, folder -> folder | "/" | libraryFile), fileExists)

library = try dlopen first append(libraryPaths, libraryFile) else (
    error("cannot load ", libraryFile, " from ", demark(" or ", libraryFolders),
        " or the system's folders; install it with `make install`"))

wordBits = 8 * version#"pointer size"
int32Type = ffiIntegerType(32, true)
int64Type = ffiIntegerType(64, true)
nullCell = ffiPointerAddress nullPointer
sizeCell = n -> ffiIntegerAddress(n, wordBits, false)
int64Cell = n -> ffiIntegerAddress(n, 64, true) -- A larger integer is cut without a word.
textCell = s -> if match("\\x00", s) then error "expected a string without a NUL character" else ffiPointerAddress s

-- The interface and the address of bp_NAME. Its arguments are words, unless it is declared with others.
declared = new MutableHashTable
declare = (name, result, arguments) -> declared#name = (ffiPrepCif(result, arguments), dlsym(library, "bp_" | name))

-- Calls bp_NAME on a list of cells, and returns the cell of its result.
direct = (name, result, cells) -> (
    f := if declared#?name then declared#name else declare(name, result, toList(#cells : ffiPointerType));
    ffiCall(f#0, f#1, 8, cells))

int32Of = (name, cells) -> ffiIntegerValue(direct(name, int32Type, cells), 32, true)
sizeOf = (name, handle) -> ffiIntegerValue(direct(name, ffiPointerType, {handle}), wordBits, false)
stringOf = (name, cells) -> ffiStringValue direct(name, ffiPointerType, cells)

destructors = hashTable apply({"cluster", "context", "curve", "forms", "ideal", "numbers", "places", "ring", "text", "topology", "value"},
    kind -> kind => declare(kind | "_free", ffiVoidType, {ffiPointerType}))

-- The cell of a bp_KIND, which is freed with it. The finalizer is compiled: one that the interpreter
-- ran could swallow a Ctrl-C.
owned = (kind, handle) -> (
    free := destructors#kind;
    registerFinalizerForPointer(handle, ffiCall, (free#0, free#1, 8, {ffiPointerAddress ffiPointerValue handle}));
    handle)

-- Applies f to an owned handle and frees that at once, since the collector does not see how large it is.
consume = (kind, handle, f) -> (
    result := f handle;
    registerFinalizerForPointer(handle, identity, null);
    direct(kind | "_free", ffiVoidType, {handle});
    result)

-- The array ends with the addresses of the cells, which keeps the handles alive as long as it is.
pointerArray = cells -> ffiPointerAddress(ffiPointerType, cells | apply(cells, ffiPointerAddress))

cached = (known, key, compute) -> if known#?key then known#key else known#key = compute()

-- Room for `count` integers, and the integers in it.
newBuffer = count -> ffiPointerAddress concatenate(8 * count)
integersIn = (buffer, count) -> (
    start := ffiPointerValue buffer;
    for k to count - 1 list ffiIntegerValue(start + 8 * k, 64, true))

basePointsVersion = () -> stringOf("version", {})

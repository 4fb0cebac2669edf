-- Finding the shared library, and owning its handles.

abiVersion = 1

libraryFile = if version#"operating system" == "Darwin" then (
    "libbasepoints." | toString abiVersion | ".dylib") else "libbasepoints.so." | toString abiVersion

-- `make install` writes the file `libdir`. The second place serves a prefix that has been moved,
-- and the last resort is the system's own search.
libraryFolders = join(
    if fileExists(currentFileDirectory | "libdir") then lines get(currentFileDirectory | "libdir") else {},
    {currentFileDirectory | "../../../lib"})

libraryPaths = select(apply(libraryFolders, folder -> folder | "/" | libraryFile), fileExists)

library = try openSharedLibrary("basepoints", FileName => first append(libraryPaths, libraryFile)) else (
    error("cannot load ", libraryFile, " from ", demark(" or ", libraryFolders),
        " or the system's folders; install it with `make install`"))

sizeType = if version#"pointer size" == 8 then uint64 else uint32
noPointer = voidstar nullPointer

-- The C function bp_NAME.
declare = memoize((name, result, arguments) -> foreignFunction(library, "bp_" | name, result, arguments))

-- An argument as C takes it: null is NULL, and an integer is a size_t.
toForeign = x -> (
    if instance(x, ForeignObject) then x
    else if instance(x, String) then (
        if member(0, ascii x) then error "expected a string without a NUL character";
        charstar x)
    else if x === null then noPointer
    else sizeType x)

foreignClass = x -> if instance(class x, ForeignIntegerType) then class x else voidstar

-- Calls bp_NAME, whose signature is read off the arguments of its first call.
bound = new MutableHashTable
direct = (name, result, arguments) -> (
    arguments = apply(arguments, toForeign);
    if not bound#?name then bound#name = declare(name, result, apply(arguments, foreignClass));
    bound#name toSequence arguments)

release = memoize(kind -> (
        free := declare(kind | "_free", void, {voidstar});
        pointer -> free pointer))

-- A handle of type bp_KIND that the garbage collector frees.
owned = (kind, pointer) -> (
    handle := voidstar pointer;
    registerFinalizer(handle, release kind);
    handle)

sizeOf = (name, handle) -> value direct(name, sizeType, {handle})

isInt64 = n -> instance(n, ZZ) and -2^63 <= n and n < 2^63

-- An array of int64_t. ForeignFunctions would cut a larger integer without a word.
integerArray = (integers, what) -> (
    if not all(integers, isInt64) then error("expected ", what, " to be integers of at most 64 bits");
    if #integers == 0 then noPointer else (arrayType(#integers)) integers)

arrayType = n -> foreignArrayType("int64[]", int64, n)

basePointsVersion = () -> value direct("version", charstar, {})

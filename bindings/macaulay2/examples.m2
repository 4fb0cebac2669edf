-- Runs every example of the help in this one Macaulay2, where installPackage would start one for each page.
needsPackage("BasePoints", LoadDocumentation => true)
pages = BasePoints#"example inputs"
operationCount = #unique values value BasePoints#"private dictionary"#"operationOf"
assert(operationCount > 60 and #pages > operationCount)
scan(pairs pages, (title, inputs) -> (
        (failed, output) := capture(inputs, UserMode => false, PackageExports => BasePoints);
        if failed then error("the example of ", title, " fails:\n", output)))

-- The help shows their output, even before installPackage.
assert match("o2 = \\{2, 3, 6, 7\\}", toString net help virtualValues)

-- For exports.py.
"exports.txt" << demark("\n", apply({
            toString \ BasePoints#"exported symbols",
            value BasePoints#"private dictionary"#"sharedNames",
            keys Core.Dictionary,
            {prefixDirectory | currentLayout#"packages"}}, names -> demark("\t", names))) << close

-- 100,000 calls leave the memory flat.
needsPackage "BasePoints"
R = QQ[x, y]
-- A cluster of 100 points takes several kilobytes, so a leak would be hundreds of megabytes.
I = ideal(y, x^100)
kilobytesAfter = calls -> (
    for k to calls - 1 do assert(length basePoints I == 100);
    collectGarbage();
    value first lines get("!ps -o rss= -p " | toString processID()))
warm = kilobytesAfter 10000
growth = kilobytesAfter 100000 - warm
print("growth over 100,000 calls: " | toString growth | " KB")
assert(growth < 30000)

-- Finalizers may run in the middle of the engine's work.
S = QQ[a .. e]
for k to 30 do (
    for j to 100 do basePoints I;
    assert(degree ideal apply(gens S, v -> v^3 + k * sum gens S) == 243))

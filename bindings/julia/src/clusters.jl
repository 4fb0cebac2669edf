# Clusters and branch data from their numbers.

"""
    Cluster(proximities; multiplicities)
    Cluster(proximities; values)

A weighted cluster of infinitely near points. `proximities[p]` lists the points that `p` is proximate
to. Point 1 is the origin. Clusters have `+`, `==`, `hash` and `serialize`.
"""
const Cluster = Handle{:cluster}

function Cluster(rows::AbstractVector; multiplicities=nothing, values=nothing)::Cluster
    (multiplicities === nothing) == (values === nothing) && throw(ArgumentError("give either `multiplicities` or `values`"))
    weights = Vector{Int64}(something(multiplicities, values))
    if length(weights) != length(rows) || any(row -> length(row) > 2 || any(<(1), row), rows)
        refuse(:invalid_cluster, "each point needs one weight and at most two indices, counted from 1")
    end
    flat = Int64[get(row, k, 0) - 1 for row in rows for k in 1:2]
    return make(Cluster, values === nothing ? :cluster_from_multiplicities : :cluster_from_values, flat, weights, length(rows))
end

Base.length(K::Cluster)::Int = count_of(:cluster_size, K)
Base.hash(K::Cluster, seed::UInt)::UInt = hash(virtual_multiplicities(K), seed)

"For each point, whether it is a satellite."
is_satellite(K::Cluster)::Vector{Bool} = length.(proximities(K)) .== 2

"The branches of a list of polynomials, with their series. See [`branches`](@ref)."
const Curve = Handle{:curve}

"""
    Topology(; characteristic_exponents, multiplicities, intersection_matrix)
    Topology(; semigroups, multiplicities, intersection_matrix)

Branch data without equations. `multiplicities` has a row for each branch and a column for each
generator. Functions that take a `Topology` also take a [`Curve`](@ref).
"""
const Topology = Handle{:topology}
const Branches = Union{Curve,Topology}

function Topology(; characteristic_exponents=nothing, semigroups=nothing, multiplicities::AbstractMatrix, intersection_matrix::AbstractMatrix)::Topology
    (characteristic_exponents === nothing) == (semigroups === nothing) && throw(ArgumentError("give either `characteristic_exponents` or `semigroups`"))
    lists = something(characteristic_exponents, semigroups)
    n = length(lists)
    if size(multiplicities, 1) != n || size(intersection_matrix) != (n, n)
        refuse(:invalid_topology, "$n branches need $n rows of multiplicities and a matrix of $n by $n")
    end
    name = semigroups === nothing ? :topology_from_characteristic_exponents : :topology_from_semigroups
    lengths, entries = Int64[length(list) for list in lists], Int64[k for list in lists for k in list]
    table, matrix = numbers(row_by_row(multiplicities)), Vector{Int64}(row_by_row(intersection_matrix))
    return make(Topology, name, n, lengths, entries, size(multiplicities, 2), table, matrix)
end

Base.length(C::Curve)::Int = count_of(:curve_size, C)
Base.length(T::Topology)::Int = count_of(:topology_size, T)

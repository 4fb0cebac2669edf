# Branches, topological data and the stages of the paper's algorithm.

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
        throw(BasePointsError(:invalid_topology, "$n branches need $n rows of multiplicities and a matrix of $n by $n"))
    end
    name = semigroups === nothing ? :topology_from_characteristic_exponents : :topology_from_semigroups
    lengths, entries = Int64[length(list) for list in lists], Int64[k for list in lists for k in list]
    table, matrix = numbers(row_by_row(multiplicities)), Vector{Int64}(row_by_row(intersection_matrix))
    return make(Topology, name, n, lengths, entries, size(multiplicities, 2), table, matrix)
end

"The complex branches of the product of the generators."
branches(I; options...)::Curve = make(Curve, :ideal_branches, Ideal(I; options...))

"The discrete data of a curve's branches."
topology(C::Curve)::Topology = make(Topology, :curve_topology, C)
topology(T::Topology)::Topology = T

Base.length(C::Curve)::Int = count_of(:curve_size, C)
Base.length(T::Topology)::Int = count_of(:topology_size, T)
base_points(T::Branches)::Cluster = make(Cluster, :topology_base_points, topology(T))
intersection_matrix(T::Branches)::Matrix{Int} = square(:topology_intersection_matrix, topology(T))

of_branch(name::Symbol, T::Branches, k::Integer)::Vector{Int} = machine_integers(name, topology(T), position_of(k, T))

"The characteristic exponents of branch `k`; `[1]` if it is smooth."
characteristic_exponents(T::Branches, k::Integer)::Vector{Int} = of_branch(:topology_characteristic_exponents, T, k)

"The Puiseux pairs of branch `k`; `(3, 2)` for the cusp."
puiseux_pairs(T::Branches, k::Integer)::Vector{Tuple{Int,Int}} = pairs_of(of_branch(:topology_puiseux_pairs, T, k))

"The multiplicity sequence of branch `k`."
multiplicity_sequence(T::Branches, k::Integer)::Vector{Int} = of_branch(:topology_multiplicity_sequence, T, k)

"The minimal generators of the semigroup of branch `k`."
semigroup(T::Branches, k::Integer)::Vector{Int} = of_branch(:topology_semigroup, T, k)

"The conductor of the semigroup of branch `k`."
conductor(T::Branches, k::Integer)::Int = of_branch(:topology_conductor, T, k)[1]

"The multiplicity of each branch (a row) in each generator (a column); `1//0` in a zero generator."
function multiplicities(T::Branches)::Matrix
    data = topology(T)
    return table(fractions(:topology_multiplicities, data), length(data), count_of(:topology_generator_count, data))
end

"The δ-invariant of the reduced curve."
delta_invariant(T::Branches)::BigInt = quantity(:topology_delta, topology(T))

"The Milnor number of the reduced curve."
milnor_number(T::Branches)::BigInt = quantity(:topology_milnor_number, topology(T))

"The cluster of singular points of the reduced curve."
singular_points(T::Branches)::Cluster = make(Cluster, :topology_singular_points, topology(T))

"The equisingularity class of a generic element of an ideal or of a cluster's ideal."
generic_element(K; options...)::Topology = make(Topology, :cluster_generic_element, base_points(K; options...))

"The branches that are conjugate to branch `k`, itself included."
conjugates(C::Curve, k::Integer)::Vector{Int} = machine_integers(:curve_conjugates, C, position_of(k, C)) .+ 1

"An order at which the series of branch `k` differs from all the others."
separating_order(C::Curve, k::Integer)::Int = scalar(UInt64, :curve_separating_order, C, position_of(k, C))

"""
    parametrisation(C, k, order = separating_order(C, k))

The polynomials `x` and `y` in `t` and `r` of branch `k`, with every term below `t^order`, and the
`minimal_polynomial` of `r`.
"""
function parametrisation(C::Curve, k::Integer, order::Integer=separating_order(C, k))::NamedTuple
    x, y, root = generators(make(Ideal, :curve_parametrisation, C, position_of(k, C), order))
    return (x=x, y=y, minimal_polynomial=root)
end

function stage_list(all::Handle{:stages})::Vector{NamedTuple}
    return map(0:count_of(:stages_size, all)-1) do k
        K, values = make(Cluster, :stages_cluster, all, k), fractions(:stages_generator_values, all, k)
        previous = [p < 0 ? nothing : p + 1 for p in integers(length(K), :stages_previous, all, k)]
        generator_values = table(values, length(values) ÷ max(length(K), 1), length(K))
        dropped = machine_integers(:stages_dropped, all, k) .+ 1
        (name=text(:stages_name, all, k), cluster=K, generator_values=generator_values, previous=previous, dropped=dropped)
    end
end

"""
The four stages of the paper's algorithm for an ideal or a topology. Each has its `name`, `cluster`
and `generator_values`, each point's index in the `previous` stage, and the points `dropped` from that.
"""
stages(I; options...)::Vector{NamedTuple} = stage_list(make(Handle{:stages}, :ideal_stages, Ideal(I; options...)))
stages(T::Branches)::Vector{NamedTuple} = stage_list(make(Handle{:stages}, :topology_stages, topology(T)))

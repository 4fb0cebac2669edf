# Weighted clusters.

"""
    Cluster(proximities; multiplicities)
    Cluster(proximities; values)

A weighted cluster of infinitely near points. `proximities[p]` lists the points that `p` is proximate
to. Point 1 is the origin. `K + L` is the sum of two clusters.
"""
const Cluster = Handle{:cluster}

function Cluster(rows::AbstractVector; multiplicities=nothing, values=nothing)::Cluster
    (multiplicities === nothing) == (values === nothing) && throw(ArgumentError("give either `multiplicities` or `values`"))
    weights = Vector{Int64}(something(multiplicities, values))
    if length(weights) != length(rows) || any(row -> length(row) > 2 || any(<(1), row), rows)
        throw(BasePointsError(:invalid_cluster, "each point needs one weight and at most two indices, counted from 1"))
    end
    flat = Int64[get(row, k, 0) - 1 for row in rows for k in 1:2]
    return make(Cluster, values === nothing ? :cluster_from_multiplicities : :cluster_from_values, flat, weights, length(rows))
end

"""
    base_points(ideal; method = "blow-up", keywords of Ideal...)
    base_points(topology)

The weighted cluster of base points at the origin. The other method is `"puiseux"`.
"""
function base_points(I; method::Union{AbstractString,Symbol}="blow-up", options...)::Cluster
    return make(Cluster, :ideal_base_points_by, Ideal(I; options...), replace(String(method), '_' => '-'))
end

base_points(K::Cluster)::Cluster = K
Base.length(K::Cluster)::Int = count_of(:cluster_size, K)
Base.:+(K::Cluster, L::Cluster)::Cluster = make(Cluster, :cluster_add, K, L)
ring(K::Cluster)::Ring = make(Ring, :cluster_ring, K)

for (name, in_c, meaning) in (
    (:virtual_values, :cluster_values, "value"),
    (:virtual_multiplicities, :cluster_multiplicities, "multiplicity"),
    (:excesses, :cluster_excesses, "excess"),
    (:self_intersections, :cluster_self_intersections, "self-intersection of the exceptional curve"),
    (:canonical_divisor, :cluster_canonical_divisor, "coefficient in the relative canonical divisor"),
)
    @eval @doc "The $($meaning) of each point of a cluster." $name(K::Cluster)::Vector{Int} = integers(length(K), $(QuoteNode(in_c)), K)
end

for (name, meaning) in (
    (:has_coordinates, "knows where its points lie"),
    (:is_consistent, "has no negative excess"),
    (:is_strictly_consistent, "is consistent with positive multiplicities"),
)
    @eval @doc "Whether the cluster $($meaning)." $name(K::Cluster)::Bool = holds($(QuoteNode(Symbol(:cluster_, name))), K)
end

"Whether two clusters differ only by a renumbering."
is_isomorphic(K::Cluster, L::Cluster)::Bool = holds(:cluster_is_isomorphic_to, K, L)

"For each point, those it is proximate to: its parent first."
function proximities(K::Cluster)::Vector{Vector{Int}}
    return [Int[q + 1 for q in pair if q >= 0] for pair in pairs_of(integers(2 * length(K), :cluster_proximities, K))]
end

"For each point, whether it is a satellite."
is_satellite(K::Cluster)::Vector{Bool} = length.(proximities(K)) .== 2

"For each point, the index of its Galois orbit."
orbits(K::Cluster)::Vector{Int} = integers(length(K), :cluster_orbits, K) .+ 1

"The pairs of points whose exceptional curves meet."
dual_graph(K::Cluster)::Vector{Tuple{Int,Int}} = pairs_of(integers(2 * max(length(K) - 1, 0), :cluster_dual_graph, K) .+ 1)

function square(name::Symbol, handle::Handle)::Matrix{Int}
    n = length(handle)
    # Above the limit the library refuses before it looks at the buffer.
    return by_rows(integers(n^2 <= limit("matrix-entries") ? n^2 : 0, name, handle), n, n)
end

"The proximity matrix of a cluster."
proximity_matrix(K::Cluster)::Matrix{Int} = square(:cluster_proximity_matrix, K)

"The intersection matrix of a cluster's exceptional curves, or of a curve's branches."
intersection_matrix(K::Cluster)::Matrix{Int} = square(:cluster_intersection_matrix, K)

"The same points with other multiplicities and no fixed part."
with_multiplicities(K::Cluster, e::AbstractVector)::Cluster = make(Cluster, :cluster_with_multiplicities, K, Vector{Int64}(e), length(e))

"The same points with other values and no fixed part."
with_values(K::Cluster, v::AbstractVector)::Cluster = make(Cluster, :cluster_with_values, K, Vector{Int64}(v), length(v))

"The consistent cluster with the same complete ideal."
unloaded(K::Cluster)::Cluster = make(Cluster, :cluster_unloaded, K)

"The cluster without the points that, like all those after them, have multiplicity 0."
without_empty_points(K::Cluster)::Cluster = make(Cluster, :cluster_without_empty_points, K)

"For each branch of the fixed part, the point whose curve it `meets` (or `nothing`) and its `exponent`."
function fixed_branches(K::Cluster)::Vector
    entries = pairs_of(integers(2 * count_of(:cluster_fixed_branch_count, K), :cluster_fixed_branches, K))
    return [(meets=p < 0 ? nothing : p + 1, exponent=k) for (p, k) in entries]
end

"The fixed part g, up to a unit."
fixed_polynomial(K::Cluster)::Polynomial = make(Ideal, :cluster_fixed_polynomial, K)[1]

"The square-free factors of the fixed part, each paired with its exponent."
function fixed_factors(K::Cluster)::Vector{Pair{Polynomial,Int}}
    factors, exponents = make((Ideal, Numbers), :cluster_fixed_factors, K)
    return generators(factors) .=> machine_integers(exponents)
end

"""
    coordinates(K, p)

The `slopes` on the way from the origin to point `p`, as polynomials in a root `r` or `nothing` for a
vertical one, and the `minimal_polynomial` of `r`.
"""
function coordinates(K::Cluster, p::Integer)::NamedTuple
    root, slopes, vertical = make((Ideal, Ideal, Numbers), :cluster_coordinates, K, position_of(p, K))
    way = Union{Polynomial,Nothing}[iszero(flag) ? slope : nothing for (slope, flag) in zip(generators(slopes), fractions(vertical))]
    return (slopes=way, minimal_polynomial=root[1])
end

"The values of polynomials on a cluster: a row for each, a column for each point. Those of 0 are `1//0`."
function values_of(K::Cluster, polynomials)::Matrix
    I = Ideal(polynomials; ring=ring(K))
    return table(fractions(:cluster_values_of, K, I), length(I), length(K))
end

"Generators of the complete ideal of a cluster."
complete_ideal(K::Cluster)::Ideal = make(Ideal, :cluster_complete_ideal, K)

# Generated from src/operations by tools/generate. Do not edit it.

export base_points, branches, canonical_divisor, characteristic_exponents, colength,
    complete_ideal, conductor, conjugates, coordinates, delta_invariant, dual_graph, excesses,
    fixed_branches, fixed_factors, fixed_polynomial, generic_element, has_coordinates,
    hilbert_samuel_multiplicity, ideal_order, integral_closure, intersection_matrix,
    intersection_number, is_consistent, is_integral_over, is_integrally_closed, is_isomorphic,
    is_reduction_of, is_strictly_consistent, jumping_numbers, log_canonical_threshold,
    lojasiewicz_exponent, milnor_number, mixed_multiplicity, multiplicities, multiplicity_sequence,
    multiplier_cluster, multiplier_ideal, newton_polygon, orbits, parametrisation,
    parametrised_branch, proximities, proximity_matrix, puiseux_pairs, rees_valuations,
    self_intersections, semigroup, separating_order, simple_factor, singular_points, stages,
    topological_zeta_function, topology, unloaded, values_of, virtual_multiplicities,
    virtual_values, with_multiplicities, with_values, without_empty_points, zariski_factors

# `P` is the type of the polynomials of the ring that was given.
const StageRecord = @NamedTuple{name::String, cluster::Cluster, generator_values::Vector{Union{Vector{Int},Fraction}}, previous::Vector{Union{Int,Nothing}}, dropped::Vector{Int}}
const CoordinatesRecord = @NamedTuple{slopes::Vector{Union{Polynomial,Nothing}}, minimal_polynomial::Polynomial}
const FixedBranchRecord = @NamedTuple{meets::Union{Int,Nothing}, exponent::Int}
const ParametrisationRecord = @NamedTuple{x::Polynomial, y::Polynomial, minimal_polynomial::Polynomial}
const JumpRecord = @NamedTuple{number::Fraction, multiplicity::Extended, colength::Extended}
const PoleRecord = @NamedTuple{pole::Fraction, order::Int}
const ZetaFunctionRecord = @NamedTuple{numerator::Vector{BigInt}, denominator::Vector{BigInt}, poles::Vector{PoleRecord}}
const SimpleFactorRecord = @NamedTuple{point::Int, exponent::Int}

# ---- Base points

"""
    base_points(cluster; method="blow-up", options...) -> Cluster

The weighted cluster of base points.

It is the minimal log-resolution of the ideal at the origin, and includes the singular points of the
fixed part. Conjugate points each count.

# Arguments
- `cluster`: a cluster, or an ideal
- `method`: The route; both give the same cluster ("blow-up" or "puiseux")
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
base_points("y^2 - x^3, x^2*y")
```
"""
base_points(cluster; method="blow-up", options...) =
    operate(:base_points, Cluster, :geometric => cluster, :text => method; options...)

"""
    stages(topology; options...) -> Vector{NamedTuple}

The four clusters that the paper's algorithm passes through.

The last is that of the base points.

# Arguments
- `topology`: a topology, a curve, or its equation
- `options`: the keywords of [`Ideal`](@ref)

# Result
A cluster that Algorithm 4.6 passes through.
- `name::String`: What was done to reach it.
- `cluster::Cluster`: Its points, each with the least value of a generator.
- `generator_values::Matrix`: The values of each generator at its points. Those of 0 are infinite.
- `previous::Vector{Union{Int,Nothing}}`: The index of each point in the stage before; none if it
  was added.
- `dropped::Vector{Int}`: The points of the stage before that this one lacks.

# Example
```julia
stages("y^2 - x^3, x^2*y")
```
"""
stages(topology; options...) =
    adapted(Val(:stages), topology, options,
        operate(:stages, Vector{StageRecord}, :geometric => topology; options...))

"""
    virtual_values(cluster; options...) -> Vector{Int}

The value at each point: the coefficient of its exceptional curve.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
virtual_values("y^2 - x^3, x^2*y")
```
"""
virtual_values(cluster; options...) =
    operate(:virtual_values, Vector{Int}, :geometric => cluster; options...)

"""
    virtual_multiplicities(cluster; options...) -> Vector{Int}

The multiplicity at each point.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
virtual_multiplicities("y^2 - x^3, x^2*y")
```
"""
virtual_multiplicities(cluster; options...) =
    operate(:virtual_multiplicities, Vector{Int}, :geometric => cluster; options...)

"""
    excesses(cluster; options...) -> Vector{Int}

The excess at each point.

It is the multiplicity less those of the points proximate to it.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
excesses("y^2 - x^3, x^2*y")
```
"""
excesses(cluster; options...) =
    operate(:excesses, Vector{Int}, :geometric => cluster; options...)

"""
    proximities(cluster; options...) -> Vector{Vector{Int}}

The points to which each point is proximate.

The parent comes first. The origin has none, and a satellite two.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
proximities("y^2 - x^3, x^2*y")
```
"""
proximities(cluster; options...) =
    operate(:proximities, Vector{Vector{Int}}, :geometric => cluster; options...)

"""
    proximity_matrix(cluster; options...) -> Matrix{Int}

The proximity matrix.

It has 1 on the diagonal, and -1 where the row's point is proximate to the column's.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
proximity_matrix("y^2 - x^3, x^2*y")
```
"""
proximity_matrix(cluster; options...) =
    operate(:proximity_matrix, Matrix{Int}, :geometric => cluster; options...)

"""
    intersection_matrix(cluster; options...) -> Matrix{Int}

The intersection matrix of the exceptional curves.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
intersection_matrix("y^2 - x^3, x^2*y")
```
"""
intersection_matrix(cluster; options...) =
    operate(:intersection_matrix, Matrix{Int}, :geometric => cluster; options...)

"""
    self_intersections(cluster; options...) -> Vector{Int}

The self-intersection of each exceptional curve.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
self_intersections("y^2 - x^3, x^2*y")
```
"""
self_intersections(cluster; options...) =
    operate(:self_intersections, Vector{Int}, :geometric => cluster; options...)

"""
    dual_graph(cluster; options...) -> Vector{Tuple{Int,Int}}

The pairs of points whose exceptional curves meet.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
dual_graph("y^2 - x^3, x^2*y")
```
"""
dual_graph(cluster; options...) =
    operate(:dual_graph, Vector{Tuple{Int,Int}}, :geometric => cluster; options...)

"""
    canonical_divisor(cluster; options...) -> Vector{Int}

The coefficients of the relative canonical divisor.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
canonical_divisor("y^2 - x^3, x^2*y")
```
"""
canonical_divisor(cluster; options...) =
    operate(:canonical_divisor, Vector{Int}, :geometric => cluster; options...)

"""
    orbits(cluster; options...) -> Vector{Int}

The Galois orbit of each point, over the coefficient field.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
orbits("y^2 + x^2, x^3")
```
"""
orbits(cluster; options...) =
    operate(:orbits, Vector{Int}, :geometric => cluster; options...)

"""
    coordinates(cluster, index; options...) -> NamedTuple

Where a point lies.

Slope c leads to the chart x = x', y = x'(c + y'), and a vertical one to x = x'y', y = y'.

# Arguments
- `cluster`: a cluster, or an ideal
- `index`: The point (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Result
The way from the origin to a point.
- `slopes::Vector{Union{Polynomial,Nothing}}`: The slope of each point after the origin, in r; none
  where it is vertical.
- `minimal_polynomial::Polynomial`: The minimal polynomial of r. Conjugate points belong to its
  different roots.

# Example
```julia
coordinates("y^2 + x^2, x^3", 2)
```
"""
coordinates(cluster, index; options...) =
    operate(:coordinates, CoordinatesRecord, :geometric => cluster, :index => index; options...)

"""
    fixed_polynomial(cluster; options...) -> Polynomial

The fixed part: the generators' common factor at the origin.

It is 1 if there is none, and is determined up to a unit.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
fixed_polynomial("x^2*y, x^4")
```
"""
fixed_polynomial(cluster; options...) =
    operate(:fixed_polynomial, P -> P, :geometric => cluster; options...)

"""
    fixed_factors(cluster; options...) -> Vector{Pair{Polynomial,Int}}

The square-free factors of the fixed part, with their exponents.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
fixed_factors("x^2*y, x^4")
```
"""
fixed_factors(cluster; options...) =
    operate(:fixed_factors, P -> Vector{Pair{P,Int}}, :geometric => cluster; options...)

"""
    fixed_branches(cluster; options...) -> Vector{<:NamedTuple}

Where the branches of the fixed part meet the exceptional curves.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Result
A complex branch of the fixed part.
- `meets::Union{Int,Nothing}`: The point whose exceptional curve it meets; none if the cluster is
  empty.
- `exponent::Int`: Its exponent in the fixed part.

# Example
```julia
fixed_branches("x^2*y, x^4")
```
"""
fixed_branches(cluster; options...) =
    operate(:fixed_branches, Vector{FixedBranchRecord}, :geometric => cluster; options...)

# ---- Branches

"""
    branches(curve; options...) -> Curve

The branches of the product of the generators.

They are the complex branches at the origin, with their Puiseux series. The generators need be
neither reduced nor coprime, and those that are 0 are left out. Text may also be a parametrisation,
such as x = t^2, y = t^3.

# Arguments
- `curve`: a curve, or its equation
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
branches("(y^2 - x^3)*(y - x^2)")
```
"""
branches(curve; options...) =
    operate(:branches, Curve, :geometric => curve; options...)

"""
    parametrised_branch(ideal; options...) -> Curve

The branch that two polynomials in one variable parametrise.

It is the germ at the parameter 0, which they must cover once.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
parametrised_branch("x^4, x^6 + x^7")
```
"""
parametrised_branch(ideal; options...) =
    operate(:parametrised_branch, Curve, :geometric => ideal; options...)

"""
    generic_element(cluster; options...) -> Topology

The equisingularity class of a generic element.

The cluster must be consistent.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
generic_element("y^2 - x^3, x^2*y")
```
"""
generic_element(cluster; options...) =
    operate(:generic_element, Topology, :geometric => cluster; options...)

"""
    intersection_number(curve, with; options...) -> Union{BigInt,Rational{BigInt}}

The intersection number of two curves.

It is taken at the origin, and is infinite if they share a branch.

# Arguments
- `curve`: polynomial
- `with`: The other curve (polynomial)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
intersection_number("y^2 - x^3", "y^2 + x^3")
```
"""
intersection_number(curve, with; options...) =
    operate(:intersection_number, Extended, :geometric => curve, :geometric => with; options...)

"""
    newton_polygon(ideal; options...) -> Vector{Tuple{Int,Int}}

The vertices of the Newton polygon.

Each is the exponents of the two variables, and those of the first ascend.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
newton_polygon("y^3, x^2*y, x^5")
```
"""
newton_polygon(ideal; options...) =
    operate(:newton_polygon, Vector{Tuple{Int,Int}}, :geometric => ideal; options...)

"""
    topology(topology; options...) -> Topology

The discrete data of the branches, without their series.

# Arguments
- `topology`: a topology, a curve, or its equation
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
topology("(y^2 - x^3)*(y - x^2)")
```
"""
topology(topology; options...) =
    operate(:topology, Topology, :geometric => topology; options...)

"""
    parametrisation(curve, branch, order=nothing; options...) -> NamedTuple

The series of one branch.

# Arguments
- `curve`: a curve, or its equation
- `branch`: The branch (an index, from 1)
- `order`: Give the series up to t^N, excluded; by default, until it differs from the others
  (integer)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A branch as series in t, with coefficients in a root r.
- `x::Polynomial`: The first variable.
- `y::Polynomial`: The second variable, with every term below the order.
- `minimal_polynomial::Polynomial`: The minimal polynomial of r. Conjugate branches belong to its
  different roots.

# Example
```julia
parametrisation("y^2 - 2*x^2 - x^3", 1, 4)
```
"""
parametrisation(curve, branch, order=nothing; options...) =
    operate(:parametrisation, ParametrisationRecord, :geometric => curve, :index => branch, :number => order; options...)

"""
    separating_order(curve, branch; options...) -> Int

An order at which a branch's series differs from all the others.

# Arguments
- `curve`: a curve, or its equation
- `branch`: The branch (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
separating_order("(y^2 - x^3)*(y - x^2)", 1)
```
"""
separating_order(curve, branch; options...) =
    operate(:separating_order, Int, :geometric => curve, :index => branch; options...)

"""
    conjugates(curve, branch; options...) -> Vector{Int}

The branches that are conjugate to one, itself included.

# Arguments
- `curve`: a curve, or its equation
- `branch`: The branch (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
conjugates("y^2 - 2*x^2 - x^3", 1)
```
"""
conjugates(curve, branch; options...) =
    operate(:conjugates, Vector{Int}, :geometric => curve, :index => branch; options...)

"""
    characteristic_exponents(topology, branch; options...) -> Vector{Int}

The characteristic exponents of a branch.

A smooth branch has 1 alone.

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
characteristic_exponents("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
characteristic_exponents(topology, branch; options...) =
    operate(:characteristic_exponents, Vector{Int}, :geometric => topology, :index => branch; options...)

"""
    puiseux_pairs(topology, branch; options...) -> Vector{Tuple{Int,Int}}

The Puiseux pairs of a branch.

The cusp has the one pair (3, 2).

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
puiseux_pairs("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
puiseux_pairs(topology, branch; options...) =
    operate(:puiseux_pairs, Vector{Tuple{Int,Int}}, :geometric => topology, :index => branch; options...)

"""
    multiplicity_sequence(topology, branch; options...) -> Vector{Int}

The multiplicity sequence of a branch.

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
multiplicity_sequence("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
multiplicity_sequence(topology, branch; options...) =
    operate(:multiplicity_sequence, Vector{Int}, :geometric => topology, :index => branch; options...)

"""
    semigroup(topology, branch; options...) -> Vector{Int}

The minimal generators of the semigroup of a branch.

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
semigroup("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
semigroup(topology, branch; options...) =
    operate(:semigroup, Vector{Int}, :geometric => topology, :index => branch; options...)

"""
    conductor(topology, branch; options...) -> Int

The conductor of the semigroup of a branch.

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
conductor("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
conductor(topology, branch; options...) =
    operate(:conductor, Int, :geometric => topology, :index => branch; options...)

"""
    multiplicities(topology; options...) -> Matrix

How often each branch divides each generator.

There is a row for each branch. The entries of a generator that is 0 are infinite.

# Arguments
- `topology`: a topology, a curve, or its equation
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
multiplicities("x^2*y, y*(y^2 - x^3)")
```
"""
multiplicities(topology; options...) =
    adapted(Val(:branch_multiplicities), topology, options,
        operate(:branch_multiplicities, Vector{Vector{Extended}}, :geometric => topology; options...))

"""
    intersection_matrix(topology::Union{Curve,Topology}; options...) -> Matrix{Int}

The intersection numbers of the branches.

The diagonal is 0.

# Arguments
- `topology`: a topology, a curve, or its equation
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
intersection_matrix(branches("(y^2 - x^3)*(y - x^2)"))
```
"""
intersection_matrix(topology::Union{Curve,Topology}; options...) =
    operate(:branch_intersections, Matrix{Int}, :geometric => topology; options...)

"""
    delta_invariant(topology; options...) -> BigInt

The delta invariant of the reduced curve.

# Arguments
- `topology`: a topology, a curve, or its equation
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
delta_invariant("(y^2 - x^3)*(y - x^2)")
```
"""
delta_invariant(topology; options...) =
    operate(:delta_invariant, BigInt, :geometric => topology; options...)

"""
    milnor_number(topology; options...) -> Union{BigInt,Rational{BigInt}}

The Milnor number of the reduced curve.

In characteristic p it is the colength of the partial derivatives, which may be infinite.

# Arguments
- `topology`: a topology, a curve, or its equation
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
milnor_number("(y^2 - x^3)*(y - x^2)")
```
"""
milnor_number(topology; options...) =
    operate(:milnor_number, Extended, :geometric => topology; options...)

"""
    singular_points(topology; options...) -> Cluster

The cluster of the reduced curve's singular points at the origin.

Its fixed part is the branches, and it has no coordinates.

# Arguments
- `topology`: a topology, a curve, or its equation
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
singular_points("(y^2 - x^3)*(y - x^2)")
```
"""
singular_points(topology; options...) =
    operate(:singular_points, Cluster, :geometric => topology; options...)

# ---- Integral closure and multiplier ideals

"""
    integral_closure(ideal; options...) -> Ideal

Generators of the integral closure.

They generate it in the local ring at the origin.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
integral_closure("y^2, x^3")
```
"""
integral_closure(ideal; options...) =
    operate(:integral_closure, Ideal, :geometric => ideal; options...)

"""
    complete_ideal(cluster; options...) -> Ideal

Generators of the complete ideal of a cluster.

The fixed part is included, and the weights need not be consistent.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
complete_ideal("y^2, x^3")
```
"""
complete_ideal(cluster; options...) =
    operate(:complete_ideal, Ideal, :geometric => cluster; options...)

"""
    multiplier_ideal(cluster, at; options...) -> Ideal

Generators of a multiplier ideal.

The subcommand also gives its cluster.

# Arguments
- `cluster`: a cluster, or an ideal
- `at`: The exponent (rational)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
multiplier_ideal("y^2, x^3", 7//6)
```
"""
multiplier_ideal(cluster, at; options...) =
    operate(:multiplier_ideal, Ideal, :geometric => cluster, :number => at; options...)

"""
    multiplier_cluster(cluster, at; options...) -> Cluster

The cluster of a multiplier ideal, on the same points.

# Arguments
- `cluster`: a cluster, or an ideal
- `at`: The exponent (rational)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
multiplier_cluster("y^2, x^3", 7//6)
```
"""
multiplier_cluster(cluster, at; options...) =
    operate(:multiplier_cluster, Cluster, :geometric => cluster, :number => at; options...)

"""
    is_integral_over(element, ideal; options...) -> Bool

Whether polynomials are integral over the ideal.

# Arguments
- `element`: The polynomial, or several (ideal)
- `ideal`: what [`Ideal`](@ref) takes
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_integral_over("x^2*y", "y^2, x^3")
```
"""
is_integral_over(element, ideal; options...) =
    operate(:is_integral_over, Bool, :geometric => element, :geometric => ideal; options...)

"""
    is_integrally_closed(ideal; options...) -> Bool

Whether the ideal is integrally closed.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_integrally_closed("y^2, x^3")
```
"""
is_integrally_closed(ideal; options...) =
    operate(:is_integrally_closed, Bool, :geometric => ideal; options...)

"""
    is_reduction_of(ideal, of; options...) -> Bool

Whether the ideal is a reduction of another.

At the origin it then lies in the other, and has the same integral closure.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `of`: The other ideal (ideal)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_reduction_of("y^2, x^3", "y^2, x^2*y, x^3")
```
"""
is_reduction_of(ideal, of; options...) =
    operate(:is_reduction_of, Bool, :geometric => ideal, :geometric => of; options...)

"""
    values_of(cluster, of; options...) -> Matrix

The values of polynomials at the points of the cluster.

There is a row for each polynomial. The values of 0 are infinite.

# Arguments
- `cluster`: a cluster, or an ideal
- `of`: The polynomials (ideal)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
values_of("y^2, x^3", "x, y^2 - x^3")
```
"""
values_of(cluster, of; options...) =
    adapted(Val(:values_of), cluster, options,
        operate(:values_of, Vector{Union{Vector{Int},Fraction}}, :geometric => cluster, :geometric => of; options...))

# ---- Invariants

"""
    ideal_order(cluster; options...) -> Int

The order: the least multiplicity of one of the ideal's curves.

For one curve, this is its multiplicity at the origin.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
ideal_order("y^2 - x^3, x^2*y")
```
"""
ideal_order(cluster; options...) =
    operate(:ideal_order, Int, :geometric => cluster; options...)

"""
    hilbert_samuel_multiplicity(cluster; options...) -> Union{BigInt,Rational{BigInt}}

The Hilbert-Samuel multiplicity.

It is infinite if there is a fixed part.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
hilbert_samuel_multiplicity("y^2 - x^3, x^2*y")
```
"""
hilbert_samuel_multiplicity(cluster; options...) =
    operate(:hilbert_samuel_multiplicity, Extended, :geometric => cluster; options...)

"""
    colength(cluster; options...) -> Union{BigInt,Rational{BigInt}}

The colength of the integral closure.

It is infinite if there is a fixed part.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
colength("y^2 - x^3, x^2*y")
```
"""
colength(cluster; options...) =
    operate(:colength, Extended, :geometric => cluster; options...)

"""
    mixed_multiplicity(ideal, with; options...) -> BigInt

The mixed multiplicity of two ideals.

It is the intersection number of a generic element of each. Neither may have a fixed part.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `with`: The other ideal (ideal)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
mixed_multiplicity("y^2, x^3", "y^3, x^2")
```
"""
mixed_multiplicity(ideal, with; options...) =
    operate(:mixed_multiplicity, BigInt, :geometric => ideal, :geometric => with; options...)

"""
    lojasiewicz_exponent(cluster; options...) -> Rational{BigInt}

The Lojasiewicz exponent.

It is the least t for which the generators are at least |(x, y)|^t near the origin, up to a
constant. It is infinite if there is a fixed part.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
lojasiewicz_exponent("y^2 - x^3, x^2*y")
```
"""
lojasiewicz_exponent(cluster; options...) =
    operate(:lojasiewicz_exponent, Fraction, :geometric => cluster; options...)

"""
    log_canonical_threshold(cluster; options...) -> Rational{BigInt}

The log canonical threshold.

It is infinite for the unit ideal.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
log_canonical_threshold("y^2, x^3")
```
"""
log_canonical_threshold(cluster; options...) =
    operate(:log_canonical_threshold, Fraction, :geometric => cluster; options...)

"""
    jumping_numbers(cluster, below=1; options...) -> Vector{<:NamedTuple}

The jumping numbers below a bound.

They ascend, each with its multiplicity and the colength of its multiplier ideal.

# Arguments
- `cluster`: a cluster, or an ideal
- `below`: The bound, excluded (rational)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A jumping number.
- `number::Rational{BigInt}`: The exponent at which the multiplier ideal shrinks.
- `multiplicity::Union{BigInt,Rational{BigInt}}`: The dimension of the quotient of the two ideals.
- `colength::Union{BigInt,Rational{BigInt}}`: The colength of the smaller one.

# Example
```julia
jumping_numbers("y^2, x^3", 3//2)
```
"""
jumping_numbers(cluster, below=1; options...) =
    operate(:jumping_numbers, Vector{JumpRecord}, :geometric => cluster, :number => below; options...)

"""
    topological_zeta_function(cluster; options...) -> NamedTuple

The local topological zeta function and its poles.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Result
A rational function of s, in lowest terms.
- `numerator::Vector{BigInt}`: The coefficients of the numerator, from the constant one up.
- `denominator::Vector{BigInt}`: Those of the denominator.
- `poles::Vector{Pair{Rational{BigInt},Int}}`: The poles.

A pole of a zeta function.
- `pole::Rational{BigInt}`: Where it is.
- `order::Int`: Its order, 1 or 2.

# Example
```julia
topological_zeta_function("y^2 - x^3")
```
"""
topological_zeta_function(cluster; options...) =
    adapted(Val(:topological_zeta_function), cluster, options,
        operate(:topological_zeta_function, ZetaFunctionRecord, :geometric => cluster; options...))

"""
    zariski_factors(cluster; options...) -> Vector{<:NamedTuple}

Zariski's factorisation of the complete ideal into simple ones.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Result
A simple factor of a complete ideal.
- `point::Int`: Its last point.
- `exponent::Int`: Its exponent.

# Example
```julia
zariski_factors("y^3, x^2*y, x^5")
```
"""
zariski_factors(cluster; options...) =
    operate(:zariski_factors, Vector{SimpleFactorRecord}, :geometric => cluster; options...)

"""
    simple_factor(cluster, index; options...) -> Cluster

The cluster of the simple complete ideal that ends at a point.

# Arguments
- `cluster`: a cluster, or an ideal
- `index`: The point (an index, from 1)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
simple_factor("y^2 - x^3, x^2*y", 3)
```
"""
simple_factor(cluster, index; options...) =
    operate(:simple_factor, Cluster, :geometric => cluster, :index => index; options...)

"""
    rees_valuations(cluster; options...) -> Vector{Int}

The points whose exceptional curves give Rees valuations.

The fixed branches give the others.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
rees_valuations("y^3, x^2*y, x^5")
```
"""
rees_valuations(cluster; options...) =
    operate(:rees_valuations, Vector{Int}, :geometric => cluster; options...)

# ---- Clusters

"""
    unloaded(cluster; options...) -> Cluster

The consistent cluster with the same complete ideal.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
unloaded("y^2 - x^3, x^2*y")
```
"""
unloaded(cluster; options...) =
    operate(:unloaded, Cluster, :geometric => cluster; options...)

"""
    Base.:(+)(cluster::Cluster, with::Cluster) -> Cluster

The sum of two clusters.

If both have coordinates, those tell which points are equal, and the base points of two ideals add
up to those of their product. Otherwise points with equal indices are equal.

# Arguments
- `cluster`: what [`Ideal`](@ref) takes
- `with`: The other ideal (cluster)

# Example
```julia
base_points("y, x^2") + base_points("y - x^2, x^3")
```
"""
Base.:(+)(cluster::Cluster, with::Cluster) =
    operate(:add, Cluster, :geometric => cluster, :geometric => with)

"""
    is_isomorphic(cluster, with; options...) -> Bool

Whether two clusters are equal up to renumbering.

Proximities, weights and fixed branches count. Coordinates and Galois orbits do not.

# Arguments
- `cluster`: a cluster, or an ideal
- `with`: The other ideal (a cluster, or an ideal)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_isomorphic("y^2, x^3", "x^2, y^3")
```
"""
is_isomorphic(cluster, with; options...) =
    operate(:is_isomorphic, Bool, :geometric => cluster, :geometric => with; options...)

"""
    Base.:(==)(cluster::Cluster, with::Cluster) -> Bool

Whether two clusters have the same points, weights and fixed part.

Clusters with coordinates are equal only in one ring and at the same places. Those without are equal
if they agree point by point.

# Arguments
- `cluster`: what [`Ideal`](@ref) takes
- `with`: The other ideal (cluster)

# Example
```julia
base_points("y^2, x^3") == base_points("y^2 - x^3, x^3, x^2*y")
```
"""
Base.:(==)(cluster::Cluster, with::Cluster) =
    operate(:is_equal, Bool, :geometric => cluster, :geometric => with)

"""
    with_multiplicities(cluster, weights; options...) -> Cluster

The same points with other multiplicities and no fixed part.

Coordinates are kept if conjugate points get equal weights.

# Arguments
- `cluster`: a cluster, or an ideal
- `weights`: One for each point (integers)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
with_multiplicities("y^2, x^3", [3, 2, 1])
```
"""
with_multiplicities(cluster, weights; options...) =
    operate(:with_multiplicities, Cluster, :geometric => cluster, :integers => weights; options...)

"""
    with_values(cluster, weights; options...) -> Cluster

The same points with other values and no fixed part.

Coordinates are kept if conjugate points get equal weights.

# Arguments
- `cluster`: a cluster, or an ideal
- `weights`: One for each point (integers)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
with_values("y^2, x^3", [4, 6, 12])
```
"""
with_values(cluster, weights; options...) =
    operate(:with_values, Cluster, :geometric => cluster, :integers => weights; options...)

"""
    without_empty_points(cluster; options...) -> Cluster

The cluster without its last points of multiplicity 0.

A point goes if it and all the points after it have multiplicity 0.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
without_empty_points("y^2 - x^3, x^2*y")
```
"""
without_empty_points(cluster; options...) =
    operate(:without_empty_points, Cluster, :geometric => cluster; options...)

"""
    is_consistent(cluster; options...) -> Bool

Whether no excess is negative.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_consistent("y^2 - x^3, x^2*y")
```
"""
is_consistent(cluster; options...) =
    operate(:is_consistent, Bool, :geometric => cluster; options...)

"""
    is_strictly_consistent(cluster; options...) -> Bool

Whether no excess is negative and every multiplicity is positive.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_strictly_consistent("y^2 - x^3, x^2*y")
```
"""
is_strictly_consistent(cluster; options...) =
    operate(:is_strictly_consistent, Bool, :geometric => cluster; options...)

"""
    has_coordinates(cluster; options...) -> Bool

Whether the cluster knows where its points lie.

# Arguments
- `cluster`: a cluster, or an ideal
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
has_coordinates("y^2 - x^3, x^2*y")
```
"""
has_coordinates(cluster; options...) =
    operate(:has_coordinates, Bool, :geometric => cluster; options...)

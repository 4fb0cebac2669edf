# Generated from src/operations by tools/generate. Do not edit it.

export adjoint_curves, alexander_coefficients, alexander_polynomial, alexander_terms,
    arnold_name, base_locus, base_points, blown_up_surface, branch_filtration, branches,
    canonical_divisor, characteristic_exponents, colength, complete_ideal, conditions, conductor,
    conjugates, coordinates, curve_equations, curve_genus, curve_monodromy, curve_spectrum,
    curve_tjurina_number, curves_through, delta_invariant, differential_values, dual_graph,
    excesses, fixed_branches, fixed_factors, fixed_polynomial, generic_b_exponents, generic_element,
    has_coordinates, hilbert_samuel_multiplicity, ideal_order, integral_closure,
    intersection_matrix, intersection_number, intersection_places, is_consistent, is_integral_over,
    is_integrally_closed, is_isomorphic, is_quasi_homogeneous, is_reduction_of,
    is_strictly_consistent, jumping_numbers, least_tjurina_number, log_canonical_threshold,
    lojasiewicz_exponent, maximal_contact_curves, milnor_number, mixed_multiplicity, multiplicities,
    multiplicity_sequence, multiplier_cluster, multiplier_ideal, multivariable_alexander,
    newton_polygon, orbits, parametrisation, parametrised_branch, place_cluster, point_filtration,
    polar_quotients, proximities, proximity_matrix, puiseux_pairs, rees_valuations,
    regular_differentials, self_intersections, semigroup, semigroup_equation, separating_order,
    simple_factor, singular_places, singular_points, singularity, special_values, spectral_pairs,
    stages, sufficiency_degree, topological_zeta_function, topology, unloaded, values_of,
    virtual_multiplicities, virtual_values, with_multiplicities, with_values, without_empty_points,
    zariski_factors

# `P` is the type of the polynomials of the ring that was given.
const StageRecord = @NamedTuple{name::String, cluster::Cluster, generator_values::Vector{Union{Vector{Int},Fraction}}, previous::Vector{Union{Int,Nothing}}, dropped::Vector{Int}}
const CoordinatesRecord = @NamedTuple{slopes::Vector{Union{Polynomial,Nothing}}, minimal_polynomial::Polynomial}
const FixedBranchRecord = @NamedTuple{meets::Union{Int,Nothing}, exponent::Int}
const ParametrisationRecord = @NamedTuple{x::Polynomial, y::Polynomial, minimal_polynomial::Polynomial}
const BranchSummaryRecord = @NamedTuple{characteristic_exponents::Vector{Int}, semigroup::Vector{Int}}
const CountedNumberRecord = @NamedTuple{number::Fraction, multiplicity::Int}
const SpectralPairRecord = @NamedTuple{number::Fraction, weight::Int, multiplicity::Int}
const CyclotomicFactorRecord = @NamedTuple{order::Int, exponent::Int}
const CurveMonodromyRecord = @NamedTuple{characteristic_polynomial::Vector{CyclotomicFactorRecord}, jordan_blocks::Vector{CyclotomicFactorRecord}, order::Extended}
const AlexanderFactorRecord = @NamedTuple{order::Int, monomial::Vector{Int}, exponent::Int}
const SingularityPageRecord = @NamedTuple{smooth::Bool, multiplicity::Int, branches::Vector{BranchSummaryRecord}, delta::Int, milnor_number::Union{Extended,Nothing}, log_canonical_threshold::Fraction, arnold_name::Union{String,Nothing}, modality::Union{Int,Nothing}, spectrum::Union{Vector{CountedNumberRecord},Nothing}, spectral_pairs::Union{Vector{SpectralPairRecord},Nothing}, monodromy::Union{CurveMonodromyRecord,Nothing}, alexander_polynomial::Union{Vector{CyclotomicFactorRecord},Nothing}, multivariable_alexander::Union{Vector{AlexanderFactorRecord},Nothing}, polar_quotients::Union{Vector{CountedNumberRecord},Nothing}, sufficiency_degree::Union{Int,Nothing}, generic_b_exponents::Union{Vector{CountedNumberRecord},Nothing}, least_tjurina_number::Union{Int,Nothing}, notes::Vector{String}}
const AlexanderTermRecord = @NamedTuple{monomial::Vector{Int}, coefficient::BigInt}
const DifferentialValuesRecord = @NamedTuple{generators::Vector{Int}, beyond_semigroup::Vector{Int}}
const FiltrationStepRecord = @NamedTuple{value::Int, dimension::Int, colength::Int, generators::Union{Ideal,Nothing}}
const ValuationFiltrationRecord = @NamedTuple{ideals::Vector{FiltrationStepRecord}, poincare_numerator::Vector{Int}, poincare_denominator::Vector{Int}}
const JumpRecord = @NamedTuple{number::Fraction, multiplicity::Extended, colength::Extended}
const PoleRecord = @NamedTuple{pole::Fraction, order::Int}
const ZetaFunctionRecord = @NamedTuple{numerator::Vector{BigInt}, denominator::Vector{BigInt}, poles::Vector{PoleRecord}}
const SimpleFactorRecord = @NamedTuple{point::Int, exponent::Int}
const BasePlaceRecord = @NamedTuple{coordinates::Vector{Union{Polynomial,Fraction}}, minimal_polynomial::Union{Polynomial,Nothing}, conjugates::Int, cluster::Cluster}
const PlaneBaseLocusRecord{P} = @NamedTuple{places::Vector{BasePlaceRecord}, fixed_curve::Vector{P}, moving_part::Union{Vector{P},Nothing}, moving_class::Union{Vector{Int},Nothing}, self_intersection::Union{Int,Nothing}, member_components::Union{Int,Nothing}, member_genus::Union{Int,Nothing}, birational::Union{Bool,Nothing}, homaloidal_type::Union{Vector{Int},Nothing}}
const BlownUpSurfaceRecord = @NamedTuple{moving_class::Vector{Int}, canonical_class::Vector{Int}, intersection_form::Matrix{Int}, exceptional_curves::Matrix{Int}}
const SingularPlaceRecord = @NamedTuple{coordinates::Vector{Union{Polynomial,Fraction}}, minimal_polynomial::Union{Polynomial,Nothing}, conjugates::Int, cluster::Cluster, multiplicity::Int, delta::Int, branches::Int}
const CurveSingularitiesRecord = @NamedTuple{places::Vector{SingularPlaceRecord}, delta::Int, components::Int, genus::Union{Int,Nothing}}
const CurveGenusRecord = @NamedTuple{genus::Union{Int,Nothing}, components::Int, delta::Int}
const IntersectionPlaceRecord = @NamedTuple{coordinates::Vector{Union{Polynomial,Fraction}}, minimal_polynomial::Union{Polynomial,Nothing}, conjugates::Int, cluster::Cluster, multiplicity::Int}
const CurveIntersectionRecord = @NamedTuple{places::Vector{IntersectionPlaceRecord}, total::Int}
const CurveSystemRecord{P} = @NamedTuple{basis::Vector{P}, dimension::Int, expected_dimension::Int, superabundance::Int}
const SpecialValueRecord{P} = @NamedTuple{equation::P, cluster::Union{Cluster,Nothing}}

# ---- Base points

"""
    base_points(cluster; method="blow-up", point=nothing, options...) -> Cluster

The weighted cluster of base points.

It is the minimal log-resolution of the ideal at the origin, and includes the singular points of the
fixed part. Conjugate points each count.

# Arguments
- `cluster`: a cluster, or an ideal
- `method`: The route; both give the same cluster ("blow-up" or "puiseux")
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
base_points("y^2 - x^3, x^2*y")
```
"""
base_points(cluster; method="blow-up", point=nothing, options...) =
    operate(:base_points, Cluster, :geometric => cluster, :text => method, :point => point; options...)

"""
    stages(topology; point=nothing, options...) -> Vector{NamedTuple}

The four clusters that the paper's algorithm passes through.

The last is that of the base points.

# Arguments
- `topology`: a topology, a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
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
stages(topology; point=nothing, options...) =
    adapted(Val(:stages), topology, (; point=point, options...),
        operate(:stages, Vector{StageRecord}, :geometric => topology, :point => point; options...))

"""
    virtual_values(cluster; point=nothing, options...) -> Vector{Int}

The value at each point: the coefficient of its exceptional curve.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
virtual_values("y^2 - x^3, x^2*y")
```
"""
virtual_values(cluster; point=nothing, options...) =
    operate(:virtual_values, Vector{Int}, :geometric => cluster, :point => point; options...)

"""
    virtual_multiplicities(cluster; point=nothing, options...) -> Vector{Int}

The multiplicity at each point.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
virtual_multiplicities("y^2 - x^3, x^2*y")
```
"""
virtual_multiplicities(cluster; point=nothing, options...) =
    operate(:virtual_multiplicities, Vector{Int}, :geometric => cluster, :point => point; options...)

"""
    excesses(cluster; point=nothing, options...) -> Vector{Int}

The excess at each point.

It is the multiplicity less those of the points proximate to it.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
excesses("y^2 - x^3, x^2*y")
```
"""
excesses(cluster; point=nothing, options...) =
    operate(:excesses, Vector{Int}, :geometric => cluster, :point => point; options...)

"""
    proximities(cluster; point=nothing, options...) -> Vector{Vector{Int}}

The points to which each point is proximate.

The parent comes first. The origin has none, and a satellite two.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
proximities("y^2 - x^3, x^2*y")
```
"""
proximities(cluster; point=nothing, options...) =
    operate(:proximities, Vector{Vector{Int}}, :geometric => cluster, :point => point; options...)

"""
    proximity_matrix(cluster; point=nothing, options...) -> Matrix{Int}

The proximity matrix.

It has 1 on the diagonal, and -1 where the row's point is proximate to the column's.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
proximity_matrix("y^2 - x^3, x^2*y")
```
"""
proximity_matrix(cluster; point=nothing, options...) =
    operate(:proximity_matrix, Matrix{Int}, :geometric => cluster, :point => point; options...)

"""
    intersection_matrix(cluster; point=nothing, options...) -> Matrix{Int}

The intersection matrix of the exceptional curves.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
intersection_matrix("y^2 - x^3, x^2*y")
```
"""
intersection_matrix(cluster; point=nothing, options...) =
    operate(:intersection_matrix, Matrix{Int}, :geometric => cluster, :point => point; options...)

"""
    self_intersections(cluster; point=nothing, options...) -> Vector{Int}

The self-intersection of each exceptional curve.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
self_intersections("y^2 - x^3, x^2*y")
```
"""
self_intersections(cluster; point=nothing, options...) =
    operate(:self_intersections, Vector{Int}, :geometric => cluster, :point => point; options...)

"""
    dual_graph(cluster; point=nothing, options...) -> Vector{Tuple{Int,Int}}

The pairs of points whose exceptional curves meet.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
dual_graph("y^2 - x^3, x^2*y")
```
"""
dual_graph(cluster; point=nothing, options...) =
    operate(:dual_graph, Vector{Tuple{Int,Int}}, :geometric => cluster, :point => point; options...)

"""
    canonical_divisor(cluster; point=nothing, options...) -> Vector{Int}

The coefficients of the relative canonical divisor.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
canonical_divisor("y^2 - x^3, x^2*y")
```
"""
canonical_divisor(cluster; point=nothing, options...) =
    operate(:canonical_divisor, Vector{Int}, :geometric => cluster, :point => point; options...)

"""
    orbits(cluster; point=nothing, options...) -> Vector{Int}

The Galois orbit of each point, over the coefficient field.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
orbits("y^2 + x^2, x^3")
```
"""
orbits(cluster; point=nothing, options...) =
    operate(:orbits, Vector{Int}, :geometric => cluster, :point => point; options...)

"""
    coordinates(cluster, index; point=nothing, options...) -> NamedTuple

Where a point lies.

Slope c leads to the chart x = x', y = x'(c + y'), and a vertical one to x = x'y', y = y'.

# Arguments
- `cluster`: a cluster, or an ideal
- `index`: The point (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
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
coordinates(cluster, index; point=nothing, options...) =
    operate(:coordinates, CoordinatesRecord, :geometric => cluster, :index => index, :point => point; options...)

"""
    fixed_polynomial(cluster; point=nothing, options...) -> Polynomial

The fixed part: the generators' common factor at the origin.

It is 1 if there is none, and is determined up to a unit.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
fixed_polynomial("x^2*y, x^4")
```
"""
fixed_polynomial(cluster; point=nothing, options...) =
    operate(:fixed_polynomial, P -> P, :geometric => cluster, :point => point; options...)

"""
    fixed_factors(cluster; point=nothing, options...) -> Vector{Pair{Polynomial,Int}}

The square-free factors of the fixed part, with their exponents.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
fixed_factors("x^2*y, x^4")
```
"""
fixed_factors(cluster; point=nothing, options...) =
    operate(:fixed_factors, P -> Vector{Pair{P,Int}}, :geometric => cluster, :point => point; options...)

"""
    fixed_branches(cluster; point=nothing, options...) -> Vector{<:NamedTuple}

Where the branches of the fixed part meet the exceptional curves.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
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
fixed_branches(cluster; point=nothing, options...) =
    operate(:fixed_branches, Vector{FixedBranchRecord}, :geometric => cluster, :point => point; options...)

# ---- Branches

"""
    branches(curve; point=nothing, options...) -> Curve

The branches of the product of the generators.

They are the complex branches at the origin, with their Puiseux series. The generators need be
neither reduced nor coprime, and those that are 0 are left out. Text may also be a parametrisation,
such as x = t^2, y = t^3.

# Arguments
- `curve`: a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
branches("(y^2 - x^3)*(y - x^2)")
```
"""
branches(curve; point=nothing, options...) =
    operate(:branches, Curve, :geometric => curve, :point => point; options...)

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
    generic_element(cluster; point=nothing, options...) -> Topology

The equisingularity class of a generic element.

The cluster must be consistent.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
generic_element("y^2 - x^3, x^2*y")
```
"""
generic_element(cluster; point=nothing, options...) =
    operate(:generic_element, Topology, :geometric => cluster, :point => point; options...)

"""
    intersection_number(curve, with; point=nothing, options...) -> Union{BigInt,Rational{BigInt}}

The intersection number of two curves.

It is taken at the origin, and is infinite if they share a branch.

# Arguments
- `curve`: polynomial
- `with`: The other curve (polynomial)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
intersection_number("y^2 - x^3", "y^2 + x^3")
```
"""
intersection_number(curve, with; point=nothing, options...) =
    operate(:intersection_number, Extended, :geometric => curve, :geometric => with, :point => point; options...)

"""
    newton_polygon(ideal; point=nothing, options...) -> Vector{Tuple{Int,Int}}

The vertices of the Newton polygon.

Each is the exponents of the two variables, and those of the first ascend.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
newton_polygon("y^3, x^2*y, x^5")
```
"""
newton_polygon(ideal; point=nothing, options...) =
    operate(:newton_polygon, Vector{Tuple{Int,Int}}, :geometric => ideal, :point => point; options...)

"""
    topology(topology; point=nothing, options...) -> Topology

The discrete data of the branches, without their series.

# Arguments
- `topology`: a topology, a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
topology("(y^2 - x^3)*(y - x^2)")
```
"""
topology(topology; point=nothing, options...) =
    operate(:topology, Topology, :geometric => topology, :point => point; options...)

"""
    parametrisation(curve, branch, order=nothing; point=nothing, options...) -> NamedTuple

The series of one branch.

# Arguments
- `curve`: a curve, or its equation
- `branch`: The branch (an index, from 1)
- `order`: Give the series up to t^N, excluded; by default, until it differs from the others
  (integer)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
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
parametrisation(curve, branch, order=nothing; point=nothing, options...) =
    operate(:parametrisation, ParametrisationRecord, :geometric => curve, :index => branch, :number => order, :point => point; options...)

"""
    separating_order(curve, branch; point=nothing, options...) -> Int

An order at which a branch's series differs from all the others.

# Arguments
- `curve`: a curve, or its equation
- `branch`: The branch (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
separating_order("(y^2 - x^3)*(y - x^2)", 1)
```
"""
separating_order(curve, branch; point=nothing, options...) =
    operate(:separating_order, Int, :geometric => curve, :index => branch, :point => point; options...)

"""
    conjugates(curve, branch; point=nothing, options...) -> Vector{Int}

The branches that are conjugate to one, itself included.

# Arguments
- `curve`: a curve, or its equation
- `branch`: The branch (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
conjugates("y^2 - 2*x^2 - x^3", 1)
```
"""
conjugates(curve, branch; point=nothing, options...) =
    operate(:conjugates, Vector{Int}, :geometric => curve, :index => branch, :point => point; options...)

"""
    characteristic_exponents(topology, branch; point=nothing, options...) -> Vector{Int}

The characteristic exponents of a branch.

A smooth branch has 1 alone.

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
characteristic_exponents("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
characteristic_exponents(topology, branch; point=nothing, options...) =
    operate(:characteristic_exponents, Vector{Int}, :geometric => topology, :index => branch, :point => point; options...)

"""
    puiseux_pairs(topology, branch; point=nothing, options...) -> Vector{Tuple{Int,Int}}

The Puiseux pairs of a branch.

The cusp has the one pair (3, 2).

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
puiseux_pairs("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
puiseux_pairs(topology, branch; point=nothing, options...) =
    operate(:puiseux_pairs, Vector{Tuple{Int,Int}}, :geometric => topology, :index => branch, :point => point; options...)

"""
    multiplicity_sequence(topology, branch; point=nothing, options...) -> Vector{Int}

The multiplicity sequence of a branch.

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
multiplicity_sequence("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
multiplicity_sequence(topology, branch; point=nothing, options...) =
    operate(:multiplicity_sequence, Vector{Int}, :geometric => topology, :index => branch, :point => point; options...)

"""
    semigroup(topology, branch; point=nothing, options...) -> Vector{Int}

The minimal generators of the semigroup of a branch.

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
semigroup("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
semigroup(topology, branch; point=nothing, options...) =
    operate(:semigroup, Vector{Int}, :geometric => topology, :index => branch, :point => point; options...)

"""
    conductor(topology, branch; point=nothing, options...) -> Int

The conductor of the semigroup of a branch.

# Arguments
- `topology`: a topology, a curve, or its equation
- `branch`: The branch (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
conductor("(y^2 - x^3)^2 - 4*x^5*y - x^7", 1)
```
"""
conductor(topology, branch; point=nothing, options...) =
    operate(:conductor, Int, :geometric => topology, :index => branch, :point => point; options...)

"""
    multiplicities(topology; point=nothing, options...) -> Matrix

How often each branch divides each generator.

There is a row for each branch. The entries of a generator that is 0 are infinite.

# Arguments
- `topology`: a topology, a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
multiplicities("x^2*y, y*(y^2 - x^3)")
```
"""
multiplicities(topology; point=nothing, options...) =
    adapted(Val(:branch_multiplicities), topology, (; point=point, options...),
        operate(:branch_multiplicities, Vector{Vector{Extended}}, :geometric => topology, :point => point; options...))

"""
    intersection_matrix(topology::Union{Curve,Topology}; point=nothing, options...) -> Matrix{Int}

The intersection numbers of the branches.

The diagonal is 0.

# Arguments
- `topology`: a topology, a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
intersection_matrix(branches("(y^2 - x^3)*(y - x^2)"))
```
"""
intersection_matrix(topology::Union{Curve,Topology}; point=nothing, options...) =
    operate(:branch_intersections, Matrix{Int}, :geometric => topology, :point => point; options...)

"""
    delta_invariant(topology; point=nothing, options...) -> BigInt

The delta invariant of the reduced curve.

# Arguments
- `topology`: a topology, a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
delta_invariant("(y^2 - x^3)*(y - x^2)")
```
"""
delta_invariant(topology; point=nothing, options...) =
    operate(:delta_invariant, BigInt, :geometric => topology, :point => point; options...)

"""
    milnor_number(topology; point=nothing, options...) -> Union{BigInt,Rational{BigInt}}

The Milnor number of the reduced curve.

In characteristic p it is the colength of the partial derivatives, which may be infinite.

# Arguments
- `topology`: a topology, a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
milnor_number("(y^2 - x^3)*(y - x^2)")
```
"""
milnor_number(topology; point=nothing, options...) =
    operate(:milnor_number, Extended, :geometric => topology, :point => point; options...)

"""
    singular_points(topology; point=nothing, options...) -> Cluster

The cluster of the reduced curve's singular points at the origin.

Its fixed part is the branches, and it has no coordinates.

# Arguments
- `topology`: a topology, a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
singular_points("(y^2 - x^3)*(y - x^2)")
```
"""
singular_points(topology; point=nothing, options...) =
    operate(:singular_points, Cluster, :geometric => topology, :point => point; options...)

# ---- The singularity of a curve

"""
    singularity(curve; point=nothing, options...) -> NamedTuple

All about the singularity of a reduced curve.

Several generators stand for their product, and a cluster for a generic element. The subcommand adds
the Tjurina number with `--include analytic`, and for one branch its differentials and curves of
maximal contact with `--include branch`.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
The invariants of a reduced germ.
- `smooth::Bool`: Whether the multiplicity is 1.
- `multiplicity::Int`: The multiplicity.
- `branches::Vector{<:NamedTuple}`: The type of each branch.
- `delta::Int`: The delta invariant.
- `milnor_number::Union{Union{BigInt,Rational{BigInt}},Nothing}`: The Milnor number.
- `log_canonical_threshold::Rational{BigInt}`: The log canonical threshold.
- `arnold_name::Union{String,Nothing}`: Arnold's name, if the modality is at most 2.
- `modality::Union{Int,Nothing}`: The modality, if it is at most 2.
- `spectrum::Union{Vector{<:NamedTuple},Nothing}`: The spectrum, between 0 and 2.
- `spectral_pairs::Union{Vector{<:NamedTuple},Nothing}`: The spectral pairs.
- `monodromy::Union{NamedTuple,Nothing}`: The monodromy.
- `alexander_polynomial::Union{Vector{<:NamedTuple},Nothing}`: The Alexander polynomial in one
  variable.
- `multivariable_alexander::Union{Vector{<:NamedTuple},Nothing}`: The Alexander polynomial in a
  variable for each branch.
- `polar_quotients::Union{Vector{<:NamedTuple},Nothing}`: The polar quotients.
- `sufficiency_degree::Union{Int,Nothing}`: The degree above which no term changes the topological
  type.
- `generic_b_exponents::Union{Vector{<:NamedTuple},Nothing}`: For one branch, Yano's b-exponents of
  a generic one of its type.
- `least_tjurina_number::Union{Int,Nothing}`: For one branch, the least Tjurina number of its type.
- `notes::Vector{String}`: Sentences that say why a member is none, where the field or the input is
  the cause.

A number that occurs several times.
- `number::Rational{BigInt}`: The number.
- `multiplicity::Int`: How often it counts.

A number that occurs several times.
- `number::Rational{BigInt}`: The number.
- `multiplicity::Int`: How often it counts.

A power of a cyclotomic polynomial, taken at a monomial.
- `order::Int`: The order of its roots.
- `monomial::Vector{Int}`: The monomial, as an exponent for each branch.
- `exponent::Int`: The exponent of the factor.

A power of a cyclotomic polynomial.
- `order::Int`: The order of its roots.
- `exponent::Int`: Its exponent.

The monodromy of a germ.
- `characteristic_polynomial::Vector{<:NamedTuple}`: The factors of its characteristic polynomial.
- `jordan_blocks::Vector{<:NamedTuple}`: Each root of these factors is the eigenvalue of one Jordan
  block of size 2.
- `order::Union{BigInt,Rational{BigInt}}`: Its order.

A power of a cyclotomic polynomial.
- `order::Int`: The order of its roots.
- `exponent::Int`: Its exponent.

A power of a cyclotomic polynomial.
- `order::Int`: The order of its roots.
- `exponent::Int`: Its exponent.

A spectral number with a weight.
- `number::Rational{BigInt}`: The spectral number.
- `weight::Int`: The weight: 0, 1 or 2.
- `multiplicity::Int`: How often the pair occurs.

A number that occurs several times.
- `number::Rational{BigInt}`: The number.
- `multiplicity::Int`: How often it counts.

The type of a branch.
- `characteristic_exponents::Vector{Int}`: Its multiplicity, then the exponents at which the gcd
  falls.
- `semigroup::Vector{Int}`: The minimal generators of its semigroup.

# Example
```julia
singularity("(y^2 - x^3)*(x^2 - y^3)")
```
"""
singularity(curve; point=nothing, options...) =
    operate(:singularity, SingularityPageRecord, :geometric => curve, :point => point; options...)

"""
    arnold_name(curve; point=nothing, options...) -> Union{String,Nothing}

Arnold's name for the singularity, such as E_12.

There is none if the modality is 3 or more.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
arnold_name("y^3 + x^7 + x^5*y")
```
"""
arnold_name(curve; point=nothing, options...) =
    operate(:arnold_name, Union{String,Nothing}, :geometric => curve, :point => point; options...)

"""
    curve_spectrum(curve; point=nothing, options...) -> Vector{<:NamedTuple}

The spectrum.

The numbers ascend, and lie between 0 and 2. Those of Singular's gmssing.lib are 1 less.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A number that occurs several times.
- `number::Rational{BigInt}`: The number.
- `multiplicity::Int`: How often it counts.

# Example
```julia
curve_spectrum("y^2 - x^5")
```
"""
curve_spectrum(curve; point=nothing, options...) =
    operate(:spectrum, Vector{CountedNumberRecord}, :geometric => curve, :point => point; options...)

"""
    spectral_pairs(curve; point=nothing, options...) -> Vector{<:NamedTuple}

The spectral pairs.

A Jordan block of size 2 gives weight 2 to a number below 1, and weight 0 to that number plus 1. All
others have weight 1.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A spectral number with a weight.
- `number::Rational{BigInt}`: The spectral number.
- `weight::Int`: The weight: 0, 1 or 2.
- `multiplicity::Int`: How often the pair occurs.

# Example
```julia
spectral_pairs("(y^2 - x^3)*(x^2 - y^3)")
```
"""
spectral_pairs(curve; point=nothing, options...) =
    operate(:spectral_pairs, Vector{SpectralPairRecord}, :geometric => curve, :point => point; options...)

"""
    curve_monodromy(curve; point=nothing, options...) -> NamedTuple

The monodromy: characteristic polynomial, Jordan blocks and order.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
The monodromy of a germ.
- `characteristic_polynomial::Vector{<:NamedTuple}`: The factors of its characteristic polynomial.
- `jordan_blocks::Vector{<:NamedTuple}`: Each root of these factors is the eigenvalue of one Jordan
  block of size 2.
- `order::Union{BigInt,Rational{BigInt}}`: Its order.

A power of a cyclotomic polynomial.
- `order::Int`: The order of its roots.
- `exponent::Int`: Its exponent.

A power of a cyclotomic polynomial.
- `order::Int`: The order of its roots.
- `exponent::Int`: Its exponent.

# Example
```julia
curve_monodromy("(y^2 - x^3)*(x^2 - y^3)")
```
"""
curve_monodromy(curve; point=nothing, options...) =
    operate(:monodromy, CurveMonodromyRecord, :geometric => curve, :point => point; options...)

"""
    alexander_polynomial(curve; point=nothing, options...) -> Vector{<:NamedTuple}

The Alexander polynomial in one variable, as cyclotomic factors.

It is the characteristic polynomial of the monodromy.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A power of a cyclotomic polynomial.
- `order::Int`: The order of its roots.
- `exponent::Int`: Its exponent.

# Example
```julia
alexander_polynomial("(y^2 - x^3)*(x^2 - y^3)")
```
"""
alexander_polynomial(curve; point=nothing, options...) =
    operate(:alexander_polynomial, Vector{CyclotomicFactorRecord}, :geometric => curve, :point => point; options...)

"""
    alexander_coefficients(curve; point=nothing, options...) -> Vector{BigInt}

The Alexander polynomial in one variable, expanded.

The coefficients go from the constant one up.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
alexander_coefficients("(y^2 - x^3)*(x^2 - y^3)")
```
"""
alexander_coefficients(curve; point=nothing, options...) =
    operate(:alexander_coefficients, Vector{BigInt}, :geometric => curve, :point => point; options...)

"""
    multivariable_alexander(curve; point=nothing, options...) -> Vector{<:NamedTuple}

The Alexander polynomial in a variable for each branch, factored.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A power of a cyclotomic polynomial, taken at a monomial.
- `order::Int`: The order of its roots.
- `monomial::Vector{Int}`: The monomial, as an exponent for each branch.
- `exponent::Int`: The exponent of the factor.

# Example
```julia
multivariable_alexander("(y^2 - x^3)*(x^2 - y^3)")
```
"""
multivariable_alexander(curve; point=nothing, options...) =
    operate(:multivariable_alexander, Vector{AlexanderFactorRecord}, :geometric => curve, :point => point; options...)

"""
    alexander_terms(curve; point=nothing, options...) -> Vector{<:NamedTuple}

The Alexander polynomial in a variable for each branch, expanded.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A term of an Alexander polynomial.
- `monomial::Vector{Int}`: An exponent for each branch.
- `coefficient::BigInt`: The coefficient.

# Example
```julia
alexander_terms("(y^2 - x^3)*(x^2 - y^3)")
```
"""
alexander_terms(curve; point=nothing, options...) =
    operate(:alexander_terms, Vector{AlexanderTermRecord}, :geometric => curve, :point => point; options...)

"""
    polar_quotients(curve; point=nothing, options...) -> Vector{<:NamedTuple}

The polar quotients.

Each is the intersection number of the curve with a branch of a generic polar, over the multiplicity
of that branch. It counts with the multiplicities of all such branches.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A number that occurs several times.
- `number::Rational{BigInt}`: The number.
- `multiplicity::Int`: How often it counts.

# Example
```julia
polar_quotients("(y^2 - x^3)^2 - x^5*y")
```
"""
polar_quotients(curve; point=nothing, options...) =
    operate(:polar_quotients, Vector{CountedNumberRecord}, :geometric => curve, :point => point; options...)

"""
    sufficiency_degree(curve; point=nothing, options...) -> Int

The degree above which no term changes the topological type.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
sufficiency_degree("(y^2 - x^3)^2 - x^5*y")
```
"""
sufficiency_degree(curve; point=nothing, options...) =
    operate(:sufficiency_degree, Int, :geometric => curve, :point => point; options...)

"""
    curve_tjurina_number(curve; point=nothing, options...) -> Int

The Tjurina number.

It is the colength at the point of the equation and its two derivatives.

# Arguments
- `curve`: a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
curve_tjurina_number("y^3 + x^7 + x^5*y")
```
"""
curve_tjurina_number(curve; point=nothing, options...) =
    operate(:tjurina_number, Int, :geometric => curve, :point => point; options...)

"""
    is_quasi_homogeneous(curve; point=nothing, options...) -> Bool

Whether the germ is weighted homogeneous in some analytic coordinates.

# Arguments
- `curve`: a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_quasi_homogeneous("y^3 + x^7 + x^5*y")
```
"""
is_quasi_homogeneous(curve; point=nothing, options...) =
    operate(:is_quasi_homogeneous, Bool, :geometric => curve, :point => point; options...)

"""
    generic_b_exponents(curve; point=nothing, options...) -> Vector{<:NamedTuple}

Yano's b-exponents of a generic branch of the same type.

Their negatives are the roots of its reduced Bernstein-Sato polynomial.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
A number that occurs several times.
- `number::Rational{BigInt}`: The number.
- `multiplicity::Int`: How often it counts.

# Example
```julia
generic_b_exponents("y^3 + x^7 + x^5*y")
```
"""
generic_b_exponents(curve; point=nothing, options...) =
    operate(:generic_b_exponents, Vector{CountedNumberRecord}, :geometric => curve, :point => point; options...)

"""
    least_tjurina_number(curve; point=nothing, options...) -> Int

The least Tjurina number of a branch of the same type.

# Arguments
- `curve`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
least_tjurina_number("(y^2 - x^3)^2 - x^5*y")
```
"""
least_tjurina_number(curve; point=nothing, options...) =
    operate(:least_tjurina_number, Int, :geometric => curve, :point => point; options...)

"""
    differential_values(curve; point=nothing, options...) -> NamedTuple

The values of the differentials on a branch.

The value of a dx + b dy is 1 more than the order of a x'(t) + b y'(t).

# Arguments
- `curve`: a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
The values of the differentials on a branch.
- `generators::Vector{Int}`: The fewest from which adding the semigroup gives all.
- `beyond_semigroup::Vector{Int}`: Those that the semigroup lacks.

# Example
```julia
differential_values("(y^2 - x^3)^2 - x^5*y")
```
"""
differential_values(curve; point=nothing, options...) =
    operate(:differential_values, DifferentialValuesRecord, :geometric => curve, :point => point; options...)

"""
    maximal_contact_curves(curve; point=nothing, options...) -> Vector{Polynomial}

The curves of maximal contact of a branch.

Their intersection numbers with it are the minimal generators of its semigroup.

# Arguments
- `curve`: a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
maximal_contact_curves("(y^2 - x^3)^2 - x^5*y")
```
"""
maximal_contact_curves(curve; point=nothing, options...) =
    operate(:maximal_contact_curves, P -> Vector{P}, :geometric => curve, :point => point; options...)

# ---- Equations and filtrations

"""
    curve_equations(topology; point=nothing, options...) -> Ideal

Short polynomials with given branch data.

There is one for each generator of the data. The branches may come in another order.

# Arguments
- `topology`: a topology, a curve, or its equation
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
curve_equations("(y - x)^2*(x + y) + x^5")
```
"""
curve_equations(topology; point=nothing, options...) =
    operate(:curve_equations, Ideal, :geometric => topology, :point => point; options...)

"""
    semigroup_equation(semigroup; options...) -> Polynomial

A short polynomial whose one branch has a given semigroup.

# Arguments
- `semigroup`: The minimal generators (integers)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
semigroup_equation([4, 6, 13])
```
"""
semigroup_equation(semigroup; options...) =
    operate(:semigroup_equation, P -> P, :integers => semigroup; options...)

"""
    point_filtration(cluster, index, until; point=nothing, options...) -> NamedTuple

The complete ideals of a point's valuation.

The valuation is the order along its exceptional curve. They come with their Poincare series.

# Arguments
- `cluster`: a cluster, or an ideal
- `index`: The point (an index, from 1)
- `until`: The last value, included (integer)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
The filtration by the complete ideals of a valuation.
- `ideals::Vector{<:NamedTuple}`: One ideal for each value that some germ has.
- `poincare_numerator::Vector{Int}`: The Poincare series has a factor 1 - t^a for each of these.
- `poincare_denominator::Vector{Int}`: And it is divided by 1 - t^b for each of these.

The ideal of the germs that have at least some value.
- `value::Int`: The least value of its elements.
- `dimension::Int`: Its dimension over the next ideal: a coefficient of the Poincare series.
- `colength::Int`: Its colength.
- `generators::Union{Ideal,Nothing}`: None if the valuation has no coordinates over the field.

# Example
```julia
point_filtration("y^2, x^3", 3, 6)
```
"""
point_filtration(cluster, index, until; point=nothing, options...) =
    operate(:point_filtration, ValuationFiltrationRecord, :geometric => cluster, :index => index, :number => until, :point => point; options...)

"""
    branch_filtration(curve, until, branch=nothing; point=nothing, options...) -> NamedTuple

The complete ideals of a branch's valuation.

The valuation is the intersection number with the branch. They come with their Poincare series. The
curve must be reduced.

# Arguments
- `curve`: a cluster, or an ideal
- `until`: The last value, included (integer)
- `branch`: The branch, if there are several (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
The filtration by the complete ideals of a valuation.
- `ideals::Vector{<:NamedTuple}`: One ideal for each value that some germ has.
- `poincare_numerator::Vector{Int}`: The Poincare series has a factor 1 - t^a for each of these.
- `poincare_denominator::Vector{Int}`: And it is divided by 1 - t^b for each of these.

The ideal of the germs that have at least some value.
- `value::Int`: The least value of its elements.
- `dimension::Int`: Its dimension over the next ideal: a coefficient of the Poincare series.
- `colength::Int`: Its colength.
- `generators::Union{Ideal,Nothing}`: None if the valuation has no coordinates over the field.

# Example
```julia
branch_filtration("y^2 - x^3", 7)
```
"""
branch_filtration(curve, until, branch=nothing; point=nothing, options...) =
    operate(:branch_filtration, ValuationFiltrationRecord, :geometric => curve, :number => until, :index => branch, :point => point; options...)

# ---- Integral closure and multiplier ideals

"""
    integral_closure(ideal; point=nothing, options...) -> Ideal

Generators of the integral closure.

They generate it in the local ring at the origin.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
integral_closure("y^2, x^3")
```
"""
integral_closure(ideal; point=nothing, options...) =
    operate(:integral_closure, Ideal, :geometric => ideal, :point => point; options...)

"""
    complete_ideal(cluster; point=nothing, options...) -> Ideal

Generators of the complete ideal of a cluster.

The fixed part is included, and the weights need not be consistent.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
complete_ideal("y^2, x^3")
```
"""
complete_ideal(cluster; point=nothing, options...) =
    operate(:complete_ideal, Ideal, :geometric => cluster, :point => point; options...)

"""
    multiplier_ideal(cluster, at; point=nothing, options...) -> Ideal

Generators of a multiplier ideal.

# Arguments
- `cluster`: a cluster, or an ideal
- `at`: The exponent (rational)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
multiplier_ideal("y^2, x^3", 7//6)
```
"""
multiplier_ideal(cluster, at; point=nothing, options...) =
    operate(:multiplier_ideal, Ideal, :geometric => cluster, :number => at, :point => point; options...)

"""
    multiplier_cluster(cluster, at; point=nothing, options...) -> Cluster

The cluster of a multiplier ideal, on the same points.

# Arguments
- `cluster`: a cluster, or an ideal
- `at`: The exponent (rational)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
multiplier_cluster("y^2, x^3", 7//6)
```
"""
multiplier_cluster(cluster, at; point=nothing, options...) =
    operate(:multiplier_cluster, Cluster, :geometric => cluster, :number => at, :point => point; options...)

"""
    is_integral_over(element, ideal; point=nothing, options...) -> Bool

Whether polynomials are integral over the ideal.

# Arguments
- `element`: The polynomial, or several (ideal)
- `ideal`: what [`Ideal`](@ref) takes
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_integral_over("x^2*y", "y^2, x^3")
```
"""
is_integral_over(element, ideal; point=nothing, options...) =
    operate(:is_integral_over, Bool, :geometric => element, :geometric => ideal, :point => point; options...)

"""
    is_integrally_closed(ideal; point=nothing, options...) -> Bool

Whether the ideal is integrally closed.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_integrally_closed("y^2, x^3")
```
"""
is_integrally_closed(ideal; point=nothing, options...) =
    operate(:is_integrally_closed, Bool, :geometric => ideal, :point => point; options...)

"""
    is_reduction_of(ideal, of; point=nothing, options...) -> Bool

Whether the ideal is a reduction of another.

At the origin it then lies in the other, and has the same integral closure.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `of`: The other ideal (ideal)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_reduction_of("y^2, x^3", "y^2, x^2*y, x^3")
```
"""
is_reduction_of(ideal, of; point=nothing, options...) =
    operate(:is_reduction_of, Bool, :geometric => ideal, :geometric => of, :point => point; options...)

"""
    values_of(cluster, of; point=nothing, options...) -> Matrix

The values of polynomials at the points of the cluster.

There is a row for each polynomial. The values of 0 are infinite.

# Arguments
- `cluster`: a cluster, or an ideal
- `of`: The polynomials (ideal)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
values_of("y^2, x^3", "x, y^2 - x^3")
```
"""
values_of(cluster, of; point=nothing, options...) =
    adapted(Val(:values_of), cluster, (; point=point, options...),
        operate(:values_of, Vector{Union{Vector{Int},Fraction}}, :geometric => cluster, :geometric => of, :point => point; options...))

# ---- Invariants

"""
    ideal_order(cluster; point=nothing, options...) -> Int

The order: the least multiplicity of one of the ideal's curves.

For one curve, this is its multiplicity at the origin.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
ideal_order("y^2 - x^3, x^2*y")
```
"""
ideal_order(cluster; point=nothing, options...) =
    operate(:ideal_order, Int, :geometric => cluster, :point => point; options...)

"""
    hilbert_samuel_multiplicity(cluster; point=nothing, options...) -> Union{BigInt,Rational{BigInt}}

The Hilbert-Samuel multiplicity.

It is infinite if there is a fixed part.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
hilbert_samuel_multiplicity("y^2 - x^3, x^2*y")
```
"""
hilbert_samuel_multiplicity(cluster; point=nothing, options...) =
    operate(:hilbert_samuel_multiplicity, Extended, :geometric => cluster, :point => point; options...)

"""
    colength(cluster; point=nothing, options...) -> Union{BigInt,Rational{BigInt}}

The colength of the integral closure.

It is infinite if there is a fixed part.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
colength("y^2 - x^3, x^2*y")
```
"""
colength(cluster; point=nothing, options...) =
    operate(:colength, Extended, :geometric => cluster, :point => point; options...)

"""
    mixed_multiplicity(ideal, with; point=nothing, options...) -> BigInt

The mixed multiplicity of two ideals.

It is the intersection number of a generic element of each. Neither may have a fixed part.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `with`: The other ideal (ideal)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
mixed_multiplicity("y^2, x^3", "y^3, x^2")
```
"""
mixed_multiplicity(ideal, with; point=nothing, options...) =
    operate(:mixed_multiplicity, BigInt, :geometric => ideal, :geometric => with, :point => point; options...)

"""
    lojasiewicz_exponent(cluster; point=nothing, options...) -> Rational{BigInt}

The Lojasiewicz exponent.

It is the least t for which the generators are at least |(x, y)|^t near the origin, up to a
constant. It is infinite if there is a fixed part.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
lojasiewicz_exponent("y^2 - x^3, x^2*y")
```
"""
lojasiewicz_exponent(cluster; point=nothing, options...) =
    operate(:lojasiewicz_exponent, Fraction, :geometric => cluster, :point => point; options...)

"""
    log_canonical_threshold(cluster; point=nothing, options...) -> Rational{BigInt}

The log canonical threshold.

It is infinite for the unit ideal.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
log_canonical_threshold("y^2, x^3")
```
"""
log_canonical_threshold(cluster; point=nothing, options...) =
    operate(:log_canonical_threshold, Fraction, :geometric => cluster, :point => point; options...)

"""
    jumping_numbers(cluster, below=1; point=nothing, options...) -> Vector{<:NamedTuple}

The jumping numbers below a bound.

They ascend, each with its multiplicity and the colength of its multiplier ideal.

# Arguments
- `cluster`: a cluster, or an ideal
- `below`: The bound, excluded (rational)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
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
jumping_numbers(cluster, below=1; point=nothing, options...) =
    operate(:jumping_numbers, Vector{JumpRecord}, :geometric => cluster, :number => below, :point => point; options...)

"""
    topological_zeta_function(cluster; point=nothing, options...) -> NamedTuple

The local topological zeta function and its poles.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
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
topological_zeta_function(cluster; point=nothing, options...) =
    adapted(Val(:topological_zeta_function), cluster, (; point=point, options...),
        operate(:topological_zeta_function, ZetaFunctionRecord, :geometric => cluster, :point => point; options...))

"""
    zariski_factors(cluster; point=nothing, options...) -> Vector{<:NamedTuple}

Zariski's factorisation of the complete ideal into simple ones.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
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
zariski_factors(cluster; point=nothing, options...) =
    operate(:zariski_factors, Vector{SimpleFactorRecord}, :geometric => cluster, :point => point; options...)

"""
    simple_factor(cluster, index; point=nothing, options...) -> Cluster

The cluster of the simple complete ideal that ends at a point.

# Arguments
- `cluster`: a cluster, or an ideal
- `index`: The point (an index, from 1)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
simple_factor("y^2 - x^3, x^2*y", 3)
```
"""
simple_factor(cluster, index; point=nothing, options...) =
    operate(:simple_factor, Cluster, :geometric => cluster, :index => index, :point => point; options...)

"""
    rees_valuations(cluster; point=nothing, options...) -> Vector{Int}

The points whose exceptional curves give Rees valuations.

The fixed branches give the others.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
rees_valuations("y^3, x^2*y, x^5")
```
"""
rees_valuations(cluster; point=nothing, options...) =
    operate(:rees_valuations, Vector{Int}, :geometric => cluster, :point => point; options...)

# ---- The whole plane

"""
    base_locus(ideal; surface=nothing, options...) -> NamedTuple

Every base point of a system, an ideal or a map, wherever it lies.

Generators in two variables are made homogeneous to their greatest degree, or bidegree on p1xp1.
Homogeneous ones in three lie on the projective plane.

# Arguments
- `ideal`: polynomials in two variables, or homogeneous ones in three
- `surface`: Where to look; affine unless the generators are homogeneous in three variables
  ("affine" or "projective" or "p1xp1")
- `options`: the keywords of [`Ideal`](@ref)

# Result
The base points on a surface, and the system that moves.
- `places::Vector{<:NamedTuple}`: Where the generators over their gcd vanish, or the reduced gcd is
  singular.
- `fixed_curve::Vector{Polynomial}`: The gcd of the generators.
- `moving_part::Union{Vector{Polynomial},Nothing}`: The generators that are not zero, over their
  gcd; none if that is 1.
- `moving_class::Union{Vector{Int},Nothing}`: The degree or bidegree of the moving system, then
  minus its multiplicity at each point. Like what follows, it is none on the affine plane or for
  forms of different degrees.
- `self_intersection::Union{Int,Nothing}`: The number of points that two general members share
  outside the base points.
- `member_components::Union{Int,Nothing}`: The number of components of a general member, in
  characteristic 0.
- `member_genus::Union{Int,Nothing}`: The geometric genus of each of those.
- `birational::Union{Bool,Nothing}`: For three forms on the projective plane, whether they are a
  birational map.
- `homaloidal_type::Union{Vector{Int},Nothing}`: The degree and the descending multiplicities of a
  birational map.

A Galois orbit of base points on the surface.
- `coordinates::Vector{Union{Polynomial,Rational{BigInt}}}`: Polynomials in r: x and y, which on
  p1xp1 may be infinite, or x, y and z.
- `minimal_polynomial::Union{Polynomial,Nothing}`: That of r, whose roots give the points; none for
  a rational point.
- `conjugates::Int`: The number of points.
- `cluster::Cluster`: The base points at one of them, over its residue field.

# Example
```julia
base_locus("y^2 - x^3, x^2*y + x*y"; surface="projective")
```
"""
base_locus(ideal; surface=nothing, options...) =
    operate(:base_locus, P -> PlaneBaseLocusRecord{P}, :forms => ideal, :text => surface; options...)

"""
    place_cluster(ideal, index; surface=nothing, options...) -> Cluster

The cluster at one place of the base locus, for any local operation.

# Arguments
- `ideal`: polynomials in two variables, or homogeneous ones in three
- `index`: The place (an index, from 1)
- `surface`: Where to look, as for the base locus ("affine" or "projective" or "p1xp1")
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
place_cluster("y^2 - x^3, x^2*y + x*y", 2)
```
"""
place_cluster(ideal, index; surface=nothing, options...) =
    operate(:place_cluster, Cluster, :forms => ideal, :index => index, :text => surface; options...)

"""
    blown_up_surface(ideal; surface=nothing, options...) -> NamedTuple

The divisor classes on the surface blown up at a base locus.

The points come by place, then by conjugate, then in the order of their cluster.

# Arguments
- `ideal`: polynomials in two variables, or homogeneous ones in three
- `surface`: The surface; projective unless given ("affine" or "projective" or "p1xp1")
- `options`: the keywords of [`Ideal`](@ref)

# Result
Divisor classes in a basis of a line, or two fibres, and the total transform of each point.
- `moving_class::Vector{Int}`: The class of the moving system.
- `canonical_class::Vector{Int}`: The canonical class.
- `intersection_form::Matrix{Int}`: The intersection numbers of the basis.
- `exceptional_curves::Matrix{Int}`: A row for each point: the class of its exceptional curve once
  all are blown up.

# Example
```julia
blown_up_surface("x*y, x, y")
```
"""
blown_up_surface(ideal; surface=nothing, options...) =
    operate(:blown_up_surface, BlownUpSurfaceRecord, :forms => ideal, :text => surface; options...)

"""
    singular_places(ideal; surface=nothing, options...) -> NamedTuple

Every singular point of a reduced curve, with its genus.

# Arguments
- `ideal`: polynomials in two variables, or homogeneous ones in three
- `surface`: Where to look; projective unless given ("affine" or "projective" or "p1xp1")
- `options`: the keywords of [`Ideal`](@ref)

# Result
The singular points of a reduced curve.
- `places::Vector{<:NamedTuple}`: The singular points.
- `delta::Int`: The sum of their delta invariants.
- `components::Int`: The number of components over the algebraic closure.
- `genus::Union{Int,Nothing}`: The geometric genus; none unless there is one component.

A Galois orbit of singular points.
- `coordinates::Vector{Union{Polynomial,Rational{BigInt}}}`: Polynomials in r: x and y, which on
  p1xp1 may be infinite, or x, y and z.
- `minimal_polynomial::Union{Polynomial,Nothing}`: That of r, whose roots give the points; none for
  a rational point.
- `conjugates::Int`: The number of points.
- `cluster::Cluster`: The base points at one of them, over its residue field.
- `multiplicity::Int`: The multiplicity of the curve at each of the points.
- `delta::Int`: The delta invariant of each.
- `branches::Int`: The number of branches through each.

# Example
```julia
singular_places("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27")
```
"""
singular_places(ideal; surface=nothing, options...) =
    operate(:singular_places, CurveSingularitiesRecord, :forms => ideal, :text => surface; options...)

"""
    curve_genus(ideal; surface=nothing, options...) -> NamedTuple

The geometric genus of a reduced curve, and its number of components.

# Arguments
- `ideal`: polynomials in two variables, or homogeneous ones in three
- `surface`: Where delta is summed; projective unless given ("affine" or "projective" or "p1xp1")
- `options`: the keywords of [`Ideal`](@ref)

# Result
The genus of a reduced curve.
- `genus::Union{Int,Nothing}`: The geometric genus; none unless there is one component.
- `components::Int`: The number of components over the algebraic closure.
- `delta::Int`: The sum of the delta invariants of the singular points.

# Example
```julia
curve_genus("y^2 - x^5 - 1")
```
"""
curve_genus(ideal; surface=nothing, options...) =
    operate(:curve_genus, CurveGenusRecord, :forms => ideal, :text => surface; options...)

"""
    intersection_places(ideal; surface=nothing, options...) -> NamedTuple

Where two curves, the two generators, meet, and how often.

# Arguments
- `ideal`: polynomials in two variables, or homogeneous ones in three
- `surface`: Where to look; projective unless given ("affine" or "projective" or "p1xp1")
- `options`: the keywords of [`Ideal`](@ref)

# Result
Where two curves meet.
- `places::Vector{<:NamedTuple}`: The common points.
- `total::Int`: The sum of the intersection numbers at all of them.

A Galois orbit of points where two curves meet.
- `coordinates::Vector{Union{Polynomial,Rational{BigInt}}}`: Polynomials in r: x and y, which on
  p1xp1 may be infinite, or x, y and z.
- `minimal_polynomial::Union{Polynomial,Nothing}`: That of r, whose roots give the points; none for
  a rational point.
- `conjugates::Int`: The number of points.
- `cluster::Cluster`: The base points at one of them, over its residue field.
- `multiplicity::Int`: The intersection number at each of the points.

# Example
```julia
intersection_places("y^2 - x^3, y - x^2")
```
"""
intersection_places(ideal; surface=nothing, options...) =
    operate(:intersection_places, CurveIntersectionRecord, :forms => ideal, :text => surface; options...)

"""
    curves_through(through, degree, second=nothing; options...) -> NamedTuple

The curves of a given degree through weighted clusters.

Each cluster is that of a place or of an ideal at a point, with any weights. Its conjugates count
too. The basis is written in the two affine variables.

# Arguments
- `through`: The clusters, such as 'x, y at 0, 0; (x - 1, y)^2 at 1, 0' (a vector of clusters or
  places, or text)
- `degree`: The degree, or on p1xp1 that in the first variable (integer)
- `second`: On p1xp1, the degree in the second variable (integer)
- `options`: the keywords of [`Ideal`](@ref)

# Result
The curves of one degree with assigned base points.
- `basis::Vector{Polynomial}`: A basis.
- `dimension::Int`: The number of curves in the basis, less 1.
- `expected_dimension::Int`: That of all curves of the degree less the number of conditions, or -1
  if that is less.
- `superabundance::Int`: The number of conditions that depend on the others.

# Example
```julia
curves_through("x^2, y at 0, 0; x - 1, y - 1 at 1, 1", 2)
```
"""
curves_through(through, degree, second=nothing; options...) =
    operate(:curves_through, P -> CurveSystemRecord{P}, :clusters => through, :number => degree, :number => second; options...)

"""
    adjoint_curves(ideal, degree=nothing; options...) -> NamedTuple

The adjoints of a reduced projective curve.

They go through each point of multiplicity e, infinitely near ones too, with e - 1.

# Arguments
- `ideal`: polynomials in two variables, or homogeneous ones in three
- `degree`: Their degree; 3 less than the curve's unless given (integer)
- `options`: the keywords of [`Ideal`](@ref)

# Result
The curves of one degree with assigned base points.
- `basis::Vector{Polynomial}`: A basis.
- `dimension::Int`: The number of curves in the basis, less 1.
- `expected_dimension::Int`: That of all curves of the degree less the number of conditions, or -1
  if that is less.
- `superabundance::Int`: The number of conditions that depend on the others.

# Example
```julia
adjoint_curves("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27", 2)
```
"""
adjoint_curves(ideal, degree=nothing; options...) =
    operate(:adjoint_curves, P -> CurveSystemRecord{P}, :forms => ideal, :number => degree; options...)

"""
    regular_differentials(ideal; options...) -> Vector{Polynomial}

The g for which g dx / f_y is a basis of the regular differentials of a reduced curve f.

# Arguments
- `ideal`: polynomials in two variables, or homogeneous ones in three
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
regular_differentials("y^2 - x^5 - 1")
```
"""
regular_differentials(ideal; options...) =
    operate(:regular_differentials, P -> Vector{P}, :forms => ideal; options...)

# ---- Families

"""
    conditions(ideal; point=nothing, options...) -> Vector{Polynomial}

Polynomials in the parameters, off whose zeros the base points are the generic ones.

They are irreducible over Q. Some of their zeros may be harmless. Without parameters there are none.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
conditions("y^2 - x^3, x^2*y")
```
"""
conditions(ideal; point=nothing, options...) =
    operate(:conditions, P -> Vector{P}, :geometric => ideal, :point => point; options...)

"""
    special_values(ideal; point=nothing, options...) -> Vector{<:NamedTuple}

Exactly the values of the one parameter at which the base points change.

Points, weights and fixed branches count, and Galois orbits do not. Without a parameter there are
none.

# Arguments
- `ideal`: what [`Ideal`](@ref) takes
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Result
Conjugate values of the parameter at which the base points change.
- `equation::Polynomial`: Their irreducible polynomial.
- `cluster::Union{Cluster,Nothing}`: The base points there, over the field of one value; none if the
  ideal is zero or undefined.

# Example
```julia
special_values("y^2 - x^3, x^2*y")
```
"""
special_values(ideal; point=nothing, options...) =
    operate(:special_values, P -> Vector{SpecialValueRecord{P}}, :geometric => ideal, :point => point; options...)

# ---- Clusters

"""
    unloaded(cluster; point=nothing, options...) -> Cluster

The consistent cluster with the same complete ideal.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
unloaded("y^2 - x^3, x^2*y")
```
"""
unloaded(cluster; point=nothing, options...) =
    operate(:unloaded, Cluster, :geometric => cluster, :point => point; options...)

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
    is_isomorphic(cluster, with; point=nothing, options...) -> Bool

Whether two clusters are equal up to renumbering.

Proximities, weights and fixed branches count. Coordinates and Galois orbits do not.

# Arguments
- `cluster`: a cluster, or an ideal
- `with`: The other ideal (a cluster, or an ideal)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_isomorphic("y^2, x^3", "x^2, y^3")
```
"""
is_isomorphic(cluster, with; point=nothing, options...) =
    operate(:is_isomorphic, Bool, :geometric => cluster, :geometric => with, :point => point; options...)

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
    with_multiplicities(cluster, weights; point=nothing, options...) -> Cluster

The same points with other multiplicities and no fixed part.

Coordinates are kept if conjugate points get equal weights.

# Arguments
- `cluster`: a cluster, or an ideal
- `weights`: One for each point (integers)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
with_multiplicities("y^2, x^3", [3, 2, 1])
```
"""
with_multiplicities(cluster, weights; point=nothing, options...) =
    operate(:with_multiplicities, Cluster, :geometric => cluster, :integers => weights, :point => point; options...)

"""
    with_values(cluster, weights; point=nothing, options...) -> Cluster

The same points with other values and no fixed part.

Coordinates are kept if conjugate points get equal weights.

# Arguments
- `cluster`: a cluster, or an ideal
- `weights`: One for each point (integers)
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
with_values("y^2, x^3", [4, 6, 12])
```
"""
with_values(cluster, weights; point=nothing, options...) =
    operate(:with_values, Cluster, :geometric => cluster, :integers => weights, :point => point; options...)

"""
    without_empty_points(cluster; point=nothing, options...) -> Cluster

The cluster without its last points of multiplicity 0.

A point goes if it and all the points after it have multiplicity 0.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
without_empty_points("y^2 - x^3, x^2*y")
```
"""
without_empty_points(cluster; point=nothing, options...) =
    operate(:without_empty_points, Cluster, :geometric => cluster, :point => point; options...)

"""
    is_consistent(cluster; point=nothing, options...) -> Bool

Whether no excess is negative.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_consistent("y^2 - x^3, x^2*y")
```
"""
is_consistent(cluster; point=nothing, options...) =
    operate(:is_consistent, Bool, :geometric => cluster, :point => point; options...)

"""
    is_strictly_consistent(cluster; point=nothing, options...) -> Bool

Whether no excess is negative and every multiplicity is positive.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
is_strictly_consistent("y^2 - x^3, x^2*y")
```
"""
is_strictly_consistent(cluster; point=nothing, options...) =
    operate(:is_strictly_consistent, Bool, :geometric => cluster, :point => point; options...)

"""
    has_coordinates(cluster; point=nothing, options...) -> Bool

Whether the cluster knows where its points lie.

# Arguments
- `cluster`: a cluster, or an ideal
- `point`: Where to work, in place of the origin (two elements of the field, or their text)
- `options`: the keywords of [`Ideal`](@ref)

# Example
```julia
has_coordinates("y^2 - x^3, x^2*y")
```
"""
has_coordinates(cluster; point=nothing, options...) =
    operate(:has_coordinates, Bool, :geometric => cluster, :point => point; options...)

# The polynomials of AbstractAlgebra, and so of Nemo and Oscar. The package is found through their
# supertypes, so it is no dependency. Where a type has two names here, it was renamed.

ancestors(T::Type)::Vector = T === Any ? [] : pushfirst!(ancestors(supertype(T)), T)
@generated lineage(x) = Tuple((nameof(T), parentmodule(T)) for T in ancestors(x) if nameof(parentmodule(T)) == :AbstractAlgebra)
is_a(x, names::Symbol...)::Bool = any(ancestor -> ancestor[1] in names, lineage(x))
algebra(x)::Module = lineage(x)[1][2]

is_polynomial_ring(P)::Bool = is_a(P, :MPolyRing, :PolyRing, :UnivPolyRing, :UniversalRing)
is_algebraic(f)::Bool = is_a(f, :RingElem) && is_polynomial_ring(parent(f))
is_of_one_ring(list::Vector)::Bool = !isempty(list) && all(f -> is_algebraic(f) && parent(f) === parent(list[1]), list)

"The polynomial that an element of a localisation or a field of fractions is, if it is one."
unwrapped(f) = is_a(f, :RingElem) && !is_algebraic(f) && applicable(numerator, f) && is_algebraic(numerator(f)) && isone(denominator(f)) ? numerator(f) : f

"The rings from the coefficients up to `P`, which are more than two for K[x][y]."
tower(P)::Vector = is_polynomial_ring(P) ? push!(tower(algebra(P).coefficient_ring(P)), P) : Any[P]
all_gens(P)::Vector = [P(g) for S in tower(P)[2:end] for g in algebra(P).gens(S)]
is_function_field(K)::Bool = (is_a(K, :FracField) || nameof(typeof(K)) == :RationalFunctionField) && is_algebraic(numerator(one(K)))

"The variables of `P`. One whose name the library cannot read is called by its position."
function variable_names(P)::Vector{Symbol}
    names = [replace(String(s), " " => "") for S in tower(P)[2:end] for s in algebra(P).symbols(S)]
    is_name(s::String)::Bool = occursin(r"^\pL[\pL0-9_'₀-₉]*(\[[0-9][0-9,]*\])?$", s) && count(==(s), names) == 1
    return [Symbol(is_name(s) ? s : "variable_$k") for (k, s) in enumerate(names)]
end

"Pairs of exponents and a coefficient."
function terms_of(f)
    A = algebra(f)
    dense() = [([k], A.coeff(f, k)) for k in 0:A.degree(f) if !iszero(A.coeff(f, k))]
    terms = is_a(parent(f), :PolyRing) ? dense() : zip(A.exponent_vectors(f), A.coefficients(f))
    inner = A.coefficient_ring(parent(f))
    is_polynomial_ring(inner) || return terms
    n = length(variable_names(inner))
    return [([e; zeros(Int, n - length(e)); outer], c) for (outer, g) in terms for (e, c) in terms_of(g)]
end

"The names among `wanted` that `f` uses."
function used_names(f, wanted::Function)::Vector{Symbol}
    names = variable_names(parent(f))
    is_used(v::Int)::Bool = any(((e, c),) -> v <= length(e) && !iszero(e[v]), terms_of(f))
    return [name for (v, name) in enumerate(names) if wanted(name) && is_used(v)]
end

"The ring of the first of some polynomials, cut down to the variables that they use."
function algebraic_ring(list::Vector, field, variables)::Ring
    names = variable_names(parent(list[1]))
    if field === nothing
        K = field_data(tower(parent(list[1]))[1])
        is_free(name::Symbol)::Bool = occursin(r"^\pL[\pL0-9_]*$", String(name)) && !(name in names || name in first.(K.parameters))
        field = field_text(K, first(filter(is_free, [K.name; Symbol.('a':'w'); :generator])))
    end
    variables === nothing || return Ring(variables...; field=field)
    if length(names) != 2
        generator = constants(field)
        used = union((used_names(f, !in(generator)) for f in list)...)
        length(used) <= 2 || refuse(:invalid_ring, "the polynomials use $(join(used, ", ")), and a plane has two variables; on the projective plane they must be homogeneous")
        chosen = setdiff([used; names; :x; :y; :z], generator)[1:2]
        names = names == [:y] ? [:x, :y] : [names; chosen] ∩ chosen
    end
    return Ring(names...; field=field)
end

"The ring `parent` that results go to, its `field` as the library writes it, and the `images` of its names."
struct Home
    parent::Any
    field::String
    images::Dict{Symbol,Any}
end

polynomial_type(home::Union{Home,Nothing})::Type = home === nothing ? Polynomial : typeof(home.parent(0))

"Polynomials of one ring in their home, unless it lacks their field or a variable, as it may for a place."
function brought_home(list::Vector{Polynomial}, home::Union{Home,Nothing})::Vector
    (home === nothing || isempty(list)) && return Vector{polynomial_type(home)}(list)
    names = names_of(list[1])
    field_of(list[1].ring) == home.field && names ⊆ keys(home.images) || return list
    function integral(f::Polynomial)::Polynomial
        scale = foldl(lcm, denominator.(values(f.terms)); init=big(1))
        return Polynomial(f.ring, Dict(e => scale * c for (e, c) in f.terms), f.text, f.form)
    end
    images = [home.images[name] for name in names]
    return polynomial_type(home)[f(images...) for f in (is_a(tower(home.parent)[1], :Field) ? list : map(integral, list))]
end

"Polynomials of one ring as an ideal of `R`, with a `third` variable set to 1. Variables are matched by their names."
function algebraic_ideal(list::Vector, R::Ring, third=nothing)::Ideal
    P, names = parent(list[1]), names_of(R)
    rings, own = tower(P), variable_names(P)
    K, generator = field_data(rings[1]), get(names, 3, :a)
    is_same = field_of(R) == field_of(ring_over(field_text(K, generator)))
    is_same || isempty(K.modulus) && isempty(K.parameters) && K.p in (0, characteristic(R)) || refuse(:invalid_ring, "$(rings[1]) is not the field of $R")
    # Beside a generator of the field itself, a variable of that name is another thing.
    slots = [names[1:2]; isempty(K.modulus) ? get(names, 3, nothing) : nothing; third; isempty(K.parameters) ? parameters(R) : []]
    strays = union((used_names(f, !in(slots)) for f in list)...)
    isempty(strays) || refuse(:invalid_ring, "$(strays[1]) is not a variable of $R; the keyword `variables` chooses them")
    I = if isempty(parameters(R))
        from_terms(R, map(terms_of, list), Int[something(findfirst(==(name), slots), 0) for name in own], K.parts)
    else
        make(Ideal, :ideal_parse_generators, R, String[written(f, K.parts, generator, third) for f in list], length(list))
    end
    is_same || return I
    images = Dict{Symbol,Any}([own .=> all_gens(P); [name => P(value) for (name, value) in K.parameters]])
    K.value === nothing || (images[generator] = P(K.value))
    return at_home(I, Home(P, field_of(R), images))
end

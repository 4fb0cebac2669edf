# Ideals, from whatever a user has.

"""
    Ideal(generators; field = nothing, variables = nothing, ring = nothing, point = nothing)

A list of polynomials: one text such as `"y^2, x^3"`; a polynomial, an ideal or a matrix of
AbstractAlgebra, Nemo or Oscar; or an array of those polynomials, of anything that prints as a
polynomial, or of dictionaries from exponents `(i, j)` to coefficients. Functions that take an
`Ideal` also take these, with the same keywords. See [`Ring`](@ref) for `field`. With a `point`
such as `(1, -2//3)`, operations on the ideal work there and not at the origin.
"""
const Ideal = Handle{:ideal}

"An argument as an object of the library, as text, or as a vector of generators."
listed(input::Handle)::Handle = input
listed(place::NamedTuple)::Handle = place.cluster
listed(text::AbstractString)::String = String(text)
listed(list::Union{AbstractArray,Tuple})::Vector = Any[unwrapped(f) for f in (list isa AbstractMatrix ? row_by_row(list) : list)]
listed(f)::Vector = listed(is_a(f, :Ideal) ? algebra(f).gens(f) : is_a(f, :MatElem, :MatAlgElem, :MatRingElem) ? row_by_row(f) : [f])

"The one ring of some listed arguments: that of an object, else the one asked for, else their own."
function common_ring(inputs::Vector; field=nothing, variables=nothing, ring=nothing)::Ring
    k = findfirst(input -> input isa Union{Ideal,Handle{:curve}} || input isa Handle{:cluster} && has_coordinates(input), inputs)
    k === nothing || return BasePoints.ring(inputs[k])
    ring === nothing || return ring
    variables === nothing || length(variables) == 2 || refuse(:invalid_ring, "a ring has two variables")
    all = Any[f for input in inputs if !(input isa Handle) for f in (input isa String ? [input] : input)]
    any(is_algebraic, all) && return algebraic_ring(filter(is_algebraic, all), field, variables)
    k = field === variables === nothing ? findfirst(f -> f isa Polynomial, all) : nothing
    k === nothing || return Ring(names_of(all[k].ring)[1:2]...; field=field_of(all[k].ring))
    variables === nothing && !(field isa Pair) || return Ring(something(variables, (:x, :y))...; field=field)
    texts = String[string(f) for f in all if !(f isa AbstractDict)]
    return make(Ring, :ring_infer, texts, length(texts), optional(field))
end

# Printed text does not show the coefficient ring, so elements of other packages are asked for it.
function printed(f, R::Ring)::String
    is_algebraic(f) && return text(:ideal_to_text, algebraic_ideal([f], R))
    f isa AbstractFloat && refuse(:invalid_ring, "coefficients must be exact, and $f is not")
    is_a(f, :NCRingElem) && any(isletter, string(f)) && refuse(:invalid_ring, "$f is not a polynomial: it lies in $(parent(f))")
    package = parentmodule(typeof(f))
    has_field = isdefined(package, :characteristic) && applicable(parent, f) && applicable(package.characteristic, parent(f))
    p = f isa Polynomial ? characteristic(f.ring) : has_field ? package.characteristic(parent(f)) : 0
    p == 0 || p == characteristic(R) || refuse(:invalid_ring, "$f has the characteristic $p, and is read in $R")
    return string(f)
end

"""
Appends the `terms` of generator `k`, which are pairs of exponents and a coefficient. Exponent `v`
belongs to the library's name `slots[v]`, and `parts` splits a coefficient by powers of the third.
Slot 4 is dropped.
"""
function gather!(monomials::Vector{Int64}, digits::Digits, k::Int, terms, slots::Vector{Int}, parts::F)::Nothing where {F}
    row = zeros(Int64, 4)
    for (exponents, coefficient) in terms
        fill!(row, 0)
        for (v, exponent) in enumerate(exponents)
            iszero(exponent) || (row[slots[v]] += exponent)
        end
        for q in parts(coefficient)
            push!(monomials, k - 1, row[1], row[2], row[3])
            push!(digits, q)
            row[3] += 1
        end
    end
end

function from_terms(R::Ring, generators::Vector, slots::Vector{Int}, parts::Function)::Ideal
    monomials, digits = Int64[], Digits([], [])
    foreach(k -> gather!(monomials, digits, k, generators[k], slots, parts), eachindex(generators))
    return make(Ideal, :ideal_from_terms, R, length(generators), monomials, length(monomials) ÷ 4, numbers(digits))
end

read_in(R::Ring, text::String)::Ideal = make(Ideal, :ideal_parse, R, text)

function read_in(R::Ring, list::Vector)::Ideal
    all(f -> f isa AbstractDict, list) && return from_terms(R, list, [1, 2, 3], tuple)
    is_of_one_ring(list) && return algebraic_ideal(list, R)
    texts = String[printed(f, R) for f in list]
    I, k = make(Ideal, :ideal_parse_generators, R, texts, length(texts)), findfirst(is_algebraic, list)
    return at_home(I, k === nothing ? nothing : algebraic_ideal(list[k:k], R).home)
end

at_home(handle::Handle, home)::Handle = (handle.home = home; handle)

"A point as text. An element of another package's field is written as a constant of the subject's ring."
point_text(point::Union{AbstractString,Ideal}, subject)::String = point isa Ideal ? text(:ideal_to_text, point) : point
function point_text(point, subject)::String
    length(point) == 2 || refuse(:invalid_argument, "a point has two coordinates, not $(length(point))")
    any(c -> c isa AbstractFloat, point) && throw(ArgumentError("the coordinates of $point must be exact, such as 5//6"))
    is_native(c)::Bool = is_a(c, :RingElem) && subject isa Handle && subject.home !== nothing
    return join((is_native(c) ? printed(subject.home.parent(c), ring(subject)) : string(c) for c in point), ", ")
end

at(I::Ideal, point)::Ideal = point === nothing ? I : at_home(make(Ideal, :ideal_at, I, read_in(ring(I), point_text(point, I))), I.home)
Ideal(I::Ideal; ring::Union{Ring,Nothing}=nothing, point=nothing)::Ideal = at(I, point)
Ideal(given; point=nothing, options...)::Ideal = (input = listed(given); at(read_in(common_ring([input]; options...), input), point))

"The ideal in a file of UTF-8 or UTF-16 text. The keywords are those of [`Ideal`](@ref)."
read_ideal(path::AbstractString; options...)::Ideal = (bytes = read(path); Ideal(text(:text_decode, bytes, length(bytes)); options...))

"The ring of an ideal, of a curve, or of a cluster that knows where its points lie."
ring(object::Handle{K}) where {K} = make(Ring, Symbol(K, :_ring), object)

"The generators of an ideal, which can also be indexed and iterated. They lie in the ring that was given."
generators(I::Ideal)::Vector = brought_home(polynomials(I), I.home)

function polynomials(I::Ideal)::Vector{Polynomial}
    R = ring(I)
    isempty(parameters(R)) || return Polynomial[Polynomial(R, nothing, shown) for shown in generator_texts(I)]
    monomials = Matrix{Int64}(undef, 4, count_of(:ideal_term_count, I))
    coefficients = fractions(:ideal_terms, I, monomials, length(monomials))
    list = Polynomial[Polynomial(R, Dict(), shown) for shown in generator_texts(I)]
    for (t, c) in enumerate(coefficients)
        list[monomials[1, t]+1].terms[Tuple(monomials[2:4, t])] = c
    end
    return list
end

generator_texts(I::Ideal)::Vector{String} = split(text(:ideal_to_text, I), ", "; keepempty=false)
Base.length(I::Ideal)::Int = count_of(:ideal_size, I)
Base.getindex(I::Ideal, k::Integer) = generators(I)[k]
Base.collect(I::Ideal)::Vector = generators(I)
Base.iterate(I::Ideal, (list, k)::Tuple=(generators(I), 1)) = k > length(list) ? nothing : (list[k], (list, k + 1))
Base.eltype(I::Ideal)::Type = I.home === nothing ? Polynomial : eltype(generators(I))
Base.eltype(::Type{Ideal})::Type = Polynomial
Base.IteratorEltype(::Type{Ideal}) = Base.EltypeUnknown()
Base.show(io::IO, I::Ideal)::Nothing = print(io, "Ideal(", text(:ideal_to_text, I), ")")

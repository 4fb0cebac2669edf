# Arguments for `bp_call`, and its result as a Julia value.

"The values of `bp_kind`, from 0."
const KINDS = (:none, :boolean, :integer, :rational, :infinity, :index, :text, :polynomial, :ideal, :cluster, :curve,
    :topology, :integers, :indices, :matrix, :list, :pair, :record, :numbers)

kind_of(given)::Symbol = given === nothing ? :none : given isa String ? :text : typeof(given).parameters[1]
address(given)::Ptr{Cvoid} = given === nothing ? C_NULL : given isa String ? Base.unsafe_convert(Cstring, given) : given.pointer

function encoded(tag::Symbol, given)::Union{Handle,String,Vector,Nothing}
    given === nothing && return nothing
    tag == :geometric && return listed(given)
    tag == :text && return replace(String(given), '_' => '-')
    tag == :index && return numbers([given - 1])
    return given isa AbstractString ? String(given) : numbers(tag == :number ? [given] : given)
end

"""
Calls an operation on pairs of a tag and an argument. `result` is its type, or gives that from the
type of the polynomials. `method` says how to find the base points of the first argument.
"""
function operate(name::Symbol, @nospecialize(result), @nospecialize(tagged::Pair...); method=nothing, options...)
    given = Any[encoded(tag, argument) for (tag, argument) in tagged]
    inputs = Any[given[k] for k in eachindex(given) if tagged[k][1] == :geometric && given[k] !== nothing]
    if length(inputs) == 1 && inputs[1] isa Handle && any(key -> key != :ring && options[key] !== nothing, keys(options))
        throw(ArgumentError("the keywords of `Ideal` cannot change an object that is made"))
    end
    R = isempty(options) && !any(input -> input isa Vector, inputs) ? C_NULL : common_ring(inputs; options...)
    map!(input -> input isa Vector ? read_in(R, input) : input, given, given)
    method === nothing || (given[1] = base_points(given[1]; method=method, ring=R === C_NULL ? nothing : R))
    kinds = Int32[findfirst(==(kind_of(input)), KINDS) - 1 for input in given]
    value = try
        GC.@preserve given make(Handle{:value}, :call, String(name), R, kinds, Ptr{Cvoid}[address(input) for input in given], length(given))
    catch error
        for (tag, k) in (error isa BasePointsError && error.kind == :invalid_argument ? tagged : ())
            tag == :index && k !== nothing && (k < 1 || given[1] isa Union{Cluster,Branches} && k > length(given[1])) && throw(BoundsError(given[1], k))
        end
        rethrow()
    end
    home = foldr((input, later) -> input isa Handle && input.home !== nothing ? input.home : later, given; init=nothing)
    T = result isa Type ? result : result(polynomial_type(home))
    context = new_context()
    answer = GC.@preserve value converted(T, value.pointer, context, home)
    foreach(release, (value, context))
    return answer
end

"The tree at `value` as a `T`. The short calls share `context`."
function converted(::Type{T}, value::Ptr{Cvoid}, context::Handle{:context}, home) where {T}
    kind, size = KINDS[ccall(symbol(:value_kind), Int32, (Ptr{Cvoid},), value)+1], count_of(:value_size, value)
    item(S::Type, k::Int) = converted(S, ccall(symbol(:value_item), Ptr{Cvoid}, (Ptr{Cvoid}, Csize_t), value, k - 1), context, home)
    integers(count::Int) = (out = Vector{Int64}(undef, count); call_in(context, :value_to_int64, value, out, count); out)
    kind == :none && return nothing
    kind == :boolean && return integers(1)[1] != 0
    kind == :index && return integers(1)[1] + 1
    kind == :integer && return Int <: T ? integers(1)[1] : numerator(fractions(:value_to_numbers, value)[1])
    kind in (:rational, :infinity) && return fractions(:value_to_numbers, value)[1]
    kind in (:integers, :indices) && return integers(size) .+ (kind == :indices)
    kind == :text && return text(:value_to_text, value)
    kind in (:ideal, :cluster, :curve, :topology) && return at_home(make(Handle{kind}, Symbol(:value_to_, kind), value), home)
    kind == :polynomial && return at_home(make(Ideal, :value_to_ideal, value), Polynomial <: T ? nothing : home)[1]
    if kind == :matrix
        columns = count_of(:value_columns, value)
        return permutedims(reshape(integers(size), columns, size ÷ max(columns, 1)))
    elseif kind == :list
        # A record keeps the types of its values, since Julia prints one with wider types badly.
        E = eltype(typeintersect(T, Vector))
        return E <: NamedTuple && size > 0 ? [item(E, k) for k in 1:size] : E[item(E, k) for k in 1:size]
    end
    S = typeintersect(T, Union{Tuple,Pair,NamedTuple})
    items = ntuple(k -> item(fieldtype(S, k), k), fieldcount(S))
    return S <: NamedTuple ? NamedTuple{fieldnames(S)}(items) : S <: Pair ? S(items...) : items
end

"Rows as a matrix of `BigInt`, or of rationals if an entry or a whole row is infinite."
function table(rows::Vector, width::Function)::Matrix
    k = findfirst(row -> row isa Vector, rows)
    entries = Fraction[row isa Vector ? row[j] : row for row in rows, j in 1:(k === nothing ? width() : length(rows[k]))]
    return any(isinf, entries) ? entries : map(numerator, entries)
end

# The results whose form is not the one that the table gives.
adapted(::Val{:values_of}, K, options, rows::Vector)::Matrix = table(rows, () -> length(K isa Cluster ? K : base_points(K; options...)))
adapted(::Val{:branch_multiplicities}, T, options, rows::Vector)::Matrix = table(rows, () -> count_of(:topology_generator_count, topology(T; options...)))
adapted(::Val{:topological_zeta_function}, _, _, zeta::NamedTuple)::NamedTuple = merge(zeta, (poles=Pair{Fraction,Int}[p.pole => p.order for p in zeta.poles],))
adapted(::Val{:stages}, _, _, all::Vector)::Vector{NamedTuple} = [merge(s, (generator_values=table(s.generator_values, () -> length(s.cluster)), previous=map(identity, s.previous))) for s in all]

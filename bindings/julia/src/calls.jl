# Arguments for `bp_call`, and its result as a Julia value.

"The values of `bp_kind`, from 0."
const KINDS = (:none, :boolean, :integer, :rational, :infinity, :index, :text, :polynomial, :ideal, :cluster, :curve,
    :topology, :integers, :indices, :matrix, :list, :pair, :record, :numbers, :forms, :clusters)

"Clusters as `bp_call` takes them: their `pointers` end in NULL."
struct Clusters
    all::Vector{Cluster}
    pointers::Vector{Ptr{Cvoid}}
end

Clusters(all::Vector{Cluster})::Clusters = Clusters(all, push!(Ptr{Cvoid}[K.pointer for K in all], C_NULL))
addressed(::Nothing)::Pair = :none => C_NULL
addressed(text::String)::Pair = :text => convert(Ptr{UInt8}, Base.unsafe_convert(Cstring, text))
addressed(handle::Handle{K}) where {K} = K => handle.pointer
addressed(clusters::Clusters)::Pair = :clusters => pointer(clusters.pointers)
is_housed(input)::Bool = input isa Handle && input.home !== nothing

function encoded(tag::Symbol, given, options)
    (given === nothing || tag == :point) && return given
    tag == :geometric && return listed(given)
    tag == :forms && return as_forms(listed(given); options...)
    tag == :text && return replace(String(given), '_' => '-')
    tag == :index && return numbers([given - 1])
    (given isa AbstractString || given isa Rational && isinf(given)) && return string(given)
    tag == :clusters && return Clusters(Cluster[K isa Cluster ? K : base_points(K) for K in (given isa Union{Handle,NamedTuple} ? [given] : given)])
    return numbers(tag == :number ? [given] : given)
end

"""
Calls an operation on pairs of a tag and an argument. `result` is its type, or gives that from the
type of the polynomials. `method` says how to find the base points of the first argument.
"""
function operate(name::Symbol, @nospecialize(result), @nospecialize(tagged::Pair...); method=nothing, options...)
    given = Any[encoded(tag, argument, options) for (tag, argument) in tagged]
    inputs = Any[given[k] for k in eachindex(given) if tagged[k][1] == :geometric && given[k] !== nothing]
    if length(inputs) == 1 && inputs[1] isa Handle && any(key -> key != :ring && options[key] !== nothing, keys(options))
        throw(ArgumentError("the keywords of `Ideal` cannot change an object that is made"))
    end
    # The keywords serve forms, or else the ring; text alone is left for the library to read.
    needs_ring = any(input -> input isa Vector, inputs) || !isempty(options) && !any(pair -> pair[1] == :forms, tagged)
    R = needs_ring ? common_ring(inputs; options...) : C_NULL
    point = nothing
    for (k, (tag, _)) in enumerate(tagged)
        tag == :geometric && given[k] isa Vector && (given[k] = read_in(R, given[k]))
        tag == :point && given[k] !== nothing && (given[k] = point = point_text(given[k], get(filter(is_housed, given), 1, nothing)))
    end
    method === nothing || (given[1] = base_points(given[1]; method=method, point=point, ring=R === C_NULL ? nothing : R))
    pairs = Pair[addressed(input) for input in given]
    kinds, pointers = Int32[findfirst(==(kind), KINDS) - 1 for (kind, _) in pairs], Ptr{Cvoid}[pointer for (_, pointer) in pairs]
    value = try
        GC.@preserve given make(Handle{:value}, :call, String(name), R, kinds, pointers, length(given))
    catch error
        for (tag, k) in (error isa BasePointsError && error.kind == :invalid_argument ? tagged : ())
            tag == :index && k !== nothing && (k < 1 || given[1] isa Union{Cluster,Branches} && k > length(given[1])) && throw(BoundsError(given[1], k))
        end
        rethrow()
    end
    housed = filter(is_housed, Any[object for input in given for object in (input isa Clusters ? input.all : [input])])
    home = isempty(housed) ? nothing : housed[1].home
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
    is_forms = kind == :forms || kind == :ideal && !(Ideal <: T)
    is_forms && return brought_home(polynomials(make(Handle{kind}, Symbol(:value_to_, kind), value)), home)
    kind in (:ideal, :cluster, :curve, :topology) && return at_home(make(Handle{kind}, Symbol(:value_to_, kind), value), home)
    kind == :polynomial && return at_home(make(Ideal, :value_to_ideal, value), Polynomial <: T ? nothing : home)[1]
    if kind == :matrix
        columns = count_of(:value_columns, value)
        return permutedims(reshape(integers(size), columns, size ÷ max(columns, 1)))
    elseif kind == :list
        E = eltype(typeintersect(T, Vector))
        list = [item(E, k) for k in 1:size]
        # A record keeps the types of its values, since Julia prints one with wider types badly.
        return size == 0 || !(E <: NamedTuple) && all(x -> x isa E, list) ? Vector{E}(list) : list
    end
    S = typeintersect(T, Union{Tuple,Pair,NamedTuple})
    items = ntuple(k -> item(fieldtype(S, k), k), fieldcount(S))
    return S <: NamedTuple ? NamedTuple{fieldnames(S)}(items) : S <: Pair ? Pair(items...) : items
end

"Rows as a matrix of `BigInt`, or of rationals if an entry or a whole row is infinite."
function table(rows::Vector, width::Function)::Matrix
    k = findfirst(row -> row isa Vector, rows)
    entries = Fraction[row isa Vector ? row[j] : row for row in rows, j in 1:(k === nothing ? width() : length(rows[k]))]
    return any(isinf, entries) ? entries : map(numerator, entries)
end

# The results whose form is not the one that the table gives.
adapted(::Val{:values_of}, K, options, rows::Vector)::Matrix = table(rows, () -> length(base_points(K; options...)))
adapted(::Val{:branch_multiplicities}, T, options, rows::Vector)::Matrix = table(rows, () -> count_of(:topology_generator_count, topology(T; options...)))
adapted(::Val{:topological_zeta_function}, _, _, zeta::NamedTuple)::NamedTuple = merge(zeta, (poles=Pair{Fraction,Int}[p.pole => p.order for p in zeta.poles],))
adapted(::Val{:stages}, _, _, all::Vector)::Vector{NamedTuple} = [merge(s, (generator_values=table(s.generator_values, () -> length(s.cluster)), previous=map(identity, s.previous))) for s in all]

# Tables, JSON, serialisation and pictures.

Base.show(io::IO, K::Cluster)::Nothing = print(io, "Cluster with ", length(K), length(K) == 1 ? " point" : " points")
Base.show(io::IO, ::MIME"text/plain", K::Cluster)::Nothing = print(io, chomp(text(:cluster_table, K, 1)))

function Base.show(io::IO, T::Branches)::Nothing
    data = topology(T)
    exponents = join((characteristic_exponents(data, k) for k in 1:length(data)), ", ")
    print(io, T isa Curve ? "Curve" : "Topology", " with ", isempty(exponents) ? "no branch" : "the branches $exponents")
end

"A cluster or a topology as JSON, whose indices start at 0. Every later release reads it."
to_json(K::Cluster)::String = text(:cluster_to_json, K)
to_json(T::Branches)::String = text(:topology_to_json, topology(T))

"`from_json(Cluster, text)` and `from_json(Topology, text)` read what [`to_json`](@ref) writes."
from_json(::Type{Cluster}, json::AbstractString)::Cluster = make(Cluster, :cluster_from_json, String(json))
from_json(::Type{Topology}, json::AbstractString)::Topology = make(Topology, :topology_from_json, String(json))

# A pointer does not outlive its process, so an object is written as what makes it again. Its home
# is left out: the rings of Nemo hold pointers too.
saved(object::Union{Cluster,Topology})::String = to_json(object)
saved(R::Ring)::Tuple = (variables(R), field_of(R), point_of(R))
saved(I::Ideal)::Tuple = (ring(I), generator_texts(I))
saved(::Handle) = throw(ArgumentError("a curve cannot be serialised; its ideal and its `topology` can"))
restored(H::Type, json::String)::Handle = from_json(H, json)
restored(::Type{Ideal}, parts::Tuple)::Ideal = read_in(parts...)
restored(::Type{Ring}, (names, field, point)::Tuple)::Ring = ring(Ideal([]; variables=names, field=field, point=point))

function Serialization.serialize(s::AbstractSerializer, object::Handle)
    Serialization.serialize_type(s, typeof(object))
    return Serialization.serialize(s, saved(object))
end

Serialization.deserialize(s::AbstractSerializer, ::Type{Handle{K}}) where {K} = restored(Handle{K}, Serialization.deserialize(s))
Base.:(==)(a::Handle{K}, b::Handle{K}) where {K} = a === b || K != :curve && saved(a) == saved(b)
Base.hash(object::Union{Ring,Ideal,Topology}, seed::UInt)::UInt = hash(saved(object), seed)

"A drawing in some format. A notebook shows an SVG; `String(picture)` is its source."
struct Picture
    source::String
end

Base.String(drawing::Picture)::String = drawing.source
Base.show(io::IO, drawing::Picture)::Nothing = print(io, drawing.source)
Base.showable(::MIME"image/svg+xml", drawing::Picture)::Bool = occursin(r"^(<\?xml[^>]*>\s*)?<svg", drawing.source)
Base.show(io::IO, ::MIME"image/svg+xml", drawing::Picture)::Nothing = print(io, drawing.source)

# A larger cluster is shown as its table.
Base.showable(::MIME"image/svg+xml", K::Cluster)::Bool = length(K) <= 1000
Base.show(io::IO, ::MIME"image/svg+xml", K::Cluster)::Nothing = print(io, picture(K).source)

"""
    picture(K; diagram = :dual_graph, format = :svg, label = :value, labels, title)

Draws a cluster. The other diagram is `:enriques`; the other formats are `:tikz`, `:tex`, `:dot` and
`:text`; the other labels are `:multiplicity`, `:self_intersection`, `:index` and `:none`. `labels`
gives your own, one for each point. `condense` is `:auto`, `:all`, `:chains`, `:conjugates` or `:none`.
"""
function picture(K::Cluster; labels::AbstractVector=[], options...)::Picture
    spelled(value)::String = value isa Symbol ? replace(String(value), '_' => '-') : string(value)
    settings = String["first-index=1"; ["$(spelled(name))=$(spelled(value))" for (name, value) in options]; ["text=$label" for label in labels]]
    return Picture(text(:cluster_picture, K, settings, length(settings)))
end

"Draws a cluster into a file, whose extension gives the format. The keywords are those of [`picture`](@ref)."
function save_picture(path::AbstractString, K::Cluster; options...)::Nothing
    write(path, picture(K; format_of=path, options...).source)
    return nothing
end

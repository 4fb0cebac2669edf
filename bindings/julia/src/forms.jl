# Polynomials for the operations on the whole plane, which may be homogeneous in three variables.

const Forms = Handle{:forms}

"The degrees of polynomials of one ring, if each is homogeneous in the `chosen` variables."
function degrees_in(list::Vector, chosen::Vector{Symbol})::Union{Vector{Int64},Nothing}
    places = findall(in(chosen), variable_names(parent(list[1])))
    found = [unique(Int64[sum(get(e, v, 0) for v in places) for (e, _) in terms_of(f)]) for f in list]
    greatest = maximum([0; found...])
    return all(degrees -> length(degrees) <= 1, found) ? Int64[get(degrees, 1, greatest) for degrees in found] : nothing
end

"Polynomials of one ring as forms, or `nothing` unless they are homogeneous in three variables."
function algebraic_forms(list::Vector, field, variables)::Union{Forms,Nothing}
    names = variables === nothing ? setdiff(variable_names(parent(list[1])), constants(field)) : Symbol[Symbol(v) for v in variables]
    length(names) > 3 && (names = names ∩ union((used_names(f, in(names)) for f in list)...))
    degrees = length(names) == 3 ? degrees_in(list, names) : nothing
    degrees === nothing && return nothing
    I = algebraic_ideal(list, algebraic_ring(list, field, names[1:2]), names[3])
    return at_home(make(Forms, :forms_new, I, String(names[3]), degrees, length(degrees)), I.home)
end

as_forms(input::Handle; options...)::Handle = isempty(options) ? input : Ideal(input; options...)

function as_forms(input::Union{String,Vector}; field=nothing, variables=nothing, ring=nothing)::Handle
    list = input isa String ? [input] : input
    k = findfirst(f -> f isa Polynomial && f.form !== nothing, list)
    if k !== nothing
        field, variables = something(field, field_of(list[k].ring)), something(variables, names_of(list[k])[1:3])
    elseif ring !== nothing || isempty(list) || any(f -> is_algebraic(f) || f isa Union{AbstractDict,Polynomial}, list)
        forms = ring === nothing && is_of_one_ring(list) ? algebraic_forms(list, field, variables) : nothing
        return forms === nothing ? Ideal(input; field=field, variables=variables, ring=ring) : forms
    end
    names = variables === nothing ? C_NULL : join(variables, ", ")
    forms = make(Forms, :forms_parse, String[string(f) for f in list], length(list), names, optional(field))
    R = BasePoints.ring(make(Ideal, :forms_affine, forms))
    foreach(f -> printed(f, R), list)  # It refuses those of another field.
    return forms
end

function polynomials(forms::Forms)::Vector{Polynomial}
    affine, third = polynomials(make(Ideal, :forms_affine, forms)), Symbol(text(:forms_third_variable, forms))
    degrees = Vector{Int64}(undef, length(affine))
    call(:forms_degrees, forms, degrees, length(degrees))
    shown = split(text(:forms_to_text, forms), ", "; keepempty=false)
    return [Polynomial(f.ring, f.terms, shown[k], third => degrees[k]) for (k, f) in enumerate(affine)]
end

# The coefficient rings of AbstractAlgebra, Nemo and Oscar.

"The function that gives an element of ℤ, ℚ or ℤ/p as an integer or a fraction."
function lifting(K)::Function
    A, package, unit = algebra(K), parentmodule(typeof(K)), one(K)
    if iszero(A.characteristic(K))
        is_rational = !is_a(K, :NumField) && applicable(numerator, unit) && applicable(BigInt, numerator(unit))
        is_rational && return identity
    elseif !is_a(K, :FinField) || A.order(K) == A.characteristic(K)
        isdefined(package, :ZZ) && applicable(A.lift, package.ZZ, unit) && return c -> BigInt(A.lift(package.ZZ, c))
        applicable(A.data, unit) && applicable(BigInt, A.data(unit)) && return A.data
    end
    unserved() = refuse(:invalid_ring, "coefficients must lie in ℤ, ℚ, ℤ/p, a simple extension of one of them, or rational functions over it, and not in $K")
    # Any other ring of characteristic 0 serves for the rationals in it. A long decimal is a rounded one.
    return iszero(A.characteristic(K)) ? c -> occursin(r"^-?[0-9]+(//[0-9]+|\.[0-9]{1,9})?$", string(c)) ? fractions(:numbers_parse, string(c))[1] : unserved() : unserved()
end

"""
The coefficient ring `K`: its characteristic `p`, the `modulus`, `name` and `value` of its generator
if it has one, the function that gives an element's `parts` at the powers of that, and its
`parameters` with their values.
"""
function field_data(K)::NamedTuple
    A = algebra(K)
    if is_function_field(K)
        S = parent(numerator(one(K)))
        inner, lifted = field_data(tower(S)[1]), c -> K(S(c), one(S))
        parameters = [name => lifted(value) for (name, value) in [inner.parameters; variable_names(S) .=> all_gens(S)]]
        return merge(inner, (value=inner.value === nothing ? nothing : lifted(inner.value), parameters=parameters))
    end
    is_residue = is_a(K, :ResRing, :ResField, :ResidueRing, :ResidueField) && is_a(A.base_ring(K), :PolyRing)
    is_simple = is_residue || is_a(K, :SimpleNumField) || is_a(K, :FinField) && A.degree(K) > 1
    m = is_residue ? A.modulus(K) : is_simple ? A.defining_polynomial(K) : nothing
    if !is_simple || is_a(A.base_ring(m), :NumField, :ResRing, :ResField, :ResidueRing, :ResidueField) && iszero(A.characteristic(A.base_ring(m)))
        lift = lifting(K)
        return (p=BigInt(A.characteristic(K)), modulus=Fraction[], name=:a, value=nothing, parts=tuple ∘ lift, parameters=[])
    end
    lift, powers = lifting(A.base_ring(m)), 0:A.degree(m)-1
    scalar(c) = c isa Integer ? c : lift(c)
    parts(c)::Vector = [scalar(A.coeff(is_residue ? A.data(c) : c, k)) for k in powers]
    modulus = Fraction[BigInt(numerator(q)) // BigInt(denominator(q)) for q in map(lift, A.coefficients(m))]
    value = is_residue ? K(A.gen(parent(m))) : A.gen(K)
    return (p=BigInt(A.characteristic(A.base_ring(m))), modulus=modulus, name=Symbol(value), value=value, parts=parts, parameters=[])
end

polynomial_text(parts, name::Symbol)::String = join(("($(numerator(q))/$(denominator(q)))" * (k > 1 ? "*$name^$(k - 1)" : "") for (k, q) in enumerate(parts)), " + ")

"A field as the library reads it."
function field_text(K::NamedTuple, name::Symbol=K.name)::String
    prime = K.p == 0 ? "QQ" : "ZZ/$(K.p)"
    algebraic = isempty(K.modulus) ? prime : "$prime[$name]/($(polynomial_text(K.modulus, name)))"
    return isempty(K.parameters) ? algebraic : "$algebraic($(join(first.(K.parameters), ", ")))"
end

"A polynomial or a coefficient as text, with the variable `third` set to 1. Rational functions cross in this way."
function written(c, parts::Function, generator::Symbol, third)::String
    part(b)::String = "($(written(b, parts, generator, third)))"
    is_a(c, :RingElem) && is_function_field(parent(c)) && return part(numerator(c)) * "/" * part(denominator(c))
    is_algebraic(c) || return polynomial_text(parts(c), generator)
    names = variable_names(parent(c))
    return join(["0"; [part(b) * join("*$name^$k" for (name, k) in zip(names, e) if k > 0 && name != third) for (e, b) in terms_of(c)]], " + ")
end

"The names that stand for elements of a field."
constants(field)::Vector{Symbol} = field === nothing ? [] : (R = ring_over(field); [names_of(R)[3:end]; parameters(R)])

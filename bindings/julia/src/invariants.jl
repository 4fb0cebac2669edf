# What a cluster determines. Each function takes a cluster, a topology or an ideal.

"The simple factors of the complete ideal, each as its last `point` and its `exponent`."
function zariski_factors(K; options...)::Vector
    entries = pairs_of(machine_integers(:cluster_zariski_factors, base_points(K; options...)))
    return [(point=p + 1, exponent=k) for (p, k) in entries]
end

"The cluster of the simple complete ideal whose last point is `p`."
simple_factor(K::Cluster, p::Integer)::Cluster = make(Cluster, :cluster_simple_factor, K, position_of(p, K))

"The points whose exceptional curves give Rees valuations."
rees_valuations(K; options...)::Vector{Int} = machine_integers(:cluster_rees_valuations, base_points(K; options...)) .+ 1

"The Hilbert-Samuel multiplicity; `1//0` with a fixed part."
hilbert_samuel_multiplicity(K; options...)::Extended = quantity(:cluster_hilbert_samuel_multiplicity, base_points(K; options...))

"The colength of the integral closure; `1//0` with a fixed part."
colength(K; options...)::Extended = quantity(:cluster_colength, base_points(K; options...))

"The Łojasiewicz exponent; `1//0` with a fixed part."
lojasiewicz_exponent(K; options...)::Fraction = quantity(:cluster_lojasiewicz_exponent, base_points(K; options...))

"The log canonical threshold; `1//0` for the unit ideal."
log_canonical_threshold(K; options...)::Fraction = quantity(:cluster_log_canonical_threshold, base_points(K; options...))

"Each jumping `number` less than `below`, with its `multiplicity` and the `colength` of its multiplier ideal."
function jumping_numbers(K, below::Real=1; options...)::Vector
    lists = make((Numbers, Numbers, Numbers), :cluster_jumping_numbers, base_points(K; options...), exact(below))
    return [(number=q, multiplicity=extended(m), colength=extended(c)) for (q, m, c) in zip(map(fractions, lists)...)]
end

"The multiplier ideal with a rational exponent, as a cluster."
multiplier_cluster(K, exponent::Real; options...)::Cluster = make(Cluster, :cluster_multiplier_cluster, base_points(K; options...), exact(exponent))

"Generators of the multiplier ideal with a rational exponent."
multiplier_ideal(K, exponent::Real; options...)::Ideal = make(Ideal, :cluster_multiplier_ideal, base_points(K; options...), exact(exponent))

"""
The local topological zeta function: the coefficients of its `numerator` and `denominator` from the
constant one up, and its `poles`, each paired with its order.
"""
function topological_zeta_function(K; options...)::NamedTuple
    top, bottom, poles = map(fractions, make((Numbers, Numbers, Numbers), :cluster_topological_zeta_function, base_points(K; options...)))
    return (numerator=BigInt.(top), denominator=BigInt.(bottom), poles=[pole => Int(order) for (pole, order) in pairs_of(poles)])
end

/* Each area's answers, on Example 4.9 of the paper and on cases that can be done by hand. */
#include "support.h"

#define NUMBERS_FROM(call, expected)    \
    do {                                \
        bp_numbers *numbers;            \
        OK(call);                       \
        NUMBERS_ARE(numbers, expected); \
    } while (0)

#define TRUTH_FROM(call, expected)  \
    do {                            \
        int32_t truth = -1;         \
        OK(call);                   \
        CHECK(truth == (expected)); \
    } while (0)

static void has_values(bp_context *ctx, bp_cluster *cluster, const char *values) {
    READS(bp_cluster_values, cluster, values);
    bp_cluster_free(cluster);
}

static void paper_example(bp_context *ctx) {
    const size_t sizes[] = {15, 17, 21, 12};
    bp_ideal *ideal = ideal_of(ctx, NULL, PAPER_EXAMPLE);
    bp_cluster *cluster, *other;
    bp_stages *stages;
    bp_numbers *jumps, *multiplicities, *colengths;
    bp_text *name;
    OK(bp_ideal_base_points(ctx, ideal, &cluster));
    READS(bp_cluster_values, cluster, PAPER_VALUES);
    READS(bp_cluster_proximities, cluster,
          "-1 -1 0 -1 1 0 2 0 2 1 4 -1 5 -1 6 -1 3 0 8 0 9 0 10 0");
    OK(bp_ideal_base_points_by(ctx, ideal, "puiseux", &other));
    has_values(ctx, other, PAPER_VALUES);
    FAILS(bp_ideal_base_points_by(ctx, ideal, "guess", &other), BP_ERROR_INVALID_ARGUMENT, "guess");

    NUMBERS_FROM(bp_cluster_log_canonical_threshold(ctx, cluster, &numbers), "3/16");
    OK(bp_cluster_jumping_numbers(ctx, cluster, "9/25", &jumps, &multiplicities, &colengths));
    NUMBERS_ARE(jumps, "3/16 11/40 23/80 14/39");
    NUMBERS_ARE(multiplicities, "1 1 1 1");
    NUMBERS_ARE(colengths, "1 2 3 4");

    OK(bp_ideal_stages(ctx, ideal, &stages));
    CHECK(bp_stages_size(stages) == 4);
    for (size_t k = 0; k < 4; k++) {
        int64_t previous[21];
        bp_numbers *dropped;
        size_t kept = 0;
        OK(bp_stages_cluster(ctx, stages, k, &other));
        CHECK(bp_cluster_size(other) == sizes[k]);
        TRUTH_FROM(bp_cluster_is_isomorphic_to(ctx, cluster, other, &truth), k == 3);
        OK(bp_stages_previous(ctx, stages, k, previous, sizes[k]));
        for (size_t p = 0; p < sizes[k]; p++) kept += previous[p] >= 0;
        OK(bp_stages_dropped(ctx, stages, k, &dropped));
        CHECK(kept + bp_numbers_size(dropped) == (k ? sizes[k - 1] : 0));
        bp_numbers_free(dropped);
        bp_cluster_free(other);
    }
    OK(bp_stages_name(ctx, stages, 3, &name));
    TEXT_IS(name, "base points");
    FAILS(bp_stages_name(ctx, stages, 4, &name), BP_ERROR_INVALID_ARGUMENT, "stage 4");
    bp_stages_free(stages);
    bp_cluster_free(cluster);
    bp_ideal_free(ideal);
}

static void divisor(bp_context *ctx) {
    bp_cluster *cluster = cluster_of(ctx, "y^2, x^3");
    READS(bp_cluster_multiplicities, cluster, "2 1 1");
    READS(bp_cluster_excesses, cluster, "0 0 1");
    READS(bp_cluster_self_intersections, cluster, "-3 -2 -1");
    READS(bp_cluster_canonical_divisor, cluster, "1 2 4");
    READS(bp_cluster_dual_graph, cluster, "0 2 1 2");
    READS(bp_cluster_proximity_matrix, cluster, "1 0 0 -1 1 0 -1 -1 1");
    READS(bp_cluster_intersection_matrix, cluster, "-3 0 1 0 -2 1 1 1 -1");
    TRUTH_FROM(bp_cluster_is_strictly_consistent(ctx, cluster, &truth), 1);
    bp_cluster_free(cluster);

    cluster = cluster_of(ctx, "1 + x");
    OK(bp_cluster_values(ctx, cluster, NULL, 0));
    OK(bp_cluster_dual_graph(ctx, cluster, NULL, 0));
    NUMBERS_FROM(bp_cluster_log_canonical_threshold(ctx, cluster, &numbers), "1/0");
    bp_cluster_free(cluster);

    bp_ideal *zero = ideal_of(ctx, NULL, "0");
    FAILS(bp_ideal_base_points(ctx, zero, &cluster), BP_ERROR_ZERO_IDEAL, "zero ideal");
    bp_ideal_free(zero);
}

static void weights(bp_context *ctx) {
    const int64_t cusp[] = {-1, -1, 0, -1, 1, 0}, values[] = {2, 3, 6}, last[] = {0, 0, 1};
    const int64_t cycle[] = {1, -1, 0, -1}, negative[] = {-1, -1, -2, -1};
    const int64_t huge[] = {INT64_MAX, INT64_MAX, 0};
    bp_cluster *cluster, *other, *unloaded;
    bp_ring *ring;
    OK(bp_cluster_from_values(ctx, cusp, values, 3, &cluster));
    READS(bp_cluster_multiplicities, cluster, "2 1 1");
    TRUTH_FROM(bp_cluster_has_coordinates(ctx, cluster, &truth), 0);
    FAILS(bp_cluster_ring(ctx, cluster, &ring), BP_ERROR_NO_COORDINATES, "");
    OK(bp_cluster_add(ctx, cluster, cluster, &other));
    has_values(ctx, other, "4 6 12");
    OK(bp_cluster_with_values(ctx, cluster, last, 3, &other));
    has_values(ctx, other, "0 0 1");
    OK(bp_cluster_with_multiplicities(ctx, cluster, last, 3, &other));
    TRUTH_FROM(bp_cluster_is_consistent(ctx, other, &truth), 0);
    OK(bp_cluster_unloaded(ctx, other, &unloaded));
    bp_cluster_free(other);
    OK(bp_cluster_without_empty_points(ctx, unloaded, &other));
    has_values(ctx, unloaded, "1 1 2");
    has_values(ctx, other, "1");
    FAILS(bp_cluster_with_values(ctx, cluster, last, 2, &other), BP_ERROR_INVALID_CLUSTER, "");
    FAILS(bp_cluster_from_values(ctx, cycle, values, 2, &other), BP_ERROR_INVALID_CLUSTER, "");
    FAILS(bp_cluster_from_values(ctx, negative, values, 2, &other), BP_ERROR_INVALID_CLUSTER, "-2");
    FAILS(bp_cluster_from_multiplicities(ctx, cusp, huge, 3, &other), BP_ERROR_OVERFLOW, "point 1");
    bp_cluster_free(cluster);
}

static void equations(bp_context *ctx) {
    bp_cluster *cluster = cluster_of(ctx, "x^2 + y^2, x^5");
    bp_ideal *minimal, *slopes, *factors;
    bp_numbers *vertical, *exponents;
    READS(bp_cluster_orbits, cluster, "0 1 1 2 2 3 3");
    OK(bp_cluster_coordinates(ctx, cluster, 3, &minimal, &slopes, &vertical));
    IDEAL_IS(minimal, "1 + r^2");
    IDEAL_IS(slopes, "r, 0");
    NUMBERS_ARE(vertical, "0 0");
    FAILS(bp_cluster_coordinates(ctx, cluster, 7, &minimal, &slopes, &vertical),
          BP_ERROR_INVALID_ARGUMENT, "point 7");
    bp_cluster_free(cluster);

    cluster = cluster_of(ctx, "x^3, x^2*y");
    CHECK(bp_cluster_fixed_branch_count(cluster) == 1);
    READS(bp_cluster_fixed_branches, cluster, "0 2");
    OK(bp_cluster_fixed_polynomial(ctx, cluster, &factors));
    IDEAL_IS(factors, "x^2");
    OK(bp_cluster_fixed_factors(ctx, cluster, &factors, &exponents));
    IDEAL_IS(factors, "x");
    NUMBERS_ARE(exponents, "2");
    NUMBERS_FROM(bp_cluster_colength(ctx, cluster, &numbers), "1/0");
    bp_cluster_free(cluster);
}

static void branches(bp_context *ctx) {
    bp_ideal *ideal = ideal_of(ctx, NULL, "y^2 - x^3"), *line = ideal_of(ctx, NULL, "y"), *series;
    bp_curve *curve;
    bp_topology *topology;
    bp_cluster *cluster;
    uint64_t order = UINT64_MAX;
    NUMBERS_FROM(bp_ideal_newton_polygon(ctx, ideal, &numbers), "0 2 3 0");
    NUMBERS_FROM(bp_ideal_intersection_number(ctx, ideal, line, &numbers), "3");
    NUMBERS_FROM(bp_ideal_intersection_number(ctx, line, line, &numbers), "1/0");
    OK(bp_ideal_branches(ctx, ideal, &curve));
    OK(bp_curve_parametrisation(ctx, curve, 0, 10, &series));
    IDEAL_IS(series, "t^2, t^3, r");
    OK(bp_curve_topology(ctx, curve, &topology));
    NUMBERS_FROM(bp_topology_puiseux_pairs(ctx, topology, 0, &numbers), "3 2");
    OK(bp_topology_singular_points(ctx, topology, &cluster));
    has_values(ctx, cluster, "2 3 6");
    bp_topology_free(topology);
    bp_curve_free(curve);
    bp_ideal_free(ideal);
    bp_ideal_free(line);

    ideal = ideal_of(ctx, NULL, "y^2 + x^6");
    OK(bp_ideal_branches(ctx, ideal, &curve));
    CHECK(bp_curve_size(curve) == 2);
    NUMBERS_FROM(bp_curve_conjugates(ctx, curve, 1, &numbers), "0 1");
    OK(bp_curve_separating_order(ctx, curve, 1, &order));
    OK(bp_curve_parametrisation(ctx, curve, 1, order, &series));
    IDEAL_IS(series, "t, t^3*r, 1 + r^2");
    bp_curve_free(curve);
    bp_ideal_free(ideal);
}

static void topology(bp_context *ctx) {
    /* A curve with two Puiseux pairs, 0, and the square of a transversal line. */
    const int64_t lengths[] = {3, 1}, semigroups[] = {4, 6, 13, 1}, exponents[] = {4, 6, 8, 1};
    const int64_t matrix[] = {0, 4, 4, 0};
    bp_numbers *multiplicities = numbers_of(ctx, "1 1/0 0 0 1/0 2");
    int64_t back[4];
    bp_topology *topology;
    bp_cluster *cluster;
    bp_stages *stages;
    bp_text *json;
    FAILS(bp_topology_from_characteristic_exponents(ctx, 2, lengths, exponents, 3, multiplicities,
                                                    matrix, &topology),
          BP_ERROR_INVALID_TOPOLOGY, "branch 0");
    FAILS(bp_topology_from_semigroups(ctx, 2, lengths, semigroups, 2, multiplicities, matrix,
                                      &topology),
          BP_ERROR_INVALID_ARGUMENT, "6 in all");
    OK(bp_topology_from_semigroups(ctx, 2, lengths, semigroups, 3, multiplicities, matrix,
                                   &topology));
    bp_numbers_free(multiplicities);
    OK(bp_topology_to_json(ctx, topology, &json));
    bp_topology_free(topology);
    OK(bp_topology_from_json(ctx, bp_text_data(json), &topology));
    bp_text_free(json);

    CHECK(bp_topology_size(topology) == 2 && bp_topology_generator_count(topology) == 3);
    OK(bp_topology_intersection_matrix(ctx, topology, back, 4));
    CHECK(!memcmp(back, matrix, sizeof matrix));
    NUMBERS_FROM(bp_topology_multiplicities(ctx, topology, &numbers), "1 1/0 0 0 1/0 2");
    NUMBERS_FROM(bp_topology_characteristic_exponents(ctx, topology, 0, &numbers), "4 6 7");
    NUMBERS_FROM(bp_topology_semigroup(ctx, topology, 0, &numbers), "4 6 13");
    NUMBERS_FROM(bp_topology_multiplicity_sequence(ctx, topology, 0, &numbers), "4 2 2 1 1");
    NUMBERS_FROM(bp_topology_conductor(ctx, topology, 0, &numbers), "16");
    NUMBERS_FROM(bp_topology_delta(ctx, topology, &numbers), "12");
    NUMBERS_FROM(bp_topology_milnor_number(ctx, topology, &numbers), "23");
    OK(bp_topology_stages(ctx, topology, &stages));
    NUMBERS_FROM(bp_stages_generator_values(ctx, stages, 3, &numbers), "4 4 1/0 1/0 2 4");
    bp_stages_free(stages);
    OK(bp_topology_base_points(ctx, topology, &cluster));
    bp_topology_free(topology);
    OK(bp_cluster_generic_element(ctx, cluster, &topology));
    has_values(ctx, cluster, "2 4");
    CHECK(bp_topology_size(topology) == 2);
    NUMBERS_FROM(bp_topology_milnor_number(ctx, topology, &numbers), "3");
    bp_topology_free(topology);
}

static void invariants(bp_context *ctx) {
    bp_cluster *cluster = cluster_of(ctx, "y^4, x^6"), *other;
    bp_numbers *numerator, *denominator, *poles;
    NUMBERS_FROM(bp_cluster_zariski_factors(ctx, cluster, &numbers), "2 2");
    NUMBERS_FROM(bp_cluster_rees_valuations(ctx, cluster, &numbers), "2");
    NUMBERS_FROM(bp_cluster_hilbert_samuel_multiplicity(ctx, cluster, &numbers), "24");
    NUMBERS_FROM(bp_cluster_colength(ctx, cluster, &numbers), "16");
    NUMBERS_FROM(bp_cluster_lojasiewicz_exponent(ctx, cluster, &numbers), "6");
    OK(bp_cluster_simple_factor(ctx, cluster, 2, &other));
    has_values(ctx, other, "2 3 6");
    OK(bp_cluster_multiplier_cluster(ctx, cluster, "5/12", &other));
    has_values(ctx, other, "1 1 2");
    FAILS(bp_cluster_multiplier_cluster(ctx, cluster, "-1", &other), BP_ERROR_INVALID_ARGUMENT, "");
    FAILS(bp_cluster_multiplier_cluster(ctx, cluster, "half", &other), BP_ERROR_SYNTAX, "half");
    bp_cluster_free(cluster);

    cluster = cluster_of(ctx, "y^2 - x^3");
    OK(bp_cluster_topological_zeta_function(ctx, cluster, &numerator, &denominator, &poles));
    NUMBERS_ARE(numerator, "5 4");
    NUMBERS_ARE(denominator, "5 11 6");
    NUMBERS_ARE(poles, "-5/6 1 -1 1");
    bp_cluster_free(cluster);
}

/* Whether `ideal`, which this frees, is the integral closure of the ideal of `text`. */
static void is_closure_of(bp_context *ctx, bp_ideal *ideal, const char *text) {
    bp_ideal *reduction = ideal_of(ctx, NULL, text);
    TRUTH_FROM(bp_ideal_is_integrally_closed(ctx, ideal, &truth), 1);
    TRUTH_FROM(bp_ideal_is_reduction_of(ctx, reduction, ideal, &truth), 1);
    bp_ideal_free(reduction);
    bp_ideal_free(ideal);
}

static void closure(bp_context *ctx) {
    bp_ideal *ideal = ideal_of(ctx, NULL, "y^2, x^3"), *closure;
    bp_ideal *elements = ideal_of(ctx, NULL, "x^2*y, 0"), *maximal = ideal_of(ctx, NULL, "x, y");
    bp_cluster *cluster = cluster_of(ctx, "y^2, x^3");
    TRUTH_FROM(bp_ideal_is_integrally_closed(ctx, ideal, &truth), 0);
    TRUTH_FROM(bp_ideal_is_integral_over(ctx, elements, ideal, &truth), 1);
    TRUTH_FROM(bp_ideal_is_integral_over(ctx, maximal, ideal, &truth), 0);
    TRUTH_FROM(bp_ideal_is_reduction_of(ctx, ideal, maximal, &truth), 0);
    NUMBERS_FROM(bp_ideal_mixed_multiplicity(ctx, ideal, maximal, &numbers), "2");
    NUMBERS_FROM(bp_cluster_values_of(ctx, cluster, elements, &numbers), "3 4 7 1/0 1/0 1/0");
    OK(bp_ideal_integral_closure(ctx, ideal, &closure));
    is_closure_of(ctx, closure, "y^2, x^3");
    OK(bp_cluster_complete_ideal(ctx, cluster, &closure));
    is_closure_of(ctx, closure, "y^2, x^3");
    OK(bp_cluster_multiplier_ideal(ctx, cluster, "5/6", &closure));
    is_closure_of(ctx, closure, "x, y");
    bp_cluster_free(cluster);
    bp_ideal_free(maximal);
    bp_ideal_free(elements);
    bp_ideal_free(ideal);
}

static void holds(bp_text *text, const char *words) {
    if (!strstr(bp_text_data(text), words)) fail(HERE, words, bp_text_data(text));
    bp_text_free(text);
}

static void rendering(bp_context *ctx) {
    const char *labelled[] = {"format-of=a.gv", "text=one", "text=two", "text=a=b", "title=Cusp"};
    const char *named[] = {"diagram=enriques", "format=tikz", "label=none", "title=T",
                           "first-index=1", "first-index=yes"};
    bp_cluster *cluster = cluster_of(ctx, "y^20, x^30"), *other;
    bp_text *text;
    OK(bp_cluster_to_json(ctx, cluster, &text));
    OK(bp_cluster_from_json(ctx, bp_text_data(text), &other));
    bp_text_free(text);
    has_values(ctx, other, "20 30 60");
    FAILS(bp_cluster_from_json(ctx, "{", &other), BP_ERROR_SYNTAX, "");
    OK(bp_cluster_table(ctx, cluster, 1, &text));
    holds(text, "60");
    OK(bp_cluster_picture(ctx, cluster, NULL, 0, &text));
    holds(text, "<svg");
    OK(bp_cluster_picture(ctx, cluster, labelled, 5, &text));
    CHECK(strstr(bp_text_data(text), "graph") && strstr(bp_text_data(text), "Cusp"));
    holds(text, "a=b");
    OK(bp_cluster_picture(ctx, cluster, named, 5, &text));
    CHECK(strstr(bp_text_data(text), "tikzpicture"));
    holds(text, "{T}");
    FAILS(bp_cluster_picture(ctx, cluster, named, 6, &text), BP_ERROR_INVALID_ARGUMENT, "first-index=yes");
    bp_cluster_free(cluster);
}

int main(void) {
    bp_context *ctx = bp_context_new();
    paper_example(ctx);
    divisor(ctx);
    weights(ctx);
    equations(ctx);
    branches(ctx);
    topology(ctx);
    invariants(ctx);
    closure(ctx);
    rendering(ctx);
    bp_context_free(ctx);
    return 0;
}

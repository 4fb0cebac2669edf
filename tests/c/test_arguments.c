/* Calls every function once with good arguments, then once for each way to spoil one of them, and
 * prints its name, so that `run` can tell whether one is left out. */
#include "support.h"

#define UNTOUCHED 0x5a

static bp_context *ctx;
static int spoilt_argument, arguments_seen;
static bp_status expected;
static struct {
    bp_text *text[3];
    bp_numbers *numbers[3];
    bp_ring *ring[3];
    bp_ideal *ideal[3];
    bp_cluster *cluster[3];
    bp_curve *curve[3];
    bp_topology *topology[3];
    bp_stages *stages[3];
    bp_value *value[3];
    bp_forms *forms[3];
} made;
static struct {
    int64_t first[16], second[16];
    uint8_t bytes[16];
    int32_t truth;
    uint64_t number;
} written;

/* Whether this argument's turn has come, in which case the call must give `status`. */
static int spoil(bp_status status) {
    if (++arguments_seen != spoilt_argument) return 0;
    expected = status;
    return 1;
}

static void *pass(const void *pointer, bp_status status) {
    return spoil(status) ? NULL : (void *)pointer;
}

/* An out handle starts as rubbish, which a failed call must replace with NULL. */
static void *pass_out(void *place) {
    return spoil(BP_ERROR_NULL_ARGUMENT) ? NULL : memset(place, UNTOUCHED, sizeof(void *));
}

static bp_context *pass_context(void) {
    if (spoil(BP_ERROR_INTERRUPTED)) bp_context_cancel(ctx);
    return pass(ctx, BP_ERROR_NULL_ARGUMENT);
}

#define CTX pass_context()
#define NEEDED(pointer) pass(pointer, BP_ERROR_NULL_ARGUMENT)
#define OPTIONAL(pointer) pass(pointer, BP_OK)
#define ROOM(n) (spoil(BP_ERROR_SHORT_BUFFER) ? (n) - 1 : spoil(BP_ERROR_SHORT_BUFFER) ? 0 : (n))
#define BUFFER(n) NEEDED(written.first), ROOM(n)
#define TRUTH NEEDED(&written.truth)
/* A count or an index that no memory holds. */
#define UP_TO(n, status) (spoil(status) ? SIZE_MAX : (n))
#define COUNT(n) UP_TO(n, BP_ERROR_LIMIT)
#define INDEX(n) UP_TO(n, BP_ERROR_INVALID_ARGUMENT)
#define OUT_AT(kind, k) pass_out(&made.kind[k])
#define OUT(kind) OUT_AT(kind, 0)

#define RELEASE(kind)                            \
    for (int k = 0; k < 3; k++) {                \
        CHECK(status == BP_OK || !made.kind[k]); \
        bp_##kind##_free(made.kind[k]);          \
        made.kind[k] = NULL;                     \
    }

static void begin(void) {
    arguments_seen = 0;
    expected = BP_OK;
    memset(&written, UNTOUCHED, sizeof written);
}

static void judge(int line, bp_status status) {
    check_status(__FILE__, line, ctx, status, expected, "");
    for (size_t k = 0; status != BP_OK && k < sizeof written; k++)
        if (((uint8_t *)&written)[k] != UNTOUCHED) fail(__FILE__, line, "failed", "and wrote");
    RELEASE(text) RELEASE(numbers) RELEASE(ring) RELEASE(ideal)
    RELEASE(cluster) RELEASE(curve) RELEASE(topology) RELEASE(stages) RELEASE(value) RELEASE(forms)
}

#define TRY(function, ...)                                                          \
    for (puts(#function), spoilt_argument = 0; spoilt_argument <= arguments_seen || \
                                               !spoilt_argument; spoilt_argument++) \
    begin(), judge(__LINE__, function(__VA_ARGS__))
/* For the functions without a status. */
#define GIVES(function, argument, answer) (puts(#function), CHECK(function(argument) == (answer)))
#define SAYS(function, argument, answer) (puts(#function), CHECK(!strcmp(function(argument), answer)))
#define IGNORES_NULL(function) (puts(#function), function(NULL))

static void without_status(void) {
    puts("bp_version"), CHECK(strchr(bp_version(), '.'));
    puts("bp_abi_version"), CHECK(bp_abi_version() == 1);
    SAYS(bp_status_name, BP_ERROR_SHORT_BUFFER, "short-buffer");
    SAYS(bp_status_name, -1, "unknown");
    SAYS(bp_context_error, NULL, "`ctx` is NULL");
    SAYS(bp_text_data, NULL, "");
    SAYS(bp_context_take_warnings, NULL, "");
    GIVES(bp_value_kind, NULL, BP_KIND_NONE);
    GIVES(bp_value_size, NULL, 0);
    GIVES(bp_value_columns, NULL, 0);
    puts("bp_value_item"), CHECK(!bp_value_item(NULL, 0));
    puts("bp_value_name"), CHECK(!bp_value_name(NULL, 0));
    IGNORES_NULL(bp_value_free);
    IGNORES_NULL(bp_forms_free);
    GIVES(bp_context_clear_cancel, NULL, 0);
    GIVES(bp_text_size, NULL, 0);
    GIVES(bp_numbers_size, NULL, 0);
    GIVES(bp_numbers_byte_count, NULL, 0);
    GIVES(bp_ring_field_degree, NULL, 1);
    GIVES(bp_ring_characteristic, NULL, 0);
    GIVES(bp_ideal_size, NULL, 0);
    GIVES(bp_ideal_term_count, NULL, 0);
    GIVES(bp_cluster_size, NULL, 0);
    GIVES(bp_cluster_fixed_branch_count, NULL, 0);
    GIVES(bp_curve_size, NULL, 0);
    GIVES(bp_topology_size, NULL, 0);
    GIVES(bp_topology_generator_count, NULL, 0);
    GIVES(bp_stages_size, NULL, 0);
    IGNORES_NULL(bp_context_cancel);
    IGNORES_NULL(bp_context_free);
    IGNORES_NULL(bp_text_free);
    IGNORES_NULL(bp_numbers_free);
    IGNORES_NULL(bp_ring_free);
    IGNORES_NULL(bp_ideal_free);
    IGNORES_NULL(bp_cluster_free);
    IGNORES_NULL(bp_curve_free);
    IGNORES_NULL(bp_topology_free);
    IGNORES_NULL(bp_stages_free);
}

static void contexts_and_numbers(void) {
    const int64_t ones[] = {1, 1};
    bp_numbers *numbers = numbers_of(ctx, "1 2");
    TRY(bp_context_limit_names, NEEDED(ctx), OUT(text));
    TRY(bp_context_limit, NEEDED(ctx), NEEDED("points"), NEEDED(&written.number));
    TRY(bp_context_set_limit, NEEDED(ctx), NEEDED("nesting"), 100);
    TRY(bp_context_set_progress, NEEDED(ctx), NULL, OPTIONAL(ctx));
    TRY(bp_text_decode, CTX, NEEDED("xy"), COUNT(2), OUT(text));
    TRY(bp_numbers_parse, CTX, NEEDED("1"), OUT(numbers));
    TRY(bp_numbers_from_int64, CTX, NEEDED(ones), OPTIONAL(ones), COUNT(2), OUT(numbers));
    TRY(bp_numbers_from_bytes, CTX, NEEDED(ones), COUNT(1), NEEDED("xy"), COUNT(2), OUT(numbers));
    TRY(bp_numbers_to_text, CTX, NEEDED(numbers), OUT(text));
    TRY(bp_numbers_to_int64, CTX, NEEDED(numbers), NEEDED(written.first), OPTIONAL(written.second),
        ROOM(2));
    TRY(bp_numbers_to_bytes, CTX, NEEDED(numbers), BUFFER(4), NEEDED(written.bytes), ROOM(4));
    bp_numbers_free(numbers);
}

static void rings_and_ideals(void) {
    const int64_t monomials[] = {0, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0};
    const char *texts[] = {"x", NULL};
    bp_numbers *numbers = numbers_of(ctx, "1 1 1");
    bp_ideal *ideal = ideal_of(ctx, NULL, "y^2, x^3"), *line = ideal_of(ctx, NULL, "y");
    bp_ring *ring;
    OK(bp_ring_new(ctx, "x", "y", "a^2 - 2", &ring));
#define TEXTS NEEDED(texts), spoil(BP_ERROR_NULL_ARGUMENT) ? 2 : COUNT(1)
    TRY(bp_ring_new, CTX, NEEDED("u"), NEEDED("v"), OPTIONAL("a^2 - 2"), OUT(ring));
    TRY(bp_ring_from_coefficients, CTX, NEEDED("u"), NEEDED("v"), NEEDED("a"), NEEDED(numbers),
        OUT(ring));
    TRY(bp_ring_infer, CTX, TEXTS, OPTIONAL("a^2 - 2"), OUT(ring));
    TRY(bp_ring_field, CTX, OPTIONAL(ring), OUT(text));
    TRY(bp_ring_names, CTX, OPTIONAL(ring), OUT(text));
    TRY(bp_ring_parameters, CTX, OPTIONAL(ring), OUT(text));
    TRY(bp_ring_minimal_polynomial, CTX, OPTIONAL(ring), OUT(numbers));
    TRY(bp_ideal_parse, CTX, OPTIONAL(ring), NEEDED("x"), OUT(ideal));
    TRY(bp_ideal_parse_generators, CTX, OPTIONAL(ring), TEXTS, OUT(ideal));
    TRY(bp_ideal_from_terms, CTX, OPTIONAL(ring), COUNT(1), NEEDED(monomials), INDEX(3),
        NEEDED(numbers), OUT(ideal));
    TRY(bp_ideal_terms, CTX, NEEDED(ideal), BUFFER(8), OUT(numbers));
    TRY(bp_ideal_to_text, CTX, NEEDED(ideal), OUT(text));
    TRY(bp_ideal_ring, CTX, NEEDED(ideal), OUT(ring));
    TRY(bp_ideal_base_points, CTX, NEEDED(ideal), OUT(cluster));
    TRY(bp_ideal_base_points_by, CTX, NEEDED(ideal), NEEDED("puiseux"), OUT(cluster));
    TRY(bp_ideal_integral_closure, CTX, NEEDED(ideal), OUT(ideal));
    TRY(bp_ideal_is_integrally_closed, CTX, NEEDED(ideal), TRUTH);
    TRY(bp_ideal_is_integral_over, CTX, NEEDED(line), NEEDED(ideal), TRUTH);
    TRY(bp_ideal_is_reduction_of, CTX, NEEDED(line), NEEDED(ideal), TRUTH);
    TRY(bp_ideal_mixed_multiplicity, CTX, NEEDED(ideal), NEEDED(ideal), OUT(numbers));
    TRY(bp_ideal_intersection_number, CTX, NEEDED(line), NEEDED(line), OUT(numbers));
    TRY(bp_ideal_newton_polygon, CTX, NEEDED(ideal), OUT(numbers));
    TRY(bp_ideal_branches, CTX, NEEDED(ideal), OUT(curve));
    TRY(bp_curve_parse, CTX, OPTIONAL(ring), NEEDED("x = t^2, y = t^3"), OUT(curve));
    TRY(bp_ideal_stages, CTX, NEEDED(ideal), OUT(stages));
    bp_ring_free(ring);
    bp_ideal_free(line);
    bp_ideal_free(ideal);
    bp_numbers_free(numbers);
}

static void clusters(void) {
    const int64_t cusp[] = {-1, -1, 0, -1, 1, 0}, weights[] = {2, 1, 1};
    const char *texts[] = {"format=dot", NULL};
    bp_cluster *cluster = cluster_of(ctx, "y^2 - x^3");
    bp_ideal *line = ideal_of(ctx, NULL, "y");
    bp_text *json;
    OK(bp_cluster_to_json(ctx, cluster, &json));
#define CLUSTER CTX, NEEDED(cluster)
#define THREE_LISTS OUT_AT(numbers, 0), OUT_AT(numbers, 1), OUT_AT(numbers, 2)
    TRY(bp_cluster_from_multiplicities, CTX, NEEDED(cusp), NEEDED(weights), COUNT(3), OUT(cluster));
    TRY(bp_cluster_from_values, CTX, NEEDED(cusp), NEEDED(weights), COUNT(3), OUT(cluster));
    TRY(bp_cluster_from_json, CTX, NEEDED(bp_text_data(json)), OUT(cluster));
    TRY(bp_cluster_with_multiplicities, CLUSTER, NEEDED(weights), COUNT(3), OUT(cluster));
    TRY(bp_cluster_with_values, CLUSTER, NEEDED(weights), COUNT(3), OUT(cluster));
    TRY(bp_cluster_has_coordinates, CLUSTER, TRUTH);
    TRY(bp_cluster_is_consistent, CLUSTER, TRUTH);
    TRY(bp_cluster_is_strictly_consistent, CLUSTER, TRUTH);
    TRY(bp_cluster_is_isomorphic_to, CLUSTER, NEEDED(cluster), TRUTH);
    TRY(bp_cluster_add, CLUSTER, NEEDED(cluster), OUT(cluster));
    TRY(bp_cluster_unloaded, CLUSTER, OUT(cluster));
    TRY(bp_cluster_without_empty_points, CLUSTER, OUT(cluster));
    TRY(bp_cluster_proximities, CLUSTER, BUFFER(6));
    TRY(bp_cluster_multiplicities, CLUSTER, BUFFER(3));
    TRY(bp_cluster_values, CLUSTER, BUFFER(3));
    TRY(bp_cluster_excesses, CLUSTER, BUFFER(3));
    TRY(bp_cluster_orbits, CLUSTER, BUFFER(3));
    TRY(bp_cluster_self_intersections, CLUSTER, BUFFER(3));
    TRY(bp_cluster_canonical_divisor, CLUSTER, BUFFER(3));
    TRY(bp_cluster_dual_graph, CLUSTER, BUFFER(4));
    TRY(bp_cluster_proximity_matrix, CLUSTER, BUFFER(9));
    TRY(bp_cluster_intersection_matrix, CLUSTER, BUFFER(9));
    TRY(bp_cluster_fixed_branches, CLUSTER, BUFFER(2));
    TRY(bp_cluster_ring, CLUSTER, OUT(ring));
    TRY(bp_cluster_coordinates, CLUSTER, INDEX(2), OUT(ideal), OUT_AT(ideal, 1), OUT(numbers));
    TRY(bp_cluster_fixed_polynomial, CLUSTER, OUT(ideal));
    TRY(bp_cluster_fixed_factors, CLUSTER, OUT(ideal), OUT(numbers));
    TRY(bp_cluster_values_of, CLUSTER, NEEDED(line), OUT(numbers));
    TRY(bp_cluster_complete_ideal, CLUSTER, OUT(ideal));
    TRY(bp_cluster_multiplier_ideal, CLUSTER, NEEDED("5/6"), OUT(ideal));
    TRY(bp_cluster_multiplier_cluster, CLUSTER, NEEDED("5/6"), OUT(cluster));
    TRY(bp_cluster_generic_element, CLUSTER, OUT(topology));
    TRY(bp_cluster_zariski_factors, CLUSTER, OUT(numbers));
    TRY(bp_cluster_simple_factor, CLUSTER, INDEX(2), OUT(cluster));
    TRY(bp_cluster_rees_valuations, CLUSTER, OUT(numbers));
    TRY(bp_cluster_hilbert_samuel_multiplicity, CLUSTER, OUT(numbers));
    TRY(bp_cluster_colength, CLUSTER, OUT(numbers));
    TRY(bp_cluster_lojasiewicz_exponent, CLUSTER, OUT(numbers));
    TRY(bp_cluster_log_canonical_threshold, CLUSTER, OUT(numbers));
    TRY(bp_cluster_jumping_numbers, CLUSTER, NEEDED("2"), THREE_LISTS);
    TRY(bp_cluster_topological_zeta_function, CLUSTER, THREE_LISTS);
    TRY(bp_cluster_to_json, CLUSTER, OUT(text));
    TRY(bp_cluster_table, CLUSTER, INDEX(1), OUT(text));
    TRY(bp_cluster_picture, CLUSTER, TEXTS, OUT(text));
    bp_text_free(json);
    bp_ideal_free(line);
    bp_cluster_free(cluster);
}

static void branches_and_stages(void) {
    const int64_t lengths[] = {2}, entries[] = {2, 3}, matrix[] = {0};
    bp_numbers *one = numbers_of(ctx, "1");
    bp_ideal *ideal = ideal_of(ctx, NULL, "y^2, x^3");
    bp_curve *curve;
    bp_topology *topology;
    bp_stages *stages;
    bp_text *json;
    OK(bp_ideal_branches(ctx, ideal, &curve));
    OK(bp_ideal_stages(ctx, ideal, &stages));
    OK(bp_curve_topology(ctx, curve, &topology));
    OK(bp_topology_to_json(ctx, topology, &json));
#define BRANCH_DATA COUNT(1), NEEDED(lengths), NEEDED(entries), INDEX(1), NEEDED(one), NEEDED(matrix)
#define TOPOLOGY CTX, NEEDED(topology)
#define STAGE CTX, NEEDED(stages), INDEX(3)
    TRY(bp_curve_ring, CTX, NEEDED(curve), OUT(ring));
    TRY(bp_curve_topology, CTX, NEEDED(curve), OUT(topology));
    TRY(bp_curve_conjugates, CTX, NEEDED(curve), INDEX(1), OUT(numbers));
    TRY(bp_curve_separating_order, CTX, NEEDED(curve), INDEX(1), NEEDED(&written.number));
    TRY(bp_curve_parametrisation, CTX, NEEDED(curve), INDEX(1), 5, OUT(ideal));
    TRY(bp_topology_from_characteristic_exponents, CTX, BRANCH_DATA, OUT(topology));
    TRY(bp_topology_from_semigroups, CTX, BRANCH_DATA, OUT(topology));
    TRY(bp_topology_from_json, CTX, NEEDED(bp_text_data(json)), OUT(topology));
    TRY(bp_topology_to_json, TOPOLOGY, OUT(text));
    TRY(bp_topology_intersection_matrix, TOPOLOGY, BUFFER(4));
    TRY(bp_topology_multiplicities, TOPOLOGY, OUT(numbers));
    TRY(bp_topology_characteristic_exponents, TOPOLOGY, INDEX(1), OUT(numbers));
    TRY(bp_topology_puiseux_pairs, TOPOLOGY, INDEX(1), OUT(numbers));
    TRY(bp_topology_multiplicity_sequence, TOPOLOGY, INDEX(1), OUT(numbers));
    TRY(bp_topology_semigroup, TOPOLOGY, INDEX(1), OUT(numbers));
    TRY(bp_topology_conductor, TOPOLOGY, INDEX(1), OUT(numbers));
    TRY(bp_topology_delta, TOPOLOGY, OUT(numbers));
    TRY(bp_topology_milnor_number, TOPOLOGY, OUT(numbers));
    TRY(bp_topology_singular_points, TOPOLOGY, OUT(cluster));
    TRY(bp_topology_base_points, TOPOLOGY, OUT(cluster));
    TRY(bp_topology_stages, TOPOLOGY, OUT(stages));
    TRY(bp_stages_name, STAGE, OUT(text));
    TRY(bp_stages_cluster, STAGE, OUT(cluster));
    TRY(bp_stages_generator_values, STAGE, OUT(numbers));
    TRY(bp_stages_previous, STAGE, BUFFER(3));
    TRY(bp_stages_dropped, STAGE, OUT(numbers));
    bp_text_free(json);
    bp_stages_free(stages);
    bp_topology_free(topology);
    bp_curve_free(curve);
    bp_ideal_free(ideal);
    bp_numbers_free(one);
}

static void operations_and_values(void) {
    const char *names[] = {"virtual_values", "integral_closure", "base_points", "branches", "topology"};
    const bp_kind kinds[] = {BP_KIND_TEXT};
    const void *arguments[] = {"y^2, x^3"};
    bp_value *values[5];
    for (int k = 0; k < 5; k++) OK(bp_call(ctx, names[k], NULL, kinds, arguments, 1, &values[k]));
#define VALUE(k) CTX, spoil(BP_ERROR_INVALID_ARGUMENT) ? values[((k) + 1) % 5] : NEEDED(values[k])
    TRY(bp_call, CTX, NEEDED("base_points"), NULL, NEEDED(kinds), NEEDED(arguments), INDEX(1), OUT(value));
    TRY(bp_value_to_int64, VALUE(0), BUFFER(3));
    TRY(bp_value_to_numbers, VALUE(0), OUT(numbers));
    TRY(bp_value_to_ideal, VALUE(1), OUT(ideal));
    TRY(bp_value_to_cluster, VALUE(2), OUT(cluster));
    TRY(bp_value_to_curve, VALUE(3), OUT(curve));
    TRY(bp_value_to_topology, VALUE(4), OUT(topology));
    TRY(bp_value_to_text, CTX, NEEDED(values[0]), OUT(text));
    TRY(bp_value_to_json, CTX, NEEDED(values[2]), OUT(text));
    for (int k = 0; k < 5; k++) bp_value_free(values[k]);
}

static void points_and_forms(void) {
    const int64_t degrees[] = {3, 3};
    bp_ideal *ideal = ideal_of(ctx, NULL, "y^2, x^3"), *point = ideal_of(ctx, NULL, "1, 2");
    bp_forms *forms;
    OK(bp_forms_new(ctx, ideal, "z", degrees, 2, &forms));
    TRY(bp_ideal_at, CTX, NEEDED(ideal), spoil(BP_ERROR_INVALID_ARGUMENT) ? ideal : NEEDED(point), OUT(ideal));
    TRY(bp_ring_point, CTX, NULL, OUT(ideal));
    TRY(bp_forms_new, CTX, NEEDED(ideal), NEEDED("z"), NEEDED(degrees), COUNT(2), OUT(forms));
    const char *texts[] = {"x*z, y^2", NULL};
    TRY(bp_forms_parse, CTX, TEXTS, OPTIONAL("x, y, z"), OPTIONAL("GF(7)"), OUT(forms));
    TRY(bp_forms_to_text, CTX, NEEDED(forms), OUT(text));
    TRY(bp_forms_affine, CTX, NEEDED(forms), OUT(ideal));
    TRY(bp_forms_third_variable, CTX, NEEDED(forms), OUT(text));
    TRY(bp_forms_degrees, CTX, NEEDED(forms), BUFFER(2));
    puts("bp_value_to_forms"), FAILS(bp_value_to_forms(ctx, NULL, &made.forms[0]), BP_ERROR_NULL_ARGUMENT, "value");
    bp_forms_free(forms);
    bp_ideal_free(point);
    bp_ideal_free(ideal);
}

int main(void) {
    puts("bp_context_new"), ctx = bp_context_new();
    without_status();
    contexts_and_numbers();
    rings_and_ideals();
    clusters();
    branches_and_stages();
    operations_and_values();
    points_and_forms();
    bp_context_free(ctx);
    return 0;
}

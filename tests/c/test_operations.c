/* bp_call and its values, warnings, and text as people paste it. */
#include "support.h"

static bp_context *ctx;

/* Calls an operation on one or two texts. */
static bp_status on_texts(const char *name, const char *first, const char *second, bp_value **out) {
    const bp_kind kinds[] = {BP_KIND_TEXT, BP_KIND_TEXT};
    const void *arguments[] = {first, second};
    return bp_call(ctx, name, NULL, kinds, arguments, second ? 2 : 1, out);
}

static void gives(const char *name, const char *first, const char *second, const char *json) {
    bp_value *value;
    bp_text *text;
    OK(on_texts(name, first, second, &value));
    OK(bp_value_to_json(ctx, value, &text));
    TEXT_IS(text, json);
    bp_value_free(value);
}

static void a_tree_is_read_item_by_item_or_at_once(void) {
    bp_cluster *cluster = cluster_of(ctx, "y^2, x^3");
    bp_numbers *bound = numbers_of(ctx, "6/5"), *numbers;
    const bp_kind kinds[] = {BP_KIND_CLUSTER, BP_KIND_NUMBERS}, left_out[] = {BP_KIND_CLUSTER, BP_KIND_NONE};
    const void *arguments[] = {cluster, bound};
    bp_value *value;
    int64_t entries[9];

    OK(bp_call(ctx, "jumping_numbers", NULL, kinds, arguments, 2, &value));
    const bp_value *second = bp_value_item(value, 1);
    CHECK(bp_value_kind(value) == BP_KIND_LIST && bp_value_size(value) == 2 && !bp_value_item(value, 2));
    CHECK(bp_value_kind(second) == BP_KIND_RECORD && !strcmp(bp_value_name(second, 2), "colength"));
    CHECK(bp_value_kind(bp_value_item(second, 0)) == BP_KIND_RATIONAL && !bp_value_name(second, 3));
    OK(bp_value_to_int64(ctx, bp_value_item(second, 2), entries, 1));
    CHECK(entries[0] == 2);
    OK(bp_value_to_numbers(ctx, value, &numbers));
    NUMBERS_ARE(numbers, "5/6 1 1 7/6 1 2");
    bp_value_free(value);

    OK(bp_call(ctx, "jumping_numbers", NULL, left_out, arguments, 2, &value));
    CHECK(bp_value_size(value) == 1);
    bp_value_free(value);

    OK(bp_call(ctx, "proximity_matrix", NULL, kinds, arguments, 1, &value));
    CHECK(bp_value_kind(value) == BP_KIND_MATRIX && bp_value_size(value) == 9 && bp_value_columns(value) == 3);
    OK(bp_value_to_int64(ctx, value, entries, 9));
    CHECK(entries[1] == 0 && entries[3] == -1 && entries[8] == 1);
    bp_value_free(value);

    FAILS(bp_call(ctx, "resolve_all", NULL, kinds, arguments, 1, &value), BP_ERROR_INVALID_ARGUMENT, "resolve_all");
    FAILS(bp_call(ctx, "integral_closure", NULL, kinds + 1, arguments + 1, 1, &value), BP_ERROR_INVALID_ARGUMENT, "found numbers");
    FAILS(bp_call(ctx, "multiplier_ideal", NULL, kinds, arguments, 1, &value), BP_ERROR_INVALID_ARGUMENT, "`at`");
    bp_numbers_free(bound);
    bp_cluster_free(cluster);
}

static void an_ideal_at_a_point_is_answered_in_its_own_coordinates(void) {
    bp_ideal *given = ideal_of(ctx, NULL, "y^2, (x - 1)^2"), *point = ideal_of(ctx, NULL, "1, 0"), *ideal, *closure;
    bp_cluster *cluster;
    bp_ring *ring;
    OK(bp_ideal_at(ctx, given, point, &ideal));
    bp_ideal_free(point);
    OK(bp_ideal_integral_closure(ctx, ideal, &closure));
    CHECK(bp_ideal_term_count(closure) == 6);
    IDEAL_IS(closure, "1 - 2*x + x^2, -y + x*y, y^2");
    OK(bp_ideal_base_points(ctx, ideal, &cluster));
    READS(bp_cluster_values, cluster, "2");
    OK(bp_cluster_ring(ctx, cluster, &ring));
    OK(bp_ring_point(ctx, ring, &point));
    IDEAL_IS(point, "1, 0");
    bp_ring_free(ring);
    bp_cluster_free(cluster);
    bp_ideal_free(ideal);
    bp_ideal_free(given);
}

static void warnings_wait_until_they_are_taken(void) {
    bp_cluster *cluster = cluster_of(ctx, "y^2 - x^3 - 1");
    bp_cluster_free(cluster);
    bp_cluster_free(cluster_of(ctx, "y"));
    CHECK(strstr(bp_context_take_warnings(ctx), "does not pass through the origin"));
    CHECK(!*bp_context_take_warnings(ctx));
}

static void pasted_text_is_understood(void) {
    bp_value *value;
    bp_ring *ring;
    bp_ideal *ideal;
    gives("intersection_number", "Y = X^2", "Y = X^3", "2");
    gives("intersection_number", "y - x^3 == 0", "y^4 + 6 x^3*y + x^8 == 0", "6");
    gives("hilbert_samuel_multiplicity", "w = z^3, z^5", NULL, "5");
    gives("log_canonical_threshold", "w = z^3, z^5", NULL, "\"6/5\"");
    gives("hilbert_samuel_multiplicity", "I = x^2, y^3", NULL, "6");
    gives("semigroup", "X = t^2, Y = t^3", "0", "[2,3]");
    gives("milnor_number", "p1 = y2+x3; p2 = p1^2 + x5y;", NULL, "16");
    gives("hilbert_samuel_multiplicity", "ideal(a^3,b^7)^2", NULL, "84");
    gives("hilbert_samuel_multiplicity", "ring r = 0,(u,v),ds; poly f = u3+v4; jacob(f);", NULL, "6");
    gives("newton_polygon", "f(z,w) = z^2 + w^3", NULL, "[[0,3],[2,0]]");
    gives("ideal_order", "x7+y7+(x-y)^2*x2y2", NULL, "6");
    gives("fixed_polynomial", "```\nx*(y-x), x*(y-11400714819323198485)\n```", NULL, "\"x\"");
    FAILS(on_texts("base_points", "X = t^2, Y = t^3", NULL, &value), BP_ERROR_SYNTAX, "`branches` reads");
    FAILS(bp_ring_new(ctx, "x", "y", "i", &ring), BP_ERROR_INVALID_RING, "i^2 + 1");
    FAILS(bp_ideal_parse(ctx, NULL, "R = QQ[u,v]; u*v", &ideal), BP_ERROR_INVALID_RING, "u, v");

    const bp_kind kinds[] = {BP_KIND_TEXT};
    const void *arguments[] = {"(y+x)*(y^2+x*y+a)"};
    OK(bp_ring_new(ctx, "x", "y", "a^2-4611686018427387847", &ring));
    OK(bp_call(ctx, "fixed_branches", ring, kinds, arguments, 1, &value));
    CHECK(bp_value_size(value) == 1 && bp_value_kind(bp_value_item(bp_value_item(value, 0), 0)) == BP_KIND_NONE);
    bp_value_free(value);
    bp_ring_free(ring);
}

int main(void) {
    ctx = bp_context_new();
    a_tree_is_read_item_by_item_or_at_once();
    an_ideal_at_a_point_is_answered_in_its_own_coordinates();
    warnings_wait_until_they_are_taken();
    pasted_text_is_understood();
    bp_context_free(ctx);
    return 0;
}

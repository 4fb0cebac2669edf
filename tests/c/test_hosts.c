/* What hosts do to a library: free in any order, share among threads, and run on small stacks. */
#include <pthread.h>

#include "support.h"

enum { CONTEXT, RING, IDEAL, CLUSTER, CURVE, STAGES, HANDLES };

/* `order` counts the permutations. After each free, every handle that is left is used. */
static void free_in_order(bp_context *ctx, int order) {
    bp_context *maker = bp_context_new();
    bp_ring *ring;
    bp_cluster *cluster;
    bp_curve *curve;
    bp_stages *stages;
    int left[] = {CONTEXT, RING, IDEAL, CLUSTER, CURVE, STAGES};
    OK(bp_ring_new(maker, "u", "v", "a^2 - 2", &ring));
    bp_ideal *ideal = ideal_of(maker, ring, "v - a*u, u^2");
    OK(bp_ideal_base_points(maker, ideal, &cluster));
    OK(bp_ideal_branches(maker, ideal, &curve));
    OK(bp_ideal_stages(maker, ideal, &stages));

    for (int count = HANDLES; count > 0; order /= count--) {
        switch (left[order % count]) {
        case CONTEXT: bp_context_free(maker); break;
        case RING: bp_ring_free(ring), ring = NULL; break;
        case IDEAL: bp_ideal_free(ideal), ideal = NULL; break;
        case CLUSTER: bp_cluster_free(cluster), cluster = NULL; break;
        case CURVE: bp_curve_free(curve), curve = NULL; break;
        case STAGES: bp_stages_free(stages), stages = NULL; break;
        }
        left[order % count] = left[count - 1];

        bp_ideal *first = NULL, *second = NULL;
        bp_numbers *numbers;
        bp_text *text;
        if (ring) IDEAL_IS(ideal_of(ctx, ring, "a^2"), "2");
        if (ideal) OK(bp_ideal_to_text(ctx, ideal, &text)), TEXT_IS(text, "-a*u + v, u^2");
        if (stages) {
            OK(bp_stages_generator_values(ctx, stages, 3, &numbers));
            NUMBERS_ARE(numbers, "1 2 2 2");
        }
        if (cluster) {
            OK(bp_cluster_coordinates(ctx, cluster, 1, &first, &second, &numbers));
            IDEAL_IS(second, "a");
            NUMBERS_ARE(numbers, "0");
            bp_ideal_free(first);
        }
        if (curve) {
            OK(bp_curve_parametrisation(ctx, curve, 0, 3, &first));
            CHECK(bp_ideal_size(first) == 3);
            bp_ideal_free(first);
        }
    }
}

typedef struct {
    bp_ideal *ideal;
    bp_cluster *cluster;
    bp_curve *curve;
    /* Held while the threads start, so that they meet at what a handle works out on first use. */
    pthread_mutex_t gate;
} shared;

static void *use_shared(void *data) {
    shared *all = data;
    bp_context *ctx = bp_context_new();
    CHECK(pthread_mutex_lock(&all->gate) == 0 && pthread_mutex_unlock(&all->gate) == 0);
    for (size_t round = 0; round < 5; round++) {
        bp_ideal *minimal, *slopes, *series;
        bp_numbers *numbers;
        bp_cluster *own;
        int32_t same = 0;
        OK(bp_cluster_coordinates(ctx, all->cluster, 2, &minimal, &slopes, &numbers));
        IDEAL_IS(slopes, "0, 0");
        NUMBERS_ARE(numbers, "0 1");
        bp_ideal_free(minimal);
        OK(bp_curve_parametrisation(ctx, all->curve, round, 20, &series));
        bp_ideal_free(series);
        OK(bp_ideal_base_points_by(ctx, all->ideal, round % 2 ? "puiseux" : "blow-up", &own));
        READS(bp_cluster_values, own, PAPER_VALUES);
        OK(bp_cluster_is_isomorphic_to(ctx, own, all->cluster, &same));
        CHECK(same);
        bp_cluster_free(own);
    }
    bp_context_free(ctx);
    return NULL;
}

static void eight_threads(bp_context *ctx) {
    shared all = {ideal_of(ctx, NULL, PAPER_EXAMPLE), NULL, NULL, PTHREAD_MUTEX_INITIALIZER};
    pthread_t threads[8];
    OK(bp_ideal_base_points(ctx, all.ideal, &all.cluster));
    OK(bp_ideal_branches(ctx, all.ideal, &all.curve));
    CHECK(pthread_mutex_lock(&all.gate) == 0);
    for (int k = 0; k < 8; k++) CHECK(pthread_create(&threads[k], NULL, use_shared, &all) == 0);
    CHECK(pthread_mutex_unlock(&all.gate) == 0);
    for (int k = 0; k < 8; k++) CHECK(pthread_join(threads[k], NULL) == 0);
    bp_curve_free(all.curve);
    bp_cluster_free(all.cluster);
    bp_ideal_free(all.ideal);
}

static char *nested(char open, char close, size_t depth) {
    char *text = calloc(2 * depth + 2, 1);
    memset(text, open, depth);
    text[depth] = '7';
    memset(text + depth + 1, close, depth);
    return text;
}

static void deep_nesting(bp_context *ctx) {
    char *brackets = nested('(', ')', 100000), *arrays = nested('[', ']', 100000);
    bp_ideal *ideal;
    bp_cluster *cluster;
    bp_topology *topology;
    FAILS(bp_ideal_parse(ctx, NULL, brackets, &ideal), BP_ERROR_LIMIT, "nesting");
    OK(bp_context_set_limit(ctx, "nesting", 200000));
    IDEAL_IS(ideal_of(ctx, NULL, brackets), "7");
    FAILS(bp_cluster_from_json(ctx, arrays, &cluster), BP_ERROR_SYNTAX, "");
    FAILS(bp_topology_from_json(ctx, arrays, &topology), BP_ERROR_SYNTAX, "");
    free(arrays);
    free(brackets);
}

/* One frame for each of 10,000 points would not fit in the stack. */
static void long_chain(bp_context *ctx, const char *text, const char *method) {
    bp_ideal *ideal = ideal_of(ctx, NULL, text), *closure;
    bp_cluster *cluster, *copy, *sum;
    bp_topology *generic;
    bp_numbers *numbers;
    bp_text *json;
    int32_t same = 0;
    OK(bp_ideal_base_points_by(ctx, ideal, method, &cluster));
    CHECK(bp_cluster_size(cluster) >= 10000);
    OK(bp_cluster_to_json(ctx, cluster, &json));
    OK(bp_cluster_from_json(ctx, bp_text_data(json), &copy));
    OK(bp_cluster_is_isomorphic_to(ctx, cluster, copy, &same));
    CHECK(same);
    OK(bp_cluster_add(ctx, cluster, cluster, &sum));
    OK(bp_cluster_generic_element(ctx, cluster, &generic));
    OK(bp_cluster_log_canonical_threshold(ctx, sum, &numbers));
    OK(bp_ideal_integral_closure(ctx, ideal, &closure));
    bp_text_free(json);
    OK(bp_cluster_picture(ctx, cluster, NULL, 0, &json));
    bp_text_free(json);
    bp_ideal_free(closure);
    bp_numbers_free(numbers);
    bp_topology_free(generic);
    bp_cluster_free(sum);
    bp_cluster_free(copy);
    bp_cluster_free(cluster);
    bp_ideal_free(ideal);
}

static void *on_a_small_stack(void *ctx) {
    deep_nesting(ctx);
    long_chain(ctx, "y - x^2, x^10000", "blow-up");
    long_chain(ctx, "y^2 - x^20001", "puiseux");
    return NULL;
}

int main(void) {
    bp_context *ctx = bp_context_new();
    pthread_attr_t small;
    pthread_t thread;
    for (int order = 0; order < 6 * 5 * 4 * 3 * 2; order++) free_in_order(ctx, order);
    eight_threads(ctx);
    CHECK(pthread_attr_init(&small) == 0 && pthread_attr_setstacksize(&small, (size_t)256 * 1024) == 0);
    CHECK(pthread_create(&thread, &small, on_a_small_stack, ctx) == 0);
    CHECK(pthread_join(thread, NULL) == 0 && pthread_attr_destroy(&small) == 0);
    bp_context_free(ctx);
    return 0;
}

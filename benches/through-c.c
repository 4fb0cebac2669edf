/* through-c IDEAL THREADS REPEATS: each thread parses and resolves IDEAL and reads its values. */
#include <basepoints.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_THREADS = 64 };

struct job {
    const char *text;
    long repeats;
    size_t points;
    int failed;
};

static void *resolve_repeatedly(void *argument) {
    struct job *job = argument;
    bp_context *ctx = bp_context_new();
    size_t points = 0;
    int failed = 0;
    for (long k = job->repeats; k > 0 && !failed; k--) {
        bp_ideal *ideal = NULL;
        bp_cluster *cluster = NULL;
        failed = bp_ideal_parse(ctx, NULL, job->text, &ideal) != BP_OK ||
                 bp_ideal_base_points(ctx, ideal, &cluster) != BP_OK;
        points = bp_cluster_size(cluster);
        int64_t *values = malloc((points + 1) * sizeof *values);
        failed = failed || bp_cluster_values(ctx, cluster, values, points) != BP_OK;
        free(values);
        bp_cluster_free(cluster);
        bp_ideal_free(ideal);
    }
    if (failed) {
        fprintf(stderr, "%s\n", bp_context_error(ctx));
    }
    job->points = points;
    job->failed = failed;
    bp_context_free(ctx);
    return NULL;
}

int main(int argc, char **argv) {
    long count = argc == 4 ? strtol(argv[2], NULL, 10) : 0;
    if (count < 1 || count > MOST_THREADS) {
        fputs("usage: through-c IDEAL THREADS REPEATS\n", stderr);
        return 2;
    }
    pthread_t threads[MOST_THREADS];
    struct job jobs[MOST_THREADS];
    for (long k = 0; k < count; k++) {
        jobs[k] = (struct job){argv[1], strtol(argv[3], NULL, 10), 0, 0};
        if (pthread_create(&threads[k], NULL, resolve_repeatedly, &jobs[k]) != 0) {
            return 1;
        }
    }
    int failed = 0;
    for (long k = 0; k < count; k++) {
        pthread_join(threads[k], NULL);
        failed |= jobs[k].failed;
    }
    printf("%zu\n", jobs[0].points);
    return failed;
}

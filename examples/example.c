/* The base points of Example 4.9 of the paper. */
#include <basepoints.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    const char *text = "(y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3)";
    bp_context *ctx = bp_context_new();
    bp_ideal *ideal = NULL;
    bp_cluster *cluster = NULL;
    bp_status status = bp_ideal_parse(ctx, NULL, text, &ideal);
    if (status == BP_OK) status = bp_ideal_base_points(ctx, ideal, &cluster);

    size_t size = bp_cluster_size(cluster);
    int64_t *values = malloc(size * sizeof *values);
    if (status == BP_OK) status = bp_cluster_values(ctx, cluster, values, size);
    if (status != BP_OK) fprintf(stderr, "%s\n", bp_context_error(ctx));
    for (size_t p = 0; status == BP_OK && p < size; p++)
        printf("%lld%c", (long long)values[p], p + 1 < size ? ' ' : '\n');

    free(values);
    bp_cluster_free(cluster);
    bp_ideal_free(ideal);
    bp_context_free(ctx);
    return status != BP_OK;
}

#include "support.h"

void fail(const char *file, int line, const char *what, const char *detail) {
    fprintf(stderr, "%s:%d: %s: %s\n", file, line, what, detail);
    exit(1);
}

void check_status(const char *file, int line, bp_context *ctx, bp_status status,
                  bp_status expected, const char *words) {
    if (status != expected || !strstr(bp_context_error(ctx), words))
        fail(file, line, bp_status_name(status), status == BP_OK ? "" : bp_context_error(ctx));
}

void check_text(const char *file, int line, bp_text *text, const char *expected) {
    if (strcmp(bp_text_data(text), expected) != 0 || bp_text_size(text) != strlen(expected))
        fail(file, line, "unexpected answer", bp_text_data(text));
    bp_text_free(text);
}

void check_numbers(const char *file, int line, bp_context *ctx, bp_numbers *numbers,
                   const char *expected) {
    bp_text *text;
    check_status(file, line, ctx, bp_numbers_to_text(ctx, numbers, &text), BP_OK, "");
    check_text(file, line, text, expected);
    bp_numbers_free(numbers);
}

void check_ideal(const char *file, int line, bp_context *ctx, bp_ideal *ideal,
                 const char *expected) {
    bp_text *text;
    check_status(file, line, ctx, bp_ideal_to_text(ctx, ideal, &text), BP_OK, "");
    check_text(file, line, text, expected);
    bp_ideal_free(ideal);
}

void check_read(const char *file, int line, bp_context *ctx, reader read,
                const bp_cluster *cluster, const char *expected) {
    bp_numbers *numbers = numbers_of(ctx, expected);
    size_t count = bp_numbers_size(numbers);
    /* Of the exact size and not initialised, so that valgrind sees too much or too little. */
    int64_t *buffer = malloc(count * sizeof *buffer);
    bp_numbers_free(numbers);
    check_status(file, line, ctx, read(ctx, cluster, buffer, count), BP_OK, "");
    OK(bp_numbers_from_int64(ctx, buffer, NULL, count, &numbers));
    check_numbers(file, line, ctx, numbers, expected);
    free(buffer);
}

bp_numbers *numbers_of(bp_context *ctx, const char *text) {
    bp_numbers *numbers;
    OK(bp_numbers_parse(ctx, text, &numbers));
    return numbers;
}

bp_ideal *ideal_of(bp_context *ctx, const bp_ring *ring, const char *text) {
    bp_ideal *ideal;
    OK(bp_ideal_parse(ctx, ring, text, &ideal));
    return ideal;
}

bp_cluster *cluster_of(bp_context *ctx, const char *text) {
    bp_ideal *ideal = ideal_of(ctx, NULL, text);
    bp_cluster *cluster;
    OK(bp_ideal_base_points(ctx, ideal, &cluster));
    bp_ideal_free(ideal);
    return cluster;
}

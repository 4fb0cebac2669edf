/* Limits, the deadline, the progress callback and cancellation. No check depends on a race. */
#include <pthread.h>
#include <signal.h>
#include <time.h>

#include "support.h"

static bp_context *ctx;

/* Enough work for several looks at the context. */
static bp_status long_call(void) {
    bp_ideal *ideal;
    bp_status status = bp_ideal_parse(ctx, NULL, "(1 + x + y)^30 * (1 - x + 2*y)^30", &ideal);
    CHECK((status == BP_OK) == (ideal != NULL));
    bp_ideal_free(ideal);
    return status;
}

static void pause_for(long milliseconds) {
    struct timespec time = {milliseconds / 1000, milliseconds % 1000 * 1000000};
    while (nanosleep(&time, &time) != 0) continue;
}

typedef struct {
    void (*action)(void);
    int32_t verdict;
    int calls;
    uint64_t work;
} observer;

static int32_t observe(void *data, const char *stage, uint64_t work) {
    observer *self = data;
    CHECK(strlen(stage) > 0 && work > self->work);
    self->work = work;
    if (self->calls++ == 0 && self->action) self->action();
    return self->verdict;
}

/* A long call, during which `action` runs once and the callback answers `verdict`. */
static bp_status observed_call(void (*action)(void), int32_t verdict) {
    observer self = {action, verdict, 0, 0};
    OK(bp_context_set_progress(ctx, observe, &self));
    bp_status status = long_call();
    OK(bp_context_set_progress(ctx, NULL, NULL));
    CHECK(status == BP_ERROR_LIMIT || self.calls > 0);
    return status;
}

static void *cancel_here(void *context) {
    bp_context_cancel(context);
    return NULL;
}

static void cancel_from_a_thread(void) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, cancel_here, ctx) == 0 && pthread_join(thread, NULL) == 0);
}

static void on_signal(int number) {
    (void)number;
    bp_context_cancel(ctx); /* NOLINT(bugprone-signal-handler): it is one atomic store */
}

static void cancel_from_a_handler(void) {
    CHECK(signal(SIGINT, on_signal) != SIG_ERR && raise(SIGINT) == 0);
}

static void outlast_the_deadline(void) { pause_for(1100); }

static void interruption(void) {
    OK(observed_call(NULL, 0));
    FAILS(observed_call(NULL, 1), BP_ERROR_INTERRUPTED, "interrupted");
    OK(long_call());
    FAILS(observed_call(cancel_from_a_thread, 0), BP_ERROR_INTERRUPTED, "interrupted");
    OK(long_call());
    FAILS(observed_call(cancel_from_a_handler, 0), BP_ERROR_INTERRUPTED, "interrupted");
    OK(long_call());

    bp_context_cancel(ctx);
    bp_context_cancel(ctx);
    OK(bp_context_set_limit(ctx, "nesting", 100));
    FAILS(long_call(), BP_ERROR_INTERRUPTED, "before it began");
    OK(long_call());
    CHECK(bp_context_clear_cancel(ctx) == 0);
    bp_context_cancel(ctx);
    CHECK(bp_context_clear_cancel(ctx) == 1);
    OK(long_call());
}

static void deadline(void) {
    OK(bp_context_set_limit(ctx, "deadline-ms", 1000));
    FAILS(observed_call(outlast_the_deadline, 0), BP_ERROR_LIMIT, "deadline-ms");
    /* The next call has its own second, so it gets as far as the callback. */
    FAILS(observed_call(NULL, 1), BP_ERROR_INTERRUPTED, "");
    OK(bp_context_set_limit(ctx, "deadline-ms", 0));
}

static void limits(void) {
    bp_ideal *ideal = ideal_of(ctx, NULL, PAPER_EXAMPLE);
    bp_cluster *cluster;
    bp_text *names;
    uint64_t value;
    OK(bp_context_set_limit(ctx, "points", 11));
    FAILS(bp_ideal_base_points(ctx, ideal, &cluster), BP_ERROR_LIMIT, "`points` is 11");
    OK(bp_context_set_limit(ctx, "points", 1000));
    OK(bp_ideal_base_points(ctx, ideal, &cluster));
    CHECK(strstr(bp_context_error(ctx), "bp_context_set_limit"));
    FAILS(bp_context_set_limit(ctx, "points", UINT64_MAX), BP_ERROR_INVALID_ARGUMENT, "at most");
    FAILS(bp_context_limit(ctx, "pints", &value), BP_ERROR_INVALID_ARGUMENT, "pints");

    /* With every limit at its tightest, each can still be read and raised. */
    OK(bp_context_limit_names(ctx, &names));
    char *list = strdup(bp_text_data(names));
    CHECK(strstr(list, "text-size\n") && strstr(list, "\ndeadline-ms"));
    for (char *name = strtok(list, "\n"); name; name = strtok(NULL, "\n")) {
        OK(bp_context_set_limit(ctx, name, 1));
        OK(bp_context_limit(ctx, name, &value));
        CHECK(value == 1);
    }
    FAILS(long_call(), BP_ERROR_LIMIT, "text-size");
    free(list);
    bp_text_free(names);
    bp_cluster_free(cluster);
    bp_ideal_free(ideal);
}

int main(void) {
    ctx = bp_context_new();
    CHECK(strcmp(bp_context_error(ctx), "") == 0);
    interruption();
    deadline();
    limits();
    bp_context_free(ctx);
    return 0;
}

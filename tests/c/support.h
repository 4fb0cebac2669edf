/* What the C tests share. A failed check prints its line and ends the program. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <basepoints.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PAPER_EXAMPLE "(y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3)"
#define PAPER_VALUES "10 13 25 36 39 40 41 42 47 58 69 80"

#define HERE __FILE__, __LINE__
#define CHECK(condition) ((condition) ? (void)0 : fail(HERE, "false", #condition))
/* These use the `ctx` in scope. */
#define OK(call) check_status(HERE, ctx, (call), BP_OK, "")
#define FAILS(call, status, words) check_status(HERE, ctx, (call), (status), (words))
/* These compare a handle's text with `expected`, and free the handle. */
#define TEXT_IS(text, expected) check_text(HERE, (text), (expected))
#define NUMBERS_ARE(numbers, expected) check_numbers(HERE, ctx, (numbers), (expected))
#define IDEAL_IS(ideal, expected) check_ideal(HERE, ctx, (ideal), (expected))
/* `read` fills a buffer with exactly the integers of `expected`. */
#define READS(read, cluster, expected) check_read(HERE, ctx, (read), (cluster), (expected))

typedef bp_status (*reader)(bp_context *, const bp_cluster *, int64_t *, size_t);

void fail(const char *file, int line, const char *what, const char *detail);
void check_status(const char *file, int line, bp_context *ctx, bp_status status,
                  bp_status expected, const char *words);
void check_text(const char *file, int line, bp_text *text, const char *expected);
void check_numbers(const char *file, int line, bp_context *ctx, bp_numbers *numbers,
                   const char *expected);
void check_ideal(const char *file, int line, bp_context *ctx, bp_ideal *ideal,
                 const char *expected);
void check_read(const char *file, int line, bp_context *ctx, reader read,
                const bp_cluster *cluster, const char *expected);

bp_numbers *numbers_of(bp_context *ctx, const char *text);
bp_ideal *ideal_of(bp_context *ctx, const bp_ring *ring, const char *text);
bp_cluster *cluster_of(bp_context *ctx, const char *text);

#endif

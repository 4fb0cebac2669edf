/* basepoints: exact base points of ideals of C{x, y}, and what follows from them.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 * Generated from src/ffi and src/operations by tools/generate. Do not edit it.
 *
 * Conventions. They hold for every function unless its comment says otherwise.
 *
 * Errors. A function that can fail takes a context first and returns a bp_status; after a failure
 *   bp_context_error has the message. It sets each out handle to NULL and writes nothing else.
 *   The general errors, which comments do not repeat, are BP_ERROR_NULL_ARGUMENT, _LIMIT,
 *   _INTERRUPTED, _OVERFLOW, _INTERNAL, _SHORT_BUFFER where there is a capacity, and _SYNTAX for
 *   text that is not UTF-8. The library never prints, exits or sets a signal handler.
 * Warnings. A call that succeeds may leave a warning for the user; see bp_context_take_warnings.
 * NULL. A NULL context, handle, string or out pointer is an error. A NULL ring is Q[x, y]. An array
 *   may be NULL if its length is 0. Freeing NULL does nothing, and the size of NULL is 0.
 * Ownership. Arguments are only read, and only during the call. A handle stored through a
 *   `bp_T **` is the caller's, to be freed once with bp_T_free. Handles are independent of each
 *   other and of the context, and may be freed in any order. A returned const pointer is borrowed.
 * Threads. A context serves one thread at a time, bp_context_cancel apart. Every other handle is
 *   immutable: any number of threads may use it at once, and any thread may free it afterwards.
 * Arrays. Integers whose count follows from a size function go to the caller's buffer, and
 *   `capacity` counts its elements. Matrices go row by row. Indices start at 0; -1 means none.
 * Numbers. Whatever may be fractional, infinite or beyond 64 bits, or comes in a number that is not
 *   known beforehand, is returned in a bp_numbers. Infinity is 1/0. Truth is an int32_t, 1 or 0.
 * Polynomials are the generators of a bp_ideal. An algebraic number is a polynomial in a root r
 *   over the ring's own field. It comes with r's minimal polynomial, in a ring whose second
 *   variable is r.
 * Text is UTF-8 and ends in a NUL.
 */

#ifndef BASEPOINTS_H
#define BASEPOINTS_H

#include <stddef.h>
#include <stdint.h>

/**
 * A weighted cluster of infinitely near points, with the branches of its fixed part. Point 0 is
 * the origin, and a point comes after those it is proximate to.
 */
typedef struct bp_cluster bp_cluster;

/**
 * The limits, the progress callback, the last error and the warnings of one thread of work.
 */
typedef struct bp_context bp_context;

/**
 * The complex branches of a list of polynomials, with their Puiseux series.
 */
typedef struct bp_curve bp_curve;

/**
 * A list of homogeneous polynomials in three variables, for operations on the projective plane.
 */
typedef struct bp_forms bp_forms;

/**
 * A list of polynomials, which generates an ideal of the local ring at the origin. Zero and
 * repeated generators keep their index. A single polynomial is an ideal with one generator.
 */
typedef struct bp_ideal bp_ideal;

/**
 * A list of rational numbers of any size, in lowest terms with positive denominators. An entry may
 * also be infinite, which is 1/0.
 */
typedef struct bp_numbers bp_numbers;

/**
 * A Galois orbit of points on a surface, with the base points infinitely near to one of them.
 */
typedef struct bp_place bp_place;

/**
 * A list of places.
 */
typedef struct bp_places bp_places;

/**
 * Two named variables over Q, a number field or a finite field, or with parameters. Rings with the
 * same names and the same field are interchangeable.
 */
typedef struct bp_ring bp_ring;

/**
 * The clusters that Algorithm 4.6 passes through; the last is that of the base points.
 */
typedef struct bp_stages bp_stages;

/**
 * A piece of UTF-8 text.
 */
typedef struct bp_text bp_text;

/**
 * The discrete data of a list of curves: each branch's equisingularity class and multiplicity in
 * each generator, and the intersection numbers of the branches.
 */
typedef struct bp_topology bp_topology;

/**
 * The result of bp_call: a tree whose leaves are numbers, texts, polynomials and other objects.
 */
typedef struct bp_value bp_value;

/**
 * What became of a call. The numbers never change; later releases may add some.
 */
typedef int32_t bp_status;

/**
 * Called about every 20 ms of a long call, on the calling thread. `stage` says in a few words what
 * is being done and lasts until the callback returns; `work` only grows, in no particular unit.
 * Return 0 to go on, anything else to stop the call with BP_ERROR_INTERRUPTED. The callback must
 * return (no longjmp, no exception), and may pass the context to bp_context_cancel only.
 */
typedef int32_t (*bp_progress)(void *data, const char *stage, uint64_t work);

/**
 * What a value or an argument is. The numbers never change; later releases may add some.
 */
typedef int32_t bp_kind;

/**
 * Success.
 */
#define BP_OK 0

/**
 * NULL stands where a pointer is needed.
 */
#define BP_ERROR_NULL_ARGUMENT 1

/**
 * The buffer is too small for the answer. The message gives the capacity that is needed.
 */
#define BP_ERROR_SHORT_BUFFER 2

/**
 * An argument is outside its range, or arguments do not fit together.
 */
#define BP_ERROR_INVALID_ARGUMENT 3

/**
 * Text cannot be read. The message gives the place.
 */
#define BP_ERROR_SYNTAX 4

/**
 * Every generator is 0.
 */
#define BP_ERROR_ZERO_IDEAL 5

/**
 * The variables or the minimal polynomial do not define a ring.
 */
#define BP_ERROR_INVALID_RING 6

/**
 * Proximities or weights that no cluster has.
 */
#define BP_ERROR_INVALID_CLUSTER 7

/**
 * Branch data that no curves have.
 */
#define BP_ERROR_INVALID_TOPOLOGY 8

/**
 * An integer does not fit in 64 bits.
 */
#define BP_ERROR_OVERFLOW 9

/**
 * A limit or the deadline refused the computation. The message names it.
 */
#define BP_ERROR_LIMIT 10

/**
 * bp_context_cancel or the progress callback stopped the call.
 */
#define BP_ERROR_INTERRUPTED 11

/**
 * The quantity is not defined for this input.
 */
#define BP_ERROR_UNDEFINED 12

/**
 * The cluster does not know where its points lie.
 */
#define BP_ERROR_NO_COORDINATES 13

/**
 * A fault in the library. The context and the arguments can still be used.
 */
#define BP_ERROR_INTERNAL 14

/**
 * No value, such as the parent of the origin.
 */
#define BP_KIND_NONE 0

/**
 * A truth value.
 */
#define BP_KIND_BOOLEAN 1

/**
 * An integer of any size.
 */
#define BP_KIND_INTEGER 2

/**
 * A rational number, which may happen to be an integer.
 */
#define BP_KIND_RATIONAL 3

/**
 * Infinity.
 */
#define BP_KIND_INFINITY 4

/**
 * The index of a point, a branch or an orbit.
 */
#define BP_KIND_INDEX 5

/**
 * Text.
 */
#define BP_KIND_TEXT 6

/**
 * A polynomial, which is an ideal with one generator.
 */
#define BP_KIND_POLYNOMIAL 7

/**
 * An ideal.
 */
#define BP_KIND_IDEAL 8

/**
 * A cluster.
 */
#define BP_KIND_CLUSTER 9

/**
 * A curve.
 */
#define BP_KIND_CURVE 10

/**
 * A topology.
 */
#define BP_KIND_TOPOLOGY 11

/**
 * A list of 64-bit integers, which has no items: read it whole with bp_value_to_int64.
 */
#define BP_KIND_INTEGERS 12

/**
 * The same, of indices.
 */
#define BP_KIND_INDICES 13

/**
 * The same, in rows of bp_value_columns integers.
 */
#define BP_KIND_MATRIX 14

/**
 * A list of items.
 */
#define BP_KIND_LIST 15

/**
 * Two items.
 */
#define BP_KIND_PAIR 16

/**
 * Items with names. Later releases may add some at the end.
 */
#define BP_KIND_RECORD 17

/**
 * A bp_numbers, as an argument.
 */
#define BP_KIND_NUMBERS 18

/**
 * Homogeneous polynomials in three variables.
 */
#define BP_KIND_FORMS 19

/**
 * An array of `const bp_cluster *` that ends in NULL, as an argument.
 */
#define BP_KIND_CLUSTERS 20

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The library's release, such as "1.2.3". Static; any thread.
 */
const char *bp_version(void);

/**
 * The number in the shared library's name. While it stays, functions are only added. Any thread.
 */
uint32_t bp_abi_version(void);

/**
 * The name of a status as JSON answers have it, such as "zero-ideal"; "unknown" for a number that
 * is no status. Static; any thread.
 */
const char *bp_status_name(bp_status status);

/**
 * A new context with the default limits, to be freed with bp_context_free. Never NULL.
 * Any thread.
 */
bp_context *bp_context_new(void);

/**
 * Frees a context that no call, and no bp_context_cancel, is using. Any thread.
 */
void bp_context_free(bp_context *ctx);

/**
 * The message of the last failed call, or "" if none has failed. Never NULL. It lasts until
 * another call with this context fails or the context is freed. Its wording may change.
 * One thread for each `ctx`.
 */
const char *bp_context_error(const bp_context *ctx);

/**
 * The warnings of the calls since this one was last made, one on each line; "" if there are none.
 * A warning says that an answer, though right, may not be to the question that was meant: the
 * curve misses the origin, say. The latest 16 are kept, and their wording may change. Never NULL.
 * The text lasts until the next call of this function or until the context is freed.
 * One thread for each `ctx`.
 */
const char *bp_context_take_warnings(bp_context *ctx);

/**
 * The names of the limits, one on each line, as a new text.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_context_limit_names(bp_context *ctx, bp_text **out);

/**
 * The value of the limit `name`.
 * Errors: INVALID_ARGUMENT (no such limit). Nothing to free. One thread for each `ctx`.
 */
bp_status bp_context_limit(bp_context *ctx, const char *name, uint64_t *out);

/**
 * Sets the limit `name` for later calls. "deadline-ms" counts from the start of each call, and 0
 * means none.
 * Errors: INVALID_ARGUMENT (no such limit, or more than the library can address). Nothing to free.
 * One thread for each `ctx`.
 */
bp_status bp_context_set_limit(bp_context *ctx, const char *name, uint64_t value);

/**
 * Sets the progress callback for later calls; NULL removes it. `data` stays the caller's, and is
 * kept only to be passed to the callback.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_context_set_progress(bp_context *ctx, bp_progress callback, void *data);

/**
 * Asks for a call to stop. Safe from any thread and from a signal handler; does nothing for NULL.
 *
 * The request stays until a call answers it with BP_ERROR_INTERRUPTED, so it is never lost: if no
 * call is running, or the running one finishes first, the next call fails at once. Requests do not
 * add up, and the context works afterwards. The bp_context_ functions are never interrupted.
 */
void bp_context_cancel(bp_context *ctx);

/**
 * Withdraws a request of bp_context_cancel that no call has answered, and returns whether there
 * was one. Safe from any thread and from a signal handler; 0 for NULL.
 */
int32_t bp_context_clear_cancel(bp_context *ctx);

/**
 * The contents of a file of `size` bytes as a new text. They may be UTF-8 or UTF-16, with or
 * without a byte-order mark.
 * Errors: SYNTAX. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_text_decode(bp_context *ctx, const uint8_t *bytes, size_t size, bp_text **out);

/**
 * Frees a text. Any thread, once no call is using it.
 */
void bp_text_free(bp_text *text);

/**
 * The length in bytes, without the final NUL. Cannot fail; any thread.
 */
size_t bp_text_size(const bp_text *text);

/**
 * The characters, which last until the text is freed; "" for NULL. Cannot fail; any thread.
 */
const char *bp_text_data(const bp_text *text);

/**
 * A new list from decimal text such as "3 -5/6 0.25", separated by white space.
 * Errors: SYNTAX. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_numbers_parse(bp_context *ctx, const char *text, bp_numbers **out);

/**
 * A new list of `count` fractions; of integers if `denominators` is NULL.
 * Errors: INVALID_ARGUMENT (a denominator is 0, other than in 1/0). The caller frees `out`. One
 * thread for each `ctx`.
 */
bp_status bp_numbers_from_int64(bp_context *ctx,
                                const int64_t *numerators,
                                const int64_t *denominators,
                                size_t count,
                                bp_numbers **out);

/**
 * A new list of `count` fractions in binary. `lengths` has 2 * count entries, for each numerator
 * and then its denominator: the number of its bytes, negated if it is negative. `bytes` has the
 * `byte_count` bytes of all the absolute values in turn, least significant first, as
 * mpz_export(bytes, &length, -1, 1, 0, 0, z) writes them; leading zeros are allowed.
 * Errors: INVALID_ARGUMENT (as above, or the lengths do not add up to `byte_count`). The caller
 * frees `out`. One thread for each `ctx`.
 */
bp_status bp_numbers_from_bytes(bp_context *ctx,
                                const int64_t *lengths,
                                size_t count,
                                const uint8_t *bytes,
                                size_t byte_count,
                                bp_numbers **out);

/**
 * Frees a list of numbers. Any thread, once no call is using it.
 */
void bp_numbers_free(bp_numbers *numbers);

/**
 * The number of entries. Cannot fail; any thread.
 */
size_t bp_numbers_size(const bp_numbers *numbers);

/**
 * The entries in decimal with one space between them, such as "3 -5/6 1/0", as a new text.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_numbers_to_text(bp_context *ctx, const bp_numbers *numbers, bp_text **out);

/**
 * The entries as machine integers, bp_numbers_size in each buffer. `denominators` may be NULL if
 * every entry is an integer.
 * Errors: OVERFLOW (use text or bytes instead), INVALID_ARGUMENT (`denominators` is NULL and an
 * entry is not an integer). Nothing to free. One thread for each `ctx`.
 */
bp_status bp_numbers_to_int64(bp_context *ctx,
                              const bp_numbers *numbers,
                              int64_t *numerators,
                              int64_t *denominators,
                              size_t capacity);

/**
 * The number of bytes that bp_numbers_to_bytes writes. Cannot fail; any thread.
 */
size_t bp_numbers_byte_count(const bp_numbers *numbers);

/**
 * The entries in the form that bp_numbers_from_bytes reads: 2 * bp_numbers_size lengths and
 * bp_numbers_byte_count bytes. Zero has no bytes.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_numbers_to_bytes(bp_context *ctx,
                              const bp_numbers *numbers,
                              int64_t *lengths,
                              size_t capacity,
                              uint8_t *bytes,
                              size_t byte_capacity);

/**
 * A new ring in the variables `x` and `y`, over the field with a minimal polynomial such as
 * "a^2 - 2", or over Q if that is NULL. That text may also name a finite field, as "GF(7)" and
 * "GF(2)[a]/(a^2 + a + 1)" do, or one with parameters, as "QQ(s, t)" does.
 * Errors: INVALID_RING, SYNTAX. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ring_new(bp_context *ctx,
                      const char *x,
                      const char *y,
                      const char *minimal_polynomial,
                      bp_ring **out);

/**
 * As bp_ring_new, with the minimal polynomial of the number named `generator` given by its
 * coefficients, from the constant one up.
 * Errors: INVALID_RING, INVALID_ARGUMENT (infinity). The caller frees `out`. One thread for each
 * `ctx`.
 */
bp_status bp_ring_from_coefficients(bp_context *ctx,
                                    const char *x,
                                    const char *y,
                                    const char *generator,
                                    const bp_numbers *coefficients,
                                    bp_ring **out);

/**
 * As bp_ring_new, with the variables that the `count` texts use; x and y if those will do.
 * Errors: INVALID_RING, SYNTAX. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ring_infer(bp_context *ctx,
                        const char *const *texts,
                        size_t count,
                        const char *minimal_polynomial,
                        bp_ring **out);

/**
 * Frees a ring. Any thread, once no call is using it.
 */
void bp_ring_free(bp_ring *ring);

/**
 * The characteristic of the coefficient field; 0 for NULL. Cannot fail; any thread.
 */
uint64_t bp_ring_characteristic(const bp_ring *ring);

/**
 * The coefficient field as a new text that bp_ring_new reads, such as "QQ", "a^2 - 2" or "GF(7)".
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ring_field(bp_context *ctx, const bp_ring *ring, bp_text **out);

/**
 * A new text whose lines are the names of the field's parameters.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ring_parameters(bp_context *ctx, const bp_ring *ring, bp_text **out);

/**
 * The degree of the coefficient field over Q or GF(p); 1 for NULL. Cannot fail; any thread.
 */
size_t bp_ring_field_degree(const bp_ring *ring);

/**
 * A new text whose lines are the two variables and then, if it has one, the field's generator.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ring_names(bp_context *ctx, const bp_ring *ring, bp_text **out);

/**
 * The coefficients of the field's monic minimal polynomial, from the constant one up, as a new
 * list. It is empty if the field has no generator. In characteristic p they lie in 0..p-1.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ring_minimal_polynomial(bp_context *ctx, const bp_ring *ring, bp_numbers **out);

/**
 * A new ideal from text such as "y^2 - x^3, x^5".
 * Errors: SYNTAX. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_parse(bp_context *ctx, const bp_ring *ring, const char *text, bp_ideal **out);

/**
 * A new ideal from `count` texts, each one polynomial.
 * Errors: SYNTAX. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_parse_generators(bp_context *ctx,
                                    const bp_ring *ring,
                                    const char *const *texts,
                                    size_t count,
                                    bp_ideal **out);

/**
 * A new ideal with `generator_count` generators, from `term_count` terms. Term t has entry t of
 * `coefficients` and row t of `monomials`, which is four integers: the index of its generator and
 * the exponents of x, y and the field's generator. Terms come in any order, and like terms add up.
 * In characteristic p the coefficients are reduced modulo p.
 * Errors: INVALID_ARGUMENT (an entry is out of range, the counts differ, or p divides a
 * denominator). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_from_terms(bp_context *ctx,
                              const bp_ring *ring,
                              size_t generator_count,
                              const int64_t *monomials,
                              size_t term_count,
                              const bp_numbers *coefficients,
                              bp_ideal **out);

/**
 * The same polynomials as a new ideal of the local ring at `point`, an ideal of two constants.
 * Every answer about it is about that point, and is written in the same coordinates.
 * Errors: INVALID_ARGUMENT (that is no point of the ring). The caller frees `out`. One thread for
 * each `ctx`.
 */
bp_status bp_ideal_at(bp_context *ctx,
                      const bp_ideal *ideal,
                      const bp_ideal *point,
                      bp_ideal **out);

/**
 * The point at which a ring is local, as a new ideal of two constants.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ring_point(bp_context *ctx, const bp_ring *ring, bp_ideal **out);

/**
 * Frees an ideal. Any thread, once no call is using it.
 */
void bp_ideal_free(bp_ideal *ideal);

/**
 * The number of generators. Cannot fail; any thread.
 */
size_t bp_ideal_size(const bp_ideal *ideal);

/**
 * The number of terms that bp_ideal_terms gives, over all generators. Cannot fail; any thread.
 */
size_t bp_ideal_term_count(const bp_ideal *ideal);

/**
 * Every term, in the form that bp_ideal_from_terms reads: 4 * bp_ideal_term_count integers, and a
 * new list of coefficients. Terms ascend by generator; none is zero and no two are alike. In
 * characteristic p the coefficients are integers in 1..p-1.
 * Errors: INVALID_ARGUMENT (the ring has parameters; use bp_ideal_to_text).
 * The caller frees `coefficients`. One thread for each `ctx`.
 */
bp_status bp_ideal_terms(bp_context *ctx,
                         const bp_ideal *ideal,
                         int64_t *monomials,
                         size_t capacity,
                         bp_numbers **coefficients);

/**
 * The generators in plain syntax, such as "y^2 - 3/2*x^3, x^5", as a new text. A comma and a space
 * stand between generators and nowhere else.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_to_text(bp_context *ctx, const bp_ideal *ideal, bp_text **out);

/**
 * The ring of the generators, as a new handle.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_ring(bp_context *ctx, const bp_ideal *ideal, bp_ring **out);

/**
 * The weighted cluster of base points, fixed part included, as a new cluster.
 * Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_base_points(bp_context *ctx, const bp_ideal *ideal, bp_cluster **out);

/**
 * As bp_ideal_base_points, by the method "blow-up" or "puiseux". Both give the same cluster.
 * Errors: ZERO_IDEAL, INVALID_ARGUMENT (no such method). The caller frees `out`. One thread for
 * each `ctx`.
 */
bp_status bp_ideal_base_points_by(bp_context *ctx,
                                  const bp_ideal *ideal,
                                  const char *method,
                                  bp_cluster **out);

/**
 * Generators of the integral closure at the origin, as a new ideal of the same ring.
 * Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_integral_closure(bp_context *ctx, const bp_ideal *ideal, bp_ideal **out);

/**
 * Whether the ideal is integrally closed at the origin.
 * Errors: ZERO_IDEAL. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_ideal_is_integrally_closed(bp_context *ctx, const bp_ideal *ideal, int32_t *out);

/**
 * Whether every generator of `ideal` is integral over `other` at the origin.
 * Errors: ZERO_IDEAL (`other` is zero), INVALID_ARGUMENT (the rings differ). Nothing to free. One
 * thread for each `ctx`.
 */
bp_status bp_ideal_is_integral_over(bp_context *ctx,
                                    const bp_ideal *ideal,
                                    const bp_ideal *other,
                                    int32_t *out);

/**
 * Whether `ideal` lies in `other` at the origin and has the same integral closure.
 * Errors: ZERO_IDEAL, INVALID_ARGUMENT (the rings differ). Nothing to free. One thread for each
 * `ctx`.
 */
bp_status bp_ideal_is_reduction_of(bp_context *ctx,
                                   const bp_ideal *ideal,
                                   const bp_ideal *other,
                                   int32_t *out);

/**
 * New forms: those of the `count` degrees that are the generators of `affine` where the variable
 * `third` is 1.
 * Errors: INVALID_ARGUMENT (a degree is too small, or `count` is not the number of generators),
 * INVALID_RING (the name is taken). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_forms_new(bp_context *ctx,
                       const bp_ideal *affine,
                       const char *third,
                       const int64_t *degrees,
                       size_t count,
                       bp_forms **out);

/**
 * New forms from text: a whole list if `count` is 1, and otherwise one generator in each text.
 * `variables` is such as "x, y, z" or "x, y", and `field` is as for bp_ring_new; where either is NULL,
 * the texts decide. Generators in two variables need not be homogeneous, and have no third variable.
 * Errors: SYNTAX, INVALID_RING. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_forms_parse(bp_context *ctx,
                         const char *const *texts,
                         size_t count,
                         const char *variables,
                         const char *field,
                         bp_forms **out);

/**
 * The forms in plain syntax, as bp_ideal_to_text writes generators, as a new text.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_forms_to_text(bp_context *ctx, const bp_forms *forms, bp_text **out);

/**
 * Frees forms. Any thread, once no call is using them.
 */
void bp_forms_free(bp_forms *forms);

/**
 * The forms where their third variable is 1, as a new ideal.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_forms_affine(bp_context *ctx, const bp_forms *forms, bp_ideal **out);

/**
 * The name of the third variable, as a new text; "" if there is none.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_forms_third_variable(bp_context *ctx, const bp_forms *forms, bp_text **out);

/**
 * The degree of each form: as many as the generators of bp_forms_affine, or none without a third
 * variable.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_forms_degrees(bp_context *ctx, const bp_forms *forms, int64_t *out, size_t capacity);

/**
 * A new cluster of `size` points, without coordinates. `proximities` has two entries for each
 * point, as bp_cluster_proximities gives them. The numbering is kept, and the weights need not be
 * consistent.
 * Errors: INVALID_CLUSTER. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_from_multiplicities(bp_context *ctx,
                                         const int64_t *proximities,
                                         const int64_t *multiplicities,
                                         size_t size,
                                         bp_cluster **out);

/**
 * As bp_cluster_from_multiplicities, with values for weights.
 * Errors: INVALID_CLUSTER. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_from_values(bp_context *ctx,
                                 const int64_t *proximities,
                                 const int64_t *values,
                                 size_t size,
                                 bp_cluster **out);

/**
 * The same points with other multiplicities and no fixed part, as a new cluster. Coordinates are
 * kept if conjugate points get equal weights.
 * Errors: INVALID_CLUSTER (`size` is not its size). The caller frees `out`. One thread for each
 * `ctx`.
 */
bp_status bp_cluster_with_multiplicities(bp_context *ctx,
                                         const bp_cluster *cluster,
                                         const int64_t *multiplicities,
                                         size_t size,
                                         bp_cluster **out);

/**
 * As bp_cluster_with_multiplicities, with values for weights.
 * Errors: INVALID_CLUSTER. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_with_values(bp_context *ctx,
                                 const bp_cluster *cluster,
                                 const int64_t *values,
                                 size_t size,
                                 bp_cluster **out);

/**
 * Frees a cluster. Any thread, once no call is using it.
 */
void bp_cluster_free(bp_cluster *cluster);

/**
 * The number of points. Conjugate points each count. Cannot fail; any thread.
 */
size_t bp_cluster_size(const bp_cluster *cluster);

/**
 * The number of complex branches of the fixed part. Cannot fail; any thread.
 */
size_t bp_cluster_fixed_branch_count(const bp_cluster *cluster);

/**
 * Whether the cluster knows where its points lie.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_has_coordinates(bp_context *ctx, const bp_cluster *cluster, int32_t *out);

/**
 * Whether no excess is negative.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_is_consistent(bp_context *ctx, const bp_cluster *cluster, int32_t *out);

/**
 * Whether the cluster is consistent and every multiplicity is positive.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_is_strictly_consistent(bp_context *ctx,
                                            const bp_cluster *cluster,
                                            int32_t *out);

/**
 * Whether the two differ only by a renumbering: proximities, weights and fixed branches agree.
 * Coordinates and Galois orbits play no part.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_is_isomorphic_to(bp_context *ctx,
                                      const bp_cluster *cluster,
                                      const bp_cluster *other,
                                      int32_t *out);

/**
 * The sum, as a new cluster. If both have coordinates, those tell which points are equal, and the
 * base points of two ideals add up to those of their product. Otherwise points with equal indices
 * are taken to be equal.
 * Errors: INVALID_ARGUMENT (the rings differ; or, without coordinates, the proximities differ or
 * it is not known where a fixed part goes). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_add(bp_context *ctx,
                         const bp_cluster *cluster,
                         const bp_cluster *other,
                         bp_cluster **out);

/**
 * The consistent cluster on the same points that has the same complete ideal, as a new cluster.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_unloaded(bp_context *ctx, const bp_cluster *cluster, bp_cluster **out);

/**
 * A new cluster without the points that, with all those after them, have multiplicity 0.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_without_empty_points(bp_context *ctx,
                                          const bp_cluster *cluster,
                                          bp_cluster **out);

/**
 * Two entries for each point: its parent, and the other point that a satellite is proximate to. So
 * the origin has -1, -1, and a free point has -1 second.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_proximities(bp_context *ctx,
                                 const bp_cluster *cluster,
                                 int64_t *out,
                                 size_t capacity);

/**
 * The virtual multiplicity of each point.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_multiplicities(bp_context *ctx,
                                    const bp_cluster *cluster,
                                    int64_t *out,
                                    size_t capacity);

/**
 * The virtual value of each point: the coefficient of its exceptional curve.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_values(bp_context *ctx,
                            const bp_cluster *cluster,
                            int64_t *out,
                            size_t capacity);

/**
 * The excess of each point: its multiplicity less those of the points proximate to it.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_excesses(bp_context *ctx,
                              const bp_cluster *cluster,
                              int64_t *out,
                              size_t capacity);

/**
 * The index of each point's Galois orbit over the coefficient field. The indices ascend from 0.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_orbits(bp_context *ctx,
                            const bp_cluster *cluster,
                            int64_t *out,
                            size_t capacity);

/**
 * The self-intersection of each point's exceptional curve, once every point is blown up.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_self_intersections(bp_context *ctx,
                                        const bp_cluster *cluster,
                                        int64_t *out,
                                        size_t capacity);

/**
 * The coefficient of each point's exceptional curve in the relative canonical divisor.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_canonical_divisor(bp_context *ctx,
                                       const bp_cluster *cluster,
                                       int64_t *out,
                                       size_t capacity);

/**
 * The edges of the dual graph, two points each, in ascending order. It is a tree: n points have
 * 2n - 2 entries, and the empty cluster has none.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_dual_graph(bp_context *ctx,
                                const bp_cluster *cluster,
                                int64_t *out,
                                size_t capacity);

/**
 * The n * n proximity matrix P: 1 on the diagonal, and -1 where the row's point is proximate to
 * the column's. Compare n * n with the limit "matrix-entries" before allocating the buffer.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_proximity_matrix(bp_context *ctx,
                                      const bp_cluster *cluster,
                                      int64_t *out,
                                      size_t capacity);

/**
 * The n * n intersection matrix of the exceptional curves, -P^T P, under the same limit.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_intersection_matrix(bp_context *ctx,
                                         const bp_cluster *cluster,
                                         int64_t *out,
                                         size_t capacity);

/**
 * Two entries for each of the bp_cluster_fixed_branch_count branches of the fixed part: the point
 * whose exceptional curve it meets (-1 if the cluster is empty), and its exponent.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_cluster_fixed_branches(bp_context *ctx,
                                    const bp_cluster *cluster,
                                    int64_t *out,
                                    size_t capacity);

/**
 * The ring in which the points lie, as a new handle.
 * Errors: NO_COORDINATES, for a cluster made from proximities or topology, or one whose conjugate
 * points were given different weights. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_ring(bp_context *ctx, const bp_cluster *cluster, bp_ring **out);

/**
 * Where `point` lies, as three new handles: the minimal polynomial of r, and for each point after
 * the origin on the way to this one its slope, a polynomial in r, and whether it is vertical.
 * Slope c leads to the chart x = x', y = x'(c + y'); vertical leads to x = x'y', y = y', and has
 * the slope 0.
 * Errors: NO_COORDINATES, INVALID_ARGUMENT (no such point). The caller frees `minimal_polynomial`,
 * `slopes` and `vertical`. One thread for each `ctx`.
 */
bp_status bp_cluster_coordinates(bp_context *ctx,
                                 const bp_cluster *cluster,
                                 size_t point,
                                 bp_ideal **minimal_polynomial,
                                 bp_ideal **slopes,
                                 bp_numbers **vertical);

/**
 * The fixed part g, up to a unit at the origin, as a new ideal with one generator; 1 if there is
 * none.
 * Errors: NO_COORDINATES. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_fixed_polynomial(bp_context *ctx, const bp_cluster *cluster, bp_ideal **out);

/**
 * The square-free factors of the fixed part and their ascending exponents, as two new handles.
 * Errors: NO_COORDINATES. The caller frees `factors` and `exponents`. One thread for each `ctx`.
 */
bp_status bp_cluster_fixed_factors(bp_context *ctx,
                                   const bp_cluster *cluster,
                                   bp_ideal **factors,
                                   bp_numbers **exponents);

/**
 * The values of polynomials, as a new list: a row for each generator of `polynomials`, with an
 * entry for each point. The row of 0 is infinite.
 * Errors: NO_COORDINATES, INVALID_ARGUMENT (the rings differ). The caller frees `out`. One thread
 * for each `ctx`.
 */
bp_status bp_cluster_values_of(bp_context *ctx,
                               const bp_cluster *cluster,
                               const bp_ideal *polynomials,
                               bp_numbers **out);

/**
 * Generators of the complete ideal of the cluster, fixed part included, as a new ideal. The
 * weights need not be consistent.
 * Errors: NO_COORDINATES. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_complete_ideal(bp_context *ctx, const bp_cluster *cluster, bp_ideal **out);

/**
 * Generators of the multiplier ideal at a rational `exponent` such as "5/6", as a new ideal.
 * Errors: NO_COORDINATES, SYNTAX, INVALID_ARGUMENT (the exponent is negative). The caller frees
 * `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_multiplier_ideal(bp_context *ctx,
                                      const bp_cluster *cluster,
                                      const char *exponent,
                                      bp_ideal **out);

/**
 * The vertices of the ideal's Newton polygon, as a new list: for each the exponents of x and of y,
 * those of x ascending.
 * Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_newton_polygon(bp_context *ctx, const bp_ideal *ideal, bp_numbers **out);

/**
 * The intersection number of two curves at the origin, as a new list of one entry, which may be
 * infinite.
 * Errors: INVALID_ARGUMENT (the rings differ, or there is not one generator in each). The caller
 * frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_intersection_number(bp_context *ctx,
                                       const bp_ideal *ideal,
                                       const bp_ideal *other,
                                       bp_numbers **out);

/**
 * The branches of the product of the generators that are not 0, as a new curve.
 * Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_branches(bp_context *ctx, const bp_ideal *ideal, bp_curve **out);

/**
 * A new curve from text: a parametrisation such as "x = t^2, y = t^3", which gives the branch at
 * t = 0, or else the generators whose branches are meant.
 * Errors: SYNTAX, ZERO_IDEAL, INVALID_ARGUMENT (the branch is covered more than once). The caller
 * frees `out`. One thread for each `ctx`.
 */
bp_status bp_curve_parse(bp_context *ctx, const bp_ring *ring, const char *text, bp_curve **out);

/**
 * Frees a curve. Any thread, once no call is using it.
 */
void bp_curve_free(bp_curve *curve);

/**
 * The number of branches. Conjugate branches each count. Cannot fail; any thread.
 */
size_t bp_curve_size(const bp_curve *curve);

/**
 * The ring of the curve's polynomials, as a new handle.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_curve_ring(bp_context *ctx, const bp_curve *curve, bp_ring **out);

/**
 * The discrete data of the branches, in the same numbering, as a new topology.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_curve_topology(bp_context *ctx, const bp_curve *curve, bp_topology **out);

/**
 * The branches conjugate to `branch` over the coefficient field, itself included, as a new list of
 * consecutive indices.
 * Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_curve_conjugates(bp_context *ctx,
                              const bp_curve *curve,
                              size_t branch,
                              bp_numbers **out);

/**
 * An order at which the series of `branch` differs from those of all the other branches.
 * Errors: INVALID_ARGUMENT (no such branch). Nothing to free. One thread for each `ctx`.
 */
bp_status bp_curve_separating_order(bp_context *ctx,
                                    const bp_curve *curve,
                                    size_t branch,
                                    uint64_t *out);

/**
 * A parametrisation of `branch`, as a new ideal in the variables t and r with three generators:
 * x(t), which is exact; y(t), with every term of degree below `order`; and the minimal polynomial
 * of r.
 * Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_curve_parametrisation(bp_context *ctx,
                                   const bp_curve *curve,
                                   size_t branch,
                                   uint64_t order,
                                   bp_ideal **out);

/**
 * A new topology of `size` branches. `entries` has the characteristic exponents of each branch in
 * turn, such as 4, 6, 7, or 1 alone if it is smooth; `lengths` says how many each branch has.
 * `multiplicities` has a row of `generator_count` entries for each branch; those of a zero
 * generator are infinite. `intersection_matrix` is size * size, with 0 on the diagonal.
 * Errors: INVALID_TOPOLOGY, INVALID_ARGUMENT (the counts do not fit). The caller frees `out`. One
 * thread for each `ctx`.
 */
bp_status bp_topology_from_characteristic_exponents(bp_context *ctx,
                                                    size_t size,
                                                    const int64_t *lengths,
                                                    const int64_t *entries,
                                                    size_t generator_count,
                                                    const bp_numbers *multiplicities,
                                                    const int64_t *intersection_matrix,
                                                    bp_topology **out);

/**
 * As bp_topology_from_characteristic_exponents, with the minimal generators of each branch's
 * semigroup in `entries`, such as 4, 6, 13.
 * Errors: INVALID_TOPOLOGY, INVALID_ARGUMENT. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_from_semigroups(bp_context *ctx,
                                      size_t size,
                                      const int64_t *lengths,
                                      const int64_t *entries,
                                      size_t generator_count,
                                      const bp_numbers *multiplicities,
                                      const int64_t *intersection_matrix,
                                      bp_topology **out);

/**
 * The equisingularity class of a generic element of the cluster's ideal, as a new topology with
 * one generator.
 * Errors: UNDEFINED (the cluster is not consistent). The caller frees `out`. One thread for each
 * `ctx`.
 */
bp_status bp_cluster_generic_element(bp_context *ctx, const bp_cluster *cluster, bp_topology **out);

/**
 * Frees a topology. Any thread, once no call is using it.
 */
void bp_topology_free(bp_topology *topology);

/**
 * The number of branches. Cannot fail; any thread.
 */
size_t bp_topology_size(const bp_topology *topology);

/**
 * The number of generators. Cannot fail; any thread.
 */
size_t bp_topology_generator_count(const bp_topology *topology);

/**
 * The size * size intersection numbers of the branches, with 0 on the diagonal.
 * Errors: the general ones. Nothing to free. One thread for each `ctx`.
 */
bp_status bp_topology_intersection_matrix(bp_context *ctx,
                                          const bp_topology *topology,
                                          int64_t *out,
                                          size_t capacity);

/**
 * The multiplicities as a new list: a row for each branch, with an entry for each generator. Those
 * of a zero generator are infinite.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_multiplicities(bp_context *ctx,
                                     const bp_topology *topology,
                                     bp_numbers **out);

/**
 * The characteristic exponents of `branch`, as a new list; 1 alone if it is smooth.
 * Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_characteristic_exponents(bp_context *ctx,
                                               const bp_topology *topology,
                                               size_t branch,
                                               bp_numbers **out);

/**
 * The Puiseux pairs of `branch`, two entries each, as a new list; 3, 2 for the cusp.
 * Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_puiseux_pairs(bp_context *ctx,
                                    const bp_topology *topology,
                                    size_t branch,
                                    bp_numbers **out);

/**
 * The multiplicity sequence of `branch`, as a new list.
 * Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_multiplicity_sequence(bp_context *ctx,
                                            const bp_topology *topology,
                                            size_t branch,
                                            bp_numbers **out);

/**
 * The minimal generators of the semigroup of `branch`, as a new list.
 * Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_semigroup(bp_context *ctx,
                                const bp_topology *topology,
                                size_t branch,
                                bp_numbers **out);

/**
 * The conductor of the semigroup of `branch`, as a new list of one entry.
 * Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_conductor(bp_context *ctx,
                                const bp_topology *topology,
                                size_t branch,
                                bp_numbers **out);

/**
 * The delta invariant of the reduced curve, as a new list of one entry.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_delta(bp_context *ctx, const bp_topology *topology, bp_numbers **out);

/**
 * The Milnor number of the reduced curve, as a new list of one entry.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_milnor_number(bp_context *ctx, const bp_topology *topology, bp_numbers **out);

/**
 * The singular points of the reduced curve, with its branches as the fixed part, as a new cluster
 * without coordinates.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_singular_points(bp_context *ctx,
                                      const bp_topology *topology,
                                      bp_cluster **out);

/**
 * The base points of an ideal with this topology (Corollary 4.8), as a new cluster without
 * coordinates.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_base_points(bp_context *ctx, const bp_topology *topology, bp_cluster **out);

/**
 * The stages of Algorithm 4.6 for an ideal, as a new handle.
 * Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_stages(bp_context *ctx, const bp_ideal *ideal, bp_stages **out);

/**
 * The stages of Algorithm 4.6 for a topology, as a new handle.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_stages(bp_context *ctx, const bp_topology *topology, bp_stages **out);

/**
 * Frees the stages. Any thread, once no call is using it.
 */
void bp_stages_free(bp_stages *stages);

/**
 * The number of stages. Cannot fail; any thread.
 */
size_t bp_stages_size(const bp_stages *stages);

/**
 * What a stage is, such as "free points added", as a new text.
 * Errors: INVALID_ARGUMENT (no such stage). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_stages_name(bp_context *ctx, const bp_stages *stages, size_t stage, bp_text **out);

/**
 * The points of a stage, each with the least value of a generator, as a new cluster.
 * Errors: INVALID_ARGUMENT (no such stage). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_stages_cluster(bp_context *ctx,
                            const bp_stages *stages,
                            size_t stage,
                            bp_cluster **out);

/**
 * The values of the generators, as a new list: a row for each generator, with an entry for each
 * point of the stage. The row of 0 is infinite.
 * Errors: INVALID_ARGUMENT (no such stage). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_stages_generator_values(bp_context *ctx,
                                     const bp_stages *stages,
                                     size_t stage,
                                     bp_numbers **out);

/**
 * For each point of a stage, its index in the stage before, or -1 if it was added.
 * Errors: INVALID_ARGUMENT (no such stage). Nothing to free. One thread for each `ctx`.
 */
bp_status bp_stages_previous(bp_context *ctx,
                             const bp_stages *stages,
                             size_t stage,
                             int64_t *out,
                             size_t capacity);

/**
 * The points of the stage before that this one lacks, as a new list of indices.
 * Errors: INVALID_ARGUMENT (no such stage). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_stages_dropped(bp_context *ctx,
                            const bp_stages *stages,
                            size_t stage,
                            bp_numbers **out);

/**
 * Zariski's factorisation, as a new list with two entries for each simple factor: its last point
 * and its exponent. This and the invariants below unload the cluster first, and need no
 * coordinates.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_zariski_factors(bp_context *ctx, const bp_cluster *cluster, bp_numbers **out);

/**
 * The cluster of the simple complete ideal whose last point is `point`, as a new cluster.
 * Errors: INVALID_ARGUMENT (no such point). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_simple_factor(bp_context *ctx,
                                   const bp_cluster *cluster,
                                   size_t point,
                                   bp_cluster **out);

/**
 * The points whose exceptional curves give Rees valuations, as a new list. The fixed branches give
 * the others.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_rees_valuations(bp_context *ctx, const bp_cluster *cluster, bp_numbers **out);

/**
 * The Hilbert-Samuel multiplicity, as a new list of one entry; infinite if there is a fixed part.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_hilbert_samuel_multiplicity(bp_context *ctx,
                                                 const bp_cluster *cluster,
                                                 bp_numbers **out);

/**
 * The colength of the complete ideal, as a new list of one entry; infinite if there is a fixed
 * part.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_colength(bp_context *ctx, const bp_cluster *cluster, bp_numbers **out);

/**
 * The Lojasiewicz exponent, as a new list of one entry; infinite if there is a fixed part.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_lojasiewicz_exponent(bp_context *ctx,
                                          const bp_cluster *cluster,
                                          bp_numbers **out);

/**
 * The log canonical threshold, as a new list of one entry; infinite for the unit ideal.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_log_canonical_threshold(bp_context *ctx,
                                             const bp_cluster *cluster,
                                             bp_numbers **out);

/**
 * The mixed multiplicity of two ideals, as a new list of one entry.
 * Errors: ZERO_IDEAL, UNDEFINED (one has a fixed part), INVALID_ARGUMENT (the rings differ). The
 * caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_ideal_mixed_multiplicity(bp_context *ctx,
                                      const bp_ideal *ideal,
                                      const bp_ideal *other,
                                      bp_numbers **out);

/**
 * The jumping numbers less than a rational such as "3/2", as three new lists of one size: the
 * numbers in ascending order, their multiplicities, and the colengths of their multiplier ideals.
 * The last two may be infinite.
 * Errors: SYNTAX. The caller frees `numbers`, `multiplicities` and `colengths`. One thread for
 * each `ctx`.
 */
bp_status bp_cluster_jumping_numbers(bp_context *ctx,
                                     const bp_cluster *cluster,
                                     const char *below,
                                     bp_numbers **numbers,
                                     bp_numbers **multiplicities,
                                     bp_numbers **colengths);

/**
 * The cluster of the multiplier ideal at a rational `exponent` such as "5/6", on the same points,
 * as a new cluster.
 * Errors: SYNTAX, INVALID_ARGUMENT (the exponent is negative). The caller frees `out`. One thread
 * for each `ctx`.
 */
bp_status bp_cluster_multiplier_cluster(bp_context *ctx,
                                        const bp_cluster *cluster,
                                        const char *exponent,
                                        bp_cluster **out);

/**
 * The local topological zeta function, as three new lists: the integer coefficients of its
 * numerator and of its denominator, which are coprime, from the constant one up; and two entries
 * for each pole, the pole and its order.
 * Errors: the general ones. The caller frees `numerator`, `denominator` and `poles`. One thread
 * for each `ctx`.
 */
bp_status bp_cluster_topological_zeta_function(bp_context *ctx,
                                               const bp_cluster *cluster,
                                               bp_numbers **numerator,
                                               bp_numbers **denominator,
                                               bp_numbers **poles);

/**
 * The cluster as a new JSON text, which bp_cluster_from_json of this and every later release
 * reads.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_to_json(bp_context *ctx, const bp_cluster *cluster, bp_text **out);

/**
 * A new cluster from JSON.
 * Errors: SYNTAX, INVALID_CLUSTER, and for its equations INVALID_RING and ZERO_IDEAL. The caller
 * frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_from_json(bp_context *ctx, const char *text, bp_cluster **out);

/**
 * The topology as a new JSON text, which bp_topology_from_json of this and every later release
 * reads.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_to_json(bp_context *ctx, const bp_topology *topology, bp_text **out);

/**
 * A new topology from JSON.
 * Errors: SYNTAX, INVALID_TOPOLOGY. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_topology_from_json(bp_context *ctx, const char *text, bp_topology **out);

/**
 * A table of the points for a terminal, as a new text. The origin has the number `first_index`.
 * Errors: INVALID_ARGUMENT (that is not 0 or 1). The caller frees `out`. One thread for each
 * `ctx`.
 */
bp_status bp_cluster_table(bp_context *ctx,
                           const bp_cluster *cluster,
                           size_t first_index,
                           bp_text **out);

/**
 * A picture of the cluster, as a new text. Each of the `count` options is "name=value":
 *
 *   diagram      dual-graph (the default) or enriques
 *   format       svg (the default), tikz, tex (a whole document), and for the dual graph dot, text
 *   format-of    a file name, whose extension gives the format; no file is touched
 *   label        value (the default), multiplicity, self-intersection, index or none
 *   text         a label of your own; give it once for each point, in order
 *   condense     auto (the default: all, above 60 points), all, chains, conjugates or none
 *   first-index  the origin's number, 0 (the default) or 1
 *   title        plain text
 *
 * Errors: INVALID_ARGUMENT. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_cluster_picture(bp_context *ctx,
                             const bp_cluster *cluster,
                             const char *const *options,
                             size_t count,
                             bp_text **out);

/**
 * The base locus of the generators, as a new list. `surface` is "affine", "projective", "p1xp1",
 * or NULL for the first. Of one reduced generator, it is the singular points.
 * Errors: ZERO_IDEAL, INVALID_ARGUMENT (no such surface). The caller frees `out`. One thread for
 * each `ctx`.
 */
bp_status bp_ideal_places(bp_context *ctx,
                          const bp_ideal *ideal,
                          const char *surface,
                          bp_places **out);

/**
 * The base locus of the forms on the projective plane, as a new list.
 * Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_forms_places(bp_context *ctx, const bp_forms *forms, bp_places **out);

/**
 * Frees a list of places. Any thread, once no call is using it.
 */
void bp_places_free(bp_places *places);

/**
 * The number of places. Cannot fail; any thread.
 */
size_t bp_places_size(const bp_places *places);

/**
 * One of the places, as a new handle.
 * Errors: INVALID_ARGUMENT (no such place). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_places_get(bp_context *ctx, const bp_places *places, size_t index, bp_place **out);

/**
 * One picture of all the places, as a new text. The options are those of bp_cluster_picture.
 * Errors: INVALID_ARGUMENT. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_places_picture(bp_context *ctx,
                            const bp_places *places,
                            const char *const *options,
                            size_t count,
                            bp_text **out);

/**
 * Frees a place. Any thread, once no call is using it.
 */
void bp_place_free(bp_place *place);

/**
 * The number of points in the orbit. Cannot fail; any thread.
 */
size_t bp_place_conjugates(const bp_place *place);

/**
 * Where the place lies. `out` is a new ideal in the variables t and r, whose generators are the two
 * or three coordinates and then the minimal polynomial of r, which is r for a rational point.
 * `infinite` is a new list of the indices of the coordinates that are infinite; those are 0 in `out`.
 * Errors: the general ones. The caller frees both. One thread for each `ctx`.
 */
bp_status bp_place_coordinates(bp_context *ctx,
                               const bp_place *place,
                               bp_ideal **out,
                               bp_numbers **infinite);

/**
 * The base points at one of the conjugates, as a new cluster. Its ring is over the residue field,
 * and at infinity it is that of a chart.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_place_cluster(bp_context *ctx, const bp_place *place, bp_cluster **out);

/**
 * The generators as a new ideal in that ring, for any local operation.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_place_germ(bp_context *ctx, const bp_place *place, bp_ideal **out);

/**
 * Frees a value that bp_call returned, with its items. Any thread, once no call is using it.
 */
void bp_value_free(bp_value *value);

/**
 * What the value is; BP_KIND_NONE for NULL. Cannot fail; any thread.
 */
bp_kind bp_value_kind(const bp_value *value);

/**
 * The number of items of a list, a pair or a record, or of entries of integers, indices or a
 * matrix; 0 for the other kinds. Cannot fail; any thread.
 */
size_t bp_value_size(const bp_value *value);

/**
 * The number of columns of a matrix; 0 for the other kinds. Cannot fail; any thread.
 */
size_t bp_value_columns(const bp_value *value);

/**
 * An item of a list, a pair or a record; NULL if there is none at `index`. It is borrowed: it
 * lasts as long as `value`, and is not freed. Cannot fail; any thread.
 */
const bp_value *bp_value_item(const bp_value *value, size_t index);

/**
 * The name of an item of a record; NULL if there is none at `index`. Static; any thread.
 */
const char *bp_value_name(const bp_value *value, size_t index);

/**
 * A boolean, an integer or an index as one machine integer; or the bp_value_size entries of
 * integers, indices or a matrix.
 * Errors: OVERFLOW (use bp_value_to_numbers), INVALID_ARGUMENT (another kind). Nothing to free.
 * One thread for each `ctx`.
 */
bp_status bp_value_to_int64(bp_context *ctx, const bp_value *value, int64_t *out, size_t capacity);

/**
 * A number, or all the numbers in a tree from left to right, as a new list. None is -1.
 * Errors: INVALID_ARGUMENT (the tree holds text or an object). The caller frees `out`. One thread
 * for each `ctx`.
 */
bp_status bp_value_to_numbers(bp_context *ctx, const bp_value *value, bp_numbers **out);

/**
 * Text as it is, and any other value as one line for a person to read, as a new text.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_value_to_text(bp_context *ctx, const bp_value *value, bp_text **out);

/**
 * Any value as a new JSON text. Rationals and polynomials are strings, and none and infinity null.
 * Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_value_to_json(bp_context *ctx, const bp_value *value, bp_text **out);

/**
 * A polynomial or an ideal, as a new ideal.
 * Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_value_to_ideal(bp_context *ctx, const bp_value *value, bp_ideal **out);

/**
 * Forms, as a new handle.
 * Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_value_to_forms(bp_context *ctx, const bp_value *value, bp_forms **out);

/**
 * A cluster, as a new handle.
 * Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_value_to_cluster(bp_context *ctx, const bp_value *value, bp_cluster **out);

/**
 * A curve, as a new handle.
 * Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_value_to_curve(bp_context *ctx, const bp_value *value, bp_curve **out);

/**
 * A topology, as a new handle.
 * Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_value_to_topology(bp_context *ctx, const bp_value *value, bp_topology **out);

/**
 * Calls an operation by its name, and returns its result as a new value. The end of this header
 * lists the operations with their arguments and results.
 *
 * Entry k of `kinds` says what entry k of `arguments` points to:
 *
 *   BP_KIND_IDEAL, _FORMS, _CLUSTER, _CURVE, _TOPOLOGY   that handle
 *   BP_KIND_CLUSTERS  an array of clusters that ends in NULL
 *   BP_KIND_NUMBERS   a bp_numbers: one number or index, or a list of integers
 *   BP_KIND_TEXT      a string: polynomials, numbers such as "5/6" or "3, 2, 1", or a choice
 *   BP_KIND_NONE      nothing: an optional argument is left out, as are those past `count`
 *
 * A point is text such as "1, -2/3", or an ideal of two constants. An ideal serves for forms, for
 * a cluster, a curve or a topology, and a curve for a topology; a curve or a topology serves for a
 * cluster. Polynomials in text are read in the ring of another argument, else in `ring`, and if
 * that is NULL in the ring that bp_ring_infer finds.
 * Errors: INVALID_ARGUMENT (no such operation, or the arguments do not fit it), and those of the
 * operation. The caller frees `out`. One thread for each `ctx`.
 */
bp_status bp_call(bp_context *ctx,
                  const char *operation,
                  const bp_ring *ring,
                  const bp_kind *kinds,
                  const void *const *arguments,
                  size_t count,
                  bp_value **out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* BASEPOINTS_H */


/* The operations of bp_call. Braces hold the items of a record.
 *
 * base_points(cluster, [method: "blow-up" or "puiseux" = blow-up], [point]) -> cluster
 *   The weighted cluster of base points. It is the minimal log-resolution of the ideal at the
 *   origin, and includes the singular points of the fixed part. Conjugate points each count.
 *
 * stages(topology, [point]) -> list of {name, cluster, generator_values, previous, dropped}
 *   The four clusters that the paper's algorithm passes through. The last is that of the base
 *   points.
 *
 * virtual_values(cluster, [point]) -> integers
 *   The value at each point: the coefficient of its exceptional curve.
 *
 * virtual_multiplicities(cluster, [point]) -> integers
 *   The multiplicity at each point.
 *
 * excesses(cluster, [point]) -> integers
 *   The excess at each point. It is the multiplicity less those of the points proximate to it.
 *
 * proximities(cluster, [point]) -> list of indices
 *   The points to which each point is proximate. The parent comes first. The origin has none, and a
 *   satellite two.
 *
 * proximity_matrix(cluster, [point]) -> matrix
 *   The proximity matrix. It has 1 on the diagonal, and -1 where the row's point is proximate to
 *   the column's.
 *
 * intersection_matrix(cluster, [point]) -> matrix
 *   The intersection matrix of the exceptional curves.
 *
 * self_intersections(cluster, [point]) -> integers
 *   The self-intersection of each exceptional curve.
 *
 * dual_graph(cluster, [point]) -> list of (index, index)
 *   The pairs of points whose exceptional curves meet.
 *
 * canonical_divisor(cluster, [point]) -> integers
 *   The coefficients of the relative canonical divisor.
 *
 * orbits(cluster, [point]) -> indices
 *   The Galois orbit of each point, over the coefficient field.
 *
 * coordinates(cluster, index, [point]) -> {slopes, minimal_polynomial}
 *   Where a point lies. Slope c leads to the chart x = x', y = x'(c + y'), and a vertical one to x
 *   = x'y', y = y'.
 *
 * fixed_polynomial(cluster, [point]) -> polynomial
 *   The fixed part: the generators' common factor at the origin. It is 1 if there is none, and is
 *   determined up to a unit.
 *
 * fixed_factors(cluster, [point]) -> list of (polynomial, integer)
 *   The square-free factors of the fixed part, with their exponents.
 *
 * fixed_branches(cluster, [point]) -> list of {meets, exponent}
 *   Where the branches of the fixed part meet the exceptional curves.
 *
 * branches(curve, [point]) -> curve
 *   The branches of the product of the generators. They are the complex branches at the origin,
 *   with their Puiseux series. The generators need be neither reduced nor coprime, and those that
 *   are 0 are left out. Text may also be a parametrisation, such as x = t^2, y = t^3.
 *
 * parametrised_branch(ideal) -> curve
 *   The branch that two polynomials in one variable parametrise. It is the germ at the parameter 0,
 *   which they must cover once.
 *
 * generic_element(cluster, [point]) -> topology
 *   The equisingularity class of a generic element. The cluster must be consistent.
 *
 * intersection_number(curve: polynomial, with: polynomial, [point]) -> integer or infinity
 *   The intersection number of two curves. It is taken at the origin, and is infinite if they share
 *   a branch.
 *
 * newton_polygon(ideal, [point]) -> list of (integer, integer)
 *   The vertices of the Newton polygon. Each is the exponents of the two variables, and those of
 *   the first ascend.
 *
 * topology(topology, [point]) -> topology
 *   The discrete data of the branches, without their series.
 *
 * parametrisation(curve, branch: index, [order: integer], [point]) -> {x, y,
 *     minimal_polynomial}
 *   The series of one branch.
 *
 * separating_order(curve, branch: index, [point]) -> integer
 *   An order at which a branch's series differs from all the others.
 *
 * conjugates(curve, branch: index, [point]) -> indices
 *   The branches that are conjugate to one, itself included.
 *
 * characteristic_exponents(topology, branch: index, [point]) -> integers
 *   The characteristic exponents of a branch. A smooth branch has 1 alone.
 *
 * puiseux_pairs(topology, branch: index, [point]) -> list of (integer, integer)
 *   The Puiseux pairs of a branch. The cusp has the one pair (3, 2).
 *
 * multiplicity_sequence(topology, branch: index, [point]) -> integers
 *   The multiplicity sequence of a branch.
 *
 * semigroup(topology, branch: index, [point]) -> integers
 *   The minimal generators of the semigroup of a branch.
 *
 * conductor(topology, branch: index, [point]) -> integer
 *   The conductor of the semigroup of a branch.
 *
 * branch_multiplicities(topology, [point]) -> list of list of integer or infinity
 *   How often each branch divides each generator. There is a row for each branch. The entries of a
 *   generator that is 0 are infinite.
 *
 * branch_intersections(topology, [point]) -> matrix
 *   The intersection numbers of the branches. The diagonal is 0.
 *
 * delta_invariant(topology, [point]) -> integer
 *   The delta invariant of the reduced curve.
 *
 * milnor_number(topology, [point]) -> integer or infinity
 *   The Milnor number of the reduced curve. In characteristic p it is the colength of the partial
 *   derivatives, which may be infinite.
 *
 * singular_points(topology, [point]) -> cluster
 *   The cluster of the reduced curve's singular points at the origin. Its fixed part is the
 *   branches, and it has no coordinates.
 *
 * singularity(curve: cluster, [point]) -> {smooth, multiplicity, branches, delta,
 *     milnor_number, log_canonical_threshold, arnold_name, modality, spectrum, spectral_pairs,
 *     monodromy, alexander_polynomial, multivariable_alexander, polar_quotients,
 *     sufficiency_degree, generic_b_exponents, least_tjurina_number, notes}
 *   All about the singularity of a reduced curve. Several generators stand for their product, and a
 *   cluster for a generic element. The subcommand adds the Tjurina number with `--include
 *   analytic`, and for one branch its differentials and curves of maximal contact with `--include
 *   branch`.
 *
 * arnold_name(curve: cluster, [point]) -> text or none
 *   Arnold's name for the singularity, such as E_12. There is none if the modality is 3 or more.
 *
 * spectrum(curve: cluster, [point]) -> list of {number, multiplicity}
 *   The spectrum. The numbers ascend, and lie between 0 and 2. Those of Singular's gmssing.lib are
 *   1 less.
 *
 * spectral_pairs(curve: cluster, [point]) -> list of {number, weight, multiplicity}
 *   The spectral pairs. A Jordan block of size 2 gives weight 2 to a number below 1, and weight 0
 *   to that number plus 1. All others have weight 1.
 *
 * monodromy(curve: cluster, [point]) -> {characteristic_polynomial, jordan_blocks, order}
 *   The monodromy: characteristic polynomial, Jordan blocks and order.
 *
 * alexander_polynomial(curve: cluster, [point]) -> list of {order, exponent}
 *   The Alexander polynomial in one variable, as cyclotomic factors. It is the characteristic
 *   polynomial of the monodromy.
 *
 * alexander_coefficients(curve: cluster, [point]) -> list of integer
 *   The Alexander polynomial in one variable, expanded. The coefficients go from the constant one
 *   up.
 *
 * multivariable_alexander(curve: cluster, [point]) -> list of {order, monomial, exponent}
 *   The Alexander polynomial in a variable for each branch, factored.
 *
 * alexander_terms(curve: cluster, [point]) -> list of {monomial, coefficient}
 *   The Alexander polynomial in a variable for each branch, expanded.
 *
 * polar_quotients(curve: cluster, [point]) -> list of {number, multiplicity}
 *   The polar quotients. Each is the intersection number of the curve with a branch of a generic
 *   polar, over the multiplicity of that branch. It counts with the multiplicities of all such
 *   branches.
 *
 * sufficiency_degree(curve: cluster, [point]) -> integer
 *   The degree above which no term changes the topological type.
 *
 * tjurina_number(curve, [point]) -> integer
 *   The Tjurina number. It is the colength at the point of the equation and its two derivatives.
 *
 * is_quasi_homogeneous(curve, [point]) -> boolean
 *   Whether the germ is weighted homogeneous in some analytic coordinates.
 *
 * generic_b_exponents(curve: cluster, [point]) -> list of {number, multiplicity}
 *   Yano's b-exponents of a generic branch of the same type. Their negatives are the roots of its
 *   reduced Bernstein-Sato polynomial.
 *
 * least_tjurina_number(curve: cluster, [point]) -> integer
 *   The least Tjurina number of a branch of the same type.
 *
 * differential_values(curve, [point]) -> {generators, beyond_semigroup}
 *   The values of the differentials on a branch. The value of a dx + b dy is 1 more than the order
 *   of a x'(t) + b y'(t).
 *
 * maximal_contact_curves(curve, [point]) -> list of polynomial
 *   The curves of maximal contact of a branch. Their intersection numbers with it are the minimal
 *   generators of its semigroup.
 *
 * curve_equations(topology, [point]) -> ideal
 *   Short polynomials with given branch data. There is one for each generator of the data. The
 *   branches may come in another order.
 *
 * semigroup_equation(semigroup: integers) -> polynomial
 *   A short polynomial whose one branch has a given semigroup.
 *
 * point_filtration(cluster, index, until: integer, [point]) -> {ideals, poincare_numerator,
 *     poincare_denominator}
 *   The complete ideals of a point's valuation. The valuation is the order along its exceptional
 *   curve. They come with their Poincare series.
 *
 * branch_filtration(curve: cluster, until: integer, [branch: index], [point]) -> {ideals,
 *     poincare_numerator, poincare_denominator}
 *   The complete ideals of a branch's valuation. The valuation is the intersection number with the
 *   branch. They come with their Poincare series. The curve must be reduced.
 *
 * integral_closure(ideal, [point]) -> ideal
 *   Generators of the integral closure. They generate it in the local ring at the origin.
 *
 * complete_ideal(cluster, [point]) -> ideal
 *   Generators of the complete ideal of a cluster. The fixed part is included, and the weights need
 *   not be consistent.
 *
 * multiplier_ideal(cluster, at: rational, [point]) -> ideal
 *   Generators of a multiplier ideal.
 *
 * multiplier_cluster(cluster, at: rational, [point]) -> cluster
 *   The cluster of a multiplier ideal, on the same points.
 *
 * is_integral_over(element: ideal, ideal, [point]) -> boolean
 *   Whether polynomials are integral over the ideal.
 *
 * is_integrally_closed(ideal, [point]) -> boolean
 *   Whether the ideal is integrally closed.
 *
 * is_reduction_of(ideal, of: ideal, [point]) -> boolean
 *   Whether the ideal is a reduction of another. At the origin it then lies in the other, and has
 *   the same integral closure.
 *
 * values_of(cluster, of: ideal, [point]) -> list of integers or infinity
 *   The values of polynomials at the points of the cluster. There is a row for each polynomial. The
 *   values of 0 are infinite.
 *
 * ideal_order(cluster, [point]) -> integer
 *   The order: the least multiplicity of one of the ideal's curves. For one curve, this is its
 *   multiplicity at the origin.
 *
 * hilbert_samuel_multiplicity(cluster, [point]) -> integer or infinity
 *   The Hilbert-Samuel multiplicity. It is infinite if there is a fixed part.
 *
 * colength(cluster, [point]) -> integer or infinity
 *   The colength of the integral closure. It is infinite if there is a fixed part.
 *
 * mixed_multiplicity(ideal, with: ideal, [point]) -> integer
 *   The mixed multiplicity of two ideals. It is the intersection number of a generic element of
 *   each. Neither may have a fixed part.
 *
 * lojasiewicz_exponent(cluster, [point]) -> rational or infinity
 *   The Lojasiewicz exponent. It is the least t for which the generators are at least |(x, y)|^t
 *   near the origin, up to a constant. It is infinite if there is a fixed part.
 *
 * log_canonical_threshold(cluster, [point]) -> rational or infinity
 *   The log canonical threshold. It is infinite for the unit ideal.
 *
 * jumping_numbers(cluster, [below: rational = 1], [point]) -> list of {number, multiplicity,
 *     colength}
 *   The jumping numbers below a bound. They ascend, each with its multiplicity and the colength of
 *   its multiplier ideal.
 *
 * topological_zeta_function(cluster, [point]) -> {numerator, denominator, poles}
 *   The local topological zeta function and its poles.
 *
 * zariski_factors(cluster, [point]) -> list of {point, exponent}
 *   Zariski's factorisation of the complete ideal into simple ones.
 *
 * simple_factor(cluster, index, [point]) -> cluster
 *   The cluster of the simple complete ideal that ends at a point.
 *
 * rees_valuations(cluster, [point]) -> indices
 *   The points whose exceptional curves give Rees valuations. The fixed branches give the others.
 *
 * base_locus(ideal: forms, [surface: "affine" or "projective" or "p1xp1"]) -> {places,
 *     fixed_curve, moving_part, moving_class, self_intersection, member_components, member_genus,
 *     birational, homaloidal_type}
 *   Every base point of a system, an ideal or a map, wherever it lies. Generators in two variables
 *   are made homogeneous to their greatest degree, or bidegree on p1xp1. Homogeneous ones in three
 *   lie on the projective plane.
 *
 * place_cluster(ideal: forms, index, [surface: "affine" or "projective" or "p1xp1"]) -> cluster
 *   The cluster at one place of the base locus, for any local operation.
 *
 * blown_up_surface(ideal: forms, [surface: "affine" or "projective" or "p1xp1"]) ->
 *     {moving_class, canonical_class, intersection_form, exceptional_curves}
 *   The divisor classes on the surface blown up at a base locus. The points come by place, then by
 *   conjugate, then in the order of their cluster.
 *
 * singular_places(ideal: forms, [surface: "affine" or "projective" or "p1xp1"]) -> {places,
 *     delta, components, genus}
 *   Every singular point of a reduced curve, with its genus.
 *
 * curve_genus(ideal: forms, [surface: "affine" or "projective" or "p1xp1"]) -> {genus,
 *     components, delta}
 *   The geometric genus of a reduced curve, and its number of components.
 *
 * intersection_places(ideal: forms, [surface: "affine" or "projective" or "p1xp1"]) -> {places,
 *     total}
 *   Where two curves, the two generators, meet, and how often.
 *
 * curves_through(through: list of cluster, degree: integer, [second: integer]) -> {basis,
 *     dimension, expected_dimension, superabundance}
 *   The curves of a given degree through weighted clusters. Each cluster is that of a place or of
 *   an ideal at a point, with any weights. Its conjugates count too. The basis is written in the
 *   two affine variables.
 *
 * adjoint_curves(ideal: forms, [degree: integer]) -> {basis, dimension, expected_dimension,
 *     superabundance}
 *   The adjoints of a reduced projective curve. They go through each point of multiplicity e,
 *   infinitely near ones too, with e - 1.
 *
 * regular_differentials(ideal: forms) -> forms
 *   The g for which g dx / f_y is a basis of the regular differentials of a reduced curve f.
 *
 * conditions(ideal, [point]) -> list of polynomial
 *   Polynomials in the parameters, off whose zeros the base points are the generic ones. They are
 *   irreducible over Q. Some of their zeros may be harmless. Without parameters there are none.
 *
 * special_values(ideal, [point]) -> list of {equation, cluster}
 *   Exactly the values of the one parameter at which the base points change. Points, weights and
 *   fixed branches count, and Galois orbits do not. Without a parameter there are none.
 *
 * unloaded(cluster, [point]) -> cluster
 *   The consistent cluster with the same complete ideal.
 *
 * add(cluster, with: cluster, [point]) -> cluster
 *   The sum of two clusters. If both have coordinates, those tell which points are equal, and the
 *   base points of two ideals add up to those of their product. Otherwise points with equal indices
 *   are equal.
 *
 * is_isomorphic(cluster, with: cluster, [point]) -> boolean
 *   Whether two clusters are equal up to renumbering. Proximities, weights and fixed branches
 *   count. Coordinates and Galois orbits do not.
 *
 * is_equal(cluster, with: cluster, [point]) -> boolean
 *   Whether two clusters have the same points, weights and fixed part. Clusters with coordinates
 *   are equal only in one ring and at the same places. Those without are equal if they agree point
 *   by point.
 *
 * with_multiplicities(cluster, weights: integers, [point]) -> cluster
 *   The same points with other multiplicities and no fixed part. Coordinates are kept if conjugate
 *   points get equal weights.
 *
 * with_values(cluster, weights: integers, [point]) -> cluster
 *   The same points with other values and no fixed part. Coordinates are kept if conjugate points
 *   get equal weights.
 *
 * without_empty_points(cluster, [point]) -> cluster
 *   The cluster without its last points of multiplicity 0. A point goes if it and all the points
 *   after it have multiplicity 0.
 *
 * is_consistent(cluster, [point]) -> boolean
 *   Whether no excess is negative.
 *
 * is_strictly_consistent(cluster, [point]) -> boolean
 *   Whether no excess is negative and every multiplicity is positive.
 *
 * has_coordinates(cluster, [point]) -> boolean
 *   Whether the cluster knows where its points lie.
 */

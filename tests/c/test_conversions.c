/* Numbers, text, rings and ideals, into the library and back. */
#include "support.h"

static void numbers_in_three_forms(bp_context *ctx) {
    const int64_t numerators[] = {0, 4, INT64_MIN, 1}, denominators[] = {5, -6, 1, 0};
    int64_t top[4], bottom[4], lengths[6];
    bp_numbers *numbers;
    OK(bp_numbers_from_int64(ctx, numerators, denominators, 4, &numbers));
    OK(bp_numbers_to_int64(ctx, numbers, top, bottom, 4));
    CHECK(top[1] == -2 && bottom[1] == 3 && top[2] == INT64_MIN && top[3] == 1 && bottom[3] == 0);
    FAILS(bp_numbers_to_int64(ctx, numbers, top, NULL, 4), BP_ERROR_INVALID_ARGUMENT, "number 1");
    NUMBERS_ARE(numbers, "0 -2/3 -9223372036854775808 1/0");
    FAILS(bp_numbers_from_int64(ctx, denominators, numerators, 1, &numbers),
          BP_ERROR_INVALID_ARGUMENT, "denominator 0");
    NUMBERS_ARE(numbers_of(ctx, " 0.25\n6/4\t1/0 "), "1/4 3/2 1/0");
    NUMBERS_ARE(numbers_of(ctx, ""), "");
    FAILS(bp_numbers_parse(ctx, "1 x", &numbers), BP_ERROR_SYNTAX, "number 1");

    /* -(2^64 + 2) / 5, then 0, then 258 with a leading zero. */
    const uint8_t bytes[] = {2, 0, 0, 0, 0, 0, 0, 0, 1, 5, 1, 2, 1, 0, 1};
    const int64_t given[] = {-9, 1, 0, 1, 3, 1}, trimmed[] = {-9, 1, 0, 1, 2, 1};
    uint8_t back[14];
    OK(bp_numbers_from_bytes(ctx, given, 3, bytes, sizeof bytes, &numbers));
    FAILS(bp_numbers_to_int64(ctx, numbers, top, bottom, 4), BP_ERROR_OVERFLOW, "number 0");
    CHECK(bp_numbers_byte_count(numbers) == sizeof back);
    OK(bp_numbers_to_bytes(ctx, numbers, lengths, 6, back, sizeof back));
    CHECK(!memcmp(lengths, trimmed, sizeof trimmed) && !memcmp(back, bytes, 13) && back[13] == 1);
    NUMBERS_ARE(numbers, "-18446744073709551618/5 0 258");
    FAILS(bp_numbers_from_bytes(ctx, given, 3, bytes, 14, &numbers), BP_ERROR_INVALID_ARGUMENT,
          "15 bytes");
}

static void text(bp_context *ctx) {
    const uint8_t utf16[] = {0xff, 0xfe, 'x', 0, 0xb2, 0};
    bp_text *text;
    bp_ideal *ideal;
    OK(bp_text_decode(ctx, utf16, sizeof utf16, &text));
    IDEAL_IS(ideal_of(ctx, NULL, bp_text_data(text)), "x^2");
    TEXT_IS(text, "x\xc2\xb2");
    FAILS(bp_ideal_parse(ctx, NULL, "x + \xff", &ideal), BP_ERROR_SYNTAX, "byte 4");
    FAILS(bp_ideal_parse(ctx, NULL, "x,\ny^", &ideal), BP_ERROR_SYNTAX, "line 2");
}

static void rings(bp_context *ctx) {
    const char *texts[] = {"v^2 - u^3", "u*v"};
    bp_numbers *coefficients = numbers_of(ctx, "-1 0 2"), *square = numbers_of(ctx, "-4 0 1");
    bp_ring *ring;
    bp_ideal *ideal;
    bp_text *names;
    FAILS(bp_ring_from_coefficients(ctx, "u", "v", "w", square, &ring), BP_ERROR_INVALID_RING, "");
    FAILS(bp_ring_from_coefficients(ctx, "u", "v", "w+1", coefficients, &ring),
          BP_ERROR_INVALID_RING, "w+1");
    OK(bp_ring_from_coefficients(ctx, "u", "v", "w1", coefficients, &ring));
    bp_numbers_free(coefficients);
    bp_numbers_free(square);
    CHECK(bp_ring_field_degree(ring) == 2);
    OK(bp_ring_names(ctx, ring, &names));
    TEXT_IS(names, "u\nv\nw1");
    OK(bp_ring_minimal_polynomial(ctx, ring, &coefficients));
    NUMBERS_ARE(coefficients, "-1/2 0 1");
    IDEAL_IS(ideal_of(ctx, ring, "2*w1^2*u"), "u");
    bp_ring_free(ring);

    OK(bp_ring_infer(ctx, texts, 2, NULL, &ring));
    OK(bp_ideal_parse_generators(ctx, ring, texts, 2, &ideal));
    bp_ring_free(ring);
    OK(bp_ideal_ring(ctx, ideal, &ring));
    OK(bp_ring_names(ctx, ring, &names));
    TEXT_IS(names, "u\nv");
    OK(bp_ring_minimal_polynomial(ctx, ring, &coefficients));
    NUMBERS_ARE(coefficients, "");
    IDEAL_IS(ideal, "v^2 - u^3, u*v");
    bp_ring_free(ring);
}

static void terms(bp_context *ctx) {
    /* Generator 2 is (a^3 + 1/2) y^2, and generators 1 and 3 are 0. */
    const int64_t given[] = {2, 0, 2, 3, 0, 1, 0, 0, 2, 0, 2, 0, 0, 1, 0, 0};
    const int64_t reduced[] = {0, 1, 0, 0, 2, 0, 2, 0, 2, 0, 2, 1}, negative[] = {0, -1, 0, 0};
    bp_numbers *coefficients = numbers_of(ctx, "1 100000000000000000000000 1/2 1");
    int64_t monomials[12];
    bp_ring *ring;
    bp_ideal *ideal;
    OK(bp_ring_new(ctx, "x", "y", "a^2 - 2", &ring));
    FAILS(bp_ideal_from_terms(ctx, ring, 2, given, 4, coefficients, &ideal),
          BP_ERROR_INVALID_ARGUMENT, "generator 2");
    FAILS(bp_ideal_from_terms(ctx, ring, 4, given, 3, coefficients, &ideal),
          BP_ERROR_INVALID_ARGUMENT, "3 terms");
    FAILS(bp_ideal_from_terms(ctx, NULL, 4, given, 4, coefficients, &ideal),
          BP_ERROR_INVALID_ARGUMENT, "term 0");
    OK(bp_ideal_from_terms(ctx, ring, 4, given, 4, coefficients, &ideal));
    bp_numbers_free(coefficients);
    CHECK(bp_ideal_size(ideal) == 4 && bp_ideal_term_count(ideal) == 3);
    OK(bp_ideal_terms(ctx, ideal, monomials, 12, &coefficients));
    CHECK(!memcmp(monomials, reduced, sizeof reduced));
    NUMBERS_ARE(coefficients, "100000000000000000000001 1/2 2");
    IDEAL_IS(ideal, "100000000000000000000001*x, 0, (2*a + 1/2)*y^2, 0");

    coefficients = numbers_of(ctx, "1");
    FAILS(bp_ideal_from_terms(ctx, ring, 1, negative, 1, coefficients, &ideal),
          BP_ERROR_INVALID_ARGUMENT, "-1");
    bp_numbers_free(coefficients);
    coefficients = numbers_of(ctx, "1/0");
    FAILS(bp_ideal_from_terms(ctx, ring, 1, reduced, 1, coefficients, &ideal),
          BP_ERROR_INVALID_ARGUMENT, "infinite");
    bp_numbers_free(coefficients);
    bp_ring_free(ring);
}

int main(void) {
    bp_context *ctx = bp_context_new();
    numbers_in_three_forms(ctx);
    text(ctx);
    rings(ctx);
    terms(ctx);
    bp_context_free(ctx);
    return 0;
}

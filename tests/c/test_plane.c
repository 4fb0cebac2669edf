/* The typed functions for places. It prints the name of each one that it tries. */
#include "support.h"

#define NO_HANDLE(function, ...) \
    (puts(#function), FAILS(function(ctx, NULL, __VA_ARGS__), BP_ERROR_NULL_ARGUMENT, "NULL"))

static bp_context *ctx;

static void without_handles(void) {
    bp_places *places;
    bp_place *place;
    bp_ideal *ideal;
    bp_numbers *numbers;
    bp_cluster *cluster;
    bp_text *text;
    NO_HANDLE(bp_ideal_places, NULL, &places);
    NO_HANDLE(bp_forms_places, &places);
    NO_HANDLE(bp_places_get, 0, &place);
    NO_HANDLE(bp_places_picture, NULL, 0, &text);
    NO_HANDLE(bp_place_coordinates, &ideal, &numbers);
    NO_HANDLE(bp_place_cluster, &cluster);
    NO_HANDLE(bp_place_germ, &ideal);
    CHECK(!places && !place && !ideal && !numbers && !cluster && !text);
    puts("bp_places_size"), CHECK(bp_places_size(NULL) == 0);
    puts("bp_place_conjugates"), CHECK(bp_place_conjugates(NULL) == 0);
    puts("bp_places_free"), bp_places_free(NULL);
    puts("bp_place_free"), bp_place_free(NULL);
}

static void lies_at(const bp_place *place, const char *coordinates, const char *at_infinity) {
    bp_ideal *numbers;
    bp_numbers *infinite;
    OK(bp_place_coordinates(ctx, place, &numbers, &infinite));
    IDEAL_IS(numbers, coordinates);
    NUMBERS_ARE(infinite, at_infinity);
}

static void conjugate_cusps(void) {
    bp_ideal *curve = ideal_of(ctx, NULL, "x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27"), *germ;
    bp_places *places;
    bp_place *place;
    bp_cluster *cluster;
    bp_curve *branches;
    FAILS(bp_ideal_places(ctx, curve, "torus", &places), BP_ERROR_INVALID_ARGUMENT, "torus");
    FAILS(bp_ideal_places(ctx, curve, NULL, NULL), BP_ERROR_NULL_ARGUMENT, "answer");
    bp_context_cancel(ctx);
    FAILS(bp_ideal_places(ctx, curve, NULL, &places), BP_ERROR_INTERRUPTED, "");
    OK(bp_ideal_places(ctx, curve, "projective", &places));
    bp_ideal_free(curve);
    CHECK(bp_places_size(places) == 2);
    FAILS(bp_places_get(ctx, places, 2, &place), BP_ERROR_INVALID_ARGUMENT, "no place 2");
    OK(bp_places_get(ctx, places, 1, &place));
    bp_places_free(places);

    CHECK(bp_place_conjugates(place) == 2);
    lies_at(place, "r, -3 - r, 1, 9 + 3*r + r^2", "");
    OK(bp_place_cluster(ctx, place, &cluster));
    OK(bp_place_germ(ctx, place, &germ));
    bp_place_free(place);
    READS(bp_cluster_multiplicities, cluster, "2 1 1");
    OK(bp_ideal_branches(ctx, germ, &branches));
    CHECK(bp_curve_size(branches) == 1);
    bp_curve_free(branches);
    bp_ideal_free(germ);
    bp_cluster_free(cluster);
}

static void at_infinity(void) {
    const char *const options[] = {"format=text"};
    const int64_t degrees[] = {1, 1};
    bp_ideal *pencil = ideal_of(ctx, NULL, "x + y, 1");
    bp_forms *forms;
    bp_places *places;
    bp_place *place;
    bp_text *picture;
    OK(bp_ideal_places(ctx, pencil, "p1xp1", &places));
    OK(bp_places_get(ctx, places, 0, &place));
    lies_at(place, "0, 0, r", "0 1");
    bp_place_free(place);
    bp_places_free(places);

    OK(bp_forms_new(ctx, pencil, "z", degrees, 2, &forms));
    OK(bp_forms_places(ctx, forms, &places));
    OK(bp_places_picture(ctx, places, options, 1, &picture));
    TEXT_IS(picture, "(1 : -1 : 0)\n\n[1]\n");
    bp_places_free(places);
    bp_forms_free(forms);
    bp_ideal_free(pencil);
}

int main(void) {
    ctx = bp_context_new();
    without_handles();
    conjugate_cusps();
    at_infinity();
    bp_context_free(ctx);
    return 0;
}

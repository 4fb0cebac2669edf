// Tests of the C++ wrapper. With the argument "memory" or "warning", it runs that one alone.
#include <basepoints.hpp>

#include <sys/resource.h>

#include <iostream>
#include <thread>
#include <type_traits>
#include <unordered_set>

using namespace basepoints;

namespace {

int passed = 0;
int failed = 0;

void check(bool holds, const char *claim, int line) {
    (holds ? passed : failed)++;
    if (!holds) {
        std::cerr << "line " << line << ": " << claim << '\n';
    }
}
#define CHECK(...) check((__VA_ARGS__), #__VA_ARGS__, __LINE__)

template <class Action> std::string refusal(Action action) {
    try {
        (void)action();
        return "accepted";
    } catch (const Error &error) {
        return error.kind();
    }
}

Cluster resolve(const std::string &text) { return base_points(Ideal(text)); }

const char *const EXAMPLE = "(y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3)";
const char *const ENDLESS = "(y - x - y^2 + x^10000 + x^15000)^2*(1 + y) + x^90001, x^90002";

void clusters() {
    const Cluster example = resolve(EXAMPLE);
    CHECK(example.values() == Integers{10, 13, 25, 36, 39, 40, 41, 42, 47, 58, 69, 80});
    CHECK(example.is_isomorphic_to(Cluster::from_values(example.proximities(), example.values())));
    CHECK(example.is_isomorphic_to(base_points(Ideal(EXAMPLE), "puiseux")) && example.is_strictly_consistent());
    CHECK(Cluster::from_json(example.to_json()).has_coordinates() && (example + example).values()[11] == 160);

    const Cluster cusp = resolve("y^2, x^3");
    CHECK(cusp.proximity_matrix() == Matrix{{1, 0, 0}, {-1, 1, 0}, {-1, -1, 1}});
    CHECK(cusp.intersection_matrix() == Matrix{{-3, 0, 1}, {0, -2, 1}, {1, 1, -1}} && cusp.dual_graph().size() == 2);
    CHECK(cusp.excesses() == Integers{0, 0, 1} && cusp.canonical_divisor() == Integers{1, 2, 4});
    CHECK(cusp.self_intersections() == Integers{-3, -2, -1} && cusp.coordinates(2).vertical == std::vector{false, true});
    CHECK(!cusp.with_multiplicities({0, 0, 1}).is_consistent());
    CHECK(cusp.with_values({0, 0, 1}).unloaded().without_empty_points().multiplicities() == Integers{1});
    CHECK(Cluster::from_multiplicities({{}, {0}}, {2, 1}).values() == Integers{2, 3});
    CHECK(resolve("x^2 + y^2, x^3").orbits() == Indices{0, 1, 1} && resolve("1").dual_graph().empty());
    CHECK(cusp.picture({"format=tikz"}).find("tikzpicture") != std::string::npos && cusp.table(1).rfind("3 points", 0) == 0);

    const Cluster fixed = resolve("x^2*y, x^3");
    CHECK(fixed.fixed_polynomial().str() == "x^2" && fixed.fixed_factors().exponents == Integers{2});
    CHECK(fixed.fixed_branches().at(0).meets == 0U && !fixed.colength());
}

void input() {
    const Ring field("x", "y", "a", {-2, 0, 1});
    CHECK(base_points(Ideal("y - a*x, y^2 - 2*x^2 + x^4", field)).size() == 4);
    CHECK(Ring("x", "y", "2*a^2 - 1").minimal_polynomial().at(0) == Rational(-1, 2) && field.field_degree() == 2);
    CHECK(Ideal::from_texts({"v^2", "u^3"}, Ring::infer({"u*v"})).ring().names() == std::vector<std::string>{"u", "v"});
    const std::string big = "1" + std::string(200, '0');
    const Ideal ideal = Ideal::from_terms({{{1, 0, 1}, {Rational("-" + big), 1, 0}}, {{1, 0, 2}, {Rational("-" + big + big.substr(1)), 2, 0}, {1, 5, 0}}});
    CHECK(base_points(ideal).size() == 5 && base_points(ideal).coordinates(1).slopes.generators()[0][0].coefficient.str() == big);
    CHECK(decode_text(std::string("\xff\xfex\0", 4)) == "x" && abi_version() == 1 && !version().empty());
}

void curves() {
    const Curve curve = branches(Ideal("(y^2 - x^3)^2 - 4*x^5*y - x^7, 0"));
    const Topology type = curve.topology();
    CHECK(type.characteristic_exponents(0) == Integers{4, 6, 7} && type.semigroup(0) == Integers{4, 6, 13});
    CHECK(type.conductor(0) == 16 && type.delta() == 8 && type.milnor_number() == 16 && type.puiseux_pairs(0).size() == 2);
    CHECK(type.multiplicity_sequence(0) == type.singular_points().multiplicities() && curve.conjugates(0) == Indices{0});
    CHECK(curve.parametrisation(0, curve.separating_order(0)).str() == "t^4, t^6 + t^7, r");
    CHECK(Topology::from_semigroups({{4, 6, 13}}, type.multiplicities(), type.intersection_matrix()).to_json() == type.to_json());
    const Topology axes = Topology::from_characteristic_exponents({{1}, {1}}, {{2, 0}, {0, 3}}, {{0, 1}, {1, 0}});
    CHECK(base_points(Topology::from_json(axes.to_json())).values() == Integers{2, 3, 6});
    CHECK(generic_element(stages(axes).back().cluster).characteristic_exponents(0) == Integers{2, 3});
    const auto all = stages(Ideal(EXAMPLE));
    CHECK(all[2].cluster.size() == 21 && !all[2].previous[20] && all[3].dropped.size() == 9 && all[3].generator_values[1][0] == 11);
    CHECK(Ideal("y^2 - x^3").intersection_number(Ideal("y")) == 3 && Ideal("y^2 - x^3").newton_polygon().size() == 2);
}

void invariants() {
    const Ideal ideal("y^2, x^3");
    const Cluster cusp = base_points(ideal);
    CHECK(resolve(EXAMPLE).jumping_numbers(1).at(3).number == Rational(14, 39));
    CHECK(cusp.log_canonical_threshold() == Rational(5, 6) && cusp.lojasiewicz_exponent() == 3);
    CHECK(cusp.hilbert_samuel_multiplicity() == 6 && cusp.colength() == 5 && ideal.mixed_multiplicity(Ideal("x, y")) == 2);
    CHECK(cusp.zariski_factors().at(0).first == cusp.rees_valuations().at(0) && cusp.simple_factor(1).size() == 2);
    CHECK(ideal.integral_closure().size() == 3 && ideal.is_reduction_of(cusp.complete_ideal()) && !ideal.is_integrally_closed());
    CHECK(Ideal("x^2*y").is_integral_over(ideal) && cusp.values_of(Ideal("y, 0", cusp.ring())) == Topology::Multiplicities{{1, 2, 3}, {{}, {}, {}}});
    CHECK(cusp.multiplier_ideal({5, 6}).size() == 2 && cusp.multiplier_cluster({5, 6}).colength() == 1);
    CHECK(resolve("x*y").topological_zeta_function().poles == std::vector<std::pair<Rational, int>>{{-1, 2}});
}

void failures() {
    Context &context = Context::current();
    CHECK(refusal([] { return resolve("0"); }) == "zero-ideal" && refusal([] { return resolve("x, y, z"); }) == "syntax");
    CHECK(refusal([] { return resolve(std::string("x\0y", 3)); }) == "syntax");
    CHECK(refusal([] { return resolve("x^100000, y").proximity_matrix(); }) == "limit");
    const auto usual = context.limit("points");
    context.set_limit("points", 5);
    CHECK(refusal([] { return resolve(EXAMPLE); }) == "limit" && context.limit_names().size() > 5);
    context.set_limit("points", usual);

    std::thread other([&context] { context.cancel(); });
    CHECK(refusal([] { return resolve(ENDLESS); }) == "interrupted");
    other.join();
    context.set_progress([](const std::string &, std::uint64_t) -> bool { throw Error(BP_ERROR_UNDEFINED, "ours"); });
    CHECK(refusal([] { return resolve(ENDLESS); }) == "undefined");
    context.set_progress(nullptr);
    CHECK(!context.clear_cancel() && resolve(EXAMPLE).size() == 12);
}

// Programs depend on these types, whatever the table says.
#define RETURNS(call, ...) static_assert(std::is_same_v<decltype(call), __VA_ARGS__>)
using Pairs = std::vector<std::pair<std::int64_t, std::int64_t>>;
using Table = std::vector<std::vector<Extended>>;

[[maybe_unused]] void types(const Ideal &I, const Cluster &K, const Curve &C, const Topology &T) {
    RETURNS(K.values(), Integers);
    RETURNS(K.orbits(), Indices);
    RETURNS(K.proximities(), std::vector<Indices>);
    RETURNS(K.proximity_matrix(), Matrix);
    RETURNS(K.dual_graph(), std::vector<std::pair<std::size_t, std::size_t>>);
    RETURNS(K.coordinates(0), Coordinates);
    RETURNS(K.fixed_branches()[0].meets, std::optional<std::size_t>);
    RETURNS(K.fixed_factors(), FixedFactors);
    RETURNS(K.fixed_polynomial(), Ideal);
    RETURNS(K.values_of(I), Table);
    RETURNS(K.zariski_factors(), std::vector<std::pair<std::size_t, std::int64_t>>);
    RETURNS(K.colength(), Extended);
    RETURNS(K.hilbert_samuel_multiplicity(), Extended);
    RETURNS(K.log_canonical_threshold(), Rational);
    RETURNS(K.lojasiewicz_exponent(), Rational);
    RETURNS(K.topological_zeta_function(), ZetaFunction);
    RETURNS(K.operator+(K), Cluster);
    RETURNS(I.intersection_number(I), Extended);
    RETURNS(I.mixed_multiplicity(I), std::int64_t);
    RETURNS(I.newton_polygon(), Pairs);
    RETURNS(C.separating_order(0), std::uint64_t);
    RETURNS(C.parametrisation(0, 1), Ideal);
    RETURNS(T.multiplicities(), Table);
    RETURNS(T.puiseux_pairs(0), Pairs);
    RETURNS(T.conductor(0), std::int64_t);
    RETURNS(T.delta(), std::int64_t);
    RETURNS(T.milnor_number(), std::int64_t);
    RETURNS(stages(T)[0].generator_values, Table);
    [[maybe_unused]] Integers (Cluster::*member)() const = &Cluster::values;
    [[maybe_unused]] const auto [number, multiplicity, colength] = K.jumping_numbers(1).at(0);
}

// A program's own functions must not meet those of the wrapper's inside.
template <class T> int text(const T &) { return 1; }
template <class T> int argument(const T &) { return 2; }

void table() {
#define RUN(name, ...) check(refusal([] { return __VA_ARGS__; }) == "accepted", name, __LINE__);
#ifndef __clang_analyzer__ // It would take minutes to follow them all.
#include "examples.inc"
#endif
    const Ideal ideal("y^2, x^3");
    CHECK(ideal.log_canonical_threshold() == Rational(5, 6) && ideal.ideal_order() == 2 && ideal.jumping_numbers().size() == 1);
    CHECK(ideal.multiplicities() == Integers{2, 1, 1} && ideal.branches().multiplicities() == Table{{0, 3}, {2, 0}});
    CHECK(Ideal("y^2 - x^3").milnor_number() == 2 && Curve::from_text("v^2 - u^5").semigroup(0) == Integers{2, 5});
    CHECK(Curve::from_text("v^2 - u^3", Ring("v", "u")).parametrisation(0, 9).str() == "t^3, t^2, r");
    CHECK(Curve::from_text("X = t^4, Y = t^6 + t^7").semigroup(0) == Integers{4, 6, 13});
    CHECK(text(ideal) == 1 && argument(ideal) == 2);

    const Coordinates way = resolve("y^2 + x^2, x^3").coordinates(1);
    CHECK(way.minimal_polynomial.str() == "1 + r^2" && way.slopes.str() == "r" && resolve("x, y").coordinates(0).slopes.size() == 0);
    CHECK(resolve("x, y").fixed_factors().factors.size() == 0 && resolve("x^3*y^2").fixed_factors().factors.str() == "y, x");
    CHECK(stages(Ideal("y^2, x^3, 0")).back().generator_values[2] == std::vector<Extended>(3));
    CHECK(resolve("1").log_canonical_threshold().is_infinite() && resolve("1").proximity_matrix().empty());
    CHECK(refusal([&] { return ideal.simple_factor(3); }) == "invalid-argument");
    CHECK(refusal([&] { return ideal.base_points(std::string("puiseux\0", 8)); }) == "syntax");

    Cluster moved = resolve("x, y");
    const Cluster kept = std::move(moved);
    CHECK(refusal([&] { return moved.values(); }) == "null-argument" && kept.size() == 1); // NOLINT(*-use-after-move, *.Move)
}

void fields() {
    const Ring four("x", "y", "GF(2)[a]/(a^2 + a + 1)");
    CHECK(four.characteristic() == 2 && four.field_degree() == 2 && Ring().characteristic() == 0 && Ring("u", "v", "ZZ/7").field() == "GF(7)");
    CHECK(Ideal("y - a*x, y^2 + x*y + x^2 + x^4", four).values() == Integers{1, 2, 3, 4});
    const Ring three("x", "y", "GF(3)");
    CHECK(Ideal("y^2 + x^2, x^3", three).orbits() == Indices{0, 1, 1} && Ideal("y^2, x^3", three).log_canonical_threshold() == Rational(5, 6));
    CHECK(Ideal::from_terms({{{Rational(1, 2), 1, 0}}}, three).generators()[0][0].coefficient == 2);
    CHECK(refusal([&] { return Ideal("y^2 + x^3", three).milnor_number(); }) == "undefined");
    CHECK(refusal([] { return Ring("x", "y", "GF(6)"); }) == "invalid-ring");

    const Ring family("x", "y", "QQ(s)");
    CHECK(family.parameters() == std::vector<std::string>{"s"} && Ideal("y^4 + s*x^2*y^2 + x^4 + x^5", family).special_values().size() == 2);
    const Ideal line("(y - s*x)^2", family);
    CHECK(Ideal("y - s*x, x^2", family).coordinates(1).slopes.str() == "s" && line.fixed_factors().factors.intersection_number(line) == Extended());
    CHECK(line.parametrisation(0, 2).size() == 3 && refusal([&] { return line.generators(); }) == "invalid-argument");
}

void points() {
    const Cluster cusp = Ideal("(y + 2/3)^2, (x - 1)^3").at(1, {-2, 3}).base_points();
    CHECK(cusp.values() == Integers{2, 3, 6} && centre(cusp.ring()).str() == "1, -2/3" && cusp.values_of(Ideal("x - 1")) == Table{{1, 1, 2}});
    CHECK(cusp.complete_ideal().base_points() == cusp && cusp.integral_closure().size() == 3 && cusp.multiplicities() == Integers{2, 1, 1});
    CHECK(Ideal("(x - 1)^2*y").at("1, 0").fixed_factors().factors.str() == "y, -1 + x");
    CHECK(Ideal("y^2 - (x - a)^3", Ring("x", "y", "a^2 - 2")).at("a, 0").milnor_number() == 2);
}

void plane() {
    const auto cremona = base_locus(Forms("v*w, u*w, u*v", "u, v, w", "GF(7)"));
    CHECK(cremona.birational == true && cremona.homaloidal_type == Integers{2, 1, 1, 1} && cremona.places.size() == 3);
    const auto multiple = base_locus(Forms("u*v*w, u^2*w, u^2*v"));
    const Forms moving = multiple.moving_part.value_or(multiple.fixed_curve);
    CHECK(moving.str() == "v*w, u*w, u*v" && moving.third_variable() == "w" && moving.degrees() == Integers{2, 2, 2});
    CHECK(base_locus(Forms(moving.affine(), "w", {2, 2, 2})).birational == true && !base_locus(Ideal("x, y")).birational);
    CHECK(curve_genus(Forms("x^4 + y^4 + z^4")).genus == 3 && regular_differentials(Ideal("y^2 - x^5 - 1")).degrees().empty());
    CHECK(Forms("y^2 - x^3").third_variable().empty() && Forms(Ideal("x, y")).str() == "x, y");
    std::vector<Cluster> points;
    for (const auto &place : singular_places(Ideal("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27")).places) {
        CHECK(place.cluster.semigroup(0) == Integers{2, 3} && place.minimal_polynomial.has_value() == (place.conjugates == 2));
        points.push_back(place.cluster.with_multiplicities({1, 0, 0}));
    }
    CHECK(points.size() == 2 && curves_through(points, 2).dimension == 2);

    // The outer optional says that the Milnor number is known, and the inner that it is infinite.
    const auto wild = Ideal("y^2 + x^3", Ring("x", "y", "GF(3)")).singularity();
    CHECK(wild.milnor_number && !*wild.milnor_number && !wild.spectrum && Ideal("y^2 - x^3").singularity().milnor_number == Extended(2));
    CHECK(Ideal("y^2 - x^3").spectrum().at(1).number == Rational(7, 6) && semigroup_equation({4, 6, 13}).semigroup(0) == Integers{4, 6, 13});
}

void equality() {
    const Cluster cusp = resolve("y^2, x^3");
    CHECK(cusp == resolve("y^2 - x^3, x^3, x^2*y") && cusp == Cluster::from_json(cusp.to_json()) && cusp != resolve("x^2, y^3"));
    CHECK(std::unordered_set<Cluster>{cusp, resolve("y^2 + x^3, x^3"), resolve("x^2, y^3"), cusp + cusp}.size() == 3);
}

void warnings() {
    std::vector<std::string> heard;
    Context::current().set_warning_handler([&](const std::string &warning) { heard.push_back(warning); });
    CHECK(resolve("y^2, x^3").size() == 3 && heard.empty());
    CHECK(resolve("y^2 - x^3 - 1").size() == 0 && heard.size() == 1 && heard[0].find("origin") != std::string::npos);
    Context::current().set_warning_handler([](const std::string &warning) { throw Error(BP_ERROR_UNDEFINED, warning); });
    CHECK(refusal([] { return resolve("x - 1"); }) == "undefined");
    Context::current().set_warning_handler(nullptr);
}

long peak_after(int calls) {
    for (int k = 0; k < calls; k++) {
        (void)resolve(EXAMPLE).values();
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

} // namespace

int main(int argc, char **argv) try {
    if (argc > 1 && argv[1] == std::string("warning")) {
        CHECK(resolve("x - 1").size() == 0);
    } else if (argc > 1) {
        const long warm = peak_after(1000);
        CHECK(peak_after(100000) <= warm + warm / 10);
    } else {
        Context::current().set_warning_handler([](const std::string &) {});
        for (const auto test : {clusters, input, curves, invariants, failures, table, fields, points, plane, equality, warnings}) {
            test();
        }
    }
    std::cout << "C++: " << passed << " passed, " << failed << " failed\n";
    return failed == 0 ? 0 : 1;
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}

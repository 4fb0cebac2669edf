// Tests of the C++ wrapper. With an argument, it runs the loop that watches memory instead.
#include <basepoints.hpp>

#include <sys/resource.h>

#include <iostream>
#include <thread>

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
const char *const ENDLESS = "(y - x - y^2)^2 + x^40001, x^40002";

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

long peak_after(int calls) {
    for (int k = 0; k < calls; k++) {
        (void)resolve(EXAMPLE).values();
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

} // namespace

int main(int argc, char ** /*argv*/) try {
    if (argc > 1) {
        const long warm = peak_after(1000);
        CHECK(peak_after(100000) <= warm + warm / 10);
    } else {
        for (const auto test : {clusters, input, curves, invariants, failures}) {
            test();
        }
    }
    std::cout << "C++: " << passed << " passed, " << failed << " failed\n";
    return failed == 0 ? 0 : 1;
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}

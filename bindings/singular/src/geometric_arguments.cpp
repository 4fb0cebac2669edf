// The arguments that hold polynomials, points or the library's objects.
#include "arguments.hpp"

namespace basepoints {

Input Arguments::geometric(size_t position, bp_kind wanted) {
  const Argument &given = (*this)[position];
  const bool is_branches = wanted == BP_KIND_CURVE || wanted == BP_KIND_TOPOLOGY;
  const Object object = given.object();
  if (object.kind == wanted || object.kind == BP_KIND_CLUSTER ||
      (object.kind == BP_KIND_CURVE && wanted == BP_KIND_TOPOLOGY) ||
      (wanted == BP_KIND_CLUSTER && object.data && object.kind != BP_KIND_RATIONAL)) {
    return {object.kind, object.data};
  }
  if (is_branches && given.type() == STRING_CMD) {
    choose_plane(variables_in({given.string()}));
    return text_input(given.string());
  }
  if (object.data || !(given.is_ideal() || given.is_scalar())) {
    given.refuse_type(std::string(wanted == BP_KIND_CLUSTER    ? "a bpcluster, "
                                  : wanted == BP_KIND_CURVE    ? "a bpcurve, "
                                  : wanted == BP_KIND_TOPOLOGY ? "a bptopology, a bpcurve, "
                                                               : "") +
                      "an ideal or a poly");
  }
  return ideal_input({given});
}

Input Arguments::forms(size_t position, const std::string &surface) {
  const Argument &given = (*this)[position];
  if (!given.is_ideal() && given.type() != POLY_CMD) {
    given.refuse_type("an ideal or a poly");
  }
  Variables used = variables_in(given.polynomials());
  const bool is_affine = surface == "affine" || surface == "p1xp1";
  if ((rVar(currRing) == 3 && !is_affine) || used.size() == 3) {
    if (const auto degrees = homogeneous_degrees(given.polynomials())) {
      used = rVar(currRing) == 3 ? Variables{1, 2, 3} : used;
      const int third = used.extract(*used.rbegin()).value();
      plane_ = plane_with(used);
      ring_ = library_ring(plane_);
      return {BP_KIND_FORMS,
              make<bp_forms>(bp_forms_new, ideal_input({given}).as<bp_ideal>(),
                             name_of(third).c_str(), degrees->data(), degrees->size())};
    }
  }
  if (used.size() > 2) {
    given.refuse("in two variables, or homogeneous in three");
  }
  return ideal_input({given});
}

Input Arguments::clusters(size_t position) const {
  struct Array {
    std::vector<Input> owners;
    std::vector<const bp_cluster *> entries;
  };
  const auto array = std::make_shared<Array>();
  const auto is_cluster = [](const Argument &item) {
    return item.object().kind == BP_KIND_CLUSTER;
  };
  const Argument &given = (*this)[position];
  for (const Argument &item : is_cluster(given) ? std::vector{given} : given.items()) {
    const auto members = item.type() == LIST_CMD ? item.items() : std::vector{item};
    if (std::count_if(members.begin(), members.end(), is_cluster) != 1) {
      item.refuse("a bpcluster, or a place: a list with one bpcluster");
    }
    array->owners.push_back(std::find_if(members.begin(), members.end(), is_cluster)->object());
    array->entries.push_back(array->owners.back().as<bp_cluster>());
  }
  array->entries.push_back(nullptr);
  return {BP_KIND_CLUSTERS, {array, array->entries.data()}};
}

Input Arguments::point(size_t position) {
  const Argument &given = (*this)[position];
  if (given.type() == STRING_CMD) {
    return text_input(given.string());
  }
  if (given.is_ideal()) {
    return ideal_input({given});
  }
  std::string joined;
  if (given.type() == INTVEC_CMD) {
    for (const int64_t entry : given.vector()) {
      joined += ", " + std::to_string(entry);
    }
    return text_input(joined.erase(0, 2));
  }
  if (given.type() != LIST_CMD) {
    throw Error("there are too many arguments, or the last must be a point such as list(1, 2)");
  }
  const auto parts = given.items();
  if (parts.size() != 2) {
    given.refuse("a point with two coordinates, such as list(1, 2)");
  }
  if (RingDependend(parts[0].type()) || RingDependend(parts[1].type())) {
    return ideal_input(parts);
  }
  for (const Argument &part : parts) {
    joined += ", " + (part.type() == STRING_CMD ? part.string() : part.constant().get_str());
  }
  return text_input(joined.erase(0, 2));
}

Input Arguments::ideal_input(const std::vector<Argument> &parts) {
  choose_plane({});
  Polynomials generators;
  std::vector<Value> constants;
  for (const Argument &part : parts) {
    const Polynomials own = part.polynomials();
    generators.insert(generators.end(), own.begin(), own.end());
    if (own.empty() && !part.is_ideal()) {
      constants.push_back(part.constant_polynomial());
      generators.push_back(static_cast<poly>(constants.back().data()));
    }
  }
  return {BP_KIND_IDEAL, to_library(generators, plane_, ring_.get())};
}

void Arguments::choose_plane(Variables used) {
  if (ring_) {
    return;
  }
  if (rVar(polynomial_basering()) > 2) {
    for (const auto &argument : all_) {
      used.merge(variables_in(argument.polynomials()));
      const Object object = argument.object();
      if (object.kind == BP_KIND_CURVE) {
        used.merge(variables_of(make<bp_ring>(bp_curve_ring, object.as<bp_curve>()).get()));
      } else if (object.kind == BP_KIND_CLUSTER &&
                 ask<int32_t>(bp_cluster_has_coordinates, object.as<bp_cluster>()) != 0) {
        used.merge(variables_of(make<bp_ring>(bp_cluster_ring, object.as<bp_cluster>()).get()));
      }
    }
  }
  plane_ = plane_with(std::move(used));
  ring_ = library_ring(plane_);
}

} // namespace basepoints

#include "saving.hpp"

#include "rationals.hpp"

// The handlers of ASCII links. No header of Singular declares it.
extern si_link_extension si_link_root;

namespace basepoints {
namespace {

// A line for each variable, one for the field, and then the equations.
std::string saved_curve(const Object &curve) {
  if (!curve.plane) {
    throw Error("this bpcurve does not know its equations; save its branchTopology instead");
  }
  const auto names = lines(text(bp_ring_names, curve.plane.get()));
  const Input &given = curve.equations;
  return names[0] + "\n" + names[1] + "\n" + field_of(curve.plane.get()).text() + "\n" +
         (given.kind == BP_KIND_TEXT ? given.as<char>()
                                     : text(bp_ideal_to_text, given.as<bp_ideal>()));
}

Object restored_curve(const std::string &text) {
  const auto parts = lines(text);
  if (parts.size() < 4) {
    throw Error("this string is not a saved bpcurve; puiseuxBranches reads equations");
  }
  const auto plane = library_ring(parts[0], parts[1], parts[2]);
  const Input equations =
      text_input(text.substr(parts[0].size() + parts[1].size() + parts[2].size() + 3));
  return {converted(equations, BP_KIND_CURVE, plane.get()), equations, plane};
}

slDumpProc singulars_dump = nullptr;

// Singular's dump warns of each object and drops it, prints those in lists as they are shown, and
// declares the module's package anew, which empties it. So the objects are written first, and they
// and the package pose meanwhile as links, which it passes over.
BOOLEAN dump(si_link link) {
  std::vector<std::pair<idhdl, int>> hidden;
  for (idhdl entry = IDROOT; entry != nullptr; entry = IDNEXT(entry)) {
    if (is_object_type(IDTYP(entry)) || std::string(IDID(entry)) == "Basepoints_core") {
      hidden.emplace_back(entry, IDTYP(entry));
    }
  }
  auto *file = static_cast<FILE *>(link->data);
  const idhdl library = basePack->idroot->get("Basepoints", 0);
  if (library != nullptr && IDTYP(library) == PACKAGE_CMD) {
    std::fprintf(file, "load(\"%s\",\"try\");\n", IDPACKAGE(library)->libname);
  }
  objects_print_as_expressions = true;
  for (auto next = hidden.rbegin(); next != hidden.rend(); ++next) {
    const auto [entry, type] = *next;
    if (type != PACKAGE_CMD) {
      blackbox *callbacks = getBlackboxStuff(type);
      char *expression = callbacks->blackbox_String(callbacks, IDDATA(entry));
      std::fprintf(file, "%s %s = %s;\n", getBlackboxName(type), IDID(entry), expression);
      omFree(expression);
    }
    IDTYP(entry) = LINK_CMD;
  }
  const BOOLEAN failed = singulars_dump(link);
  for (const auto &[entry, type] : hidden) {
    IDTYP(entry) = type;
  }
  objects_print_as_expressions = false;
  return failed || errorreported;
}

} // namespace

std::string saved(const Object &object) {
  switch (object.kind) {
  case BP_KIND_CLUSTER:
    return text(bp_cluster_to_json, object.as<bp_cluster>());
  case BP_KIND_TOPOLOGY:
    return text(bp_topology_to_json, object.as<bp_topology>());
  case BP_KIND_CURVE:
    return saved_curve(object);
  default:
    return object.as<mpq_class>()->get_str();
  }
}

Object restored(bp_kind kind, const std::string &text) {
  switch (kind) {
  case BP_KIND_CLUSTER:
    return {{kind, make<bp_cluster>(bp_cluster_from_json, text.c_str())}};
  case BP_KIND_TOPOLOGY:
    return {{kind, make<bp_topology>(bp_topology_from_json, text.c_str())}};
  case BP_KIND_CURVE:
    return restored_curve(text);
  default:
    return rational_object(rational_from_text(text));
  }
}

void extend_ascii_dump() { singulars_dump = std::exchange(si_link_root->Dump, dump); }

} // namespace basepoints

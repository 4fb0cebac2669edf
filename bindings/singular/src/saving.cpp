#include "saving.hpp"

#include "rationals.hpp"

// The handlers of ASCII links. No header of Singular declares it.
extern si_link_extension si_link_root;

namespace basepoints {
namespace {

// An argument, after a letter for its kind.
std::string saved_input(const Input &input) {
  switch (input.kind) {
  case BP_KIND_NONE:
    return "";
  case BP_KIND_TEXT:
    return std::string("t") + input.as<char>();
  case BP_KIND_IDEAL:
    return "t" + text(bp_ideal_to_text, input.as<bp_ideal>());
  case BP_KIND_CLUSTER:
    return "c" + saved({input});
  default:
    throw Error("this bpcurve does not know its equations; save its branchTopology instead");
  }
}

Input restored_input(const std::string &text) {
  if (text.empty()) {
    return {};
  }
  return text[0] == 'c' ? Input(restored(BP_KIND_CLUSTER, text.substr(1)))
                        : text_input(text.substr(1));
}

// The operation, the variables, the field and the arguments, each after its length and a colon.
std::string saved_curve(const Object &curve) {
  const auto names = lines(text(bp_ring_names, curve.plane.get()));
  std::vector<std::string> parts = {curve.operation, names[0], names[1],
                                    text(bp_ring_field, curve.plane.get())};
  for (const Input &input : curve.inputs.empty() ? std::vector<Input>{curve} : curve.inputs) {
    parts.push_back(saved_input(input));
  }
  std::string whole;
  for (const auto &part : parts) {
    whole += std::to_string(part.size()) + ":" + part;
  }
  return whole;
}

Object restored_curve(const std::string &text) {
  std::vector<std::string> parts;
  size_t at = 0;
  while (at < text.size()) {
    char *colon = nullptr;
    const size_t length = std::strtoul(&text[at], &colon, 10);
    const size_t start = colon - text.data() + 1;
    if (*colon != ':' || length > text.size() - start) {
      break;
    }
    parts.push_back(text.substr(start, length));
    at = start + length;
  }
  if (at == text.size() && parts.size() > 4) {
    const auto plane = library_ring(parts[1], parts[2], parts[3]);
    std::vector<Input> inputs;
    for (size_t k = 4; k < parts.size(); k++) {
      inputs.push_back(restored_input(parts[k]));
    }
    const auto result = call_operation(parts[0].c_str(), inputs, plane.get());
    if (bp_value_kind(result.get()) == BP_KIND_CURVE) {
      return {input_of(result.get()), parts[0], inputs, plane};
    }
  }
  throw Error("this string is not a saved bpcurve; puiseuxBranches reads equations");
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

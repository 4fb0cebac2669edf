#include <cctype>

#include "rings.hpp"

namespace basepoints {
namespace {

std::string listed(const Variables &variables) {
  std::string names;
  for (const int variable : variables) {
    names += (names.empty() ? "" : ",") + name_of(variable);
  }
  return names;
}

// Whether `name` stands in `text` by itself or after a coefficient.
bool has_word(const std::string &text, const std::string &name) {
  for (size_t at = text.find(name); at != std::string::npos; at = text.find(name, at + 1)) {
    const unsigned char before = at == 0 ? ' ' : text[at - 1];
    const unsigned char after = text[at + name.size()];
    if (std::isalpha(before) == 0 && before != '_' && std::isalnum(after) == 0 && after != '_') {
      return true;
    }
  }
  return false;
}

} // namespace

std::string name_of(int variable) { return library_name(currRing->names[variable - 1]); }

ring polynomial_basering() {
  if (currRing == nullptr) {
    throw Error("there is no basering; declare one such as `ring R = 0,(x,y),ds;`");
  }
  if (rVar(currRing) < 2) {
    throw Error("the basering must have at least two variables, and it has 1");
  }
  if (currRing->qideal != nullptr) {
    throw Error("the basering must be a polynomial ring, not a quotient ring");
  }
  if (rIsNCRing(currRing)) {
    throw Error("the basering must be commutative");
  }
  return currRing;
}

Variables variables_of(const bp_ring *source) {
  const auto names = lines(text(bp_ring_names, source));
  Variables found;
  for (int variable = rVar(polynomial_basering()); variable > 0; variable--) {
    if (name_of(variable) == names[0] || name_of(variable) == names[1]) {
      found.insert(variable);
    }
  }
  return found;
}

Variables variables_in(const std::vector<std::string> &texts) {
  Variables found;
  if (rVar(polynomial_basering()) == 2) {
    return found;
  }
  for (int variable = 1; variable <= rVar(currRing); variable++) {
    const auto uses = [&](const std::string &text) { return has_word(text, name_of(variable)); };
    if (std::any_of(texts.begin(), texts.end(), uses)) {
      found.insert(variable);
    }
  }
  // The library also knows products such as y2z3. If it fails, reading the text will say why.
  const std::string field = field_of(currRing->cf).text();
  bp_ring *inferred = nullptr;
  bp_ring_infer(context(), pointers(texts).data(), texts.size(),
                field.empty() ? nullptr : field.c_str(), &inferred);
  if (const Handle<bp_ring> owner(inferred, Free()); owner) {
    Variables meant = variables_of(inferred);
    // A third word may be a definition's name or a parameter, but x2 must not be read as a power.
    const auto is_safe = [&](int other) {
      return meant.count(other) != 0 || std::none_of(meant.begin(), meant.end(), [&](int variable) {
               return name_of(other).rfind(name_of(variable), 0) == 0;
             });
    };
    if (found.size() > 2 && meant.size() == 2 && std::all_of(found.begin(), found.end(), is_safe)) {
      return meant;
    }
    for (const int variable : meant) {
      const auto uses = [&](const std::string &text) {
        return text.find(name_of(variable)[0]) != std::string::npos;
      };
      if (found.size() < 2 && std::any_of(texts.begin(), texts.end(), uses)) {
        found.insert(variable);
      }
    }
  }
  return found;
}

Plane plane_with(Variables used) {
  const ring base = polynomial_basering();
  if (used.size() > 2) {
    throw Error("the input must be in two variables, and it is in " + listed(used));
  }
  for (int variable = 1; used.size() < 2; variable++) {
    used.insert(variable);
  }
  return {base, *used.begin(), *used.rbegin()};
}

Plane plane_of(const bp_ring *source) {
  const auto names = lines(text(bp_ring_names, source));
  const std::string wanted = names[0] + "," + names[1];
  const Variables found = variables_of(source);
  const std::string remedy = "; clusterRing gives a ring that fits";
  if (listed(found) != wanted) {
    throw Error("the answer is in the variables " + wanted +
                ", and the basering does not have them in that order" + remedy);
  }
  if (!field_of(currRing->cf).contains(field_of(source))) {
    throw Error("the answer lies over another field than the basering's" + remedy);
  }
  return plane_with(found);
}

Handle<bp_ring> library_ring(const std::string &x, const std::string &y, const std::string &field) {
  return make<bp_ring>(bp_ring_new, x.c_str(), y.c_str(), field.empty() ? nullptr : field.c_str());
}

Handle<bp_ring> library_ring(const Plane &plane) {
  return library_ring(name_of(plane.x), name_of(plane.y), field_of(plane.owner->cf).text());
}

Value ring_value(const bp_ring *source) {
  const auto names = lines(text(bp_ring_names, source));
  return {RING_CMD, polynomial_ring(domain_of(field_of(source)), {names[0], names[1]})};
}

Value root_ring_value(const bp_ring *source) {
  const auto names = lines(text(bp_ring_names, source));
  const Field field = field_of(source);
  const bool is_taken = field.generator == "root" ||
                        std::count(field.parameters.begin(), field.parameters.end(), "root") != 0;
  return {RING_CMD, polynomial_ring(domain_of(field), {names[0], is_taken ? names[1] : "root"})};
}

void define(ring owner, const char *name, Value object) {
  const idhdl entry = enterid(name, 0, object.type(), &owner->idroot, FALSE, FALSE);
  if (entry == nullptr) {
    throw Error(std::string("cannot define ") + name);
  }
  IDDATA(entry) = static_cast<char *>(object.release());
}

} // namespace basepoints

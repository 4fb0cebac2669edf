#include "operations.hpp"
#include "rationals.hpp"
#include "saving.hpp"

namespace basepoints {

bool objects_print_as_expressions = false;

namespace {

// The data of a variable is an Object on the heap, or null before it is given a value.
struct Type {
  bp_kind kind;
  const char *name;
  int id;
};

std::array<Type, 4> types = {{{BP_KIND_CLUSTER, "bpcluster", 0},
                              {BP_KIND_CURVE, "bpcurve", 0},
                              {BP_KIND_TOPOLOGY, "bptopology", 0},
                              {BP_KIND_RATIONAL, "bprational", 0}}};

const Type &type_of(const blackbox *callbacks) { return *static_cast<Type *>(callbacks->data); }

std::string described(const Object &object) {
  if (object.kind == BP_KIND_RATIONAL) {
    return saved(object);
  }
  if (object.kind == BP_KIND_CLUSTER) {
    const std::string table = text(bp_cluster_table, object.as<bp_cluster>(), size_t{1});
    return table.substr(0, table.find_last_not_of('\n') + 1);
  }
  const size_t count = size_of(object);
  std::string shown = std::to_string(count) + (count == 1 ? " branch" : " branches");
  for (size_t branch = 0; branch < count; branch++) {
    shown += "\n" + std::to_string(branch + 1) + ": characteristic exponents";
    const auto exponents =
        call_operation("characteristic_exponents", {object, text_input(std::to_string(branch))});
    const char *separator = " ";
    for (const auto &exponent : rationals(bp_value_to_numbers, exponents.get())) {
      shown += std::exchange(separator, ",") + exponent.get_str();
    }
  }
  return shown;
}

// A variable without a value is saved as the empty string.
std::string saved_data(void *data) {
  return data == nullptr ? "" : saved(*static_cast<Object *>(data));
}

void *restored_data(const Type &type, const std::string &text) {
  return text.empty() ? nullptr : new Object(restored(type.kind, text));
}

std::string expression(const char *name, void *data) {
  std::ostringstream call;
  call << name << '(' << std::quoted(saved_data(data)) << ')';
  return call.str();
}

void destroy(blackbox *, void *data) { delete static_cast<Object *>(data); }

void *copy(blackbox *, void *data) {
  return data == nullptr ? nullptr : new Object(*static_cast<Object *>(data));
}

char *to_string(blackbox *callbacks, void *data) {
  const char *name = type_of(callbacks).name;
  std::string shown;
  attempt(name, [&] {
    shown = objects_print_as_expressions ? expression(name, data)
            : data == nullptr            ? std::string("<") + name + " without a value>"
                                         : described(*static_cast<Object *>(data));
  });
  return omStrDup(shown.c_str());
}

// From the same type or its saved text, and a bprational from any exact number.
BOOLEAN assign(leftv target, leftv source) {
  const Type &type = type_of(getBlackboxStuff(target->Typ()));
  const int given = source->next == nullptr ? source->Typ() : LIST_CMD;
  const Argument value(source, "the value");
  void *data = nullptr;
  const BOOLEAN failed = attempt(type.name, [&] {
    if (given == type.id) {
      data = copy(nullptr, source->Data());
    } else if (given == STRING_CMD) {
      data = restored_data(type, value.string());
    } else if (type.kind == BP_KIND_RATIONAL && given != LIST_CMD) {
      data = new Object(rational_object(value.constant()));
    } else {
      throw Error(std::string("cannot assign ") + Tok2Cmdname(given) + " to " + type.name);
    }
  });
  // The interpreter leaves temporaries for the type to free, here and after an operator.
  source->CleanUp();
  if (failed) {
    destroy(nullptr, data);
    return TRUE;
  }
  destroy(nullptr, target->Data());
  if (target->rtyp == IDHDL) {
    IDDATA(static_cast<idhdl>(target->data)) = static_cast<char *>(data);
  } else {
    target->LData()->data = data;
  }
  return FALSE;
}

// If `compute` gives none, the interpreter tries its own meanings of the operator.
BOOLEAN operate(int operation, leftv result, std::initializer_list<leftv> operands,
                const std::function<std::optional<Value>()> &compute) {
  // Of (K,L) == (K,M) only the first pair would be compared.
  if (std::any_of(operands.begin(), operands.end(), [](leftv one) { return one->next; })) {
    return TRUE;
  }
  std::optional<Value> answer;
  const std::string name = iiTwoOps(operation);
  if (attempt(name.c_str(), [&] { answer = compute(); }) || !answer) {
    return TRUE;
  }
  for (const leftv operand : operands) {
    operand->CleanUp();
  }
  answer->move_to(result);
  return FALSE;
}

BOOLEAN unary(int operation, leftv result, leftv operand) {
  if (!blackboxDefaultOp1(operation, result, operand)) {
    if (operand->next == nullptr) {
      operand->CleanUp();
    }
    return FALSE;
  }
  const bool is_rational = type_of(getBlackboxStuff(operand->Typ())).kind == BP_KIND_RATIONAL;
  if (is_rational ? operand->Data() == nullptr : operation != COUNT_CMD) {
    return TRUE;
  }
  return operate(operation, result, {operand}, [&] {
    const Object object = object_in(operand);
    return is_rational ? rational_operation(operation, *object.as<mpq_class>())
                       : int_value(to_size(size_of(object)));
  });
}

BOOLEAN binary(int operation, leftv result, leftv left, leftv right) {
  return operate(operation, result, {left, right}, [&]() -> std::optional<Value> {
    const Argument first(left, "the left side");
    const Argument second(right, "the right side");
    if (left->Typ() == types.back().id || right->Typ() == types.back().id) {
      return rational_operation(operation, first, second);
    }
    const auto found = operations().find(iiTwoOps(operation == NOTEQUAL ? EQUAL_EQUAL : operation));
    if (found == operations().end() || left->Typ() != right->Typ() ||
        first.object().kind != found->second.parameters[0].kind) {
      return std::nullopt;
    }
    Value answer = found->second.run(Arguments({first, second}));
    return operation == NOTEQUAL ? int_value(answer.data() == nullptr) : std::move(answer);
  });
}

// On an ssi link an object is the name of its type, which Singular reads back, and its saved text.
BOOLEAN serialize(blackbox *callbacks, void *data, si_link link) {
  const char *name = type_of(callbacks).name;
  std::string text;
  // Both parts are written after a failure too, so that the rest of the link can be read.
  BOOLEAN failed = attempt(name, [&] { text = saved_data(data); });
  for (const char *part : {name, text.c_str()}) {
    sleftv item;
    item.Init();
    item.rtyp = STRING_CMD;
    item.data = const_cast<char *>(part);
    failed = link->m->Write(link, &item) || failed;
  }
  return failed;
}

BOOLEAN deserialize(blackbox **callbacks, void **data, si_link link) {
  const Type &type = type_of(*callbacks);
  const leftv item = link->m->Read(link);
  *data = nullptr;
  if (item == nullptr) {
    return TRUE;
  }
  const BOOLEAN failed = attempt(
      type.name, [&] { *data = restored_data(type, Argument(item, "the link's data").string()); });
  item->CleanUp();
  omFreeBin(item, sleftv_bin);
  return failed;
}

} // namespace

void register_types() {
  for (Type &type : types) {
    auto *callbacks = static_cast<blackbox *>(omAlloc0(sizeof(blackbox)));
    callbacks->data = &type;
    callbacks->blackbox_destroy = destroy;
    callbacks->blackbox_Copy = copy;
    callbacks->blackbox_String = to_string;
    callbacks->blackbox_Assign = assign;
    callbacks->blackbox_Op1 = unary;
    callbacks->blackbox_Op2 = binary;
    callbacks->blackbox_serialize = serialize;
    callbacks->blackbox_deserialize = deserialize;
    type.id = setBlackboxStuff(callbacks, type.name);
  }
}

Value object_value(Object object) {
  const auto fits = [&](const Type &type) { return type.kind == object.kind; };
  const int id = std::find_if(types.begin(), types.end(), fits)->id;
  return {id, new Object(std::move(object))};
}

bool is_object_type(int type) {
  return type > MAX_TOK && getBlackboxStuff(type)->blackbox_Copy == copy;
}

Object object_in(leftv source) {
  if (!is_object_type(source->Typ())) {
    return {};
  }
  if (source->Data() == nullptr) {
    throw Error(std::string("this ") + getBlackboxName(source->Typ()) +
                " was declared and never given a value");
  }
  return *static_cast<Object *>(source->Data());
}

} // namespace basepoints

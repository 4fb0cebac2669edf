#include "objects.hpp"

namespace basepoints {
namespace {

std::string describe_branches(const bp_topology *topology) {
  const size_t count = bp_topology_size(topology);
  std::string shown = std::to_string(count) + (count == 1 ? " branch" : " branches");
  for (size_t branch = 0; branch < count; branch++) {
    shown += "\n" + std::to_string(branch + 1) + ": characteristic exponents";
    const char *separator = " ";
    for (const auto &exponent : rationals(bp_topology_characteristic_exponents, topology, branch)) {
      shown += std::exchange(separator, ",") + exponent.get_str();
    }
  }
  return shown;
}

template <class T> struct Traits;

template <> struct Traits<bp_cluster> {
  static constexpr const char *name = "bpcluster";
  static constexpr auto size = bp_cluster_size;
  static constexpr auto to_json = bp_cluster_to_json;
  static constexpr auto from_json = bp_cluster_from_json;
  static std::string describe(const bp_cluster *cluster) {
    const std::string table = text(bp_cluster_table, cluster, size_t{1});
    return table.substr(0, table.find_last_not_of('\n') + 1);
  }
};

template <> struct Traits<bp_curve> {
  static constexpr const char *name = "bpcurve";
  static constexpr auto size = bp_curve_size;
  static std::string describe(const bp_curve *curve) {
    return describe_branches(make<bp_topology>(bp_curve_topology, curve).get());
  }
};

template <> struct Traits<bp_topology> {
  static constexpr const char *name = "bptopology";
  static constexpr auto size = bp_topology_size;
  static constexpr auto to_json = bp_topology_to_json;
  static constexpr auto from_json = bp_topology_from_json;
  static constexpr auto describe = describe_branches;
};

// The callbacks of one type. The data of an object is a Handle<T> on the heap, or null.
template <class T> struct Type : Traits<T> {
  using Traits<T>::name;
  static inline int id = 0;

  static const Handle<T> &held(void *data) {
    if (data == nullptr) {
      throw Error(std::string("this ") + name + " was declared and never given a value");
    }
    return *static_cast<Handle<T> *>(data);
  }

  static void destroy(blackbox *, void *data) { delete static_cast<Handle<T> *>(data); }

  static void *copy(blackbox *, void *data) {
    return data == nullptr ? nullptr : new Handle<T>(held(data));
  }

  static char *to_string(blackbox *, void *data) {
    std::string shown = std::string("<") + name + " without a value>";
    if (data != nullptr) {
      shown.clear();
      attempt(name, [&] { shown = Traits<T>::describe(held(data).get()); });
    }
    return omStrDup(shown.c_str());
  }

  static BOOLEAN assign(leftv target, leftv source) {
    const int type = source->next == nullptr ? source->Typ() : LIST_CMD;
    void *copied = type == id ? copy(nullptr, source->Data()) : nullptr;
    // The interpreter leaves a temporary on the right for the type to free.
    source->CleanUp();
    if (type != id) {
      Werror("cannot assign %s to %s", Tok2Cmdname(type), name);
      return TRUE;
    }
    destroy(nullptr, target->Data());
    if (target->rtyp == IDHDL) {
      IDDATA(static_cast<idhdl>(target->data)) = static_cast<char *>(copied);
    } else {
      target->LData()->data = copied;
    }
    return FALSE;
  }

  static BOOLEAN unary(int operation, leftv result, leftv operand) {
    if (operation != COUNT_CMD) {
      return blackboxDefaultOp1(operation, result, operand);
    }
    return attempt("size", [&] {
      int_value(to_size(Traits<T>::size(held(operand->Data()).get()))).move_to(result);
    });
  }

  // On an ssi link an object is the name of its type, which Singular reads back, and its JSON.
  static BOOLEAN serialize(blackbox *, void *data, si_link link) {
    std::string json;
    if (attempt(name, [&] { json = text(Traits<T>::to_json, held(data).get()); })) {
      return TRUE;
    }
    for (const char *part : {name, json.c_str()}) {
      sleftv item;
      item.Init();
      item.rtyp = STRING_CMD;
      item.data = const_cast<char *>(part);
      if (link->m->Write(link, &item)) {
        return TRUE;
      }
    }
    return FALSE;
  }

  static BOOLEAN deserialize(blackbox **, void **data, si_link link) {
    const leftv item = link->m->Read(link);
    *data = nullptr;
    if (item == nullptr) {
      return TRUE;
    }
    const char *json = item->Typ() == STRING_CMD ? static_cast<const char *>(item->Data()) : "";
    const BOOLEAN failed =
        attempt(name, [&] { *data = new Handle<T>(make<T>(Traits<T>::from_json, json)); });
    item->CleanUp();
    omFreeBin(item, sleftv_bin);
    return failed;
  }

  static blackbox *declare() {
    auto *type = static_cast<blackbox *>(omAlloc0(sizeof(blackbox)));
    type->blackbox_destroy = destroy;
    type->blackbox_Copy = copy;
    type->blackbox_String = to_string;
    type->blackbox_Assign = assign;
    type->blackbox_Op1 = unary;
    if constexpr (!std::is_same_v<T, bp_curve>) {
      type->blackbox_serialize = serialize;
      type->blackbox_deserialize = deserialize;
    }
    id = setBlackboxStuff(type, name);
    return type;
  }
};

BOOLEAN add_clusters(int operation, leftv result, leftv left, leftv right) {
  const int id = Type<bp_cluster>::id;
  if (operation != '+' || left->Typ() != id || right->Typ() != id) {
    return blackboxDefaultOp2(operation, result, left, right);
  }
  return attempt("+", [&] {
    object_value(make<bp_cluster>(bp_cluster_add, handle_in<bp_cluster>(left).get(),
                                  handle_in<bp_cluster>(right).get()))
        .move_to(result);
  });
}

} // namespace

void register_types() {
  Type<bp_cluster>::declare()->blackbox_Op2 = add_clusters;
  Type<bp_curve>::declare();
  Type<bp_topology>::declare();
}

template <class T> Value object_value(Handle<T> handle) {
  return {Type<T>::id, new Handle<T>(std::move(handle))};
}

template <class T> Handle<T> handle_in(leftv object) {
  return object->Typ() == Type<T>::id ? Type<T>::held(object->Data()) : nullptr;
}

template Value object_value(Handle<bp_cluster>);
template Value object_value(Handle<bp_curve>);
template Value object_value(Handle<bp_topology>);
template Handle<bp_cluster> handle_in(leftv);
template Handle<bp_curve> handle_in(leftv);
template Handle<bp_topology> handle_in(leftv);

} // namespace basepoints

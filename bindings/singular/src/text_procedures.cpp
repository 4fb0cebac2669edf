// To and from text: other systems' polynomials and their rings, JSON and pictures.
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "procedures.hpp"
#include "saving.hpp"

namespace basepoints {
namespace {

struct Close {
  void operator()(std::FILE *file) const { std::fclose(file); }
};

[[noreturn]] void file_error(const char *action, const std::string &path) {
  const std::string cause = std::strerror(errno);
  throw Error(std::string("cannot ") + action + " " + path + ": " + cause);
}

Value parsed(const std::string &text) {
  const auto plane = library_ring(plane_with(variables_in({text})));
  return ideal_value(make<bp_ideal>(bp_ideal_parse, plane.get(), text.c_str()));
}

Value parse_ideal(Arguments &given) {
  if (given[0].type() != LIST_CMD) {
    return parsed(given[0].string());
  }
  const auto texts = given[0].strings();
  const auto plane = library_ring(plane_with(variables_in(texts)));
  return ideal_value(
      make<bp_ideal>(bp_ideal_parse_generators, plane.get(), pointers(texts).data(), texts.size()));
}

Value infer_ring(Arguments &given) {
  given.spread(2);
  const auto texts = given[0].strings();
  return ring_value(make<bp_ring>(bp_ring_infer, pointers(texts).data(), texts.size(),
                                  given.size() > 1 ? given[1].string().c_str() : nullptr)
                        .get());
}

Value cluster_ring(Arguments &given) {
  return ring_value(make<bp_ring>(bp_cluster_ring, given.cluster(0).as<bp_cluster>()).get());
}

Value read_ideal(Arguments &given) {
  const std::string path = given[0].string();
  const std::unique_ptr<std::FILE, Close> file(std::fopen(path.c_str(), "rb"));
  if (!file) {
    file_error("read", path);
  }
  // Reading stops just past the limit, which the library then reports.
  const auto limit = ask<uint64_t>(bp_context_limit, "text-size");
  std::vector<uint8_t> bytes;
  uint8_t block[BUFSIZ];
  while (bytes.size() <= limit && std::feof(file.get()) == 0) {
    const size_t count = std::fread(block, 1, sizeof block, file.get());
    if (std::ferror(file.get()) != 0) {
      file_error("read", path);
    }
    bytes.insert(bytes.end(), block, block + count);
  }
  return parsed(text(bp_text_decode, bytes.data(), bytes.size()));
}

Value ideal_to_text(Arguments &given) {
  if (given[0].object().data) {
    given[0].refuse_type("an ideal or a poly");
  }
  return string_value(text(bp_ideal_to_text, given.geometric(0, BP_KIND_IDEAL).as<bp_ideal>()));
}

Value to_json(Arguments &given) {
  const Input input = given.geometric(0, BP_KIND_CLUSTER);
  const bool is_branches = input.kind == BP_KIND_CURVE || input.kind == BP_KIND_TOPOLOGY;
  return string_value(saved({converted(input, is_branches ? BP_KIND_TOPOLOGY : BP_KIND_CLUSTER)}));
}

template <bp_kind kind> Value from_json(Arguments &given) {
  return object_value(restored(kind, given[0].string()));
}

// The user's options, which are the last argument, override `options`.
std::string draw(Arguments &given, std::vector<std::string> options) {
  options.emplace_back("first-index=1");
  for (auto &option : given[given.size() - 1].strings()) {
    options.push_back(std::move(option));
  }
  return text(bp_cluster_picture, given.cluster(0).as<bp_cluster>(), pointers(options).data(),
              options.size());
}

Value cluster_picture(Arguments &given) { return string_value(draw(given, {})); }

Value places_picture(Arguments &given) {
  const std::string prefix = "surface=";
  std::vector<std::string> options = {"first-index=1"};
  std::optional<std::string> surface;
  for (auto &option : given[1].strings()) {
    if (option.rfind(prefix, 0) == 0) {
      surface = option.substr(prefix.size());
    } else {
      options.push_back(std::move(option));
    }
  }
  const Input input = given.forms(0, surface.value_or(""));
  if (input.kind == BP_KIND_FORMS && surface && surface != "projective") {
    throw Error("forms in three variables lie on the projective plane, not on " + *surface);
  }
  const auto places = input.kind == BP_KIND_FORMS
                          ? make<bp_places>(bp_forms_places, input.as<bp_forms>())
                          : make<bp_places>(bp_ideal_places, input.as<bp_ideal>(),
                                            surface ? surface->c_str() : nullptr);
  return string_value(
      text(bp_places_picture, places.get(), pointers(options).data(), options.size()));
}

Value write_picture(Arguments &given) {
  const std::string path = given[1].string();
  const std::string picture = draw(given, {"format-of=" + path});
  std::unique_ptr<std::FILE, Close> file(std::fopen(path.c_str(), "wb"));
  if (!file || std::fwrite(picture.data(), 1, picture.size(), file.get()) != picture.size() ||
      std::fclose(file.release()) != 0) {
    file_error("write", path);
  }
  return {};
}

} // namespace

Procedures text_procedures() {
  return {
      {"parseIdeal", parse_ideal},
      {"inferRing", infer_ring},
      {"clusterRing", cluster_ring},
      {"readIdeal", read_ideal},
      {"idealToText", ideal_to_text},
      {"toJson", to_json},
      {"clusterFromJson", from_json<BP_KIND_CLUSTER>},
      {"topologyFromJson", from_json<BP_KIND_TOPOLOGY>},
      {"clusterPicture", cluster_picture},
      {"placesPicture", places_picture},
      {"writePicture", write_picture},
  };
}

} // namespace basepoints

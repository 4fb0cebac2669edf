// To and from text: other systems' polynomials, JSON and pictures.
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "procedures.hpp"

namespace basepoints {
namespace {

struct Close {
  void operator()(std::FILE *file) const { std::fclose(file); }
};

[[noreturn]] void file_error(const char *action, const std::string &path) {
  const std::string cause = std::strerror(errno);
  throw Error(std::string("cannot ") + action + " " + path + ": " + cause);
}

Handle<bp_ideal> parse(const bp_ring *plane, const Argument &source) {
  if (source.type() != LIST_CMD) {
    return make<bp_ideal>(bp_ideal_parse, plane, source.string().c_str());
  }
  const auto texts = source.strings();
  return make<bp_ideal>(bp_ideal_parse_generators, plane, pointers(texts).data(), texts.size());
}

Value parse_ideal(const Arguments &given) {
  return ideal_value(parse(plane_ring().get(), given[0]));
}

Value infer_ring(const Arguments &given) {
  const auto texts = given[0].strings();
  const auto field = given.optional(1);
  return ring_value(make<bp_ring>(bp_ring_infer, pointers(texts).data(), texts.size(),
                                  field ? field->string().c_str() : nullptr)
                        .get());
}

Value read_ideal(const Arguments &given) {
  const std::string path = given[0].string();
  const auto plane = plane_ring();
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
  const std::string contents = text(bp_text_decode, bytes.data(), bytes.size());
  return ideal_value(make<bp_ideal>(bp_ideal_parse, plane.get(), contents.c_str()));
}

Value ideal_to_text(const Arguments &given) {
  return string_value(text(bp_ideal_to_text, given[0].polynomials().get()));
}

Value to_json(const Arguments &given) {
  if (given[0].handle<bp_topology>() || given[0].handle<bp_curve>()) {
    return string_value(text(bp_topology_to_json, given[0].topology().get()));
  }
  return string_value(text(bp_cluster_to_json, given[0].cluster().get()));
}

template <class T, auto function> Value from_json(const Arguments &given) {
  return object_value(make<T>(function, given[0].string().c_str()));
}

// The user's options come last, so that they override `options`.
std::string draw(const Argument &cluster, std::vector<std::string> options, const Argument &more) {
  options.emplace_back("first-index=1");
  for (auto &option : more.strings()) {
    options.push_back(std::move(option));
  }
  return text(bp_cluster_picture, cluster.cluster().get(), pointers(options).data(),
              options.size());
}

Value cluster_picture(const Arguments &given) { return string_value(draw(given[0], {}, given[1])); }

Value write_picture(const Arguments &given) {
  const std::string path = given[1].string();
  const std::string picture = draw(given[0], {"format-of=" + path}, given[2]);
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
      {"readIdeal", read_ideal},
      {"idealToText", ideal_to_text},
      {"toJson", to_json},
      {"clusterFromJson", from_json<bp_cluster, bp_cluster_from_json>},
      {"topologyFromJson", from_json<bp_topology, bp_topology_from_json>},
      {"clusterPicture", cluster_picture},
      {"writePicture", write_picture},
  };
}

} // namespace basepoints

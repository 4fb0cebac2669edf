// Calls into the C interface: the context, owned handles, and failures as exceptions.
#pragma once

#include <basepoints.h>

#include "singular.hpp"

namespace basepoints {

// Becomes an error of the interpreter in `attempt`.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The interpreter has one thread, so one context serves it.
bp_context *context();

// Runs `work` so that Ctrl-C stops it, and reports its warnings, or what it throws, under `name`.
// Returns what the interpreter expects: TRUE after a failure.
BOOLEAN attempt(const char *name, const std::function<void()> &work);

// For long loops that do not call the library.
void stop_if_interrupted();

template <class Function, class... Inputs> void call(Function function, Inputs... inputs) {
  if (function(context(), inputs...) != BP_OK) {
    throw Error(bp_context_error(context()));
  }
}

struct Free {
  void operator()(bp_cluster *handle) const { bp_cluster_free(handle); }
  void operator()(bp_curve *handle) const { bp_curve_free(handle); }
  void operator()(bp_forms *handle) const { bp_forms_free(handle); }
  void operator()(bp_ideal *handle) const { bp_ideal_free(handle); }
  void operator()(bp_numbers *handle) const { bp_numbers_free(handle); }
  void operator()(bp_places *handle) const { bp_places_free(handle); }
  void operator()(bp_ring *handle) const { bp_ring_free(handle); }
  void operator()(bp_text *handle) const { bp_text_free(handle); }
  void operator()(bp_topology *handle) const { bp_topology_free(handle); }
  void operator()(bp_value *handle) const { bp_value_free(handle); }
};

// Handles are immutable, so the interpreter's copies share one.
template <class T> using Handle = std::shared_ptr<T>;

// The handle that `function` stores through its last parameter.
template <class T, class Function, class... Inputs>
Handle<T> make(Function function, Inputs... inputs) {
  T *made = nullptr;
  call(function, inputs..., &made);
  return {made, Free()};
}

// The integer that `function` stores through its last parameter.
template <class T, class Function, class... Inputs> T ask(Function function, Inputs... inputs) {
  T answer = 0;
  call(function, inputs..., &answer);
  return answer;
}

using Integers = std::vector<int64_t>;

// The text that `function` makes.
template <class Function, class... Inputs> std::string text(Function function, Inputs... inputs) {
  const auto made = make<bp_text>(function, inputs...);
  return {bp_text_data(made.get()), bp_text_size(made.get())};
}

std::vector<std::string> lines(const std::string &text);

std::vector<const char *> pointers(const std::vector<std::string> &texts);

// A handle or a text, as bp_call takes it.
struct Input {
  bp_kind kind = BP_KIND_NONE;
  Handle<const void> data;

  template <class T> const T *as() const { return static_cast<const T *>(data.get()); }
};

Input text_input(std::string text);

// Text is read in `plane`.
Handle<bp_value> call_operation(const char *name, const std::vector<Input> &inputs,
                                const bp_ring *plane = nullptr);

// The cluster, curve or topology that `value` is.
Input input_of(const bp_value *value);

// The cluster, curve or topology that `input` serves for, at `point` or the origin.
Input converted(const Input &input, bp_kind kind, const bp_ring *plane = nullptr,
                const Input &point = {});

// The points of a cluster, or the branches of a curve or a topology.
size_t size_of(const Input &input);

} // namespace basepoints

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

// Runs `work` so that Ctrl-C stops it, and reports what it throws as an error of `name`.
// Returns what the interpreter expects: TRUE after a failure.
BOOLEAN attempt(const char *name, const std::function<void()> &work);

template <class Function, class... Inputs> void call(Function function, Inputs... inputs) {
  if (function(context(), inputs...) != BP_OK) {
    throw Error(bp_context_error(context()));
  }
}

struct Free {
  void operator()(bp_cluster *handle) const { bp_cluster_free(handle); }
  void operator()(bp_curve *handle) const { bp_curve_free(handle); }
  void operator()(bp_ideal *handle) const { bp_ideal_free(handle); }
  void operator()(bp_numbers *handle) const { bp_numbers_free(handle); }
  void operator()(bp_ring *handle) const { bp_ring_free(handle); }
  void operator()(bp_stages *handle) const { bp_stages_free(handle); }
  void operator()(bp_text *handle) const { bp_text_free(handle); }
  void operator()(bp_topology *handle) const { bp_topology_free(handle); }
};

// Handles are immutable, so the interpreter's copies share one.
template <class T> using Handle = std::shared_ptr<T>;

// An out parameter that fills a Handle at the end of the statement.
template <class T> class Into {
public:
  explicit Into(Handle<T> &target) : target_(target) {}
  Into(const Into &) = delete;
  Into &operator=(const Into &) = delete;
  ~Into() { target_.reset(made_, Free()); }
  T **slot() { return &made_; }

private:
  Handle<T> &target_;
  T *made_ = nullptr;
};

// The handle that `function` stores through its last parameter.
template <class T, class Function, class... Inputs>
Handle<T> make(Function function, Inputs... inputs) {
  Handle<T> handle;
  call(function, inputs..., Into<T>(handle).slot());
  return handle;
}

// The integer that `function` stores through its last parameter.
template <class T, class Function, class... Inputs> T ask(Function function, Inputs... inputs) {
  T answer = 0;
  call(function, inputs..., &answer);
  return answer;
}

using Integers = std::vector<int64_t>;

// The `count` integers that `function` writes to a buffer.
template <class Function, class... Inputs>
Integers fill(size_t count, Function function, Inputs... inputs) {
  Integers buffer(count);
  call(function, inputs..., buffer.data(), count);
  return buffer;
}

// The text that `function` makes.
template <class Function, class... Inputs> std::string text(Function function, Inputs... inputs) {
  const auto made = make<bp_text>(function, inputs...);
  return {bp_text_data(made.get()), bp_text_size(made.get())};
}

std::vector<std::string> lines(const std::string &text);

std::vector<const char *> pointers(const std::vector<std::string> &texts);

// The entries of a square matrix; refuses more than the limit before anyone allocates them.
size_t square_entries(size_t size);

} // namespace basepoints

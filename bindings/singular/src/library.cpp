#include <csignal>
#include <cstring>

#include "library.hpp"

namespace basepoints {
namespace {

bp_context *const shared_context = bp_context_new();

volatile std::sig_atomic_t interrupted = 0;

void cancel(int) {
  interrupted = 1;
  bp_context_cancel(shared_context);
}

// The answer to Ctrl-C that Singular was started with: --cntrlc, or quitting in batch mode.
char preset_answer() {
  const auto *option = static_cast<const char *>(feOptValue(FE_OPT_CNTRLC));
  return singular_in_batchmode ? 'q' : option != nullptr ? option[0] : '\0';
}

// Takes over SIGINT for the length of a call. Singular's own handler either waits for the command
// to end or leaves it by longjmp, which would skip the library's destructors.
class Interruptible {
public:
  Interruptible() {
    interrupted = 0;
    sigaction(SIGINT, nullptr, &previous_);
    if (previous_.sa_handler != SIG_IGN && preset_answer() != 'c') {
      struct sigaction action = {};
      action.sa_handler = cancel;
      action.sa_flags = SA_RESTART;
      sigemptyset(&action.sa_mask);
      sigaction(SIGINT, &action, nullptr);
    }
  }
  Interruptible(const Interruptible &) = delete;
  Interruptible &operator=(const Interruptible &) = delete;
  ~Interruptible() {
    sigaction(SIGINT, &previous_, nullptr);
    bp_context_clear_cancel(shared_context);
  }

private:
  struct sigaction previous_ = {};
};

// Under option(prot), names each stage as it begins.
class Protocol {
public:
  Protocol() { bp_context_set_progress(shared_context, TEST_OPT_PROT ? report : nullptr, this); }
  Protocol(const Protocol &) = delete;
  Protocol &operator=(const Protocol &) = delete;
  ~Protocol() { bp_context_set_progress(shared_context, nullptr, nullptr); }

private:
  static int32_t report(void *data, const char *stage, uint64_t) {
    auto &last = static_cast<Protocol *>(data)->last_stage_;
    if (std::strncmp(last, stage, sizeof last - 1) != 0) {
      std::strncpy(last, stage, sizeof last - 1);
      Print("// %s\n", last);
      mflush();
    }
    return 0;
  }

  char last_stage_[80] = {};
};

} // namespace

bp_context *context() { return shared_context; }

BOOLEAN attempt(const char *name, const std::function<void()> &work) {
  std::string failure;
  try {
    const Interruptible interruptible;
    Protocol protocol;
    work();
  } catch (const std::bad_alloc &) {
    failure = "out of memory";
  } catch (const std::exception &error) {
    failure = error.what();
  }
  // A signal that came after the library's last look must still stop the caller's loop.
  if (interrupted) {
    failure = "the computation was interrupted";
    if (preset_answer() == 'q') {
      std::raise(SIGINT);
    }
  }
  const std::string warnings = bp_context_take_warnings(shared_context);
  if (failure.empty()) {
    for (const auto &warning : lines(warnings)) {
      WarnS((name + (": " + warning)).c_str());
    }
    return FALSE;
  }
  // Werror formats into a buffer of fixed size.
  WerrorS((name + (": " + failure)).c_str());
  return TRUE;
}

void stop_if_interrupted() {
  if (interrupted) {
    throw Error("interrupted");
  }
}

std::vector<std::string> lines(const std::string &text) {
  std::vector<std::string> found;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) {
    found.push_back(line);
  }
  return found;
}

std::vector<const char *> pointers(const std::vector<std::string> &texts) {
  std::vector<const char *> found;
  found.reserve(texts.size());
  for (const auto &text : texts) {
    found.push_back(text.c_str());
  }
  return found;
}

Input text_input(std::string text) {
  const auto owner = std::make_shared<std::string>(std::move(text));
  return {BP_KIND_TEXT, {owner, owner->c_str()}};
}

Handle<bp_value> call_operation(const char *name, const std::vector<Input> &inputs,
                                const bp_ring *plane) {
  std::vector<bp_kind> kinds;
  std::vector<const void *> data;
  for (const auto &input : inputs) {
    kinds.push_back(input.kind);
    data.push_back(input.data.get());
  }
  return make<bp_value>(bp_call, name, plane, kinds.data(), data.data(), inputs.size());
}

Input input_of(const bp_value *value) {
  switch (bp_value_kind(value)) {
  case BP_KIND_CLUSTER:
    return {BP_KIND_CLUSTER, make<bp_cluster>(bp_value_to_cluster, value)};
  case BP_KIND_CURVE:
    return {BP_KIND_CURVE, make<bp_curve>(bp_value_to_curve, value)};
  default:
    return {BP_KIND_TOPOLOGY, make<bp_topology>(bp_value_to_topology, value)};
  }
}

Input converted(const Input &input, bp_kind kind, const bp_ring *plane, const Input &point) {
  if (input.kind == kind && !point.data) {
    return input;
  }
  const auto result =
      kind == BP_KIND_CLUSTER
          ? call_operation("base_points", {input, {}, point}, plane)
          : call_operation(kind == BP_KIND_CURVE ? "branches" : "topology", {input, point}, plane);
  return input_of(result.get());
}

size_t size_of(const Input &input) {
  return input.kind == BP_KIND_CLUSTER ? bp_cluster_size(input.as<bp_cluster>())
         : input.kind == BP_KIND_CURVE ? bp_curve_size(input.as<bp_curve>())
                                       : bp_topology_size(input.as<bp_topology>());
}

} // namespace basepoints

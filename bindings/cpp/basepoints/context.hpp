// Errors, warnings, limits and interruption.
#ifndef BASEPOINTS_CONTEXT_HPP
#define BASEPOINTS_CONTEXT_HPP

#include <basepoints.h>

#include <cstdint>
#include <cstdio>
#include <exception>
#include <functional>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace basepoints {

inline std::string version() { return bp_version(); }
inline std::uint32_t abi_version() { return bp_abi_version(); }

class Error : public std::runtime_error {
  public:
    Error(bp_status status, const std::string &message) : std::runtime_error(message), status_(status) {}
    [[nodiscard]] bp_status status() const noexcept { return status_; }
    // Such as "zero-ideal".
    [[nodiscard]] std::string kind() const { return bp_status_name(status_); }

  private:
    bp_status status_;
};

// The limits and the callbacks of one thread's calls.
class Context {
  public:
    // Returns false to stop the call. What it throws is thrown again by the call.
    using Progress = std::function<bool(const std::string &stage, std::uint64_t work)>;
    // Gets each warning of a call that succeeded. What it throws is thrown by the call.
    using WarningHandler = std::function<void(const std::string &warning)>;

    Context(const Context &) = delete;
    Context &operator=(const Context &) = delete;
    Context(Context &&) = delete;
    Context &operator=(Context &&) = delete;
    ~Context() { bp_context_free(raw_); }

    // That of the calling thread.
    static Context &current() {
        thread_local Context context;
        return context;
    }

    [[nodiscard]] std::vector<std::string> limit_names();

    [[nodiscard]] std::uint64_t limit(const std::string &name) {
        std::uint64_t value = 0;
        call(bp_context_limit, name.c_str(), &value);
        return value;
    }

    void set_limit(const std::string &name, std::uint64_t value) { call(bp_context_set_limit, name.c_str(), value); }

    // The callback must not call the library on this thread.
    void set_progress(Progress progress) {
        progress_ = std::move(progress);
        call(bp_context_set_progress, progress_ ? &Context::report : nullptr, this);
    }

    // Without a handler, warnings go to the standard error stream.
    void set_warning_handler(WarningHandler handler) { warning_handler_ = std::move(handler); }

    // These two are safe from any thread, while the context's own is alive.
    void cancel() noexcept { bp_context_cancel(raw_); }
    bool clear_cancel() noexcept { return bp_context_clear_cancel(raw_) != 0; }

    // Calls a function of basepoints.h with this context, and throws if it fails.
    template <class Function, class... Arguments> void call(Function function, Arguments... arguments) {
        const bp_status status = function(raw_, arguments...);
        const std::string warnings = bp_context_take_warnings(raw_);
        if (thrown_) {
            std::rethrow_exception(std::exchange(thrown_, nullptr));
        }
        if (status != BP_OK) {
            throw Error(status, bp_context_error(raw_));
        }
        if (!warnings.empty()) {
            warn(warnings);
        }
    }

  private:
    Context() : raw_(bp_context_new()) {}

    void warn(const std::string &warnings) const {
        // A copy, since the handler may replace itself.
        const WarningHandler handler = warning_handler_;
        std::istringstream lines(warnings);
        for (std::string line; std::getline(lines, line);) {
            handler ? handler(line) : (void)std::fprintf(stderr, "basepoints: warning: %s\n", line.c_str());
        }
    }

    static std::int32_t report(void *data, const char *stage, std::uint64_t work) noexcept {
        auto *self = static_cast<Context *>(data);
        try {
            return self->progress_(stage, work) ? 0 : 1;
        } catch (...) {
            self->thrown_ = std::current_exception();
            return 1;
        }
    }

    bp_context *raw_;
    Progress progress_;
    WarningHandler warning_handler_;
    std::exception_ptr thrown_;
};

namespace detail {

// Shared ownership of a handle of the library.
template <class Raw, void (*Free)(Raw *)> class Handle {
  public:
    Handle() : slot_(std::make_shared<Slot>()) {}
    [[nodiscard]] const Raw *get() const noexcept { return slot_ ? slot_->raw : nullptr; }
    [[nodiscard]] std::shared_ptr<const void> shared() const noexcept { return {slot_, get()}; }
    Raw **out() noexcept { return &slot_->raw; }

  private:
    struct Slot {
        Raw *raw = nullptr;
        Slot() = default;
        Slot(const Slot &) = delete;
        Slot &operator=(const Slot &) = delete;
        ~Slot() { Free(raw); }
    };
    std::shared_ptr<Slot> slot_;
};

template <class... Arguments> void call(Arguments... arguments) { Context::current().call(arguments...); }

// The handle that a function stores through its last argument.
template <class Made, class... Arguments> Made make(Arguments... arguments) {
    Made made;
    call(arguments..., made.out());
    return made;
}

template <class... Arguments> std::string text(Arguments... arguments) {
    const auto made = make<Handle<bp_text, bp_text_free>>(arguments...);
    return {bp_text_data(made.get()), bp_text_size(made.get())};
}

inline std::vector<std::string> words(const std::string &text) {
    std::istringstream stream(text);
    std::vector<std::string> all;
    for (std::string word; stream >> word;) {
        all.push_back(word);
    }
    return all;
}

// C would stop reading at a NUL, and so read another polynomial.
inline const char *whole(const std::string &text) {
    if (text.find('\0') != std::string::npos) {
        throw Error(BP_ERROR_SYNTAX, "the text holds a NUL; use decode_text for UTF-16");
    }
    return text.c_str();
}

inline std::vector<const char *> pointers(const std::vector<std::string> &texts) {
    std::vector<const char *> all;
    all.reserve(texts.size());
    for (const std::string &text : texts) {
        all.push_back(whole(text));
    }
    return all;
}

} // namespace detail

inline std::vector<std::string> Context::limit_names() { return detail::words(detail::text(bp_context_limit_names)); }

// The contents of a file, in UTF-8 or UTF-16, as UTF-8.
inline std::string decode_text(const std::string &bytes) {
    return detail::text(bp_text_decode, reinterpret_cast<const std::uint8_t *>(bytes.data()), bytes.size());
}

} // namespace basepoints

#endif

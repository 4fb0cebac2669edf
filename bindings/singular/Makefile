# Builds the Singular module against the library and header in $(DESTDIR)$(PREFIX), and installs
# it with basepoints.lib. Needs a C++17 compiler, pkg-config and Singular's headers.
PREFIX ?= /usr/local
BUILD ?= ../../build/singular
PKG_CONFIG ?= pkg-config
CXXFLAGS ?= -O2

staged := $(DESTDIR)$(PREFIX)
target := $(staged)/share/singular/LIB
# Singular's modules end in .so on every system.
module := basepoints_core.so

# Singular's own headers are not clean under these warnings, so they count as the system's.
singular_flags = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags Singular 2>/dev/null))
module_flags = -std=c++17 -fPIC -fvisibility=hidden -Wall -Wextra $(singular_flags)

# Objects fit one version of Singular, down to the patch level, which pkg-config does not give.
version := $(shell echo SINGULAR_VERSION | \
	$(CXX) $(singular_flags) -include kernel/mod2.h -E -P -x c++ - 2>/dev/null | tail -n 1)
work := $(BUILD)/$(shell echo $$(( $(version) + 0 )))
objects := $(patsubst src/%.cpp,$(work)/%.o,$(wildcard src/*.cpp))

# Singular's symbols, and those of its GMP, come from the process that loads the module. The
# library is found relative to the module, so a prefix can be staged or moved.
ifeq ($(shell uname -s),Darwin)
link_flags := -bundle -undefined dynamic_lookup -Wl,-rpath,@loader_path/../../../lib
else
link_flags := -shared -Wl,-rpath,'$$ORIGIN/../../../lib'
endif

.PHONY: install uninstall

install: $(objects)
	$(CXX) $(LDFLAGS) $(link_flags) -o $(work)/$(module) $(objects) -L"$(staged)/lib" -lbasepoints
	install -d "$(target)"
	install -m 755 $(work)/$(module) "$(target)"
	install -m 644 basepoints.lib "$(target)"

uninstall:
	rm -f "$(target)/basepoints.lib" "$(target)/$(module)"

$(work)/%.o: src/%.cpp $(wildcard src/*.hpp) Makefile
	@mkdir -p $(work)
	$(CXX) $(module_flags) -I"$(staged)/include" $(CPPFLAGS) $(CXXFLAGS) -c -o $@ $<

# make, make test, make bench, make dist, make install [PREFIX=...] [DESTDIR=...], make uninstall

PREFIX ?= /usr/local
CARGO ?= cargo
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
ARCHIVE ?= basepoints-$(VERSION).tar.gz
RELEASE := $(abspath $(or $(CARGO_TARGET_DIR),target))/release
override PREFIX := $(if $(filter /%,$(firstword $(PREFIX))),,$(CURDIR)/)$(PREFIX)
ROOT := $(DESTDIR)$(PREFIX)

ifeq ($(shell uname -s),Darwin)
  SHARED := libbasepoints.dylib
  SONAME := libbasepoints.1.dylib
  STATIC_LIBS := -liconv -lm
  NAME_LIBRARY := install_name_tool -id "$(PREFIX)/lib/$(SONAME)" "$(ROOT)/lib/$(SONAME)"
else
  SHARED := libbasepoints.so
  SONAME := libbasepoints.so.1
  STATIC_LIBS := -lpthread -ldl -lm
  NAME_LIBRARY := true
endif

FILL := sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@VERSION@|$(VERSION)|' -e 's|@SONAME@|$(SONAME)|' \
	-e 's|@STATIC_LIBS@|$(STATIC_LIBS)|'
TO_HOST := --no-print-directory PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)" BUILD="$(RELEASE)/hosts"
# Each path begins with the name of its shell.
COMPLETIONS := bash-completion/completions/basepoints zsh/site-functions/_basepoints \
	fish/vendor_completions.d/basepoints.fish
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')

.PHONY: all test bench dist install install-library uninstall

all: $(RELEASE)/basepoints

# A file target, so that `make && sudo make install` needs no Rust as root.
$(RELEASE)/basepoints: $(SOURCES)
	$(CARGO) build --release --locked
	@touch "$@"

test:
	tests/run

bench: all
	$(CC) -O2 -pthread benches/through-c.c -Iinclude -L"$(RELEASE)" -Wl,-rpath,"$(RELEASE)" \
		-lbasepoints -o "$(RELEASE)/through-c"
	python3 benches/run.py $(SECTIONS)

dist:
	git archive --prefix=basepoints-$(VERSION)/ -o "$(ARCHIVE)" HEAD

install: install-library
	@if command -v Singular >/dev/null && pkg-config --exists Singular; then \
		$(MAKE) -C bindings/singular install $(TO_HOST); \
	else echo "Singular or its development files were not found: skipped its wrapper."; fi
	@if command -v M2 >/dev/null; then $(MAKE) -C bindings/macaulay2 install $(TO_HOST); \
	else echo "Macaulay2 was not found: skipped its wrapper."; fi
	@if command -v julia >/dev/null; then \
		install -d "$(ROOT)/share/julia/BasePoints/src" && \
		install -m 644 bindings/julia/Project.toml "$(ROOT)/share/julia/BasePoints" && \
		install -m 644 bindings/julia/src/*.jl "$(ROOT)/share/julia/BasePoints/src"; \
	else echo "Julia was not found: skipped its wrapper."; fi

install-library: all
	install -d "$(ROOT)/bin" "$(ROOT)/include/basepoints" "$(ROOT)/lib/pkgconfig" "$(ROOT)/lib/cmake/basepoints"
	install -m 755 "$(RELEASE)/basepoints" "$(ROOT)/bin"
	install -m 644 include/basepoints.h bindings/cpp/basepoints.hpp "$(ROOT)/include"
	install -m 644 bindings/cpp/basepoints/*.hpp "$(ROOT)/include/basepoints"
	install -m 755 "$(RELEASE)/$(SHARED)" "$(ROOT)/lib/$(SONAME)"
	@$(NAME_LIBRARY)
	ln -sf $(SONAME) "$(ROOT)/lib/$(SHARED)"
	install -m 644 "$(RELEASE)/libbasepoints.a" "$(ROOT)/lib"
	@$(FILL) bindings/packaging/basepoints.pc.in >"$(ROOT)/lib/pkgconfig/basepoints.pc"
	@for file in basepoints-config.cmake basepoints-config-version.cmake; do \
		$(FILL) bindings/packaging/$$file.in >"$(ROOT)/lib/cmake/basepoints/$$file"; done
	@chmod 644 "$(ROOT)/lib/pkgconfig/basepoints.pc" "$(ROOT)"/lib/cmake/basepoints/*
	umask 022 && "$(RELEASE)/basepoints" man-pages "$(ROOT)/share/man/man1"
	@umask 022 && for file in $(COMPLETIONS); do \
		install -d "$(ROOT)/share/$${file%/*}" && \
		"$(RELEASE)/basepoints" completions "$${file%%[-/]*}" >"$(ROOT)/share/$$file" || exit 1; done

uninstall:
	@$(MAKE) -C bindings/singular uninstall $(TO_HOST)
	@$(MAKE) -C bindings/macaulay2 uninstall $(TO_HOST)
	rm -rf "$(ROOT)/share/julia/BasePoints" "$(ROOT)/include/basepoints" "$(ROOT)/lib/cmake/basepoints"
	rm -f "$(ROOT)/bin/basepoints" "$(ROOT)/include/basepoints.h" "$(ROOT)/include/basepoints.hpp" \
		"$(ROOT)/lib/$(SONAME)" "$(ROOT)/lib/$(SHARED)" "$(ROOT)/lib/libbasepoints.a" \
		"$(ROOT)/lib/pkgconfig/basepoints.pc"
	rm -f $(COMPLETIONS:%="$(ROOT)/share/%") "$(ROOT)/share/man/man1/basepoints.1" \
		"$(ROOT)"/share/man/man1/basepoints-*.1

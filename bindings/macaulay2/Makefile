# Installs the Macaulay2 package. The library must be, or come to be, in LIBDIR.
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib

packages = $(DESTDIR)$(PREFIX)/share/Macaulay2

.PHONY: all install uninstall

all:

install:
	install -d "$(packages)/BasePoints/doc" "$(packages)/BasePoints/tests"
	install -m 644 BasePoints.m2 "$(packages)"
	install -m 644 BasePoints/*.m2 "$(packages)/BasePoints"
	install -m 644 BasePoints/doc/*.m2 "$(packages)/BasePoints/doc"
	install -m 644 BasePoints/tests/*.m2 "$(packages)/BasePoints/tests"
	printf '%s\n' "$(LIBDIR)" > "$(packages)/BasePoints/libdir"
	chmod 644 "$(packages)/BasePoints/libdir"

uninstall:
	rm -f "$(packages)/BasePoints.m2"
	rm -rf "$(packages)/BasePoints"

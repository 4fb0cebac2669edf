# Installs the Macaulay2 package. The library must be, or come to be, in LIBDIR.
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib

packages = $(DESTDIR)$(PREFIX)/share/Macaulay2

.PHONY: all install uninstall

all:

install:
	rm -rf "$(packages)/BasePoints"
	for folder in BasePoints BasePoints/doc BasePoints/generated BasePoints/tests; do \
	    install -d "$(packages)/$$folder" && install -m 644 $$folder/*.m2 "$(packages)/$$folder" || exit; done
	install -m 644 BasePoints.m2 "$(packages)"
	printf '%s\n' "$(LIBDIR)" > "$(packages)/BasePoints/libdir"
	chmod 644 "$(packages)/BasePoints/libdir"

uninstall:
	rm -f "$(packages)/BasePoints.m2"
	rm -rf "$(packages)/BasePoints"

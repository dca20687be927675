# Builds, tests and installs sprng-rs.

PREFIX ?= /usr/local
# Each is relative to PREFIX, or absolute.
BINDIR ?= bin
INCLUDEDIR ?= include
LIBDIR ?= lib
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
# COMMAND=no builds the library alone, without the sprng command and its dependencies.
COMMAND ?= yes
ifeq ($(origin FC),default)
FC := gfortran
endif
NM ?= nm
OBJCOPY ?= objcopy
# The library that `make bench` and the tests compare with.
SPRNG_REFERENCE ?= /usr/lib/libsprng.so.2
export CARGO_TARGET_DIR SPRNG_REFERENCE

RUN_CARGO := CARGO='$(CARGO)' packaging/cargo.sh
TOOLS := CC='$(CC)' AR='$(AR)' NM='$(NM)' OBJCOPY='$(OBJCOPY)'
DIRECTORIES := BINDIR='$(BINDIR)' INCLUDEDIR='$(INCLUDEDIR)' LIBDIR='$(LIBDIR)'
platform = $(shell $(TOOLS) packaging/platform.sh $(1))

# In the manifest that `cargo package` writes, each dependency has such a line too.
VERSION := $(firstword $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml))
# PREFIX as an absolute path. Not every shell expands a tilde in an argument.
ROOT := $(shell p='$(PREFIX)'; case $$p in (/*) ;; ("~/"*) p=$$HOME/$$(echo "$$p" | cut -c3-) ;; (*) p=$$PWD/$$p ;; esac; echo "$$p")
# To cross-compile, set cargo's variable CARGO_BUILD_TARGET, and the tools.
OUTPUT := $(CARGO_TARGET_DIR)$(addprefix /,$(CARGO_BUILD_TARGET))
RELEASE := $(OUTPUT)/release
FROM_CARGO := $(RELEASE)/libsprng.$(call platform,link_suffix)
BUILD := $(OUTPUT)/c
JAVA_BUILD := $(OUTPUT)/java
SHARED := $(BUILD)/$(call platform,shared_name libsprng 2)
LINK_SHARED := $(SHARED) -Wl,-rpath,'$(call platform,origin)'
ifneq ($(COMMAND),no)
PROGRAM := $(RELEASE)/sprng
endif
STRICT := -std=c11 -O2 -Wall -Wextra -Werror -Iinclude

.PHONY: all jar demo lint bench install uninstall vendor regenerate clean FORCE
.DELETE_ON_ERROR:

all: $(BUILD)/lib.done $(PROGRAM)

jar: $(JAVA_BUILD)/sprng.jar

demo: run-demo

bench: bench-transport bench-particles bench-peers bench-patterns bench-sprng bench-streams bench-distributions bench-adapters

lint:
	rustfmt --edition 2024 --check fuzz/*.rs fuzz/*/*.rs benches/transport/rand_distr/src/lib.rs
	$(RUN_CARGO) fmt --all --check
	$(RUN_CARGO) clippy --workspace --all-targets --locked -- -D warnings
	$(RUN_CARGO) clippy $(RAND_DISTR) -- -D warnings
	packaging/test-tools.sh tools
	$(CARGO_TARGET_DIR)/tools/bin/ruff check --no-cache --select E,F,I,ANN packaging
	$(CARGO_TARGET_DIR)/tools/bin/ruff format --no-cache --check packaging
	$(CARGO_TARGET_DIR)/tools/bin/mypy --cache-dir=/dev/null --disallow-untyped-defs \
	    --ignore-missing-imports packaging/spack/packages/*/package.py

install: all
	$(TOOLS) $(DIRECTORIES) packaging/install.sh '$(BUILD)' '$(VERSION)' '$(DESTDIR)' '$(ROOT)' $(PROGRAM)

uninstall:
	$(DIRECTORIES) packaging/uninstall.sh '$(DESTDIR)' '$(ROOT)'

# Copies every dependency into vendor/. From then on the checkout builds with no network.
vendor:
	cargo vendor --locked --respect-source-config vendor > vendor.toml
	mv vendor.toml vendor/config.toml

# Rewrites every generated file, and adds to the record of the interface.
regenerate:
	SPRNG_REGENERATE=1 $(CARGO_TEST) --lib the_table_is_what_the_sieve_counts
	$(RUN_CARGO) run --locked --profile test -p xtask
	SPRNG_REGENERATE=1 $(CARGO_TEST) --test c_abi everything_that_was_released

clean:
	$(RUN_CARGO) clean

include packaging/build.mk packaging/demo.mk benches/benches.mk tests/tests.mk

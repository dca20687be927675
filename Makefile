# Builds, tests and installs sprng-rs.

PREFIX ?= /usr/local
CARGO ?= cargo $(if $(wildcard vendor/config.toml),--config vendor/config.toml --offline)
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

# In the manifest that `cargo package` writes, each dependency has such a line too.
VERSION := $(firstword $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml))
# PREFIX as an absolute path. Not every shell expands a tilde in an argument.
ROOT := $(shell p='$(PREFIX)'; case $$p in (/*) ;; ("~/"*) p=$$HOME/$$(echo "$$p" | cut -c3-) ;; (*) p=$$PWD/$$p ;; esac; echo "$$p")
RELEASE := $(CARGO_TARGET_DIR)/release
BUILD := $(CARGO_TARGET_DIR)/c
JAVA_BUILD := $(CARGO_TARGET_DIR)/java
SHARED := $(BUILD)/libsprng.so.2
STATIC := $(BUILD)/libsprng.a
ifeq ($(COMMAND),no)
FEATURES := --no-default-features
else
PROGRAM := $(RELEASE)/sprng
endif
STRICT := -std=c11 -O2 -Wall -Wextra -Werror -Iinclude

.PHONY: all jar demo test test-quick test-without-avx test-nvcc lint bench
.PHONY: install uninstall vendor regenerate clean FORCE
.DELETE_ON_ERROR:

all: $(BUILD)/lib.done $(PROGRAM)

jar: $(JAVA_BUILD)/sprng.jar

demo: run-demo

bench: bench-particles bench-peers bench-patterns bench-sprng bench-streams bench-distributions

# The tests install the library. Its build keeps only one core busy, so it runs beside theirs.
test:
	packaging/test-dependencies.sh
	$(MAKE) COMMAND=no & $(CARGO) test --locked --no-run; wait
	$(CARGO) test --locked

# For the edit loop: known answers, fit and generated files, built incrementally. No C is compiled.
test-quick:
	$(CARGO) test --locked --profile quick --no-default-features --test check_values \
	    --test known_answers --test generated --test layers --test distributions -- --skip in_bulk

# The generators' tests, on an emulated CPU from before AVX. `make test` has a short form of this.
test-without-avx:
	CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER='qemu-x86_64 -cpu Nehalem' \
	    $(CARGO) test --locked --test check_values --test known_answers --test laws

# `make test` compiles the kernel with clang. This takes NVIDIA's own compiler, which needs no GPU.
NVCC ?= nvcc
test-nvcc:
	@mkdir -p $(BUILD)
	$(NVCC) -Werror all-warnings -Iinclude -cubin tests/c/particles/particle_kernel.cu -o $(BUILD)/kernel.cubin

lint:
	rustfmt --edition 2024 --check fuzz/*.rs fuzz/*/*.rs
	$(CARGO) fmt --check
	$(CARGO) clippy --all-targets --locked -- -D warnings

install: all
	packaging/install.sh '$(BUILD)' '$(VERSION)' '$(DESTDIR)' '$(ROOT)' $(PROGRAM)

uninstall:
	packaging/uninstall.sh '$(DESTDIR)$(ROOT)'

# Copies every dependency into vendor/. From then on the checkout builds with no network.
vendor:
	cargo vendor --locked --respect-source-config vendor > vendor.toml
	mv vendor.toml vendor/config.toml

# Rewrites every generated file, and adds to the record of the interface.
regenerate:
	SPRNG_REGENERATE=1 $(CARGO) test --lib the_table_is_what_the_sieve_counts
	SPRNG_REGENERATE=1 $(CARGO) test --test generated
	SPRNG_REGENERATE=1 $(CARGO) test --test c_abi everything_that_was_released

clean:
	$(CARGO) clean

include packaging/build.mk packaging/demo.mk benches/benches.mk

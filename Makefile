# Builds, tests and installs sprng-rs. README.md lists the targets.

PREFIX ?= /usr/local
CARGO ?= cargo $(if $(wildcard vendor/config.toml),--config vendor/config.toml --offline)
CARGO_TARGET_DIR ?= target
# COMMAND=no builds the library alone, without the sprng command and its dependencies.
COMMAND ?= yes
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
SHARED := $(BUILD)/libsprng.so.2
STATIC := $(BUILD)/libsprng.a
ifeq ($(COMMAND),no)
FEATURES := --no-default-features
else
PROGRAM := $(RELEASE)/sprng
endif
STRICT := -std=c11 -O2 -Wall -Wextra -Werror -Iinclude

.PHONY: all jar demo test test-without-avx lint install uninstall vendor regenerate clean FORCE
.PHONY: test-nvcc bench bench-particles bench-peers bench-patterns bench-sprng bench-streams bench-distributions
.DELETE_ON_ERROR:

all: $(BUILD)/lib.done $(PROGRAM)

# Cargo knows what is stale, and leaves the date of the rest alone.
$(RELEASE)/libsprng.so: FORCE
	$(CARGO) build --release --lib --locked $(FEATURES)

$(RELEASE)/sprng: $(RELEASE)/libsprng.so FORCE
	$(CARGO) build --release --locked

$(SHARED): $(RELEASE)/libsprng.so
	@mkdir -p $(BUILD)
	install -m 755 $< $@

# Cargo's archive shows the whole of Rust's runtime to the linker. Ours is one object in which only
# the exports are global. A program may have its own cputime, as it could with SPRNG's archive.
# Imports that nothing uses go, since glibc warns of some in a static link.
$(STATIC): $(SHARED)
	$(NM) -D --defined-only $(SHARED) > $(BUILD)/symbols
	awk '{ print $$3 }' $(BUILD)/symbols > $(BUILD)/exports
	sed 's/^/-Wl,-u,/' $(BUILD)/exports > $(BUILD)/roots
	$(CC) -r -nostdlib -Wl,--gc-sections,--force-group-allocation @$(BUILD)/roots \
	    $(RELEASE)/libsprng.a -o $(BUILD)/sprng.o
	$(OBJCOPY) --strip-debug -R .llvmbc -R .llvmcmd --keep-global-symbols=$(BUILD)/exports \
	    -W cputime -W fcpu_t_ $(BUILD)/sprng.o
	$(NM) -u $(BUILD)/sprng.o > $(BUILD)/symbols
	awk '{ print $$2 }' $(BUILD)/symbols > $(BUILD)/imports
	$(OBJCOPY) --strip-debug --strip-unneeded-symbols=$(BUILD)/imports $(BUILD)/sprng.o
	rm -f $@
	$(AR) rcs $@ $(BUILD)/sprng.o

$(BUILD)/lib.done: $(STATIC) $(wildcard shims/*) include/sprng_shim.h
	CC='$(CC)' AR='$(AR)' NM='$(NM)' OBJCOPY='$(OBJCOPY)' shims/build.sh $(BUILD)
	touch $@

# Only this target needs a JDK. The jar carries the native library, for this machine.
JAVA_BUILD := $(CARGO_TARGET_DIR)/java
JDK = $(or $(JAVA_HOME),$(patsubst %/bin/javac,%,$(realpath $(shell command -v javac))))

jar: $(STATIC)
	@test -x '$(JDK)/bin/javac' || { echo "The jar needs JDK 17 or later"; exit 1; }
	rm -rf $(JAVA_BUILD)
	'$(JDK)/bin/javac' --release 17 -Xlint:all -Werror -h $(JAVA_BUILD) -d $(JAVA_BUILD)/classes \
	    java/sprng/*.java
	$(CC) $(STRICT) -shared -fPIC -I$(JAVA_BUILD) -I'$(JDK)/include' -I'$(JDK)/include/linux' \
	    java/sprng_jni.c $(STATIC) -Wl,--exclude-libs,ALL -lm \
	    -o $(JAVA_BUILD)/classes/sprng/libsprng_jni.so
	install -D -m 644 -t $(JAVA_BUILD)/classes/META-INF LICENSE-*
	'$(JDK)/bin/jar' --create --file $(JAVA_BUILD)/sprng.jar -C $(JAVA_BUILD)/classes .

DEMO_LINK := -fopenmp $(SHARED) -Wl,-rpath,'$$ORIGIN' -lm

demo: $(SHARED)
	$(CC) $(STRICT) c_examples/transport.c $(DEMO_LINK) -o $(BUILD)/transport
	@c_examples/transport-demo.sh $(BUILD)/transport
ifneq ($(shell command -v gfortran),)
	gfortran -std=f2008 -O2 -Wall -Werror -J$(BUILD) include/sprng_particles.f90 \
	    include/sprng_streams.f90 fortran_examples/transport.f90 $(DEMO_LINK) -o $(BUILD)/transport-fortran
	@c_examples/transport-demo.sh $(BUILD)/transport-fortran
endif

# The tests install the library. Its build keeps only one core busy, so it runs beside theirs.
test:
	packaging/test-dependencies.sh
	$(MAKE) COMMAND=no & $(CARGO) test --locked --no-run; wait
	$(CARGO) test --locked

# The generators' tests, on an emulated CPU from before AVX. `make test` has a short form of this.
test-without-avx:
	CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER='qemu-x86_64 -cpu Nehalem' \
	    $(CARGO) test --locked --test check_values --test known_answers --test laws

# `make test` compiles the kernel with clang. This takes NVIDIA's own compiler, which needs no GPU.
NVCC ?= nvcc
test-nvcc:
	@mkdir -p $(BUILD)
	$(NVCC) -Werror all-warnings -Iinclude -cubin tests/c/particle_kernel.cu -o $(BUILD)/kernel.cubin

lint:
	rustfmt --edition 2024 --check fuzz/*.rs fuzz/*/*.rs
	$(CARGO) fmt --check
	$(CARGO) clippy --all-targets --locked -- -D warnings

# The two libraries share a soname, so one process can hold both only if it names them by path.
# A stand-in with that path as its soname gets the path into a copy of the benchmark's loops.
define loops_for
$(CC) $(STRICT) -shared -fPIC benches/empty.c -Wl,-soname,$(abspath $(2)) -o $(BUILD)/libempty.so
$(CC) $(STRICT) -shared -fPIC benches/loops.c $(BUILD)/libempty.so -o $(BUILD)/$(1).so
endef

bench: bench-particles bench-peers bench-patterns bench-sprng bench-streams bench-distributions

# The peers are built with the best flags for this machine, and one that is not installed is left
# out. MKL is the path of oneMKL's libmkl_rt.so, if you have it.
linkable = $(shell echo 'int main(){}' | $(CC) -xc - $(1) -o /dev/null 2>/dev/null && echo $(1))
NATIVE := -O3 -march=native -Wall -Wextra -Werror -Iinclude

bench-peers: $(SHARED)
	$(CXX) -std=c++17 $(NATIVE) benches/peers.cpp $(SHARED) -Wl,-rpath,'$$ORIGIN' -ldl \
	    $(call linkable,-lgsl -lgslcblas -lm) $(call linkable,-ldSFMT) -o $(BUILD)/bench-peers
	for level in avx512 avx2; do SPRNG_SIMD=$$level $(BUILD)/bench-peers $$level $(MKL); done

bench-particles: $(SHARED)
	$(CC) $(STRICT) benches/particles.c $(SHARED) -Wl,-rpath,'$$ORIGIN' -lm -o $(BUILD)/bench-particles
	$(BUILD)/bench-particles
	@printf '\nA single draw in Fortran\n'
	@for flags in -O2 '-O2 -flto'; do \
	    gfortran -std=f2008 $$flags -Wall -Wextra -Werror -J$(BUILD) include/sprng_particles.f90 \
	        benches/particles.f90 -o $(BUILD)/bench-fortran && $(BUILD)/bench-fortran "$$flags" || exit; \
	done

bench-patterns: $(SHARED)
	$(CC) -std=c11 $(NATIVE) benches/patterns.c $(SHARED) -Wl,-rpath,'$$ORIGIN' -o $(BUILD)/bench-patterns
	$(BUILD)/bench-patterns

bench-sprng: $(SHARED)
	@test -e $(SPRNG_REFERENCE) || { echo "Install libsprng2, or set SPRNG_REFERENCE"; exit 1; }
	@$(call loops_for,ours,$(SHARED))
	@$(call loops_for,theirs,$(SPRNG_REFERENCE))
	@$(call loops_for,empty,$(BUILD)/libempty.so)
	$(CC) $(STRICT) benches/bench.c -ldl -o $(BUILD)/bench
	$(BUILD)/bench $(BUILD)/ours.so $(BUILD)/theirs.so $(BUILD)/empty.so $(PARAM)

bench-streams: $(SHARED)
	$(CC) $(STRICT) -shared -fPIC benches/empty.c -o $(BUILD)/libcall.so
	$(CC) $(STRICT) benches/streams.c $(SHARED) -L$(BUILD) -lcall -Wl,-rpath,'$$ORIGIN' \
	    -o $(BUILD)/bench-streams
	$(BUILD)/bench-streams $(GENERATORS)

bench-distributions: $(SHARED)
	$(CC) $(STRICT) benches/distributions.c $(SHARED) -Wl,-rpath,'$$ORIGIN' -lgsl -lgslcblas -lm -ldl \
	    -o $(BUILD)/bench-distributions
	$(BUILD)/bench-distributions $(MKL)

install: all
	packaging/install.sh '$(BUILD)' '$(VERSION)' '$(DESTDIR)' '$(ROOT)' $(PROGRAM)

uninstall:
	packaging/uninstall.sh '$(DESTDIR)$(ROOT)'

# Copies every dependency into vendor/. From then on the checkout builds with no network.
vendor:
	cargo vendor --locked --respect-source-config vendor > vendor.toml
	mv vendor.toml vendor/config.toml

# Rewrites the generated headers, the catalogue's tables and the table of prime counts, and adds to
# the record of the interface.
regenerate:
	SPRNG_REGENERATE=1 $(CARGO) test --lib the_table_is_what_the_sieve_counts
	SPRNG_REGENERATE=1 $(CARGO) test --test headers
	SPRNG_REGENERATE=1 $(CARGO) test --test laws the_manual_and_the_headers
	SPRNG_REGENERATE=1 $(CARGO) test --test c_abi everything_that_was_released

clean:
	$(CARGO) clean

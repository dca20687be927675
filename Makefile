# Builds, tests and installs sprng-rs. README.md lists the targets.

PREFIX ?= /usr/local
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
NM ?= nm
OBJCOPY ?= objcopy
# The library that `make bench` and the tests compare with.
SPRNG_REFERENCE ?= /usr/lib/libsprng.so.2
export CARGO_TARGET_DIR SPRNG_REFERENCE

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
RELEASE := $(CARGO_TARGET_DIR)/release
BUILD := $(CARGO_TARGET_DIR)/c
SHARED := $(BUILD)/libsprng.so.2
STATIC := $(BUILD)/libsprng.a
STRICT := -std=c11 -O2 -Wall -Wextra -Werror -Iinclude

.PHONY: all demo test lint bench install regenerate clean FORCE
.DELETE_ON_ERROR:

all: $(SHARED) $(STATIC)

# Cargo knows what is stale, and leaves the date of the rest alone.
$(RELEASE)/libsprng.so: FORCE
	$(CARGO) build --release --lib --locked

$(SHARED): $(RELEASE)/libsprng.so
	@mkdir -p $(BUILD)
	install -m 755 $< $@

# Cargo's archive shows the whole of Rust's runtime to the linker. Ours is one object in which only
# the exports are global. A program may have its own cputime, as it could with SPRNG's archive.
$(STATIC): $(SHARED)
	$(NM) -D --defined-only $(SHARED) | awk '{ print $$3 }' > $(BUILD)/exports
	sed 's/^/-Wl,-u,/' $(BUILD)/exports > $(BUILD)/roots
	$(CC) -r -nostdlib -Wl,--gc-sections,--force-group-allocation @$(BUILD)/roots \
	    $(RELEASE)/libsprng.a -o $(BUILD)/sprng.o
	$(OBJCOPY) --strip-debug -R .llvmbc -R .llvmcmd --keep-global-symbols=$(BUILD)/exports \
	    -W cputime -W fcpu_t_ $(BUILD)/sprng.o
	rm -f $@
	$(AR) rcs $@ $(BUILD)/sprng.o

demo: $(SHARED)
	$(CC) $(STRICT) c_examples/pi.c $(SHARED) -Wl,-rpath,'$$ORIGIN' -lm -o $(BUILD)/demo
	$(BUILD)/demo

test:
	packaging/test-dependencies.sh
	$(CARGO) test --locked

lint:
	$(CARGO) fmt --check
	$(CARGO) clippy --all-targets --locked -- -D warnings

bench: $(SHARED)
	$(CC) $(STRICT) -shared -fPIC benches/empty.c -o $(BUILD)/libempty.so
	$(CC) $(STRICT) benches/bench.c -ldl -o $(BUILD)/bench
	$(BUILD)/bench $(SHARED) $(SPRNG_REFERENCE) $(BUILD)/libempty.so

install: all
	packaging/install.sh '$(BUILD)' '$(VERSION)' '$(DESTDIR)' '$(PREFIX)'

# Rewrites the generated headers and the table of prime counts.
regenerate:
	SPRNG_REGENERATE=1 $(CARGO) test --lib the_table_is_what_the_sieve_counts
	SPRNG_REGENERATE=1 $(CARGO) test --test headers

clean:
	$(CARGO) clean

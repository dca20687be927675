# What `make` and `make jar` build.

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
JDK = $(or $(JAVA_HOME),$(patsubst %/bin/javac,%,$(realpath $(shell command -v javac))))

$(JAVA_BUILD)/sprng.jar: $(STATIC) FORCE
	@test -x '$(JDK)/bin/javac' || { echo "The jar needs JDK 17 or later"; exit 1; }
	rm -rf $(JAVA_BUILD)
	'$(JDK)/bin/javac' --release 17 -Xlint:all -Werror -h $(JAVA_BUILD) -d $(JAVA_BUILD)/classes \
	    java/sprng/*.java
	$(CC) $(STRICT) -shared -fPIC -I$(JAVA_BUILD) -I'$(JDK)/include' -I'$(JDK)/include/linux' \
	    java/sprng_jni.c $(STATIC) -Wl,--exclude-libs,ALL -lm \
	    -o $(JAVA_BUILD)/classes/sprng/libsprng_jni.so
	install -D -m 644 -t $(JAVA_BUILD)/classes/META-INF LICENSE-*
	'$(JDK)/bin/jar' --create --file $(JAVA_BUILD)/sprng.jar -C $(JAVA_BUILD)/classes .

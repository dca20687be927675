# What `make` and `make jar` build.

# Cargo knows what is stale, and leaves the date of the rest alone.
$(FROM_CARGO): FORCE
	$(RUN_CARGO) build --release --lib --locked -p sprng-rs

$(RELEASE)/sprng: $(FROM_CARGO) command/Cargo.toml FORCE
	$(RUN_CARGO) build --release --manifest-path command/Cargo.toml $$(test -e command/Cargo.lock || echo --locked)

# `cargo package` leaves out any crate below the root, but follows the links in packaging/command. In
# its package the command is unpacked from those, and cargo drops from the lock what it does not need.
command/Cargo.toml:
	mkdir -p command
	cp -R packaging/command/src command
	cp packaging/command/versions.lock command/Cargo.lock
	cp packaging/command/manifest.toml $@

$(SHARED): $(FROM_CARGO)
	@mkdir -p $(BUILD)
	install -m 755 $< $@

$(BUILD)/lib.done: $(SHARED) $(wildcard shims/*.* shims/*/* include/*.h) packaging/platform.sh
	$(TOOLS) shims/build.sh $(RELEASE) $(BUILD)

# Only this target needs a JDK. The jar carries the native library, for this machine.
JDK = $(or $(JAVA_HOME),$(patsubst %/bin/javac,%,$(realpath $(shell command -v javac))))

$(JAVA_BUILD)/sprng.jar: $(BUILD)/lib.done FORCE
	@test -x '$(JDK)/bin/javac' || { echo "The jar needs JDK 17 or later"; exit 1; }
	rm -rf $(JAVA_BUILD)
	'$(JDK)/bin/javac' --release 17 -Xlint:all -Werror -h $(JAVA_BUILD) -d $(JAVA_BUILD)/classes \
	    java/sprng/*.java
	$(CC) $(STRICT) -shared -fPIC -I$(JAVA_BUILD) -I'$(JDK)/include' \
	    -I'$(JDK)/include/$(call platform,jni_platform)' java/sprng_jni.c $(BUILD)/lib/libsprng.a \
	    $(call platform,jni_flags) -lm \
	    -o $(JAVA_BUILD)/classes/sprng/libsprng_jni.so
	mkdir -p $(JAVA_BUILD)/classes/META-INF
	cp LICENSE-* $(JAVA_BUILD)/classes/META-INF
	'$(JDK)/bin/jar' --create --file $(JAVA_BUILD)/sprng.jar -C $(JAVA_BUILD)/classes .

# The benchmarks. docs/performance.md says what each measures.

.PHONY: bench-particles bench-peers bench-patterns bench-sprng bench-streams bench-distributions
.PHONY: bench-adapters bench-transport

# The two libraries share a soname, so one process can hold both only if it names them by path.
# A stand-in with that path as its soname gets the path into a copy of the benchmark's loops.
define loops_for
$(CC) $(STRICT) -shared -fPIC benches/empty.c -Wl,-soname,$(abspath $(2)) -o $(BUILD)/libempty.so
$(CC) $(STRICT) -shared -fPIC benches/loops.c $(BUILD)/libempty.so -o $(BUILD)/$(1).so
endef

# The peers are built with the best flags for this machine, and one that is not installed is left
# out. MKL is the path of oneMKL's libmkl_rt.so, if you have it.
linkable = $(shell echo 'int main(){}' | $(CC) -xc - $(1) -o /dev/null 2>/dev/null && echo $(1))
NATIVE := -O3 -march=native -Wall -Wextra -Werror -Iinclude

bench-peers: $(SHARED)
	$(CXX) -std=c++17 $(NATIVE) benches/peers.cpp $(LINK_SHARED) -ldl -rdynamic \
	    $(call linkable,-lgsl -lgslcblas -lm) $(call linkable,-ldSFMT) -o $(BUILD)/bench-peers
	for level in avx512 avx2; do SPRNG_SIMD=$$level $(BUILD)/bench-peers $$level $(MKL); done

bench-particles: $(SHARED)
	$(CC) $(STRICT) benches/particles.c $(LINK_SHARED) -lm -o $(BUILD)/bench-particles
	$(BUILD)/bench-particles
	@printf '\nNanoseconds a draw in Fortran%9s sprng_draw%19s\n' ' random_number' next_f64
	@for flags in -O2 '-O2 -flto'; do \
	    $(FC) -std=f2008 $$flags -Wall -Wextra -Werror -J$(BUILD) include/sprng_particles.f90 \
	        include/sprng_streams.f90 benches/draws.f90 $(LINK_SHARED) -o $(BUILD)/bench-fortran && \
	    for generator in xoshiro256x8 philox4x32; do $(BUILD)/bench-fortran "$$flags" $$generator; done || exit; \
	done

# Each side of a row has the same compiler and flags. A compiler that is not installed is left out.
TRANSPORT_COMPILERS ?= gcc clang-19
RAND_DISTR := --manifest-path benches/transport/rand_distr/Cargo.toml --locked
bench-transport: $(SHARED)
	$(RUN_CARGO) build --release $(RAND_DISTR)
	@printf '\nNanoseconds for%56s %7s %7s\n' '' Peer Ours
	@for compiler in $(TRANSPORT_COMPILERS); do command -v $$compiler >/dev/null || continue; \
	    for flags in -O2 '-O3 -march=native'; do for program in slab collisions; do \
	        $$compiler $$flags -Wall -Wextra -Werror -Iinclude benches/transport/$$program.c -lm \
	            -o $(BUILD)/bench-transport && $(BUILD)/bench-transport "$$compiler $$flags" || exit; \
	done; done; done
	@$(CC) $(STRICT) benches/transport/singles.c $(RELEASE)/librand_distr_loops.a $(LINK_SHARED) -lm \
	    -o $(BUILD)/bench-transport && $(BUILD)/bench-transport '$(CC) -O2'
	@for flags in '-O2 -flto' -O2; do \
	    $(FC) -std=f2008 $$flags -Wall -Wextra -Werror -J$(BUILD) \
	        $(foreach name,particles draws streams distributions,include/sprng_$(name).f90) \
	        benches/transport/collisions.f90 $(LINK_SHARED) -o $(BUILD)/bench-transport && \
	    $(BUILD)/bench-transport "$(FC) $$flags" || exit; \
	done

bench-patterns: $(SHARED)
	$(CC) $(STRICT) benches/patterns.c $(LINK_SHARED) -o $(BUILD)/bench-patterns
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
	$(CC) $(STRICT) benches/streams.c $(LINK_SHARED) -L$(BUILD) -lcall \
	    -o $(BUILD)/bench-streams
	$(BUILD)/bench-streams $(GENERATORS)

bench-distributions: $(SHARED)
	$(CC) $(STRICT) benches/distributions.c $(LINK_SHARED) -lgsl -lgslcblas -lm -ldl -rdynamic \
	    -o $(BUILD)/bench-distributions
	$(BUILD)/bench-distributions $(MKL)

# CLHEP is the prefix of a CLHEP that has MixMaxRng, such as conda-forge's.
WITH_CLHEP = $(if $(CLHEP),-isystem $(CLHEP)/include $(CLHEP)/lib/libCLHEP.so -Xlinker -rpath=$(CLHEP)/lib,$(call linkable,-lCLHEP))
bench-adapters: $(BUILD)/lib.done
	$(CXX) -std=c++17 -O2 -Wall -Wextra -Werror -Iinclude benches/adapters.cpp $(LINK_SHARED) -ldl \
	    $(WITH_CLHEP) -o $(BUILD)/bench-adapters
	$(BUILD)/bench-adapters $(abspath $(BUILD))/lib/libsprng_gfortran.so.2

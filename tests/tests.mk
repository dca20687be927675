# The test targets. CI runs `make test-all`, which includes `make test`. The others are longer, or quicker.

.PHONY: test test-all test-quick test-clang test-long test-deep test-aarch64 test-macos test-without-avx
.PHONY: test-nvcc test-geant4 test-avx512 test-gfortran

# Always the whole workspace, so that each crate keeps its features and is built once.
CARGO_TEST := $(RUN_CARGO) test --locked --workspace
# A test that `make test` does not run names its target, in #[ignore = "`make TARGET` runs it"].
OWN_TESTS = $(CARGO_TEST) --test c_abi --test command -- --ignored \
    $$(grep -rhA1 'ignore = "`make $@`' tests/c_abi command/tests | sed -n 's/^fn \([a-z0-9_]*\).*/\1/p')

# Some tests wait for a build of their own, so there are more threads than cores.
test test-all: export RUST_TEST_THREADS ?= $(shell echo $$(($$(getconf _NPROCESSORS_ONLN) + 2)))

# The laws, the known answers, the releases, the command, and C, C++ and Fortran beside SPRNG. The tests
# install the library. Its build keeps only one core busy, so it runs beside theirs.
test:
	packaging/test-dependencies.sh
	$(MAKE) COMMAND=no & $(CARGO_TEST) --test '*' --bin xtask --no-run; wait
	$(CARGO_TEST) --test '*' --bin xtask

# Adds the other platforms, compilers, MPIs, devices, libraries and build systems, and the slowest tests.
# The unit tests are among those, since they compile the library and the command a second time.
test-all: test
	packaging/test-dependencies.sh all
	packaging/test-tools.sh tools
	packaging/test-tools.sh clhep
	$(CARGO_TEST) --lib --bin sprng
	$(CARGO_TEST) --doc
	$(OWN_TESTS)
	$(MAKE) test-clang

# The headers, modules and examples once more, with LLVM's compilers.
test-clang:
	packaging/test-dependencies.sh all
	packaging/test-tools.sh clhep
	CC=clang-19 CXX=clang++-19 FC=flang-new-19 $(CARGO_TEST) --test c_abi -- --include-ignored \
	    examples:: manual::the_programs adapters::gsl adapters::clhep adapters::the_examples \
	    programs::the_class programs::the_stream drop_in::classes

# For the edit loop: known answers, fit and generated files, built incrementally. No C is compiled.
test-quick:
	$(RUN_CARGO) test --locked --profile quick -p sprng-rs -p xtask --test check_values \
	    --test known_answers --test layers --test distributions --bin xtask -- --skip in_bulk

# Whole builds through CMake's FetchContent and from cargo's package, and the recorded check values
# against SPRNG's library.
test-long:
	packaging/test-dependencies.sh all
	$(OWN_TESTS)

# `make test` runs small versions of the deep suite. This runs it whole, for about an hour, and
# then as long again for the manual's table of results.
test-deep: $(PROGRAM)
	PATH='$(abspath $(RELEASE))':"$$PATH" tests/deep.sh $(GENERATORS)
	$(CARGO_TEST) --bin sprng -- --ignored

# `make test-all` runs a C and a Fortran program under QEMU. This adds the laws and the known answers.
test-aarch64:
	packaging/test-dependencies.sh all
	packaging/test-tools.sh tools
	$(CARGO_TEST) --test c_abi -- --include-ignored platforms::aarch64

# Builds and links for macOS with Apple's linker, and inspects the result. It runs nothing.
test-macos:
	packaging/test-tools.sh tools
	packaging/test-tools.sh apple
	$(CARGO_TEST) --test c_abi -- --include-ignored platforms::macos

# The generators' tests, on an emulated CPU from before AVX. `make test-all` has a short form of this.
test-without-avx:
	packaging/test-dependencies.sh all
	CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER='qemu-x86_64 -cpu Nehalem' \
	    $(CARGO_TEST) --test check_values --test known_answers --test laws

# Every AVX-512 kernel, on a CPU that Bochs emulates, against the portable code.
test-avx512:
	packaging/test-dependencies.sh bochs
	$(OWN_TESTS)

# `make test-all` compiles a kernel with clang. This takes NVIDIA's own compilers, which need no GPU.
test-nvcc:
	packaging/test-tools.sh nvidia
	$(OWN_TESTS)

# Simulations in Geant4, under each kind of run manager. It downloads 364 MB.
test-geant4:
	packaging/test-tools.sh geant4
	$(OWN_TESTS)

# random_number under gfortran 9 and 15, and on many more scripts than `make test` runs.
test-gfortran:
	packaging/test-tools.sh gfortran9
	packaging/test-tools.sh gfortran15
	$(OWN_TESTS)

# The test targets. `make test` is what CI runs; the others are longer, or quicker.

.PHONY: test test-quick test-clang test-long test-deep test-aarch64 test-macos test-without-avx test-nvcc
.PHONY: test-geant4 test-avx512

# The tests install the library. Its build keeps only one core busy, so it runs beside theirs. Some
# tests wait for a build of their own, so there are more threads than cores.
test: export RUST_TEST_THREADS ?= $(shell echo $$(($$(getconf _NPROCESSORS_ONLN) + 2)))
test:
	packaging/test-dependencies.sh
	packaging/test-tools.sh tools
	packaging/test-tools.sh clhep
	$(MAKE) COMMAND=no & $(RUN_CARGO) test --locked --no-run; wait
	$(RUN_CARGO) test --locked
	$(MAKE) test-clang

# The headers, modules and examples once more, with LLVM's compilers.
test-clang:
	packaging/test-tools.sh clhep
	CC=clang-19 CXX=clang++-19 FC=flang-new-19 $(RUN_CARGO) test --locked --test c_abi -- \
	    examples:: manual::the_programs adapters::gsl adapters::clhep adapters::the_examples \
	    programs::the_class programs::the_stream drop_in::classes

# A whole build through CMake's FetchContent, and the recorded check values against SPRNG's library.
test-long:
	packaging/test-dependencies.sh
	$(RUN_CARGO) test --locked --test c_abi -- --ignored --skip platforms:: --skip devices:: \
	    --skip geant4:: --skip avx512:: --skip random_number::

# `make test` runs small versions of the deep suite. This runs it whole, for about an hour, and
# then as long again for the manual's table of results.
test-deep: $(PROGRAM)
	PATH='$(abspath $(RELEASE))':"$$PATH" tests/deep.sh $(GENERATORS)
	$(RUN_CARGO) test --locked --bin sprng -- --ignored

# `make test` runs a C and a Fortran program under QEMU. This adds the laws and the known answers.
test-aarch64:
	packaging/test-dependencies.sh
	packaging/test-tools.sh tools
	$(RUN_CARGO) test --locked --test c_abi -- --include-ignored platforms::aarch64

# Builds and links for macOS with Apple's linker, and inspects the result. It runs nothing.
test-macos:
	packaging/test-tools.sh tools
	packaging/test-tools.sh apple
	$(RUN_CARGO) test --locked --test c_abi -- --include-ignored platforms::macos

# For the edit loop: known answers, fit and generated files, built incrementally. No C is compiled.
test-quick:
	$(RUN_CARGO) test --locked --profile quick --no-default-features --test check_values \
	    --test known_answers --test generated --test layers --test distributions -- --skip in_bulk

# The generators' tests, on an emulated CPU from before AVX. `make test` has a short form of this.
test-without-avx:
	CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER='qemu-x86_64 -cpu Nehalem' \
	    $(RUN_CARGO) test --locked --test check_values --test known_answers --test laws

# Every AVX-512 kernel, on a CPU that Bochs emulates, against the portable code.
test-avx512:
	packaging/test-dependencies.sh bochs
	$(RUN_CARGO) test --locked --test c_abi -- --ignored avx512::

# `make test` compiles a kernel with clang. This takes NVIDIA's own compilers, which need no GPU.
test-nvcc:
	packaging/test-tools.sh nvidia
	$(RUN_CARGO) test --locked --test c_abi -- --ignored devices::

# Simulations in Geant4, under each kind of run manager. It downloads 364 MB.
test-geant4:
	packaging/test-tools.sh geant4
	$(RUN_CARGO) test --locked --test c_abi -- --ignored geant4::

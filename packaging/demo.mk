# The transport demonstration, in C and, where there is a compiler, in Fortran.

# The samplers keep their bits under any contraction. The programs' own arithmetic needs this flag.
DEMO_FLAGS := -ffp-contract=off
DEMO_LINK := -fopenmp $(LINK_SHARED) -lm
# The modules are marked for devices, which would bring gfortran's offloading compiler into the link.
ON_THE_HOST = $(if $(findstring GNU,$(shell $(FC) --version)),-foffload=disable)

.PHONY: run-demo demo-opencl
run-demo: $(SHARED)
	$(CC) $(STRICT) $(DEMO_FLAGS) c_examples/transport.c $(DEMO_LINK) -o $(BUILD)/transport
	@c_examples/transport-demo.sh $(BUILD)/transport
ifneq ($(shell command -v $(FC)),)
	$(FC) -std=f2008 -O2 -Wall -Werror $(DEMO_FLAGS) $(ON_THE_HOST) -J$(BUILD) include/sprng_particles.f90 \
	    include/sprng_draws.f90 include/sprng_streams.f90 fortran_examples/transport.f90 $(DEMO_LINK) \
	    -o $(BUILD)/transport-fortran
	@c_examples/transport-demo.sh $(BUILD)/transport-fortran
endif

# The same physics as a kernel, on the first OpenCL device. It needs no Rust.
demo-opencl:
	@mkdir -p $(BUILD)
	$(CC) $(STRICT) $(DEMO_FLAGS) c_examples/transport_opencl.c -lOpenCL -lm -o $(BUILD)/transport-opencl
	$(BUILD)/transport-opencl '-Iinclude -Ic_examples'

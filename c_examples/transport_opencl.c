/* The benchmark of slab.h, with each history in an OpenCL work item. It prints the digits of
 * transport.c, and needs no library of ours. Its argument says where the kernel's headers are:
 *
 *     cc -I../include transport_opencl.c -lOpenCL -lm && ./a.out "-I$PWD -I$PWD/../include"
 */
#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>

#include "slab.h"

/* The samplers keep their bits anyway. The pragma does the same for the program's own arithmetic. */
static const char *KERNEL =
    "#pragma OPENCL FP_CONTRACT OFF\n"
    "#include <slab_physics.h>\n"
    "__kernel void histories(__global const double *source, __global site *fissions, ulong first_id) {\n"
    "    const int i = get_global_id(0);\n"
    "    fissions[2 * i] = fissions[2 * i + 1] = (site){0, 0};\n"
    "    run_history(born(i, source[i], first_id + i), fissions);\n"
    "}\n";

static void check(cl_int error, const char *task) {
    if (error == CL_SUCCESS) return;
    fprintf(stderr, "transport: OpenCL could not %s (error %d)\n", task, error);
    exit(EXIT_FAILURE);
}

static cl_kernel build(cl_context context, cl_device_id device, const char *options) {
    static char log[65536];
    cl_int error;
    const cl_program program = clCreateProgramWithSource(context, 1, &KERNEL, NULL, &error);
    check(error, "read the kernel");
    error = clBuildProgram(program, 1, &device, options, NULL, NULL);
    if (error && !clGetProgramBuildInfo(program, device, CL_PROGRAM_BUILD_LOG, sizeof log, log, NULL))
        fputs(log, stderr);
    check(error, "build the kernel");
    const cl_kernel kernel = clCreateKernel(program, "histories", &error);
    check(error, "find the kernel");
    return kernel;
}

static cl_mem buffer_for(cl_context context, cl_kernel kernel, cl_uint argument, size_t size) {
    cl_int error;
    const cl_mem buffer = clCreateBuffer(context, CL_MEM_READ_WRITE, size, NULL, &error);
    check(error, "allocate memory");
    check(clSetKernelArg(kernel, argument, sizeof buffer, &buffer), "pass a buffer");
    return buffer;
}

int main(int argc, char **argv) {
    const size_t items = NEUTRONS;
    cl_platform_id platform;
    cl_device_id device;
    cl_int error;
    check(clGetPlatformIDs(1, &platform, NULL), "find a platform");
    check(clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, 1, &device, NULL), "find a device");
    const cl_context context = clCreateContext(NULL, 1, &device, NULL, NULL, &error);
    check(error, "make a context");
    const cl_command_queue queue = clCreateCommandQueue(context, device, 0, &error);
    check(error, "make a queue");
    const cl_kernel kernel = build(context, device, argc > 1 ? argv[1] : "");
    const cl_mem source = buffer_for(context, kernel, 0, sizeof job.source);
    const cl_mem fissions = buffer_for(context, kernel, 1, sizeof sites);

    while (job.done < GENERATIONS) {
        const cl_ulong first_id = id_of(0);
        check(clSetKernelArg(kernel, 2, sizeof first_id, &first_id), "pass the first id");
        check(clEnqueueWriteBuffer(queue, source, CL_TRUE, 0, sizeof job.source, job.source, 0, NULL, NULL),
              "send the source");
        check(clEnqueueNDRangeKernel(queue, kernel, 1, NULL, &items, NULL, 0, NULL, NULL), "run the kernel");
        check(clEnqueueReadBuffer(queue, fissions, CL_TRUE, 0, sizeof sites, sites, 0, NULL, NULL), "fetch the sites");
        end_generation(comb_offset());
    }
    return report();
}

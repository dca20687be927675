/* The rounds of script.c, as the kernel of kernel.cl. KERNEL_OPTIONS, in the environment, says where
 * that file and our headers are. */
#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>

static cl_command_queue queue;
static cl_kernel kernel;
static cl_mem buffer;

static void build_kernel(void) {
    const char *source = "#include <kernel.cl>";
    cl_platform_id platform;
    cl_device_id device;
    REQUIRE(!clGetPlatformIDs(1, &platform, NULL) && !clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, 1, &device, NULL));
    const cl_context context = clCreateContext(NULL, 1, &device, NULL, NULL, NULL);
    const cl_program program = clCreateProgramWithSource(context, 1, &source, NULL, NULL);
    if (clBuildProgram(program, 1, &device, getenv("KERNEL_OPTIONS"), NULL, NULL)) {
        static char log[100000];
        clGetProgramBuildInfo(program, device, CL_PROGRAM_BUILD_LOG, sizeof log, log, NULL);
        fputs(log, stderr), exit(EXIT_FAILURE);
    }
    queue = clCreateCommandQueue(context, device, 0, NULL);
    kernel = clCreateKernel(program, "advance", NULL);
    buffer = clCreateBuffer(context, CL_MEM_READ_WRITE, sizeof job, NULL, NULL);
    REQUIRE(queue && kernel && buffer && !clSetKernelArg(kernel, 0, sizeof buffer, &buffer));
}

static void run_round(void) {
    const size_t items = BANK;
    if (!kernel) build_kernel();
    REQUIRE(!clEnqueueWriteBuffer(queue, buffer, CL_FALSE, 0, sizeof job, &job, 0, NULL, NULL));
    REQUIRE(!clEnqueueNDRangeKernel(queue, kernel, 1, NULL, &items, &items, 0, NULL, NULL));
    REQUIRE(!clEnqueueReadBuffer(queue, buffer, CL_TRUE, 0, sizeof job, &job, 0, NULL, NULL));
}

/* Compiles a kernel with NVRTC, which has no standard headers. The arguments are its options. */
#include <nvrtc.h>

#include "../check.h"

int main(int count, const char *const *options) {
    static char log[100000];
    nvrtcProgram program;
    size_t log_size, code_size;
    REQUIRE(!nvrtcCreateProgram(&program, "#include <kernel.cu>", "main.cu", 0, NULL, NULL));
    const nvrtcResult result = nvrtcCompileProgram(program, count - 1, options + 1);
    REQUIRE(!nvrtcGetProgramLogSize(program, &log_size) && log_size < sizeof log && !nvrtcGetProgramLog(program, log));
    fputs(log, stderr);
    REQUIRE(!result && !*log && !nvrtcGetCUBINSize(program, &code_size) && code_size > 0);
    return 0;
}

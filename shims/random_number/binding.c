/* The loader binds random_number to the first library that has it. This says if that is not us. */
#define _GNU_SOURCE
#include <dlfcn.h>

#include "report.h"

void sprng_check_random_number(void) {
    void *const bound = dlsym(RTLD_DEFAULT, "_gfortran_random_r8");
    Dl_info first, ours;
    static const char IN_THIS_LIBRARY;
    if (bound && dladdr(bound, &first) && dladdr(&IN_THIS_LIBRARY, &ours) && first.dli_fbase != ours.dli_fbase)
        REPORT_ONCE("random_number comes from %.200s, and not from %.200s; link the main program to ours, before -lgfortran",
                    first.dli_fname, ours.dli_fname);
}

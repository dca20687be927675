#include "report.h"

#include <stdarg.h>
#include <stdio.h>

void sprng_rn_report(const char *format, ...) {
    char cause[600];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    fprintf(stderr, "WARNING: sprng: %s\n", cause);
}

/* Messages on standard error. */
#pragma once
#include <stdatomic.h>

__attribute__((visibility("hidden"), format(printf, 1, 2))) void sprng_rn_report(const char *format, ...);

#define REPORT_ONCE(...)                                                                           \
    do {                                                                                           \
        static atomic_flag was_said = ATOMIC_FLAG_INIT;                                            \
        if (!atomic_flag_test_and_set(&was_said)) sprng_rn_report(__VA_ARGS__);                    \
    } while (0)

/* Assertions for the C tests. */
#include <stdio.h>
#include <stdlib.h>

enum { TYPES = 6 };

#define REQUIRE(condition)                                                                         \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            printf("%s:%d: failed: %s\n", __FILE__, __LINE__, #condition);                         \
            exit(EXIT_FAILURE);                                                                    \
        }                                                                                          \
    } while (0)

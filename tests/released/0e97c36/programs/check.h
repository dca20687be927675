#include <stdio.h>
#include <stdlib.h>

#define OK(call) ((call) ? (fprintf(stderr, "%s failed\n", #call), exit(1)) : (void)0)

typedef unsigned long long word;

/* FNV-1a. */
static inline word digest(const void *bytes, size_t length) {
    word hash = 14695981039346656037u;
    for (size_t i = 0; i < length; i++) hash = (hash ^ ((const unsigned char *)bytes)[i]) * 1099511628211u;
    return hash;
}

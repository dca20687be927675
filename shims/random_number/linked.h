/* Functions that the program may or may not have. Declare one MAYBE_LINKED, and IF_LINKED gives
 * its address or NULL. */
#pragma once

#ifdef __ELF__
#define IF_LINKED(name) (&name)
#define MAYBE_LINKED __attribute__((weak))
#else
#include <dlfcn.h>
#define IF_LINKED(name) ((__typeof__(&name))dlsym(RTLD_DEFAULT, #name))
#define MAYBE_LINKED
#endif

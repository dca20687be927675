/* The -l of either shared library links this into the program. Its call keeps a linker from dropping
 * the library as not needed, where only another shared library draws. */
void sprng_check_random_number(void);

__attribute__((constructor)) static void anchor(void) { sprng_check_random_number(); }

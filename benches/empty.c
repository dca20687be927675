/* The least that a call into a shared library can cost. */
double empty_call(int *stream) {
    (void)stream;
    return 0.5;
}

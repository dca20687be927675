/* Saves a stream in a file, reads it back, and draws the same numbers from both copies. */
#include <stdio.h>
#include <stdlib.h>

#include <sprng.h>

static int save(int *stream, FILE *file) {
    char *bytes;
    int length = pack_sprng(stream, &bytes);
    if (length == 0) return 0;
    int saved = fwrite(&length, sizeof length, 1, file) == 1 && fwrite(bytes, length, 1, file) == 1;
    free(bytes);
    return saved;
}

/* unpack_sprng takes no length, so the reader must check that the stream is all there. */
static int *restore(FILE *file) {
    static char bytes[MAX_PACKED_LENGTH];
    int length;
    if (fread(&length, sizeof length, 1, file) != 1) return NULL;
    if (length <= 0 || length > MAX_PACKED_LENGTH) return NULL;
    return fread(bytes, length, 1, file) == 1 ? unpack_sprng(bytes) : NULL;
}

int main(void) {
    int *stream = init_sprng(SPRNG_CMRG, 3, 8, 42, SPRNG_DEFAULT);
    FILE *file = tmpfile();
    if (!stream || !file) return EXIT_FAILURE;
    print_sprng(stream);
    for (int i = 0; i < 1000; i++) sprng(stream);

    if (!save(stream, file)) return EXIT_FAILURE;
    rewind(file);
    int *restored = restore(file);
    fclose(file);
    if (!restored) return EXIT_FAILURE;

    int status = EXIT_SUCCESS;
    for (int i = 0; i < 3; i++) {
        double original = sprng(stream), copy = sprng(restored);
        printf("original %.15f   restored %.15f\n", original, copy);
        if (original != copy) status = EXIT_FAILURE;
    }
    free_sprng(stream);
    free_sprng(restored);
    return status;
}

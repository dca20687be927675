/* The native methods of SprngRandom. `javac -h` makes the header, so the two cannot drift apart. */
#include <stdlib.h>

#include "sprng_SprngRandom.h"
#include "sprng_inline.h"

#define METHOD(result, name, ...)                                                                  \
    JNIEXPORT result JNICALL Java_sprng_SprngRandom_##name(__attribute__((unused)) JNIEnv *env,    \
                                                           __attribute__((unused)) jclass type,    \
                                                           __VA_ARGS__)
#define STREAM ((sprng_stream *)handle)
#define HEAD ((struct sprng_private_head *)handle)
#define FIELD(name) sprng_SprngRandom_##name

static void throw_new(JNIEnv *env, const char *exception, const char *cause) {
    jclass found = (*env)->FindClass(env, exception);
    if (found) (*env)->ThrowNew(env, found, cause);
}

static int succeeded(JNIEnv *env, sprng_status status) {
    if (status == SPRNG_OK) return 1;
    const char *exception = status == SPRNG_ERROR_MEMORY ? "java/lang/OutOfMemoryError"
                            : status > SPRNG_ERROR_MEMORY ? "java/lang/IllegalStateException"
                                                          : "java/lang/IllegalArgumentException";
    throw_new(env, exception, sprng_last_error());
    return 0;
}

/* Runs a call with `elements` pointing into a Java array. */
#define WITH_ELEMENTS(array, release_mode, call)                                                   \
    do {                                                                                           \
        void *elements = (*env)->GetPrimitiveArrayCritical(env, array, NULL);                      \
        if (!elements) break;                                                                      \
        sprng_status status = call;                                                                \
        (*env)->ReleasePrimitiveArrayCritical(env, array, elements, release_mode);                 \
        succeeded(env, status);                                                                    \
    } while (0)

METHOD(jlong, open, jbyteArray generator, jlong seed, jlong number, jlong nstreams) {
    sprng_stream *stream = NULL;
    WITH_ELEMENTS(generator, JNI_ABORT, sprng_open(elements, seed, number, nstreams, &stream));
    return (jlong)stream;
}

METHOD(void, free, jlong handle) { sprng_close(STREAM); }

METHOD(jint, bitsInDouble, jlong handle) {
    /* The six come first, and the other type numbers run on from 100. */
    sprng_generator_info info = {.bits = 0};
    succeeded(env, sprng_generator(HEAD->type < 100 ? HEAD->type : HEAD->type - 94, &info));
    return info.bits;
}

METHOD(jboolean, hasBlock, jlong handle) { return HEAD->block != NULL; }

METHOD(void, setNext, jlong handle, jint next) { HEAD->next = next; }

METHOD(jdouble, drawOne, jlong handle, jint format) {
    if (format == FIELD(FLOATS)) return sprng_next_f32(STREAM);
    return format == FIELD(DOUBLES) ? sprng_next_f64(STREAM) : sprng_next_i32(STREAM);
}

METHOD(jdouble, drawAndCopy, jlong handle, jint format, jintArray cursor, jdoubleArray doubles,
       jfloatArray floats, jintArray integers) {
    jint next;
    (*env)->GetIntArrayRegion(env, cursor, FIELD(NEXT), 1, &next);
    if (next >= 0) HEAD->next = next;
    jdouble draw = Java_sprng_SprngRandom_drawOne(env, type, handle, format);

    const struct sprng_private_block *block = HEAD->block;
    jint fields[] = {0, 0, 0, -1, 0};
    if (block) {
        (*env)->SetDoubleArrayRegion(env, doubles, 0, fields[0] = block->end.doubles, block->doubles);
        (*env)->SetFloatArrayRegion(env, floats, 0, fields[1] = block->end.floats, block->floats);
        (*env)->SetIntArrayRegion(env, integers, 0, fields[2] = block->end.integers, block->integers);
        fields[FIELD(NEXT)] = HEAD->next;
        fields[FIELD(STEP)] = block->words_per_double;
    }
    (*env)->SetIntArrayRegion(env, cursor, 0, sizeof fields / sizeof *fields, fields);
    return draw;
}

static sprng_status fill(sprng_stream *stream, jint format, void *out, size_t length) {
    switch (format) {
    case FIELD(DOUBLES): return sprng_fill_f64(stream, out, length);
    case FIELD(FLOATS): return sprng_fill_f32(stream, out, length);
    case FIELD(INTEGERS): return sprng_fill_i32(stream, out, length);
    default: return sprng_fill_raw(stream, out, length);
    }
}

METHOD(void, fillArray, jlong handle, jint format, jobject out, jint length) {
    WITH_ELEMENTS(out, 0, fill(STREAM, format, elements, length));
}

METHOD(void, move, jlong handle, jboolean to_history, jlong count) {
    if (count < 0) throw_new(env, "java/lang/IllegalArgumentException", "the count is negative");
    else succeeded(env, (to_history ? sprng_seek_history : sprng_skip)(STREAM, count));
}

METHOD(void, spawnInto, jlong handle, jlongArray children, jint count) {
    WITH_ELEMENTS(children, 0, sprng_spawn(STREAM, count, elements));
}

METHOD(jbyteArray, packed, jlong handle) {
    uint8_t bytes[24000];
    size_t length;
    if (!succeeded(env, sprng_pack(STREAM, bytes, sizeof bytes, &length))) return NULL;
    jbyteArray array = (*env)->NewByteArray(env, length);
    if (array) (*env)->SetByteArrayRegion(env, array, 0, length, (jbyte *)bytes);
    return array;
}

METHOD(jlong, unpacked, jbyteArray bytes, jint length) {
    sprng_stream *stream = NULL;
    WITH_ELEMENTS(bytes, JNI_ABORT, sprng_unpack(elements, length, &stream));
    return (jlong)stream;
}

/* The native methods of SprngRandom. `javac -h` makes the header, so the two cannot drift apart. */
#include <stdlib.h>
#include <string.h>

#include "sprng_SprngRandom.h"
#include "sprng_constants.h"
#include "sprng_inline.h"

#define METHOD(result, name, ...)                                                                  \
    JNIEXPORT result JNICALL Java_sprng_SprngRandom_##name(__attribute__((unused)) JNIEnv *env,    \
                                                           __attribute__((unused)) jclass type,    \
                                                           __VA_ARGS__)
#define STREAM ((sprng_stream *)handle)
#define HEAD ((struct sprng_private_head *)handle)
#define FIELD(name) sprng_SprngRandom_##name

/* A cause is plain UTF-8, or any bytes, and ThrowNew takes only the JVM's own variant. So Java
 * decodes it. */
static void throw_failure(JNIEnv *env, jclass type, sprng_status status, const char *cause) {
    jmethodID fail = (*env)->GetStaticMethodID(env, type, "fail", "(I[B)V");
    jsize length = strlen(cause);
    jbyteArray bytes = fail ? (*env)->NewByteArray(env, length) : NULL;
    if (!bytes) return;
    (*env)->SetByteArrayRegion(env, bytes, 0, length, (const jbyte *)cause);
    (*env)->CallStaticVoidMethod(env, type, fail, (jint)status, bytes);
}

static int succeeded(JNIEnv *env, jclass type, sprng_status status) {
    if (status != SPRNG_OK) throw_failure(env, type, status, sprng_last_error());
    return status == SPRNG_OK;
}

/* Most calls may allocate, wait or take long, which a critical region forbids: it would hold up the
 * collector, and with it every thread. So they work on copies, which are on the heap to spare a
 * small stack. */
static void *allocate(JNIEnv *env, jclass type, size_t size) {
    void *memory = malloc(size ? size : 1);
    if (!memory) throw_failure(env, type, SPRNG_ERROR_MEMORY, "out of memory");
    return memory;
}

static void *copy_of(JNIEnv *env, jclass type, jbyteArray bytes, jsize length) {
    jbyte *copy = allocate(env, type, length);
    if (copy) (*env)->GetByteArrayRegion(env, bytes, 0, length, copy);
    return copy;
}

METHOD(jlong, open, jbyteArray generator, jlong seed, jlong number, jlong nstreams) {
    sprng_stream *stream = NULL;
    char *name = copy_of(env, type, generator, (*env)->GetArrayLength(env, generator));
    if (name) succeeded(env, type, sprng_open(name, seed, number, nstreams, &stream));
    free(name);
    return (jlong)stream;
}

METHOD(void, free, jlong handle) { sprng_close(STREAM); }

METHOD(jint, bitsInDouble, jlong handle) {
    /* The six come first, and the other type numbers run on from 100. */
    sprng_generator_info info = {.bits = 0};
    succeeded(env, type, sprng_generator(HEAD->type < 100 ? HEAD->type : HEAD->type - 94, &info));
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

/* Whether a number takes only nanoseconds of arithmetic. A leapfrog jumps for each, RANLUX discards
 * as many as it is told to, and `entropy` waits for the system. */
METHOD(jboolean, isQuick, jlong handle) {
    sprng_description about;
    return sprng_describe(STREAM, &about) == SPRNG_OK && about.step == 1 &&
           HEAD->type != SPRNG_ENTROPY && !strstr(about.generator, "ranlux");
}

/* The one critical region, for a quick stream and an array of bounded length. */
METHOD(void, fillInPlace, jlong handle, jint format, jobject out, jint length) {
    void *elements = (*env)->GetPrimitiveArrayCritical(env, out, NULL);
    sprng_status status = elements ? fill(STREAM, format, elements, length) : SPRNG_OK;
    if (elements) (*env)->ReleasePrimitiveArrayCritical(env, out, elements, 0);
    else if (!(*env)->ExceptionCheck(env)) throw_failure(env, type, SPRNG_ERROR_MEMORY, "out of memory");
    succeeded(env, type, status);
}

METHOD(void, fillByCopying, jlong handle, jint format, jobject out, jint length) {
    enum { PIECE = 1024 };
    _Alignas(64) uint64_t room[PIECE];
    void *piece = room;
    for (jint start = 0, n; start < length; start += n) {
        n = length - start < PIECE ? length - start : PIECE;
        if (!succeeded(env, type, fill(STREAM, format, piece, n))) return;
        switch (format) {
        case FIELD(DOUBLES): (*env)->SetDoubleArrayRegion(env, out, start, n, piece); break;
        case FIELD(FLOATS): (*env)->SetFloatArrayRegion(env, out, start, n, piece); break;
        case FIELD(INTEGERS): (*env)->SetIntArrayRegion(env, out, start, n, piece); break;
        default: (*env)->SetLongArrayRegion(env, out, start, n, piece);
        }
    }
}

METHOD(void, move, jlong handle, jboolean to_history, jlong count) {
    if (count < 0) throw_failure(env, type, SPRNG_ERROR_ARGUMENT, "the count is negative");
    else succeeded(env, type, (to_history ? sprng_seek_history : sprng_skip)(STREAM, count));
}

METHOD(void, spawnInto, jlong handle, jlongArray children, jint count) {
    _Static_assert(sizeof(jlong) == sizeof(sprng_stream *), "a handle is a long");
    void *handles = allocate(env, type, count * sizeof(jlong));
    if (handles && succeeded(env, type, sprng_spawn(STREAM, count, handles)))
        (*env)->SetLongArrayRegion(env, children, 0, count, handles);
    free(handles);
}

METHOD(jbyteArray, packed, jlong handle) {
    void *bytes = allocate(env, type, MAX_PACKED_LENGTH);
    size_t length;
    jbyteArray array = NULL;
    if (bytes && succeeded(env, type, sprng_pack(STREAM, bytes, MAX_PACKED_LENGTH, &length)))
        array = (*env)->NewByteArray(env, length);
    if (array) (*env)->SetByteArrayRegion(env, array, 0, length, bytes);
    free(bytes);
    return array;
}

METHOD(jlong, unpacked, jbyteArray bytes, jint length) {
    sprng_stream *stream = NULL;
    uint8_t *copy = copy_of(env, type, bytes, length);
    if (copy) succeeded(env, type, sprng_unpack(copy, length, &stream));
    free(copy);
    return (jlong)stream;
}

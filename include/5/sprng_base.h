// The base class of SPRNG 4 and 5. Failures are reported as in SPRNG 2.0, and nothing throws.
#ifndef SPRNG_BASE_H
#define SPRNG_BASE_H

#include <cstdio>
#include <cstdlib>
#include <new>

#include "interface.h"
#include "sprng_stream.h"

// An object holds a stream once it has been initialised or unpacked. A program's own generator
// overrides the ten public virtual methods, and holds none. The private names have a prefix so that
// they hide nothing from its methods.
class Sprng {
public:
    virtual ~Sprng() { sprng_replace(NULL); }

    // These two return 1, or else 0 and leave the object as it was.
    virtual int init_rng(int number, int nstreams, int seed, int param) {
        return sprng_take(
            sprng_shim_init(sprng_rs::core::linkage(), sprng_type_, number, nstreams, seed, param));
    }
    virtual int unpack_rng(char *buffer) { return sprng_take(sprng_shim_unpack(buffer)); }

    virtual int get_rn_int() { return sprng_rs::core::next_int(sprng_stream_); }
    virtual float get_rn_flt() { return sprng_rs::core::next_flt(sprng_stream_); }
    virtual double get_rn_dbl() { return sprng_rs::core::next_dbl(sprng_stream_); }
    virtual int get_seed_rng() { return sprng_shim_seed(sprng_stream_); }
    virtual int print_rng() { return sprng_shim_print(sprng_stream_); }

    // The caller passes the buffer to free.
    virtual int pack_rng(char **buffer) {
        return sprng_shim_pack(sprng_rs::core::linkage(), sprng_stream_, buffer);
    }

    // Frees the stream. The object stays, so that it can still be deleted.
    virtual int free_rng() {
        int *stream = sprng_stream_;
        sprng_stream_ = NULL;
        return sprng_shim_free(stream);
    }

    // The array comes from new[], and each child from new.
    virtual int spawn_rng(int count, Sprng ***children) {
        // A copy spawns, so that this stream is unchanged if the objects do not fit in memory.
        int *parent = sprng_copy(sprng_stream_), **streams = NULL;
        count = sprng_shim_spawn(parent, count, children ? &streams : NULL, 0);
        Sprng **objects = count > 0 ? sprng_wrap(streams, count) : NULL;
        std::free(streams);
        if (!objects) {
            sprng_end(parent);
            return 0;
        }
        sprng_replace(parent);
        *children = objects;
        return count;
    }

    // For the stream interface of sprng_stream.h. The object still owns it.
    sprng_stream *handle() const { return reinterpret_cast<sprng_stream *>(sprng_stream_); }

protected:
    explicit Sprng(int type) : sprng_type_(type), sprng_stream_(NULL) {}
    Sprng() : sprng_type_(-1), sprng_stream_(NULL) {}
    Sprng(const Sprng &other)
        : sprng_type_(other.sprng_type_), sprng_stream_(sprng_copy(other.sprng_stream_)) {}
    Sprng &operator=(const Sprng &other) {
        sprng_replace(sprng_copy(other.sprng_stream_));
        return *this;
    }

    // A new object of the same class with no stream, or NULL. Only this class's spawn_rng needs it.
    virtual Sprng *blank() const { return NULL; }
    int generator_type() const { return sprng_type_; }

private:
    static void sprng_end(int *stream) { sprng_close(reinterpret_cast<sprng_stream *>(stream)); }

    static int *sprng_copy(int *stream) {
        sprng_stream *copy = NULL;
        if (stream && sprng_clone(reinterpret_cast<sprng_stream *>(stream), &copy) != SPRNG_OK)
            std::fprintf(stderr, "ERROR: %s\n", sprng_last_error());
        return reinterpret_cast<int *>(copy);
    }

    void sprng_replace(int *stream) {
        sprng_end(sprng_stream_);
        sprng_stream_ = stream;
    }

    int sprng_take(int *stream) {
        if (stream) sprng_replace(stream);
        return stream != NULL;
    }

    // Gives each stream an object, or else frees them all.
    Sprng **sprng_wrap(int **streams, int count) const {
        Sprng **objects = new (std::nothrow) Sprng *[count];
        int made = 0;
        for (; objects && made < count && (objects[made] = blank()) != NULL; made++)
            objects[made]->sprng_stream_ = streams[made];
        if (made == count) return objects;
        for (int i = 0; i < count; i++) i < made ? delete objects[i] : sprng_end(streams[i]);
        delete[] objects;
        std::fputs("ERROR: spawn_rng: out of memory\n", stderr);
        return NULL;
    }

    int sprng_type_;
    int *sprng_stream_;
};

#endif

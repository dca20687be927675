// The classes of SPRNG 4 and 5. Failures are reported as in SPRNG 2.0, and nothing throws.
#ifndef SPRNG_CPP_H
#define SPRNG_CPP_H

#include <cstdio>
#include <cstdlib>
#include <new>

#include "interface.h"
#include "sprng_constants.h"
#include "sprng_stream.h"

// An object holds a stream once it has been initialised or unpacked.
class Sprng {
public:
    virtual ~Sprng() { replace(NULL); }

    // These two return 1, or else 0 and leave the object as it was.
    virtual int init_rng(int number, int nstreams, int seed, int param) {
        return take(sprng_shim_init(sprng_rs::core::linkage(), type_, number, nstreams, seed, param));
    }
    virtual int unpack_rng(char *buffer) { return take(sprng_rs::core::unpack_rng(buffer)); }

    virtual int get_rn_int() { return sprng_rs::core::get_rn_int(stream_); }
    virtual float get_rn_flt() { return sprng_rs::core::get_rn_flt(stream_); }
    virtual double get_rn_dbl() { return sprng_rs::core::get_rn_dbl(stream_); }
    virtual int get_seed_rng() { return sprng_rs::core::get_seed_rng(stream_); }
    virtual int print_rng() { return sprng_rs::core::print_rng(stream_); }

    // The caller passes the buffer to free.
    virtual int pack_rng(char **buffer) {
        return sprng_shim_pack(sprng_rs::core::linkage(), stream_, buffer);
    }

    // Frees the stream. The object stays, so that it can still be deleted.
    virtual int free_rng() {
        int *stream = stream_;
        stream_ = NULL;
        return sprng_rs::core::free_rng(stream);
    }

    // The array comes from new[], and each child from new.
    virtual int spawn_rng(int count, Sprng ***children) {
        // A copy spawns, so that this stream is unchanged if the objects do not fit in memory.
        int *parent = copy_of(stream_), **streams = NULL;
        count = sprng_rs::core::spawn_rng(parent, count, children ? &streams : NULL, 0);
        Sprng **objects = count > 0 ? wrap(streams, count) : NULL;
        std::free(streams);
        if (!objects) {
            close(parent);
            return 0;
        }
        replace(parent);
        *children = objects;
        return count;
    }

    // For the stream interface of sprng_stream.h. The object still owns it.
    sprng_stream *handle() const { return reinterpret_cast<sprng_stream *>(stream_); }

protected:
    explicit Sprng(int type) : type_(type), stream_(NULL) {}
    Sprng(const Sprng &other) : type_(other.type_), stream_(copy_of(other.stream_)) {}
    Sprng &operator=(const Sprng &other) {
        replace(copy_of(other.stream_));
        return *this;
    }

    // A new object of the same class with no stream, or NULL.
    virtual Sprng *blank() const = 0;
    int generator_type() const { return type_; }

private:
    static void close(int *stream) { sprng_close(reinterpret_cast<sprng_stream *>(stream)); }

    static int *copy_of(int *stream) {
        sprng_stream *copy = NULL;
        if (stream && sprng_clone(reinterpret_cast<sprng_stream *>(stream), &copy) != SPRNG_OK)
            std::fprintf(stderr, "ERROR: %s\n", sprng_last_error());
        return reinterpret_cast<int *>(copy);
    }

    void replace(int *stream) {
        close(stream_);
        stream_ = stream;
    }

    int take(int *stream) {
        if (stream) replace(stream);
        return stream != NULL;
    }

    // Gives each stream an object, or else frees them all.
    Sprng **wrap(int **streams, int count) const {
        Sprng **objects = new (std::nothrow) Sprng *[count];
        int made = 0;
        for (; objects && made < count && (objects[made] = blank()) != NULL; made++)
            objects[made]->stream_ = streams[made];
        if (made == count) return objects;
        for (int i = 0; i < count; i++) i < made ? delete objects[i] : close(streams[i]);
        delete[] objects;
        std::fputs("ERROR: spawn_rng: out of memory\n", stderr);
        return NULL;
    }

    int type_;
    int *stream_;
};

#define SPRNG_CLASS(Name)                                                                          \
    class Name : public Sprng {                                                                    \
    public:                                                                                        \
        Name() : Sprng(SPRNG_##Name) {}                                                            \
                                                                                                   \
    protected:                                                                                     \
        Sprng *blank() const { return new (std::nothrow) Name; }                                   \
    };
SPRNG_CLASS(LFG)
SPRNG_CLASS(LCG)
SPRNG_CLASS(LCG64)
SPRNG_CLASS(CMRG)
SPRNG_CLASS(MLFG)
SPRNG_CLASS(PMLCG)
#undef SPRNG_CLASS

namespace sprng_rs {

class any_generator : public Sprng {
public:
    explicit any_generator(int type) : Sprng(type) {}

protected:
    Sprng *blank() const { return new (std::nothrow) any_generator(generator_type()); }
};

} // namespace sprng_rs

// A new object for any type of the catalogue. With a bad type, its init_rng fails and says why.
inline Sprng *SelectType(int type) {
    switch (type) {
    case SPRNG_LFG: return new (std::nothrow) LFG;
    case SPRNG_LCG: return new (std::nothrow) LCG;
    case SPRNG_LCG64: return new (std::nothrow) LCG64;
    case SPRNG_CMRG: return new (std::nothrow) CMRG;
    case SPRNG_MLFG: return new (std::nothrow) MLFG;
    case SPRNG_PMLCG: return new (std::nothrow) PMLCG;
    default: return new (std::nothrow) sprng_rs::any_generator(type);
    }
}

#include "sprng.h"

#endif

// The stream interface for C++11 and later. The namespace is not `sprng`, which sprng.h defines as
// a macro. sprng_stream.h documents each call.
#ifndef SPRNG_STREAM_HPP
#define SPRNG_STREAM_HPP

#include <cstdlib>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "sprng_inline.h"

namespace sprng_rs {

// A failed call. It has changed no stream.
class error : public std::runtime_error {
public:
    error(sprng_status status, const std::string &cause) : runtime_error(cause), status_(status) {}
    sprng_status status() const noexcept { return status_; }

private:
    sprng_status status_;
};

namespace detail {

inline void check(sprng_status status) {
    if (status != SPRNG_OK) throw error(status, sprng_last_error());
}

inline const char *c_text(const std::string &text) {
    if (text.find('\0') != std::string::npos) throw error(SPRNG_ERROR_ARGUMENT, "the text holds a NUL");
    return text.c_str();
}

struct closer {
    void operator()(sprng_stream *handle) const noexcept { sprng_close(handle); }
};

struct freer {
    void operator()(void *memory) const noexcept { std::free(memory); }
};

} // namespace detail

// Owns a stream, and is a std::uniform_random_bit_generator. A copy gives the same numbers.
class stream {
public:
    using result_type = std::uint32_t;
    static constexpr result_type(min)() { return 0; }
    static constexpr result_type(max)() { return 0xFFFFFFFF; }

    stream(const std::string &generator, std::uint64_t seed, std::uint64_t number = 0,
           std::uint64_t nstreams = 1) {
        sprng_stream *opened;
        detail::check(sprng_open(detail::c_text(generator), seed, number, nstreams, &opened));
        handle_.reset(opened);
    }

    // The stream numbered by this process's rank in MPI_COMM_WORLD.
    static stream open_mpi(const std::string &generator, std::uint64_t seed) {
        sprng_stream *opened;
        detail::check(sprng_open_mpi(detail::c_text(generator), seed, &opened));
        return stream(opened);
    }

    // Takes over a handle from C.
    explicit stream(sprng_stream *handle) noexcept : handle_(handle) {}

    stream(const stream &other) {
        sprng_stream *copy = nullptr;
        if (other.get()) detail::check(sprng_clone(other.get(), &copy));
        handle_.reset(copy);
    }
    stream &operator=(const stream &other) { return *this = stream(other); }
    stream(stream &&) noexcept = default;
    stream &operator=(stream &&) noexcept = default;

    // The handle, for C calls. It is null after a move, and every call then throws.
    sprng_stream *get() const noexcept { return handle_.get(); }
    sprng_stream *release() noexcept { return handle_.release(); }

    result_type operator()() { return sprng_next_u32(live()); }
    double next_f64() { return sprng_inline_f64(live()); }
    float next_f32() { return sprng_inline_f32(live()); }
    std::int32_t next_i32() { return sprng_inline_i32(live()); }
    std::uint32_t next_u32() { return sprng_next_u32(live()); }
    std::uint64_t next_u64() { return sprng_next_u64(live()); }
    std::uint64_t next_raw() { return sprng_next_raw(live()); }

    void fill(double *out, std::size_t n) { detail::check(sprng_fill_f64(get(), out, n)); }
    void fill(float *out, std::size_t n) { detail::check(sprng_fill_f32(get(), out, n)); }
    void fill(std::int32_t *out, std::size_t n) { detail::check(sprng_fill_i32(get(), out, n)); }
    // The native words, which may be narrower. fill_u64 gives 64 uniform bits.
    void fill(std::uint64_t *out, std::size_t n) { detail::check(sprng_fill_raw(get(), out, n)); }
    template <class Contiguous> void fill(Contiguous &&out) { fill(out.data(), out.size()); }
    void fill_u32(std::uint32_t *out, std::size_t n) { detail::check(sprng_fill_u32(get(), out, n)); }
    void fill_u64(std::uint64_t *out, std::size_t n) { detail::check(sprng_fill_u64(get(), out, n)); }
    template <class Contiguous> void fill_u32(Contiguous &&out) { fill_u32(out.data(), out.size()); }
    template <class Contiguous> void fill_u64(Contiguous &&out) { fill_u64(out.data(), out.size()); }
    void fill_parallel(double *out, std::size_t n, std::size_t threads = 0) {
        detail::check(sprng_fill_f64_parallel(get(), out, n, threads));
    }

    void skip(std::uint64_t doubles) { detail::check(sprng_skip(get(), doubles)); }
    void skip_raw(std::uint64_t words) { detail::check(sprng_skip_raw(get(), words)); }
    void leapfrog(std::uint64_t offset, std::uint64_t step) {
        detail::check(sprng_leapfrog(get(), offset, step));
    }
    std::uint64_t split_block(std::uint64_t block, std::uint64_t blocks, std::uint64_t total) {
        std::uint64_t length;
        detail::check(sprng_split_block(get(), block, blocks, total, &length));
        return length;
    }
    void seek_history(std::uint64_t history) { detail::check(sprng_seek_history(get(), history)); }
    std::uint64_t overruns() const { return sprng_overruns(live()); }

    std::vector<stream> spawn(std::size_t n) {
        // Reserved memory is not touched, so an absurd count is still refused at once.
        std::vector<stream> children;
        children.reserve(n);
        std::unique_ptr<sprng_stream *[]> handles(new sprng_stream *[n]);
        detail::check(sprng_spawn(get(), n, handles.get()));
        for (std::size_t i = 0; i < n; i++) children.emplace_back(handles[i]);
        return children;
    }

    sprng_description describe() const {
        sprng_description description;
        detail::check(sprng_describe(get(), &description));
        return description;
    }

    std::vector<std::uint8_t> pack() const {
        std::size_t length;
        detail::check(sprng_pack(get(), nullptr, 0, &length));
        std::vector<std::uint8_t> bytes(length);
        detail::check(sprng_pack(get(), bytes.data(), length, &length));
        return bytes;
    }

    static stream unpack(const std::vector<std::uint8_t> &bytes) {
        sprng_stream *opened;
        detail::check(sprng_unpack(bytes.data(), bytes.size(), &opened));
        return stream(opened);
    }

private:
    sprng_stream *live() const {
        if (!handle_) throw error(SPRNG_ERROR_ARGUMENT, "the stream has been moved or released");
        return get();
    }

    std::unique_ptr<sprng_stream, detail::closer> handle_;
};

// What a checkpoint file holds.
struct saved {
    std::vector<stream> streams;
    std::string data;
};

inline void save(const std::string &path, const std::vector<stream> &streams,
                 const std::string &data = std::string()) {
    std::vector<sprng_stream *> handles;
    for (const stream &each : streams) handles.push_back(each.get());
    detail::check(sprng_save(detail::c_text(path), handles.data(), handles.size(), data.data(), data.size()));
}

inline saved load(const std::string &path) {
    sprng_stream **handles;
    void *data;
    std::size_t n, length;
    detail::check(sprng_load(detail::c_text(path), &handles, &n, &data, &length));
    std::unique_ptr<void, detail::freer> own_handles(handles), own_data(data);
    saved result;
    try {
        result.streams.reserve(n);
    } catch (...) {
        for (std::size_t i = 0; i < n; i++) sprng_close(handles[i]);
        throw;
    }
    for (std::size_t i = 0; i < n; i++) result.streams.emplace_back(handles[i]);
    result.data.assign(static_cast<const char *>(data), length);
    return result;
}

} // namespace sprng_rs

#endif // SPRNG_STREAM_HPP

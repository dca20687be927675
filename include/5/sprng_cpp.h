// The generators' classes of SPRNG 4 and 5. sprng_base.h has their methods.
#ifndef SPRNG_CPP_H
#define SPRNG_CPP_H

// Programs rely on getting this from here.
#include <iostream>

#include "sprng_base.h"
#include "sprng_constants.h"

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

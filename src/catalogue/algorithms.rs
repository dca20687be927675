//! The types of the generators, and the enum that holds any of them. Several rows may share a type.

use crate::Result;
use crate::generators::congruential::lehmer::Lehmer;
use crate::generators::congruential::mrg32k3a::Mrg32k3a;
use crate::generators::congruential::power_of_two::PowerOfTwo;
use crate::generators::counter::philox::Philox;
use crate::generators::physics::mixmax::Mixmax;
use crate::generators::physics::ranlux::Ranlux;
use crate::generators::shared::blockwise::Blockwise;
use crate::generators::shared::output::{Fraction, Joined, Nonzero53, Single};
use crate::generators::shift_register::twister::Twister;
use crate::generators::shift_register::xoshiro::{EightLanes, Xoshiro};
use crate::generators::shift_register::{lfsr113, r250};
use crate::generators::special::quasi_random::QuasiRandom;
use crate::generators::special::{entropy, study};
use crate::generators::sprng::{cmrg, lcg, lcg64, lfg, mlfg, pmlcg};
use crate::generators::{Generator, Jump};

/// Defines [`AnyGenerator`], and `with_generator!`, which runs code on the concrete generator inside
/// one. The leading `$` is passed on to that inner macro.
macro_rules! algorithms {
    ($dollar:tt $($variant:ident($type:ty),)+) => {
        /// Any generator, held in place so that a small stream needs one allocation.
        pub enum AnyGenerator {
            $($variant($type),)+
        }

        $(impl From<$type> for AnyGenerator {
            fn from(generator: $type) -> Self {
                Self::$variant(generator)
            }
        })+

        impl AnyGenerator {
            /// See [`Generator::take_state`].
            pub fn take_state(&mut self, copy: Self) {
                match (self, copy) {
                    $((Self::$variant(own), Self::$variant(copy)) => own.take_state(copy),)+
                    _ => unreachable!("a copy is of the same generator"),
                }
            }
        }

        macro_rules! with_generator {
            ($dollar any:expr, $dollar name:ident => $dollar body:expr) => {
                match $dollar any {
                    $($crate::catalogue::AnyGenerator::$variant($dollar name) => $dollar body,)+
                }
            };
        }
        pub(crate) use with_generator;
    };
}

algorithms! { $
    Lfg(lfg::Lfg),
    Lcg(lcg::Lcg),
    Lcg64(lcg64::Lcg64),
    Cmrg(cmrg::Cmrg),
    Mlfg(mlfg::Mlfg),
    Pmlcg(pmlcg::Pmlcg),
    Philox32(Philox<2>),
    Philox64(Philox<1>),
    Mixmax17(Blockwise<Mixmax<17>>),
    Mixmax17AsClhep246(Blockwise<Mixmax<17, true>>),
    Mixmax240(Blockwise<Mixmax<240>>),
    Mixmax256(Blockwise<Mixmax<256>>),
    Ranlux(Blockwise<Ranlux<Single, 24>>),
    Ranlux24(Blockwise<Ranlux<Joined<3, 24>, 24>>),
    Ranlux48(Blockwise<Ranlux<Joined<2, 48>, 48>>),
    RanluxPlusPlus(Blockwise<Ranlux<Fraction<48>, 48>>),
    Rcarry(Blockwise<Ranlux<Fraction<24>, 24>>),
    Narrow(PowerOfTwo<Fraction<48>, true>),
    Wide(PowerOfTwo<Fraction<63>, false>),
    WideAsMcnp6(PowerOfTwo<Nonzero53, false>),
    Permuted(PowerOfTwo<Fraction<64>, false, true>),
    Java(PowerOfTwo<Joined<2, 26>, true>),
    Mrg32k3a(Mrg32k3a),
    Twister32(Twister<u32, 624>),
    Twister64(Twister<u64, 312>),
    Minstd(Lehmer<1>),
    Wh1982(Lehmer<3>),
    Wh2006(Lehmer<4>),
    Lfsr113(lfsr113::Lfsr113),
    R250(r250::R250),
    Study(study::Study),
    Entropy(entropy::Entropy),
    QuasiRandom(QuasiRandom),
    Xoshiro(Xoshiro),
    EightLanes(EightLanes),
}

impl AnyGenerator {
    #[inline]
    pub fn try_clone(&self) -> Result<Self> {
        with_generator!(self, generator => generator.try_clone().map(Self::from))
    }

    #[inline]
    pub fn jump(&mut self, jump: &Jump) {
        with_generator!(self, generator => generator.jump(jump));
    }
}

//! The vector levels of x86-64.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::vector::operations;
use super::{Isa, Kernel, MAX_LANES, Vector};

/// Names the features once, so that what is detected is what is enabled. A kernel gets the type
/// only inside the function that enables them.
macro_rules! level {
    ($isa:ident, $detect:ident, $run:ident, $($feature:tt),+) => {
        struct $isa;

        pub fn $detect() -> bool {
            $(is_x86_feature_detected!($feature))&&+
        }

        $(#[target_feature(enable = $feature)])+
        pub fn $run(kernel: impl Kernel) {
            kernel.run::<$isa>();
        }
    };
}

level!(Avx2, has_avx2, run_avx2, "avx2", "bmi2", "fma");
// Only features that Skylake servers have.
level!(Avx512, has_avx512, run_avx512, "avx512f", "avx512dq", "avx512vl", "avx512bw", "bmi2");

impl Isa for Avx2 {
    type Vector = Ymm;

    /// One load fetches both entries, where a gather would need two slow instructions.
    #[inline(always)]
    fn scale_within_next(
        table: &[f64; 1025],
        indices: &[u64; 4],
        factors: &[f64; 4],
    ) -> ([f64; 4], u64) {
        let pair = |lane: usize| table[indices[lane] as usize % 1024..][..2].as_ptr();
        // SAFETY: this runs only inside `run_avx2` or `run_avx512`. Each load is within its array.
        unsafe {
            let (even, odd) =
                (_mm256_loadu2_m128d(pair(2), pair(0)), _mm256_loadu2_m128d(pair(3), pair(1)));
            let products =
                _mm256_mul_pd(_mm256_loadu_pd(factors.as_ptr()), _mm256_unpacklo_pd(even, odd));
            let sizes = _mm256_andnot_pd(_mm256_set1_pd(-0.0), products);
            let too_large = _mm256_cmp_pd::<_CMP_GE_OQ>(sizes, _mm256_unpackhi_pd(even, odd));
            (transmute::<__m256d, [f64; 4]>(products), _mm256_movemask_pd(too_large) as u64)
        }
    }

    /// The compiler's own shuffles take twice as long.
    #[inline(always)]
    fn add_and_unzip(pairs: &mut [[u32; 2]; 8], others: &[[u32; 2]; 8]) -> Option<[[u64; 4]; 2]> {
        // SAFETY: only `run_avx2` names this type. Each array is two vectors long, and any bits are
        // valid in all of these types.
        unsafe {
            let pairs = pairs.as_mut_ptr().cast::<__m256i>();
            let others = others.as_ptr().cast::<__m256i>();
            let early = _mm256_add_epi32(pairs.read_unaligned(), others.read_unaligned());
            let late =
                _mm256_add_epi32(pairs.add(1).read_unaligned(), others.add(1).read_unaligned());
            pairs.write_unaligned(early);
            pairs.add(1).write_unaligned(late);

            let (early, late) = (_mm256_castsi256_ps(early), _mm256_castsi256_ps(late));
            let firsts = _mm256_castps_si256(_mm256_shuffle_ps::<0b00_10_00_10>(early, late));
            let seconds = _mm256_castps_si256(_mm256_shuffle_ps::<0b01_11_01_11>(early, late));
            Some(transmute::<[__m256i; 2], [[u64; 4]; 2]>([
                _mm256_permute4x64_epi64::<0b11_01_10_00>(firsts),
                _mm256_permute4x64_epi64::<0b11_01_10_00>(seconds),
            ]))
        }
    }
}

impl Isa for Avx512 {
    type Vector = Zmm;

    #[inline(always)]
    fn scale_within_next(
        table: &[f64; 1025],
        indices: &[u64; 4],
        factors: &[f64; 4],
    ) -> ([f64; 4], u64) {
        Avx2::scale_within_next(table, indices, factors)
    }
}

/// Calls an intrinsic on vectors, whose bits it may take as doubles.
macro_rules! call {
    ($intrinsic:expr, $($vector:expr),+) => {{
        #[allow(clippy::missing_transmute_annotations, clippy::useless_transmute)]
        // SAFETY: only a kernel that runs at the vector's level can name its type, and any bits are
        // valid in these registers.
        unsafe { transmute($intrinsic($(transmute($vector)),+)) }
    }};
}

/// Defines a vector by its intrinsics.
macro_rules! vector {
    ($name:ident($register:ty): $lanes:literal, $($operation:ident($($argument:ident),+) = $intrinsic:expr;)+ @ $($item:item)+) => {
        #[derive(Clone, Copy)]
        struct $name($register);

        impl Vector for $name {
            const LANES: usize = $lanes;

            #[inline(always)]
            fn from_array(lanes: [u64; MAX_LANES]) -> Self {
                // SAFETY: the array is at least as long as the register, and any bits are valid.
                Self(unsafe { std::mem::transmute_copy(&lanes) })
            }

            #[inline(always)]
            fn to_array(self) -> [u64; MAX_LANES] {
                // SAFETY: the sizes are equal, and any bits are valid.
                unsafe { transmute([self.0; MAX_LANES / $lanes]) }
            }

            operations! { $($operation($($argument),+) = call!($intrinsic, $($argument),+);)+ }
            $($item)+
        }
    };
}

vector! { Ymm(__m256i): 4,
    add(self, other) = _mm256_add_epi64;
    xor(self, other) = _mm256_xor_si256;
    and(self, other) = _mm256_and_si256;
    shift_down_32(self) = _mm256_srli_epi64::<32>;
    shift_up_32(self) = _mm256_slli_epi64::<32>;
    low_product(self, other) = _mm256_mul_epu32;
    real_add(self, other) = _mm256_add_pd;
    real_subtract(self, other) = _mm256_sub_pd;
    real_multiply(self, other) = _mm256_mul_pd;
    real_multiply_add(self, factor, addend) = _mm256_fmadd_pd;
    @
    #[inline(always)]
    fn real_is_negative(self) -> Self {
        call!(_mm256_cmp_pd::<_CMP_LT_OQ>, self, Self::splat(0))
    }
}

vector! { Zmm(__m512i): 8,
    add(self, other) = _mm512_add_epi64;
    xor(self, other) = _mm512_xor_si512;
    and(self, other) = _mm512_and_si512;
    shift_down_32(self) = _mm512_srli_epi64::<32>;
    shift_up_32(self) = _mm512_slli_epi64::<32>;
    low_product(self, other) = _mm512_mul_epu32;
    real_add(self, other) = _mm512_add_pd;
    real_subtract(self, other) = _mm512_sub_pd;
    real_multiply(self, other) = _mm512_mul_pd;
    real_multiply_add(self, factor, addend) = _mm512_fmadd_pd;
    @
    #[inline(always)]
    fn real_is_negative(self) -> Self {
        let mask: __mmask8 = call!(_mm512_cmp_pd_mask::<_CMP_LT_OQ>, self, Self::splat(0));
        call!(_mm512_movm_epi64, mask)
    }
}

//! The vector levels of x86-64.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::{Isa, Kernel};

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

level!(Avx2, has_avx2, run_avx2, "avx2", "bmi2");
// Only features that Skylake servers have.
level!(Avx512, has_avx512, run_avx512, "avx512f", "avx512dq", "avx512vl", "avx512bw", "bmi2");

impl Isa for Avx2 {
    const LANES: usize = 4;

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
    const LANES: usize = 8;

    #[inline(always)]
    fn scale_within_next(
        table: &[f64; 1025],
        indices: &[u64; 4],
        factors: &[f64; 4],
    ) -> ([f64; 4], u64) {
        Avx2::scale_within_next(table, indices, factors)
    }
}

//! The numbers that `sprng_draw.h` and `sprng_draws.f90` repeat, for the program that writes them.

use super::attempts::PATIENCE;
use super::ziggurat::{EXPONENTIAL, NORMAL};
use crate::math::azimuth::{TANGENT, TANGENT_F32};
use crate::math::{elementary, floats, hash, normal_quantile};

pub static DOUBLES: &[(&str, &[f64])] = &[
    ("ln_2", &[elementary::LN_2_HIGH, elementary::LN_2_LOW]),
    ("ln_fit", &elementary::LN_FIT),
    ("exp_series", &elementary::EXP_SERIES),
    ("sin_series", &elementary::SIN_SERIES),
    ("cos_series", &elementary::COS_SERIES),
    ("centre", &normal_quantile::CENTRE),
    ("flank", &normal_quantile::FLANK),
    ("tail", &normal_quantile::TAIL),
    ("ends", &[normal_quantile::END_OF_CENTRE, normal_quantile::END_OF_FLANK]),
    ("middles", &normal_quantile::MIDDLES),
    ("tangent_scale", &[TANGENT.scale]),
    ("tangent_zeros", TANGENT.zeros),
    ("tangent_poles", TANGENT.poles),
    ("exponential_edges", &EXPONENTIAL.edges),
    ("exponential_heights", &EXPONENTIAL.heights),
    ("normal_edges", &NORMAL.edges),
    ("normal_heights", &NORMAL.heights),
];

pub static FLOATS: &[(&str, &[f32])] = &[
    ("ln_2", &[std::f32::consts::LN_2]),
    ("ln_fit", &floats::LN_FIT),
    ("quantile_above", &floats::QUANTILE_ABOVE),
    ("quantile_below", &floats::QUANTILE_BELOW),
    ("tangent_scale", &[TANGENT_F32.scale]),
    ("tangent_zeros", TANGENT_F32.zeros),
    ("tangent_poles", TANGENT_F32.poles),
];

pub static WORDS: &[(&str, &[u64])] = &[
    ("mix_factors", &hash::MIX_FACTORS),
    ("golden_ratio", &[hash::GOLDEN_RATIO]),
    ("patience", &[PATIENCE]),
];

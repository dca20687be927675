//! SPRNG's six.

pub mod cmrg;
pub mod lcg;
pub mod lcg64;
pub mod lfg;
pub mod mlfg;
pub mod pmlcg;

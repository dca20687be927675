//! How many bits the numbers of a file have, where its format does not say.

/// The numbers that it takes to see a spacing of 2^-`FINEST`.
pub const SAMPLE: usize = 1 << 20;
const FINEST: f64 = 36.0;
/// What finer numbers are taken to have. They may be 32-bit words, divided by a prime.
const USUAL: u32 = 32;
/// If numbers are not on a binary grid, a cell must hold 2^this of their values to get its due.
const MARGIN: u32 = 8;

/// From the least distance between numbers in [1/2, 1), where floats are evenly spaced. `None` if
/// they have no two values there.
pub fn bits_of(sample: &[f64]) -> Option<u32> {
    let within =
        |range: std::ops::Range<f64>| sample.iter().copied().filter(move |u| range.contains(u));
    let mut upper: Vec<_> = within(0.5..1f64.next_down()).collect();
    upper.sort_unstable_by(f64::total_cmp);
    upper.dedup();
    let bits = -upper.windows(2).map(|pair| pair[1] - pair[0]).min_by(f64::total_cmp)?.log2();
    let is_on_grid = |u: f64| (u * bits.round().exp2()).fract() == 0.0;
    Some(if bits > FINEST {
        USUAL
    } else if !upper.into_iter().all(is_on_grid) {
        ((bits + 1e-3) as u32).saturating_sub(MARGIN)
    } else {
        // If smaller numbers have more bits, the last bit was rounded.
        bits.round() as u32 - u32::from(!within(0.25..0.5).all(is_on_grid))
    })
}

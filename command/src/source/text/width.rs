//! How many bits the integers of a text have. A wrong guess would reject a good generator, so the
//! user is asked unless the integers leave no doubt.

use std::ops::RangeInclusive;

use anyhow::{Result, ensure};

use super::header::Header;

/// Fewer integers say too little of their range.
const FEWEST: usize = 64;
/// n uniform numbers leave a gap of this over n at one end of their range about once in a million.
const WIDEST_GAP: f64 = 14.0;

/// What the options say of the width.
#[derive(Clone, Copy, Default)]
pub struct Claims {
    /// By `--bits`.
    pub given: Option<u32>,
    /// By `--format`, if the integers agree.
    pub usual: Option<u32>,
}

#[derive(Clone, Copy)]
pub struct Width {
    pub bits: u32,
    /// Negative integers stand for their bits in two's complement.
    pub is_signed: bool,
}

impl Width {
    pub fn range(self) -> RangeInclusive<i128> {
        let least = if self.is_signed { -1 << (self.bits - 1) } else { 0 };
        least..=least + (1 << self.bits) - 1
    }

    /// The least that holds them all.
    pub fn needed_by(sample: &[i128]) -> Self {
        let is_signed = sample.iter().any(|&integer| integer < 0);
        let magnitudes = sample.iter().fold(0, |all, &integer| all | integer.max(!integer));
        Self { bits: (128 - magnitudes.leading_zeros() + u32::from(is_signed)).max(1), is_signed }
    }

    /// From the first integers. Those that exceed `--bits` are left for the reader to refuse.
    pub fn find(sample: &[i128], claims: Claims, header: Header) -> Result<Self> {
        let needed = Self::needed_by(sample);
        let is_short = sample.len() < FEWEST;
        let is_likely = |&bits: &u32| bits == needed.bits || is_short && bits > needed.bits;
        match (claims.given, header.width) {
            (Some(bits), _) => Ok(Self { bits, ..needed }),
            // dieharder writes 32 for every generator, so a header needs the integers' support.
            (_, Some(bits)) => {
                ensure!(
                    bits <= 64 && is_likely(&bits),
                    "its header says {bits} bits, but its first {} integers use {}; give their \
                     width with --bits",
                    sample.len(),
                    needed.bits
                );
                Ok(Self { bits, ..needed })
            }
            _ => match claims.usual.filter(is_likely) {
                Some(bits) => Ok(Self { bits, ..needed }),
                None => needed.check_filled_by(sample).map(|()| needed),
            },
        }
    }

    fn check_filled_by(self, sample: &[i128]) -> Result<()> {
        let least = sample.iter().copied().min().unwrap_or(0);
        let most = sample.iter().copied().max().unwrap_or(0);
        let (count, range) = (sample.len(), self.range());
        let seen = format!("its first {count} integers run from {least} to {most}");
        ensure!(self.bits <= 64, "{seen}, which is more than 64 bits hold");
        let gap = (least - range.start()).max(range.end() - most) as f64;
        ensure!(
            count >= FEWEST && gap <= WIDEST_GAP / count as f64 * f64::from(self.bits).exp2(),
            "{seen}, which leaves their width in doubt; give it with --bits, or if their range is \
             no power of two, divide them by it"
        );
        Ok(())
    }
}

#[test]
fn a_width_is_found_only_where_the_integers_fill_it() {
    let found = |range: RangeInclusive<i128>, count: i128, claims| {
        let span = range.end() - range.start();
        let sample: Vec<_> = (0..count).map(|i| range.start() + span * i / (count - 1)).collect();
        Width::find(&sample, claims, Header::default())
            .ok()
            .map(|width| (width.bits, width.is_signed))
    };
    let (none, usual) = (Claims::default(), Claims { given: None, usual: Some(31) });
    assert_eq!(found(0..=u64::MAX.into(), 100, none), Some((64, false)));
    assert_eq!(found(1..=(1 << 31) - 2, 16_384, none), Some((31, false)));
    assert_eq!(found(i64::MIN.into()..=i64::MAX.into(), 100, none), Some((64, true)));
    assert_eq!(found(1 << 29..=3 << 29, 1000, usual), Some((31, false)));
    for doubtful in [0..=999, 0..=999_999, 1..=6, 1..=255, 1..=256, -1..=255, -1..=u64::MAX.into()]
    {
        assert_eq!(found(doubtful.clone(), 16_384, none), None, "{doubtful:?}");
    }
    assert_eq!(found(0..=255, 63, none), None);
}

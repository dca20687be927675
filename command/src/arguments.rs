//! Numbers on the command line, and the choice of one stream.

use anyhow::Result;
use sprng::Stream;

/// Reads `1000`, `1_000`, `1e3`, `0x3E8` or `2^31-1`.
pub fn whole(text: &str) -> Result<u64, String> {
    let plain = text.replace('_', "").to_ascii_lowercase();
    let digits = |digits: &str| digits.parse::<u128>().ok();
    let power = |base: u128, exponent: &str| base.checked_pow(exponent.parse().ok()?);
    let read = || match (plain.strip_prefix("0x"), plain.split_once('^'), plain.split_once('e')) {
        (Some(hexadecimal), ..) => u128::from_str_radix(hexadecimal, 16).ok(),
        (_, Some((base, rest)), _) => {
            let (exponent, offset) = rest.split_at(rest.find(['+', '-']).unwrap_or(rest.len()));
            let offset = if offset.is_empty() { 0 } else { offset.parse().ok()? };
            power(digits(base)?, exponent)?.checked_add_signed(offset)
        }
        (.., Some((mantissa, exponent))) => {
            let (units, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
            let scaled = digits(&[units, decimals].concat())?.checked_mul(power(10, exponent)?)?;
            let divisor = 10u128.checked_pow(decimals.len() as u32)?;
            scaled.is_multiple_of(divisor).then(|| scaled / divisor)
        }
        _ => digits(&plain),
    };
    (read().and_then(|number| number.try_into().ok()))
        .ok_or_else(|| "expected a whole number below 2^64, such as 1000, 1e6 or 2^20".into())
}

/// Reads a whole number in a range.
pub fn within(least: u64, most: u64) -> impl Fn(&str) -> Result<usize, String> + Clone {
    move |text| match whole(text)? {
        number if (least..=most).contains(&number) => Ok(number as usize),
        _ => Err(format!("the limits are {least} and {most}")),
    }
}

pub const GENERATOR_HELP: &str =
    "A name from `sprng list`, with any options: mt19937, ranlux:level=4";

#[derive(clap::Args, Clone)]
#[command(next_help_heading = "Choosing the stream")]
pub struct Seeding {
    /// The seed
    #[arg(long, default_value = "1", value_parser = whole)]
    pub seed: u64,
    /// The stream's number
    #[arg(long, default_value = "0", value_name = "K", value_parser = whole)]
    pub stream: u64,
    /// The count of streams in the job, which shapes the spawn trees of SPRNG's six generators
    #[arg(long, value_name = "N", value_parser = whole)]
    pub nstreams: Option<u64>,
}

impl Seeding {
    pub fn open(&self, generator: &str) -> sprng::Result<Stream> {
        let nstreams = self.nstreams.unwrap_or(self.stream.saturating_add(1));
        Stream::open(generator, self.seed, self.stream, nstreams)
    }
}

/// The generator, the seed, and the stream number unless it is 0.
pub fn describe(stream: &Stream) -> String {
    let number = stream.number();
    let number = if number == 0 { String::new() } else { format!(", stream {number}") };
    format!("{}, seed {}{number}", stream.name(), stream.seed())
}

#[test]
fn reads_every_form_of_whole_number() {
    let valid = [("1_000", 1000), ("1e3", 1000), ("2.5E3", 2500), ("0x1e", 30), ("2^64-1", !0)];
    for (text, number) in valid {
        assert_eq!(whole(text), Ok(number), "{text}");
    }
    for text in ["", "-1", "1.5", "1.25e1", "2^64", "1e99", "2^", "e", "1,000"] {
        assert!(whole(text).is_err(), "{text}");
    }
}

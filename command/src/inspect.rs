//! `sprng inspect`: what a checkpoint holds, or where it is damaged.

use std::io::Read;
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, ensure};
use serde_json::json;
use sprng::{Error, PackedFormat, SprngVersion, Stream};

use crate::source::open_input;
use crate::terminal::{self, printable};

/// Show what a checkpoint holds, or where it is damaged
///
/// Reads a file from sprng_save, or packed streams of this library or any version of SPRNG, one
/// after another. Each may have its length before it, as 4 bytes, or be a record of Fortran's.
#[derive(clap::Args)]
pub struct Inspect {
    /// The checkpoint; - is stdin, for packed streams
    file: PathBuf,
    /// List every stream, not just the first 20
    #[arg(long)]
    all: bool,
    /// Print JSON, with every stream
    #[arg(long)]
    json: bool,
}

const MOST_PACKED_BYTES: u64 = 1 << 28;
const LISTED: usize = 20;

#[derive(Default)]
struct Contents {
    streams: Vec<(PackedFormat, Stream)>,
    /// The program's own bytes, or bytes after the last stream.
    other_bytes: usize,
    damage: Option<String>,
}

impl Inspect {
    pub fn run(self) -> Result<()> {
        let (name, mut reader) = open_input(&self.file)?;
        let mut bytes = Vec::new();
        let mut read = |count, bytes: &mut _| reader.by_ref().take(count).read_to_end(bytes);
        read(32, &mut bytes).with_context(|| name.clone())?;
        let mut contents = if PackedFormat::of(&bytes) == Some(PackedFormat::File) {
            ensure!(self.file != *"-", "a file from sprng_save cannot be read from stdin");
            self.load()?
        } else {
            if starts_stream(&bytes) {
                let count = read(MOST_PACKED_BYTES, &mut bytes).with_context(|| name.clone())?;
                ensure!((count as u64) < MOST_PACKED_BYTES, "{name} is over the limit of 256 MiB");
            }
            unpack_all(&bytes)
        };
        if self.json {
            terminal::print_json(&contents.json(&name))?;
        } else if !contents.streams.is_empty() || contents.damage.is_none() {
            terminal::print(&contents.text(&name, if self.all { usize::MAX } else { LISTED }))?;
        }
        contents.damage.map_or(Ok(()), |damage| Err(anyhow!("{name}: {damage}")))
    }

    fn load(&self) -> Result<Contents> {
        match sprng::load(&self.file) {
            Ok(saved) => Ok(Contents {
                streams: saved.streams.into_iter().map(|one| (PackedFormat::File, one)).collect(),
                other_bytes: saved.data.len(),
                damage: None,
            }),
            Err(Error::Checkpoint(cause)) => {
                let cause = cause.strip_suffix(&format!(": {:?}", self.file)).unwrap_or(&cause);
                Ok(Contents { damage: Some(cause.into()), ..Contents::default() })
            }
            Err(error) => Err(error.into()),
        }
    }
}

/// How far on a stream starts: here, or after the lengths that C programs and Fortran's records
/// put around it. SPRNG 5's mark is too short to tell from a length's zeros, so lengths come first.
fn find_stream(bytes: &[u8]) -> Option<(usize, PackedFormat)> {
    let is_length = |word: &[u8; 4]| matches!(u32::from_le_bytes(*word), 4..=0x10000);
    let lengths = bytes.as_chunks().0.iter().take(6).take_while(|word| is_length(word)).count();
    (0..=lengths).find_map(|words| Some((4 * words, PackedFormat::of(&bytes[4 * words..])?)))
}

fn starts_stream(bytes: &[u8]) -> bool {
    let has_length = bytes.get(2..4) == Some(&[0, 0]);
    has_length || find_stream(bytes).is_some()
}

fn unpack_all(bytes: &[u8]) -> Contents {
    let (mut contents, mut offset) = (Contents::default(), 0);
    // A program may write its whole buffer, with zeros after the stream.
    let is_padding = |rest: &[u8]| rest.iter().take(64).all(|&byte| byte == 0);
    while let Some((gap, format)) = find_stream(&bytes[offset..]) {
        let start = offset + gap;
        if is_padding(&bytes[start..]) {
            break;
        }
        let found = sprng::inspect(&bytes[start..]);
        offset = start + found.length;
        match found.stream {
            Ok(stream) => contents.streams.push((format, stream)),
            Err(error) => {
                let (index, format) = (contents.streams.len(), format_name(format));
                contents.damage = Some(format!(
                    "stream {index} ({format}) starts at byte {start}, and fails at byte {offset} \
                     of {}: {error}",
                    bytes.len()
                ));
                return contents;
            }
        }
    }
    contents.other_bytes = bytes.len() - offset;
    if contents.streams.is_empty() {
        let cause = if bytes.is_empty() { "it is empty" } else { "it starts in no known format" };
        contents.damage = Some(format!("not a checkpoint, or damaged at its start: {cause}"));
    }
    contents
}

fn format_name(format: PackedFormat) -> &'static str {
    match format {
        PackedFormat::Sprng(SprngVersion::V1) => "SPRNG 1.0",
        PackedFormat::Sprng(SprngVersion::V2) => "SPRNG 2.0 or 4",
        PackedFormat::Sprng(SprngVersion::V5) => "SPRNG 5",
        PackedFormat::File => "sprng_save",
        _ => "sprng_pack",
    }
}

/// SPRNG's formats record none.
fn position(format: PackedFormat, stream: &Stream) -> Option<u128> {
    (!matches!(format, PackedFormat::Sprng(_))).then(|| stream.position())
}

impl Contents {
    fn json(&mut self, name: &str) -> serde_json::Value {
        let to_json = |(format, stream): &mut (PackedFormat, Stream)| {
            json!({
                "format": format_name(*format),
                "generator": stream.name().to_string(),
                "seed": stream.seed(),
                "stream": stream.number(),
                "position": position(*format, stream),
                "stride": stream.stride(),
                "leapfrog": stream.step_size(),
                "history": stream.history(),
                "overruns": stream.overruns(),
                "next": stream.next_f64(),
            })
        };
        let streams: Vec<_> = self.streams.iter_mut().map(to_json).collect();
        json!({
            "file": name,
            "streams": streams,
            "other_bytes": self.other_bytes,
            "damage": self.damage,
        })
    }

    fn text(&mut self, name: &str, listed: usize) -> String {
        let or_dash = |number: Option<u128>| number.map_or("-".into(), |number| number.to_string());
        let row = |(format, stream): &mut (PackedFormat, Stream)| {
            let generator = stream.name().to_string();
            [
                format_name(*format).into(),
                generator,
                stream.seed().to_string(),
                stream.number().to_string(),
                or_dash(position(*format, stream)),
                stream.step_size().to_string(),
                or_dash(stream.history().map(u128::from)),
                stream.overruns().to_string(),
                stream.next_f64().to_string(),
            ]
        };
        let head = [
            "format",
            "generator",
            "seed",
            "stream",
            "position",
            "leapfrog",
            "history",
            "overruns",
            "next number",
        ];
        let (count, other) = (self.streams.len(), self.other_bytes);
        let table = terminal::table(head, self.streams.iter_mut().take(listed).map(row));
        let plural = if count == 1 { "" } else { "s" };
        let other = if other == 0 { String::new() } else { format!(", and {other} other bytes") };
        let more = if count > listed { "... and more, which --all lists\n" } else { "" };
        format!("{}: {count} stream{plural}{other}\n\n{table}{more}", printable(name))
    }
}

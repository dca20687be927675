//! Our own format: portable, versioned and checksummed.

use super::bytes::{Sink, Source};
use super::sprng::MAX_LIMBS;
use super::{MAX_PACKED_LENGTH, Progress, Snapshot, unknown_format};
use crate::catalogue::{Division, Name, Nodes};
use crate::error::{self, ensure, error};
use crate::generators::shared::seeding::SEED_BITS;
use crate::math::hash::Key;
use crate::math::natural::Natural;
use crate::stream::identity::{Identity, Lineage};
use crate::{Error, Result};

pub const MAGIC: [u8; 4] = *b"\x89SRS";
pub const FIRST_BYTE: u8 = MAGIC[0];
const VERSION: u32 = 1;

/// The header and the last checksum take the rest.
const MAX_BODY_LENGTH: usize = MAX_PACKED_LENGTH - 20;

const NUMBERED: u64 = 1;
const TREE: u64 = 2;
const HASHED: u64 = 3;

/// The header has a checksum of its own, so that a damaged length is never followed.
fn header_checksum(version: u32, length: u32) -> u32 {
    crc32fast::hash([MAGIC, version.to_le_bytes(), length.to_le_bytes()].as_flattened())
}

pub fn write(snapshot: &Snapshot) -> Result<Vec<u8>> {
    let body = write_body(snapshot)?;
    // Callers copy the bytes into buffers of that size. No stream that opens comes near it.
    if body.len() > MAX_BODY_LENGTH {
        return Err(Error::Internal);
    }
    let length = body.len() as u32;
    let mut sink = Sink::new();
    sink.bytes(&MAGIC).little_u32s([VERSION, length, header_checksum(VERSION, length)]);
    sink.bytes(&body).little_u32s([crc32fast::hash(&body)]);
    sink.finish()
}

/// Reads what follows the first byte.
pub fn read(source: &mut impl Source) -> Result<Snapshot> {
    if !source.starts_with(&MAGIC[1..])? {
        return Err(unknown_format());
    }
    let (version, length) = (source.little_u32()?, source.little_u32()?);
    let is_whole = source.little_u32()? == header_checksum(version, length);
    ensure!(is_whole, Checkpoint, "the header's checksum does not match");
    ensure!(version == VERSION, Checkpoint, "format version {version} needs a newer sprng-rs");
    let length = length as usize;
    ensure!(length <= MAX_BODY_LENGTH, Checkpoint, "the length {length} is too large");

    let (mut body, checksum) = source.take(length + 4)?.split_at(length);
    let is_whole = crc32fast::hash(body).to_le_bytes() == checksum;
    ensure!(is_whole, Checkpoint, "the checksum does not match");
    let snapshot = read_body(&mut body)?;
    ensure!(body.is_empty(), Checkpoint, "unknown fields follow the state");
    Ok(snapshot)
}

fn write_body(Snapshot { name, options, identity, state, progress }: &Snapshot) -> Result<Vec<u8>> {
    let (number, nstreams) = identity.numbers(name.entry);
    let (name, mut sink) = (error::text(format_args!("{}", name.with(options)))?, Sink::new());
    sink.little_u32s([name.len() as u32]).bytes(name.as_bytes());
    sink.little_u64s([identity.seed, number, nstreams]);
    match &identity.lineage {
        Lineage::Numbered { gap } => write_list(&mut sink, &[NUMBERED, (*gap as u32).into()], &[]),
        Lineage::Tree { node, doublings, .. } => {
            write_list(&mut sink, &[TREE, (*doublings).into()], node.limbs());
        }
        Lineage::Hashed(key) => write_list(&mut sink, &[HASHED], &key.0),
    }
    write_list(&mut sink, &[], state);
    if *progress != Progress::START {
        let Progress { position, step, history, overruns } = *progress;
        let fields = [position as u64, (position >> 64) as u64, step, overruns];
        write_list(&mut sink, &fields, history.as_slice());
    }
    sink.finish()
}

fn write_list(sink: &mut Sink, head: &[u64], tail: &[u64]) {
    sink.little_u32s([(head.len() + tail.len()) as u32]);
    sink.little_u64s(head.iter().chain(tail).copied());
}

fn read_list(body: &mut &[u8]) -> Result<Vec<u64>> {
    let count = body.little_u32()?;
    body.list(count as usize, u64::from_le_bytes)
}

fn read_body(body: &mut &[u8]) -> Result<Snapshot> {
    let length = body.little_u32()?;
    let (name, options) =
        Name::parse(body.take(length as usize)?).map_err(|error| error!(Checkpoint, "{error}"))?;
    let (seed, number, nstreams) = (body.little_u64()?, body.little_u64()?, body.little_u64()?);
    let lineage = match (&name.entry.division, read_list(body)?.as_slice()) {
        (Division::Primes(_), &[NUMBERED, gap]) if gap >> 32 == 0 => {
            Lineage::Numbered { gap: gap as i32 }
        }
        (Division::Tree(tree), &[TREE, doublings, ref node @ ..]) if doublings >> 20 == 0 => {
            let node = Natural::from_limbs(node)?;
            let (bits, most) = (node.bit_length(), most_node_bits(&tree.nodes, name.param));
            ensure!(bits <= most, Checkpoint, "the node has {bits} bits, and the limit is {most}");
            Lineage::tree(node, doublings as u32)
        }
        (_, &[HASHED, low, high]) => Lineage::Hashed(Key([low, high])),
        _ => return Err(error!(Checkpoint, "the spawn state does not suit the generator")),
    };
    let identity = if name.entry.division.is_sprngs() {
        ensure!(seed <= SEED_BITS, Checkpoint, "the seed has more than 31 bits");
        ensure!((number | nstreams) >> 32 == 0, Checkpoint, "the stream number is too large");
        Identity { seed, number: number as u32, nstreams: nstreams as u32, lineage }
    } else {
        Identity::wide(seed, number, lineage)
    };
    let state = read_list(body)?;
    let progress = if body.is_empty() { Progress::START } else { read_progress(body)? };
    Ok(Snapshot { name, options, identity, state, progress })
}

/// What SPRNG's formats can hold, which no spawn exceeds. It leaves room for any state and progress.
fn most_node_bits(nodes: &Nodes, param: u8) -> u32 {
    match *nodes {
        Nodes::Multipliers(_) => 64 * MAX_LIMBS,
        Nodes::RingDigits { width, lags, .. } => width * (u32::from(lags(param).long) - 1),
    }
}

fn read_progress(body: &mut &[u8]) -> Result<Progress> {
    match read_list(body)?[..] {
        [low, high, step @ 1..=u64::MAX, overruns, ref history @ ..] if history.len() <= 1 => {
            let position = u128::from(high) << 64 | u128::from(low);
            Ok(Progress { position, step, history: history.first().copied(), overruns })
        }
        _ => Err(error!(Checkpoint, "the position's fields are malformed")),
    }
}

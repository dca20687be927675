//! Makes checkpoints of our formats from mutated inputs, with every length and checksum right.
//!
//! An input has marks between its parts in place of lengths, so a mutation can grow or shrink any.

use crate::MAX_PACKED_LENGTH;

const FIELD_MARK: &[u8] = b"<field>";
pub const STREAM_MARK: &[u8] = b"<stream>";

fn split<'a>(mut bytes: &'a [u8], mark: &[u8]) -> Vec<&'a [u8]> {
    let mut parts = Vec::new();
    while let Some(at) = bytes.windows(mark.len()).position(|window| window == mark) {
        parts.push(&bytes[..at]);
        bytes = &bytes[at + mark.len()..];
    }
    parts.push(bytes);
    parts
}

fn counted(count: usize, bytes: &[u8]) -> Vec<u8> {
    [&(count as u32).to_le_bytes(), bytes].concat()
}

/// The bytes and their checksum.
pub fn sealed(bytes: &[u8]) -> Vec<u8> {
    [bytes, &crc32fast::hash(bytes).to_le_bytes()].concat()
}

/// The input that [`stream`] turns into this packed one.
pub fn input_for(packed: &[u8]) -> Vec<u8> {
    let mut body = &packed[16..packed.len() - 4];
    let take = |body: &mut &[u8], size: usize| {
        let count = u32::from_le_bytes(body.split_off(..4).unwrap().try_into().unwrap());
        body.split_off(..size * count as usize).unwrap().to_vec()
    };
    let mut fields = vec![take(&mut body, 1), body.split_off(..24).unwrap().to_vec()];
    while !body.is_empty() {
        fields.push(take(&mut body, 8));
    }
    [&[0, 0], &fields.join(FIELD_MARK)[..]].concat()
}

/// From two bytes and the fields. The first byte may choose a list to stretch, and the second says
/// to what length, since mutations would seldom land near the limit. Without marks, the rest is a body.
pub fn stream(input: &[u8]) -> Vec<u8> {
    let [stretched, length, rest @ ..] = input else { return Vec::new() };
    let body = if let [name, numbers, lists @ ..] = &split(rest, FIELD_MARK)[..] {
        let mut body = [&counted(name.len(), name), *numbers].concat();
        body.resize(4 + name.len() + 24, 0);
        let whole = 20 + body.len() + lists.iter().map(|list| 4 + list.len()).sum::<usize>();
        let room = (MAX_PACKED_LENGTH - 128 + usize::from(*length)).saturating_sub(whole);
        for (number, list) in (1..).zip(lists) {
            let mut list = list.to_vec();
            list.resize(list.len() + if number == usize::from(*stretched) { room } else { 0 }, 1);
            list.resize(list.len().next_multiple_of(8), 0);
            body.extend(counted(list.len() / 8, &list));
        }
        body
    } else {
        rest.to_vec()
    };
    let header = [*b"\x89SRS", 1u32.to_le_bytes(), (body.len() as u32).to_le_bytes()];
    [sealed(header.as_flattened()), sealed(&body)].concat()
}

/// From streams and then the program's data. A stream without marks is taken as packed already.
pub fn file(input: &[u8]) -> Vec<u8> {
    let mut parts = split(input, STREAM_MARK);
    let data = parts.pop().unwrap();
    let (mut streams, mut checksum) = (Vec::new(), crc32fast::Hasher::new());
    for part in &parts {
        let packed = if split(part, FIELD_MARK).len() > 1 { stream(part) } else { part.to_vec() };
        checksum.update(&packed[..packed.len().saturating_sub(4)]);
        streams.extend(counted(packed.len(), &packed));
    }
    checksum.update(data);
    let lengths = [parts.len(), streams.len(), data.len()].map(|n| (n as u64).to_le_bytes());
    let header = [b"\x89SRF\x01\0\0\0", lengths.as_flattened(), &checksum.finalize().to_le_bytes()];
    [&sealed(&header.concat()), &streams, data].concat()
}

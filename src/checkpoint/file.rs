//! A file of many packed streams, replaced atomically.

use std::fs::{self, File};
use std::io::{BufReader, BufWriter, Read, Seek, Write};
use std::path::Path;

use crc32fast::Hasher;

use super::failure::{Failure, Outcome, check_regular};
use super::replace::replace;
use super::{MAX_PACKED_LENGTH, Source};
use crate::error::{ensure, error};
use crate::{Error, Result, memory};

pub const MAGIC: [u8; 4] = *b"\x89SRF";
const VERSION: u32 = 1;
const HEADER_LENGTH: usize = 40;

#[derive(Default)]
struct Header {
    streams: u64,
    /// Of the streams, each with the length before it.
    streams_length: u64,
    data_length: u64,
    body_checksum: u32,
}

impl Header {
    fn to_bytes(&self) -> Result<Vec<u8>> {
        let mut sink = super::bytes::Sink::new();
        sink.bytes(&MAGIC).little_u32s([VERSION]);
        sink.little_u64s([self.streams, self.streams_length, self.data_length]);
        sink.little_u32s([self.body_checksum]);
        let mut bytes = sink.finish()?;
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        Ok(bytes)
    }

    /// Reads the file's first bytes, as many as it has.
    fn parse(bytes: &[u8]) -> Result<Self> {
        ensure!(!bytes.is_empty(), Checkpoint, "the file is empty");
        let is_ours = bytes.iter().zip(MAGIC).all(|(&byte, magic)| byte == magic);
        ensure!(
            is_ours,
            Checkpoint,
            "the file was not written by sprng_save, or its start is damaged"
        );
        ensure!(bytes.len() == HEADER_LENGTH, Checkpoint, "the file is truncated");
        let (fields, checksum) = bytes.split_at(HEADER_LENGTH - 4);
        let is_whole = crc32fast::hash(fields).to_le_bytes() == checksum;
        ensure!(is_whole, Checkpoint, "the header's checksum does not match");

        let mut fields = &fields[MAGIC.len()..];
        let version = fields.little_u32()?;
        ensure!(version == VERSION, Checkpoint, "format version {version} needs a newer sprng-rs");
        Ok(Self {
            streams: fields.little_u64()?,
            streams_length: fields.little_u64()?,
            data_length: fields.little_u64()?,
            body_checksum: fields.little_u32()?,
        })
    }
}

/// A CRC that took in a stream's own CRC would come out the same for any stream of that length.
fn without_checksum(packed: &[u8]) -> &[u8] {
    &packed[..packed.len().saturating_sub(4)]
}

type Packed<'a> = &'a mut dyn Iterator<Item = Result<Vec<u8>>>;

pub fn write(path: &Path, streams: Packed, data: &[u8]) -> Result<()> {
    ensure!(!path.as_os_str().is_empty(), Argument, "the path is empty");
    memory::check_headroom()?;
    Ok(replace(path, |file| write_contents(file, streams, data)).map_err(|why| why.about(path))?)
}

fn write_contents(file: &File, streams: Packed, data: &[u8]) -> Outcome<()> {
    let (mut writer, mut hasher) = (BufWriter::new(file), Hasher::new());
    let mut header = Header { data_length: data.len() as u64, ..Header::default() };
    writer.write_all(&[0; HEADER_LENGTH])?;
    for packed in streams {
        let packed = packed?;
        writer.write_all(&(packed.len() as u32).to_le_bytes())?;
        writer.write_all(&packed)?;
        hasher.update(without_checksum(&packed));
        header.streams += 1;
        header.streams_length += 4 + packed.len() as u64;
    }
    writer.write_all(data)?;
    hasher.update(data);
    header.body_checksum = hasher.finalize();
    writer.rewind()?;
    writer.write_all(&header.to_bytes()?).and_then(|()| writer.flush())?;
    Ok(())
}

/// Hands each packed stream to `adopt`, and returns the program's own data.
pub fn read(path: &Path, adopt: &mut dyn FnMut(&[u8]) -> Result<()>) -> Outcome<Vec<u8>> {
    memory::check_headroom()?;
    open(path).and_then(|file| Ok(read_contents(file, adopt)?)).map_err(|why| why.about(path))
}

fn open(path: &Path) -> Outcome<File> {
    // Opening a pipe would wait for a writer.
    check_regular(&fs::metadata(path)?)?;
    Ok(File::open(path)?)
}

fn read_contents(file: File, adopt: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<Vec<u8>> {
    let length = file.metadata().map_err(Failure::from)?.len();
    let mut reader = BufReader::new(file);
    let start = &mut [0; HEADER_LENGTH][..HEADER_LENGTH.min(length as usize)];
    reader.read_exact(start).map_err(Failure::from)?;
    let header = Header::parse(start)?;

    let whole =
        HEADER_LENGTH as u128 + u128::from(header.streams_length) + u128::from(header.data_length);
    let length = u128::from(length);
    ensure!(length >= whole, Checkpoint, "the file is truncated to {length} of its {whole} bytes");
    ensure!(length == whole, Checkpoint, "the file has {length} bytes, but {whole} were saved");

    let mut hasher = Hasher::new();
    let mut get = |bytes: &mut [u8]| reader.read_exact(bytes).map_err(Failure::from);
    let (mut room, mut left) = (memory::filled(0, MAX_PACKED_LENGTH)?, header.streams_length);
    for index in 0..header.streams {
        let damaged =
            |cause: &str| error!(Checkpoint, "{cause}, in stream {index} of {}", header.streams);
        let mut take = |count: usize| {
            let rest = left.checked_sub(count as u64).filter(|_| count <= MAX_PACKED_LENGTH);
            rest.map(|rest| left = rest).ok_or_else(|| damaged("the length is damaged"))
        };
        let mut length = [0; 4];
        take(length.len())?;
        get(&mut length)?;
        let length = u32::from_le_bytes(length) as usize;
        take(length)?;
        get(&mut room[..length])?;
        hasher.update(without_checksum(&room[..length]));
        adopt(&room[..length]).map_err(|error| match error {
            Error::Checkpoint(cause) => damaged(&cause),
            other => other,
        })?;
    }
    ensure!(left == 0, Checkpoint, "the lengths of the streams do not add up");
    let mut data = memory::filled(0, header.data_length as usize)?;
    get(&mut data)?;
    hasher.update(&data);
    ensure!(hasher.finalize() == header.body_checksum, Checkpoint, "the checksum does not match");
    Ok(data)
}

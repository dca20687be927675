//! The fewest bytes from which a stream can be made again.

use super::varint;
use crate::error;
use crate::stream::Progress;
use crate::{Error, Result, Stream, memory};

/// The farthest that every generator can skip.
const MOST_STEPS: u128 = 100_000_000;

/// The first byte of a recipe that is not a packed stream. Then come the generator's name and the
/// progress, with what a loop changes most at the end.
const REPLAY: u8 = 0;

/// The other arguments of `sprng_open`, which every copy of a variable carries.
#[derive(Clone, Copy)]
pub struct Opening {
    pub seed: u64,
    pub number: u64,
    pub nstreams: u64,
}

fn history_start(stream: &Stream, history: Option<u64>) -> u128 {
    stream.stride() * stream.words_per_double() as u128 * u128::from(history.unwrap_or(0))
}

/// `is_as_opened` says that an [`Opening`] gives this stream, but for its progress.
pub fn write(stream: &Stream, is_as_opened: bool) -> Result<Vec<u8>> {
    let Progress { position, history, overruns, .. } = stream.progress();
    if !is_as_opened || !stream.can_jump() && position > MOST_STEPS {
        return stream.pack();
    }
    let name = error::text(format_args!("{}", stream.name()))?;
    let numbers = [
        overruns.into(),
        history.map_or(0, |history| u128::from(history) + 1),
        // A stream that is not reproducible starts afresh.
        if stream.entry().is_reproducible() {
            position - history_start(stream, history)
        } else {
            0
        },
    ];
    let bytes = [REPLAY]
        .into_iter()
        .chain(name.bytes())
        .chain([0])
        .chain(numbers.into_iter().flat_map(varint::bytes_of));
    let mut recipe = memory::with_capacity(bytes.clone().count())?;
    recipe.extend(bytes);
    Ok(recipe)
}

pub fn follow(recipe: &[u8], Opening { seed, number, nstreams }: Opening) -> Result<Stream> {
    let [REPLAY, rest @ ..] = recipe else { return Stream::unpack(recipe) };
    let length = rest.iter().position(|&byte| byte == 0).ok_or(Error::Internal)?;
    let name = str::from_utf8(&rest[..length]).map_err(|_| Error::Internal)?;
    let (mut stream, mut numbers) =
        (Stream::open(name, seed, number, nstreams)?, &rest[length + 1..]);
    let [overruns, history, offset] = [(); 3].map(|()| varint::take(&mut numbers));
    let history = history.checked_sub(1).map(|history| history as u64);
    let position = history_start(&stream, history) + offset;
    let progress = Progress { position, step: 1, history, overruns: overruns as u64 };
    if progress != Progress::START {
        stream.catch_up(progress)?;
    }
    Ok(stream)
}

//! The body of `pmlcg` before 4.0: a little-endian dump of an x86-64 structure, then the limbs of two numbers.

use super::{PMLCG, Sink, Snapshot, Source, SprngVersion, checked_name, checked_seed};
use crate::catalogue::Entry;
use crate::error::{ensure, error};
use crate::generators::sprng::pmlcg::{NODES, multiplier_of};
use crate::math::natural::Natural;
use crate::stream::identity::{Identity, Lineage};
use crate::{Result, memory};

/// Two numbers of this size still fit in `MAX_PACKED_LENGTH`.
pub const MAX_LIMBS: u32 = 1400;
/// SPRNG also writes the limbs that a cursor has allocated and not used. A node has none.
const MAX_SPARE_LIMBS: u32 = 2;
const STALE_POINTER: [u8; 8] = [0; 8];

pub fn write(
    sink: &mut Sink,
    snapshot: &Snapshot,
    node: &Natural,
    cursor: &Natural,
    version: SprngVersion,
) -> Option<()> {
    let Identity { seed, number, nstreams, .. } = snapshot.identity;
    let &[x, multiplier] = snapshot.state.as_slice() else { return None };
    let [node_limbs, cursor_limbs] = [node, cursor].map(|number| number.bit_length().div_ceil(64));
    // SPRNG's cursor has a spare limb once any arithmetic has been done on it.
    let spare = u32::from(cursor.bit_length() > 1);

    if version != SprngVersion::V1 {
        sink.little_u32s([PMLCG as u32, 0]);
    }
    sink.bytes(&STALE_POINTER);
    sink.little_u32s([number, nstreams, seed as u32, 0, 0, 0]).little_u64s([multiplier, x]);
    sink.little_u32s([node_limbs, node_limbs]).bytes(&STALE_POINTER);
    sink.little_u32s([cursor_limbs + spare, cursor_limbs]).bytes(&STALE_POINTER);
    sink.little_u64s(node.limbs()[..node_limbs as usize].iter().chain(cursor.limbs()).copied());
    sink.little_u64s((0..spare).map(|_| 0));
    (cursor_limbs <= MAX_LIMBS).then_some(())
}

pub fn read(
    source: &mut impl Source,
    entry: &'static Entry,
    version: SprngVersion,
) -> Result<Snapshot> {
    if version != SprngVersion::V1 {
        let has_type = source.little_u32()? == PMLCG as u32;
        ensure!(
            has_type,
            Checkpoint,
            "this is SPRNG 4.0's pmlcg, a dump of an object that cannot be read; or it is damaged"
        );
        source.take(4)?;
    }
    source.take(STALE_POINTER.len())?;
    let (number, nstreams) = (source.little_u32()?, source.little_u32()?);
    let in_range = number < nstreams && nstreams as i32 > 0;
    ensure!(in_range, Checkpoint, "the stream number is outside [0, nstreams)");
    let seed = checked_seed(source.little_u32()?)?;
    let name = checked_name(entry, source.little_u32()?)?;
    ensure!(source.little_u32()? == 0, Checkpoint, "the count of arrays is not zero");
    source.take(4)?;
    let (multiplier, x) = (source.little_u64()?, source.little_u64()?);

    let (node_limbs, cursor_limbs) =
        (Limbs::read(source, 0)?, Limbs::read(source, MAX_SPARE_LIMBS)?);
    let node = node_limbs.read_number(source)?;
    if let Natural::Small(node @ ..NODES) = node {
        let matches = multiplier == multiplier_of(node);
        ensure!(matches, Checkpoint, "the multiplier is not that of the stream");
    }
    let lineage = Lineage::from_cursor(&cursor_limbs.read_number(source)?)?
        .filter(|lineage| matches!(lineage, Lineage::Tree { node: own, .. } if *own == node))
        .ok_or_else(|| error!(Checkpoint, "the spawn cursor is not that of the stream"))?;

    source.skip_padding(8 * cursor_limbs.spare)?;

    let identity = Identity { seed, number, nstreams, lineage };
    Ok(Snapshot::at_start(name, identity, memory::copied(&[x, multiplier])?))
}

struct Limbs {
    used: usize,
    spare: usize,
}

impl Limbs {
    fn read(source: &mut impl Source, most_spare: u32) -> Result<Self> {
        let (stored, used) = (source.little_u32()?, source.little_u32()?);
        let is_sound = used <= MAX_LIMBS && (used..=used + most_spare).contains(&stored);
        ensure!(is_sound, Checkpoint, "a number claims {used} limbs in use of {stored}");
        source.take(STALE_POINTER.len())?;
        Ok(Self { used: used as usize, spare: (stored - used) as usize })
    }

    fn read_number(&self, source: &mut impl Source) -> Result<Natural> {
        Natural::from_limbs(&source.list(self.used, u64::from_le_bytes)?)
    }
}

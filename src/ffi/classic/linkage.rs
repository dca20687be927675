//! Which stream a classic program gets: by its arguments, the library it linked, and the environment.

#![allow(non_camel_case_types)]

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::catalogue::{Division, Entry, FullName, Name, Options, ROWS};
use crate::error::error;
use crate::ffi::shared::lock::Locked;
use crate::ffi::shared::mpi::Mpi;
use crate::ffi::shared::unloading::AtUnload;
use crate::generators::shared::seeding::SEED_BITS;
use crate::notice::{self, WarnOnce};
use crate::{Error, Result, Settings, SprngVersion, Stream};

/// How a program was built.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sprng_linkage {
    /// Of SPRNG's interface: 1, 2, 4 or 5.
    pub version: c_int,
    /// The type number of the generator that its library stands for, or -1.
    pub linked_type: c_int,
    /// Whether the simple stream is numbered by the MPI rank.
    pub uses_mpi: c_int,
}

pub(super) const PLAIN: sprng_linkage = sprng_linkage { version: 2, linked_type: -1, uses_mpi: 0 };
pub(super) const WITH_MPI: sprng_linkage = sprng_linkage { uses_mpi: 1, ..PLAIN };

impl sprng_linkage {
    pub fn format(self) -> Result<SprngVersion> {
        match self.version {
            1 => Ok(SprngVersion::V1),
            2 | 4 => Ok(SprngVersion::V2),
            5 => Ok(SprngVersion::V5),
            other => Err(error!(Argument, "{other} is not a version of SPRNG's interface")),
        }
    }

    /// Opens the stream of the simple interface.
    pub fn init_simple(self, kind: c_int, seed: c_int, param: c_int) -> Result<Stream> {
        let [rank, size] = if self.uses_mpi != 0 { Mpi::find()?.rank_and_size()? } else { [0, 1] };
        self.init(kind, rank, size, seed, param)
    }

    /// Opens a stream by SPRNG's rules, which replace some bad arguments and warn.
    pub fn init(
        self,
        kind: c_int,
        number: c_int,
        nstreams: c_int,
        seed: c_int,
        param: c_int,
    ) -> Result<Stream> {
        let place = Place { seed: seed as u64 & SEED_BITS, number, count: nstreams.max(1) as u64 };
        let stream = match chosen_by_environment()? {
            Some((name, options)) => place.open_swapped(name.with(&options))?,
            None => self.open_as_built(place, kind, param)?,
        };
        if nstreams <= 0 {
            notice::warn(format_args!("nstreams is {nstreams}; 1 is used"));
        }
        let entry = stream.entry();
        if let Division::Primes(division) = &entry.division
            && let limit = division.addends.stated_limit
            && number as u32 >= limit
        {
            static WARNED: [WarnOnce; ROWS] = [const { WarnOnce::new() }; ROWS];
            WARNED[entry.row()].warn(format_args!(
                "stream {number} is past {}'s limit of {limit} independent streams",
                entry.name
            ));
        }
        Ok(stream)
    }

    fn open_as_built(self, place: Place, kind: c_int, param: c_int) -> Result<Stream> {
        let is_linked = self.linked_type >= 0;
        let kind = if is_linked { self.linked_type } else { kind };
        let entry = Entry::with_type_number(kind).ok_or_else(|| {
            error!(Argument, "{kind} is not a generator type; use 0 to 5, or a constant of sprng.h")
        })?;
        // Linking was how a SPRNG 1.0 program chose among the six, and its parameter still counts.
        let format = self.format()?;
        if is_linked && !(format == SprngVersion::V1 && entry.division.is_sprngs()) {
            return place.open_swapped(Name { entry, param: 0 }.with(Options::DEFAULT));
        }
        let checked_param = entry.checked_param(param);
        let name = Name { entry, param: checked_param.unwrap_or(0) };
        let options =
            if format == SprngVersion::V5 { name.options_in_sprng5()? } else { Options::default() };
        let stream = place.open(name.with(&options))?;
        if checked_param.is_none() {
            let (name, last) = (entry.name, entry.params() - 1);
            notice::warn(format_args!(
                "the parameter of {name} must be 0 to {last}, not {param}; 0 is used"
            ));
        }
        Ok(stream)
    }
}

#[derive(Clone, Copy)]
struct Place {
    seed: u64,
    number: c_int,
    count: u64,
}

impl Place {
    fn open(self, name: FullName) -> Result<Stream> {
        Stream::open_named(
            name,
            self.seed,
            self.number.into(),
            self.count,
            Settings::from_environment(),
        )
    }

    /// The program did not choose this generator, so a seed that it refuses gives way to one that no
    /// program can pass, and that is odd if the first was even.
    fn open_swapped(self, name: FullName) -> Result<Stream> {
        self.open(name).or_else(|error| match error {
            Error::Argument(_) => Self { seed: self.seed + SEED_BITS + 2, ..self }.open(name),
            other => Err(other),
        })
    }
}

/// `SPRNG_GENERATOR`, which is read once.
fn chosen_by_environment() -> Result<Option<(Name, Options)>> {
    static IS_UNSET: AtomicBool = AtomicBool::new(false);
    static CHOSEN: Locked<Option<(Name, Options)>> = Locked::new(None);
    static FREE: AtUnload = AtUnload::new(|| CHOSEN.with(|chosen| *chosen = None));
    if IS_UNSET.load(Ordering::Relaxed) {
        return Ok(None);
    }
    FREE.arrange();
    CHOSEN.with(|chosen| {
        if chosen.is_none() {
            let text = std::env::var_os("SPRNG_GENERATOR").filter(|text| !text.is_empty());
            let parsed = text.map(|text| Name::parse(text.as_encoded_bytes())).transpose();
            *chosen = parsed.map_err(|cause| error!(Argument, "SPRNG_GENERATOR: {cause}"))?;
            IS_UNSET.store(chosen.is_none(), Ordering::Relaxed);
            if let Some((name, options)) = chosen {
                let name = name.with(options);
                notice::warn(format_args!(
                    "SPRNG_GENERATOR is set, so the program's generator is replaced by {name}"
                ));
            }
        }
        chosen.as_ref().map(|(name, options)| Ok((*name, options.try_clone()?))).transpose()
    })
}

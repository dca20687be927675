//! The crate's public paths.

use std::fmt::Debug;

use sprng::distributions::{
    Discrete, Distribution, Exponential, Gamma, Integers, InverseTransform, Isotropic, Maxwell,
    Normal, NormalMethod, Poisson, Rejection, Tabulated, Uniform, Watt, shuffle,
};
use sprng::rand_core::{Rng, SeedableRng};
use sprng::{
    Compat, Entry, Error, Fitness, Inspection, PackedFormat, Recurrence, Result, Rule, Saved,
    Settings, SimdLevel, SprngVersion, Stream, catalogue, inspect, load, save,
};

fn show(value: impl Debug) {
    println!("{value:?}");
}

fn streams() -> Result<()> {
    let mut rng = Stream::open("cmrg:param=1", 43, 3, 8)?;
    show((rng.next_f64(), rng.next_f32(), rng.next_i32(), rng.next_u32(), rng.next_raw()));
    let (mut doubles, mut floats, mut integers, mut words) = ([0.0; 2], [0.0; 2], [0; 2], [0; 2]);
    rng.fill_f64(&mut doubles);
    rng.fill_f64_parallel(&mut doubles[1..], 2)?;
    rng.fill_f32(&mut floats);
    rng.fill_i32(&mut integers);
    rng.fill_raw(&mut words);
    show((doubles, floats, integers, words, rng.next_u64()));
    for bytes in
        [rng.pack_classic()?, rng.pack_for(SprngVersion::V1)?, rng.pack_for(SprngVersion::V5)?]
    {
        show((bytes.len(), PackedFormat::of(&bytes), Stream::unpack(&bytes)?.next_i32()));
    }
    rng.seek_history(7)?;
    rng.skip(3)?;
    rng.skip_raw(2)?;
    show((rng.split_block(1, 3, 30)?, rng.position(), rng.history(), rng.overruns(), rng.stride()));
    rng.leapfrog(1, 4)?;
    show((rng.name().to_string(), rng.seed(), rng.number(), rng.step_size()));
    show((rng.words_per_double(), rng.has_binary_words(), rng.clone().next_i32()));

    let bytes = rng.try_clone()?.pack()?;
    let Inspection { stream, length, .. } = inspect(&bytes);
    let format = PackedFormat::of(&bytes);
    show((stream?.next_i32(), length == bytes.len(), format == Some(PackedFormat::Native)));
    show([PackedFormat::File, PackedFormat::Sprng(SprngVersion::V2)]);
    save("job", &rng.spawn(2)?, b"tallies")?;
    let Saved { mut streams, data, .. } = load("job")?;
    show((streams[1].next_i32(), data));
    show(Stream::seed_from_u64(43).next_u64());
    Ok(())
}

fn settings_and_catalogue() -> Result<()> {
    let settings = Settings::new(Compat::Exact, SimdLevel::best());
    let rng = Stream::open_with("lcg", 43, 0, 1, settings)?;
    show(Stream::unpack_with(&rng.pack()?, settings)?.next_i32());
    show(Settings::from_environment().compat == Compat::Corrected);
    show((settings.simd == SimdLevel::best(), SimdLevel::available().next().map(SimdLevel::name)));

    let entry: &Entry = rng.entry();
    show((entry.name(), entry.type_number(), entry.params(), entry.period(), entry.bits()));
    show((entry.state_bytes(), entry.is_quasi_random(), catalogue().len() >= 50));
    let labels = [Fitness::Recommended, Fitness::Sound, Fitness::Legacy, Fitness::Unfit];
    show(labels.contains(&entry.fitness()));

    let mut recurrence: Recurrence = Stream::open("randu", 1, 0, 1)?.recurrence()?.unwrap();
    recurrence.set_state(&[3])?;
    recurrence.skip(10);
    show((recurrence.try_clone()?.step(), recurrence.state(), recurrence.modulus()));
    show((recurrence.can_jump(), matches!(recurrence.rule(), Rule::Linear([65539, 0]))));

    show(matches!(Stream::open("none", 1, 0, 1), Err(Error::Argument(_))));
    show(matches!(Stream::unpack(b"damaged"), Err(Error::Checkpoint(_))));
    show(matches!(load("absent"), Err(Error::System(_))));
    show([Error::OutOfMemory, Error::Internal].map(|error| error.to_string().is_empty()));
    Ok(())
}

fn sample<D: Distribution<Sample: Debug>>(rng: &mut Stream, distribution: D) -> Result<()> {
    let mut two = [D::Sample::default(); 2];
    distribution.fill(rng, &mut two)?;
    show((two, distribution.sample(rng)?));
    Ok(())
}

fn distributions() -> Result<()> {
    let rng = &mut Stream::open("philox4x32", 43, 0, 1)?;
    sample(rng, Uniform::new(-2.0, 5.0)?)?;
    sample(rng, Integers::new(-5, 90)?)?;
    sample(rng, Exponential::new(3.0)?)?;
    use NormalMethod::{BoxMuller, Fast, Inversion, Polar};
    for method in [Fast, Inversion, BoxMuller, Polar] {
        sample(rng, Normal::new(1.0, 2.0)?.by(method))?;
    }
    sample(rng, Gamma::new(2.0, 3.0)?)?;
    sample(rng, Poisson::new(40.0)?)?;
    sample(rng, Maxwell::new(2.0)?)?;
    sample(rng, Watt::new(1.0, 2.0)?)?;
    sample(rng, Isotropic)?;
    sample(rng, &Discrete::new(&[1.0, 5.0, 2.0])?)?;
    sample(rng, Tabulated::histogram(&[0.0, 1.0, 3.0], &[2.0, 1.0])?)?;
    sample(rng, Tabulated::piecewise_linear(&[0.0, 1.0, 3.0], &[0.0, 2.0, 1.0])?)?;
    sample(rng, InverseTransform(|u| u / 2.0))?;
    let (rejection, mut items) = (Rejection::new(|x| x / 2.0, 0.0, 1.0, 1.0)?, [0.0; 4]);
    show(rejection.fill_with_rate(rng, &mut items)?);
    shuffle(rng, &mut items);
    show(items);
    sample(rng, rejection)
}

fn main() -> Result<()> {
    streams()?;
    settings_and_catalogue()?;
    distributions()
}

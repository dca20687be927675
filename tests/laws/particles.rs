//! Particles, and how they agree with banks and with streams.

use proptest::prelude::*;
use sprng::distributions::{Distribution, Exponential, Isotropic, Normal};
use sprng::rand_core::Rng;
use sprng::{Bank, Compat, Particle, Settings, SimdLevel, Stream};

use crate::common::particles::{check_vectors, follow, vectors};
use crate::common::{check, settings};
use crate::inputs::{assert_same_state, for_each_generator, levels};

#[test]
fn a_particle_gives_the_vectors() {
    check_vectors(follow);
}

#[test]
fn eight_lanes_give_the_vectors_at_every_level() {
    for (case, level) in vectors("xoshiro256x8")
        .iter()
        .flat_map(|case| SimdLevel::available().map(move |level| (case, level)))
    {
        let [seed, number] = [0, 1].map(|at| case["xoshiro256x8"][at].as_u64().unwrap());
        let settings = Settings::new(Compat::Corrected, level);
        let mut words = vec![0; 10_000];
        Stream::open_with("xoshiro256x8", seed, number, 0, settings).unwrap().fill_raw(&mut words);
        assert_eq!(case["raw"], serde_json::json!(words[..10]));
        assert_eq!(case["raw_10000"], words[9999]);
    }
}

#[test]
fn both_rows_make_odd_fractions_of_their_words() {
    for name in ["particle", "xoshiro256x8"] {
        let [mut words, mut numbers] = [(); 2].map(|()| Stream::open(name, 42, 7, 0).unwrap());
        for _ in 0..1000 {
            assert_eq!(numbers.next_f64(), (words.next_raw() >> 11 | 1) as f64 / 2f64.powi(53));
            assert_eq!(numbers.next_f32(), (words.next_raw() >> 40 | 1) as f32 / 2f32.powi(24));
            assert_eq!(numbers.next_i32(), (words.next_raw() >> 33) as i32);
        }
    }
}

#[test]
fn the_extreme_words_give_numbers_inside_the_open_interval() {
    // With the first word of the state zero, the output is the last one, rotated.
    for (last, double, float) in
        [(0, 2f64.powi(-53), 2f32.powi(-24)), (!0, 1f64.next_down(), 1f32.next_down())]
    {
        let [mut first, mut second] = [Particle { state: [0, 1, 1, last] }; 2];
        assert_eq!((first.next_f64(), second.next_f32()), (double, float));
    }
}

#[test]
fn stream_k_is_particle_k_and_spawning_does_not_move_it() {
    check(50, (any::<u64>(), any::<u64>(), levels()), |(seed, id, settings)| {
        let mut stream = Stream::open_with("particle", seed, id, 0, settings).unwrap();
        let mut particle = Particle::start(seed, id);
        for _ in 0..100 {
            assert_eq!(stream.next_raw(), particle.next_u64());
            assert_eq!(stream.next_f64(), particle.next_f64());
            assert_eq!(stream.next_f32(), particle.next_f32());
            assert_eq!(stream.next_u32(), particle.next_u32());
            stream.spawn(1).unwrap();
        }
        assert_eq!(Stream::try_from(particle).unwrap().next_raw(), stream.next_raw());
    });
    assert!(Stream::try_from(Particle { state: [0; 4] }).is_err());
}

#[test]
fn a_bank_gives_what_its_particles_give_alone() {
    let inputs = (any::<u64>(), 0..u64::MAX - 100, 0..100usize, 0..20usize, levels());
    check(300, inputs, |(seed, first_id, count, draws, Settings { simd, .. })| {
        let (mut bank, mut out) =
            (vec![Particle { state: [0; 4] }; count], vec![0.0; count * draws]);
        Bank::at_level(&mut bank, simd).start(seed, first_id).unwrap();
        Bank::at_level(&mut bank, simd).fill_f64(draws, &mut out).unwrap();
        for (index, particle) in bank.into_iter().enumerate() {
            let mut alone = Particle::start(seed, first_id + index as u64);
            assert!((0..draws).all(|draw| out[draw * count + index] == alone.next_f64()));
            assert_eq!(particle, alone);
        }
    });
}

#[test]
fn a_bank_is_keyed_branches_and_samples_as_its_particles_do() {
    let counts = prop_oneof![0..40usize, 500..1200usize];
    check(
        60,
        (any::<u64>(), any::<[bool; 3]>(), counts, levels()),
        |(seed, has_key, count, Settings { simd, .. })| {
            let keys = [1, 2, 3].map(|at| {
                (0..count as u64).map(|i| (seed ^ i).wrapping_mul(2 * at + 1)).collect::<Vec<_>>()
            });
            let keys = [0, 1, 2].map(|at| has_key[at].then_some(&keys[at][..]));
            let [mut parents, mut children] =
                [(); 2].map(|()| vec![Particle { state: [0; 4] }; count]);
            let ([mut flights, mut speeds], mut directions) =
                ([(); 2].map(|()| vec![0.0; count]), vec![[0.0; 3]; count]);
            Bank::at_level(&mut parents, simd).keyed(seed, keys).unwrap();
            Bank::at_level(&mut parents, simd).branch(Bank::new(&mut children)).unwrap();
            Bank::at_level(&mut parents, simd).exponential(&mut flights, 0.3).unwrap();
            Bank::at_level(&mut parents, simd).normal(&mut speeds, 1.0, 2.0).unwrap();
            Bank::at_level(&mut parents, simd).isotropic(&mut directions).unwrap();
            for index in 0..count {
                let [a, b, c] = keys.map(|key| key.map_or(0, |key| key[index]));
                let alone = &mut Particle::keyed(seed, a, b, c);
                assert_eq!(children[index], alone.branch());
                assert_eq!(
                    Ok(flights[index]),
                    Exponential::new(0.3).unwrap().sample_particle(alone)
                );
                assert_eq!(
                    Ok(speeds[index]),
                    Normal::new(1.0, 2.0).unwrap().sample_particle(alone)
                );
                assert_eq!(Ok(directions[index]), Isotropic.sample_particle(alone));
                assert_eq!(parents[index], *alone);
            }
        },
    );
}

#[test]
fn a_bank_refuses_only_a_state_with_no_bit_set_or_an_array_of_another_length() {
    let mut bank =
        [0, 1, 2, 3].map(|word| Particle { state: [0, 1, 2, 3].map(|at| u64::from(at == word)) });
    assert!(Bank::new(&mut bank).fill_f64(1, &mut [0.0; 5]).is_err());
    assert!(Bank::new(&mut bank).exponential(&mut [0.0; 3], 1.0).is_err());
    assert!(Bank::new(&mut bank).keyed(42, [None, Some(&[0; 5]), None]).is_err());
    assert!(Bank::new(&mut bank).branch(Bank::new(&mut [Particle::start(0, 0)])).is_err());
    Bank::new(&mut bank).fill_f64(1, &mut [0.0; 4]).unwrap();
}

#[test]
fn any_stream_branches_by_eight_u32s() {
    for_each_generator(2, Just(()), |recipe, ()| {
        let [mut branching, mut drawing] =
            [(); 2].map(|()| recipe.open(settings(Compat::Corrected)));
        assert!(branching.branch().is_started());
        (0..8).for_each(|_| _ = drawing.next_u32());
        assert_same_state(&branching, &drawing);
    });
}

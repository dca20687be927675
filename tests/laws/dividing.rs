//! Each way to divide a stream equals drawing from it.

use proptest::collection::vec;
use proptest::prelude::*;
use sprng::{Compat, Error, Stream};

use crate::common::settings;
use crate::inputs::*;

fn discard(stream: &mut Stream, count: u64) {
    let mut scratch = [0.0; 4096];
    for start in (0..count).step_by(scratch.len()) {
        stream.fill_f64(&mut scratch[..(count - start).min(4096) as usize]);
    }
}

#[test]
fn skipping_equals_drawing() {
    // The longest pass the point where each lagged generator stops stepping.
    let counts = prop_oneof![0..600u64, 0..20_000u64, 8_200_000..8_500_000u64];
    for_each_generator(
        8,
        (levels(), mixes(), counts, 0..300usize),
        |recipe, (level, mix, count, raw)| {
            let [mut skips, mut draws] = [(); 2].map(|()| recipe.open(level));
            assert!(run(&mix, &mut skips) == run(&mix, &mut draws));
            skips.skip(count).unwrap();
            skips.skip_raw(raw as u64).unwrap();
            discard(&mut draws, count);
            words(&mut draws, raw);
            assert_same_state(&skips, &draws);
            assert!(run(&mix, &mut skips) == run(&mix, &mut draws), "the draws differ");
        },
    );
}

#[test]
fn long_skips_add_up_and_a_seek_undoes_them() {
    for_each_generator(2, (levels(), any::<u64>(), any::<u64>()), |recipe, (level, a, b)| {
        if !can_jump(recipe.name) {
            return;
        }
        let (part, total) = (a.min(b), a.max(b));
        let [mut once, mut twice] = [(); 2].map(|()| recipe.open(level));
        once.skip(total).unwrap();
        twice.skip(part).unwrap();
        twice.skip(total - part).unwrap();
        assert_same_state(&once, &twice);
        assert_eq!(once.position(), u128::from(total) * once.words_per_double() as u128);
        once.skip(u64::MAX).unwrap();
        once.seek_history(0).unwrap();
        assert_eq!(words(&mut once, 2000), words(&mut recipe.open(level), 2000));
    });
}

#[test]
fn blocks_cover_the_sequence_once() {
    for_each_generator(3, (levels(), 1..9u64, 0..3000u64), |recipe, (level, blocks, total)| {
        let mut whole = recipe.open(level);
        let part = |block| {
            let mut stream = whole.clone();
            let length = stream.split_block(block, blocks, total).unwrap();
            assert!(length.abs_diff(total / blocks) <= 1);
            doubles(&mut stream, length as usize)
        };
        let joined: Vec<_> = (0..blocks).flat_map(part).collect();
        assert_eq!(joined, doubles(&mut whole, total as usize));
    });
}

#[test]
fn a_leapfrog_takes_every_nth_draw() {
    let inputs = (levels(), mixes(), vec(leapfrogs(70), 1..3), mixes());
    for_each_generator(6, inputs, |recipe, (level, before, leapfrogs, after)| {
        let mut whole = recipe.open(level);
        run(&before, &mut whole);
        let (mut sparse, mut first, mut spacing) = (whole.clone(), 0, 1);
        for (offset, step) in leapfrogs {
            sparse.leapfrog(offset, step).unwrap();
            (first, spacing) = (first + offset * spacing, spacing * step);
        }
        discard(&mut whole, first);
        for draws in after.iter().filter(|draws| !matches!(draws.kind, Kind::Raw)) {
            let single = [Draws { count: 1, fill_offset: None, ..*draws }];
            for number in run(std::slice::from_ref(draws), &mut sparse) {
                assert_eq!([number], run(&single, &mut whole)[..]);
                discard(&mut whole, spacing - 1);
            }
        }
    });
}

#[test]
fn a_wide_leapfrog_equals_skipping() {
    for_each_generator(1, (levels(), 1 << 40..u64::MAX), |recipe, (level, step)| {
        if !can_jump(recipe.name) {
            return;
        }
        let [mut sparse, mut whole] = [(); 2].map(|()| recipe.open(level));
        sparse.leapfrog(0, step).unwrap();
        let drawn = [sparse.next_f64(), doubles(&mut sparse, 20)[19]];
        assert_eq!(whole.clone().next_f64(), drawn[0]);
        whole.leapfrog(0, 20).unwrap();
        whole.skip(step).unwrap();
        assert_eq!(whole.next_f64(), drawn[1]);
    });
}

#[test]
fn histories_start_a_stride_apart_in_any_order() {
    // Runs of equal gaps reuse a jump.
    let run_of_histories = (0..40u64, 0..3u64, 1..5u64, prop_oneof![0..30usize, 0..700usize]);
    let inputs = (levels(), 1..600u64, leapfrogs(4), vec(run_of_histories, 1..8));
    for_each_generator(6, inputs, |recipe, (level, stride, (offset, step), runs)| {
        let stride = stride.next_multiple_of(dimensions(recipe.name));
        let mut stream = recipe.open_with_stride(level, Some(stride));
        stream.leapfrog(offset, step).unwrap();
        let all = doubles(&mut stream.clone(), 50 * 610 + 700);
        let mut overruns = 0;
        for (first, gap, length, count) in runs {
            for history in (0..length).map(|index| first + index * gap) {
                stream.seek_history(history).unwrap();
                let drawn: Vec<_> = (0..count).map(|_| stream.next_f64()).collect();
                assert!(drawn == all[(history * stride) as usize..][..count], "history {history}");
                overruns += u64::from(count as u64 > stride);
                // A textbook generator may also have come round its period.
                let may_wrap = stream.entry().fitness() == sprng::Fitness::Unfit;
                assert!(stream.overruns() == overruns || may_wrap && stream.overruns() > overruns);
            }
        }
    });
}

/// Such a stream comes to seek by tables, and to make only as many words ahead as it expects to need.
#[test]
fn a_stream_that_seeks_often_equals_one_that_seeks_once() {
    let bits = prop_oneof![0..6u32, 0..=64u32];
    let lives = vec((any::<u64>(), bits, prop_oneof![0..50usize, 0..400usize]), 60);
    for_each_generator(1, (levels(), 1..300u64, lives), |recipe, (level, stride, lives)| {
        let is_quick = ["lcg", "mcnp", "philox", "openmc", "java"]
            .iter()
            .any(|name| recipe.name.starts_with(name));
        let stride = stride.next_multiple_of(dimensions(recipe.name));
        let start = recipe.open_with_stride(level, Some(stride));
        let (mut often, mut overruns) = (start.clone(), 0);
        for (number, bits, count) in lives {
            let history = number.unbounded_shr(64 - if is_quick { bits } else { bits % 6 });
            let mut once = start.clone();
            for stream in [&mut often, &mut once] {
                stream.seek_history(history).unwrap();
            }
            let singly = (0..count).map(|_| often.next_f64());
            assert!(singly.eq(doubles(&mut once, count)), "history {history}");
            overruns += once.overruns();
            assert_eq!((often.position(), often.overruns()), (once.position(), overruns));
            assert_eq!(words(&mut often.clone(), 3), words(&mut once, 3));
        }
    });
}

#[test]
fn a_far_history_equals_a_skip_and_a_child_keeps_the_stride() {
    for_each_generator(2, (levels(), 0..1u64 << 30), |recipe, (level, history)| {
        if !can_jump(recipe.name) {
            return;
        }
        let stride = 1_000_003 * dimensions(recipe.name);
        let [mut seeks, mut skips] = [(); 2].map(|()| recipe.open_with_stride(level, Some(stride)));
        for history in history..history + 3 {
            seeks.seek_history(history).unwrap();
        }
        skips.skip((history + 2) * stride).unwrap();
        assert_eq!(words(&mut seeks, 5), words(&mut skips, 5));
        assert!(seeks.spawn(1).iter().flatten().all(|child| child.stride() == stride.into()));
    });
}

#[test]
fn a_history_overruns_at_one_draw_more_than_its_stride() {
    let mut stream = Stream::open("lcg64:stride=10", 42, 0, 1).unwrap();
    stream.skip(11).unwrap();
    assert_eq!(stream.overruns(), 0, "a stream that never seeks has no histories");
    stream.seek_history(1).unwrap();
    stream.skip(10).unwrap();
    assert_eq!(stream.overruns(), 1);
    stream.next_f32();
    assert_eq!(stream.overruns(), 2);
    stream.seek_history(0).unwrap();
    assert_eq!(stream.overruns(), 2);
}

#[test]
fn a_history_past_the_period_is_an_overrun() {
    let periods: [(&str, u128); 13] = [
        ("mcnp1", 1 << 46),
        ("mcnp2", 1 << 63),
        ("java", 1 << 48),
        ("minstd", (1 << 31) - 2),
        ("lcg", 1 << 48),
        ("lcg64", 1 << 64),
        ("pmlcg", (1 << 61) - 2),
        ("lfg:param=1", ((1 << 17) - 1) << 30),
        ("mlfg", ((1 << 17) - 1) << 61),
        ("philox4x32", 1 << 66),
        ("sobol:dim=2", 2 << 52),
        ("custom-lcg:a=5:c=1:m=2^20", 1 << 20),
        ("lfsr", (1 << 32) - 1),
    ];
    for (name, words) in periods {
        let open =
            |stride: u128| Stream::open(&format!("{name}:stride={stride}"), 43, 0, 1).unwrap();
        let (draws, first) = (words / open(2).words_per_double() as u128, doubles(&mut open(2), 4));
        // Philox runs on into its next stream.
        if draws % 2 == 0 && name != "philox4x32" {
            let mut stream = open(draws / 2);
            stream.seek_history(2).unwrap();
            assert_eq!(doubles(&mut stream, 4), first, "{name} does not have that period");
        }
        // After many seeks, a stream seeks in another way.
        let (stride, last) = (2 + (draws >> 60 << 4), |stride| (draws / stride - 1) as u64);
        for seeks in [1, 40] {
            let mut stream = open(stride);
            for _ in 0..seeks {
                stream.seek_history(last(stride)).unwrap();
                stream.skip(stride as u64).unwrap();
            }
            assert_eq!(stream.overruns(), 0, "{name}");
            stream.seek_history(last(stride) + 2).unwrap();
            assert_eq!(stream.overruns(), 1, "{name}");
            stream.seek_history(0).unwrap();
            assert_eq!(stream.overruns(), 1, "{name}");
        }
    }
}

#[test]
fn a_parallel_fill_equals_a_serial_one() {
    let counts = prop_oneof![1 => 0..5000usize, 3 => 2_100_000..2_500_000usize];
    for_each_generator(
        2,
        (levels(), moves(), counts, 0..9usize),
        |recipe, (level, moves, count, threads)| {
            let mut parallel = recipe.open(level);
            travel(&moves, &mut parallel);
            let (mut serial, mut numbers) = (parallel.clone(), vec![0.0; count]);
            parallel.fill_f64_parallel(&mut numbers, threads).unwrap();
            assert!(numbers == doubles(&mut serial, count), "the draws differ");
            assert_same_state(&parallel, &serial);
        },
    );
}

#[test]
fn a_refused_move_changes_nothing() {
    for_each_generator(1, mixes(), |recipe, mix| {
        let mut stream = recipe.open_with_stride(settings(Compat::Corrected), Some(u64::MAX));
        run(&mix, &mut stream);
        stream.leapfrog(0, 2).unwrap();
        let before = stream.clone();
        let outcomes = [
            stream.leapfrog(0, 0),
            stream.leapfrog(3, 3),
            stream.leapfrog(0, 1 << 63),
            stream.split_block(2, 2, 100).map(drop),
            stream.seek_history(u64::MAX),
        ];
        assert!(
            outcomes.iter().all(|outcome| matches!(outcome, Err(Error::Argument(_)))),
            "{outcomes:?}"
        );
        assert_same_state(&stream, &before);
    });
}

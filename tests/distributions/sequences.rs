//! Scrambling keeps a sequence's evenness, and makes replicas that give error bars.

use std::collections::HashSet;

use sprng::Stream;

use crate::common::{check_table, unhex};

fn points<const D: usize>(name: &str, replica: u64, count: usize) -> Vec<[f64; D]> {
    let mut points = vec![[0.0; D]; count];
    Stream::open(&format!("{name}:dim={D}"), 7, replica, 0)
        .unwrap()
        .fill_f64(points.as_flattened_mut());
    points
}

#[test]
fn each_box_of_a_net_holds_one_point() {
    for (name, sides) in
        [("sobol", [32.0, 32.0]), ("sobol", [4.0, 256.0]), ("halton", [16.0, 81.0])]
    {
        let count = (sides[0] * sides[1]) as usize;
        let boxes = points::<2>(&format!("{name}:scramble=1"), 3, count)
            .into_iter()
            .map(|[x, y]| [(x * sides[0]) as u32, (y * sides[1]) as u32]);
        assert_eq!(boxes.collect::<HashSet<_>>().len(), count, "{name}");
    }
}

#[test]
fn replicas_are_unbiased_and_beat_random_numbers() {
    const REPLICAS: u64 = 200;
    for name in ["sobol:scramble=1", "halton:scramble=1"] {
        // With one point, any bias would show in full.
        for (count, gain) in [(1, 0.8), (1024, 5.0)] {
            let error = |replica| {
                points::<3>(name, replica, count)
                    .iter()
                    .map(|[x, y, z]| 8.0 * x * y * z - 1.0)
                    .sum::<f64>()
                    / count as f64
            };
            let errors: Vec<_> = (0..REPLICAS).map(error).collect();
            let spread = (errors.iter().map(|e| e * e).sum::<f64>() / REPLICAS as f64).sqrt();
            assert!(
                errors.iter().sum::<f64>().abs() < 4.0 * spread * (REPLICAS as f64).sqrt(),
                "{name}"
            );
            let of_random_numbers = ((64.0 / 27.0 - 1.0) / count as f64).sqrt();
            assert!(spread > 0.0 && gain * spread < of_random_numbers, "{name}: {spread}");
        }
    }
}

#[test]
fn only_a_scrambled_sequence_has_replicas() {
    assert!(Stream::open("sobol", 1, 1, 2).unwrap_err().to_string().contains("scramble"));
    assert!(
        Stream::open("halton", 1, 0, 1)
            .unwrap()
            .spawn(1)
            .unwrap_err()
            .to_string()
            .contains("scramble")
    );
    assert!(Stream::open("sobol:dim=21202", 1, 0, 1).is_err());
    let replicas = [(1, 1, 0), (2, 1, 0), (1, 2, 0), (1, 1, 1)];
    let first = |(scramble, seed, number)| {
        Stream::open(&format!("sobol:scramble={scramble}"), seed, number, 0).unwrap().next_raw()
    };
    assert_eq!(HashSet::from(replicas.map(first)).len(), 4);
}

#[test]
fn a_history_starts_at_a_point() {
    for name in ["sobol", "halton", "sobol:scramble=1"] {
        let all = points::<3>(name, 0, 20);
        let open = |options| Stream::open(&format!("{name}:dim=3{options}"), 7, 0, 0).unwrap();
        for (options, points_apart) in [("", 1), (":stride=3", 1), (":stride=12", 4)] {
            let mut stream = open(options);
            assert_eq!(stream.stride(), 3 * points_apart as u128);
            for history in [4, 1, 2] {
                stream.seek_history(history as u64).unwrap();
                assert_eq!([(); 3].map(|()| stream.next_f64()), all[history * points_apart]);
            }
            assert_eq!(stream.overruns(), 0);
        }
        for options in [":stride=1", ":stride=4", ":stride=152917"] {
            let mut stream = Stream::unpack(&open(options).pack().unwrap()).unwrap();
            assert!(stream.seek_history(1).unwrap_err().to_string().contains("middle of a point"));
            assert_eq!((stream.position(), stream.history()), (0, None));
            // Of one coordinate alone, any stride is whole.
            stream.leapfrog(1, 3).unwrap();
            stream.seek_history(0).unwrap();
            assert_eq!(stream.next_f64(), all[0][1]);
        }
    }
}

#[test]
fn a_stored_history_continues_whatever_its_stride() {
    check_table("quasi-random-histories.txt", |packed| {
        let mut stream = Stream::unpack(&unhex(packed)).unwrap();
        assert_eq!((stream.history(), stream.pack().unwrap()), (Some(2), unhex(packed)));
        [(); 3].map(|()| stream.next_raw().to_string()).join(" ")
    });
}

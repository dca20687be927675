//! The values of Appendix B of NIST SP 800-22, revision 1a.

use serde_json::Value;

use crate::expansions::expansion;
use crate::{Run, list, sprng};

/// A test, the place of its p-value, and that value for e, π, √2 and √3.
const APPENDIX_B: [(&str, usize, [f64; 4]); 16] = [
    ("frequency", 0, [0.953749, 0.578211, 0.811881, 0.610051]),
    ("block-frequency", 0, [0.211072, 0.380615, 0.833222, 0.473961]),
    ("cumulative-sums", 0, [0.669887, 0.628308, 0.879009, 0.917121]),
    ("cumulative-sums", 1, [0.724266, 0.663369, 0.957206, 0.689519]),
    ("runs", 0, [0.561917, 0.419268, 0.313427, 0.261123]),
    ("longest-run", 0, [0.718945, 0.024390, 0.012117, 0.446726]),
    ("rank", 0, [0.306156, 0.083553, 0.823810, 0.314498]),
    ("spectral", 0, [0.847187, 0.010186, 0.581909, 0.776046]),
    ("non-overlapping-template", 0, [0.078790, 0.165757, 0.569461, 0.532235]),
    ("overlapping-template", 0, [0.110434, 0.296897, 0.791982, 0.082716]),
    ("universal", 0, [0.282568, 0.669012, 0.130805, 0.165981]),
    ("approximate-entropy", 0, [0.700073, 0.361595, 0.884740, 0.180481]),
    ("random-excursions", 4, [0.786868, 0.844143, 0.216235, 0.783283]),
    ("random-excursions-variant", 8, [0.826009, 0.760966, 0.566118, 0.155066]),
    ("linear-complexity", 0, [0.826335, 0.255475, 0.317127, 0.346469]),
    ("serial", 0, [0.766182, 0.143005, 0.861925, 0.157500]),
];

/// With the correct constants: a test, e or π, and its value.
const CORRECT: [(&str, usize, f64); 5] = [
    ("overlapping-template", 0, 0.159032),
    ("overlapping-template", 1, 0.260704),
    ("linear-complexity", 0, 0.826202),
    ("linear-complexity", 1, 0.246801),
    ("longest-run", 0, 0.718366),
];

fn check(results: &Value, name: &str, place: usize, expected: f64) {
    let test = list(&results["tests"]).iter().find(|test| test["name"] == format!("nist-{name}"));
    let found = test.unwrap()["p_values"][place].as_f64().unwrap();
    assert!((found - expected).abs() < 1.5e-6, "{name}: {found}, not {expected}");
}

#[test]
fn the_published_constants_give_appendix_b_and_the_default_corrects_it() {
    for (index, ones) in [500_029, 499_722, 499_881, 499_745].into_iter().enumerate() {
        let bytes = expansion(index);
        assert_eq!(bytes.iter().map(|byte| byte.count_ones()).sum::<u32>(), ones);
        let run =
            |options| sprng(&format!("test nist -i - -f bytes {options}")).reading(&bytes).json();
        let (published, default) = (run("--nist-constants published"), run(""));
        for (name, place, values) in APPENDIX_B {
            check(&published, name, place, values[index]);
        }
        for (name, _, value) in CORRECT.into_iter().filter(|case| case.1 == index) {
            check(&default, name, 0, value);
        }
        assert_eq!((list(&default["tests"]).len(), &default["verdict"]), (15, &"pass".into()));
    }
}

#[test]
fn too_few_bits_are_refused_with_the_count_needed() {
    let bits = "01".repeat(499_999);
    let cause = "at least 1000000 bits, and stdin has 999998";
    sprng("test nist -i - -f bits").reading(bits.as_bytes()).refuses(cause);
}

/// Over the period of this LCG, the sequences are the same 8 again and again.
#[test]
fn the_p_values_of_many_sequences_are_tested_in_turn() {
    let run = |generator, options| {
        sprng(&format!("test nist-frequency {generator} -n 19000 {options}")).json()
    };
    assert_eq!(run("custom-lcg:a=421:c=17117:m=8000", "--sequences 200")["verdict"], "reject");
    let good = run("philox4x32", "--sequences 200");
    assert_eq!(
        (&good["verdict"], &good["tests"][0]["details"]["sequences"]),
        (&"pass".into(), &200.into())
    );
}

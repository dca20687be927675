//! What the suites must catch, and what they must pass.

use serde_json::Value;

use crate::{Run, list, sprng};

fn rejected(results: &Value) -> Vec<&str> {
    let tests = list(&results["tests"]).iter().filter(|test| test["verdict"] == "reject");
    tests.map(|test| test["name"].as_str().unwrap()).collect()
}

#[test]
fn quick_rejects_randu_and_passes_the_recommended() {
    let results = sprng("test quick randu --seed 12345").json();
    assert!(results["verdict"] == "reject" && rejected(&results).contains(&"cube"));
    for generator in ["philox4x32", "mixmax17", "mrg32k3a"] {
        let results = sprng(&format!("test quick {generator} --seed 12345")).json();
        assert_eq!((&results["verdict"], list(&results["tests"]).len()), (&"pass".into(), 16));
    }
}

#[test]
fn wolff_catches_r250() {
    let results = sprng("test physics r250").json();
    assert!(rejected(&results).contains(&"wolff") && !rejected(&results).contains(&"metropolis"));
}

/// A third of the triples of three periods are all the triples of one.
#[test]
fn randu_leaves_cells_empty_over_its_whole_period() {
    let results = sprng("test cube randu --dim 3 --bins 16 -n 1610612736").json();
    assert_eq!(results["tests"][0]["details"]["occupied"], 3840);
}

#[test]
fn the_thread_count_changes_nothing() {
    for suite in ["standard lcg -n 3e6", "nist ranlux", "streams cmrg -n 1e6"] {
        let [one, five] = [1, 5].map(|n| sprng(&format!("test {suite} --threads {n}")).json());
        assert_eq!(one, five, "{suite}");
    }
}

/// `lfg`'s later siblings are almost the same, and `pmlcg` gives one child again and again.
#[test]
fn streams_catches_sprngs_faults_of_spawning_and_passes_their_cures() {
    for generator in ["lfg", "pmlcg"] {
        let mut command = sprng(&format!("test streams {generator} --seed 42 -n 1e6"));
        assert_eq!(command.json()["verdict"], "pass", "{generator}");
        let mut command = sprng(&format!("test streams {generator} --seed 42 -n 1e6"));
        let exact = command.env("SPRNG_COMPAT", "exact").json();
        assert!(exact["verdict"] == "reject" && rejected(&exact).contains(&"spawn-again: between"));
    }
}

#[test]
fn streams_catches_a_bad_stride_and_warns_of_adjacent_seeds() {
    let results = sprng("test streams mcnp2:stride=2^58 --streams 16 -n 1e5").json();
    assert!(results["verdict"] == "reject" && rejected(&results).contains(&"history: between"));

    let results = sprng("test streams mcnp2 -n 1e6").json();
    assert!(results["verdict"] == "pass" && rejected(&results).contains(&"seed: between"));
    assert!(results["notes"][0].as_str().unwrap().starts_with("Adjacent seeds"));
    let unspawned = list(&results["tests"]).iter().filter(|test| test["verdict"] == "not run");
    assert_eq!(unspawned.count(), 3);
    assert_eq!(sprng("test streams mcnp2 -n 1e6 --by seed").json()["verdict"], "reject");
}

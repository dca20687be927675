//! What the suites must catch, and what they must pass.

use serde_json::Value;
use sprng::Particle;

use crate::{Run, list, sprng};

pub fn rejected(results: &Value) -> Vec<&str> {
    let tests = list(&results["tests"]).iter().filter(|test| test["verdict"] == "reject");
    tests.map(|test| test["name"].as_str().unwrap()).collect()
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
        let cured = command.json();
        let is_excused = |name: &&str| {
            name.starts_with("seed") || generator == "pmlcg" && name.contains("birthday")
        };
        assert!(rejected(&cured).iter().all(is_excused), "{generator}");
        let mut command = sprng(&format!("test streams {generator} --seed 42 -n 1e6"));
        let exact = command.env("SPRNG_COMPAT", "exact").json();
        assert!(exact["verdict"] == "reject" && rejected(&exact).contains(&"spawn-again: between"));
    }
}

#[test]
fn streams_catches_the_numbers_that_pmlcgs_streams_share() {
    for options in ["", "--streams 64", "--streams 2"] {
        let results = sprng(&format!("test streams pmlcg --by number {options}")).json();
        assert!(rejected(&results).contains(&"birthday-across"), "{options}");
    }
}

#[test]
fn streams_catches_a_bad_stride_and_warns_of_adjacent_seeds() {
    sprng("test streams mcnp2:stride=7 --by history").refuses("a stride of 7 limits the count");
    let results = sprng("test streams mcnp2:stride=2^58 --streams 16 -n 1e5").json();
    assert!(results["verdict"] == "reject" && rejected(&results).contains(&"history: between"));

    let results = sprng("test streams mcnp2 -n 1e6").json();
    assert!(results["verdict"] == "pass" && rejected(&results).contains(&"seed: between"));
    assert!(results["notes"][0].as_str().unwrap().starts_with("Adjacent seeds"));
    let unspawned = list(&results["tests"]).iter().filter(|test| test["verdict"] == "not run");
    assert_eq!(unspawned.count(), 3);
    assert_eq!(sprng("test streams mcnp2 -n 1e6 --by seed").json()["verdict"], "reject");
}

#[test]
fn streams_covers_each_family_of_particles() {
    let results = sprng("test streams particle -n 1e6").json();
    assert_eq!(results["verdict"], "pass");
    let families = "number key key-bit siblings parent-child chain births descent";
    for name in families.split(' ').map(|family| format!("{family}: between")) {
        let test = list(&results["tests"]).iter().find(|test| test["name"] == *name).unwrap();
        assert!(!list(&test["p_values"]).is_empty(), "{name}");
    }
}

#[test]
fn each_family_of_particles_has_the_members_that_it_names() {
    let branched = |mut parent: Particle| {
        let child = parent.branch();
        [parent, child]
    };
    let link =
        |depth| branched((0..depth).fold(Particle::start(9, 5), |link, _| branched(link)[1]))[0];
    let ([parent, child], keyed) = (branched(Particle::start(9, 5)), Particle::keyed);
    let families = [
        ("key", [keyed(9, 5, 0, 0), keyed(10, 5, 0, 0), keyed(9, 6, 0, 0), keyed(9, 5, 1, 0)]),
        ("key-bit", [keyed(9, 5, 0, 0), keyed(8, 5, 0, 0), keyed(9, 4, 0, 0), keyed(9, 5, 1, 0)]),
        (
            "siblings",
            [(); 4].map({
                let mut parent = Particle::start(9, 5);
                move |()| parent.branch()
            }),
        ),
        (
            "parent-child",
            [parent, child, branched(keyed(9, 6, 0, 0))[0], branched(keyed(9, 6, 0, 0))[1]],
        ),
        ("chain", [0, 499_999, 999_999, 1_000_000].map(link)),
        ("births", [5, 6, 7, 8].map(|id| Particle::start(9, id))),
        ("descent", [0, 1, 2, 3].map(link)),
    ];
    for (family, members) in families {
        let line = format!("generate particle --seed 9 --stream 5 --streams 4 --by {family} -n 4");
        let printed = String::from_utf8(sprng(&line).output().unwrap().stdout).unwrap();
        let numbers: Vec<f64> = printed.lines().map(|line| line.parse().unwrap()).collect();
        assert_eq!(numbers, members.map(|mut member| member.next_f64()), "{family}");
    }
}

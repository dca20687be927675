//! `sprng cycle`: the period and the tail from a seed, and every cycle of a small generator.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};
use num_integer::Integer;
use num_prime::nt_funcs::factorize128;
use serde_json::json;
use sprng::{Recurrence, Rule};

use crate::arguments::{GENERATOR_HELP, Seeding, describe, whole, within};
use crate::memory;
use crate::terminal::{self, Progress};

/// Find the period and the tail from a seed, and all the cycles of a small generator
#[derive(clap::Args)]
pub struct Cycle {
    #[arg(value_name = "GEN", help = GENERATOR_HELP)]
    generator: String,
    /// Say when groups of this many draws repeat, for a program that takes so many at a time
    #[arg(long, value_name = "N", value_parser = within(1, u64::MAX))]
    group: Option<usize>,
    /// Map every cycle, for up to 2^26 states. Up to 2^20 states are mapped unasked
    #[arg(long)]
    all: bool,
    /// The most steps to search, where algebra does not give the period
    #[arg(long, default_value = "2^33", value_name = "STEPS", value_parser = whole)]
    limit: u64,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    seeding: Seeding,
}

const MAPPED_UNASKED: u128 = 1 << 20;
const MOST_MAPPED: u128 = 1 << 26;
/// The longest cycle whose terms are shown.
const SHOWN: u128 = 32;
const LISTED: usize = 20;

/// The tail of a linear rule is at most its order times the bits in its modulus.
const LONGEST_LINEAR_TAIL: u128 = 1 << 13;

/// The period of a linear rule, from the order of the group that it acts in. Over a prime power
/// p^e, the period of a rule of order k divides (p^k − 1)·p^e if k is 1 or the rule is irreducible.
fn period_by_algebra(start: &Recurrence) -> Result<Option<u128>> {
    /// Larger numbers can take too long to factor.
    const LARGEST: u128 = 1 << 100;
    let (m, order) = (start.modulus(), start.state().len() as u32);
    let group = |(prime, _): (u128, usize)| Some(prime.checked_pow(order)? - 1);
    let parts: Option<Vec<_>> = match start.rule() {
        _ if !start.can_jump() => None,
        Rule::ShiftRegister(_) => Some(vec![m - 1]),
        _ => factorize128(m).into_iter().map(group).chain([Some(m)]).collect(),
    };
    let Some(parts) = parts.filter(|parts| parts.iter().all(|&part| part < LARGEST)) else {
        return Ok(None);
    };
    let Some(mut period) = parts.iter().copied().try_fold(1, u128::checked_mul) else {
        return Ok(None);
    };
    let on_cycle = after(start, LONGEST_LINEAR_TAIL)?;
    let returns = |steps| after(&on_cycle, steps).map(|end| end.state() == on_cycle.state());
    if !returns(period)? {
        return Ok(None);
    }
    for (prime, _) in parts.into_iter().flat_map(factorize128) {
        while period.is_multiple_of(prime) && returns(period / prime)? {
            period /= prime;
        }
    }
    Ok(Some(period))
}

fn after(start: &Recurrence, steps: u128) -> Result<Recurrence> {
    let mut copy = start.try_clone()?;
    copy.skip(steps);
    Ok(copy)
}

/// Brent's search, which also watches for the start, since many rules have no tail. Returns the
/// period, and whether it is known that there is none.
fn period_by_search(start: &Recurrence, limit: u64) -> Result<(u128, bool)> {
    const BETWEEN_REPORTS: u64 = 1 << 22;
    let (mut runner, progress) = (start.try_clone()?, Progress::new("searching", Some(limit)));
    let (first, mut marked, mut marked_at) = (start.state(), start.state().to_vec(), 0);
    let newest = first.len() - 1;
    for steps in 1..=limit {
        let term = runner.step();
        if term == first[newest] && runner.state() == first {
            return Ok((steps.into(), true));
        } else if term == marked[newest] && runner.state() == marked {
            return Ok(((steps - marked_at).into(), false));
        } else if steps.is_power_of_two() {
            (marked, marked_at) = (runner.state().to_vec(), steps);
        }
        if steps.is_multiple_of(BETWEEN_REPORTS) {
            progress.advance(BETWEEN_REPORTS);
        }
    }
    bail!("no state repeats within {limit} steps; a larger --limit searches further")
}

/// The steps from the start to the first state that comes again.
fn tail(start: &Recurrence, period: u128) -> Result<u128> {
    let (mut behind, mut ahead, mut steps) = (start.try_clone()?, after(start, period)?, 0);
    while behind.state() != ahead.state() {
        (_, _, steps) = (behind.step(), ahead.step(), steps + 1);
    }
    Ok(steps)
}

/// The cycles of one length.
#[derive(Default)]
struct Cycles {
    count: u64,
    /// The states that are on them or lead to them.
    states: u64,
    /// The first such state.
    example: Vec<u64>,
}

/// Follows every state to its cycle. A state's index has its terms as digits.
fn map_cycles(start: &Recurrence, states: usize) -> Result<BTreeMap<u32, Cycles>> {
    const UNSEEN: u32 = 0;
    const ON_PATH: u32 = u32::MAX;
    let (m, order) = (start.modulus() as usize, start.state().len() as u32);
    let (mut runner, progress) =
        (start.try_clone()?, Progress::new("mapping", Some(states as u64)));
    // The length of the cycle that each state comes to.
    let (mut periods, mut path) = (vec![UNSEEN; states], Vec::new());
    let mut cycles = BTreeMap::<u32, Cycles>::new();
    for first in 0..states {
        if periods[first] != UNSEEN {
            continue;
        }
        let terms: Vec<_> =
            (0..order).rev().map(|place| (first / m.pow(place) % m) as u64).collect();
        runner.set_state(&terms)?;
        let mut index = first;
        while periods[index] == UNSEEN {
            periods[index] = ON_PATH;
            path.push(index as u32);
            index = (index * m + runner.step() as usize) % states;
        }
        let is_new = periods[index] == ON_PATH;
        let since = || path.iter().rev().take_while(|&&state| state != index as u32).count();
        let period = if is_new { since() as u32 + 1 } else { periods[index] };
        let kind = cycles.entry(period).or_insert(Cycles { example: terms, ..Cycles::default() });
        kind.count += u64::from(is_new);
        kind.states += path.len() as u64;
        progress.advance(path.len() as u64);
        path.drain(..).for_each(|state| periods[state as usize] = period);
    }
    Ok(cycles)
}

/// Why the period of an LCG is less than its modulus.
fn explain(start: &Recurrence, period: u128) -> Vec<String> {
    let (m, state) = (start.modulus(), u128::from(start.state()[0]));
    let (&Rule::Linear([a, c]), true) = (start.rule(), period < m) else { return Vec::new() };
    let (a, c, mut reasons) = (u128::from(a) % m, u128::from(c) % m, Vec::new());
    let shared = state.gcd(&c).gcd(&m);
    if shared > 1 {
        reasons.push(format!(
            "Every state is a multiple of {shared}, as the seed, the addend and the modulus are. \
             So this is the generator mod {}, in disguise.",
            m / shared
        ));
    }
    if a.gcd(&m) > 1 {
        let factor = a.gcd(&m);
        reasons.push(format!("The multiplier shares {factor} with the modulus, so states merge."));
    } else if c == 0 && m.is_power_of_two() && m / shared >= 8 {
        reasons.push(format!(
            "With no addend and a power of two as modulus, the period is at most a quarter of {}.",
            m / shared
        ));
    } else if c == 0 {
        reasons.push("With no addend, the period is the order of the multiplier.".into());
    } else {
        reasons.push(
            "A full period needs an addend prime to m, and a − 1 a multiple of each prime in m, \
             and of 4 if m is."
                .into(),
        );
    }
    reasons
}

fn with_power(number: u128) -> String {
    match number.ilog2() {
        power @ 10.. if number.is_power_of_two() => format!("{number} = 2^{power}"),
        _ => number.to_string(),
    }
}

fn joined(terms: &[u64], separator: &str) -> String {
    terms.iter().map(u64::to_string).collect::<Vec<_>>().join(separator)
}

impl Cycle {
    pub fn run(self) -> Result<()> {
        let stream = self.seeding.open(&self.generator)?;
        let start = stream.recurrence()?.with_context(|| {
            let (name, period) = (stream.entry().name(), stream.entry().period());
            format!("{name} is too large to follow; by its design, its period is {period}")
        })?;
        let states = start.modulus().saturating_pow(start.state().len() as u32);
        if self.all && states > MOST_MAPPED {
            bail!("--all maps at most 2^26 states, and {} has more", stream.name());
        }
        if self.all {
            memory::advise("leave out --all");
        }
        let (period, has_no_tail) = match period_by_algebra(&start)? {
            Some(period) => (period, false),
            None => period_by_search(&start, self.limit)?,
        };
        let tail = if has_no_tail { 0 } else { tail(&start, period)? };
        let shown = (period <= SHOWN).then(|| after(&start, tail)).transpose()?;
        let terms = shown.map(|mut runner| (0..period).map(|_| runner.step()).collect::<Vec<_>>());
        let words = self.group.map(|draws| draws as u128 * stream.words_per_double() as u128);
        let groups = words.map(|words| period / period.gcd(&words));
        let reasons = explain(&start, period);
        let is_mapped = self.all || states <= MAPPED_UNASKED;
        let cycles = is_mapped.then(|| map_cycles(&start, states as usize)).transpose()?;

        if self.json {
            let to_json = |(period, kind): (&u32, &Cycles)| {
                let Cycles { count, states, example } = kind;
                json!({"period": period, "count": count, "states": states, "example": example})
            };
            return terminal::print_json(&json!({
                "generator": stream.name().to_string(),
                "seed": stream.seed(),
                "period": period,
                "tail": tail,
                "terms": terms,
                "period_of_groups": groups,
                "reasons": reasons,
                "cycles": cycles.map(|all| all.iter().rev().map(to_json).collect::<Vec<_>>()),
            }));
        }
        let mut text =
            format!("{}\nperiod {}\ntail {tail}\n", describe(&stream), with_power(period));
        text.extend(terms.map(|terms| format!("cycle {}\n", joined(&terms, ", "))));
        text.extend(reasons.iter().map(|reason| format!("\n{reason}\n")));
        if let Some((draws, groups)) = self.group.zip(groups) {
            text += &format!("\nGroups of {draws} draws repeat after {}.\n", with_power(groups));
        }
        if let Some(cycles) = cycles {
            let row = |(period, kind): (&u32, &Cycles)| {
                let [count, states] = [kind.count, kind.states].map(|count| count.to_string());
                [period.to_string(), count, states, joined(&kind.example, "/")]
            };
            let head = ["period", "cycles", "states that come to them", "such as"];
            let table = terminal::table(head, cycles.iter().rev().take(LISTED).map(row));
            let more =
                if cycles.len() > LISTED { "... and more, which --json lists\n" } else { "" };
            text += &format!("\nAll {states} states:\n{table}{more}");
        }
        terminal::print(&text)
    }
}

//! The Rust names that this release added.

use sprng::distributions::table::{Direction, Fill, FillWith, Row, Value, rows};
use sprng::distributions::*;
use sprng::{Bank, Particle, SimdLevel, Stream};

fn first<T: Copy + Default>(row: &Row, fill: FillWith<T>) -> sprng::Result<T> {
    let values: Vec<Value> = row.parameters.iter().map(|&(_, default)| default).collect();
    let mut out = [T::default()];
    row.check(&values)?;
    fill(&values, &mut Stream::open("particle", 42, 0, 1)?, &mut out).map(|()| out[0])
}

fn main() -> sprng::Result<()> {
    let mut p = Particle::keyed(42, 1, 2, 3);
    let mut child = p.branch();
    println!("{} {} {} {}", p.next_u64(), p.next_f64(), child.next_f32(), child.is_started());
    println!("{}", Stream::try_from(p)?.next_f64());

    let (mut bank, mut out) = ([Particle { state: [0; 4] }; 9], [0.0; 18]);
    Bank::new(&mut bank).start(42, 1000)?;
    Bank::at_level(&mut bank, SimdLevel::best()).fill_f64(2, &mut out)?;
    shuffle_with_particle(&mut p, &mut out)?;
    println!("{out:?}");
    println!("{}", Lognormal::new(0.3, 1.2)?.sample_particle(&mut p)?);
    println!("{}", Binomial::new(100, 0.4)?.sample_particle(&mut p)?);
    println!("{}", HenyeyGreenstein::new(0.8)?.sample_particle(&mut p)?);
    println!("{:?}", CosineLaw.sample_particle(&mut p)?);

    for name in ["beta", "geometric", "isotropic"] {
        let row = rows().iter().find(|row| row.name == name).unwrap();
        // These two matches have no wildcard.
        match row.fill {
            Fill::Real(fill) => println!("{}", first(row, fill)?),
            Fill::Whole(fill) => println!("{}", first(row, fill)?),
            Fill::Direction(fill) => println!("{:?}", first::<Direction>(row, fill)?),
        }
        for &(name, default) in row.parameters {
            match default {
                Value::Real(value) => println!("{name} {value:?}"),
                Value::Whole(value) => println!("{name} {value}"),
            }
        }
    }
    Ok(())
}

//! A width of 0 gives the limit, and takes the draws that a tiny width takes.

use std::fmt::Debug;

use sprng::Stream;
use sprng::distributions::*;

fn check<D: Distribution>(make: impl Fn(f64) -> sprng::Result<D>, limit: D::Sample)
where
    D::Sample: PartialEq + Debug,
{
    for (name, count) in [("particle", 1), ("philox4x32", 100), ("ranlux", 5), ("ranlux", 100)] {
        let run = |width: f64| {
            let (mut stream, mut samples) =
                (Stream::open(name, 43, 0, 1).unwrap(), vec![Default::default(); count]);
            make(width).unwrap().fill(&mut stream, &mut samples).unwrap();
            (samples, stream.position())
        };
        for zero in [0.0, -0.0] {
            assert_eq!(run(zero), (vec![limit; count], run(1e-7).1), "{name}");
        }
    }
    assert!(make(-1e-7).is_err());
}

#[test]
fn a_width_of_zero_gives_the_limit() {
    for point in [2.0, 0.0, -3.5] {
        check(|width| Uniform::new(point, point + width), point);
        check(|width| Normal::new(point, width), point);
        check(|width| NormalF32::new(point as f32, width as f32), point as f32);
        check(|width| Cauchy::new(point, width), point);
        check(|width| TruncatedNormal::new(point, width, -1.0, 1.0), point.clamp(-1.0, 1.0));
        check(|width| TruncatedNormal::new(0.5, 1.0, point, point + width), point);
        check(|width| Tabulated::histogram(&[point, point + width], &[1.0]), point);
        check(|width| Rejection::new(|_| 0.5, point, point + width, 1.0), point);
    }
    for side in [1.0, -1.0] {
        check(|width| HenyeyGreenstein::new(side * (1.0 - width)), side);
        check(|width| HenyeyGreensteinF32::new((side * (1.0 - width)) as f32), side as f32);
    }
    for shape in [0.3, 2.0] {
        check(|width| Gamma::new(shape, width), 0.0);
        check(|width| Weibull::new(shape, width), 0.0);
    }
    for exponent in [-2.0, -1.0, 3.0] {
        check(|width| PowerLaw::new(exponent, 7.0, 7.0 + width), 7.0);
    }
    check(|width| Lognormal::new(0.0, width), 1.0);
    check(Maxwell::new, 0.0);
    check(|width| Watt::new(width, 2.249), 0.0);
}

/// Both tables are the histogram with densities 1 and 3, whose mean is 1.25.
#[test]
fn a_point_that_is_given_twice_makes_a_step() {
    let samples = |table: sprng::Result<Tabulated>| {
        let mut samples = vec![0.0; 1 << 12];
        table.unwrap().fill(&mut Stream::open("sobol", 0, 0, 1).unwrap(), &mut samples).unwrap();
        samples
    };
    let points = [0.0, 1.0, 1.0, 2.0];
    let stepped = samples(Tabulated::piecewise_linear(&points, &[1.0, 1.0, 3.0, 3.0]));
    assert!((stepped.iter().sum::<f64>() / 4096.0 - 1.25).abs() < 1e-3);
    assert_eq!(stepped, samples(Tabulated::histogram(&[0.0, 1.0, 2.0], &[1.0, 3.0])));
    assert_eq!(stepped, samples(Tabulated::histogram(&points, &[1.0, 2.0, 3.0])));
}

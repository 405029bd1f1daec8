//! The library's functions, as machine code, against the host's in double precision.

use super::rig::{buffer, execute};
use crate::abi::LANES;
use crate::generator::{Generator, Isa};
use crate::ir::typed::{Float, Int};
use crate::ir::{Builder, Input, Memory, Type};
use crate::library::half::{Rounding, round_with};
use crate::library::{exponential, float, trigonometry};
use crate::passes;
use half::f16;

fn apply(function: impl Fn(Int) -> Int, inputs: &[u32]) -> Vec<u32> {
    let b = Builder::new(inputs.len().div_ceil(LANES) as u32);
    let (data, offset) =
        (buffer(&b, 0, Memory::Device), (b.int(b.input(Input::Subgroup)) * LANES as u32 + b.lane_index()) * 8);
    data.store(offset, function(data.load(Type::I32, offset)).value);
    let buffers = vec![inputs.iter().map(|&input| input.into()).collect()];
    let buffers = execute(&Generator::new(Isa::best()).unwrap(), &passes::lower(b.finish(), |_, _| {}), buffers);
    buffers[0].iter().map(|&output| output as u32).collect()
}

fn apply_to_floats(function: impl Fn(Float) -> Float, inputs: &[f32]) -> Vec<f32> {
    let inputs: Vec<_> = inputs.iter().map(|input| input.to_bits()).collect();
    apply(|bits| function(bits.as_float()).bits(), &inputs).into_iter().map(f32::from_bits).collect()
}

/// Floats of every magnitude up to `limit`, with both signs.
fn floats(limit: f32) -> Vec<f32> {
    let mut rng = fastrand::Rng::with_seed(1);
    let spread: Vec<_> = (0..20_000).map(|_| f32::from_bits(rng.u32(..=limit.to_bits()))).collect();
    let even = (0..20_000).map(|_| rng.f32() * limit.min(100.0));
    even.chain(spread).chain([0.0, 1.0, limit, f32::NAN]).flat_map(|x| [x, -x]).collect()
}

fn assert_same(actual: f32, expected: f32, input: f32) {
    assert!(
        actual.to_bits() == expected.to_bits() || actual.is_nan() && expected.is_nan(),
        "{input:e} gave {actual:e}, not {expected:e}"
    );
}

#[test]
fn transcendental_functions_are_within_their_error() {
    type Case = (&'static str, fn(Float) -> Float, fn(f64) -> f64, f32, f64);
    let any = f32::INFINITY;
    let cases: [Case; 16] = [
        ("exp", exponential::exp, f64::exp, any, 2.0),
        ("exp2", exponential::exp2, f64::exp2, any, 2.0),
        ("log", exponential::log, f64::ln, any, 3.0),
        ("log2", exponential::log2, f64::log2, any, 3.0),
        ("sinh", exponential::sinh, f64::sinh, 88.0, 4.0),
        ("cosh", exponential::cosh, f64::cosh, 88.0, 4.0),
        ("tanh", exponential::tanh, f64::tanh, any, 8.0),
        ("asinh", exponential::asinh, f64::asinh, any, 12.0),
        ("acosh", exponential::acosh, f64::acosh, any, 1000.0),
        ("atanh", exponential::atanh, f64::atanh, any, 12.0),
        ("sin", trigonometry::sin, f64::sin, 100.0, 4.0),
        ("cos", trigonometry::cos, f64::cos, 100.0, 4.0),
        ("tan", trigonometry::tan, f64::tan, 100.0, 8.0),
        ("asin", trigonometry::asin, f64::asin, 1.5, 6.0),
        ("acos", trigonometry::acos, f64::acos, 1.5, 6.0),
        ("atan", trigonometry::atan, f64::atan, any, 4.0),
    ];
    for (name, function, reference, limit, last_places) in cases {
        let inputs = floats(limit);
        for (&input, actual) in inputs.iter().zip(apply_to_floats(function, &inputs)) {
            let exact = reference(input.into());
            let last_place = (exact.abs() * f64::from(f32::EPSILON)).max(f32::from_bits(1).into());
            let is_close = (f64::from(actual) - exact).abs() <= last_places * last_place && exact.is_finite();
            let is_same = actual == exact as f32 || actual.is_nan() && exact.is_nan();
            assert!(is_close || is_same, "{name}({input:e}) gave {actual:e}, not {exact:e}");
        }
    }
}

#[test]
fn every_half_widens_exactly() {
    let halves: Vec<_> = (0..=u32::from(u16::MAX)).collect();
    for (half, actual) in halves.iter().zip(apply(|half| half.as_half().bits(), &halves)) {
        let expected = f16::from_bits(*half as u16).to_f32();
        assert_same(f32::from_bits(actual), expected, expected);
    }
}

/// Every half, the ties between neighbours, and the floats on either side of both.
fn near_halves() -> Vec<f32> {
    let halves = (0..=u16::MAX).map(|bits| f16::from_bits(bits).to_f32());
    let ties = halves.clone().zip(halves.clone().skip(1)).map(|(a, b)| a.midpoint(b));
    halves.chain(ties).chain([65520.0, 1e30]).flat_map(|x| [x.next_down(), x, x.next_up()]).collect()
}

#[test]
fn floats_narrow_to_the_nearest_half() {
    let inputs = near_halves();
    let bits = apply(|x| x.as_float().half_bits(), &inputs.iter().map(|x| x.to_bits()).collect::<Vec<_>>());
    let rounded = apply_to_floats(|x| x.round_half(), &inputs);
    let through_doubles = apply_to_floats(|x| round_with(x.resize(Type::F64), Rounding::Nearest), &inputs);
    for (at, &input) in inputs.iter().enumerate() {
        for actual in [f16::from_bits(bits[at] as u16).to_f32(), rounded[at], through_doubles[at]] {
            assert_same(actual, f16::from_f32(input).to_f32(), input);
        }
    }
}

#[test]
fn directed_rounding_gives_the_neighbouring_halves() {
    let inputs: Vec<_> = near_halves().into_iter().filter(|x| !x.is_nan()).collect();
    let [down, up, inward] = [Rounding::Down, Rounding::Up, Rounding::TowardZero]
        .map(|mode| apply_to_floats(|x| round_with(x, mode), &inputs));
    for (at, &input) in inputs.iter().enumerate() {
        let steps = f16::from_f32(up[at]).to_bits().abs_diff(f16::from_f32(down[at]).to_bits());
        assert!(down[at] <= input && input <= up[at], "{input:e} is not between {:e} and {:e}", down[at], up[at]);
        assert_eq!(steps, u16::from(f16::from_f32(input).to_f32() != input), "{input:e}");
        assert_same(inward[at], if input < 0.0 { up[at] } else { down[at] }, input);
    }
}

#[test]
fn splitting_and_scaling_by_the_exponent_undo_each_other() {
    let inputs = floats(f32::INFINITY);
    let significands = apply_to_floats(|x| float::split_exponent(x).0, &inputs);
    let again = apply_to_floats(|x| float::scale(float::split_exponent(x).0, float::split_exponent(x).1), &inputs);
    for (at, &input) in inputs.iter().enumerate() {
        assert_same(again[at], input, input);
        assert!((0.5..1.0).contains(&significands[at].abs()) || input == 0.0 || !input.is_finite(), "{input:e}");
    }
}

#[test]
fn normalised_integers_are_the_rounded_quotient() {
    for bits in 1..=16 {
        let largest = (1_u32 << bits) - 1;
        let fields: Vec<_> = (0..=largest).collect();
        let expected: Vec<_> = fields.iter().map(|&field| (field as f32 / largest as f32).to_bits()).collect();
        assert!(apply(|field| float::from_unorm(field, bits).bits(), &fields) == expected, "{bits} bits");
    }
}

//! Combining texels along one axis, which is the step that all filters are made of.

use super::codec::Texel;
use crate::ir::typed::{Float, Int};
use crate::library::matrix;
use crate::texel::{Numeric, Reduction, TexelFormat};
use std::array;

/// The Catmull-Rom spline through four texels in a line. `fraction` is how far past the second it is taken.
pub fn cubic<'b>(texels: [Texel<'b>; 4], fraction: Float<'b>) -> Texel<'b> {
    const WEIGHTS: [[f64; 4]; 4] =
        [[0.0, -0.5, 1.0, -0.5], [1.0, 0.0, -2.5, 1.5], [0.0, 0.5, 2.0, -1.5], [0.0, 0.0, -0.5, 0.5]];
    let weights = WEIGHTS.map(|[a, b, c, d]| fraction.mul_add(d, c).mul_add(fraction, b).mul_add(fraction, a));
    weigh(texels, weights)
}

/// The weights add up to one.
fn weigh<'b>(texels: [Texel<'b>; 4], weights: [Float<'b>; 4]) -> Texel<'b> {
    array::from_fn(|index| {
        let values = texels.map(|texel| texel[index]);
        if values.iter().all(|other| other.value == values[0].value) {
            return values[0];
        }
        matrix::dot(&values.map(Int::as_float), &weights).bits()
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mix {
    /// For whole numbers and weights of at most 8 bits, whose products and sums over two axes are exact in any order.
    Whole,
    /// For values that are always finite.
    Bounded,
    /// For floats of at most 16 bits: an infinity of no weight must not make a NaN.
    Half,
    /// For floats whose products round, so that equal texels need care to stay as they are.
    Single,
    Min,
    Max,
}

impl Mix {
    pub fn new(format: TexelFormat, reduction: Reduction) -> Self {
        match (reduction, format.numeric) {
            (Reduction::Min, _) => Self::Min,
            (Reduction::Max, _) => Self::Max,
            (_, Numeric::Sfloat) if format.channels[0].bits == 32 => Self::Single,
            (_, Numeric::Sfloat | Numeric::Ufloat) => Self::Half,
            _ => Self::Bounded,
        }
    }

    /// `weight` is that of the second texel. Where it is zero, the result is the first, bit for bit.
    pub fn apply<'b>(self, first: Texel<'b>, second: Texel<'b>, weight: Float<'b>) -> Texel<'b> {
        array::from_fn(|index| {
            if first[index].value == second[index].value {
                return first[index];
            }
            let (a, b) = (first[index].as_float(), second[index].as_float());
            let weighted = || b.mul_add(weight, a * (weight.constant(1.0) - weight));
            let mixed = match self {
                Self::Whole | Self::Bounded => return (b - a).mul_add(weight, a).bits(),
                Self::Half => weighted(),
                Self::Single => a.eq(b).select(a, weighted()),
                Self::Min => a.min(b),
                Self::Max => a.max(b),
            };
            weight.gt(0.0).select(mixed, a).bits()
        })
    }

    /// Mixes the corners of a box, whose indices have one bit for each axis, with a weight for each axis.
    pub fn corners<'b>(self, corners: Vec<Texel<'b>>, weights: impl IntoIterator<Item = Float<'b>>) -> Texel<'b> {
        let weights: Vec<_> = weights.into_iter().collect();
        if let (Self::Whole, &[across, down]) = (self, &weights[..]) {
            // The weights are ready long before the texels, so this leaves the least to do once those arrive.
            let [across, down] = [across, down].map(|weight| [weight.constant(1.0) - weight, weight]);
            return weigh(array::from_fn(|at| corners[at]), array::from_fn(|at| across[at % 2] * down[at / 2]));
        }
        let along = |texels: Vec<Texel<'b>>, weight| {
            texels.chunks(2).map(|pair| self.apply(pair[0], pair[1], weight)).collect()
        };
        weights.into_iter().fold(corners, along)[0]
    }
}

//! Everything complicated is written once, here, as Rust that builds lane IR. Code generators then need only a few
//! dozen simple operations, and no result depends on the host's maths library.

pub mod exponential;
pub mod float;
pub mod half;
pub mod integer;
pub mod matrix;
pub mod subgroup;
pub mod tile;
pub mod trigonometry;

use crate::ir::typed::Float;

/// `coefficients[0] + coefficients[1] * x + ...`
fn polynomial<'b>(x: Float<'b>, coefficients: &[f64]) -> Float<'b> {
    let (&highest, lower) = coefficients.split_last().expect("a coefficient");
    lower.iter().rev().fold(x.constant(highest), |sum, &coefficient| sum.mul_add(x, coefficient))
}

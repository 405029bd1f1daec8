//! Bounds on a float, from the few instructions before it. They spare a conversion its saturation.

use super::facts::Facts;
use super::usage::Usage;
use crate::ir::{Binary, Op, Program, Type, Unary, Value};

const MAX_DEPTH: u32 = 8;
/// Bounds are kept below this, so that no operation on them overflows a float.
const LARGEST: f64 = 1e18;

/// An upper bound on the magnitude of `value`, if it is certain not to be NaN.
pub fn magnitude(program: &Program, usage: &Usage, facts: &Facts, value: Value) -> Option<f64> {
    Search { program, usage, facts }.finite(value, MAX_DEPTH)
}

struct Search<'a> {
    program: &'a Program,
    usage: &'a Usage,
    facts: &'a Facts,
}

impl Search<'_> {
    fn finite(&self, value: Value, depth: u32) -> Option<f64> {
        let (low, high) = self.range(value, depth)?;
        Some(low.abs().max(high.abs())).filter(|&magnitude| magnitude < LARGEST)
    }

    /// The least and the greatest that the value can be, infinities included, or `None` if it may be NaN.
    fn range(&self, value: Value, depth: u32) -> Option<(f64, f64)> {
        if let Some(bits) = self.program.constant(value) {
            let is_single = self.program.ty(value) == Type::F32;
            let number = if is_single { f32::from_bits(bits as u32).into() } else { f64::from_bits(bits) };
            return (!number.is_nan()).then_some((number, number));
        }
        let (inst, depth) = (&self.program.insts[self.usage.definition(value)?], depth.checked_sub(1)?);
        let range = |index: usize| self.range(inst.args[index], depth);
        let finite = |index: usize| self.finite(inst.args[index], depth);
        let magnitude = match inst.op {
            // Either gives its second operand where the first is NaN.
            Op::Binary(op @ (Binary::FMin | Binary::FMax)) => {
                let (low, high) = range(1)?;
                let first = range(0).unwrap_or((f64::NEG_INFINITY, f64::INFINITY));
                let pick = if op == Binary::FMin { f64::min } else { f64::max };
                return Some((pick(first.0, low), pick(first.1, high)));
            }
            Op::Select => finite(1)?.max(finite(2)?),
            Op::Binary(Binary::FAdd | Binary::FSub) => finite(0)? + finite(1)?,
            Op::Binary(Binary::FMul) => finite(0)? * finite(1)?,
            Op::Fma => finite(0)? * finite(1)? + finite(2)?,
            Op::Unary(Unary::Floor | Unary::Ceil | Unary::Trunc | Unary::Nearest) => finite(0)? + 1.0,
            Op::Unary(Unary::FNeg | Unary::FAbs | Unary::FConvert) => finite(0)?,
            Op::Unary(Unary::SToF | Unary::UToF) if self.program.ty(inst.args[0]) == Type::I32 => {
                self.facts.max(inst.args[0]).into()
            }
            _ => return None,
        };
        // The margin covers rounding.
        Some((-1.001 * magnitude, 1.001 * magnitude))
    }
}

//! Products of vectors and matrices, and integer dot products.

use super::convert::regroup;
use super::item::Numbers;
use super::{Handled, Translator};
use crate::error::{Checked, ensure};
use crate::ir::typed::{Float, Int};
use crate::library::{integer, matrix};
use crate::spirv::Instruction;
use spirv::Op;

/// The rows of a matrix that is stored by columns of `height`.
fn rows<T: Copy>(columns: &[T], height: usize) -> Vec<Vec<T>> {
    (0..height).map(|row| columns.iter().copied().skip(row).step_by(height).collect()).collect()
}

impl<'a> Translator<'a> {
    pub(super) fn linear_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        match inst.op {
            Op::Transpose => {
                let item = self.operand(inst, 2)?;
                let (_, height) = item.ty.matrix_size().ok_or("its operand is no matrix")?;
                self.define_components(inst, &item, rows(&item.values, height).concat())
            }
            Op::Dot | Op::VectorTimesMatrix => self.product(inst, |_| 1),
            Op::OuterProduct | Op::VectorTimesScalar | Op::MatrixTimesScalar => self.product(inst, |scalars| scalars),
            Op::MatrixTimesVector | Op::MatrixTimesMatrix => {
                let (_, height) = self.operand(inst, 2)?.ty.matrix_size().ok_or("its first operand is no matrix")?;
                self.product(inst, |_| height)
            }
            Op::SDot | Op::SDotAccSat => self.integer_dot(inst, [true, true]),
            Op::UDot | Op::UDotAccSat => self.integer_dot(inst, [false, false]),
            Op::SUDot | Op::SUDotAccSat => self.integer_dot(inst, [true, false]),
            _ => Ok(Handled::No),
        }
    }

    /// A matrix product. `height` gives the rows of the left operand from the number of its scalars.
    fn product(&mut self, inst: Instruction, height: impl Fn(usize) -> usize) -> Checked<Handled> {
        let (left, right) = (self.floats(inst, 2)?, self.floats(inst, 3)?);
        let rows = rows(&left.all, height(left.all.len()));
        let inner = rows[0].len();
        ensure(left.bits == right.bits && right.all.len().is_multiple_of(inner), "its operands do not fit each other")?;
        let is_precise = self.is_precise(inst)?;
        let dot = |row: &[Float<'a>], column: &[Float<'a>]| match is_precise {
            true => (1..inner).fold(row[0] * column[0], |sum, at| sum + row[at] * column[at]).value,
            false => matrix::dot(row, column).value,
        };
        self.define_numbers(inst, right.all.chunks(inner).flat_map(|column| rows.iter().map(|row| dot(row, column))))?;
        self.note_precision(inst)
    }

    fn integer_dot(&mut self, inst: Instruction, are_signed: [bool; 2]) -> Checked<Handled> {
        let (ty, bits) = (self.result_int_type(inst)?, self.result_type(inst)?.scalar()?.bits());
        let mut widened = |operand: usize| -> Checked<Vec<Int<'a>>> {
            let mut vector = self.ints(inst, 2 + operand)?;
            if vector.all.len() == 1 {
                vector = Numbers { all: regroup(&vector, 8), bits: 8 };
            }
            let widen = |x: Int<'a>| {
                if are_signed[operand] { x.sign_extend(vector.bits).signed_resize(ty) } else { x.resize(ty) }
            };
            Ok(vector.all.iter().copied().map(widen).collect())
        };
        let (left, right) = (widened(0)?, widened(1)?);
        let mut sum = left.iter().zip(right).fold(left[0].constant(0), |sum, (&x, y)| sum + x * y);
        if matches!(inst.op, Op::SDotAccSat | Op::UDotAccSat | Op::SUDotAccSat) {
            sum = integer::saturating_add(sum.low_bits(bits), self.unsigned(inst, 4, ty)?, bits, are_signed[0]);
        }
        self.define_numbers(inst, [sum.value])
    }
}

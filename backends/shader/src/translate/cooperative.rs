//! Cooperative matrices. A matrix is sixteen values: either each is a row, with a lane for each column, or each is a
//! column. Vulkan leaves that to the driver, so a module gets the orientations that spare it the most transposing.

use super::item::{Item, Numbers};
use super::memory::Piece;
use super::{Handled, Translator};
use crate::abi::COOPERATIVE_SIDE;
use crate::error::{Checked, ensure, refuse};
use crate::ir::Type;
use crate::ir::typed::{Float, Int, Region};
use crate::library::{integer, tile};
use crate::spirv::Instruction;
use crate::spirv::types::{Slot, Ty};
use spirv::CooperativeMatrixLayout::{self as Layout, ColumnMajorKHR, RowMajorKHR};
use spirv::CooperativeMatrixUse::{self as Use, MatrixAKHR, MatrixAccumulatorKHR, MatrixBKHR};
use spirv::{CooperativeMatrixOperands as Operands, Op};

/// The most bits that a lane reads or writes at once.
const PIECE_BITS: u32 = 128;

/// Each is the layout in which a value's lanes lie side by side.
#[derive(Clone, Copy)]
pub struct Orientations {
    /// Also that of the factor whose values are multiplied whole.
    sums: Layout,
    /// That of the factor whose scalars are taken one by one.
    scalars: Layout,
}

impl Orientations {
    /// A row of the product is a sum of the rows of B, and a column is one of the columns of A.
    fn scalar_factor(sums: Layout) -> Use {
        if sums == RowMajorKHR { MatrixAKHR } else { MatrixBKHR }
    }

    fn of(self, role: Use) -> Layout {
        if role == Self::scalar_factor(self.sums) { self.scalars } else { self.sums }
    }
}

fn role(ty: &Ty) -> Checked<Use> {
    ty.cooperative_use().map_or_else(|| refuse!("type {} is no cooperative matrix", ty.id), Ok)
}

/// Where a matrix lies: the pieces that each lane accesses, at their offsets.
struct Placement<'a> {
    region: Region<'a>,
    pieces: Vec<(Int<'a>, Piece)>,
}

impl<'a> Translator<'a> {
    pub(super) fn cooperative_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        match inst.op {
            Op::CooperativeMatrixLengthKHR => self.define_numbers(inst, [self.b.u32(COOPERATIVE_SIDE).value]),
            Op::CooperativeMatrixLoadKHR => {
                let pointer = self.operand(inst, 2)?;
                let (ty, start) = (self.result_type(inst)?, self.region(&pointer)?);
                let Placement { region, pieces } = self.placement(inst, 3, &pointer, start, &ty)?;
                let values = pieces.into_iter().flat_map(|(offset, piece)| self.load_piece(region, offset, piece));
                self.define_slots(inst, &Vec::from_iter(values))
            }
            Op::CooperativeMatrixStoreKHR => {
                let (pointer, matrix) = (self.operand(inst, 0)?, self.operand(inst, 1)?);
                let start = self.writable_region(&pointer)?;
                let Placement { region, pieces } = self.placement(inst, 2, &pointer, start, &matrix.ty)?;
                self.spend(matrix.values.len())?;
                for (&(offset, piece), values) in pieces.iter().zip(matrix.values.chunks(pieces[0].1.count as usize)) {
                    self.store_piece(region, offset, piece, values);
                }
                Ok(Handled::Yes)
            }
            Op::CooperativeMatrixMulAddKHR => self.multiply_matrices(inst),
            Op::MatrixTimesScalar if matches!(self.result_type(inst)?.scalar()?, Slot::Int(_)) => {
                let (matrix, scalar) = (self.ints(inst, 2)?, self.ints(inst, 3)?);
                ensure(matrix.bits == scalar.bits, "its operands do not fit each other")?;
                let scalar = scalar.only()?;
                self.define_numbers(inst, matrix.all.into_iter().map(|x| (x * scalar).value))
            }
            _ => Ok(Handled::No),
        }
    }

    fn layout(&self, inst: Instruction, at: usize) -> Checked<Layout> {
        let layout = Layout::from_u32(self.constant(inst.id(at)?)?);
        Ok(layout
            .filter(|layout| [RowMajorKHR, ColumnMajorKHR].contains(layout))
            .ok_or("its layout is not supported")?)
    }

    /// Sums lie as the module's first store wants them, and the other factor as its first load has it.
    fn orientations(&mut self) -> Orientations {
        let first = |op: Op, at: usize, counts: &dyn Fn(Instruction) -> bool| {
            let all = self.module.functions.values().flat_map(|function| function.instructions());
            let first = all.filter(|&inst| inst.op == op && counts(inst)).min_by_key(|inst| inst.position);
            first.and_then(|inst| self.layout(inst, at).ok()).unwrap_or(RowMajorKHR)
        };
        let choose = || {
            let sums = first(Op::CooperativeMatrixStoreKHR, 2, &|_| true);
            let wanted = Some(Orientations::scalar_factor(sums));
            let gives_scalars =
                |inst: Instruction| self.result_type(inst).is_ok_and(|ty| ty.cooperative_use() == wanted);
            Orientations { sums, scalars: first(Op::CooperativeMatrixLoadKHR, 3, &gives_scalars) }
        };
        let orientations = self.orientations.unwrap_or_else(choose);
        *self.orientations.insert(orientations)
    }

    /// `at` is the index of the layout, which the stride follows.
    fn placement(
        &mut self,
        inst: Instruction,
        at: usize,
        pointer: &Item,
        (region, start): (Region<'a>, Int<'a>),
        ty: &Ty,
    ) -> Checked<Placement<'a>> {
        let (b, role, slot) = (self.b, role(ty)?, ty.scalar()?);
        let stride = self.unsigned(inst, at + 1, Type::I32)? * self.target(pointer)?.pointee.size;
        // All lanes must agree on these, whether or not that can be proved.
        let [base, limit, start, stride] =
            [region.base, region.limit, start, stride].map(|part| b.int(b.shuffle(part.value, b.u32(0).value)));
        let (lane, bytes) = (b.lane_index(), slot.bits() / 8);
        let pieces = if self.layout(inst, at)? == self.orientations().of(role) {
            let line = |index: u32| (start + stride * index + lane * bytes, Piece { offset: 0, slot, count: 1 });
            (0..COOPERATIVE_SIDE).map(line).collect()
        } else {
            let count = if bytes > 4 { 1 } else { PIECE_BITS / slot.bits() };
            let piece = |first: u32| (start + lane * stride, Piece { offset: first * bytes, slot, count });
            (0..COOPERATIVE_SIDE).step_by(count as usize).map(piece).collect()
        };
        Ok(Placement { region: Region { base, limit, ..region }, pieces })
    }

    fn multiply_matrices(&mut self, inst: Instruction) -> Checked<Handled> {
        let (b, ty) = (self.b, self.result_type(inst)?);
        for (at, wanted) in [(2, MatrixAKHR), (3, MatrixBKHR), (4, MatrixAccumulatorKHR)] {
            ensure(role(&self.operand(inst, at)?.ty)? == wanted, "an operand is a matrix of the wrong use")?;
        }
        self.spend(tile::OPERATIONS)?;
        let Orientations { sums, scalars } = self.orientations();
        let multiply = |left: &[Float<'a>], right: &[Float<'a>], start: &[Float<'a>]| {
            let (whole, single) = if sums == RowMajorKHR { (right, left) } else { (left, right) };
            tile::multiply_add(whole, single, scalars != sums, start)
        };
        if let Slot::Float(_) = ty.scalar()? {
            let [left, right, start] = [self.floats(inst, 2)?, self.floats(inst, 3)?, self.floats(inst, 4)?];
            ensure([&left, &right, &start].iter().all(|it| it.bits <= 32), "64-bit floats are not supported")?;
            return self.define_numbers(inst, multiply(&left.all, &right.all, &start.all).iter().map(|sum| sum.value));
        }
        let [left, right, start] = [self.ints(inst, 2)?, self.ints(inst, 3)?, self.ints(inst, 4)?];
        ensure([left.bits, right.bits, start.bits] == [8, 8, 32], "integer factors should have 8 bits, and sums 32")?;
        let operands = Operands::from_bits_truncate(inst.word(5).unwrap_or(0));
        // Floats hold sixteen products of bytes exactly, and multiply faster than integers.
        let as_floats = |bytes: Numbers<Int<'a>>, signed: Operands| {
            let widen = |byte: Int<'a>| if operands.contains(signed) { byte.sign_extend(8) } else { byte };
            Vec::from_iter(bytes.all.into_iter().map(|byte| widen(byte).signed_to_float(Type::F32)))
        };
        let left = as_floats(left, Operands::MATRIX_A_SIGNED_COMPONENTS_KHR);
        let right = as_floats(right, Operands::MATRIX_B_SIGNED_COMPONENTS_KHR);
        let add = |(product, start): (Float<'a>, Int<'a>)| {
            let product = product.to_signed_int(Type::I32);
            let is_signed = operands.contains(Operands::MATRIX_RESULT_SIGNED_COMPONENTS_KHR);
            match operands.contains(Operands::SATURATING_ACCUMULATION_KHR) {
                true => integer::saturating_add(product, start, 32, is_signed).value,
                false => (product + start).value,
            }
        };
        let products = multiply(&left, &right, &[b.f32(0.0); COOPERATIVE_SIDE as usize]);
        self.define_numbers(inst, products.into_iter().zip(start.all).map(add))
    }
}

//! Operations across the lanes of a subgroup.

use super::item::Item;
use super::{Handled, Translator};
use crate::abi::LANES;
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::{Bool, Int};
use crate::ir::{Binary, Compare, Type, Value, fold};
use crate::library::float;
use crate::library::subgroup::Monoid;
use crate::spirv::Instruction;
use crate::spirv::types::Slot;
use spirv::{GroupOperation, Op};

const WIDTH: u32 = LANES as u32;

/// The operation of a reduction or a scan.
fn combination(op: Op) -> Option<Binary> {
    Some(match op {
        Op::GroupNonUniformIAdd => Binary::Add,
        Op::GroupNonUniformFAdd => Binary::FAdd,
        Op::GroupNonUniformIMul => Binary::Mul,
        Op::GroupNonUniformFMul => Binary::FMul,
        Op::GroupNonUniformSMin => Binary::SMin,
        Op::GroupNonUniformUMin => Binary::UMin,
        Op::GroupNonUniformFMin => Binary::FMin,
        Op::GroupNonUniformSMax => Binary::SMax,
        Op::GroupNonUniformUMax => Binary::UMax,
        Op::GroupNonUniformFMax => Binary::FMax,
        Op::GroupNonUniformBitwiseAnd | Op::GroupNonUniformLogicalAnd => Binary::And,
        Op::GroupNonUniformBitwiseOr | Op::GroupNonUniformLogicalOr => Binary::Or,
        Op::GroupNonUniformBitwiseXor | Op::GroupNonUniformLogicalXor => Binary::Xor,
        _ => return None,
    })
}

fn identity(op: Binary, ty: Type, bits: u32) -> u64 {
    let largest_signed = u64::MAX >> (65 - bits);
    match op {
        Binary::Mul => 1,
        Binary::And | Binary::UMin => u64::MAX,
        Binary::SMin => largest_signed,
        Binary::SMax => !largest_signed,
        Binary::FMul => fold::float_bits(ty, 1.0),
        Binary::FMin => fold::float_bits(ty, f64::INFINITY),
        Binary::FMax => fold::float_bits(ty, f64::NEG_INFINITY),
        _ => 0,
    }
}

impl<'a> Translator<'a> {
    pub(super) fn subgroup_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        use Op::*;
        if let Some(op) = combination(inst.op) {
            return self.combine(inst, op);
        }
        let (b, lane) = (self.b, self.b.lane_index());
        // The instructions of the older extensions have no scope.
        let is_old = matches!(inst.op, SubgroupAllKHR | SubgroupAnyKHR | SubgroupAllEqualKHR | SubgroupBallotKHR)
            || matches!(inst.op, SubgroupFirstInvocationKHR | SubgroupReadInvocationKHR);
        let first = if is_old { 2 } else { 3 };
        let result = match inst.op {
            GroupNonUniformElect => lane.eq(b.first_active_lane()).value,
            GroupNonUniformAll | SubgroupAllKHR => {
                (!self.bools(inst, first)?.only()? & b.active()).ballot().eq(0).value
            }
            GroupNonUniformAny | SubgroupAnyKHR => (self.bools(inst, first)?.only()? & b.active()).ballot().ne(0).value,
            GroupNonUniformAllEqual | SubgroupAllEqualKHR => {
                let item = self.operand(inst, first)?;
                (self.differs_from_first(&item)? & b.active()).ballot().eq(0).value
            }
            GroupNonUniformBallot | SubgroupBallotKHR => {
                let bits = (self.bools(inst, first)?.only()? & b.active()).ballot();
                return self.define_numbers(inst, [bits, b.u32(0), b.u32(0), b.u32(0)].map(|word| word.value));
            }
            GroupNonUniformInverseBallot => ((self.ballot_operand(inst, 3)? >> lane) & 1).ne(0).value,
            GroupNonUniformBallotBitExtract => {
                let (words, index) = (self.ints(inst, 3)?.all, self.unsigned(inst, 4, Type::I32)?);
                let word = (0..)
                    .zip(&words)
                    .fold(b.u32(0), |word, (at, next)| (index >> 5).eq(at).select(next.resize(Type::I32), word));
                ((word >> index) & 1).ne(0).value
            }
            GroupNonUniformBallotBitCount | GroupNonUniformBallotFindLSB | GroupNonUniformBallotFindMSB => {
                let count = match inst.op {
                    GroupNonUniformBallotFindLSB => self.ballot_operand(inst, 3)?.lowest_bit(),
                    GroupNonUniformBallotFindMSB => self.ballot_operand(inst, 3)?.highest_bit(),
                    _ => (self.ballot_operand(inst, 4)? & self.counted_lanes(inst)?).count_ones(),
                };
                count.resize(self.result_int_type(inst)?).value
            }
            _ => {
                let Some(source) = self.source_lane(inst, first + 1)? else { return Ok(Handled::No) };
                let item = self.operand(inst, first)?;
                item.ty.scalar()?;
                let values = item.values.iter().map(|&value| self.shuffle(value, source)).collect();
                return self.define(inst, Item { values, ..item });
            }
        };
        self.define_numbers(inst, [result])
    }

    /// The lane that each lane reads from, for an instruction that moves values. `at` is its index operand.
    fn source_lane(&mut self, inst: Instruction, at: usize) -> Checked<Option<Int<'a>>> {
        use Op::*;
        let (b, lane) = (self.b, self.b.lane_index());
        let mut index = || self.unsigned(inst, at, Type::I32);
        Ok(Some(match inst.op {
            GroupNonUniformBroadcastFirst | SubgroupFirstInvocationKHR => b.first_active_lane(),
            GroupNonUniformBroadcast => b.int(b.first_active(index()?.value)),
            GroupNonUniformShuffle | SubgroupReadInvocationKHR => index()?,
            GroupNonUniformShuffleXor => lane ^ index()?,
            GroupNonUniformShuffleUp => lane - index()?,
            GroupNonUniformShuffleDown => lane + index()?,
            GroupNonUniformQuadBroadcast => (lane & !3) + (index()? & 3),
            GroupNonUniformQuadSwap => lane ^ (index()? + 1),
            GroupNonUniformRotateKHR => {
                let (moved, within) = (lane + index()?, self.cluster(inst, at + 1)? - 1);
                (lane & !within) + (moved & within)
            }
            _ => return Ok(None),
        }))
    }

    fn cluster(&self, inst: Instruction, at: usize) -> Checked<u32> {
        let size = inst.id(at).map_or(Ok(WIDTH), |id| self.constant(id))?;
        ensure(size.is_power_of_two(), "the cluster size is no power of two")?;
        Ok(size.min(WIDTH))
    }

    fn shuffle(&self, value: Value, source: Int) -> Value {
        match self.b.ty(value) {
            Type::Bool => self.b.int(self.b.shuffle(self.b.bool(value).to_int().value, source.value)).ne(0).value,
            _ => self.b.shuffle(value, source.value),
        }
    }

    fn differs_from_first(&self, item: &Item) -> Checked<Bool<'a>> {
        let (b, slot, first) = (self.b, item.ty.scalar()?, self.b.first_active_lane());
        let differs = |&value: &Value| match slot {
            Slot::Bool => b.binary(Binary::Xor, value, self.shuffle(value, first)),
            Slot::Float(_) => b.compare(Compare::FNe, value, self.shuffle(value, first)),
            _ => b.compare(Compare::Ne, value, self.shuffle(value, first)),
        };
        Ok(item.values.iter().map(differs).fold(b.truth(false), |any, next| any | b.bool(next)))
    }

    /// The bits of a ballot that stand for lanes.
    fn ballot_operand(&mut self, inst: Instruction, at: usize) -> Checked<Int<'a>> {
        Ok(self.ints(inst, at)?.all[0].resize(Type::I32).low_bits(WIDTH))
    }

    fn counted_lanes(&self, inst: Instruction) -> Checked<Int<'a>> {
        let below = |extra: u32| (self.b.u32(1 << extra) << self.b.lane_index()) - 1;
        Ok(match inst.choice(3, GroupOperation::from_u32)? {
            GroupOperation::InclusiveScan => below(1),
            GroupOperation::ExclusiveScan => below(0),
            _ => self.b.u32(u32::MAX),
        })
    }

    fn combine(&mut self, inst: Instruction, op: Binary) -> Checked<Handled> {
        let (b, item, cluster) = (self.b, self.operand(inst, 4)?, self.cluster(inst, 5)?);
        let slot = item.ty.scalar()?;
        let ty = if slot == Slot::Bool { Type::I32 } else { slot.ir_type() };
        ensure(op.is_float() == ty.is_float(), "its operand has the wrong kind of number")?;
        let combine = |x, y| match op {
            Binary::FMin => float::min(b.float(x), b.float(y)).value,
            Binary::FMax => float::max(b.float(x), b.float(y)).value,
            _ => b.binary(op, x, y),
        };
        let monoid = Monoid { identity: b.constant(ty, identity(op, ty, slot.bits())), combine: &combine };
        let operation = inst.choice(3, GroupOperation::from_u32)?;
        let component = |&value: &Value| {
            let value = match (slot, op) {
                (Slot::Bool, _) => b.bool(value).to_int().value,
                (_, Binary::SMin | Binary::SMax) => b.int(value).sign_extend(slot.bits()).value,
                _ => value,
            };
            let combined = match operation {
                GroupOperation::Reduce | GroupOperation::ClusteredReduce => monoid.reduce(b, value, cluster),
                GroupOperation::InclusiveScan => monoid.inclusive_scan(b, value),
                GroupOperation::ExclusiveScan => monoid.exclusive_scan(b, value),
                _ => refuse!("the group operation {operation:?} is not supported"),
            };
            Ok(if slot == Slot::Bool { b.int(combined).ne(0).value } else { combined })
        };
        let values: Vec<_> = item.values.iter().map(component).collect::<Checked<_>>()?;
        self.define_numbers(inst, values)
    }
}

//! Atomic operations and barriers.
//!
//! One worker runs a whole workgroup, in program order, and its lanes in step. So only what other workgroups can see
//! needs a fence, and only a workgroup's barrier needs to wait.

use super::{Handled, Translator};
use crate::error::{Checked, ensure};
use crate::ir::{self, Atomic, Binary, Value, Values};
use crate::spirv::Instruction;
use crate::spirv::types::Slot;
use spirv::{Op, Scope};

impl Translator<'_> {
    pub(super) fn atomic_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        let update = match inst.op {
            Op::ControlBarrier | Op::MemoryBarrier => {
                self.fence();
                let waits = inst.op == Op::ControlBarrier && self.constant(inst.id(0)?)? == Scope::Workgroup as u32;
                if waits && self.workgroup.size.iter().product::<u32>() as usize > crate::abi::LANES {
                    self.b.emit(ir::Op::Barrier, &[], &[]);
                }
                return Ok(Handled::Yes);
            }
            // Aligned loads and stores are atomic as they are.
            Op::AtomicLoad | Op::AtomicStore => {
                let operands = [inst.word(0)?, inst.word(3)?];
                let plain = match inst.op {
                    Op::AtomicLoad => Instruction { op: Op::Load, ..inst },
                    _ => Instruction { op: Op::Store, operands: &operands, ..inst },
                };
                self.fence();
                self.pointer_instruction(plain)?;
                self.fence();
                return Ok(Handled::Yes);
            }
            Op::AtomicExchange => Atomic::Exchange,
            Op::AtomicCompareExchange | Op::AtomicCompareExchangeWeak => Atomic::CompareExchange,
            Op::AtomicIIncrement | Op::AtomicIDecrement | Op::AtomicIAdd | Op::AtomicISub => {
                Atomic::Update(Binary::Add)
            }
            Op::AtomicSMin => Atomic::Update(Binary::SMin),
            Op::AtomicUMin => Atomic::Update(Binary::UMin),
            Op::AtomicSMax => Atomic::Update(Binary::SMax),
            Op::AtomicUMax => Atomic::Update(Binary::UMax),
            Op::AtomicAnd => Atomic::Update(Binary::And),
            Op::AtomicOr => Atomic::Update(Binary::Or),
            Op::AtomicXor => Atomic::Update(Binary::Xor),
            Op::AtomicFAddEXT => Atomic::Update(Binary::FAdd),
            _ => return Ok(Handled::No),
        };
        self.atomic(inst, update)
    }

    fn fence(&self) {
        self.b.emit(ir::Op::Fence, &[], &[]);
    }

    fn atomic(&mut self, inst: Instruction, update: Atomic) -> Checked<Handled> {
        let (b, pointer, result) = (self.b, self.operand(inst, 2)?, self.result_type(inst)?);
        let slot = result.scalar()?;
        let is_float_sum = inst.op == Op::AtomicFAddEXT;
        let is_supported = match result.slots()? {
            [Slot::Int(32 | 64)] => !is_float_sum,
            [Slot::Float(32 | 64)] => is_float_sum || update == Atomic::Exchange,
            _ => false,
        };
        ensure(is_supported, "it is not supported for this type")?;
        let mut operand = |index| -> Checked<Value> {
            let item = self.operand(inst, index)?;
            item.expect(&result)?;
            Ok(if is_float_sum { item.values[0] } else { self.fields(&item)?.only()?.value })
        };
        let operands = match inst.op {
            Op::AtomicIIncrement => vec![b.constant(slot.ir_type(), 1)],
            Op::AtomicIDecrement => vec![b.constant(slot.ir_type(), u64::MAX)],
            Op::AtomicISub => vec![(-b.int(operand(5)?)).value],
            _ if update == Atomic::CompareExchange => vec![operand(6)?, operand(7)?],
            _ => vec![operand(5)?],
        };
        let (region, offset) = self.writable_region(&pointer)?;
        let ty = b.ty(operands[0]);
        let args: Values =
            region.place(offset).into_iter().chain([self.writing_lanes().value]).chain(operands).collect();
        let old = b.emit(ir::Op::Atomic(update, region.memory), &args, &[ty])[0];
        self.define_numbers(inst, [b.convert(ir::Unary::Bitcast, old, slot.ir_type())])
    }
}

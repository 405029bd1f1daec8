//! Conversions between kinds and widths of numbers, and between numbers and device addresses.

use super::item::{Item, Numbers};
use super::{Handled, Translator};
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::{Float, Int};
use crate::ir::{Type, Value};
use crate::library::half::{self, Rounding};
use crate::library::integer;
use crate::spirv::Instruction;
use crate::spirv::types::Slot;
use spirv::{Decoration, FPRoundingMode, Op};

/// The nearest half float, or zero in place of a denormal one.
fn quantize(x: Float) -> Float {
    x.abs().lt(half::SMALLEST_NORMAL).select(x.sign_bit().as_float(), x.round_half())
}

/// The same bits as fields of another width.
pub fn regroup<'b>(fields: &Numbers<Int<'b>>, bits: u32) -> Vec<Int<'b>> {
    if bits >= fields.bits {
        let ty = Slot::Int(bits as u8).ir_type();
        return fields
            .all
            .chunks((bits / fields.bits) as usize)
            .map(|group| integer::join(group, fields.bits, ty))
            .collect();
    }
    fields
        .all
        .iter()
        .flat_map(|&whole| (0..fields.bits / bits).map(move |index| integer::field(whole, index, bits)))
        .collect()
}

impl<'a> Translator<'a> {
    pub(super) fn conversion_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        match inst.op {
            Op::ConvertFToU | Op::ConvertFToS | Op::UConvert | Op::SConvert => {
                let ty = self.result_int_type(inst)?;
                match inst.op {
                    Op::ConvertFToU => self.map(inst, 2, Self::floats, |[x], _| x.to_int(ty).value),
                    Op::ConvertFToS => self.map(inst, 2, Self::floats, |[x], _| x.to_signed_int(ty).value),
                    Op::UConvert => self.map(inst, 2, Self::ints, |[x], _| x.resize(ty).value),
                    _ => self.map(inst, 2, Self::ints, |[x], bits| x.sign_extend(bits).signed_resize(ty).value),
                }
            }
            Op::ConvertUToF | Op::ConvertSToF | Op::FConvert => {
                let slot = self.result_type(inst)?.scalar()?;
                ensure(matches!(slot, Slot::Float(_)), "its result should be floats")?;
                let (ty, rounding) = (slot.ir_type(), self.rounding(inst)?);
                match inst.op {
                    // Narrow unsigned integers are not negative as words, and a signed conversion is the cheaper.
                    Op::ConvertUToF => self.map(inst, 2, Self::ints, |[x], bits| {
                        if bits < 32 { x.signed_to_float(ty).value } else { x.to_float(ty).value }
                    }),
                    Op::ConvertSToF => {
                        self.map(inst, 2, Self::ints, |[x], bits| x.sign_extend(bits).signed_to_float(ty).value)
                    }
                    _ if slot == Slot::Float(16) => {
                        self.map(inst, 2, Self::floats, |[x], _| half::round_with(x, rounding).value)
                    }
                    _ if rounding == Rounding::Nearest => self.map(inst, 2, Self::floats, |[x], _| x.resize(ty).value),
                    _ => self.map(inst, 2, Self::floats, |[x], _| {
                        half::step_toward(x, x.resize(Type::F32).bits(), x.resize(ty).resize(x.ty()), rounding)
                            .as_float()
                            .value
                    }),
                }
            }
            Op::QuantizeToF16 => self.map(inst, 2, Self::floats, |[x], _| quantize(x.resize(Type::F32)).value),
            Op::Bitcast | Op::ConvertPtrToU | Op::ConvertUToPtr => {
                let item = self.operand(inst, 2)?;
                let mut fields = self.fields(&item)?;
                if inst.op != Op::Bitcast {
                    let slot = *self.result_type(inst)?.slots()?.first().unwrap_or(&Slot::Bool);
                    ensure(slot.ir_type().is_int(), "its result should be an integer or a pointer")?;
                    fields = Numbers { all: vec![fields.only()?.resize(slot.ir_type())], bits: slot.bits() };
                }
                self.define_from_fields(inst, &fields)
            }
            _ => Ok(Handled::No),
        }
    }

    fn rounding(&self, inst: Instruction) -> Checked<Rounding> {
        let mode = self.module.decorations.value(inst.id(1)?, Decoration::FPRoundingMode);
        Ok(match mode.and_then(FPRoundingMode::from_u32) {
            None | Some(FPRoundingMode::RTE) => Rounding::Nearest,
            Some(FPRoundingMode::RTZ) => Rounding::TowardZero,
            Some(FPRoundingMode::RTP) => Rounding::Up,
            Some(FPRoundingMode::RTN) => Rounding::Down,
        })
    }

    /// The bits of each component.
    pub(super) fn fields(&self, item: &Item) -> Checked<Numbers<Int<'a>>> {
        if item.ty.slots()? == [Slot::Address, Slot::Offset] {
            return Ok(Numbers { all: vec![self.pointer_bits(item)?], bits: 64 });
        }
        let slot = item.ty.scalar()?;
        let field = |&value: &Value| match slot {
            Slot::Float(16) => Ok(self.b.float(value).half_bits()),
            Slot::Float(_) => Ok(self.b.float(value).bits()),
            Slot::Int(_) => Ok(self.b.int(value)),
            _ => refuse!("a boolean has no bits"),
        };
        Ok(Numbers { all: item.values.iter().map(field).collect::<Checked<_>>()?, bits: slot.bits() })
    }

    /// Defines the result as having these bits.
    pub(super) fn define_from_fields(&mut self, inst: Instruction, fields: &Numbers<Int<'a>>) -> Checked<Handled> {
        let ty = self.result_type(inst)?;
        if ty.slots()? == [Slot::Address, Slot::Offset] {
            let address = Numbers { all: regroup(fields, 64), bits: 64 }.only()?;
            return self.define_slots(inst, &[address.value, self.b.u32(0).value]);
        }
        let slot = ty.scalar()?;
        let number = |field: Int| match slot {
            Slot::Float(16) => field.as_half().value,
            Slot::Float(_) => field.as_float().value,
            _ => field.value,
        };
        self.define_numbers(inst, regroup(fields, slot.bits()).into_iter().map(number))
    }
}

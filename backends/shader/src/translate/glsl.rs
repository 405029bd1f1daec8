//! The extended instruction set GLSL.std.450.

use super::convert::regroup;
use super::globals::InstructionSet;
use super::item::{Item, Numbers};
use super::{Handled, Translator};
use crate::error::{Checked, Problem, ensure, refuse};
use crate::ir::typed::{Float, Int};
use crate::ir::{Type, Value};
use crate::library::{exponential, float, integer, matrix, trigonometry};
use crate::spirv::Instruction;
use spirv::{FPFastMathMode, GlslStd450Op as Glsl};
use std::f64::consts::PI;

/// The index of an extended instruction's first operand.
const FIRST: usize = 4;

fn transcendental(op: Glsl) -> Option<fn(Float) -> Float> {
    Some(match op {
        Glsl::Sin => trigonometry::sin,
        Glsl::Cos => trigonometry::cos,
        Glsl::Tan => trigonometry::tan,
        Glsl::Asin => trigonometry::asin,
        Glsl::Acos => trigonometry::acos,
        Glsl::Atan => trigonometry::atan,
        Glsl::Sinh => exponential::sinh,
        Glsl::Cosh => exponential::cosh,
        Glsl::Tanh => exponential::tanh,
        Glsl::Asinh => exponential::asinh,
        Glsl::Acosh => exponential::acosh,
        Glsl::Atanh => exponential::atanh,
        Glsl::Exp => exponential::exp,
        Glsl::Log => exponential::log,
        Glsl::Exp2 => exponential::exp2,
        Glsl::Log2 => exponential::log2,
        _ => return None,
    })
}

impl<'a> Translator<'a> {
    pub(super) fn extended_instruction(&mut self, inst: Instruction) -> Checked {
        match self.instruction_sets.get(&inst.id(2)?) {
            Some(InstructionSet::NonSemantic) => Ok(()),
            Some(InstructionSet::Glsl) => {
                let op = inst.choice(3, Glsl::from_u32)?;
                let handled = match op {
                    Glsl::InterpolateAtCentroid | Glsl::InterpolateAtSample | Glsl::InterpolateAtOffset => {
                        self.interpolate(inst, op, FIRST)
                    }
                    _ => self.glsl(inst, op),
                };
                handled.map(drop).map_err(|Problem(problem)| Problem(format!("{op:?}: {problem}")))
            }
            Some(InstructionSet::Other(name)) => refuse!("the instruction set {name} is not supported"),
            None => refuse!("{} is no instruction set", inst.id(2)?),
        }
    }

    fn on_floats<const N: usize>(
        &mut self,
        inst: Instruction,
        function: impl Fn([Float<'a>; N]) -> Float<'a>,
    ) -> Checked<Handled> {
        self.map(inst, FIRST, Self::floats, |operands, _| function(operands).value)
    }

    /// For the functions that doubles do not have.
    fn on_singles<const N: usize>(
        &mut self,
        inst: Instruction,
        function: impl Fn([Float<'a>; N]) -> Float<'a>,
    ) -> Checked<Handled> {
        ensure(self.floats(inst, FIRST)?.bits <= 32, "it takes floats of 16 or 32 bits")?;
        self.on_floats(inst, function)
    }

    /// The specification asks for the constant as the operand's own type rounds it.
    fn times_constant(&mut self, inst: Instruction, factor: f64) -> Checked<Handled> {
        self.map(inst, FIRST, Self::floats, |[x], bits| {
            (x * if bits == 16 { x.constant(factor).round_half() } else { x.constant(factor) }).value
        })
    }

    fn on_unsigned<const N: usize>(
        &mut self,
        inst: Instruction,
        function: impl Fn([Int<'a>; N]) -> Int<'a>,
    ) -> Checked<Handled> {
        let ty = self.result_int_type(inst)?;
        self.map(inst, FIRST, Self::ints, |operands, _| function(operands).signed_resize(ty).value)
    }

    fn on_signed<const N: usize>(
        &mut self,
        inst: Instruction,
        function: impl Fn([Int<'a>; N]) -> Int<'a>,
    ) -> Checked<Handled> {
        let bits = self.ints(inst, FIRST)?.bits;
        self.on_unsigned(inst, |operands: [Int; N]| function(operands.map(|x| x.sign_extend(bits))))
    }

    fn glsl(&mut self, inst: Instruction, op: Glsl) -> Checked<Handled> {
        if let Some(function) = transcendental(op) {
            return self.on_singles(inst, |[x]| function(x));
        }
        // It costs two more operations, and only a shader that asks for signed zeros can rely on it.
        let orders_zeros = self.is_denied(inst, FPFastMathMode::NSZ)?;
        match op {
            Glsl::Atan2 => self.on_singles(inst, |[y, x]| trigonometry::atan2(y, x)),
            Glsl::Pow => self.on_singles(inst, |[x, y]| exponential::pow(x, y)),
            Glsl::Round | Glsl::RoundEven => self.on_floats(inst, |[x]| x.nearest()),
            Glsl::Trunc => self.on_floats(inst, |[x]| x.trunc()),
            Glsl::Floor => self.on_floats(inst, |[x]| x.floor()),
            Glsl::Ceil => self.on_floats(inst, |[x]| x.ceil()),
            Glsl::Fract => self.on_floats(inst, |[x]| x - x.floor()),
            Glsl::FAbs => self.on_floats(inst, |[x]| x.abs()),
            Glsl::FSign => self.on_floats(inst, |[x]| float::sign(x)),
            Glsl::Radians => self.times_constant(inst, PI / 180.0),
            Glsl::Degrees => self.times_constant(inst, 180.0 / PI),
            Glsl::Sqrt => self.on_floats(inst, |[x]| x.sqrt()),
            Glsl::InverseSqrt => self.on_floats(inst, |[x]| x.sqrt().recip()),
            // NaN is the implementation's to choose, but programs count on getting the other operand, as GPUs give it.
            Glsl::FMin | Glsl::NMin if orders_zeros => self.on_floats(inst, |[x, y]| float::ordered_min(x, y)),
            Glsl::FMax | Glsl::NMax if orders_zeros => self.on_floats(inst, |[x, y]| float::ordered_max(x, y)),
            Glsl::FClamp | Glsl::NClamp if orders_zeros => {
                self.on_floats(inst, |[x, low, high]| float::ordered_min(float::ordered_max(x, low), high))
            }
            Glsl::FClamp => self.on_floats(inst, |[x, low, high]| x.clamp(low, high)),
            Glsl::FMin | Glsl::NMin => self.on_floats(inst, |[x, y]| float::min(x, y)),
            Glsl::FMax | Glsl::NMax => self.on_floats(inst, |[x, y]| float::max(x, y)),
            Glsl::NClamp => self.on_floats(inst, |[x, low, high]| float::min(float::max(x, low), high)),
            Glsl::FMix => self.on_floats(inst, |[x, y, weight]| float::mix(x, y, weight)),
            Glsl::Step => self.on_floats(inst, |[edge, x]| x.lt(edge).select(x.constant(0.0), 1.0)),
            Glsl::SmoothStep => self.on_floats(inst, |[low, high, x]| float::smooth_step(low, high, x)),
            Glsl::Fma => self.on_floats(inst, |[x, y, z]| x.mul_add(y, z)),
            Glsl::Modf | Glsl::ModfStruct => self.split(inst, op == Glsl::Modf, |x| {
                let (fraction, whole) = float::split_whole(x);
                [fraction.value, whole.value]
            }),
            Glsl::Frexp | Glsl::FrexpStruct => self.split(inst, op == Glsl::Frexp, |x| {
                let (significand, exponent) = float::split_exponent(x);
                [significand.value, exponent.value]
            }),
            Glsl::Ldexp => {
                let (values, exponents) = (self.floats(inst, FIRST)?, self.ints(inst, FIRST + 1)?);
                let narrow =
                    |x: Int<'a>| x.sign_extend(exponents.bits).signed_min(1 << 20).signed_max(-x.constant(1 << 20));
                let scaled = values
                    .all
                    .iter()
                    .zip(&exponents.all)
                    .map(|(&x, &by)| float::scale(x, narrow(by).resize(Type::I32)).value);
                self.define_numbers(inst, scaled)
            }

            Glsl::UMin => self.on_unsigned(inst, |[x, y]| x.min(y)),
            Glsl::UMax => self.on_unsigned(inst, |[x, y]| x.max(y)),
            Glsl::UClamp => self.on_unsigned(inst, |[x, low, high]| x.max(low).min(high)),
            Glsl::FindILsb => self.on_unsigned(inst, |[x]| x.lowest_bit()),
            Glsl::FindUMsb => self.on_unsigned(inst, |[x]| x.highest_bit()),
            Glsl::FindSMsb => self.on_signed(inst, |[x]| (x ^ x.sign_mask()).highest_bit()),
            Glsl::SAbs => self.on_signed(inst, |[x]| x.abs()),
            Glsl::SSign => self.on_signed(inst, |[x]| x.signed_min(1).signed_max(x.constant(u64::MAX))),
            Glsl::SMin => self.on_signed(inst, |[x, y]| x.signed_min(y)),
            Glsl::SMax => self.on_signed(inst, |[x, y]| x.signed_max(y)),
            Glsl::SClamp => self.on_signed(inst, |[x, low, high]| x.signed_max(low).signed_min(high)),

            Glsl::PackUnorm4x8 | Glsl::PackUnorm2x16 => self.pack(inst, float::to_unorm),
            Glsl::PackSnorm4x8 | Glsl::PackSnorm2x16 => self.pack(inst, float::to_snorm),
            Glsl::PackHalf2x16 => self.pack(inst, |x, _| x.half_bits()),
            Glsl::UnpackUnorm4x8 => self.unpack(inst, 8, float::from_unorm),
            Glsl::UnpackUnorm2x16 => self.unpack(inst, 16, float::from_unorm),
            Glsl::UnpackSnorm4x8 => self.unpack(inst, 8, float::from_snorm),
            Glsl::UnpackSnorm2x16 => self.unpack(inst, 16, float::from_snorm),
            Glsl::UnpackHalf2x16 => self.unpack(inst, 16, |field, _| field.as_half()),
            Glsl::PackDouble2x32 | Glsl::UnpackDouble2x32 => {
                let item = self.operand(inst, FIRST)?;
                self.define_from_fields(inst, &self.fields(&item)?)
            }
            _ => {
                let result = self.geometry(inst, op)?;
                self.define_numbers(inst, result.into_iter().map(|component| component.value))
            }
        }
    }

    /// A function with two results, of which the second goes through a pointer or is a second member.
    fn split(&mut self, inst: Instruction, has_pointer: bool, split: fn(Float<'a>) -> [Value; 2]) -> Checked<Handled> {
        let (first, mut second): (Vec<_>, Vec<_>) =
            self.floats(inst, FIRST)?.all.into_iter().map(|x| split(x).into()).unzip();
        let pointer = if has_pointer { Some(self.operand(inst, FIRST + 1)?) } else { None };
        let ty = match &pointer {
            Some(pointer) => self.target(pointer)?.pointee,
            None => self.result_type(inst)?.constituent(1)?.0.clone(),
        };
        let slot = ty.scalar()?;
        ensure(ty.slot_count as usize == second.len(), "its second result has the wrong number of components")?;
        for value in &mut second {
            let is_exponent = self.b.ty(*value).is_int() && slot.ir_type().is_int();
            *value = self
                .fit(slot, if is_exponent { self.b.int(*value).signed_resize(slot.ir_type()).value } else { *value })?;
        }
        if let Some(pointer) = pointer {
            self.store(&pointer, &Item { ty, values: std::mem::take(&mut second).into(), target: None })?;
        }
        self.define_numbers(inst, first.into_iter().chain(second))
    }

    fn pack(&mut self, inst: Instruction, encode: fn(Float<'a>, u32) -> Int<'a>) -> Checked<Handled> {
        let vector = self.floats(inst, FIRST)?.all;
        ensure(matches!(vector.len(), 2 | 4), "it takes two or four components")?;
        let bits = 32 / vector.len() as u32;
        let fields: Vec<_> = vector.into_iter().map(|x| encode(x.resize(Type::F32), bits)).collect();
        self.define_numbers(inst, [integer::join(&fields, bits, Type::I32).value])
    }

    fn unpack(&mut self, inst: Instruction, bits: u32, decode: fn(Int<'a>, u32) -> Float<'a>) -> Checked<Handled> {
        let word = Numbers { all: vec![self.unsigned(inst, FIRST, Type::I32)?], bits: 32 };
        self.define_numbers(inst, regroup(&word, bits).into_iter().map(|field| decode(field, bits).value))
    }

    fn geometry(&mut self, inst: Instruction, op: Glsl) -> Checked<Vec<Float<'a>>> {
        let first = self.floats(inst, FIRST)?;
        let is_square = self.operand(inst, FIRST)?.ty.matrix_size().is_some_and(|(columns, rows)| columns == rows);
        let mut another = |index: usize| {
            let operand = self.floats(inst, FIRST + index)?;
            operand.expect_like(&first).map(|()| operand.all)
        };
        let x = &first.all[..];
        Ok(match op {
            Glsl::Length => vec![matrix::length(x)],
            Glsl::Distance => vec![matrix::length(&x.iter().zip(another(1)?).map(|(&a, b)| a - b).collect::<Vec<_>>())],
            Glsl::Normalize => matrix::normalize(x),
            Glsl::Cross if x.len() == 3 => matrix::cross(x, &another(1)?),
            Glsl::Reflect => matrix::reflect(x, &another(1)?),
            Glsl::FaceForward => {
                let faces = matrix::dot(&another(1)?, &another(2)?).lt(0.0);
                x.iter().map(|&component| faces.select(component, -component)).collect()
            }
            Glsl::Refract => matrix::refract(x, &another(1)?, self.floats(inst, FIRST + 2)?.only()?.resize(x[0].ty())),
            Glsl::Determinant if is_square => vec![matrix::determinant(x)],
            Glsl::MatrixInverse if is_square => matrix::inverse(x),
            _ => refuse!("it does not suit its operands"),
        })
    }
}

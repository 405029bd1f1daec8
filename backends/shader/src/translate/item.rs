//! The translated value of each id, and the checks on operands and results.

use super::pointer::Target;
use super::{Handled, Translator};
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::{Bool, Float, Int};
use crate::ir::{Value, Values};
use crate::limits::MAX_WORK;
use crate::spirv::types::{Slot, Ty};
use crate::spirv::{Id, Instruction};
use std::rc::Rc;

#[derive(Clone)]
pub struct Item {
    pub ty: Rc<Ty>,
    /// One value for each slot of the type.
    pub values: Rc<[Value]>,
    /// What is known of a pointer beyond its type.
    pub target: Option<Target>,
}

impl Item {
    /// Checks that this can stand for a value of type `ty`.
    pub fn expect(&self, ty: &Ty) -> Checked {
        if self.ty.id != ty.id && self.ty.slots()? != ty.slots()? {
            refuse!("a value of type {} stands where one of type {} belongs", self.ty.id, ty.id);
        }
        Ok(())
    }
}

/// The scalars of a scalar, vector or matrix operand, and their width in SPIR-V.
pub struct Numbers<T> {
    pub all: Vec<T>,
    pub bits: u32,
}

impl<T: Copy> Numbers<T> {
    pub fn only(&self) -> Checked<T> {
        if let [only] = self.all[..] { Ok(only) } else { refuse!("an operand should be a scalar") }
    }

    /// Checks that two operands have the same width and count.
    pub fn expect_like(&self, other: &Self) -> Checked {
        ensure(self.bits == other.bits && self.all.len() == other.all.len(), "its operands differ in type")
    }
}

impl<'a> Translator<'a> {
    pub(super) fn spend(&mut self, work: usize) -> Checked {
        self.work += work;
        if self.work > MAX_WORK {
            refuse!("with its calls inlined, the shader has more than {MAX_WORK} operations");
        }
        Ok(())
    }

    pub(super) fn item(&mut self, id: Id) -> Checked<Item> {
        match (self.items.get(&id), self.resources.get(&id)) {
            (Some(item), _) => Ok(item.clone()),
            (None, Some(&variable)) => self.resource(variable),
            (None, None) => self.interface_variable(id),
        }
    }

    pub(super) fn operand(&mut self, inst: Instruction, index: usize) -> Checked<Item> {
        self.item(inst.id(index)?)
    }

    fn numbers<T>(&mut self, id: Id, what: &str, wrap: impl Fn(Slot, Value) -> Option<T>) -> Checked<Numbers<T>> {
        let item = self.item(id)?;
        let slot = item.ty.scalar()?;
        match item.values.iter().map(|&value| wrap(slot, value)).collect() {
            Some(all) => Ok(Numbers { all, bits: slot.bits() }),
            None => refuse!("{id} should hold {what}"),
        }
    }

    pub(super) fn ints(&mut self, inst: Instruction, index: usize) -> Checked<Numbers<Int<'a>>> {
        let b = self.b;
        self.numbers(inst.id(index)?, "integers", |slot, value| matches!(slot, Slot::Int(_)).then(|| b.int(value)))
    }

    pub(super) fn floats(&mut self, inst: Instruction, index: usize) -> Checked<Numbers<Float<'a>>> {
        let b = self.b;
        self.numbers(inst.id(index)?, "floats", |slot, value| matches!(slot, Slot::Float(_)).then(|| b.float(value)))
    }

    pub(super) fn bools(&mut self, inst: Instruction, index: usize) -> Checked<Numbers<Bool<'a>>> {
        let b = self.b;
        self.numbers(inst.id(index)?, "booleans", |slot, value| (slot == Slot::Bool).then(|| b.bool(value)))
    }

    /// A scalar integer operand, made as wide as `ty` as if it had no sign.
    pub(super) fn unsigned(&mut self, inst: Instruction, index: usize, ty: crate::ir::Type) -> Checked<Int<'a>> {
        Ok(self.ints(inst, index)?.only()?.resize(ty))
    }

    pub(super) fn constant(&self, id: Id) -> Checked<u32> {
        let item = self.items.get(&id).filter(|item| matches!(item.ty.slots(), Ok([Slot::Int(_)])));
        match item.and_then(|item| self.b.constant_bits(item.values[0])) {
            Some(bits) => Ok(bits.min(u32::MAX.into()) as u32),
            None => refuse!("{id} should be a constant integer"),
        }
    }

    pub(super) fn result_type(&self, inst: Instruction) -> Checked<Rc<Ty>> {
        self.types.get(inst.id(0)?)
    }

    pub(super) fn zero(&self, ty: Rc<Ty>) -> Checked<Item> {
        let values = ty.slots()?.iter().map(|slot| self.b.constant(slot.ir_type(), 0)).collect();
        Ok(Item { ty, values, target: None })
    }

    /// Gives the instruction's result id its value, after checking that against the result type.
    pub(super) fn define(&mut self, inst: Instruction, item: Item) -> Checked<Handled> {
        let ty = self.result_type(inst)?;
        item.expect(&ty)?;
        self.spend(item.values.len())?;
        self.items.insert(inst.id(1)?, Item { ty, ..item });
        Ok(Handled::Yes)
    }

    /// Defines the result from values whose slots are known to be those of the result type.
    pub(super) fn define_slots(&mut self, inst: Instruction, values: &[Value]) -> Checked<Handled> {
        self.define(inst, Item { ty: self.result_type(inst)?, values: values.into(), target: None })
    }

    /// Checks that `value` suits a slot of numbers, and cuts or rounds it to that slot's width.
    pub(super) fn fit(&self, slot: Slot, value: Value) -> Checked<Value> {
        ensure(self.b.ty(value) == slot.ir_type(), "its result type does not fit its operands")?;
        Ok(match slot {
            Slot::Int(bits) => self.b.int(value).low_bits(bits.into()).value,
            Slot::Float(16) => self.b.float(value).round_half().value,
            Slot::Float(_) | Slot::Bool => value,
            _ => refuse!("its result should be numbers"),
        })
    }

    /// Defines the result from numbers that were computed at the full width of their IR types.
    pub(super) fn define_numbers(
        &mut self,
        inst: Instruction,
        values: impl IntoIterator<Item = Value>,
    ) -> Checked<Handled> {
        let (ty, values) = (self.result_type(inst)?, Values::from_iter(values));
        ensure(ty.slot_count as usize == values.len(), "its result type has the wrong number of components")?;
        let values: Values =
            ty.slots()?.iter().zip(values).map(|(&slot, value)| self.fit(slot, value)).collect::<Checked<_>>()?;
        self.define_slots(inst, &values)
    }

    /// Applies `function` to each component of `N` operands of one type, which start at `first`. It gets their width.
    pub(super) fn map<T: Copy, const N: usize>(
        &mut self,
        inst: Instruction,
        first: usize,
        read: fn(&mut Self, Instruction, usize) -> Checked<Numbers<T>>,
        function: impl Fn([T; N], u32) -> Value,
    ) -> Checked<Handled> {
        let operands: Vec<_> = (first..first + N).map(|index| read(self, inst, index)).collect::<Checked<_>>()?;
        operands.iter().try_for_each(|operand| operand.expect_like(&operands[0]))?;
        let component = |at| function(std::array::from_fn(|index| operands[index].all[at]), operands[0].bits);
        self.define_numbers(inst, (0..operands[0].all.len()).map(component))
    }
}

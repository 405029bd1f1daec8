//! Building, taking apart and choosing between values of any type.

use super::item::Item;
use super::{Handled, Translator};
use crate::error::{Checked, ensure, refuse};
use crate::ir::{Type, Value};
use crate::spirv::Instruction;
use crate::spirv::types::Ty;
use spirv::Op;
use std::ops::Range;
use std::rc::Rc;

/// The type and slots of the part that literal indices name.
fn part(ty: &Rc<Ty>, indices: &[u32]) -> Checked<(Rc<Ty>, Range<usize>)> {
    let (mut ty, mut start) = (ty, 0);
    for &index in indices {
        let (inner, first) = ty.constituent(index)?;
        (ty, start) = (inner, start + first as usize);
    }
    Ok((ty.clone(), start..start + ty.slot_count as usize))
}

impl Translator<'_> {
    pub(super) fn composite_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        let item = match inst.op {
            // A runtime array has no value to give, and nothing can use one.
            Op::Undef if self.result_type(inst)?.slots().is_err() => return Ok(Handled::Yes),
            Op::Undef => self.zero(self.result_type(inst)?)?,
            Op::CopyObject | Op::CopyLogical | Op::ExpectKHR => self.operand(inst, 2)?,
            Op::CompositeConstruct | Op::SampledImage => return self.construct(inst),
            Op::CompositeExtract => {
                let whole = self.operand(inst, 2)?;
                let (ty, slots) = part(&whole.ty, inst.words_from(3))?;
                Item { ty, values: whole.values[slots].into(), target: None }
            }
            Op::CompositeInsert => {
                let (inserted, whole) = (self.operand(inst, 2)?, self.operand(inst, 3)?);
                let (ty, slots) = part(&whole.ty, inst.words_from(4))?;
                inserted.expect(&ty)?;
                let mut values = whole.values.to_vec();
                values[slots].copy_from_slice(&inserted.values);
                Item { values: values.into(), target: None, ..whole }
            }
            Op::VectorShuffle => {
                let (first, second) = (self.operand(inst, 2)?, self.operand(inst, 3)?);
                ensure(first.ty.scalar()? == second.ty.scalar()?, "its operands differ in their components")?;
                let both = [&first.values[..], &second.values[..]].concat();
                // The highest index stands for any value.
                let pick = |&index: &u32| both.get(if index == u32::MAX { 0 } else { index as usize }).copied();
                let Some(picked) = inst.words_from(4).iter().map(pick).collect::<Option<Vec<_>>>() else {
                    refuse!("a component is out of range");
                };
                return self.define_components(inst, &first, picked);
            }
            Op::VectorExtractDynamic => {
                let (vector, index) = (self.operand(inst, 2)?, self.unsigned(inst, 3, Type::I32)?);
                let choose = |chosen, (at, &value): (u32, _)| self.b.select(index.eq(at).value, value, chosen);
                let Some(&first) = vector.values.first() else { refuse!("its operand is no vector") };
                let chosen = (0..).zip(vector.values.iter()).fold(first, choose);
                return self.define_components(inst, &vector, vec![chosen]);
            }
            Op::VectorInsertDynamic => {
                let (vector, new, index) =
                    (self.operand(inst, 2)?, self.operand(inst, 3)?, self.unsigned(inst, 4, Type::I32)?);
                ensure(new.ty.slots()? == [vector.ty.scalar()?], "the component does not suit the vector")?;
                let choose = |(at, &old): (u32, _)| self.b.select(index.eq(at).value, new.values[0], old);
                Item { values: (0..).zip(vector.values.iter()).map(choose).collect(), ..vector }
            }
            Op::Select => self.select(inst)?,
            _ => return Ok(Handled::No),
        };
        self.define(inst, item)
    }

    /// Defines the result from some of the components of `source`, which need no rounding.
    pub(super) fn define_components(
        &mut self,
        inst: Instruction,
        source: &Item,
        values: Vec<Value>,
    ) -> Checked<Handled> {
        let slots = vec![source.ty.scalar()?; values.len()];
        ensure(self.result_type(inst)?.slots()? == slots, "its result type does not fit its operands")?;
        self.define_slots(inst, &values)
    }

    fn construct(&mut self, inst: Instruction) -> Checked<Handled> {
        let ty = self.result_type(inst)?;
        if ty.cooperative_use().is_some() {
            let scalar = self.operand(inst, 2)?;
            ensure(scalar.ty.slots()? == [ty.scalar()?], "its constituent should be one component")?;
            return self.define_slots(inst, &scalar.values.repeat(ty.slot_count as usize));
        }
        let (mut wanted, mut values) = (ty.slots()?, Vec::new());
        for id in inst.ids_from(2) {
            let item = self.item(id)?;
            let Some(rest) = wanted.strip_prefix(item.ty.slots()?) else {
                refuse!("{id} does not fit the result type")
            };
            wanted = rest;
            values.extend(item.values.iter());
        }
        ensure(wanted.is_empty(), "it has too few constituents")?;
        self.define_slots(inst, &values)
    }

    fn select(&mut self, inst: Instruction) -> Checked<Item> {
        let (conditions, yes, no) = (self.bools(inst, 2)?.all, self.operand(inst, 3)?, self.operand(inst, 4)?);
        no.expect(&yes.ty)?;
        let is_by_component = yes.ty.scalar().is_ok() && conditions.len() == yes.values.len();
        ensure(conditions.len() == 1 || is_by_component, "the condition does not fit the operands")?;
        let choose = |at: usize| self.b.select(conditions[at % conditions.len()].value, yes.values[at], no.values[at]);
        Ok(Item { values: (0..yes.values.len()).map(choose).collect(), target: None, ty: yes.ty })
    }
}

//! The input and output variables of a graphics stage.

use super::Translator;
use super::item::Item;
use super::pointer::{Home, Target};
use super::ports::{self, Port, Semantic};
use super::stage::{Outputs, PatchMemory, Surroundings};
use crate::CompileError;
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::Int;
use crate::ir::{Type, Value};
use crate::spirv::types::{Kind, Slot};
use crate::spirv::{Id, Instruction};
use spirv::{BuiltIn, Capability, Decoration, ExecutionModel, Op, StorageClass};

const MAX_PATCH_BYTES: u32 = 1 << 20;

/// An input or an output.
pub struct InterfaceVariable {
    pub id: Id,
    pub pointer: Item,
    pub ports: Vec<Port>,
    pub is_output: bool,
    pub is_used: bool,
}

impl Translator<'_> {
    pub(super) fn declare_interface(&mut self, entry: Instruction) -> Result<(), CompileError> {
        let name_words = self.source.entry.len() / 4 + 1;
        for id in entry.ids_from(2 + name_words) {
            let Some(&inst) = self.resources.get(&id) else { continue };
            inst.blame(self.declare_interface_variable(inst))?;
        }
        Ok(())
    }

    fn declare_interface_variable(&mut self, inst: Instruction) -> Checked {
        let is_output = match inst.choice(2, StorageClass::from_u32)? {
            StorageClass::Input => false,
            StorageClass::Output => true,
            _ => return Ok(()),
        };
        let (id, in_patch) = (inst.id(1)?, self.patch_memory.filter(|_| is_output));
        let pointer = match in_patch {
            Some(memory) => self.patch_variable(inst, memory)?,
            None => self.local_variable(inst)?,
        };
        // It becomes an item again at its first use, which is how uses are noticed.
        self.items.remove(&id);
        self.resources.remove(&id);
        let (decorations, ty) = (&self.module.decorations, self.target(&pointer)?.pointee);
        let sees_vertices = in_patch.is_some()
            || !is_output && !matches!(self.model, ExecutionModel::Vertex | ExecutionModel::Fragment);
        let is_per_vertex = sees_vertices && ports::is_per_vertex(decorations, id, &ty);
        let ports = if is_per_vertex { ports::of_vertices } else { ports::of_variable }(decorations, id, &ty)?;
        let has_initialiser = inst.operands.len() > 3;
        if let (true, false, Home::Local(local)) = (is_output, has_initialiser, self.target(&pointer)?.home) {
            // A point whose size is never written is one pixel wide.
            let is_size = |port: &Port| port.semantic == Semantic::BuiltIn(BuiltIn::PointSize, 0);
            let slots = self.target(&pointer)?.pointee.slots()?.len();
            let at = ports.iter().position(|port| is_size(port) && port.slot == Slot::Float(32));
            if let Some(at) = at.filter(|_| slots == ports.len()) {
                self.set_slots(local, self.b.u32(at as u32), &[self.b.f32(1.0).value]);
            }
        }
        if !is_output {
            self.behaviour.declared_inputs.extend(&ports);
        }
        // Every vertex that a geometry shader emits has the same outputs, whichever have been written by then.
        let is_kept = self.model == ExecutionModel::Geometry || ports.iter().any(|port| port.capture.is_some());
        self.interface.push(InterfaceVariable {
            id,
            pointer,
            ports,
            is_output,
            is_used: is_output && (has_initialiser || is_kept),
        });
        Ok(())
    }

    fn patch_variable(&mut self, inst: Instruction, memory: PatchMemory) -> Checked<Item> {
        let ty = self.result_type(inst)?;
        let Kind::Pointer { storage: StorageClass::Output, pointee, .. } = ty.kind else {
            refuse!("its type is no pointer to an output")
        };
        let pointee = self.types.get(pointee)?;
        let (start, size) = (self.workgroup.shared_bytes, pointee.size.min(MAX_PATCH_BYTES).next_multiple_of(8));
        self.workgroup.shared_bytes += size * memory.slots;
        ensure(self.workgroup.shared_bytes < MAX_PATCH_BYTES, "the outputs of a patch are too large")?;
        let offset = self.b.int(memory.slot) * size + start;
        let pointer = Item { ty, values: [offset.value].into(), target: Some(Target::new(pointee, Home::Patch)) };
        if inst.operands.len() > 3 {
            let initial = self.operand(inst, 3)?;
            self.store(&pointer, &initial)?;
        }
        Ok(pointer)
    }

    /// The pointer to an input or an output.
    pub(super) fn interface_variable(&mut self, id: Id) -> Checked<Item> {
        let Some(variable) = self.interface.iter_mut().find(|variable| variable.id == id) else {
            refuse!("{id} is not a value that is defined before this use");
        };
        variable.is_used = true;
        self.items.insert(id, variable.pointer.clone());
        self.behaviour.needs_helpers |=
            self.module.decorations.value(id, Decoration::BuiltIn) == Some(BuiltIn::HelperInvocation as u32);
        Ok(variable.pointer.clone())
    }

    /// The scalars that the words of `ports` make up.
    pub(super) fn scalars(&self, ports: &[Port], words: &[Value]) -> Checked<Vec<Value>> {
        let mut words = ports.iter().zip(words).map(|(port, &word)| (port.slot, self.b.int(word)));
        let mut scalars = Vec::new();
        while let Some((slot, mut word)) = words.next() {
            if slot.bits() == 64 {
                let (_, high) = words.next().ok_or("half of a wide scalar is missing")?;
                word = word.resize(Type::I64) | high.resize(Type::I64) << 32;
            }
            let value = match slot {
                Slot::Bool => word.ne(0).value,
                Slot::Float(_) => word.as_float().value,
                _ => word.value,
            };
            match slot {
                Slot::Address => scalars.extend([value, self.b.u32(0).value]),
                _ => scalars.push(self.fit(slot, value)?),
            }
        }
        Ok(scalars)
    }

    pub(super) fn fill_inputs(&mut self, surroundings: &dyn Surroundings) -> Checked {
        let mut words = &surroundings.read(&self.behaviour.declared_inputs, None)?[..];
        for variable in self.interface.iter().filter(|variable| !variable.is_output) {
            let own = words.split_off(..variable.ports.len()).ok_or("an input has no value")?;
            let Home::Local(local) = self.target(&variable.pointer)?.home else { refuse!("an input is no local") };
            self.set_slots(local, self.b.u32(0), &self.scalars(&variable.ports, own)?);
        }
        Ok(())
    }

    /// Of an output that has an element for each vertex, an invocation gives its own.
    pub(super) fn outputs(&mut self) -> Checked<Outputs> {
        let b = self.b;
        let has =
            |capability: Capability| self.module.all(Op::Capability).any(|inst| inst.operands == [capability as u32]);
        // Compilers declare the distances in every shader's block of built-ins, but the capability only for a use. A
        // variable of their own needs no such sign, and Zink gives none.
        let (clips, culls) = (has(Capability::ClipDistance), has(Capability::CullDistance));
        let counts = |port: &Port| match port.semantic {
            Semantic::BuiltIn(BuiltIn::ClipDistance, _) => clips,
            Semantic::BuiltIn(BuiltIn::CullDistance, _) => culls,
            _ => true,
        };
        let used = self.interface.iter().filter(|variable| variable.is_output && variable.is_used);
        let stands_alone = |id: Id| self.module.decorations.has(id, Decoration::BuiltIn);
        let used: Vec<_> = used.map(|it| (it.pointer.clone(), it.ports.clone(), stands_alone(it.id))).collect();
        let mut outputs = Vec::new();
        for (mut pointer, mut ports, stands_alone) in used {
            if let (Some(memory), Some(Port { vertex: Some(_), .. })) = (self.patch_memory, ports.first()) {
                let (element, stride) = self.target(&pointer)?.element()?;
                let offset = b.int(pointer.values[0]) + b.int(memory.invocation) * stride;
                (pointer.values, pointer.target) = ([offset.value].into(), Some(element));
                ports.retain(|port| port.vertex == Some(0));
            }
            let item = self.load(&pointer)?;
            let mut words: Vec<Int> = Vec::new();
            let mut scalars = item.ty.slots()?.iter().zip(item.values.iter());
            while let Some((&slot, &value)) = scalars.next() {
                let bits = match slot {
                    Slot::Address => self.whole_address(value, *scalars.next().ok_or("an address has no offset")?.1),
                    Slot::Bool => b.bool(value).to_int(),
                    Slot::Float(_) => b.float(value).bits(),
                    _ => b.int(value),
                };
                words.push(bits.resize(Type::I32));
                words.extend((slot.bits() == 64).then(|| (bits >> 32).resize(Type::I32)));
            }
            ensure(words.len() == ports.len(), "an output has the wrong type")?;
            outputs.extend(
                ports
                    .into_iter()
                    .zip(words)
                    .filter(|(port, _)| stands_alone || counts(port))
                    .map(|(port, word)| (port, word.value)),
            );
        }
        Ok(Outputs(outputs))
    }
}

//! A graphics stage's shader as one piece of a larger program, which gives it its inputs and takes its outputs.

use super::Translator;
use super::fragment::Fragment;
use super::item::Item;
use super::pointer::Home;
use super::ports::{self, Port, Semantic};
use crate::bindings::BindingMap;
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::Int;
use crate::ir::{Builder, Type, Value};
use crate::spirv::types::Slot;
use crate::spirv::{Id, Instruction, Module};
use crate::{CompileError, ShaderSource};
use spirv::{BuiltIn, Capability, Decoration, ExecutionMode, ExecutionModel, Op, StorageClass};

/// A place in its pixel at which a shader asks for an input.
#[derive(Clone, Copy)]
pub enum Spot {
    Centroid,
    Sample(Value),
    /// From the centre.
    Offset([Value; 2]),
}

/// The program around a shader.
pub trait Surroundings {
    /// The word of each port, as an `I32`. Without a spot, each is taken where its decorations say.
    fn read(&self, ports: &[Port], spot: Option<Spot>) -> Checked<Vec<Value>>;
}

pub struct Stage<'a> {
    pub source: &'a ShaderSource<'a>,
    pub model: ExecutionModel,
    pub map: BindingMap,
    /// The address of the record that `map` describes.
    pub bindings: Value,
    /// The lanes that stand for a vertex or a fragment.
    pub real_lanes: Value,
    /// Whether a fragment shader's other lanes run too.
    pub runs_helpers: bool,
    pub surroundings: &'a dyn Surroundings,
}

/// What a shader turned out to do.
#[derive(Clone, Debug, Default)]
pub struct Behaviour {
    pub modes: Vec<ExecutionMode>,
    pub declared_inputs: Vec<Port>,
    pub used_inputs: Vec<Port>,
    pub writes_memory: bool,
    pub discards: bool,
    /// Whether a lane looks at others, or at whether it is a helper.
    pub needs_helpers: bool,
    pub reads_attachments: bool,
    pub has_loops: bool,
}

pub struct Outcome {
    pub behaviour: Behaviour,
    /// The word of each output that the shader uses, as an `I32`.
    pub outputs: Vec<(Port, Value)>,
    /// The real lanes that were not discarded.
    pub survivors: Value,
}

impl Outcome {
    pub fn output(&self, semantic: Semantic) -> Option<Value> {
        self.outputs.iter().find(|(port, _)| port.semantic == semantic && !port.is_second_source).map(|output| output.1)
    }

    pub fn builtin(&self, builtin: BuiltIn) -> Option<Value> {
        self.output(Semantic::BuiltIn(builtin, 0))
    }
}

/// An input or an output, which lives in a local.
pub struct InterfaceVariable {
    pub id: Id,
    pub pointer: Item,
    pub ports: Vec<Port>,
    pub is_output: bool,
    pub is_used: bool,
}

/// Adds the shader to what `b` is building.
pub fn stage(b: &Builder, stage: &Stage) -> Result<Outcome, CompileError> {
    let module = Module::parse(stage.source.spirv)?;
    let entry = module.entry_point(stage.model, stage.source.entry)?;
    let mut translator = Translator::new(b, &module, stage.source, stage.map, b.int(stage.bindings));
    translator.model = stage.model;
    translator.declare_types_and_constants()?;
    translator.note_modes(entry)?;
    translator.declare_variables()?;
    translator.declare_interface(entry)?;
    entry.blame(translator.fill_inputs(stage.surroundings))?;
    let (real, is_discarded) = (b.bool(stage.real_lanes), b.variable(b.truth(false).value));
    let done = b.begin_scope();
    if !stage.runs_helpers {
        b.jump_if((!real).value, done);
    }
    if stage.model == ExecutionModel::Fragment {
        let Stage { runs_helpers, surroundings, .. } = *stage;
        translator.fragment = Some(Fragment { real, is_discarded, done, runs_helpers, surroundings });
    }
    translator.inline(entry, entry.blame(entry.id(1))?, Vec::new())?;
    b.jump(done, &[]);
    b.end();
    let outputs = entry.blame(translator.outputs())?;
    let used = translator.interface.iter().filter(|variable| !variable.is_output && variable.is_used);
    let used_inputs = used.flat_map(|variable| variable.ports.iter().copied()).collect();
    let survivors = (real & !b.bool(is_discarded.get())).value;
    Ok(Outcome { behaviour: Behaviour { used_inputs, ..translator.behaviour }, outputs, survivors })
}

impl<'a> Translator<'a> {
    fn note_modes(&mut self, entry: Instruction) -> Result<(), CompileError> {
        use ExecutionMode::*;
        for inst in self.modes(entry) {
            let mode = inst.blame(inst.choice(1, ExecutionMode::from_u32))?;
            match mode {
                OriginUpperLeft | EarlyFragmentTests | PostDepthCoverage | StencilRefReplacingEXT => {}
                DepthReplacing | DepthGreater | DepthLess | DepthUnchanged => {}
                _ => drop(inst.blame(self.execution_mode(inst))?),
            }
            self.behaviour.modes.push(mode);
        }
        Ok(())
    }

    fn declare_interface(&mut self, entry: Instruction) -> Result<(), CompileError> {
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
        let (id, pointer) = (inst.id(1)?, self.local_variable(inst)?);
        // It becomes an item again at its first use, which is how uses are noticed.
        self.items.remove(&id);
        self.resources.remove(&id);
        let ports = ports::of_variable(&self.module.decorations, id, &self.target(&pointer)?.pointee)?;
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
        self.interface.push(InterfaceVariable { id, pointer, ports, is_output, is_used: has_initialiser });
        Ok(())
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
            scalars.push(self.fit(slot, value)?);
        }
        Ok(scalars)
    }

    fn fill_inputs(&mut self, surroundings: &dyn Surroundings) -> Checked {
        let mut words = &surroundings.read(&self.behaviour.declared_inputs, None)?[..];
        for variable in self.interface.iter().filter(|variable| !variable.is_output) {
            let own = words.split_off(..variable.ports.len()).ok_or("an input has no value")?;
            let Home::Local(local) = self.target(&variable.pointer)?.home else { refuse!("an input is no local") };
            self.set_slots(local, self.b.u32(0), &self.scalars(&variable.ports, own)?);
        }
        Ok(())
    }

    fn outputs(&mut self) -> Checked<Vec<(Port, Value)>> {
        let b = self.b;
        let has =
            |capability: Capability| self.module.all(Op::Capability).any(|inst| inst.operands == [capability as u32]);
        // Compilers declare the distances in every shader's block of built-ins, but the capability only for a use.
        let (clips, culls) = (has(Capability::ClipDistance), has(Capability::CullDistance));
        let counts = |port: &Port| match port.semantic {
            Semantic::BuiltIn(BuiltIn::ClipDistance, _) => clips,
            Semantic::BuiltIn(BuiltIn::CullDistance, _) => culls,
            _ => true,
        };
        let used = self.interface.iter().filter(|variable| variable.is_output && variable.is_used);
        let used: Vec<_> = used.map(|variable| (variable.pointer.clone(), variable.ports.clone())).collect();
        let mut outputs = Vec::new();
        for (pointer, ports) in used {
            let item = self.load(&pointer)?;
            let mut words: Vec<Int> = Vec::new();
            for (&slot, &value) in item.ty.slots()?.iter().zip(item.values.iter()) {
                let bits = match slot {
                    Slot::Bool => b.bool(value).to_int(),
                    Slot::Float(_) => b.float(value).bits(),
                    _ => b.int(value),
                };
                words.push(bits.resize(Type::I32));
                words.extend((slot.bits() == 64).then(|| (bits >> 32).resize(Type::I32)));
            }
            ensure(words.len() == ports.len(), "an output has the wrong type")?;
            outputs.extend(
                ports.into_iter().zip(words).filter(|(port, _)| counts(port)).map(|(port, word)| (port, word.value)),
            );
        }
        Ok(outputs)
    }
}

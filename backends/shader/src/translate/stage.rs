//! A graphics stage's shader as one piece of a larger program, which gives it its inputs and takes its outputs.

use super::fragment::Fragment;
use super::item::Item;
use super::pointer::{Home, Target};
use super::ports::{self, Port, Semantic};
use super::{Handled, Translator};
use crate::abi::LANES;
use crate::bindings::BindingMap;
use crate::error::{Checked, ensure, refuse};
use crate::ir::typed::Int;
use crate::ir::{Builder, Type, Value};
use crate::spirv::types::{Kind, Slot};
use crate::spirv::{Id, Instruction, Module};
use crate::{CompileError, ShaderSource};
use spirv::{BuiltIn, Capability, Decoration, ExecutionMode, ExecutionModel, Op, StorageClass};

const MAX_PATCH_BYTES: u32 = 1 << 20;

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

    /// Emits a vertex to a stream, or without outputs ends its strip.
    fn emit(&self, _stream: u32, _outputs: Option<&Outputs>) -> Checked {
        refuse!("only a geometry shader can do this")
    }

    /// The components that one sample of each lane's pixel has now. Without a sample, it is the invocation's own.
    fn read_tile(&self, _source: TileSource, _sample: Option<Value>) -> Checked<[Value; 4]> {
        refuse!("only a fragment shader can do this")
    }
}

#[derive(Clone, Copy)]
pub enum TileSource {
    /// With its location.
    Color(Value),
    Depth,
    Stencil,
}

/// Where the outputs of a tessellation control shader live, since its invocations read each other's.
#[derive(Clone, Copy)]
pub struct PatchMemory {
    pub base: Value,
    /// The patches that it holds, and each lane's.
    pub slots: u32,
    pub slot: Value,
    pub invocation: Value,
    /// The lanes that one patch takes.
    pub lanes: u32,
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
    pub patch_memory: Option<PatchMemory>,
}

impl<'a> Stage<'a> {
    pub fn new(
        source: &'a ShaderSource<'a>,
        model: ExecutionModel,
        (map, bindings): (BindingMap, Value),
        real_lanes: Value,
        surroundings: &'a dyn Surroundings,
    ) -> Self {
        Self { source, model, map, bindings, real_lanes, runs_helpers: false, surroundings, patch_memory: None }
    }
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
    pub reads_tile: bool,
    pub has_loops: bool,
}

/// The word of each output, as an `I32`.
#[derive(Default)]
pub struct Outputs(pub Vec<(Port, Value)>);

pub struct Outcome {
    pub behaviour: Behaviour,
    pub outputs: Outputs,
    /// What the shader needs of its [`PatchMemory`].
    pub patch_bytes: u32,
    /// The real lanes that were not discarded.
    pub survivors: Value,
}

impl Outputs {
    pub fn get(&self, semantic: Semantic) -> Option<Value> {
        self.0.iter().find(|(port, _)| port.semantic == semantic && !port.is_second_source).map(|output| output.1)
    }

    pub fn builtin(&self, builtin: BuiltIn) -> Option<Value> {
        self.get(Semantic::BuiltIn(builtin, 0))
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
    (translator.model, translator.surroundings, translator.patch_memory) =
        (stage.model, Some(stage.surroundings), stage.patch_memory);
    translator.workgroup.size[0] = stage.patch_memory.map_or(1, |memory| memory.lanes);
    let wait_for_patch = || {
        if stage.patch_memory.is_some_and(|memory| memory.lanes as usize > LANES) {
            b.emit(crate::ir::Op::Barrier, &[], &[]);
        }
    };
    translator.declare_types_and_constants()?;
    translator.note_modes(entry)?;
    translator.declare_variables()?;
    translator.declare_interface(entry)?;
    entry.blame(translator.fill_inputs(stage.surroundings))?;
    wait_for_patch();
    let (real, is_discarded) = (b.bool(stage.real_lanes), b.variable(b.truth(false).value));
    let done = b.begin_scope();
    if !stage.runs_helpers {
        b.jump_if((!real).value, done);
    }
    if stage.model == ExecutionModel::Fragment {
        translator.fragment = Some(Fragment { real, is_discarded, done, runs_helpers: stage.runs_helpers });
    }
    translator.inline(entry, entry.blame(entry.id(1))?, Vec::new())?;
    b.jump(done, &[]);
    b.end();
    wait_for_patch();
    let outputs = entry.blame(translator.outputs())?;
    let used = translator.interface.iter().filter(|variable| !variable.is_output && variable.is_used);
    let used_inputs = used.flat_map(|variable| variable.ports.iter().copied()).collect();
    let survivors = (real & !b.bool(is_discarded.get())).value;
    let patch_bytes = translator.workgroup.shared_bytes;
    Ok(Outcome { behaviour: Behaviour { used_inputs, ..translator.behaviour }, outputs, patch_bytes, survivors })
}

impl<'a> Translator<'a> {
    fn note_modes(&mut self, entry: Instruction) -> Result<(), CompileError> {
        use ExecutionMode::*;
        for inst in self.modes(entry) {
            let mode = inst.blame(inst.choice(1, ExecutionMode::from_u32))?;
            match mode {
                OriginUpperLeft | EarlyFragmentTests | PostDepthCoverage | StencilRefReplacingEXT => {}
                DepthReplacing | DepthGreater | DepthLess | DepthUnchanged => {}
                Triangles | Quads | Isolines | PointMode | VertexOrderCw | VertexOrderCcw | OutputVertices | Xfb => {}
                SpacingEqual | SpacingFractionalEven | SpacingFractionalOdd | Invocations | OutputPoints => {}
                InputPoints | InputLines | InputLinesAdjacency | InputTrianglesAdjacency => {}
                OutputLineStrip | OutputTriangleStrip => {}
                PixelInterlockOrderedEXT
                | PixelInterlockUnorderedEXT
                | SampleInterlockOrderedEXT
                | SampleInterlockUnorderedEXT => {}
                NonCoherentColorAttachmentReadEXT
                | NonCoherentDepthAttachmentReadEXT
                | NonCoherentStencilAttachmentReadEXT => {}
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

    pub(super) fn geometry_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        let stream = match inst.op {
            Op::EmitVertex | Op::EndPrimitive => 0,
            Op::EmitStreamVertex | Op::EndStreamPrimitive => self.constant(inst.id(0)?)?,
            _ => return Ok(Handled::No),
        };
        let outputs = matches!(inst.op, Op::EmitVertex | Op::EmitStreamVertex).then(|| self.outputs()).transpose()?;
        self.spend(outputs.as_ref().map_or(0, |outputs| outputs.0.len()))?;
        self.surroundings()?.emit(stream, outputs.as_ref()).map(|()| Handled::Yes)
    }

    pub(super) fn surroundings(&self) -> Checked<&'a dyn Surroundings> {
        self.surroundings.ok_or("a compute shader cannot do this".into())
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

    /// Of an output that has an element for each vertex, an invocation gives its own.
    fn outputs(&mut self) -> Checked<Outputs> {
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
        for (mut pointer, mut ports) in used {
            if let (Some(memory), Some(Port { vertex: Some(_), .. })) = (self.patch_memory, ports.first()) {
                let (element, stride) = self.target(&pointer)?.element()?;
                let offset = b.int(pointer.values[0]) + b.int(memory.invocation) * stride;
                (pointer.values, pointer.target) = ([offset.value].into(), Some(element));
                ports.retain(|port| port.vertex == Some(0));
            }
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
        Ok(Outputs(outputs))
    }
}

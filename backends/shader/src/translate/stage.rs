//! A graphics stage's shader as one piece of a larger program, which gives it its inputs and takes its outputs.

use super::fragment::Fragment;
use super::ports::{Port, Semantic};
use super::{Handled, Translator};
use crate::abi::LANES;
use crate::bindings::BindingMap;
use crate::error::{Checked, refuse};
use crate::ir::{Builder, Value};
use crate::spirv::{Instruction, Module};
use crate::{CompileError, ShaderSource};
use spirv::{BuiltIn, ExecutionMode, ExecutionModel, Op};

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
}

//! The programs of the two tessellation shaders.
//!
//! The record of a patch is a [`PatchHead`], the words of the patch as a whole, and then the record of each vertex.

use super::between::Primitives;
use super::build::{Record, WIDTH, at};
use super::layout::VertexLayout;
use super::records::{PatchHead, PrimitiveJob, VertexJob};
use super::state::Domain;
use crate::bindings::BindingMap;
use crate::error::{Checked, refuse};
use crate::ir::typed::Int;
use crate::ir::{Builder, Input, Program, Value};
use crate::translate::ports::{Port, Semantic};
use crate::translate::stage::{self, Outputs, PatchMemory, Spot, Stage, Surroundings};
use crate::{CompileError, ShaderSource};
use spirv::{BuiltIn, ExecutionModel};
use std::array;

#[derive(Clone, Debug)]
pub struct PatchLayout {
    whole: VertexLayout,
    vertex: VertexLayout,
    vertex_count: u32,
    /// What one call of the control program takes at most, and the bytes that it needs as zeros.
    pub patches_in_call: u32,
    pub scratch_bytes: u32,
}

impl PatchLayout {
    pub fn stride(&self) -> u32 {
        self.whole.stride() + self.vertex_count * self.vertex.stride()
    }
}

impl Surroundings for Primitives<'_> {
    fn read(&self, ports: &[Port], _: Option<Spot>) -> Checked<Vec<Value>> {
        ports.iter().map(|port| Primitives::read(*self, port)).collect()
    }
}

/// Small patches share a subgroup, and large ones take two.
pub fn control(
    source: &ShaderSource,
    map: BindingMap,
    (inputs, input_vertices): (&VertexLayout, u32),
    vertex_count: u32,
) -> Result<(Program, PatchLayout), CompileError> {
    let lanes = vertex_count.next_power_of_two();
    let (b, patches_in_call) = (Builder::new(lanes.div_ceil(WIDTH)), WIDTH.div_ceil(lanes));
    let (job, index) = (Record::job(&b), b.int(b.input(Input::Subgroup)) * WIDTH + b.lane_index());
    let (slot, invocation) =
        if patches_in_call == 1 { (b.u32(0), index) } else { (index >> lanes.ilog2(), index & (lanes - 1)) };
    let count = job.word(at!(PrimitiveJob, count));
    let real = slot.lt(count) & invocation.lt(vertex_count);
    let primitives =
        Primitives { job, layout: inputs, vertex_count: input_vertices, index: slot.min(count - 1), invocation };
    let memory = PatchMemory {
        base: job.address(at!(PrimitiveJob, scratch)).value,
        slots: patches_in_call,
        slot: slot.value,
        invocation: invocation.value,
        lanes,
    };
    let bindings = job.address(at!(PrimitiveJob, bindings)).value;
    let stage = Stage::new(source, ExecutionModel::TessellationControl, (map, bindings), real.value, &primitives);
    let outcome = stage::stage(&b, &Stage { patch_memory: Some(memory), ..stage })?;
    let part = |is_patch: bool| {
        Outputs(outcome.outputs.0.iter().copied().filter(|(port, _)| port.vertex.is_none() == is_patch).collect())
    };
    let (whole, own) = (part(true), part(false));
    let layout = PatchLayout {
        whole: VertexLayout::of_all(&whole),
        vertex: VertexLayout::of_all(&own),
        vertex_count,
        patches_in_call,
        scratch_bytes: outcome.patch_bytes,
    };
    let patch = job.follow(at!(PrimitiveJob, records)).shared().plus(primitives.index * layout.stride());
    let vertex = patch.plus(invocation.min(vertex_count - 1) * layout.vertex.stride() + layout.whole.stride());
    layout.vertex.write(&own, vertex, real);
    let is_first = real & invocation.eq(0);
    layout.whole.write(&whole, patch, is_first);
    let level = |builtin, index: usize| whole.get(Semantic::BuiltIn(builtin, index as u8)).unwrap_or(b.u32(0).value);
    patch.store_where(
        is_first,
        at!(PatchHead, outer),
        &array::from_fn::<_, 4, _>(|index| level(BuiltIn::TessLevelOuter, index)),
    );
    let [first, second] = [0, 1].map(|index| level(BuiltIn::TessLevelInner, index));
    patch.store_where(is_first, at!(PatchHead, inner), &[first, second, primitives.id().value]);
    Ok((b.finish(), layout))
}

/// The inputs of an evaluation shader, all of whose lanes belong to one patch.
pub struct Evaluation<'b> {
    pub job: Record<'b>,
    pub layout: &'b PatchLayout,
    pub domain: Domain,
    /// Of each lane's point.
    pub index: Int<'b>,
}

impl<'b> Evaluation<'b> {
    fn port(&self, port: &Port) -> Checked<Int<'b>> {
        let (b, patch, layout) = (self.job.builder(), self.job.follow(at!(VertexJob, patch)), self.layout);
        let coordinates = || self.job.follow(at!(VertexJob, points)).element::<[f32; 2]>(self.index).vector::<2>(0);
        Ok(match (port.vertex.map(u32::from), port.semantic) {
            (Some(vertex), semantic) if vertex < layout.vertex_count => {
                layout.vertex.read(patch.plus(b.u32(layout.whole.stride() + vertex * layout.vertex.stride())), semantic)
            }
            (Some(_), _) => b.u32(0),
            (None, Semantic::Location(_) | Semantic::BuiltIn(BuiltIn::TessLevelOuter | BuiltIn::TessLevelInner, _)) => {
                layout.whole.read(patch, port.semantic)
            }
            (None, Semantic::BuiltIn(BuiltIn::TessCoord, axis @ ..2)) => coordinates()[usize::from(axis)],
            // Coordinates are multiples of one small step, so this is exact.
            (None, Semantic::BuiltIn(BuiltIn::TessCoord, _)) if self.domain == Domain::Triangle => {
                coordinates().into_iter().fold(b.f32(1.0), |rest, part| rest - part.as_float()).bits()
            }
            (None, Semantic::BuiltIn(BuiltIn::TessCoord, _)) => b.u32(0),
            (None, Semantic::BuiltIn(BuiltIn::PrimitiveId, _)) => patch.word(at!(PatchHead, id)),
            (None, Semantic::BuiltIn(BuiltIn::PatchVertices, _)) => b.u32(layout.vertex_count),
            (None, Semantic::BuiltIn(BuiltIn::ViewIndex, _)) => self.job.word(at!(VertexJob, view)),
            (None, Semantic::BuiltIn(builtin, _)) => {
                refuse!("a tessellation evaluation shader has no input {builtin:?}")
            }
        })
    }
}

impl Surroundings for Evaluation<'_> {
    fn read(&self, ports: &[Port], _: Option<Spot>) -> Checked<Vec<Value>> {
        ports.iter().map(|port| Ok(self.port(port)?.value)).collect()
    }
}

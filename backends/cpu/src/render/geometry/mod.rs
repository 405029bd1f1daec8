//! The first half of a draw, which workers do a chunk at a time: shade vertices, cull, clip and bin.

mod assemble;
mod clip;
mod pieces;

use tachylite_shader::RunError;
use tachylite_shader::abi::LANES;
use tachylite_shader::graphics::records::{Candidate, CullJob, CullRules, Verdict, VertexJob};
use tachylite_shader::graphics::{Routine, Runner};

use super::Fault;
use super::batch::{Batch, Draw, Item, Part, VertexMemory};
use super::bins::{Bins, Sorter, Triangle};
use super::prepare::DrawState;
use crate::graphics::state::PolygonMode;
use crate::graphics::topology::Shape;
use crate::query::ledger::Statistic;
use assemble::Assembly;
use pieces::Pending;

/// What a worker keeps from one chunk to the next.
#[derive(Default)]
pub struct Scratch {
    assembly: Assembly,
    verdicts: Vec<Verdict>,
    pending: Pending,
    sorter: Sorter,
}

struct Judge<'a, 'r> {
    runner: &'a mut Runner<'r>,
    cull: &'a Routine<CullJob>,
}

impl Judge<'_, '_> {
    /// # Safety
    /// Each candidate's offsets from `corners` must lead to corners.
    unsafe fn judge(
        &mut self,
        rules: &CullRules,
        corners: *const u8,
        candidates: &[Candidate],
        verdicts: &mut Vec<Verdict>,
    ) -> Result<(), RunError> {
        assert!(candidates.len().is_multiple_of(LANES));
        if verdicts.len() < candidates.len() {
            verdicts.resize(candidates.len(), Verdict::default());
        }
        let (count, candidates, verdicts) = (candidates.len() as u32, candidates.as_ptr(), verdicts.as_mut_ptr());
        // SAFETY: both arrays hold whole subgroups, and the caller vouches for the corners.
        unsafe { self.runner.run(self.cull, &mut CullJob { rules, corners, candidates, verdicts, count }) }
    }
}

impl Triangle {
    fn judged(&self, verdict: &Verdict) -> Self {
        Self {
            bounds: verdict.bounds,
            depth_bias: verdict.depth_bias,
            is_front: verdict.flags & Verdict::FRONT != 0,
            ..*self
        }
    }
}

/// Takes the primitives of the last geometry stage, and leaves their triangles in the bins.
struct Binner<'a, 'r> {
    judge: Judge<'a, 'r>,
    state: &'a DrawState,
    shape: Shape,
    vertices: &'a VertexMemory,
    pending: &'a mut Pending,
    bins: &'a mut Bins,
}

impl Binner<'_, '_> {
    /// A word of a shaded vertex.
    fn word(&self, offset: u32) -> u32 {
        // SAFETY: offsets come from the candidates and the layout of vertices that have been shaded.
        unsafe { self.vertices.read(offset) }
    }

    /// The first `count` candidates are real. Their offsets count from `first_record`.
    fn bin(
        &mut self,
        part: &Part,
        first_record: u32,
        (candidates, count): (&[Candidate], usize),
        verdicts: &mut Vec<Verdict>,
    ) -> Result<(), RunError> {
        let layer_offset = self.state.vertex.layout.layer.filter(|_| part.view.is_none());
        let triangle = |binner: &Self, candidate: &Candidate| {
            let vertices = candidate.corners.map(|offset| first_record + offset);
            let layer = layer_offset
                .map_or(part.view.unwrap_or(0), |offset| binner.word(vertices[0] + offset).min(u16::MAX.into()) as u16);
            Triangle { vertices, id: candidate.id, item: part.item, layer, is_front: true, ..Triangle::default() }
        };
        if self.shape != Shape::Triangle || self.state.polygon_mode != PolygonMode::Fill {
            candidates[..count].iter().try_for_each(|candidate| self.cut(triangle(self, candidate)))?;
            return self.flush_pieces();
        }
        let padded = &candidates[..count.next_multiple_of(LANES)];
        // SAFETY: the candidates name vertices that have been shaded, whose records start with their corners.
        unsafe { self.judge.judge(&self.state.windows[0].rules, self.vertices.at(first_record), padded, verdicts) }?;
        for (candidate, verdict) in candidates[..count].iter().zip(verdicts.iter()) {
            if verdict.flags & Verdict::VISIBLE != 0 {
                self.bins.triangles.push(triangle(self, candidate).judged(verdict));
            } else if verdict.flags & Verdict::NEEDS_CLIPPING != 0 {
                self.cut(triangle(self, candidate))?;
                self.flush_pieces()?;
            }
        }
        Ok(())
    }
}

/// One round of chunks.
pub struct Geometry<'a> {
    pub batch: &'a Batch,
    pub cull: &'a Routine<CullJob>,
}

impl Geometry<'_> {
    /// # Safety
    /// All that the draws have bound must be live.
    pub unsafe fn run(
        &self,
        parts: &[Part],
        runner: &mut Runner,
        scratch: &mut Scratch,
        bins: &mut Bins,
    ) -> Result<(), Fault> {
        bins.clear();
        scratch.pending.clear();
        for part in parts {
            match &self.batch.items[usize::from(part.item)] {
                Item::Draw(draw) => {
                    let state = &self.batch.states[draw.state as usize];
                    // SAFETY: the caller's duty.
                    unsafe { self.draw((draw, state), part, runner, scratch, bins) }
                        .map_err(|error| Fault::in_draw(error, state))?;
                }
                Item::Clear(clear) => {
                    let bounds = clear.rect.bounds().map(|point| point.map(|at| at as u16));
                    let rectangle =
                        |layer: u32| Triangle { bounds, item: part.item, layer: layer as u16, ..Triangle::default() };
                    bins.triangles.extend(part.instances.clone().map(rectangle));
                }
            }
        }
        bins.sort(&mut scratch.sorter);
        Ok(())
    }

    /// # Safety
    /// As for [`Self::run`].
    unsafe fn draw(
        &self,
        (draw, state): (&Draw, &DrawState),
        part: &Part,
        runner: &mut Runner,
        scratch: &mut Scratch,
        bins: &mut Bins,
    ) -> Result<(), RunError> {
        let (Scratch { assembly, verdicts, pending, .. }, batch) = (scratch, self.batch);
        let stride = state.vertex.layout.stride();
        assembly.assemble(&draw.elements, part, state.provoking, stride);
        if assembly.primitive_count == 0 {
            return Ok(());
        }
        if let Some(counts) = &draw.counts {
            let instances = part.instances.len() as u64;
            let primitives = instances * u64::from(assembly.primitive_count);
            counts.add(Statistic::VertexInvocations, instances * u64::from(assembly.vertex_count));
            counts.add(Statistic::InputPrimitives, primitives);
            counts.add(Statistic::ClipperInputs, primitives);
            counts.add(Statistic::ClipperOutputs, if state.pixels.is_some() { primitives } else { 0 });
        }
        let instance_bytes = assembly.vertex_count * stride;
        let mut first_record = batch.vertices.take(part.instances.len() * instance_bytes as usize);
        let judge = Judge { runner, cull: self.cull };
        let mut binner =
            Binner { judge, state, shape: state.topology.shape(), vertices: &batch.vertices, pending, bins };
        for instance in part.instances.clone() {
            let mut job = VertexJob {
                bindings: batch.bindings[draw.bindings as usize..].as_ptr(),
                draw: &state.record,
                viewport: &state.windows[0].viewport,
                buffers: batch.buffers[draw.buffers as usize..].as_ptr(),
                indices: assembly.indices.as_ptr(),
                records: batch.vertices.at(first_record),
                count: assembly.vertex_count,
                instance: draw.first_instance.wrapping_add(instance),
                first_instance: draw.first_instance,
                base_vertex: draw.elements.base,
                draw_index: draw.index,
                view: part.view.map_or(0, u32::from),
            };
            // SAFETY: the bindings and buffers were packed for this program, the records are this thread's alone, and
            // the caller vouches for what is bound.
            unsafe { binner.judge.runner.run(&state.vertex.routine, &mut job) }?;
            if state.pixels.is_some() {
                binner.bin(part, first_record, (&assembly.candidates, assembly.primitive_count as usize), verdicts)?;
            }
            first_record += instance_bytes;
        }
        Ok(())
    }
}

//! The first half of a draw, which workers do a chunk at a time: run the geometry stages, cull, clip and bin.

mod assemble;
mod binner;
mod clip;
mod emitted;
mod lines;
pub mod patches;
mod pieces;
mod tessellator;

use std::ops::Range;
use std::sync::atomic::Ordering;

use tachylite_shader::RunError;
use tachylite_shader::abi::{LANES, Span};
use tachylite_shader::graphics::records::{CullJob, Emission, PrimitiveJob, Verdict, VertexJob};
use tachylite_shader::graphics::{Producer, Routine, Runner, VertexLayout};

use super::Fault;
use super::batch::{Batch, Draw, Item, Part};
use super::bins::{Bins, Sorter, Triangle};
use super::elements::{Cursor, Elements, IndexWidth, Indices};
use super::prepare::DrawState;
use crate::graphics::topology::Topology;
use crate::query::ledger::Statistic;
use assemble::Assembly;
use binner::{Binner, Judge};
use emitted::Emitted;
use pieces::Pending;
use tessellator::Tessellator;

/// Records of vertices that only a worker's next stage reads.
#[derive(Default)]
struct Records(Vec<u128>);

impl Records {
    /// With room for the idle lanes of the last subgroup.
    fn for_vertices(&mut self, count: u32, layout: &VertexLayout) -> *mut u8 {
        let room = (count as usize + LANES) * layout.stride() as usize / size_of::<u128>();
        self.0.resize(room.max(self.0.len()), 0);
        self.0.as_mut_ptr().cast()
    }
}

/// What a worker keeps from one chunk to the next.
#[derive(Default)]
pub struct Scratch {
    assembly: Assembly,
    between: Records,
    patch_memory: Vec<u32>,
    tessellator: Tessellator,
    emitted: Emitted,
    emitted_records: Records,
    verdicts: Vec<Verdict>,
    pending: Pending,
    sorter: Sorter,
}

/// A draw in its batch.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    batch: &'a Batch,
    draw: &'a Draw,
    pub state: &'a DrawState,
}

impl<'a> Source<'a> {
    pub fn new(batch: &'a Batch, draw: &'a Draw) -> Self {
        Self { batch, draw, state: &batch.states[draw.state as usize] }
    }

    #[inline]
    fn count(self, statistic: Statistic, amount: u32) {
        self.draw.counts.iter().for_each(|counts| counts.add(statistic, amount.into()));
    }

    fn vertex_job(self, part: &Part, assembly: &Assembly, records: *mut u8) -> VertexJob {
        let Self { batch, draw, state } = self;
        VertexJob {
            bindings: batch.bindings[draw.bindings as usize..].as_ptr(),
            draw: &state.record,
            viewport: &state.windows[0].viewport,
            buffers: batch.buffers[draw.buffers as usize..].as_ptr(),
            indices: assembly.indices.as_ptr(),
            patch: std::ptr::null(),
            points: std::ptr::null(),
            records,
            count: assembly.vertex_count,
            instance: draw.first_instance,
            first_instance: draw.first_instance,
            base_vertex: draw.elements.base,
            draw_index: draw.index,
            view: part.view.map_or(0, u32::from),
        }
    }

    /// For the whole primitives of `assembly` from `first` on, with nowhere yet to write.
    fn primitive_job(self, part: &Part, assembly: &Assembly, vertices: *const u8, first: usize) -> PrimitiveJob {
        PrimitiveJob {
            bindings: self.batch.bindings[self.draw.bindings as usize..].as_ptr(),
            draw: &self.state.record,
            viewport: &self.state.windows[0].viewport,
            vertices,
            offsets: assembly.offsets[first * (assembly.offsets.len() / assembly.ids.len())..].as_ptr(),
            ids: assembly.ids[first..].as_ptr(),
            records: std::ptr::null_mut(),
            emissions: std::ptr::null_mut(),
            scratch: std::ptr::null_mut(),
            count: assembly.primitive_count - first as u32,
            view: part.view.map_or(0, u32::from),
        }
    }
}

/// Primitives whose vertices one program makes.
struct Feed<'a> {
    producer: &'a Producer<VertexJob>,
    elements: Elements,
    start: Cursor,
    most: u32,
    instances: Range<u32>,
    /// The record of the patch that they come from, and the points that their indices stand for.
    patch: Option<(&'a [u32], &'a [[f32; 2]])>,
}

/// One part on its way through the stages. It exists only within [`Geometry::run`], whose promise its calls rest on.
struct Stages<'a, 'r> {
    binner: Binner<'a, 'r>,
    assembly: &'a mut Assembly,
    between: &'a mut Records,
    emitted: &'a mut Emitted,
    emitted_records: &'a mut Records,
}

impl Stages<'_, '_> {
    fn feed(&mut self, feed: Feed) -> Result<(), RunError> {
        let (source, part, layout) = (self.binner.source, self.binner.part, &feed.producer.layout);
        let (is_last, instances) = (source.state.stages.geometry.is_none(), feed.instances.len() as u32);
        let assemble = if is_last { Assembly::assemble } else { Assembly::assemble_whole };
        assemble(self.assembly, &feed.elements, feed.start, feed.most, source.state.provoking, layout.stride());
        if self.assembly.primitive_count == 0 {
            return Ok(());
        }
        let mut job = source.vertex_job(part, self.assembly, std::ptr::null_mut());
        if let Some((record, points)) = feed.patch {
            (job.patch, job.points) = (record.as_ptr(), points.as_ptr());
            let (id, Assembly { primitives, ids, .. }) = (patches::head(record).id, &mut *self.assembly);
            primitives.candidates.iter_mut().take(primitives.count).for_each(|candidate| candidate.id = id);
            ids.fill(id);
            source.count(Statistic::EvaluationInvocations, job.count);
        } else {
            source.count(Statistic::VertexInvocations, instances * job.count);
            source.count(Statistic::InputPrimitives, instances * self.assembly.primitive_count);
        }
        let (memory, bytes) = (&source.batch.vertices, job.count * layout.stride());
        let mut first_record = if is_last { memory.take((instances * bytes) as usize) } else { 0 };
        for instance in feed.instances {
            job.instance = job.first_instance.wrapping_add(instance);
            job.records = if is_last { memory.at(first_record) } else { self.between.for_vertices(job.count, layout) };
            // SAFETY: the bindings and buffers were packed for this program, and the records are this thread's alone.
            unsafe { self.binner.judge.runner.run(&feed.producer.routine, &mut job) }?;
            if is_last {
                self.binner.take(0, first_record, &self.assembly.primitives)
            } else {
                self.amplify(job.records)
            }?;
            first_record += bytes;
        }
        Ok(())
    }

    /// Runs the geometry shader on the assembly, whose vertices are at `vertices`.
    fn amplify(&mut self, vertices: *const u8) -> Result<(), RunError> {
        let (source, count) = (self.binner.source, self.assembly.primitive_count);
        let Some((stage, modes)) = &source.state.stages.geometry else { return Ok(()) };
        let (slots, stride) = (count * modes.invocations * modes.vertices, stage.layout.stride());
        self.emitted.emissions.clear();
        self.emitted.emissions.resize(slots.max(1) as usize, Emission::default());
        let (records, emissions) =
            (self.emitted_records.for_vertices(slots, &stage.layout), self.emitted.emissions.as_mut_ptr());
        let mut job =
            PrimitiveJob { records, emissions, ..source.primitive_job(self.binner.part, self.assembly, vertices, 0) };
        // SAFETY: each primitive has the vertices that the shader takes, and there is room for all that it can emit.
        unsafe { self.binner.judge.runner.run(&stage.routine, &mut job) }?;

        self.emitted.assemble(*modes, &self.assembly.ids, source.state.provoking, stride);
        let first_record = source.batch.vertices.take(self.emitted.kept.len() * stride as usize);
        for (place, &record) in (0..).zip(&self.emitted.kept) {
            let target = source.batch.vertices.at(first_record + place * stride);
            // SAFETY: the shader has written that record, and the room that was just taken is this thread's alone.
            unsafe { target.copy_from_nonoverlapping(records.add((record * stride) as usize), stride as usize) };
        }
        source.count(Statistic::GeometryInvocations, count * modes.invocations);
        (0..).zip(&self.emitted.streams).try_for_each(|(stream, primitives)| {
            source.count(Statistic::GeometryPrimitives, primitives.count as u32);
            self.binner.take(stream, first_record, primitives)
        })
    }

    fn run(&mut self, tessellator: &mut Tessellator) -> Result<(), RunError> {
        let (Source { draw, state, .. }, part) = (self.binner.source, self.binner.part);
        let (Some(patches), Some(stage)) = (&draw.patches, &state.stages.tessellation) else {
            let (producer, instances) = (&state.stages.vertex, part.instances.clone());
            return self.feed(Feed {
                producer,
                elements: draw.elements,
                start: part.start,
                most: part.primitives,
                instances,
                patch: None,
            });
        };
        let topology = Topology::list_of(stage.subdivision.shape());
        let outcome = patches.walk(part.start, part.primitives, |record, levels, range| {
            tessellator.cut(levels, state.origin_is_lower_left);
            let (list, count) = (&tessellator.indices[..], tessellator.indices.len() as u32);
            let memory = Span { address: list.as_ptr().expose_provenance(), size: size_of_val(list) as u64 };
            // SAFETY: the tessellator keeps them until the next patch.
            let indices = Some(unsafe { Indices::new(memory, IndexWidth::Half) });
            self.feed(Feed {
                producer: &stage.evaluation,
                elements: Elements { count, indices, base: 0, topology, restarts: false },
                start: Cursor { in_strip: range.start.min(topology.primitives(count)), ..Cursor::default() },
                most: range.len() as u32,
                instances: 0..1,
                patch: Some((record, &tessellator.points)),
            })
        });
        outcome.map(drop)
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
        let Scratch { assembly, between, tessellator, emitted, emitted_records, verdicts, pending, sorter, .. } =
            scratch;
        bins.clear();
        pending.clear();
        for part in parts {
            match &self.batch.items[usize::from(part.item)] {
                Item::Draw(draw) => {
                    let (source, carried) = (Source::new(self.batch, draw), &self.batch.stipple);
                    let stipples = source.state.lines.stipples;
                    let stipple = if stipples { f64::from_bits(carried.load(Ordering::Relaxed)) } else { 0.0 };
                    let binner = Binner {
                        judge: Judge { runner, cull: self.cull },
                        source,
                        part,
                        pending,
                        verdicts,
                        bins,
                        stipple,
                    };
                    let mut stages = Stages { binner, assembly, between, emitted, emitted_records };
                    stages.run(tessellator).map_err(|error| Fault::in_draw(error, source.state))?;
                    if stipples {
                        carried.store(stages.binner.stipple.to_bits(), Ordering::Relaxed);
                    }
                }
                Item::Clear(clear) => {
                    let bounds = clear.rect.bounds().map(|point| point.map(|at| at as u16));
                    let rectangle =
                        |layer: u32| Triangle { bounds, item: part.item, layer: layer as u16, ..Triangle::default() };
                    bins.triangles.extend(part.instances.clone().map(rectangle));
                }
            }
        }
        bins.sort(sorter);
        Ok(())
    }
}

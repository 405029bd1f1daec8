//! Cuts a draw into parts, each with a bound on what it can make.

use std::ops::Range;
use std::sync::Arc;

use tachylite_shader::graphics::state::Shape;

use super::batch::{Draw, Part};
use super::elements::Elements;
use super::prepare::DrawState;
use super::schedule::{CHUNK, PART_COST};
use super::{Call, Crew, Fault, Flush, Renderer};
use crate::graphics::topology::Topology;
use crate::query::ledger::{Counts, Statistic};

/// Patches that one worker's control shader takes at a time, and the bytes of all that are shaded ahead.
const PATCHES: u32 = 128;
const PATCH_BYTES: u32 = 4 << 20;

/// What one primitive of a part can come to.
#[derive(Clone, Copy)]
struct Yield {
    /// In primitives of a plain draw.
    cost: u32,
    vertices: u32,
    stride: u32,
    /// Whether primitives share their vertices' records.
    shares: bool,
    /// The bytes of a patch's record.
    patch_stride: Option<u32>,
    /// Whether a part must know where the one before it has left the stipple.
    carries_stipple: bool,
}

impl Yield {
    fn of(state: &DrawState) -> Self {
        let stages = &state.stages;
        let emitted = stages.geometry.as_ref().map(|(_, modes)| modes.invocations * modes.vertices);
        Self {
            cost: emitted.map_or(1, |vertices| vertices.div_ceil(Shape::Triangle as u32).clamp(1, CHUNK)),
            vertices: emitted.unwrap_or(state.shape as u32),
            stride: stages.layout().stride(),
            shares: emitted.is_none() && stages.tessellation.is_none(),
            patch_stride: stages.tessellation.as_ref().map(|stage| stage.patch.stride()),
            carries_stipple: state.lines.stipples && state.has_strips && emitted.is_none(),
        }
    }
}

fn groups_of(count: u32, size: u32) -> impl Iterator<Item = Range<u32>> {
    (0..count).step_by(size as usize).map(move |first| first..first.saturating_add(size).min(count))
}

impl Renderer {
    /// Flushes first if the batch cannot take a draw with this state.
    ///
    /// # Safety
    /// See the type.
    unsafe fn admit(&mut self, crew: &mut Crew) -> Result<Yield, Fault> {
        let index = self.copy_state(crew)?;
        let (state, pass) = (&self.schedule.batch.states[index as usize], self.pass()?);
        let admitted = Yield::of(state);
        let Some(pixels) = &state.pixels else { return Ok(admitted) };
        // Input attachments are read from memory, where a clear has not yet arrived.
        let misses_clear = pixels.reads_attachments
            && pass.attachments.iter().flatten().any(|it| it.clear.is_some() && it.may_be_input);
        let samples = pixels.plan.raster.samples;
        if misses_clear || samples != self.schedule.samples && pass.formats.samples.is_none() {
            // SAFETY: the caller's duty.
            unsafe { self.flush(crew, Flush::Midway) }?;
        }
        self.schedule.samples = samples;
        Ok(admitted)
    }

    /// `part` gets its item here.
    ///
    /// # Safety
    /// See the type.
    #[inline]
    unsafe fn add(&mut self, crew: &mut Crew, draw: &Draw, part: Part, each: Yield) -> Result<(), Fault> {
        let vertices = (part.primitives * each.vertices).min(if each.shares { draw.elements.count } else { u32::MAX });
        let vertex_bytes = part.instances.len() * vertices as usize * each.stride as usize;
        let cost = (part.primitives * each.cost + PART_COST) * part.instances.len() as u32;
        // SAFETY: the caller's duty.
        unsafe { self.make_room(crew, vertex_bytes) }?;
        let item = self.copy_draw(crew, draw)?;
        self.schedule.add(Part { item, ..part }, cost, vertex_bytes);
        Ok(())
    }

    /// Runs the control shader on `slices`, and adds the parts of what it makes.
    ///
    /// # Safety
    /// See the type.
    unsafe fn add_patches(&mut self, crew: &mut Crew, draw: &Draw, slices: &[Part], each: Yield) -> Result<(), Fault> {
        // SAFETY: the caller's duty.
        unsafe {
            self.make_room(crew, 0)?;
            self.copies.draw = None;
            let item = self.copy_draw(crew, draw)?;
            for (slice, patches) in slices.iter().zip(self.schedule.shade_patches(crew, item, slices)?) {
                let patches = Arc::new(patches);
                let draw = Draw { patches: Some(patches.clone()), counts: draw.counts.clone(), ..*draw };
                self.copies.draw = None;
                for (start, primitives) in patches.runs(CHUNK / each.cost) {
                    self.add(crew, &draw, Part { start, primitives, ..slice.clone() }, each)?;
                }
            }
        }
        Ok(())
    }

    /// `index` is the draw's place among those of its command.
    ///
    /// # Safety
    /// See the type.
    pub unsafe fn draw(
        &mut self,
        crew: &mut Crew,
        call: Call,
        index: u32,
        counts: Option<&Arc<Counts>>,
    ) -> Result<(), Fault> {
        let (topology, restarts) = (self.state.input_topology(), self.state.restarts);
        let indices = call.first_index.map(|first| self.indices.from(first));
        let elements = Elements { count: call.count, indices, base: call.base, topology, restarts };
        let views = self.pass()?.views();
        if let Some(counts) = counts {
            counts.add(Statistic::InputVertices, u64::from(call.count) * u64::from(call.instances) * u64::from(views));
        }
        let bound = topology.primitives(call.count);
        if bound == 0 || call.instances == 0 {
            return Ok(());
        }
        // SAFETY: the caller's duty.
        let each = unsafe { self.admit(crew) }?;
        let (first_instance, is_captured) = (call.first_instance, self.schedule.feedback.is_active);
        let draw = Draw {
            state: 0,
            bindings: 0,
            buffers: 0,
            elements,
            first_instance,
            index,
            is_captured,
            patches: None,
            counts: counts.cloned(),
        };
        self.copies.draw = None;
        // Each instance of a long draw ends before the next begins. Those of a short one share their assembly.
        let (most, together) = match topology {
            Topology::Patches(_) => (PATCHES, 1),
            _ => (CHUNK / each.cost, (CHUNK / (bound.min(CHUNK) * each.cost + PART_COST)).max(1)),
        };
        let mut slices = Vec::new();
        // SAFETY: the caller's duty.
        unsafe {
            for view in 0..views {
                let view = self.pass().map(|pass| pass.is_multiview.then(|| pass.layers[view as usize]))?;
                for instances in groups_of(call.instances, together) {
                    for (start, primitives) in elements.runs(most) {
                        let part = Part { item: 0, view, instances: instances.clone(), start, primitives };
                        if let Some(stride) = each.patch_stride {
                            slices.push(part);
                            if slices.len() as u32 * PATCHES * stride >= PATCH_BYTES {
                                self.add_patches(crew, &draw, &std::mem::take(&mut slices), each)?;
                            }
                        } else if each.carries_stipple && bound > most {
                            self.schedule.run_round(crew)?;
                            self.add(crew, &draw, part, each)?;
                            self.schedule.run_round(crew)?;
                        } else {
                            self.add(crew, &draw, part, each)?;
                        }
                    }
                }
            }
            if slices.is_empty() { Ok(()) } else { self.add_patches(crew, &draw, &slices, each) }
        }
    }
}

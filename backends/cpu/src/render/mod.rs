//! The rasteriser: sort-middle and tiled.
//!
//! Draws wait in a [`batch`] until their pass ends. [`geometry`] turns them into triangles in [`bins`], and [`tile`]
//! takes one tile at a time through all of them while it is in cache. [`schedule`] says when. The arithmetic on
//! vertices, triangles and pixels is compiled code, from the shader core's `graphics`.

mod batch;
mod bins;
pub mod elements;
mod geometry;
pub mod pass;
mod prepare;
mod rect;
mod schedule;
mod tile;

use std::ops::Range;
use std::sync::Arc;

use tachylite_runtime::vk;
use tachylite_shader::abi::{DispatchState, Span};
use tachylite_shader::graphics::records::VertexBuffer;
use tachylite_shader::graphics::state::MAX_VERTEX_BUFFERS;
use tachylite_shader::{CompileError, RunError};

use crate::graphics::state::{GraphicsState, Setting};
use crate::pipeline::GraphicsPipeline;
use crate::pool::Failure;
use crate::query::ledger::{Counts, Statistic};
use batch::{Clear, Draw, Item, Part};
use elements::{Cursor, Elements, Indices};
use pass::{Pass, PassInfo};
use prepare::DrawState;
pub use rect::Rect;
use schedule::{CHUNK, PART_COST, Schedule};
pub use schedule::{Crew, Flush, Scratch};

/// Why drawing failed, and in which pipeline if that is known.
pub struct Fault {
    pub cause: Failure,
    pub pipeline: Option<vk::Pipeline>,
}

impl Fault {
    fn in_draw(error: RunError, state: &DrawState) -> Self {
        Self { pipeline: Some(state.pipeline), ..error.into() }
    }
}

impl From<RunError> for Fault {
    fn from(error: RunError) -> Self {
        Self { cause: error.into(), pipeline: None }
    }
}

impl From<String> for Fault {
    fn from(reason: String) -> Self {
        Self { cause: Failure::Other(reason), pipeline: None }
    }
}

impl From<CompileError> for Fault {
    fn from(error: CompileError) -> Self {
        format!("the code for a draw did not compile: {error}").into()
    }
}

/// The parameters of one draw.
#[derive(Clone, Copy, Debug, Default)]
pub struct Call {
    pub count: u32,
    pub instances: u32,
    /// None unless it is indexed.
    pub first_index: Option<u32>,
    /// The first vertex, or what is added to each index.
    pub base: u32,
    pub first_instance: u32,
}

/// Where the batch holds copies of what is bound now. A change, or a flush, takes one away.
#[derive(Clone, Copy, Default)]
struct Copies {
    state: Option<u32>,
    bindings: Option<u32>,
    buffers: Option<u32>,
    draw: Option<u16>,
}

/// The graphics state of one queue on one physical device.
///
/// It holds addresses of what a command buffer has bound. Each `unsafe` method needs all that was given since the last
/// [`Self::reset`] to be live.
#[derive(Default)]
pub struct Renderer {
    pipeline: Option<(Arc<GraphicsPipeline>, vk::Pipeline)>,
    state: GraphicsState,
    bindings: DispatchState,
    vertex_buffers: [Span; MAX_VERTEX_BUFFERS],
    pub indices: Indices,
    pass: Option<Pass>,
    copies: Copies,
    schedule: Schedule,
}

impl Renderer {
    pub fn reset(&mut self, bindings: DispatchState) {
        self.schedule.forget();
        (self.pipeline, self.pass, self.copies) = Default::default();
        (self.bindings, self.vertex_buffers, self.indices) = (bindings, Default::default(), Indices::default());
    }

    pub fn bind_pipeline(&mut self, pipeline: &Arc<GraphicsPipeline>, handle: vk::Pipeline) {
        pipeline.settings.iter().for_each(|setting| self.state.apply(setting));
        self.pipeline = Some((pipeline.clone(), handle));
        self.copies = Copies::default();
    }

    pub fn set(&mut self, setting: &Setting) {
        self.state.apply(setting);
        if matches!(setting, Setting::Stride(..) | Setting::Attributes(_)) {
            self.copies.buffers = None;
        }
        if !matches!(setting, Setting::Stride(..)) {
            self.copies.state = None;
        }
    }

    pub fn bindings(&mut self) -> &mut DispatchState {
        self.copies.bindings = None;
        &mut self.bindings
    }

    pub fn bind_vertex_buffer(&mut self, index: usize, memory: Span) {
        self.vertex_buffers.get_mut(index).into_iter().for_each(|buffer| *buffer = memory);
        self.copies.buffers = None;
    }

    pub fn begin(&mut self, info: &PassInfo, device: usize) -> Result<(), Fault> {
        self.schedule.forget();
        self.copies = Copies::default();
        self.pass = Some(Pass::new(info, device)?);
        Ok(())
    }

    /// How many views the pass has, if there is a pass.
    pub fn views(&self) -> Option<u32> {
        self.pass.as_ref().map(Pass::views)
    }

    /// Draws all that waits.
    ///
    /// # Safety
    /// See the type.
    pub unsafe fn flush(&mut self, crew: &mut Crew, flush: Flush) -> Result<(), Fault> {
        let Some(pass) = &mut self.pass else { return Ok(()) };
        self.copies = Copies::default();
        // SAFETY: the caller's duty.
        unsafe { self.schedule.flush(crew, pass, flush) }?;
        self.pass.take_if(|_| flush == Flush::End);
        Ok(())
    }

    /// # Safety
    /// See the type.
    unsafe fn make_room(&mut self, crew: &mut Crew, vertex_bytes: usize) -> Result<(), Fault> {
        // SAFETY: the caller's duty.
        unsafe { if self.schedule.make_room(crew, vertex_bytes)? { Ok(()) } else { self.flush(crew, Flush::Midway) } }
    }

    fn pass(&self) -> Result<&Pass, Fault> {
        self.pass.as_ref().ok_or_else(|| "a draw or a clear stands outside a render pass".to_owned().into())
    }

    /// # Safety
    /// See the type.
    pub unsafe fn clear(
        &mut self,
        crew: &mut Crew,
        attachment: usize,
        components: [u32; 4],
        rect: &vk::ClearRect,
    ) -> Result<(), Fault> {
        // SAFETY: the caller's duty.
        unsafe { self.make_room(crew, 0) }?;
        let pass = self.pass()?;
        let (Some(Some(target)), area) = (pass.attachments.get(attachment), Rect::of(rect.rect).within(pass.area))
        else {
            return Ok(());
        };
        let end = pass.layers.last().map_or(0, |&last| u32::from(last) + 1);
        let given = rect.base_array_layer..rect.base_array_layer.saturating_add(rect.layer_count).min(end);
        let instances = if pass.is_multiview { 0..end } else { given };
        if !area.is_empty() && !instances.is_empty() {
            let (clear, items) =
                (Clear { attachment, texel: target.encode(components), rect: area }, &mut self.schedule.batch.items);
            let part =
                Part { item: items.len() as u16, view: None, instances, start: Cursor::default(), primitives: 1 };
            items.push(Item::Clear(clear));
            self.schedule.add(part, 0);
        }
        Ok(())
    }

    fn pipeline(&self) -> Result<&(Arc<GraphicsPipeline>, vk::Pipeline), Fault> {
        self.pipeline.as_ref().ok_or_else(|| "a draw has no pipeline bound".to_owned().into())
    }

    /// The index in the batch of the state to draw with.
    fn copy_state(&mut self, crew: &Crew) -> Result<u32, Fault> {
        if let Some(index) = self.copies.state {
            return Ok(index);
        }
        let (pipeline, handle) = self.pipeline()?;
        let state = DrawState::new(crew.device, (pipeline, *handle), &self.state, self.pass()?);
        let state = state.map_err(|error| Fault { pipeline: Some(*handle), ..error.into() })?;
        let states = &mut self.schedule.batch.states;
        states.push(state);
        Ok(*self.copies.state.insert(states.len() as u32 - 1))
    }

    /// The index in the batch of a draw with what is bound now.
    fn copy_draw(&mut self, crew: &Crew, draw: &Draw) -> Result<u16, Fault> {
        if let Some(index) = self.copies.draw {
            return Ok(index);
        }
        let (state, map) = (self.copy_state(crew)?, self.pipeline()?.0.shaders.linkage.map);
        let batch = &mut self.schedule.batch;
        let bindings = *self.copies.bindings.get_or_insert_with(|| {
            let start = batch.bindings.len() as u32;
            map.pack(&self.bindings, &mut batch.bindings);
            start
        });
        let buffers = *self.copies.buffers.get_or_insert_with(|| {
            let start = batch.buffers.len() as u32;
            let used = self.state.attributes.iter().map(|attribute| attribute.buffer as usize + 1).max().unwrap_or(0);
            let buffers = self.vertex_buffers.iter().zip(self.state.strides).take(used);
            batch.buffers.extend(buffers.map(|(memory, stride)| {
                let size = memory.size.min(u32::MAX.into()) as u32;
                let last_element =
                    size.checked_div(stride).map_or(0, |count| count.saturating_add(1).min(u32::MAX / stride));
                VertexBuffer { address: memory.address, size, stride, last_element }
            }));
            start
        });
        batch.items.push(Item::Draw(Draw { state, bindings, buffers, counts: draw.counts.clone(), ..*draw }));
        Ok(*self.copies.draw.insert((batch.items.len() - 1) as u16))
    }

    /// Flushes first if the batch cannot take a draw with this state. Returns the bytes of one shaded vertex.
    ///
    /// # Safety
    /// See the type.
    unsafe fn admit(&mut self, crew: &mut Crew) -> Result<u32, Fault> {
        let index = self.copy_state(crew)?;
        let (state, pass) = (&self.schedule.batch.states[index as usize], self.pass()?);
        let stride = state.vertex.layout.stride();
        let Some(pixels) = &state.pixels else { return Ok(stride) };
        let samples = pixels.plan.raster.samples;
        if samples != self.schedule.samples && pass.formats.samples.is_none() {
            // SAFETY: the caller's duty.
            unsafe { self.flush(crew, Flush::Midway) }?;
        }
        self.schedule.samples = samples;
        Ok(stride)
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
        let (topology, restarts) = (self.state.topology, self.state.restarts);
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
        let stride = unsafe { self.admit(crew) }?;
        let draw = Draw {
            state: 0,
            bindings: 0,
            buffers: 0,
            elements,
            first_instance: call.first_instance,
            index,
            counts: counts.cloned(),
        };
        self.copies.draw = None;
        // Each instance of a long draw ends before the next begins. Those of a short one share their assembly.
        let together = (CHUNK / (bound.min(CHUNK) + PART_COST)).max(1);
        for view in 0..views {
            let view = self.pass().map(|pass| pass.is_multiview.then(|| pass.layers[view as usize]))?;
            for instances in groups_of(call.instances, together) {
                for (start, primitives) in elements.runs(CHUNK) {
                    let vertices = (primitives * topology.shape() as u32).min(call.count);
                    let vertex_bytes = instances.len() * (vertices * stride) as usize;
                    // SAFETY: the caller's duty.
                    unsafe { self.make_room(crew, vertex_bytes) }?;
                    let item = self.copy_draw(crew, &draw)?;
                    self.schedule
                        .add(Part { item, view, instances: instances.clone(), start, primitives }, vertex_bytes);
                }
            }
        }
        Ok(())
    }
}

fn groups_of(count: u32, size: u32) -> impl Iterator<Item = Range<u32>> {
    (0..count).step_by(size as usize).map(move |first| first..first.saturating_add(size).min(count))
}

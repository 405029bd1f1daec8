//! The rasteriser: sort-middle and tiled.
//!
//! Draws wait in a [`batch`] until their pass ends. [`geometry`] turns them into triangles in [`bins`], and [`tile`]
//! takes one tile at a time through all of them while it is in cache. [`schedule`] says when. The arithmetic on
//! vertices, triangles and pixels is compiled code, from the shader core's `graphics`.

mod batch;
mod bins;
mod directory;
pub mod elements;
mod feedback;
mod geometry;
pub mod pass;
mod plan;
mod prepare;
mod rect;
mod schedule;
mod tile;

use std::sync::Arc;

use tachylite_runtime::vk;
use tachylite_shader::abi::{DispatchState, MAX_DYNAMIC_BUFFERS, MAX_SETS, Span};
use tachylite_shader::graphics::records::VertexBuffer;
use tachylite_shader::graphics::state::MAX_VERTEX_BUFFERS;
use tachylite_shader::{CompileError, RunError};

use crate::graphics::state::{GraphicsState, Setting};
use crate::pipeline::GraphicsPipeline;
use crate::pool::Failure;
use batch::{Clear, Draw, Item, Part};
use elements::{Cursor, Indices};
use feedback::Feedback;
use pass::{Pass, PassInfo};
use prepare::DrawState;
pub use rect::Rect;
pub use schedule::{Crew, Flush, Scratch};
use schedule::{PART_COST, Schedule};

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
    /// Those of each set.
    dynamic_buffers: [[Span; MAX_DYNAMIC_BUFFERS]; MAX_SETS],
    has_dynamic_buffers: bool,
    vertex_buffers: [Span; MAX_VERTEX_BUFFERS],
    pub indices: Indices,
    pass: Option<Pass>,
    copies: Copies,
    schedule: Schedule,
}

impl Renderer {
    pub fn reset(&mut self, bindings: DispatchState) {
        self.schedule.forget();
        (self.pipeline, self.pass, self.copies, self.schedule.feedback) = Default::default();
        if std::mem::take(&mut self.has_dynamic_buffers) {
            self.dynamic_buffers = Default::default();
        }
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

    pub fn dynamic_buffers(&mut self, set: usize) -> &mut [Span] {
        self.has_dynamic_buffers = true;
        &mut self.dynamic_buffers[set]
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
            self.schedule.add(part, PART_COST, 0);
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
        let state = state.map_err(|error| Fault { pipeline: Some(*handle), ..error })?;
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
            map.pack(&self.bindings, &self.dynamic_buffers, &mut batch.bindings);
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
        batch.patch_bytes += draw.patches.as_ref().map_or(0, |patches| patches.bytes());
        batch.items.push(Item::Draw(Draw {
            state,
            bindings,
            buffers,
            patches: draw.patches.clone(),
            counts: draw.counts.clone(),
            ..*draw
        }));
        Ok(*self.copies.draw.insert((batch.items.len() - 1) as u16))
    }

    /// Writes all that transform feedback has captured so far, and gives its state.
    ///
    /// # Safety
    /// See the type.
    pub unsafe fn feedback(&mut self, crew: &mut Crew) -> Result<&mut Feedback, Fault> {
        if self.schedule.feedback.is_active {
            // SAFETY: the caller's duty.
            unsafe { self.schedule.run_round(crew) }?;
        }
        Ok(&mut self.schedule.feedback)
    }
}

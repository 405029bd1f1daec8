//! When geometry and tiles run.
//!
//! Draws are cut into parts, and parts are gathered into chunks. A round of chunks runs when it is full. The tiles run
//! when the pass ends, or memory for vertices or bins is used up. All of that depends on the draws alone, never on the
//! number of threads.

use std::ops::Range;
use std::time::Duration;

use parking_lot::Mutex;
use tachylite_shader::graphics::Runner;
use tachylite_shader::graphics::state::Samples;

use super::Fault;
use super::batch::{Batch, Item, Part, VERTEX_BYTES};
use super::bins::Bins;
use super::directory::Directory;
use super::feedback::Feedback;
use super::geometry::patches::Patches;
use super::geometry::{self, Geometry, Source};
use super::pass::Pass;
use super::tile::{self, Resolves, Tiles};
use crate::device::Shared;
use crate::pool::{Claim, Failure, Pool, Worker};

/// Primitives in a chunk.
pub const CHUNK: u32 = 1024;
/// What one instance of a part costs beyond its primitives, in primitives.
pub const PART_COST: u32 = 8;
const ROUND_CHUNKS: usize = 128;
const BIN_BYTES: usize = 32 << 20;

/// What a worker keeps for drawing.
#[derive(Default)]
pub struct Scratch {
    geometry: geometry::Scratch,
    tile: tile::Scratch,
}

/// The threads that draw for one queue on one physical device.
pub struct Crew<'a> {
    pub device: &'a Shared,
    pub pool: &'a Pool,
    pub claim: Claim,
    pub worker: &'a mut Worker,
    /// The processor time of its jobs so far, if the claim asks for it.
    pub time: Duration,
}

impl Crew<'_> {
    fn run(
        &mut self,
        items: usize,
        work: impl Fn(usize, &mut Runner, &mut Scratch) -> Result<(), Fault> + Sync,
    ) -> Result<(), Fault> {
        let (device, culprit) = (self.device, Mutex::new(None));
        let outcome = self.pool.run(self.worker, self.claim, items as u64, &|items, worker| {
            device.check_running()?;
            let runner = &mut Runner::new(&device.compiler, &mut worker.workspace, &worker.monitor.stop);
            items.into_iter().try_for_each(|item| work(item as usize, runner, &mut worker.render)).map_err(|fault| {
                culprit.lock().get_or_insert(fault.pipeline);
                fault.cause
            })
        });
        outcome
            .map(|time| self.time += time)
            .map_err(|cause: Failure| Fault { cause, pipeline: culprit.into_inner().flatten() })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Flush {
    /// All is stored, to be loaded again.
    Midway,
    End,
}

#[derive(Default)]
pub struct Schedule {
    pub batch: Batch,
    pub feedback: Feedback,
    /// Of all draws in the batch.
    pub samples: Samples,
    /// Those of the coming round, and the parts of each of its chunks.
    parts: Vec<Part>,
    chunks: Vec<Range<usize>>,
    open_cost: u32,
    /// The most that the coming round can need for its vertices.
    promised_bytes: usize,
    bins: Vec<Bins>,
    bin_bytes: usize,
    spare_bins: Vec<Bins>,
    directory: Directory,
}

impl Schedule {
    /// Runs the coming round if a part that needs `vertex_bytes` would not fit in it. Says whether there is then room.
    ///
    /// # Safety
    /// All that the draws have bound must be live.
    pub unsafe fn make_room(&mut self, crew: &mut Crew, vertex_bytes: usize) -> Result<bool, Fault> {
        if self.chunks.len() <= ROUND_CHUNKS
            && self.batch.vertices.used() + self.promised_bytes + vertex_bytes <= VERTEX_BYTES
        {
            return Ok(!self.batch.is_full());
        }
        // SAFETY: the caller's duty.
        unsafe { self.run_round(crew) }?;
        let has_room = self.batch.vertices.used() + vertex_bytes.max(VERTEX_BYTES / 8) <= VERTEX_BYTES;
        Ok(has_room && self.bin_bytes <= BIN_BYTES && !self.batch.is_full())
    }

    /// Runs a draw's control shader on each of `slices`.
    ///
    /// # Safety
    /// As for [`Self::make_room`].
    pub unsafe fn shade_patches(&mut self, crew: &mut Crew, item: u16, slices: &[Part]) -> Result<Vec<Patches>, Fault> {
        let Item::Draw(draw) = &self.batch.items[usize::from(item)] else { return Ok(Vec::new()) };
        let source = Source::new(&self.batch, draw);
        let Some(stage) = &source.state.stages.tessellation else { return Ok(Vec::new()) };
        let shaded: Vec<_> = slices.iter().map(|_| Mutex::default()).collect();
        crew.run(slices.len(), |index, runner, scratch| {
            // SAFETY: the caller's duty.
            let patches = unsafe { Patches::shade(source, stage, &slices[index], runner, &mut scratch.geometry) };
            *shaded[index].lock() = patches.map_err(|error| Fault::in_draw(error, source.state))?;
            Ok(())
        })?;
        Ok(shaded.into_iter().map(Mutex::into_inner).collect())
    }

    /// `cost` is in primitives.
    pub fn add(&mut self, part: Part, cost: u32, vertex_bytes: usize) {
        match self.chunks.last_mut() {
            Some(chunk) if self.open_cost + cost <= CHUNK + PART_COST => chunk.end += 1,
            _ => {
                self.chunks.push(self.parts.len()..self.parts.len() + 1);
                self.open_cost = 0;
            }
        }
        self.open_cost += cost;
        self.promised_bytes += vertex_bytes;
        self.parts.push(part);
    }

    /// # Safety
    /// As for [`Self::make_room`].
    pub unsafe fn run_round(&mut self, crew: &mut Crew) -> Result<(), Fault> {
        if self.chunks.is_empty() {
            return Ok(());
        }
        self.batch.vertices.map().map_err(|error| Fault::from(format!("there is no memory for vertices: {error}")))?;
        let geometry = Geometry { batch: &self.batch, cull: &crew.device.fixed_functions.cull()? };
        let bins: Vec<_> = self.chunks.iter().map(|_| Mutex::new(self.spare_bins.pop().unwrap_or_default())).collect();
        crew.run(bins.len(), |chunk, runner, scratch| {
            let parts = &self.parts[self.chunks[chunk].clone()];
            // The bins of neighbouring chunks share cache lines, so each is filled apart from them.
            let mut own = std::mem::take(&mut *bins[chunk].lock());
            // SAFETY: the caller's duty.
            let outcome = unsafe { geometry.run(parts, runner, &mut scratch.geometry, &mut own) };
            *bins[chunk].lock() = own;
            outcome
        })?;
        for bins in bins.into_iter().map(Mutex::into_inner) {
            // SAFETY: the round has just shaded the vertices, and the caller vouches for the buffers.
            unsafe { self.feedback.write(&self.batch, &bins.captures) };
            self.bin_bytes += bins.bytes();
            if bins.triangles.is_empty() { &mut self.spare_bins } else { &mut self.bins }.push(bins);
        }
        self.forget_round();
        Ok(())
    }

    fn forget_round(&mut self) {
        self.parts.clear();
        self.chunks.clear();
        self.promised_bytes = 0;
    }

    /// Drops all that waits.
    pub fn forget(&mut self) {
        self.forget_round();
        self.batch.clear();
        self.bin_bytes = 0;
        // The same chunk of the next frame then gets the same bins, which have the room that it needs.
        self.spare_bins.extend(self.bins.drain(..).rev());
        let mut room = 0;
        self.spare_bins.retain(|bins| {
            room += bins.room();
            room <= 2 * BIN_BYTES
        });
    }

    /// Draws all that waits.
    ///
    /// # Safety
    /// The pass's attachments, and all that the draws have bound, must be live.
    pub unsafe fn flush(&mut self, crew: &mut Crew, pass: &mut Pass, flush: Flush) -> Result<(), Fault> {
        // SAFETY: the caller's duty.
        unsafe { self.run_round(crew) }?;
        let (functions, samples) = (&crew.device.fixed_functions, pass.formats.samples.unwrap_or(self.samples));
        let mut resolves = (flush == Flush::End).then(Resolves::default);
        let mut touches_all = false;
        for (index, attachment) in pass.attachments.iter().enumerate() {
            let Some(attachment) = attachment else { continue };
            touches_all |= attachment.clear.is_some();
            if let (Some(resolves), Some((_, mode))) = (&mut resolves, attachment.resolve) {
                resolves[index] =
                    mode.map(|mode| functions.resolve(attachment.surface.format, samples, mode)).transpose()?;
                touches_all = true;
            }
        }
        self.directory.fill(&self.bins);
        let reach = if touches_all { pass.tiles() } else { self.directory.reach };
        let setup = (!self.bins.is_empty()).then(|| functions.setup(samples)).transpose()?;
        let tiles =
            Tiles { pass, batch: &self.batch, bins: &self.bins, directory: &self.directory, samples, setup, resolves };
        let (columns, count) = (reach.along(0).len(), reach.count());
        if count > 0 {
            crew.run(count * pass.layers.len(), |item, runner, scratch| {
                let tile = [reach.start[0] + (item % columns) as u32, reach.start[1] + (item % count / columns) as u32];
                // SAFETY: the layer is one of the pass, and the caller vouches for the rest.
                unsafe { tiles.run(tile, pass.layers[item / count], runner, &mut scratch.tile) }
            })?;
        }
        pass.attachments.iter_mut().flatten().for_each(|attachment| attachment.clear = None);
        self.forget();
        Ok(())
    }
}

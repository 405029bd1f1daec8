//! Takes the triangles of one tile through set-up, coverage and shading.

use std::ops::Range;

use tachylite_shader::graphics::records::{Corner, Fragment, Primitive, TILE_BLOCKS, TILE_SIDE, TileJob};
use tachylite_shader::graphics::state::OwnTests;
use tachylite_shader::graphics::{Routine, Runner};

use super::canvas::{Canvas, Use};
use super::pack::{self, Coverage, Occluded, Packer};
use super::{FRAGMENTS, Lists, PRIMITIVES, Run, SHADED_AT_ONCE, Tiles, UNSETTLED_FRAGMENTS};
use crate::query::ledger::Statistic;
use crate::render::Fault;
use crate::render::batch::Item;
use crate::render::bins::{Bins, Corners, Triangle};
use crate::render::pass::{ATTACHMENTS, DEPTH, STENCIL};

/// One tile while its draws run. It exists only within [`Tiles::run`], whose promises its calls rest on.
pub(super) struct Painter<'a, 'r, C> {
    pub tiles: &'a Tiles<'a>,
    pub origin: [u32; 2],
    pub canvas: Canvas<'a>,
    pub runner: &'a mut Runner<'r>,
    pub lists: &'a mut Lists,
    pub edges: &'a mut [u32],
    pub fragments: &'a mut [Fragment<C>],
    pub quads: &'a mut [Fragment<C>],
    pub packer: Packer<C>,
    /// Of the primitives that wait.
    pub count: u32,
    /// Tests that the waiting fragments have yet to run.
    pub late_tests: OwnTests,
}

impl<C: Coverage> Painter<'_, '_, C> {
    #[inline]
    pub fn add(&mut self, triangle: &Triangle, bins: &Bins) -> Result<(), Fault> {
        if self.count as usize == PRIMITIVES {
            self.drain()?;
        }
        let (item, viewport, batch) = (triangle.item, triangle.viewport, self.tiles.batch);
        match self.lists.primitive_runs.last_mut() {
            Some(run) if (run.item, run.viewport) == (item, viewport) => run.range.end += 1,
            _ => {
                if let Item::Clear(clear) = &batch.items[usize::from(item)] {
                    self.drain()?;
                    self.canvas.clear(clear);
                    return Ok(());
                }
                self.lists.primitive_runs.push(Run { item, viewport, range: self.count..self.count + 1 });
            }
        }
        let primitive = &mut self.lists.primitives[self.count as usize];
        self.count += 1;
        let in_tile =
            |at: u16, axis: usize| at.saturating_sub(self.origin[axis] as u16).min(TILE_SIDE as u16 - 1) as u8;
        primitive.bounds = triangle.bounds.map(|[x, y]| [in_tile(x, 0), in_tile(y, 1)]);
        (primitive.depth_bias, primitive.id) = (triangle.depth_bias, triangle.id);
        primitive.flags = if triangle.is_front { Primitive::FRONT } else { 0 };
        let mut vertices = triangle.vertices;
        if triangle.corners == Corners::OfPiece {
            let piece = &bins.pieces[vertices[0] as usize];
            (primitive.corners, primitive.weights, vertices) = (piece.corners, piece.weights, piece.vertices);
            (primitive.line, primitive.flags) = (piece.line, primitive.flags | piece.flags);
        }
        primitive.vertices = vertices;
        Ok(())
    }

    /// Runs a routine on some of the primitives, or of the groups, of a run. Returns what it has made of its job.
    fn call(&mut self, routine: &Routine<TileJob>, run: &Run, items: Range<u32>) -> Result<TileJob, Fault> {
        let ((draw, state, pixels), Tiles { batch, pass, .. }) = (self.tiles.draw(run), self.tiles);
        let fragment_count = self.lists.fragment_runs.last().map_or(0, |run| run.range.end);
        let mut job = TileJob {
            tile: self.canvas.planes(),
            primitives: self.lists.primitives.as_mut_ptr(),
            edges: self.edges.as_mut_ptr(),
            candidates: self.lists.candidates.as_mut_ptr(),
            fragments: self.fragments.as_mut_ptr().cast(),
            groups: self.lists.groups.as_ptr(),
            vertices: batch.vertices.at(0),
            bindings: batch.bindings[draw.bindings as usize..].as_ptr(),
            draw: &state.record,
            viewport: &state.windows[usize::from(run.viewport)].viewport,
            planes: pass.planes,
            origin: self.origin,
            layer: self.canvas.layer.into(),
            view: if pass.is_multiview { self.canvas.layer.into() } else { 0 },
            viewport_index: run.viewport.into(),
            first: items.start,
            end: items.end,
            fragment_count,
            fragment_limit: if pixels.plan.has_foretaste() { UNSETTLED_FRAGMENTS } else { FRAGMENTS - TILE_BLOCKS }
                as u32,
            passed: 0,
        };
        // SAFETY: the routine was made for this pass's attachments and samples, the lists have room for what it adds,
        // and `Tiles::run` was promised the rest.
        unsafe { self.runner.run(routine, &mut job) }.map_err(|error| Fault::in_draw(error, state))?;
        Ok(job)
    }

    /// Draws the primitives that wait.
    pub fn drain(&mut self) -> Result<(), Fault> {
        let (Some(first), Some(setup)) = (self.lists.primitive_runs.first().cloned(), &self.tiles.setup) else {
            return Ok(());
        };
        // In a loop of its own, the cache misses overlap.
        for primitive in
            self.lists.primitives[..self.count as usize].iter_mut().filter(|it| it.flags & Primitive::WEIGHTED == 0)
        {
            for (corner, vertex) in primitive.corners.iter_mut().zip(primitive.vertices) {
                // SAFETY: a triangle's vertices have been shaded, and their records start with their corners.
                *corner = unsafe { self.tiles.batch.vertices.read::<Corner>(vertex) };
            }
        }
        self.call(setup, &first, 0..self.count)?;
        for index in 0..self.lists.primitive_runs.len() {
            self.rasterise(self.lists.primitive_runs[index].clone())?;
        }
        self.lists.primitive_runs.clear();
        self.count = 0;
        self.shade()
    }

    fn rasterise(&mut self, mut run: Run) -> Result<(), Fault> {
        let (draw, _, pixels) = self.tiles.draw(&run);
        if self.late_tests != OwnTests::None && self.late_tests != pixels.own_tests {
            self.shade()?;
        }
        let tests = &pixels.plan.tests;
        for (attachment, is_used, writes) in [
            (DEPTH, tests.depth.is_some(), tests.writes_depth()),
            (STENCIL, tests.stencil.is_some(), tests.writes_stencil()),
        ] {
            if is_used {
                self.canvas.prepare(attachment, if writes { Use::Write } else { Use::Read });
            }
        }
        loop {
            self.late_tests = pixels.own_tests;
            let job = self.call(&pixels.raster, &run, run.range.clone())?;
            let range = self.lists.fragment_runs.last().map_or(0, |run| run.range.end)..job.fragment_count;
            if let Some(counts) = &draw.counts {
                let listed = self.fragments[range.start as usize..range.end as usize].iter();
                let covered = listed.map(|fragment| fragment.coverage.pixels().count_ones()).sum();
                let runs =
                    if pixels.plan.fragment.is_some_and(|key| key.shades_each_sample) || !pixels.plan.raster.emits {
                        job.passed
                    } else {
                        covered
                    };
                counts.add(Statistic::FragmentInvocations, if pixels.has_shader { runs.into() } else { 0 });
                counts.add(
                    Statistic::PassedSamples,
                    if pixels.own_tests == OwnTests::None { job.passed.into() } else { 0 },
                );
            }
            if !range.is_empty() {
                self.lists.fragment_runs.push(Run { range, ..run });
            }
            run.range.start = job.first;
            if run.range.is_empty() {
                return Ok(());
            }
            self.shade()?;
        }
    }

    /// Takes from the waiting fragments what later ones overwrite. Says whether that is every sample of the tile.
    fn hide(&mut self) -> bool {
        let (mut occluded, mut is_read) = (None, false);
        for run in self.lists.fragment_runs.iter().rev() {
            let plan = &self.tiles.draw(run).2.plan;
            if plan.reads_tile {
                (occluded, is_read) = (None, true);
            } else if plan.occludes || occluded.is_some() {
                let fragments = &mut self.fragments[run.range.start as usize..run.range.end as usize];
                occluded.get_or_insert_with(Occluded::new).step_back(fragments, plan.may_be_hidden, plan.occludes);
            }
        }
        !is_read && occluded.is_some_and(|occluded| occluded.is_all())
    }

    fn shade(&mut self) -> Result<(), Fault> {
        let usage = if self.hide() { Use::Overwrite } else { Use::Write };
        for index in 0..self.lists.fragment_runs.len() {
            let run = self.lists.fragment_runs[index].clone();
            let (draw, _, pixels) = self.tiles.draw(&run);
            let (Some(routine), Some(key)) = (&pixels.fragment, &pixels.plan.fragment) else { continue };
            for (attachment, _) in key.targets.iter().enumerate().filter(|(_, target)| target.is_some()) {
                self.canvas.prepare(attachment, usage);
            }
            if pixels.plan.reads_tile {
                (0..ATTACHMENTS).for_each(|attachment| self.canvas.prepare(attachment, Use::Read));
            }
            for start in run.range.clone().step_by(SHADED_AT_ONCE) {
                let end = (start as usize + SHADED_AT_ONCE).min(run.range.end as usize);
                let (fragments, groups) = (&self.fragments[start as usize..end], &mut self.lists.groups);
                // Fragments that hide each other have been made disjoint.
                if pixels.plan.occludes && pixels.plan.may_be_hidden {
                    pack::disjoint(fragments, self.quads, groups);
                } else {
                    self.packer.pack(fragments, pixels.plan.orders_pixels, groups);
                }
                if !self.lists.groups.is_empty() {
                    let passed = self.call(routine, &run, 0..self.lists.groups.len() as u32)?.passed;
                    draw.counts.iter().for_each(|counts| counts.add(Statistic::PassedSamples, passed.into()));
                }
            }
        }
        self.lists.fragment_runs.clear();
        self.late_tests = OwnTests::None;
        Ok(())
    }
}

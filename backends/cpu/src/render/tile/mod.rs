//! The second half of a draw, which workers do a tile at a time: set up, rasterise, test, shade, and store.
//!
//! The tests of many draws run before any of their fragments is shaded, so what is overdrawn is not shaded at all.

mod canvas;
mod pack;
mod painter;
mod planes;

use std::ops::Range;

use tachylite_shader::abi::LANES;
use tachylite_shader::graphics::records::{Group, Place, Primitive, TILE_SIDE, TileJob, edge_words};
use tachylite_shader::graphics::state::{OwnTests, Samples};
use tachylite_shader::graphics::{Routine, Runner};

use super::batch::{Batch, Draw, Item};
use super::bins::Bins;
use super::directory::{Directory, Listed};
use super::pass::Pass;
use super::prepare::{DrawState, Pixels};
use super::{Fault, Rect};
use canvas::Canvas;
pub use canvas::Resolves;
use pack::{Coverage, Packer};
use painter::Painter;

/// Primitives that are set up at once, and fragments that wait to be shaded.
const PRIMITIVES: usize = 1024;
const FRAGMENTS: usize = 8192;
/// Fragments that one call of a shader takes, so that their groups stay in the first cache.
const SHADED_AT_ONCE: usize = 512;
/// Fragments that may wait where depth is written only after shading. The early test cannot see what they will hide.
const UNSETTLED_FRAGMENTS: usize = 48;
const LISTED_AT_ONCE: usize = 128;

#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct Line([u32; LANES]);

/// Memory for plain integers, aligned for vectors.
#[derive(Default)]
struct Lines(Vec<Line>);

impl Lines {
    /// # Safety
    /// `T` holds only integers, and is aligned to at most a line.
    unsafe fn view<T>(&mut self, count: usize) -> &mut [T] {
        let lines = (count * size_of::<T>()).div_ceil(size_of::<Line>());
        if self.0.len() < lines {
            self.0.resize(lines, Line([0; LANES]));
        }
        // SAFETY: the lines are large enough, and the caller vouches for the type.
        unsafe { std::slice::from_raw_parts_mut(self.0.as_mut_ptr().cast(), count) }
    }
}

/// Neighbours in a list that belong to one draw and one viewport.
#[derive(Clone)]
struct Run {
    item: u16,
    viewport: u8,
    range: Range<u32>,
}

/// What a worker keeps from one tile to the next.
#[derive(Default)]
pub struct Scratch {
    planes: Lines,
    edges: Lines,
    fragments: Lines,
    quads: Lines,
    lists: Lists,
    listed: Vec<Listed>,
}

#[derive(Default)]
struct Lists {
    primitives: Vec<Primitive>,
    primitive_runs: Vec<Run>,
    fragment_runs: Vec<Run>,
    candidates: Vec<Place>,
    groups: Vec<Group>,
}

/// One flush of a pass.
pub struct Tiles<'a> {
    pub pass: &'a Pass,
    pub batch: &'a Batch,
    pub bins: &'a [Bins],
    pub directory: &'a Directory,
    pub samples: Samples,
    /// None if nothing is drawn.
    pub setup: Option<Routine<TileJob>>,
    /// Unless the pass goes on.
    pub resolves: Option<Resolves>,
}

impl<'a> Tiles<'a> {
    /// `tile` counts in tiles.
    ///
    /// # Safety
    /// The pass's attachments, and all that the draws have bound, must be live. `layer` is one of the pass's.
    pub unsafe fn run(
        &self,
        tile: [u32; 2],
        layer: u16,
        runner: &mut Runner,
        scratch: &mut Scratch,
    ) -> Result<(), Fault> {
        // SAFETY: the caller's duty.
        unsafe {
            match self.samples {
                Samples::One => self.run_with::<u16>(tile, layer, runner, scratch),
                Samples::Four => self.run_with::<u64>(tile, layer, runner, scratch),
                Samples::Eight => self.run_with::<u128>(tile, layer, runner, scratch),
            }
        }
    }

    /// # Safety
    /// As for [`Self::run`]. `C` has the bits of the samples.
    unsafe fn run_with<C: Coverage>(
        &self,
        tile: [u32; 2],
        layer: u16,
        runner: &mut Runner,
        scratch: &mut Scratch,
    ) -> Result<(), Fault> {
        let origin = tile.map(|at| at * TILE_SIDE);
        let area = Rect { start: origin, end: origin.map(|at| at + TILE_SIDE) }.within(self.pass.area);
        // SAFETY: they hold integers, and the caller vouches for the pass.
        let (canvas, edges, fragments, quads) = unsafe {
            let canvas = Canvas::new(self.pass, area, layer, scratch.planes.view(self.pass.tile_bytes() / 4));
            (
                canvas,
                scratch.edges.view(PRIMITIVES * edge_words(self.samples) as usize),
                scratch.fragments.view(FRAGMENTS + LANES),
                scratch.quads.view(2 * SHADED_AT_ONCE + 4),
            )
        };
        let lists = &mut scratch.lists;
        lists.primitives.resize(PRIMITIVES, Primitive::default());
        lists.candidates.resize(FRAGMENTS + LANES, Place::default());
        lists.primitive_runs.clear();
        lists.fragment_runs.clear();
        let packer = Packer::<C>::new();
        let mut painter = Painter {
            tiles: self,
            origin,
            canvas,
            runner,
            lists,
            edges,
            fragments,
            quads,
            packer,
            count: 0,
            late_tests: OwnTests::None,
        };
        self.directory.each_in(self.bins, tile, (&mut scratch.listed, LISTED_AT_ONCE), |listed| {
            let mut in_layer = listed.iter().filter(|(triangle, _)| triangle.layer == layer);
            in_layer.try_for_each(|(triangle, chunk)| painter.add(triangle, &self.bins[*chunk as usize]))
        })?;
        painter.drain()?;
        painter.canvas.finish(self.resolves.as_ref(), painter.runner).map_err(Fault::from)
    }

    fn draw(&self, run: &Run) -> (&'a Draw, &'a DrawState, &'a Pixels) {
        let Item::Draw(draw) = &self.batch.items[usize::from(run.item)] else { unreachable!("a clear makes no run") };
        let state = &self.batch.states[draw.state as usize];
        (draw, state, state.pixels.as_ref().expect("only draws with pixels are binned"))
    }
}

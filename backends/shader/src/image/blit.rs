//! Blits and resolves. The host places each row of the target in the source, and compiled code does the row.

use super::codec::{self, Texel};
use super::mix::{self, Mix};
use super::records::Surface;
use super::routine::RoutineKey;
use super::view::{Location, Words, live_record};
use crate::abi::{LANES, Span};
use crate::host::{Code, Context, DefaultFloatMode, Outcome};
use crate::ir::typed::{Float, Int, Region};
use crate::ir::{Builder, Memory, Type};
use crate::texel::{Filter, Reduction, TexelFormat};
use crate::{CompileError, Compiler, RunError, Workspace};
use std::array;
use std::mem::offset_of;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicU32;

/// Two opposite corners of a box, in texels and slices or layers. They may come in either order along each axis.
pub type BlitRegion = [[i32; 3]; 2];

/// A box of one surface that is to be stretched over a box of another. The samples of the source are averaged.
#[derive(Clone, Copy, Debug)]
pub struct Blit {
    pub source: Surface,
    pub from: BlitRegion,
    pub target: Surface,
    pub to: BlitRegion,
    pub filter: Filter,
}

/// How one axis of the target maps to the source.
#[derive(Clone, Copy, Debug)]
struct Axis {
    /// The texels of the target that are written.
    start: u32,
    count: u32,
    /// Where the centre of the first of them lies in the source, and how far apart they are there.
    origin: f64,
    step: f64,
    /// The source's last texel.
    last: u32,
}

/// Whether the source's columns lie at known distances, so that they need no gather.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Columns {
    Same,
    /// Each is the mean of two.
    Halved,
    Scaled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BlitKey {
    source: TexelFormat,
    target: TexelFormat,
    samples: u32,
    columns: Columns,
    /// The axes along which two texels are mixed.
    is_filtered: [bool; 3],
    /// Whether four rows and four columns are mixed instead.
    is_cubic: bool,
}

/// What the code needs for one row.
#[repr(C)]
struct Row {
    source: Span,
    target: Span,
    /// Where the source's rows start: the bits of an index pick the second row and the second slice. A cubic
    /// filter has its four rows here.
    starts: [u32; 4],
    weights: [f32; 2],
    sample_pitch: u32,
    first_column: u32,
    last_column: u32,
    origin: f32,
    step: f32,
    target_start: u32,
    width: u32,
}

/// A blit with its code.
pub struct Blitter {
    blit: Blit,
    axes: [Axis; 3],
    key: BlitKey,
    compiler: Compiler,
    code: Arc<Code>,
}

impl Axis {
    fn new(blit: &Blit, axis: usize) -> Self {
        let size = |surface: Surface| [surface.level.width, surface.level.height, surface.level.depth][axis];
        let [from, to] = [blit.from, blit.to].map(|region| region.map(|corner| f64::from(corner[axis])));
        let [start, end] = [to[0].min(to[1]), to[0].max(to[1])].map(|edge| (edge as u32).min(size(blit.target)));
        let step = (from[1] - from[0]) / (to[1] - to[0]);
        let origin = (f64::from(start) + 0.5 - to[0]) * step + from[0];
        Self { start, count: end - start, origin, step, last: size(blit.source).saturating_sub(1) }
    }

    /// The four texels of the source for one of the target, and how far past the second it lies.
    fn cubic_texels(&self, index: u32) -> ([u32; 4], f32) {
        let at = self.origin + f64::from(index) * self.step - 0.5;
        ([-1.0, 0.0, 1.0, 2.0].map(|shift| ((at.floor() + shift) as u32).min(self.last)), (at - at.floor()) as f32)
    }

    /// The two texels of the source for one of the target, and the weight of the second.
    fn texels(&self, index: u32, is_filtered: bool) -> ([u32; 2], f32) {
        let at = self.origin + f64::from(index) * self.step - if is_filtered { 0.5 } else { 0.0 };
        let at = at.max(0.0).min(self.last.into());
        ([at as u32, (at as u32 + 1).min(self.last)], (at - f64::from(at as u32)) as f32)
    }
}

impl Compiler {
    pub fn blitter(&self, blit: &Blit) -> Result<Blitter, CompileError> {
        let _mode = DefaultFloatMode::enter();
        let axes: [Axis; 3] = array::from_fn(|axis| Axis::new(blit, axis));
        let can_mix = !blit.source.format.numeric.is_integer();
        let is_filtered = axes.map(|axis| can_mix && blit.filter == Filter::Linear && axis.step.abs() != 1.0);
        let columns = match axes[0].step {
            1.0 => Columns::Same,
            2.0 if is_filtered[0] => Columns::Halved,
            _ => Columns::Scaled,
        };
        let is_cubic = can_mix && blit.filter == Filter::Cubic;
        let samples = if can_mix { blit.source.samples } else { 1 };
        let key =
            BlitKey { source: blit.source.format, target: blit.target.format, samples, columns, is_filtered, is_cubic };
        Ok(Blitter { blit: *blit, axes, key, compiler: self.clone(), code: self.routine(RoutineKey::Blit(key))? })
    }
}

impl Blitter {
    /// The rows of all slices.
    pub fn rows(&self) -> u64 {
        u64::from(self.axes[1].count) * u64::from(self.axes[2].count)
    }

    pub fn row_bytes(&self) -> u64 {
        u64::from(self.axes[0].count) * u64::from(self.blit.target.format.bytes)
    }

    fn row(&self, index: u64) -> Row {
        let (Blit { source, target, .. }, [across, down, deep]) = (&self.blit, &self.axes);
        let (y, z) = ((index % u64::from(down.count)) as u32, (index / u64::from(down.count)) as u32);
        let [(rows, row_weight), (slices, slice_weight)] =
            [down.texels(y, self.key.is_filtered[1]), deep.texels(z, self.key.is_filtered[2])];
        let start = |Surface { level, .. }: &Surface, y, z| level.offset + y * level.row_pitch + z * level.slice_pitch;
        let (starts, row_weight) = match self.key.is_cubic.then(|| down.cubic_texels(y)) {
            Some((rows, fraction)) => (rows.map(|row| start(source, row, slices[0])), fraction),
            None => (array::from_fn(|corner| start(source, rows[corner & 1], slices[corner >> 1])), row_weight),
        };
        Row {
            source: source.memory,
            target: target.memory,
            starts,
            weights: [row_weight, slice_weight],
            sample_pitch: source.level.sample_pitch,
            first_column: across.texels(0, self.key.is_filtered[0]).0[0],
            last_column: across.last,
            origin: across.origin as f32,
            step: across.step as f32,
            target_start: start(target, down.start + y, deep.start + z) + across.start * u32::from(target.format.bytes),
            width: across.count,
        }
    }

    /// Does some of the rows on this thread. It ends early once `stop` is not zero.
    ///
    /// # Safety
    ///
    /// The memory of both surfaces must be live, and no reference to it in use.
    pub unsafe fn run(&self, rows: Range<u64>, workspace: &mut Workspace, stop: &AtomicU32) -> Result<(), RunError> {
        let _mode = DefaultFloatMode::enter();
        let mut context = workspace.context(&self.compiler, &self.code, 0, stop)?;
        for row in rows.map(|index| self.row(index)) {
            context.dispatch = &raw const row as usize;
            // SAFETY: the code reaches only the row's record and, with checks, the two spans in it.
            if unsafe { self.code.call(&raw mut context) } == Outcome::Stopped {
                return Err(RunError::Stopped);
            }
        }
        Ok(())
    }
}

macro_rules! field {
    ($row:expr, $name:ident, $ty:ident $(, $index:expr)?) => {
        $row.load(Type::$ty, (offset_of!(Row, $name) $(+ 4 * $index)?) as u32)
    };
}

impl BlitKey {
    pub fn build(self, b: &Builder) {
        let row = live_record::<Row>(b.context(Memory::Constant).load(Type::I64, offset_of!(Context, dispatch) as u32));
        let [width, start]: [Int; 2] = [field!(row, width, I32), field!(row, target_start, I32)];
        let done = b.begin_scope();
        let (again, carried) = b.begin_loop(&[b.u32(0).value]);
        let first = b.int(carried[0]);
        b.jump_if(first.ge(width).value, done);
        let x = first + b.lane_index();
        let target = row.load_span(offset_of!(Row, target) as u32, Memory::Device);
        let location = Location::known(target, start + x * u32::from(self.target.bytes));
        let words = if self.is_cubic { self.cubic_words(row, x) } else { self.words(row, x) };
        location.write_words(self.target.bytes, &words, x.lt(width));
        b.jump(again, &[(first + LANES as u32).value]);
        b.end();
        b.end();
    }

    /// The two columns of the source for one of the target, and the weight of the second.
    fn columns<'b>(self, row: Region<'b>, x: Int<'b>) -> ([Int<'b>; 2], Float<'b>) {
        let [first, last]: [Int; 2] = [field!(row, first_column, I32), field!(row, last_column, I32)];
        let [origin, step]: [Float; 2] = [field!(row, origin, F32), field!(row, step, F32)];
        match self.columns {
            Columns::Same => ([first + x; 2], step.constant(0.0)),
            Columns::Halved => ([first + x * 2, first + x * 2 + 1], step.constant(0.5)),
            Columns::Scaled => {
                let origin = if self.is_filtered[0] { origin - 0.5 } else { origin };
                let at = x.signed_to_float(Type::F32).mul_add(step, origin).clamp(0.0, last.signed_to_float(Type::F32));
                let left = codec::round_product(at.floor(), 1.0);
                ([left, (left + 1).min(last)], at - at.floor())
            }
        }
    }

    fn read<'b>(self, row: Region<'b>, line: usize, column: Int<'b>, sample: u32) -> Words<'b> {
        let [start, sample_pitch]: [Int; 2] = [field!(row, starts, I32, line), field!(row, sample_pitch, I32)];
        let offset = start + sample_pitch * sample + column * u32::from(self.source.bytes);
        Location::known(row.load_span(offset_of!(Row, source) as u32, Memory::Device), offset).words(self.source.bytes)
    }

    fn cubic_words<'b>(self, row: Region<'b>, x: Int<'b>) -> Words<'b> {
        let [origin, step]: [Float; 2] = [field!(row, origin, F32), field!(row, step, F32)];
        let (at, last): (_, Int) =
            (x.signed_to_float(Type::F32).mul_add(step, origin - 0.5), field!(row, last_column, I32));
        let columns =
            [u32::MAX, 0, 1, 2].map(|shift| (at.floor().to_signed_int(Type::I32) + shift).signed_max(0).min(last));
        let line = |line| {
            let texels = columns.map(|column| codec::decode(self.source, &self.read(row, line, column, 0)));
            mix::cubic(texels, at - at.floor())
        };
        codec::encode(self.target, mix::cubic(array::from_fn(line), field!(row, weights, F32, 0)))
    }

    /// The texel for a column of the target.
    fn words<'b>(self, row: Region<'b>, x: Int<'b>) -> Words<'b> {
        let (columns, weight) = self.columns(row, x);
        let read = |corner: usize, sample| self.read(row, corner >> 1, columns[corner & 1], sample);
        if self.source == self.target && self.samples == 1 && self.is_filtered == [false; 3] {
            return read(0, 0);
        }
        let mix = Mix::new(self.source, Reduction::WeightedAverage);
        let texel = |corner| -> Texel<'b> {
            let samples = (0..self.samples).map(|sample| codec::decode_unscaled(self.source, &read(corner, sample)));
            mix.corners(samples.collect(), (0..self.samples.ilog2()).map(|_| weight.constant(0.5)))
        };
        let filtered_axes = (0..3).filter(|&axis| self.is_filtered[axis]);
        let mask: usize = filtered_axes.clone().map(|axis| 1 << axis).sum();
        let weights = [weight, field!(row, weights, F32, 0), field!(row, weights, F32, 1)];
        let corners = (0..8).filter(|corner| corner & !mask == 0).map(texel).collect();
        let mixed = mix.corners(corners, filtered_axes.map(|axis| weights[axis]));
        codec::encode(self.target, codec::rescale(self.source, mixed, false))
    }
}

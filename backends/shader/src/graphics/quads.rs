//! The pixels that a subgroup works on within a tile, and the primitives that they belong to.

use super::build::{Record, at, per_lane, pixel_in_block};
use super::records::{BLOCK_SIDE, Group, PLANE_BYTES, Place, Primitive, TILE_SIDE, TileJob};
use super::state::Samples;
use crate::ir::typed::{Bool, Float, Int};
use std::array;

/// The planes of a [`Primitive`].
#[derive(Clone, Copy)]
pub enum Plane {
    InverseW,
    SecondWeight,
    ThirdWeight,
    Depth,
}

/// Either one block of one primitive, whose fields are then uniform, or four quads that have nothing in common.
#[derive(Clone, Copy)]
pub struct Quads<'b> {
    pub job: Record<'b>,
    is_block: bool,
    pub primitive: Record<'b>,
    /// The byte offset of each lane's pixel within a plane.
    offset: Int<'b>,
    /// Within the tile.
    pub pixel: [Int<'b>; 2],
}

/// The place of a sample within its pixel.
pub fn sample_position(samples: Samples, sample: Int) -> [Float; 2] {
    [0, 1].map(|axis| {
        let nibbles = samples.positions().iter().rev().fold(0, |nibbles, position| nibbles << 4 | position[axis]);
        let sixteenths = sample.constant(nibbles.into()) >> ((sample & (samples.count() - 1)) * 4) & 15;
        super::build::to_float(sixteenths) * 0.0625
    })
}

impl<'b> Quads<'b> {
    fn primitive_at(job: Record<'b>, index: Int<'b>) -> Record<'b> {
        job.follow(at!(TileJob, primitives)).element::<Primitive>(index)
    }

    fn column_and_row(place: Int<'b>) -> [Int<'b>; 2] {
        // In pixels, as a block has four quads.
        [place & (TILE_SIDE - BLOCK_SIDE), place >> 4 & (TILE_SIDE - BLOCK_SIDE)]
    }

    /// The block that starts at a place.
    pub fn block(job: Record<'b>, place: Int<'b>) -> Self {
        let (lane, [left, top]) = (job.builder().lane_index(), Self::column_and_row(place));
        let [x, y] = pixel_in_block(lane);
        Self {
            job,
            is_block: true,
            primitive: Self::primitive_at(job, place >> Place::PRIMITIVE_SHIFT),
            offset: (place & Place::QUAD_MASK) * 16 + lane * 4,
            pixel: [left + x, top + y],
        }
    }

    pub fn is_one_block(group: Record<'b>) -> Bool<'b> {
        (group.word(at!(Group, places)) & Group::IS_BLOCK).ne(0)
    }

    /// Every group can be taken as four quads.
    pub fn of_group(job: Record<'b>, group: Record<'b>, is_block: bool) -> Self {
        let (b, lane) = (job.builder(), job.builder().lane_index());

        if is_block {
            return Self::block(job, group.word(at!(Group, places)));
        }
        let place = group.element::<Place>(lane >> 2).word(at!(Group, places));
        // The same places once more, as a vector: their arithmetic is then done once, not for each quad.
        let spread =
            b.int(b.shuffle(group.element::<Place>(lane & 3).word(at!(Group, places)).value, (lane >> 2).value));
        let ([left, top], [x, y]) = (Self::column_and_row(spread), pixel_in_block(spread << 2 | lane & 3));
        Self {
            job,
            is_block,
            primitive: Self::primitive_at(job, place >> Place::PRIMITIVE_SHIFT),
            offset: (place & Place::QUAD_MASK) * 16 + (lane & 3) * 4,
            pixel: [left + x, top + y],
        }
    }

    /// Four floats of a record that is the same within each quad, in a form to do arithmetic on.
    pub fn bundle(self, record: Record<'b>, field: u32) -> Bundle<'b> {
        let in_quad = per_lane(record.builder(), |lane| lane % 4);
        if self.is_block {
            Bundle::Uniform(record.floats(field))
        } else {
            Bundle::AcrossQuad(record.element::<f32>(in_quad).float(field))
        }
    }

    pub fn plane(self, plane: Plane) -> [Float<'b>; 4] {
        self.bundle(self.primitive, at!(Primitive, planes) + 16 * plane as u32).spread()
    }

    /// A plane's value at a place within each lane's pixel.
    pub fn evaluate(self, plane: Plane, within: [Float<'b>; 2]) -> Float<'b> {
        let origin = [Plane::InverseW, Plane::SecondWeight].map(|holder| self.plane(holder)[3]);
        let [x, y] = [0, 1].map(|axis| super::build::to_float(self.pixel[axis]) + within[axis] - origin[axis]);
        let [at_origin, along_x, along_y, _] = self.plane(plane);
        along_x.mul_add(x, along_y.mul_add(y, at_origin))
    }

    pub fn is_front(self) -> Bool<'b> {
        (self.primitive.word(at!(Primitive, flags)) & Primitive::FRONT).ne(0)
    }

    pub fn vertex(self, index: u32) -> Record<'b> {
        self.job.follow(at!(TileJob, vertices)).plus(self.primitive.word(at!(Primitive, vertices) + 4 * index))
    }

    /// The pixels' words in an attachment's plane. `field` is where the job says that the attachment starts.
    pub fn cell(self, field: u32, plane: Int<'b>) -> Cell<'b> {
        let start = self.job.word(at!(TileJob, planes) + field) + plane * PLANE_BYTES;
        let record = self.job.follow(at!(TileJob, tile)).changing().plus(start + self.offset);
        Cell { record, is_block: self.is_block, old: record.word(0) }
    }
}

#[derive(Clone, Copy)]
pub enum Bundle<'b> {
    Uniform([Float<'b>; 4]),
    /// Each lane of a quad holds one of the four.
    AcrossQuad(Float<'b>),
}

impl<'b> Bundle<'b> {
    pub fn minus(self, other: Self) -> Self {
        match (self, other) {
            (Self::AcrossQuad(own), Self::AcrossQuad(other)) => Self::AcrossQuad(own - other),
            _ => Self::Uniform(array::from_fn(|index| self.spread()[index] - other.spread()[index])),
        }
    }

    /// Each of the four in all lanes of its quad.
    pub fn spread(self) -> [Float<'b>; 4] {
        match self {
            Self::Uniform(values) => values,
            Self::AcrossQuad(Float { builder: b, value }) => {
                array::from_fn(|index| b.float(b.shuffle(value, per_lane(b, |lane| lane / 4 * 4 + index as u32).value)))
            }
        }
    }
}

/// One word of each lane's pixel.
#[derive(Clone, Copy)]
pub struct Cell<'b> {
    record: Record<'b>,
    is_block: bool,
    pub old: Int<'b>,
}

impl<'b> Cell<'b> {
    pub fn write(self, lanes: Bool<'b>, new: Int<'b>) {
        if self.is_block {
            // The next load of this block can take its words from a whole store, but must wait for a masked one.
            self.record.store(0, &[lanes.select(new, self.old)]);
        } else {
            // Two of the quads may be one, with different pixels covered.
            self.record.store_where(lanes, 0, &[new.value]);
        }
    }
}

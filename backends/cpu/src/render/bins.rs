//! The triangles that one chunk of geometry has made, sorted by tile.

use tachylite_shader::graphics::records::{Corner, LineRecord, TILE_SIDE};

use super::Rect;
use super::feedback::Capture;
use crate::physical::limits::IMAGE_SIDE;

const TILES_ALONG: u32 = IMAGE_SIDE / TILE_SIDE;
/// A triangle that touches more tiles is listed once for all, which bounds the lists whatever the framebuffer's size.
const MOST_TILES: usize = 12;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Corners {
    /// Those of its vertices.
    #[default]
    OfVertices,
    /// Those of the piece whose index stands in place of its vertices.
    OfPiece,
}

/// Also stands for the rectangle of a clear.
#[derive(Clone, Copy, Debug, Default)]
pub struct Triangle {
    /// The offsets of their records.
    pub vertices: [u32; 3],
    pub bounds: [[u16; 2]; 2],
    pub depth_bias: f32,
    pub id: u32,
    pub item: u16,
    pub layer: u16,
    pub viewport: u8,
    pub is_front: bool,
    pub corners: Corners,
}

/// A part of a clipped triangle, of a line or of a point.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Piece {
    pub corners: [Corner; 3],
    /// How much of the second and the third vertex is in each corner.
    pub weights: [[f32; 3]; 2],
    pub vertices: [u32; 3],
    pub line: LineRecord,
    /// Those of its primitive, but for its facing.
    pub flags: u32,
}

#[derive(Default)]
pub struct Bins {
    pub triangles: Vec<Triangle>,
    pub pieces: Vec<Piece>,
    pub captures: Vec<Capture>,
    /// The tiles that any triangle touches lie within this.
    pub reach: Rect,
    /// Each tile that has narrow triangles, and where its run in `narrow` ends.
    directory: Vec<(u32, u32)>,
    narrow: Vec<u32>,
    wide: Vec<u32>,
}

/// Room for sorting, which a worker keeps.
#[derive(Default)]
pub struct Sorter {
    /// For each tile a count, and then a place. All are zero between uses.
    places: Vec<u32>,
    pairs: Vec<(u32, u32)>,
}

pub fn tiles_of(triangle: &Triangle) -> Rect {
    let [first, last] = triangle.bounds.map(|point| point.map(|at| at / TILE_SIDE as u16));
    Rect::inclusive([first, last])
}

fn key([x, y]: [u32; 2]) -> u32 {
    y * TILES_ALONG + x
}

impl Bins {
    pub fn clear(&mut self) {
        self.narrow.clear();
        self.triangles.clear();
        self.pieces.clear();
        self.captures.clear();
        self.directory.clear();
        self.wide.clear();
        self.reach = Rect::default();
    }

    /// Of what it holds, not of its room: when to flush must not depend on which bins were reused for what.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.triangles[..])
            + size_of_val(&self.pieces[..])
            + size_of_val(&self.narrow[..])
            + size_of_val(&self.directory[..])
    }

    /// Bytes that it has allocated for what is large.
    pub fn room(&self) -> usize {
        self.triangles.capacity() * size_of::<Triangle>() + self.pieces.capacity() * size_of::<Piece>()
    }

    /// Lists the triangles by tile.
    pub fn sort(&mut self, sorter: &mut Sorter) {
        let Sorter { places, pairs } = sorter;
        if places.is_empty() {
            *places = vec![0; (TILES_ALONG * TILES_ALONG) as usize];
        }
        pairs.clear();
        for (index, triangle) in (0..).zip(&self.triangles) {
            let tiles = tiles_of(triangle);
            let mut add = |tile: u32| {
                pairs.push((tile, index));
                places[tile as usize] += 1;
                if places[tile as usize] == 1 {
                    self.directory.push((tile, 0));
                }
            };
            match tiles.count() {
                1 => add(key(tiles.start)),
                ..=MOST_TILES => tiles.along(1).for_each(|y| tiles.along(0).for_each(|x| add(key([x, y])))),
                _ => {
                    self.wide.push(index);
                    self.reach = self.reach.around(tiles);
                }
            }
        }
        let mut next = 0;
        for (tile, end) in &mut self.directory {
            let count = std::mem::replace(&mut places[*tile as usize], next);
            next += count;
            *end = next;
            let point = [*tile % TILES_ALONG, *tile / TILES_ALONG];
            self.reach = self.reach.around(Rect { start: point, end: point.map(|at| at + 1) });
        }
        self.narrow.resize(pairs.len(), 0);
        for &(tile, index) in pairs.iter() {
            self.narrow[places[tile as usize] as usize] = index;
            places[tile as usize] += 1;
        }
        self.directory.iter().for_each(|&(tile, _)| places[tile as usize] = 0);
    }

    /// Each tile that has narrow triangles, with the start and the end of their run.
    pub fn runs(&self) -> impl Iterator<Item = ([u32; 2], [u32; 2])> {
        self.directory.iter().scan(0, |start, &(tile, end)| {
            Some(([tile % TILES_ALONG, tile / TILES_ALONG], [std::mem::replace(start, end), end]))
        })
    }

    pub fn has_wide(&self) -> bool {
        !self.wide.is_empty()
    }

    /// Visits a tile's run of narrow triangles, and the wide ones that touch it, in their order.
    #[inline]
    pub fn each_in(&self, tile: [u32; 2], [start, end]: [u32; 2], mut visit: impl FnMut(&Triangle)) {
        let mut narrow = &self.narrow[start as usize..end as usize];
        for &wide in self.wide.iter().filter(|&&index| tiles_of(&self.triangles[index as usize]).contains(tile)) {
            let earlier;
            (earlier, narrow) = narrow.split_at(narrow.partition_point(|&index| index < wide));
            earlier.iter().chain([&wide]).for_each(|&index| visit(&self.triangles[index as usize]));
        }
        narrow.iter().for_each(|&index| visit(&self.triangles[index as usize]));
    }
}

//! Finds the distinct vertices of a run of primitives.

use tachylite_shader::abi::LANES;
use tachylite_shader::graphics::records::Candidate;

use crate::graphics::topology::{Provoking, Topology};
use crate::render::elements::{Cursor, Elements};

const RECENT: usize = 4096;

/// Points, lines or triangles, with offsets from the first vertex's record.
#[derive(Default)]
pub struct Primitives {
    /// Padded to whole subgroups.
    pub candidates: Vec<Candidate>,
    pub count: usize,
    /// The index of each that is the first of a strip.
    pub strip_starts: Vec<u32>,
}

/// Where an index with these low bits was last put. An entry counts only if that index is still there, so entries of
/// earlier runs change nothing.
struct Recent(Box<[u16; RECENT]>);

impl Default for Recent {
    fn default() -> Self {
        Self(Box::new([0; RECENT]))
    }
}

#[derive(Default)]
pub struct Assembly {
    /// Of the vertices to shade, padded to whole subgroups.
    pub indices: Vec<u32>,
    pub vertex_count: u32,
    pub primitive_count: u32,
    /// For the rasteriser.
    pub primitives: Primitives,
    /// For a shader: the offsets of all vertices of each primitive, and its ID.
    pub offsets: Vec<u32>,
    pub ids: Vec<u32>,
    recent: Recent,
}

/// The place of `index` among the first `count` indices, to which it is added if it is new.
#[inline(always)]
fn place_of(index: u32, indices: &mut [u32], count: &mut usize, recent: &mut [u16; RECENT]) -> u32 {
    let entry = &mut recent[index as usize % RECENT];
    indices[*count] = index;
    let earlier = usize::from(*entry).min(*count);
    let place = std::hint::select_unpredictable(indices[earlier] == index, earlier, *count);
    *count += usize::from(place == *count);
    *entry = place as u16;
    place as u32
}

impl Assembly {
    fn make_room(&mut self, vertices: usize) {
        if self.indices.len() < vertices + LANES {
            self.indices.resize(vertices + LANES, 0);
            self.primitives.candidates.resize(vertices + LANES, Candidate::default());
        }
    }

    fn finish(&mut self, vertices: usize, primitives: usize) {
        // Idle lanes fetch a vertex that is in the cache anyway.
        let first = self.indices[0];
        self.indices[vertices..vertices.next_multiple_of(LANES)].fill(first);
        (self.vertex_count, self.primitive_count) = (vertices as u32, primitives as u32);
    }

    /// Fills [`Self::primitives`].
    pub fn assemble(&mut self, elements: &Elements, start: Cursor, most: u32, provoking: Provoking, stride: u32) {
        self.make_room(3 * most as usize);
        // The commonest case gets code of its own, without the choices.
        match (elements.topology, provoking, elements.indices) {
            (Topology::Triangles, Provoking::First, Some(indices)) => {
                let corners = |index| [3 * index, 3 * index + 1, 3 * index + 2];
                self.gather(elements, (start, most), stride, corners, |element| indices.get(element));
            }
            (topology, ..) => self.gather(
                elements,
                (start, most),
                stride,
                |index| topology.corners(index, provoking),
                |element| elements.index(element),
            ),
        }
    }

    #[inline(always)]
    fn gather(
        &mut self,
        elements: &Elements,
        (start, most): (Cursor, u32),
        stride: u32,
        corners: impl Fn(u32) -> [u32; 3],
        index_of: impl Fn(u32) -> u32,
    ) {
        let (Primitives { candidates, count: total, strip_starts }, base) = (&mut self.primitives, elements.base);
        let (indices, recent, mut vertex_count) = (&mut self.indices[..], &mut *self.recent.0, 0);
        *total = 0;
        strip_starts.clear();
        elements.walk(start, most, |at, count| {
            if at.in_strip == 0 && count > 0 {
                strip_starts.push(*total as u32);
            }
            let mut vertices = vertex_count;
            for (step, candidate) in (0..count).zip(&mut candidates[*total..]) {
                for (offset, element) in candidate.corners.iter_mut().zip(corners(at.in_strip + step)) {
                    *offset = place_of(index_of(at.strip + element).wrapping_add(base), indices, &mut vertices, recent)
                        * stride;
                }
                candidate.id = at.id + step;
            }
            (vertex_count, *total) = (vertices, *total + count as usize);
        });
        let count = *total;
        candidates[count..count.next_multiple_of(LANES)].fill(Candidate::default());
        self.finish(vertex_count, count);
    }

    /// Fills [`Self::offsets`] and [`Self::ids`].
    pub fn assemble_whole(&mut self, elements: &Elements, start: Cursor, most: u32, provoking: Provoking, stride: u32) {
        let (topology, mut vertices) = (elements.topology, 0);
        self.make_room((topology.vertices() * most) as usize);
        self.offsets.clear();
        self.ids.clear();
        elements.walk(start, most, |at, count| {
            for index in at.in_strip..at.in_strip + count {
                topology.each_vertex(
                    index,
                    provoking,
                    || !elements.has_next(at.strip, index),
                    |element| {
                        let index = elements.index(at.strip + element).wrapping_add(elements.base);
                        self.offsets
                            .push(place_of(index, &mut self.indices, &mut vertices, &mut self.recent.0) * stride);
                    },
                );
            }
            self.ids.extend(at.id..at.id + count);
        });
        self.finish(vertices, self.ids.len());
    }
}

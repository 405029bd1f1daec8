//! Finds the distinct vertices of a run of primitives.

use tachylite_shader::abi::LANES;
use tachylite_shader::graphics::records::Candidate;

use crate::graphics::topology::{Provoking, Topology};
use crate::render::batch::Part;
use crate::render::elements::Elements;

const RECENT: usize = 4096;

pub struct Assembly {
    /// Of the vertices to shade, padded to whole subgroups.
    pub indices: Vec<u32>,
    pub vertex_count: u32,
    /// With offsets from the first vertex's record, and padded likewise.
    pub candidates: Vec<Candidate>,
    pub primitive_count: u32,
    /// Where an index with these low bits was last put. An entry counts only if that index is still there, so entries
    /// of earlier runs change nothing.
    recent: Box<[u16; RECENT]>,
}

impl Default for Assembly {
    fn default() -> Self {
        Self {
            indices: Vec::new(),
            vertex_count: 0,
            candidates: Vec::new(),
            primitive_count: 0,
            recent: Box::new([0; RECENT]),
        }
    }
}

impl Assembly {
    pub fn assemble(&mut self, elements: &Elements, part: &Part, provoking: Provoking, stride: u32) {
        let room = 3 * part.primitives as usize + LANES;
        if self.indices.len() < room {
            self.indices.resize(room, 0);
            self.candidates.resize(room, Candidate::default());
        }
        // The commonest case gets code of its own, without the choices.
        match (elements.topology, provoking, elements.indices) {
            (Topology::Triangles, Provoking::First, Some(indices)) => {
                self.gather(
                    elements,
                    part,
                    stride,
                    |index| [0, 1, 2].map(|corner| 3 * index + corner),
                    |element| indices.get(element),
                );
            }
            (topology, _, indices) => {
                let index_of = |element| indices.map_or(element, |indices| indices.get(element));
                self.gather(elements, part, stride, |index| topology.corners(index, provoking), index_of);
            }
        }
        let (vertices, primitives) = (self.vertex_count as usize, self.primitive_count as usize);
        // Idle lanes fetch a vertex that is in the cache anyway.
        let first = self.indices[0];
        self.indices[vertices..vertices.next_multiple_of(LANES)].fill(first);
        self.candidates[primitives..primitives.next_multiple_of(LANES)].fill(Candidate::default());
    }

    #[inline(always)]
    fn gather(
        &mut self,
        elements: &Elements,
        part: &Part,
        stride: u32,
        corners: impl Fn(u32) -> [u32; 3],
        index_of: impl Fn(u32) -> u32,
    ) {
        let (indices, candidates, recent) = (&mut self.indices[..], &mut self.candidates[..], &mut *self.recent);
        let (mut vertex_count, mut primitive_count) = (0, 0);
        elements.walk(part.start, part.primitives, |at, count| {
            let mut count_so_far = vertex_count;
            for (step, candidate) in (0..count).zip(&mut candidates[primitive_count..]) {
                let elements_of_it = corners(at.in_strip + step);
                for (offset, element) in candidate.corners.iter_mut().zip(elements_of_it) {
                    let index = index_of(at.strip + element).wrapping_add(elements.base);
                    let entry = &mut recent[index as usize % RECENT];
                    indices[count_so_far] = index;
                    let earlier = usize::from(*entry).min(count_so_far);
                    let slot = std::hint::select_unpredictable(indices[earlier] == index, earlier, count_so_far);
                    count_so_far += usize::from(slot == count_so_far);
                    (*entry, *offset) = (slot as u16, slot as u32 * stride);
                }
                candidate.id = at.id + step;
            }
            (vertex_count, primitive_count) = (count_so_far, primitive_count + count as usize);
        });
        (self.vertex_count, self.primitive_count) = (vertex_count as u32, primitive_count as u32);
    }
}

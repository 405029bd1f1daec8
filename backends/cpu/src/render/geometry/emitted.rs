//! Makes primitives of the vertices that a geometry shader has emitted.

use tachylite_shader::abi::LANES;
use tachylite_shader::graphics::Amplification;
use tachylite_shader::graphics::records::{Candidate, Emission};
use tachylite_shader::graphics::state::{MAX_STREAMS, Shape};

use super::assemble::Primitives;
use crate::graphics::topology::{Provoking, Topology};

#[derive(Default)]
pub struct Emitted {
    pub emissions: Vec<Emission>,
    /// The index of each record that has been written. Primitives name them by their place here.
    pub kept: Vec<u32>,
    pub streams: [Primitives; MAX_STREAMS as usize],
}

impl Emitted {
    /// `ids` has one for each primitive that the shader was given.
    pub fn assemble(&mut self, modes: Amplification, ids: &[u32], provoking: Provoking, stride: u32) {
        let topology = match modes.shape {
            Shape::Point => Topology::Points,
            Shape::Line => Topology::LineStrip,
            Shape::Triangle => Topology::TriangleStrip,
        };
        self.kept.clear();
        for stream in &mut self.streams {
            stream.candidates.clear();
            stream.strip_starts.clear();
        }
        let mut strip = 0;
        for (record, &Emission(bits)) in (0..).zip(&self.emissions).filter(|(_, emission)| emission.0 != 0) {
            let (place, stream) = (self.kept.len() as u32, &mut self.streams[(bits & Emission::STREAM_MASK) as usize]);
            self.kept.push(record);
            if bits & Emission::STARTS_STRIP != 0 {
                strip = place;
                stream.strip_starts.push(stream.candidates.len() as u32);
            }
            if let Some(index) = topology.primitives(place - strip + 1).checked_sub(1) {
                let corners = topology.corners(index, provoking).map(|element| (strip + element) * stride);
                stream
                    .candidates
                    .push(Candidate { corners, id: ids[(record / (modes.invocations * modes.vertices)) as usize] });
            }
        }
        for stream in &mut self.streams {
            stream.count = stream.candidates.len();
            stream.candidates.resize(stream.count.next_multiple_of(LANES), Candidate::default());
        }
    }
}

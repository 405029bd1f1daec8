//! How vertices pass from one geometry stage to the next: through records that hold all of the earlier one's outputs.

use super::build::{Record, at};
use super::layout::{VertexLayout, word_offset};
use super::records::PrimitiveJob;
use crate::error::{Checked, refuse};
use crate::ir::Value;
use crate::ir::typed::{Bool, Int};
use crate::translate::ports::{Port, Semantic};
use crate::translate::stage::Outputs;
use spirv::BuiltIn;
use std::array;

impl VertexLayout {
    /// Writes the words that follow the head.
    pub(super) fn write<'b>(&self, outputs: &Outputs, record: Record<'b>, lanes: Bool<'b>) {
        let zero = record.builder().u32(0).value;
        for (index, semantics) in self.words.chunks(4).enumerate() {
            let words: [Value; 4] =
                array::from_fn(|at| semantics.get(at).and_then(|&word| outputs.get(word)).unwrap_or(zero));
            record.store_where(lanes, word_offset(4 * index), &words);
        }
    }

    /// Zero for a word that the earlier stage lacks.
    pub(super) fn read<'b>(&self, record: Record<'b>, semantic: Semantic) -> Int<'b> {
        let index = self.words.iter().position(|&word| word == semantic);
        index.map_or(record.builder().u32(0), |index| record.vector::<4>(word_offset(index & !3))[index % 4])
    }
}

/// The inputs of a stage that sees a whole primitive in each lane.
#[derive(Clone, Copy)]
pub struct Primitives<'b> {
    pub job: Record<'b>,
    pub layout: &'b VertexLayout,
    pub vertex_count: u32,
    /// One that exists, in idle lanes too.
    pub index: Int<'b>,
    pub invocation: Int<'b>,
}

impl<'b> Primitives<'b> {
    pub fn id(self) -> Int<'b> {
        self.job.follow(at!(PrimitiveJob, ids)).element::<u32>(self.index).word(0)
    }

    pub fn read(self, port: &Port) -> Checked<Value> {
        let (b, job) = (self.job.builder(), self.job);
        let word = match (port.vertex.map(u32::from), port.semantic) {
            (Some(vertex), semantic) if vertex < self.vertex_count => {
                let offsets = job.follow(at!(PrimitiveJob, offsets));
                let offset = offsets.element::<u32>(self.index * self.vertex_count + vertex).word(0);
                self.layout.read(job.follow(at!(PrimitiveJob, vertices)).plus(offset), semantic)
            }
            (Some(_), _) | (None, Semantic::Location(_)) => b.u32(0),
            (None, Semantic::BuiltIn(BuiltIn::InvocationId, _)) => self.invocation,
            (None, Semantic::BuiltIn(BuiltIn::PrimitiveId, _)) => self.id(),
            (None, Semantic::BuiltIn(BuiltIn::PatchVertices, _)) => b.u32(self.vertex_count),
            (None, Semantic::BuiltIn(BuiltIn::ViewIndex, _)) => job.word(at!(PrimitiveJob, view)),
            (None, Semantic::BuiltIn(builtin, _)) => refuse!("this stage has no input {builtin:?}"),
        };
        Ok(word.value)
    }
}

//! The first half of tessellation. It runs ahead of the chunks, whose size must be known before they are planned.

use std::ops::Range;

use tachylite_shader::RunError;
use tachylite_shader::graphics::records::{PatchHead, PrimitiveJob};
use tachylite_shader::graphics::{Runner, Tessellation};

use super::tessellator::Levels;
use super::{Scratch, Source};
use crate::query::ledger::Statistic;
use crate::render::batch::Part;
use crate::render::elements::Cursor;

/// What a control shader has made of a run of patches, for one instance.
#[derive(Default)]
pub struct Patches {
    records: Vec<u32>,
    stride: usize,
    levels: Vec<Option<Levels>>,
}

impl Patches {
    /// # Safety
    /// All that the draw has bound must be live.
    pub unsafe fn shade(
        source: Source,
        stage: &Tessellation,
        part: &Part,
        runner: &mut Runner,
        scratch: &mut Scratch,
    ) -> Result<Self, RunError> {
        let (Scratch { assembly, between, patch_memory, .. }, vertex) = (scratch, &source.state.stages.vertex);
        assembly.assemble_whole(
            &source.draw.elements,
            part.start,
            part.primitives,
            source.state.provoking,
            vertex.layout.stride(),
        );
        let (count, stride) = (assembly.primitive_count as usize, stage.patch.stride() as usize / 4);
        source.count(Statistic::InputPrimitives, count as u32);
        source.count(Statistic::VertexInvocations, assembly.vertex_count);
        source.count(Statistic::ControlledPatches, count as u32);
        let mut job = source.vertex_job(part, assembly, between.for_vertices(assembly.vertex_count, &vertex.layout));
        job.instance = job.first_instance.wrapping_add(part.instances.start);
        // SAFETY: the records have room for the vertices, and the caller vouches for what is bound.
        unsafe { runner.run(&vertex.routine, &mut job) }?;

        let mut records = vec![0; count * stride];
        for first in (0..count).step_by(stage.patch.patches_in_call as usize) {
            patch_memory.clear();
            patch_memory.resize(stage.patch.scratch_bytes as usize / 4, 0);
            let mut job = PrimitiveJob {
                records: records[first * stride..].as_mut_ptr().cast(),
                scratch: patch_memory.as_mut_ptr(),
                count: stage.patch.patches_in_call.min((count - first) as u32),
                ..source.primitive_job(part, assembly, job.records, first)
            };
            // SAFETY: the patches' vertices have been shaded, and there is a record for each patch.
            unsafe { runner.run(&stage.control, &mut job) }?;
        }
        let levels = records.chunks(stride).map(|record| Levels::new(&head(record), stage.subdivision)).collect();
        Ok(Self { records, stride, levels })
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.records[..]) + size_of_val(&self.levels[..])
    }

    /// Gives `visit` the patches that hold the next `most` primitives, each with the range of its own. A cursor's strip
    /// is a patch. Returns the place after them.
    pub fn walk<E>(
        &self,
        mut at: Cursor,
        most: u32,
        mut visit: impl FnMut(&[u32], Levels, Range<u32>) -> Result<(), E>,
    ) -> Result<Cursor, E> {
        let last_id = at.id + most;
        while at.id < last_id
            && let Some(levels) = self.levels.get(at.strip as usize)
        {
            let bound = levels.map_or(0, |levels| levels.bound());
            let range = at.in_strip..bound.min(at.in_strip + last_id - at.id);
            if let Some(levels) = *levels {
                visit(&self.records[at.strip as usize * self.stride..][..self.stride], levels, range.clone())?;
            }
            at.id += range.len() as u32;
            (at.strip, at.in_strip) = if range.end == bound { (at.strip + 1, 0) } else { (at.strip, range.end) };
        }
        Ok(at)
    }

    /// Where each run starts, and at most how many primitives it has.
    pub fn runs(&self, most: u32) -> impl Iterator<Item = (Cursor, u32)> {
        let mut next = Cursor::default();
        std::iter::from_fn(move || {
            let start = next;
            next = self.walk::<()>(start, most, |_, _, _| Ok(())).ok()?;
            (next.id > start.id).then_some((start, next.id - start.id))
        })
    }
}

pub fn head(record: &[u32]) -> PatchHead {
    let level = |index: usize| f32::from_bits(record[index]);
    PatchHead { outer: [0, 1, 2, 3].map(level), inner: [4, 5].map(level), id: record[6] }
}

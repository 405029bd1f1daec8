//! Takes the primitives of the last geometry stage, and leaves their triangles and captures in the bins.

use tachylite_shader::RunError;
use tachylite_shader::abi::LANES;
use tachylite_shader::graphics::records::{Candidate, CullJob, CullRules, Verdict};
use tachylite_shader::graphics::state::Shape;
use tachylite_shader::graphics::{Routine, Runner};

use super::Source;
use super::assemble::Primitives;
use super::pieces::Pending;
use crate::graphics::state::PolygonMode;
use crate::graphics::topology::Provoking;
use crate::query::ledger::Statistic;
use crate::render::batch::Part;
use crate::render::bins::{Bins, Triangle};
use crate::render::feedback::Capture;

pub struct Judge<'a, 'r> {
    pub runner: &'a mut Runner<'r>,
    pub cull: &'a Routine<CullJob>,
}

impl Judge<'_, '_> {
    /// # Safety
    /// Each candidate's offsets from `corners` must lead to corners.
    pub unsafe fn judge(
        &mut self,
        rules: &CullRules,
        corners: *const u8,
        candidates: &[Candidate],
        verdicts: &mut Vec<Verdict>,
    ) -> Result<(), RunError> {
        assert!(candidates.len().is_multiple_of(LANES));
        if verdicts.len() < candidates.len() {
            verdicts.resize(candidates.len(), Verdict::default());
        }
        let (count, candidates, verdicts) = (candidates.len() as u32, candidates.as_ptr(), verdicts.as_mut_ptr());
        // SAFETY: both arrays hold whole subgroups, and the caller vouches for the corners.
        unsafe { self.runner.run(self.cull, &mut CullJob { rules, corners, candidates, verdicts, count }) }
    }
}

impl Triangle {
    pub(super) fn judged(&self, verdict: &Verdict) -> Self {
        Self {
            bounds: verdict.bounds,
            depth_bias: verdict.depth_bias,
            is_front: verdict.flags & Verdict::FRONT != 0,
            ..*self
        }
    }
}

pub struct Binner<'a, 'r> {
    pub judge: Judge<'a, 'r>,
    pub source: Source<'a>,
    pub part: &'a Part,
    pub pending: &'a mut Pending,
    pub verdicts: &'a mut Vec<Verdict>,
    pub bins: &'a mut Bins,
    /// How far the strip has come, in pixels.
    pub stipple: f64,
}

impl Binner<'_, '_> {
    /// A word of a shaded vertex.
    pub(super) fn word(&self, offset: u32) -> u32 {
        // SAFETY: offsets come from the candidates and the layout of vertices that have been shaded.
        unsafe { self.source.batch.vertices.read(offset) }
    }

    pub(super) fn is_filled(&self) -> bool {
        self.source.state.shape == Shape::Triangle && self.source.state.polygon_mode == PolygonMode::Fill
    }

    /// The offsets of `primitives` count from `first_record`.
    pub fn take(&mut self, stream: u32, first_record: u32, primitives: &Primitives) -> Result<(), RunError> {
        let (Source { draw, state, .. }, count) = (self.source, primitives.count);
        self.source.count(Statistic::Generated(stream as u8), count as u32);
        if draw.is_captured {
            self.bins.captures.extend(primitives.candidates[..count].iter().map(|candidate| {
                let mut vertices = candidate.corners.map(|offset| first_record + offset);
                vertices[..state.shape as usize].rotate_left(usize::from(state.provoking == Provoking::Last));
                Capture { vertices, item: self.part.item, stream: stream as u8 }
            }));
        }
        if stream != state.stream || count == 0 {
            return Ok(());
        }
        self.source.count(Statistic::ClipperInputs, count as u32);
        self.source.count(Statistic::ClipperOutputs, count as u32);
        if state.pixels.is_some() { self.bin(first_record, primitives) } else { Ok(()) }
    }

    fn bin(
        &mut self,
        first_record: u32,
        Primitives { candidates, count, strip_starts }: &Primitives,
    ) -> Result<(), RunError> {
        let (Source { batch, state, .. }, part) = (self.source, self.part);
        let layout = state.stages.layout();
        let (layer_offset, id_offset) = (layout.layer.filter(|_| part.view.is_none()), layout.primitive_id);
        let triangle = |binner: &Self, candidate: &Candidate| {
            let vertices = candidate.corners.map(|offset| first_record + offset);
            let layer = layer_offset
                .map_or(part.view.unwrap_or(0), |offset| binner.word(vertices[0] + offset).min(u16::MAX.into()) as u16);
            let id = id_offset.map_or(candidate.id, |offset| binner.word(vertices[0] + offset));
            Triangle { vertices, id, item: part.item, layer, is_front: true, ..Triangle::default() }
        };
        if !self.is_filled() {
            for (index, candidate) in (0..).zip(&candidates[..*count]) {
                if state.lines.stipples && (!state.has_strips || strip_starts.binary_search(&index).is_ok()) {
                    self.stipple = 0.0;
                }
                self.cut(triangle(self, candidate))?;
            }
            return self.flush_pieces();
        }
        let (padded, mut verdicts) = (&candidates[..count.next_multiple_of(LANES)], std::mem::take(self.verdicts));
        // SAFETY: the candidates name vertices that have been shaded, whose records start with their corners.
        unsafe { self.judge.judge(&state.windows[0].rules, batch.vertices.at(first_record), padded, &mut verdicts) }?;
        for (candidate, verdict) in candidates[..*count].iter().zip(&verdicts) {
            if verdict.flags & Verdict::VISIBLE != 0 {
                self.bins.triangles.push(triangle(self, candidate).judged(verdict));
            } else if verdict.flags & Verdict::NEEDS_CLIPPING != 0 {
                self.cut(triangle(self, candidate))?;
                self.flush_pieces()?;
            }
        }
        *self.verdicts = verdicts;
        Ok(())
    }
}

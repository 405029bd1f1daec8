//! The order of vector instructions.
//!
//! Four registers for each value would leave room for four values. So a run of instructions is held back, and then
//! emitted for one quad after the other: only what outlives the run needs all four. Runs are short enough for the CPU
//! to overlap the quads again.

use super::emitter::Emitter;
use super::load::Source;
use super::operands::Form;
use super::quad::QUADS;
use crate::host::WINDOW_COUNT;
use crate::ir::Inst;

const MAX_RUN: usize = 32;

#[derive(Default)]
pub struct Run<'a> {
    insts: Vec<(&'a Inst, Option<Source>)>,
    /// Loads among them. Each holds on to scalar registers, and may hold a window.
    pub loads: usize,
}

impl<'a> Emitter<'a> {
    /// Adds arithmetic, or a load from `source`, to the run.
    pub fn defer(&mut self, inst: &'a Inst, source: Option<Source>) {
        self.run.loads += usize::from(source.is_some());
        self.run.insts.push((inst, source));
        if self.run.insts.len() == MAX_RUN || self.run.loads == WINDOW_COUNT {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        let run = std::mem::take(&mut self.run);
        for index in 0..QUADS {
            for (inst, source) in &run.insts {
                let quads = match source {
                    Some(source) => self.load_quad(inst, source, index),
                    None => [self.quad_operation(inst, index)].into_iter().collect(),
                };
                for (&result, quad) in inst.results.iter().zip(quads) {
                    self.define_parts(result, Form::Vectors, &quad);
                }
            }
        }
    }
}

//! Values that move between lanes.

use super::emitter::Emitter;
use super::operands::Held;
use super::quad::{QUADS, Quad};
use crate::abi::LANES;
use crate::ir::{Inst, Value};
use cranelift_codegen::ir::InstBuilder;
use smallvec::smallvec;
use std::array;

impl Emitter<'_> {
    pub fn shuffle_lanes(&mut self, inst: &Inst) {
        let (source, lanes, result) = (inst.args[0], inst.args[1], inst.results[0]);
        let (ty, is_uniform) = (self.program.ty(source), self.facts.is_uniform(result));
        let known = self.facts.shape(lanes).known_lanes().map(|lanes| lanes.map(|lane| lane as usize % LANES));
        let held = match known {
            _ if self.facts.is_uniform(source) => Held::scalar(self.scalar(source)),
            Some(lanes) if is_uniform => Held::scalar(self.lane(source, lanes[0])),
            Some(lanes) => Held::Vectors(lanes.chunks(4).flat_map(|lanes| self.pick_lanes(source, lanes)).collect()),
            None => {
                self.spill(0, source);
                let fetch = |this: &mut Self, lane| {
                    let from = this.lane(lanes, lane);
                    let from = this.f.ins().band_imm_u(from, LANES as i64 - 1);
                    this.spilled_lane(0, ty, from)
                };
                if is_uniform {
                    Held::scalar(fetch(self, 0))
                } else {
                    let quad = |index| self.gather_lanes(ty, |this, lane| fetch(this, 4 * index + lane));
                    Held::Vectors((0..QUADS).flat_map(quad).collect())
                }
            }
        };
        self.define(result, held);
    }

    fn pick_lanes(&mut self, source: Value, lanes: &[usize]) -> Quad {
        let (ty, first, last) = (self.program.ty(source), lanes[0] / 4, lanes[3] / 4);
        if ty.bits() == 64 || lanes.iter().any(|lane| ![first, last].contains(&(lane / 4))) {
            return self.gather_lanes(ty, |this, lane| this.lane(source, lanes[lane]));
        }
        let words = array::from_fn(|lane| (lanes[lane] % 4 + if lanes[lane] / 4 == first { 0 } else { 4 }) as u8);
        let [a, b] = [first, last].map(|index| self.quad(source, index)[0]);
        smallvec![if words == [0, 1, 2, 3] { a } else { self.pick(a, b, words) }]
    }
}

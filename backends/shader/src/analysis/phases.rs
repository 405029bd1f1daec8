//! Barriers split a program into phases, and each phase runs for all subgroups before the next begins. This finds the
//! values that must wait in their subgroup's frame meanwhile.

use super::structure::Structure;
use crate::ir::{Op, Program, Value};

pub struct Phases {
    /// How many barriers stand before each instruction, and before the program's end.
    barriers_before: Vec<u32>,
    crosses_barrier: Vec<bool>,
}

impl Phases {
    pub fn of(program: &Program, structure: &Structure) -> Self {
        let mut barriers_before = vec![0];
        for (position, inst) in program.insts.iter().enumerate() {
            barriers_before.push(barriers_before[position] + u32::from(inst.op == Op::Barrier));
        }
        let mut phases = Self { barriers_before, crosses_barrier: vec![false; program.values.len()] };
        let body = program.insts.iter().position(|inst| inst.op == Op::EachSubgroup).unwrap_or(0);
        let mut defined_at = vec![None; program.values.len()];
        // The open loops that hold a barrier. A use inside one comes after that barrier in the next round.
        let mut loops = Vec::new();
        for (position, inst) in program.insts.iter().enumerate().skip(body) {
            for arg in &inst.args {
                let Some(defined) = defined_at[arg.index()] else { continue };
                phases.crosses_barrier[arg.index()] |=
                    phases.has_barrier(defined, position) || loops.last().is_some_and(|&start| start > defined);
            }
            inst.results.iter().for_each(|result| defined_at[result.index()] = Some(position));
            match inst.op {
                Op::Loop(_) if phases.has_barrier(position, structure.partner(position)) => loops.push(position),
                Op::End if loops.last() == Some(&structure.partner(position)) => drop(loops.pop()),
                _ => {}
            }
        }
        phases
    }

    pub fn barrier_count(&self) -> u32 {
        self.barriers_before[self.barriers_before.len() - 1]
    }

    /// Whether a barrier stands between two positions.
    pub fn has_barrier(&self, from: usize, to: usize) -> bool {
        self.barriers_before[from] != self.barriers_before[to]
    }

    pub fn crosses_barrier(&self, value: Value) -> bool {
        self.crosses_barrier[value.index()]
    }
}

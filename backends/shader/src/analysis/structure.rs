//! Where each construct of a program begins and ends, and which jumps lead to it.

use crate::ir::{Label, Op, Program, Value};

pub struct Structure {
    /// For an instruction that opens a construct its `End`, and the other way round.
    partner: Vec<u32>,
    starts: Vec<u32>,
    jumps: Vec<Vec<usize>>,
}

impl Structure {
    pub fn of(program: &Program) -> Self {
        let labels = program.label_count as usize;
        let mut structure =
            Self { partner: vec![0; program.insts.len()], starts: vec![0; labels], jumps: vec![Vec::new(); labels] };
        let mut open = Vec::new();
        for (position, inst) in program.insts.iter().enumerate() {
            match inst.op {
                Op::Scope(label) | Op::Loop(label) => {
                    structure.starts[label.index()] = position as u32;
                    open.push(position);
                }
                Op::If => open.push(position),
                Op::Jump(label) => structure.jumps[label.index()].push(position),
                Op::End => {
                    let start = open.pop().expect("constructs nest");
                    structure.partner[start] = position as u32;
                    structure.partner[position] = start as u32;
                }
                _ => {}
            }
        }
        structure
    }

    /// The `End` of the construct that opens at `position`, or the opening of the `End` there.
    pub fn partner(&self, position: usize) -> usize {
        self.partner[position] as usize
    }

    pub fn start(&self, label: Label) -> usize {
        self.starts[label.index()] as usize
    }

    pub fn jumps(&self, label: Label) -> &[usize] {
        &self.jumps[label.index()]
    }

    /// The values that jumps to `label` define.
    pub fn parameters<'p>(&self, program: &'p Program, label: Label) -> &'p [Value] {
        let start = self.start(label);
        let is_loop = program.insts[start].op == Op::Loop(label);
        &program.insts[if is_loop { start } else { self.partner(start) }].results
    }
}

//! Where each value is defined and used.

use crate::ir::{Program, Value};

#[derive(Clone, Copy, Default)]
struct Entry {
    definition: Option<u32>,
    last_use: u32,
    count: u32,
}

pub struct Usage(Vec<Entry>);

impl Usage {
    pub fn of(program: &Program) -> Self {
        let mut entries = vec![Entry::default(); program.values.len()];
        for (position, inst) in (0..).zip(&program.insts) {
            inst.results.iter().for_each(|result| entries[result.index()].definition = Some(position));
            for arg in &inst.args {
                entries[arg.index()].last_use = position;
                entries[arg.index()].count += 1;
            }
        }
        Self(entries)
    }

    /// The position of a computed value's instruction.
    pub fn definition(&self, value: Value) -> Option<usize> {
        self.0[value.index()].definition.map(|position| position as usize)
    }

    #[cfg(target_arch = "x86_64")]
    pub fn last_use(&self, value: Value) -> usize {
        self.0[value.index()].last_use as usize
    }

    #[cfg(target_arch = "x86_64")]
    pub fn count(&self, value: Value) -> u32 {
        self.0[value.index()].count
    }
}

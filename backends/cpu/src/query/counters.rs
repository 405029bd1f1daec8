//! The counters of `VK_KHR_performance_query`.

use std::sync::Arc;

use tachylite_runtime::OutArray;
use tachylite_runtime::vk::{self, PerformanceCounterUnitKHR as Unit};

use crate::physical::identity::{Subject, uuid};
use crate::pipeline::Program;

/// The values are indices and parts of UUIDs, so new counters go at the end.
#[derive(Clone, Copy)]
pub enum Counter {
    Invocations,
    ProcessorTime,
    CompileTime,
    BytesCopied,
}

impl Counter {
    pub const ALL: [Self; 4] = [Self::Invocations, Self::ProcessorTime, Self::CompileTime, Self::BytesCopied];

    /// The unit, the name, the category and the description.
    fn texts(self) -> (Unit, [&'static str; 3]) {
        match self {
            Self::Invocations => {
                (Unit::GENERIC, ["Compute shader invocations", "Work", "Invocations of all dispatched workgroups"])
            }
            Self::ProcessorTime => {
                (Unit::NANOSECONDS, ["Processor time", "Time", "Time of all threads in work that they share"])
            }
            Self::CompileTime => (
                Unit::NANOSECONDS,
                ["Compile time", "Time", "Time that compiling the dispatched pipelines took, each counted once"],
            ),
            Self::BytesCopied => {
                (Unit::BYTES, ["Bytes copied", "Work", "Bytes that copies, updates, fills and clears wrote"])
            }
        }
    }
}

pub fn describe(
    counters: &mut OutArray<vk::PerformanceCounterKHR>,
    descriptions: &mut OutArray<vk::PerformanceCounterDescriptionKHR>,
) {
    for counter in Counter::ALL {
        let (unit, texts) = counter.texts();
        counters.push_with(|out| {
            (out.unit, out.uuid) = (unit, uuid(Subject::Counter, counter as u16));
            (out.scope, out.storage) =
                (vk::PerformanceCounterScopeKHR::COMMAND, vk::PerformanceCounterStorageKHR::UINT64);
        });
        descriptions.push_with(|out| {
            out.flags = Default::default();
            [out.name, out.category, out.description] = texts.map(vk::fixed_string);
        });
    }
}

/// The counts of a query that has begun.
#[derive(Default)]
pub struct Tally {
    values: [u64; Counter::ALL.len()],
    programs: Vec<Arc<Program>>,
}

impl Tally {
    pub fn add(&mut self, counter: Counter, amount: u64) {
        self.values[counter as usize] += amount;
    }

    pub fn add_dispatch(&mut self, program: &Arc<Program>, groups: u64) {
        self.add(Counter::Invocations, groups * u64::from(program.code.workgroup_size().iter().product::<u32>()));
        if !self.programs.iter().any(|seen| Arc::ptr_eq(seen, program)) {
            self.programs.push(program.clone());
            self.add(Counter::CompileTime, program.compile_time.as_nanos() as u64);
        }
    }

    pub fn get(&self, counter: Counter) -> u64 {
        self.values[counter as usize]
    }
}

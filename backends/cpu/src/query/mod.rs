//! Query pools.

pub mod counters;
pub mod ledger;
pub mod time;

use std::ops::Range;
use std::time::Duration;

use parking_lot::{Condvar, Mutex};
use tachylite_runtime::vk::{self, Chained, QueryResultFlags as Flags};
use tachylite_runtime::{DeviceContext, Error, Object, Result};

use counters::Counter;
use ledger::Statistic;

/// How often a wait for a result looks whether the device has been lost.
const LOSS_POLL: Duration = Duration::from_millis(10);

/// What the values of a query are.
pub enum Kind {
    Timestamp,
    /// What work has counted. A stage that the device lacks counts nothing.
    Counted(Vec<Option<Statistic>>),
    Performance(Vec<Counter>),
}

pub struct QueryPool {
    pub kind: Kind,
    /// For each query its values, and then whether it is available.
    slots: Mutex<Box<[u64]>>,
    finished: Condvar,
}

impl Object for QueryPool {
    type Handle = vk::QueryPool;
}

impl QueryPool {
    pub fn new(info: &vk::QueryPoolCreateInfo) -> Result<Self> {
        let counter = |&index: &u32| {
            Counter::ALL
                .get(index as usize)
                .copied()
                .ok_or_else(|| Error::new(vk::Result::ERROR_UNKNOWN, format!("there is no counter {index}")))
        };
        let kind = match info.query_type {
            vk::QueryType::OCCLUSION => Kind::Counted(vec![Some(Statistic::PassedSamples)]),
            vk::QueryType::TRANSFORM_FEEDBACK_STREAM_EXT => {
                Kind::Counted(vec![Some(Statistic::Written(0)), Some(Statistic::Needed(0))])
            }
            vk::QueryType::PRIMITIVES_GENERATED_EXT => Kind::Counted(vec![Some(Statistic::Generated(0))]),
            vk::QueryType::PIPELINE_STATISTICS => {
                let flags = (0..u32::BITS).map(|bit| vk::QueryPipelineStatisticFlags(1 << bit));
                Kind::Counted(
                    flags.filter(|&flag| info.pipeline_statistics.contains(flag)).map(Statistic::of).collect(),
                )
            }
            vk::QueryType::PERFORMANCE_QUERY_KHR => {
                let selection = info.find::<vk::QueryPoolPerformanceCreateInfoKHR>();
                let indices = selection.map_or(&[][..], |selection| selection.counter_indices());
                Kind::Performance(indices.iter().map(counter).collect::<Result<_>>()?)
            }
            _ => Kind::Timestamp,
        };
        let pool = Self { kind, slots: Mutex::default(), finished: Condvar::new() };
        let slots = bytemuck::try_zeroed_slice_box(pool.words(0..info.query_count).end);
        *pool.slots.lock() = slots.map_err(|()| vk::Result::ERROR_OUT_OF_HOST_MEMORY)?;
        Ok(pool)
    }

    fn values(&self) -> usize {
        match &self.kind {
            Kind::Timestamp => 1,
            Kind::Counted(statistics) => statistics.len(),
            Kind::Performance(counters) => counters.len(),
        }
    }

    fn words(&self, queries: Range<u32>) -> Range<usize> {
        queries.start as usize * (self.values() + 1)..queries.end as usize * (self.values() + 1)
    }

    pub fn reset(&self, queries: Range<u32>) {
        self.slots.lock()[self.words(queries)].fill(0);
    }

    pub fn finish(&self, query: u32, values: impl IntoIterator<Item = u64>) {
        let mut slots = self.slots.lock();
        slots[self.words(query..query + 1)]
            .iter_mut()
            .zip(values.into_iter().chain([1]))
            .for_each(|(slot, value)| *slot = value);
        self.finished.notify_all();
    }

    /// Gives `write` the bytes of each result with their offset, and says whether all were available.
    pub fn read(
        &self,
        device: &DeviceContext,
        queries: Range<u32>,
        (stride, flags): (u64, Flags),
        mut write: impl FnMut(u64, &[u8]) -> Result<()>,
    ) -> Result<bool> {
        let size = if flags.contains(Flags::TYPE_64) || matches!(self.kind, Kind::Performance(_)) { 8 } else { 4 };
        let (mut slots, mut all_available) = (self.slots.lock(), true);
        for (position, query) in (0..).zip(queries) {
            let words = self.words(query..query + 1);
            while flags.contains(Flags::WAIT) && slots[words.end - 1] == 0 {
                device.check()?;
                self.finished.wait_for(&mut slots, LOSS_POLL);
            }
            let is_available = slots[words.end - 1] != 0;
            all_available &= is_available;
            for (index, value) in slots[words].iter().enumerate() {
                let is_value = index < self.values();
                if if is_value {
                    is_available || flags.contains(Flags::PARTIAL)
                } else {
                    flags.contains(Flags::WITH_AVAILABILITY)
                } {
                    write(position * stride + (index * size) as u64, &value.to_le_bytes()[..size])?;
                }
            }
        }
        Ok(all_available)
    }

    /// `vkGetQueryPoolResults`.
    pub fn read_on_host(
        &self,
        device: &DeviceContext,
        queries: Range<u32>,
        form: (u64, Flags),
        out: &mut [u8],
    ) -> Result<vk::Result> {
        device.check()?;
        let write = |offset: u64, bytes: &[u8]| {
            let place = out.get_mut(offset as usize..offset as usize + bytes.len());
            place
                .ok_or_else(|| Error::new(vk::Result::ERROR_UNKNOWN, "dataSize is too small for the results"))?
                .copy_from_slice(bytes);
            Ok(())
        };
        Ok(if self.read(device, queries, form, write)? { vk::Result::SUCCESS } else { vk::Result::NOT_READY })
    }
}

//! The occlusion, statistics and timestamp queries of a queue. Draws run late, so results are settled after a flush.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use tachylite_runtime::vk::QueryPipelineStatisticFlags as Flags;

use super::{Kind, QueryPool};
use crate::host::clock;

#[derive(Clone, Copy)]
pub enum Statistic {
    PassedSamples,
    InputVertices,
    InputPrimitives,
    VertexInvocations,
    ClipperInputs,
    ClipperOutputs,
    FragmentInvocations,
    ComputeInvocations,
}

const STATISTICS: usize = Statistic::ComputeInvocations as usize + 1;

impl Statistic {
    /// None for a stage that the device lacks.
    pub fn of(flag: Flags) -> Option<Self> {
        Some(match flag {
            Flags::INPUT_ASSEMBLY_VERTICES => Self::InputVertices,
            Flags::INPUT_ASSEMBLY_PRIMITIVES => Self::InputPrimitives,
            Flags::VERTEX_SHADER_INVOCATIONS => Self::VertexInvocations,
            Flags::CLIPPING_INVOCATIONS => Self::ClipperInputs,
            Flags::CLIPPING_PRIMITIVES => Self::ClipperOutputs,
            Flags::FRAGMENT_SHADER_INVOCATIONS => Self::FragmentInvocations,
            Flags::COMPUTE_SHADER_INVOCATIONS => Self::ComputeInvocations,
            _ => return None,
        })
    }
}

/// What the work between two query commands has counted.
#[derive(Default)]
pub struct Counts([AtomicU64; STATISTICS]);

impl Counts {
    pub fn add(&self, statistic: Statistic, amount: u64) {
        if amount > 0 {
            self.0[statistic as usize].fetch_add(amount, Ordering::Relaxed);
        }
    }
}

struct Query {
    pool: Arc<QueryPool>,
    index: u32,
    counts: Vec<Arc<Counts>>,
}

#[derive(Default)]
pub struct Ledger {
    active: Vec<Query>,
    /// Each with the number of views that it stands for.
    ended: Vec<(Query, u32)>,
}

impl Ledger {
    /// Where work that is recorded now counts, if any query is active.
    pub fn counts(&self) -> Option<&Arc<Counts>> {
        self.active.first()?.counts.last()
    }

    fn count_anew(&mut self) {
        let counts = Arc::<Counts>::default();
        self.active.iter_mut().for_each(|query| query.counts.push(counts.clone()));
    }

    pub fn begin(&mut self, pool: &Arc<QueryPool>, index: u32) {
        self.active.push(Query { pool: pool.clone(), index, counts: Vec::new() });
        self.count_anew();
    }

    /// A timestamp ends without having begun.
    pub fn end(&mut self, pool: &Arc<QueryPool>, index: u32, views: u32) {
        let position = self.active.iter().position(|query| Arc::ptr_eq(&query.pool, pool) && query.index == index);
        let query = position.map(|position| self.active.remove(position));
        self.ended.push((query.unwrap_or_else(|| Query { pool: pool.clone(), index, counts: Vec::new() }), views));
        self.count_anew();
    }

    /// Gives the queries that have ended their results. No draw may be waiting.
    pub fn settle(&mut self) {
        for (query, views) in self.ended.drain(..) {
            let sum = |statistic: Statistic| {
                query.counts.iter().map(|counts| counts.0[statistic as usize].load(Ordering::Relaxed)).sum()
            };
            let (values, in_other_views) = match &query.pool.kind {
                Kind::Counted(statistics) => (statistics.iter().map(|statistic| statistic.map_or(0, sum)).collect(), 0),
                Kind::Timestamp | Kind::Performance(_) => (vec![clock::monotonic()], clock::monotonic()),
            };
            // The first view's query gets all, which Vulkan allows.
            (1..views).for_each(|view| query.pool.finish(query.index + view, values.iter().map(|_| in_other_views)));
            query.pool.finish(query.index, values);
        }
    }
}

//! The queries of a queue, but for those of performance. Draws run late, so results are settled after a flush.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use tachylite_runtime::vk::QueryPipelineStatisticFlags as Flags;

use tachylite_shader::graphics::state::MAX_STREAMS;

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
    GeometryInvocations,
    GeometryPrimitives,
    ControlledPatches,
    EvaluationInvocations,
    ComputeInvocations,
    /// Primitives of a stream: all of them, those made while transform feedback is active, and those that it had room for.
    Generated(u8),
    Needed(u8),
    Written(u8),
}

const OF_NO_STREAM: usize = 12;
const STATISTICS: usize = OF_NO_STREAM + 3 * MAX_STREAMS as usize;

impl Statistic {
    fn index(self) -> usize {
        let of_stream =
            |kind: usize, stream: u8| OF_NO_STREAM + kind + 3 * (usize::from(stream) % MAX_STREAMS as usize);
        match self {
            Self::PassedSamples => 0,
            Self::InputVertices => 1,
            Self::InputPrimitives => 2,
            Self::VertexInvocations => 3,
            Self::ClipperInputs => 4,
            Self::ClipperOutputs => 5,
            Self::FragmentInvocations => 6,
            Self::GeometryInvocations => 7,
            Self::GeometryPrimitives => 8,
            Self::ControlledPatches => 9,
            Self::EvaluationInvocations => 10,
            Self::ComputeInvocations => 11,
            Self::Generated(stream) => of_stream(0, stream),
            Self::Needed(stream) => of_stream(1, stream),
            Self::Written(stream) => of_stream(2, stream),
        }
    }

    fn in_stream(self, stream: u8) -> Self {
        match self {
            Self::Generated(_) => Self::Generated(stream),
            Self::Needed(_) => Self::Needed(stream),
            Self::Written(_) => Self::Written(stream),
            other => other,
        }
    }

    /// None for a stage that the device lacks.
    pub fn of(flag: Flags) -> Option<Self> {
        Some(match flag {
            Flags::INPUT_ASSEMBLY_VERTICES => Self::InputVertices,
            Flags::INPUT_ASSEMBLY_PRIMITIVES => Self::InputPrimitives,
            Flags::VERTEX_SHADER_INVOCATIONS => Self::VertexInvocations,
            Flags::CLIPPING_INVOCATIONS => Self::ClipperInputs,
            Flags::CLIPPING_PRIMITIVES => Self::ClipperOutputs,
            Flags::FRAGMENT_SHADER_INVOCATIONS => Self::FragmentInvocations,
            Flags::GEOMETRY_SHADER_INVOCATIONS => Self::GeometryInvocations,
            Flags::GEOMETRY_SHADER_PRIMITIVES => Self::GeometryPrimitives,
            Flags::TESSELLATION_CONTROL_SHADER_PATCHES => Self::ControlledPatches,
            Flags::TESSELLATION_EVALUATION_SHADER_INVOCATIONS => Self::EvaluationInvocations,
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
            self.0[statistic.index()].fetch_add(amount, Ordering::Relaxed);
        }
    }
}

struct Query {
    pool: Arc<QueryPool>,
    index: u32,
    stream: u8,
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

    pub fn begin(&mut self, pool: &Arc<QueryPool>, index: u32, stream: u8) {
        self.active.push(Query { pool: pool.clone(), index, stream, counts: Vec::new() });
        self.count_anew();
    }

    /// A timestamp ends without having begun.
    pub fn end(&mut self, pool: &Arc<QueryPool>, index: u32, views: u32) {
        let position = self.active.iter().position(|query| Arc::ptr_eq(&query.pool, pool) && query.index == index);
        let query = position.map(|position| self.active.remove(position));
        self.ended
            .push((query.unwrap_or_else(|| Query { pool: pool.clone(), index, stream: 0, counts: Vec::new() }), views));
        self.count_anew();
    }

    /// Gives the queries that have ended their results. No draw may be waiting.
    pub fn settle(&mut self) {
        for (query, views) in self.ended.drain(..) {
            let sum = |statistic: Statistic| {
                query
                    .counts
                    .iter()
                    .map(|counts| counts.0[statistic.in_stream(query.stream).index()].load(Ordering::Relaxed))
                    .sum()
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

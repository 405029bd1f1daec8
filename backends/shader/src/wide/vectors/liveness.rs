//! Where each vector is live, and how soon it is next used. Blocks are numbered through in the order of their writing.

use crate::wide::machine::{Arg, BlockId, Exit, Function, Reg};
use smallvec::SmallVec;
use std::ops::Range;

/// A block has one point for its parameters, two for each instruction, and two for its exit: a use, then what follows.
pub type Point = u32;

/// Further than any use within a loop.
pub const FAR: u32 = 1 << 28;

#[derive(Clone, Default)]
pub struct Life {
    pub definition: Point,
    pub block: usize,
    /// In order, and apart.
    pub ranges: SmallVec<[Range<Point>; 1]>,
    /// Those that want a register and are likely to run.
    uses: SmallVec<[Point; 4]>,
}

#[derive(Clone, Default)]
pub struct Site {
    pub points: Range<Point>,
    pub predecessors: SmallVec<[BlockId; 2]>,
    /// The points of the innermost loop around it.
    pub in_loop: Option<Range<Point>>,
    /// Higher where it runs more often.
    pub heat: usize,
}

impl Site {
    pub fn is_loop_header(&self) -> bool {
        self.in_loop.as_ref().is_some_and(|points| points.start == self.points.start)
    }
}

pub struct Liveness {
    pub lives: Vec<Life>,
    pub sites: Vec<Site>,
}

fn sites(function: &Function) -> Vec<Site> {
    let (mut sites, mut start) = (vec![Site::default(); function.blocks.len()], 0);
    for &id in &function.order {
        let block = &function.blocks[id.index()];
        sites[id.index()].points = start..start + 2 * block.insts.len() as Point + 3;
        start = sites[id.index()].points.end;
        block.exit.successors().iter().for_each(|successor| sites[successor.index()].predecessors.push(id));
    }
    let mut loops = Vec::<Range<Point>>::new();
    for &id in &function.order {
        let Range { start, .. } = sites[id.index()].points;
        while loops.pop_if(|points| points.end <= start).is_some() {}
        let ends = sites[id.index()].predecessors.iter().map(|before| sites[before.index()].points.end);
        loops.extend(ends.max().filter(|&end| end > start).map(|end| start..end));
        sites[id.index()].in_loop = loops.last().cloned();
        sites[id.index()].heat = 2 * loops.len() + usize::from(!function.blocks[id.index()].is_aside);
    }
    sites
}

impl Liveness {
    pub fn of(function: &mut Function) -> Self {
        let mut liveness = Self { lives: vec![Life::default(); function.reg_count as usize], sites: sites(function) };
        // Each use, with its block.
        let mut uses = Vec::new();
        for &id in &function.order {
            let (block, Range { start, end }) =
                (&mut function.blocks[id.index()], liveness.sites[id.index()].points.clone());
            block.parameters.iter().for_each(|&reg| liveness.define(reg, start, id));
            for (point, inst) in (start + 1..).step_by(2).zip(&mut block.insts) {
                let counts = !block.is_aside && !inst.args.iter().any(|arg| matches!(arg, Arg::Passed(..)));
                inst.visit_uses(|reg| uses.extend(reg.size.is_vector().then_some((reg.index(), point, id, counts))));
                inst.defs().for_each(|reg| liveness.define(reg, point + 1, id));
            }
            if let Exit::Jump(_, args) = &block.exit {
                let vectors = args.iter().filter(|reg| reg.size.is_vector());
                uses.extend(vectors.map(|reg| (reg.index(), end - 2, id, !block.is_aside)));
            }
        }
        uses.sort_by_key(|&(value, ..)| value);
        // For each block, the last value that was found to leave it.
        let (mut leaves, mut work) = (vec![usize::MAX; function.blocks.len()], Vec::new());
        for uses in uses.chunk_by(|a, b| a.0 == b.0) {
            let (value, life) = (uses[0].0, &mut liveness.lives[uses[0].0]);
            life.uses.extend(uses.iter().filter(|&&(.., counts)| counts).map(|&(_, point, ..)| point));
            work.extend(uses.iter().map(|&(_, point, id, _)| (id, point + 1)));
            while let Some((id, end)) = work.pop() {
                let site = &liveness.sites[id.index()];
                let is_home = id.index() == life.block;
                life.ranges.push(if is_home { life.definition } else { site.points.start }..end);
                for &before in site.predecessors.iter().filter(|_| !is_home) {
                    if std::mem::replace(&mut leaves[before.index()], value) != value {
                        work.push((before, liveness.sites[before.index()].points.end));
                    }
                }
            }
            life.ranges = merged(std::mem::take(&mut life.ranges));
        }
        liveness
    }

    fn define(&mut self, reg: Reg, point: Point, id: BlockId) {
        if reg.size.is_vector() {
            (self.lives[reg.index()].definition, self.lives[reg.index()].block) = (point, id.index());
        }
    }

    pub fn has_loops(&self) -> bool {
        self.sites.iter().any(|site| site.in_loop.is_some())
    }

    pub fn is_live(&self, value: usize, point: Point) -> bool {
        let ranges = &self.lives[value].ranges;
        ranges.get(ranges.partition_point(|range| range.end <= point)).is_some_and(|range| range.start <= point)
    }

    /// Whether it comes into a block that starts at `start`, and not as a parameter.
    pub fn enters(&self, value: usize, start: Point) -> bool {
        self.lives[value].definition != start && self.is_live(value, start)
    }

    /// How far after `point`, which lies in `site`, the value is next used. It is under [`FAR`] within the same loop.
    pub fn distance(&self, value: usize, point: Point, site: &Site) -> u32 {
        let Life { definition, ref uses, .. } = self.lives[value];
        let after = |point: Point| uses.get(uses.partition_point(|&other| other <= point)).copied();
        let Some(Range { start, end }) = site.in_loop else { return after(point).map_or(FAR, |next| next - point) };
        match (after(point), after(start).filter(|&first| definition < start && first < end)) {
            (Some(next), _) if next < end => next - point,
            (_, Some(first)) => end.saturating_sub(point) + (first - start),
            (next, None) => FAR + next.map_or(FAR, |next| (next - point).min(FAR)),
        }
    }
}

/// Sorts ranges, and joins those that touch.
pub fn merged(mut ranges: SmallVec<[Range<Point>; 1]>) -> SmallVec<[Range<Point>; 1]> {
    ranges.sort_unstable_by_key(|range| range.start);
    ranges.dedup_by(|later, earlier| {
        let touches = later.start <= earlier.end;
        earlier.end = if touches { earlier.end.max(later.end) } else { earlier.end };
        touches
    });
    ranges.shrink_to_fit();
    ranges
}

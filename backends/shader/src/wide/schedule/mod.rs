//! Orders the instructions within each block. The processor looks only a few dozen of them ahead, which is less than
//! one `exp` or `sin`, so chains of dependent ones are interleaved. Where that would need more registers than there
//! are, several orders are tried on a model of the processor.

mod demand;
mod estimate;
mod graph;
mod interleave;

use super::machine::{Exit, Function, Role};
use graph::Graph;

/// Shorter runs fit the processor's own window.
const MIN_RUN: usize = 32;
/// Values that may be computed ahead of their turn though no register is free.
const EARLY_VALUES: u32 = 4;

/// Indices of a graph's nodes, each after its sources. Constants are left out.
type Order = Vec<usize>;

fn best_order(graph: &Graph, registers: usize) -> Order {
    let written: Order = (0..graph.nodes.len()).filter(|&index| !graph.nodes[index].is_constant).collect();
    // The rest are for constants, and for values that only pass through.
    let room = registers as u32 * 3 / 4;
    let interleaved = interleave::order(graph, &written, room, 0);
    if estimate::peak(graph, &interleaved) < registers {
        return interleaved;
    }
    let frugal = demand::order(graph);
    let [cautious, bold] = [0, EARLY_VALUES].map(|early| interleave::order(graph, &frugal, room, early));
    let orders = [interleaved, cautious, bold].into_iter();
    orders.min_by_key(|order| estimate::steps(graph, order, registers)).expect("there are orders")
}

pub fn run(function: &mut Function) {
    let (mut use_counts, registers) = (vec![0; function.reg_count as usize], function.width.registers());
    for block in &mut function.blocks {
        block.insts.iter_mut().for_each(|inst| inst.visit_uses(|reg| use_counts[reg.index()] += 1));
        if let Exit::Jump(_, args) = &block.exit {
            args.iter().for_each(|reg| use_counts[reg.index()] += 1);
        }
    }
    let runs = function.blocks.iter_mut().flat_map(|block| block.insts.split_mut(|inst| inst.role == Role::Call));
    for run in runs.filter(|run| run.len() >= MIN_RUN) {
        let graph = Graph::of(run, &use_counts);
        let order = graph.with_constants(&best_order(&graph, registers));
        let reordered: Vec<_> = order.into_iter().map(|index| run[index].clone()).collect();
        run.iter_mut().zip(reordered).for_each(|(place, inst)| *place = inst);
    }
}

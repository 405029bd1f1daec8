//! What an order costs on a rough model of a processor.

use super::graph::{Class, Graph};

/// Instructions that can wait for their operands at once.
const WINDOW: usize = 48;
/// The model's own steps in one of the graph's: it takes in twice as many instructions as can issue.
const FINER: u32 = 2;
const LOAD_STEPS: u32 = 1;
const STORE_STEPS: u32 = 3;

/// The most vectors that are live at once.
pub fn peak(graph: &Graph, order: &[usize]) -> usize {
    let is_vector = |value: &&usize| graph.values[**value].class == Class::Vector;
    let mut uses = graph.uses();
    let inputs = graph.values.iter().filter(|value| value.class == Class::Vector && value.definition.is_none()).count();
    let after = order.iter().scan(inputs, |live, &index| {
        for &value in graph.nodes[index].uses.iter().filter(is_vector) {
            uses[value] -= 1;
            *live -= usize::from(uses[value] == 0);
        }
        *live += graph.nodes[index].defs.iter().filter(is_vector).filter(|&&value| uses[value] > 0).count();
        Some(*live)
    });
    after.fold(inputs, usize::max)
}

/// For each instruction, the steps of the loads and stores that make room for its vectors.
fn spills(graph: &Graph, order: &[usize], registers: usize) -> Vec<u32> {
    let vectors = |index: usize| {
        let node = &graph.nodes[index];
        node.uses.iter().chain(&node.defs).copied().filter(|&value| graph.values[value].class == Class::Vector)
    };
    // Going backwards finds, for each operand, the turn at which its value is next used.
    let mut uses = graph.uses();
    order.iter().flat_map(|&index| &graph.nodes[index].uses).for_each(|&value| uses[value] -= 1);
    let mut next: Vec<_> = uses.iter().map(|&later| (later > 0).then_some(order.len())).collect();
    let operands =
        order.iter().enumerate().rev().flat_map(|(turn, &index)| vectors(index).rev().map(move |value| (turn, value)));
    let operands: Vec<_> = operands.map(|(turn, value)| (turn, value, next[value].replace(turn))).collect();
    let (mut steps, mut held) = (vec![0; order.len()], Vec::<(usize, usize)>::with_capacity(registers));
    let mut is_stored = vec![false; graph.values.len()];
    for (turn, value, next) in operands.into_iter().rev() {
        held.retain(|&(other, _)| other != value);
        steps[turn] += if std::mem::take(&mut is_stored[value]) { LOAD_STEPS } else { 0 };
        held.extend(next.map(|next| (value, next)));
        if held.len() == registers {
            let farthest = (0..registers).max_by_key(|&at| held[at].1).expect("there are registers");
            let (evicted, _) = held.swap_remove(farthest);
            is_stored[evicted] = true;
            steps[turn] += if graph.values[evicted].definition.is_some() { STORE_STEPS } else { 0 };
        }
    }
    steps
}

/// The time until the last instruction has been taken in.
pub fn steps(graph: &Graph, order: &[usize], registers: usize) -> u32 {
    let (mut starts, mut now) = (vec![0; graph.nodes.len()], 0);
    for (turn, (&index, spills)) in order.iter().zip(spills(graph, order, registers)).enumerate() {
        now = turn.checked_sub(WINDOW).map_or(0, |oldest| starts[order[oldest]]).max(now) + 1 + spills;
        let arrivals = graph.nodes[index].sources.iter().map(|&(source, delay)| starts[source] + delay * FINER);
        starts[index] = arrivals.fold(now, u32::max);
    }
    now
}

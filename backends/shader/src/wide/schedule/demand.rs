//! An order that needs few registers: each value is computed only when something needs it, and is used up at once
//! where that frees a register. With AVX2 this also parts the two halves of a subgroup.

use super::Order;
use super::graph::Graph;

struct Walk<'g> {
    graph: &'g Graph,
    uses: Vec<u32>,
    waits: Vec<usize>,
    is_placed: Vec<bool>,
    order: Order,
}

impl Walk<'_> {
    fn costs_no_register(&self, index: usize) -> bool {
        let node = &self.graph.nodes[index];
        let freed = node.uses.iter().filter(|&&value| self.uses[value] == 1).count();
        freed >= node.defs.len().max(1)
    }

    fn place(&mut self, first: usize) {
        let (graph, mut work) = (self.graph, vec![first]);
        while let Some(index) = work.pop() {
            self.is_placed[index] = true;
            self.order.push(index);
            graph.nodes[index].uses.iter().for_each(|&value| self.uses[value] -= 1);
            for &(follower, _) in graph.nodes[index].followers.iter().rev() {
                self.waits[follower] -= 1;
                work.extend((self.waits[follower] == 0 && self.costs_no_register(follower)).then_some(follower));
            }
        }
    }
}

pub fn order(graph: &Graph) -> Order {
    let mut depths = Vec::<u32>::with_capacity(graph.nodes.len());
    for node in &graph.nodes {
        depths.push(node.sources.iter().map(|&(source, _)| depths[source] + 1).max().unwrap_or(0));
    }
    let is_placed = graph.nodes.iter().map(|node| node.is_constant).collect();
    let mut walk = Walk { graph, uses: graph.uses(), waits: graph.waits(), is_placed, order: Order::new() };
    let is_root = |&index: &usize| graph.nodes[index].is_fixed || graph.nodes[index].followers.is_empty();
    // Each entry says whether its sources have been seen to.
    let mut wanted: Vec<_> = (0..graph.nodes.len()).rev().filter(is_root).map(|root| (root, false)).collect();
    while let Some((index, is_ready)) = wanted.pop() {
        match (walk.is_placed[index], is_ready) {
            (true, _) => {}
            (false, true) => walk.place(index),
            (false, false) => {
                wanted.push((index, true));
                let first = wanted.len();
                wanted.extend(graph.nodes[index].sources.iter().map(|&(source, _)| (source, false)));
                // The deepest goes first, so that less waits for it.
                wanted[first..].sort_by_key(|&(source, _)| (depths[source], std::cmp::Reverse(source)));
            }
        }
    }
    walk.order
}

//! Removes the blocks that cannot run, and the instructions and parameters on which no effect depends.

use super::machine::{BlockId, Exit, Function, Reg};

#[derive(Clone, Copy)]
enum Source {
    Inst(BlockId, usize),
    Parameter(BlockId, usize),
}

pub fn remove(function: &mut Function) {
    remove_blocks(function);
    let live = find_live(function);
    let is_live = |reg: &Reg| live[reg.index()];
    let kept: Vec<Vec<_>> =
        function.blocks.iter().map(|block| block.parameters.iter().map(is_live).collect()).collect();
    for block in &mut function.blocks {
        block.parameters.retain(is_live);
        block.insts.retain(|inst| inst.has_effect() || inst.defs().any(|def| is_live(&def)));
        if let Exit::Jump(target, args) = &mut block.exit {
            let mut kept = kept[target.index()].iter();
            args.retain(|_| kept.next() == Some(&true));
        }
    }
}

fn remove_blocks(function: &mut Function) {
    let (mut is_reached, mut work) = (vec![false; function.blocks.len()], vec![function.order[0]]);
    while let Some(block) = work.pop() {
        if !std::mem::replace(&mut is_reached[block.index()], true) {
            work.extend(function.blocks[block.index()].exit.successors());
        }
    }
    function.order.retain(|block| is_reached[block.index()]);
}

fn find_live(function: &mut Function) -> Vec<bool> {
    let mut sources = vec![None; function.reg_count as usize];
    let (mut jumps, mut work) = (vec![Vec::new(); function.blocks.len()], Vec::new());
    for &id in &function.order {
        let block = &mut function.blocks[id.index()];
        (0..).zip(&block.parameters).for_each(|(index, reg)| sources[reg.index()] = Some(Source::Parameter(id, index)));
        for (index, inst) in block.insts.iter_mut().enumerate() {
            inst.defs().for_each(|reg| sources[reg.index()] = Some(Source::Inst(id, index)));
            if inst.has_effect() {
                inst.visit_uses(|reg| work.push(*reg));
            }
        }
        match block.exit {
            Exit::Jump(target, _) => jumps[target.index()].push(id),
            Exit::Branch(condition, _) => work.push(condition.flags),
            Exit::Return => {}
        }
    }
    work.extend(function.frame);
    let mut live = vec![false; sources.len()];
    while let Some(reg) = work.pop() {
        live[reg.index()] = true;
        match sources[reg.index()].take() {
            Some(Source::Inst(block, index)) => {
                function.blocks[block.index()].insts[index].visit_uses(|r| work.push(*r))
            }
            Some(Source::Parameter(block, index)) => {
                for jump in &jumps[block.index()] {
                    if let Exit::Jump(_, args) = &function.blocks[jump.index()].exit {
                        work.push(args[index]);
                    }
                }
            }
            None => {}
        }
    }
    live
}

//! A function, split into its blocks.

use super::{Id, Instruction};
use crate::CompileError;
use crate::error::{Checked, Problem};
use rustc_hash::FxHashMap;
use spirv::Op;

pub struct Block<'a> {
    pub phis: Vec<Instruction<'a>>,
    pub body: Vec<Instruction<'a>>,
    /// Its `OpSelectionMerge` or `OpLoopMerge`.
    pub merge: Option<Instruction<'a>>,
    pub terminator: Instruction<'a>,
}

pub struct Function<'a> {
    pub id: Id,
    pub header: Instruction<'a>,
    pub parameters: Vec<Instruction<'a>>,
    /// `None` for a function that is only declared.
    pub entry: Option<Id>,
    blocks: FxHashMap<Id, Block<'a>>,
}

fn is_terminator(op: Op) -> bool {
    use Op::*;
    matches!(op, Branch | BranchConditional | Switch | Return | ReturnValue | Unreachable | Kill | TerminateInvocation)
}

impl<'a> Block<'a> {
    fn parse(insts: &[Instruction<'a>]) -> Self {
        // Only debug information can follow a terminator. Without one, the last instruction is refused in its place.
        let end = insts.iter().position(|inst| is_terminator(inst.op)).unwrap_or(insts.len() - 1);
        let mut block = Self { phis: Vec::new(), body: Vec::new(), merge: None, terminator: insts[end] };
        for &inst in insts[..end].iter().skip(1) {
            match inst.op {
                Op::Phi => block.phis.push(inst),
                Op::SelectionMerge | Op::LoopMerge => block.merge = Some(inst),
                _ => block.body.push(inst),
            }
        }
        block
    }
}

impl<'a> Function<'a> {
    /// `insts` begins with the `OpFunction`.
    pub fn parse(insts: &[Instruction<'a>]) -> Result<Self, CompileError> {
        let header = insts[0];
        let mut sections = insts.chunk_by(|_, next| next.op != Op::Label);
        let parameters =
            sections.next().unwrap_or_default().iter().copied().filter(|inst| inst.op == Op::FunctionParameter);
        let id = header.blame(header.id(1))?;
        let mut function =
            Self { id, header, parameters: parameters.collect(), entry: None, blocks: FxHashMap::default() };
        for section in sections {
            let label = section[0].blame(section[0].id(0))?;
            function.entry.get_or_insert(label);
            function.blocks.insert(label, Block::parse(section));
        }
        Ok(function)
    }

    pub fn block(&self, label: Id) -> Checked<&Block<'a>> {
        self.blocks.get(&label).ok_or_else(|| Problem(format!("{label} is no block of this function")))
    }

    /// All but phis, merges and branches, in no order.
    pub fn instructions(&self) -> impl Iterator<Item = Instruction<'a>> {
        self.blocks.values().flat_map(|block| &block.body).copied()
    }

    /// The blocks that a block can branch to.
    pub fn successors(&self, label: Id) -> Checked<impl Iterator<Item = Id>> {
        let branch = self.block(label)?.terminator;
        let targets: Vec<_> = match branch.op {
            Op::Branch => vec![branch.id(0)?],
            Op::BranchConditional => vec![branch.id(1)?, branch.id(2)?],
            Op::Switch => {
                // The selector's width is not known here, but only the right one finds a block after each literal.
                let every = |step: usize| branch.ids_from(1).step_by(step).collect::<Vec<_>>();
                let is_narrow =
                    branch.operands.len() % 2 == 0 && every(2).iter().all(|id| self.blocks.contains_key(id));
                every(if is_narrow { 2 } else { 3 })
            }
            _ => Vec::new(),
        };
        Ok(targets.into_iter())
    }
}

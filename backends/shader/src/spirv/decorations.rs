//! The decorations of ids and of struct members.

use super::{Id, Instruction};
use crate::error::Checked;
use rustc_hash::FxHashMap;
use spirv::{Decoration, Op};

/// An id, or one member of it.
type Target = (Id, Option<u32>);

#[derive(Default)]
pub struct Decorations<'a>(FxHashMap<Target, FxHashMap<Decoration, &'a [u32]>>);

impl<'a> Decorations<'a> {
    /// Takes note of `inst` if it decorates something.
    pub fn add(&mut self, inst: Instruction<'a>) -> Checked {
        let mut add_one = |target: Target, at: usize| {
            // A decoration that is newer than this compiler cannot matter to an instruction that it knows.
            if let Some(decoration) = Decoration::from_u32(inst.word(at)?) {
                self.0.entry(target).or_default().insert(decoration, inst.words_from(at + 1));
            }
            Ok(())
        };
        let targets: Vec<Target> = match inst.op {
            Op::Decorate => return add_one((inst.id(0)?, None), 1),
            Op::MemberDecorate => return add_one((inst.id(0)?, Some(inst.word(1)?)), 2),
            Op::GroupDecorate => inst.ids_from(1).map(|id| (id, None)).collect(),
            Op::GroupMemberDecorate => {
                inst.words_from(1).chunks_exact(2).map(|pair| (Id(pair[0]), Some(pair[1]))).collect()
            }
            _ => return Ok(()),
        };
        let group = self.0.get(&(inst.id(0)?, None)).cloned().unwrap_or_default();
        targets.into_iter().for_each(|target| self.0.entry(target).or_default().extend(&group));
        Ok(())
    }

    fn find(&self, target: Target, decoration: Decoration) -> Option<&'a [u32]> {
        self.0.get(&target)?.get(&decoration).copied()
    }

    pub fn has(&self, id: Id, decoration: Decoration) -> bool {
        self.find((id, None), decoration).is_some()
    }

    pub fn value(&self, id: Id, decoration: Decoration) -> Option<u32> {
        self.find((id, None), decoration)?.first().copied()
    }

    pub fn member_has(&self, id: Id, member: u32, decoration: Decoration) -> bool {
        self.find((id, Some(member)), decoration).is_some()
    }

    pub fn member_value(&self, id: Id, member: u32, decoration: Decoration) -> Option<u32> {
        self.find((id, Some(member)), decoration)?.first().copied()
    }
}

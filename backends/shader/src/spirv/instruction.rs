//! One instruction, with checked access to its operands.

use crate::CompileError;
use crate::error::{Checked, Problem};
use spirv::Op;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(pub u32);

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "%{}", self.0)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction<'a> {
    pub op: Op,
    /// The index of its first word in the module.
    pub position: usize,
    pub operands: &'a [u32],
}

impl<'a> Instruction<'a> {
    pub fn at(words: &'a [u32], position: usize) -> Result<Self, CompileError> {
        let (count, opcode) = (words[position] as usize >> 16, words[position] & 0xffff);
        let op = Op::from_u32(opcode).ok_or_else(|| CompileError::Instruction {
            instruction: format!("opcode {opcode}"),
            word: position,
            problem: "there is no such instruction".into(),
        })?;
        let operands = words.get(position + 1..position + count);
        let inst = Self { op, position, operands: operands.unwrap_or_default() };
        inst.blame(
            operands.map(|_| inst).ok_or(Problem(format!("its length of {count} words does not fit the module"))),
        )
    }

    /// Names this instruction as the cause of a problem.
    pub fn blame<T>(&self, result: Checked<T>) -> Result<T, CompileError> {
        result.map_err(|Problem(problem)| CompileError::Instruction {
            instruction: format!("Op{:?}", self.op),
            word: self.position,
            problem,
        })
    }

    pub fn word(&self, index: usize) -> Checked<u32> {
        self.operands.get(index).copied().ok_or_else(|| "it has too few operands".into())
    }

    pub fn id(&self, index: usize) -> Checked<Id> {
        self.word(index).map(Id)
    }

    pub fn words_from(&self, index: usize) -> &'a [u32] {
        self.operands.get(index..).unwrap_or_default()
    }

    pub fn ids_from(&self, index: usize) -> impl Iterator<Item = Id> + use<'a> {
        self.words_from(index).iter().copied().map(Id)
    }

    /// An operand that is one of an enumeration's values.
    pub fn choice<T>(&self, index: usize, parse: fn(u32) -> Option<T>) -> Checked<T> {
        let word = self.word(index)?;
        let name = || std::any::type_name::<T>().rsplit(':').next().unwrap_or_default();
        parse(word).ok_or_else(|| Problem(format!("{word} is no known {}", name())))
    }

    pub fn string(&self, index: usize) -> Checked<String> {
        let bytes = self.words_from(index).iter().flat_map(|word| word.to_le_bytes()).take_while(|&byte| byte != 0);
        String::from_utf8(bytes.collect()).map_err(|_| "its string is not UTF-8".into())
    }
}

/// A literal of one or two words.
pub fn literal(words: &[u32]) -> u64 {
    words.iter().take(2).rev().fold(0, |bits, &word| bits << 32 | u64::from(word))
}

//! The binary form of SPIR-V, split into instructions and indexed. Nothing here trusts a word of it.

mod decorations;
mod function;
mod instruction;
pub mod types;

pub use decorations::Decorations;
pub use function::{Block, Function};
pub use instruction::{Id, Instruction, literal};

use crate::CompileError;
use crate::error::Checked;
use crate::limits::MAX_MODULE_WORDS;
use rustc_hash::FxHashMap;
use spirv::{ExecutionMode, ExecutionModel, Op};

const HEADER_WORDS: usize = 5;
const NEWEST_VERSION: u32 = 0x0001_0600;

pub struct Module<'a> {
    /// All that stands outside functions.
    pub globals: Vec<Instruction<'a>>,
    pub decorations: Decorations<'a>,
    /// The constants that `FPFastMathDefault` names, for any entry point.
    pub fast_math_defaults: Vec<Id>,
    pub functions: FxHashMap<Id, Function<'a>>,
}

impl<'a> Module<'a> {
    pub fn parse(words: &'a [u32]) -> Result<Self, CompileError> {
        let damaged = |problem: String| Err(CompileError::Module(problem));
        match *words {
            _ if words.len() > MAX_MODULE_WORDS => {
                return damaged(format!("it has {} words, and the limit is {MAX_MODULE_WORDS}", words.len()));
            }
            [spirv::MAGIC_NUMBER, version, _, _, _, ..] if version <= NEWEST_VERSION => {}
            [spirv::MAGIC_NUMBER, version, _, _, _, ..] => {
                return damaged(format!("version {version:#x} is newer than 1.6"));
            }
            [magic, _, _, _, _, ..] => return damaged(format!("it begins with {magic:#010x}, not the magic number")),
            _ => return damaged(format!("its {} words are too few for a header", words.len())),
        }
        let mut module = Self {
            globals: Vec::new(),
            decorations: Decorations::default(),
            fast_math_defaults: Vec::new(),
            functions: FxHashMap::default(),
        };
        let mut body: Option<Vec<Instruction>> = None;
        let mut position = HEADER_WORDS;
        while position < words.len() {
            let inst = Instruction::at(words, position)?;
            position += inst.operands.len() + 1;
            match (inst.op, &mut body) {
                (Op::Line | Op::NoLine | Op::Nop, _) => {}
                (Op::Function, None) => body = Some(vec![inst]),
                (Op::FunctionEnd, Some(insts)) => {
                    let function = Function::parse(insts)?;
                    module.functions.insert(function.id, function);
                    body = None;
                }
                (_, Some(insts)) => insts.push(inst),
                (_, None) => {
                    inst.blame(module.decorations.add(inst))?;
                    if inst.op == Op::ExecutionModeId
                        && inst.word(1).ok() == Some(ExecutionMode::FPFastMathDefault as u32)
                    {
                        module.fast_math_defaults.push(inst.blame(inst.id(3))?);
                    }
                    module.globals.push(inst);
                }
            }
        }
        if body.is_some() { damaged("it ends inside a function".into()) } else { Ok(module) }
    }

    pub fn all(&self, op: Op) -> impl Iterator<Item = Instruction<'a>> {
        self.globals.iter().copied().filter(move |inst| inst.op == op)
    }

    /// The `OpEntryPoint` with this name.
    pub fn entry_point(&self, model: ExecutionModel, name: &str) -> Result<Instruction<'a>, CompileError> {
        let is_it =
            |inst: &Instruction| -> Checked<bool> { Ok(inst.word(0)? == model as u32 && inst.string(2)? == name) };
        let found = self.all(Op::EntryPoint).find(|inst| is_it(inst).unwrap_or(false));
        found.ok_or_else(|| CompileError::Module(format!("it has no {model:?} entry point named {name:?}")))
    }
}

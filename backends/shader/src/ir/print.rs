//! The text form of lane IR: one instruction on each line, as `results = operation operands`.

use super::{Atomic, Op, Origin, Program, Type, Value};
use std::fmt::{self, Display, Formatter};

/// Deeper constructs are not indented further, so that the text stays linear in size.
const MAX_INDENT: usize = 32;

pub fn keyword(name: impl fmt::Debug) -> String {
    format!("{name:?}").to_lowercase()
}

impl Display for Type {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&keyword(self))
    }
}

impl Display for Op {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match *self {
            Self::Unary(op) => f.write_str(&keyword(op)),
            Self::Binary(op) => f.write_str(&keyword(op)),
            Self::Compare(op) => f.write_str(&keyword(op)),
            Self::Load(access) => write!(f, "load.{}.{}", keyword(access.memory), access.bytes),
            Self::Store(access) => write!(f, "store.{}.{}", keyword(access.memory), access.bytes),
            Self::Atomic(Atomic::Update(op), memory) => write!(f, "atomic.{}.{}", keyword(memory), keyword(op)),
            Self::Atomic(op, memory) => write!(f, "atomic.{}.{}", keyword(memory), keyword(op)),
            Self::Get(local) => write!(f, "get.{}", local.0),
            Self::Set(local) => write!(f, "set.{}", local.0),
            Self::Clear(local) => write!(f, "clear.{}", local.0),
            Self::Scope(label) => write!(f, "scope.{}", label.0),
            Self::Loop(label) => write!(f, "loop.{}", label.0),
            Self::Jump(label) => write!(f, "jump.{}", label.0),
            _ => f.write_str(&keyword(self)),
        }
    }
}

impl Program {
    fn write_operand(&self, f: &mut Formatter, value: Value, numbers: &[usize]) -> fmt::Result {
        let ty = self.ty(value);
        match self.origin(value) {
            Origin::Computed => write!(f, " v{}", numbers[value.index()]),
            Origin::Constant(bits) if ty.is_float() => write!(f, " {bits:#x}:{ty}"),
            Origin::Constant(bits) => write!(f, " {bits}:{ty}"),
            Origin::Lanes(lanes) => write!(f, " {}:{ty}", lanes.map(|bits| bits.to_string()).join(",")),
            Origin::Input(input) => write!(f, " {}", keyword(input)),
            Origin::Undefined => write!(f, " undefined:{ty}"),
        }
    }
}

impl Display for Program {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        writeln!(f, "program {} {}", self.subgroups, self.private_bytes)?;
        for slots in &self.locals {
            writeln!(f, "local {}", slots.iter().map(Type::to_string).collect::<Vec<_>>().join(" "))?;
        }
        for words in self.tables.chunks(16) {
            writeln!(f, "table {}", words.iter().map(u32::to_string).collect::<Vec<_>>().join(" "))?;
        }
        // Values are numbered as they appear, so that equal programs print alike.
        let mut numbers = vec![0; self.values.len()];
        (1..)
            .zip(self.insts.iter().flat_map(|inst| &inst.results))
            .for_each(|(number, value)| numbers[value.index()] = number);
        let mut depth = 0_usize;
        for inst in &self.insts {
            depth = depth.saturating_sub((inst.op == Op::End).into());
            write!(f, "{:1$}", "", 2 * depth.min(MAX_INDENT))?;
            for &result in &inst.results {
                write!(f, "v{}:{} ", numbers[result.index()], self.ty(result))?;
            }
            write!(f, "{}{}", if inst.results.is_empty() { "" } else { "= " }, inst.op)?;
            inst.args.iter().try_for_each(|&arg| self.write_operand(f, arg, &numbers))?;
            writeln!(f)?;
            depth += usize::from(inst.op.opens_construct());
        }
        Ok(())
    }
}

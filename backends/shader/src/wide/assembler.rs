//! Bytes of machine code, by iced-x86, with labels and a pool of constants that follows them.

use crate::CompileError;
use iced_x86::{Code, Encoder, FastFormatter, Instruction, OpKind, Register};
use std::fmt::Write;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Label(pub usize);

#[derive(Clone, Copy)]
pub enum Operand {
    Reg(Register),
    /// A base, an index and its scale, and a displacement. A base of `RIP` stands for the pool.
    Mem(Register, Register, u8, i32),
    Imm(OpKind, i64),
}

impl Operand {
    pub fn at(base: Register, displacement: i32) -> Self {
        Self::Mem(base, Register::None, 1, displacement)
    }
}

pub fn instruction(code: Code, operands: &[Operand]) -> Instruction {
    let mut instruction = Instruction::default();
    instruction.set_code(code);
    for (index, &operand) in (0..).zip(operands) {
        match operand {
            Operand::Reg(register) => instruction.set_op_register(index, register),
            Operand::Mem(base, index_register, scale, displacement) => {
                instruction.set_op_kind(index, OpKind::Memory);
                instruction.set_memory_base(base);
                instruction.set_memory_index(index_register);
                instruction.set_memory_index_scale(scale.into());
                instruction.set_memory_displacement64(i64::from(displacement) as u64);
                // The encoder widens a displacement of one byte as it needs.
                instruction.set_memory_displ_size(if base == Register::RIP { 8 } else { (displacement != 0).into() });
            }
            Operand::Imm(kind, value) => {
                instruction.set_op_kind(index, kind);
                instruction.set_immediate_i64(index, value);
            }
        }
    }
    instruction
}

pub struct Assembler {
    encoder: Encoder,
    length: usize,
    labels: Vec<usize>,
    /// The end of each jump, and its target.
    jumps: Vec<(usize, Label)>,
    /// The displacements that lack the start of the pool.
    pool_references: Vec<usize>,
    listed: Option<Vec<(usize, Instruction, Option<Label>)>>,
    error: Option<String>,
}

impl Assembler {
    pub fn new(label_count: usize, is_listed: bool) -> Self {
        Self {
            encoder: Encoder::new(64),
            length: 0,
            labels: vec![0; label_count],
            jumps: Vec::new(),
            pool_references: Vec::new(),
            listed: is_listed.then(Vec::new),
            error: None,
        }
    }

    pub fn new_label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() - 1)
    }

    pub fn bind(&mut self, label: Label) {
        self.labels[label.0] = self.length;
    }

    fn encode(&mut self, instruction: Instruction, target: Option<Label>) {
        let start = self.length;
        match self.encoder.encode(&instruction, start as u64) {
            Ok(length) => self.length += length,
            Err(error) => self.error = Some(format!("{:?}: {error}", instruction.code())),
        }
        if instruction.memory_base() == Register::RIP {
            self.pool_references.push(start + self.encoder.get_constant_offsets().displacement_offset());
        }
        self.listed.iter_mut().for_each(|listed| listed.push((start, instruction, target)));
    }

    pub fn add(&mut self, instruction: Instruction) {
        self.encode(instruction, None);
    }

    pub fn put(&mut self, code: Code, operands: &[Operand]) {
        self.add(instruction(code, operands));
    }

    pub fn jump(&mut self, code: Code, target: Label) {
        let mut jump = instruction(code, &[]);
        jump.set_op0_kind(OpKind::NearBranch64);
        self.encode(jump, Some(target));
        self.jumps.push((self.length, target));
    }

    pub fn finish(mut self, pool: &[u8], listing: Option<&mut String>) -> Result<Vec<u8>, CompileError> {
        if let Some(error) = self.error {
            return Err(CompileError::CodeGeneration(error));
        }
        let (mut code, pool_start) = (self.encoder.take_buffer(), self.length.next_multiple_of(64));
        for &(end, target) in &self.jumps {
            code[end - 4..end].copy_from_slice(&(self.labels[target.0].wrapping_sub(end) as u32).to_le_bytes());
        }
        for &place in &self.pool_references {
            let bytes = code[place..].first_chunk_mut().expect("a displacement has four bytes");
            *bytes = u32::from_le_bytes(*bytes).wrapping_add(pool_start as u32).to_le_bytes();
        }
        code.resize(pool_start, 0xcc);
        code.extend(pool);
        listing.into_iter().for_each(|listing| self.list(pool, pool_start, listing));
        Ok(code)
    }

    fn list(&self, pool: &[u8], pool_start: usize, listing: &mut String) {
        let mut formatter = FastFormatter::new();
        formatter.options_mut().set_use_hex_prefix(true);
        formatter.options_mut().set_uppercase_hex(false);
        formatter.options_mut().set_space_after_operand_separator(true);
        for &(start, mut instruction, target) in self.listed.iter().flatten() {
            target.into_iter().for_each(|target| instruction.set_near_branch64(self.labels[target.0] as u64));
            if instruction.memory_base() == Register::RIP {
                instruction.set_memory_displacement64(instruction.memory_displacement64() + pool_start as u64);
            }
            let _ = write!(listing, "{start:6x}  ");
            formatter.format(&instruction, listing);
            listing.push('\n');
        }
        for (start, line) in (pool_start..).step_by(32).zip(pool.chunks(32)) {
            let words = line.as_chunks().0.iter().map(|&word| format!("{:#x}", u32::from_le_bytes(word)));
            let _ = writeln!(listing, "{start:6x}  dd {}", words.collect::<Vec<_>>().join(", "));
        }
    }
}

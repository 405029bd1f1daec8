//! x86 instructions over virtual registers, in SSA form.

use super::Width;
use crate::host::Site;
use iced_x86::{Code, OpKind, Register};
use smallvec::SmallVec;

/// How much of which kind of register an operand names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Size {
    R8,
    R16,
    /// A value of this size always has zeros in the upper half of its register.
    R32,
    R64,
    Xmm,
    Ymm,
    Zmm,
    Mask,
    /// No register, but a dependence through the flags or through memory.
    Token,
}

impl Size {
    pub fn of_vector(bytes: usize) -> Self {
        match bytes {
            64 => Self::Zmm,
            32 => Self::Ymm,
            _ => Self::Xmm,
        }
    }

    pub fn is_vector(self) -> bool {
        matches!(self, Self::Xmm | Self::Ymm | Self::Zmm)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Reg {
    pub id: u32,
    pub size: Size,
}

impl Reg {
    pub fn sized(self, size: Size) -> Self {
        Self { size, ..self }
    }

    pub fn index(self) -> usize {
        self.id as usize
    }
}

/// Where a vector is, once those are allocated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Register(usize),
    /// Of the stack.
    Slot(usize),
}

/// The number of a vector that has been allocated stands for its place.
impl Reg {
    pub fn at(place: Place, size: Size) -> Self {
        let id = match place {
            Place::Register(number) => 2 * number,
            Place::Slot(number) => 2 * number + 1,
        };
        Self { id: id as u32, size }
    }

    pub fn place(self) -> Place {
        [Place::Register, Place::Slot][self.index() % 2](self.index() / 2)
    }
}

/// The registers of one value, lowest lanes first.
pub type Parts = SmallVec<[Reg; 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Reg(Reg),
    Context,
    /// The constants that follow the code.
    Pool,
}

#[derive(Clone, Copy, Debug)]
pub struct Mem {
    pub base: Base,
    pub index: Option<Reg>,
    pub scale: u8,
    pub displacement: i32,
    pub is_broadcast: bool,
}

impl Mem {
    pub fn new(base: Base, displacement: i32) -> Self {
        Self { base, index: None, scale: 1, displacement, is_broadcast: false }
    }

    pub fn at(base: Reg) -> Self {
        Self::new(Base::Reg(base), 0)
    }

    pub fn context(field: usize) -> Self {
        Self::new(Base::Context, field as i32)
    }

    pub fn plus(self, bytes: u32) -> Self {
        Self { displacement: self.displacement.wrapping_add(bytes as i32), ..self }
    }

    pub fn indexed(self, index: Reg, scale: u8) -> Self {
        Self { index: Some(index), scale, ..self }
    }
}

/// An operand. The encoded ones come first, in Intel's order.
#[derive(Clone, Copy, Debug)]
pub enum Arg {
    Def(Reg),
    /// A result that takes the register of an input.
    Tied(Reg, Reg),
    Use(Reg),
    /// A register, or the slot that it has been spilled to.
    Any(Reg),
    Mem(Mem),
    Imm(OpKind, i64),
    /// The register of the first operand, whose old contents do not matter.
    Again,
    FixedUse(Reg, Register),
    FixedDef(Reg, Register),
    /// An operand of a site: its place in the operand area, and its bytes.
    Passed(Reg, u16, u8),
}

impl Arg {
    pub fn byte(value: u8) -> Self {
        Self::Imm(OpKind::Immediate8, value.into())
    }

    /// The immediate of an operation on registers of `size`.
    pub fn immediate(size: Size, value: i32) -> Self {
        Self::Imm(if size == Size::R64 { OpKind::Immediate32to64 } else { OpKind::Immediate32 }, value.into())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It may go if nothing uses its results.
    Pure,
    Effect,
    /// A jump, taken or not, after which the host serves a site and the code goes on. Each tied operand is then an
    /// address in the window.
    Detour {
        site: u32,
        has_effect: bool,
    },
    /// A conditional jump to the code that reports a stop.
    Stop,
    /// A call by the C convention, with the context as its first argument.
    Call,
}

#[derive(Clone, Debug)]
pub struct Inst {
    pub code: Code,
    pub args: SmallVec<[Arg; 4]>,
    pub mask: Option<Reg>,
    pub is_zeroing: bool,
    pub role: Role,
}

impl Inst {
    pub fn new(code: Code, role: Role, args: impl IntoIterator<Item = Arg>) -> Self {
        Self { code, args: args.into_iter().collect(), mask: None, is_zeroing: false, role }
    }

    pub fn has_effect(&self) -> bool {
        !matches!(self.role, Role::Pure | Role::Detour { has_effect: false, .. })
    }

    pub fn defs(&self) -> impl Iterator<Item = Reg> {
        self.args.iter().filter_map(|arg| match *arg {
            Arg::Def(reg) | Arg::Tied(reg, _) | Arg::FixedDef(reg, _) => Some(reg),
            _ => None,
        })
    }

    pub fn visit_uses(&mut self, mut visit: impl FnMut(&mut Reg)) {
        for arg in &mut self.args {
            match arg {
                Arg::Tied(_, reg) | Arg::Use(reg) | Arg::Any(reg) | Arg::FixedUse(reg, _) | Arg::Passed(reg, ..) => {
                    visit(reg)
                }
                Arg::Mem(mem) => {
                    if let Base::Reg(base) = &mut mem.base {
                        visit(base);
                    }
                    mem.index.iter_mut().for_each(&mut visit);
                }
                _ => {}
            }
        }
        self.mask.iter_mut().for_each(visit);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Equal,
    NotEqual,
    Below,
    AboveOrEqual,
    BelowOrEqual,
    Above,
    Less,
    GreaterOrEqual,
    LessOrEqual,
    Greater,
}

/// A test of the flags that one instruction has left. Nothing that changes them may come before its use.
#[derive(Clone, Copy, Debug)]
pub struct Condition {
    pub test: Test,
    pub flags: Reg,
}

impl Condition {
    pub fn negated(self) -> Self {
        Self { test: self.test.negated(), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BlockId(pub u32);

impl BlockId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, Default)]
pub enum Exit {
    Jump(BlockId, Vec<Reg>),
    /// To the first block if the condition holds. Neither has parameters or another predecessor.
    Branch(Condition, [BlockId; 2]),
    #[default]
    Return,
}

impl Exit {
    pub fn successors(&self) -> &[BlockId] {
        match self {
            Self::Jump(target, _) => std::slice::from_ref(target),
            Self::Branch(_, targets) => targets,
            Self::Return => &[],
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Block {
    pub parameters: Vec<Reg>,
    pub insts: Vec<Inst>,
    pub exit: Exit,
    /// Whether it is laid out after all others, so that the code around it runs straight on.
    pub is_aside: bool,
    /// Counts the points at which registers lose their contents. Those of a block without a phase never do.
    pub phase: Option<u32>,
    /// The block before the outermost loop around this one that lies within the phase.
    pub preheader: Option<BlockId>,
}

pub struct Function {
    pub width: Width,
    pub blocks: Vec<Block>,
    /// The blocks as they were written, which begins with the entry.
    pub order: Vec<BlockId>,
    pub reg_count: u32,
    pub pool: Vec<u8>,
    pub sites: Vec<Site>,
    /// The address of the running subgroup's frame, once there are barriers.
    pub frame: Option<Reg>,
    pub frame_bytes: u32,
    /// Slots of the stack for vectors.
    pub vector_slots: usize,
    pub phase_offset: Option<u32>,
}

impl Function {
    pub fn new_reg(&mut self, size: Size) -> Reg {
        self.reg_count += 1;
        Reg { id: self.reg_count - 1, size }
    }
}

//! The choice of a code generator. No other file outside `wide/` depends on the architecture's instruction sets.

use crate::host::Code;
use crate::ir::Program;
#[cfg(target_arch = "x86_64")]
use crate::wide;
use crate::{CompileError, cranelift};

/// What machine code is made for. All give the same results.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Isa {
    /// Any processor, with vectors of 128 bits.
    Cranelift,
    Avx2,
    Avx512,
}

impl Isa {
    /// Those that this processor runs, slowest first.
    pub fn supported() -> impl Iterator<Item = Self> {
        [Self::Cranelift, Self::Avx2, Self::Avx512].into_iter().filter(|isa| isa.is_supported())
    }

    pub fn best() -> Self {
        Self::supported().last().unwrap_or(Self::Cranelift)
    }

    pub fn is_supported(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        if let Some(width) = self.width() {
            return width.is_supported();
        }
        self == Self::Cranelift
    }

    #[cfg(target_arch = "x86_64")]
    fn width(self) -> Option<wide::Width> {
        match self {
            Self::Cranelift => None,
            Self::Avx2 => Some(wide::Width::Avx2),
            Self::Avx512 => Some(wide::Width::Avx512),
        }
    }
}

pub enum Generator {
    Cranelift(cranelift::Generator),
    #[cfg(target_arch = "x86_64")]
    Wide(wide::Width),
}

impl Generator {
    pub fn new(isa: Isa) -> Result<Self, CompileError> {
        if !isa.is_supported() {
            return Err(CompileError::CodeGeneration(format!("this processor cannot run {isa:?}")));
        }
        #[cfg(target_arch = "x86_64")]
        if let Some(width) = isa.width() {
            return Ok(Self::Wide(width));
        }
        cranelift::Generator::native().map(Self::Cranelift)
    }

    /// Compiles a program that has been through all passes, and leaves its assembly in `listing` if there is one.
    pub fn generate(&self, program: &Program, listing: Option<&mut String>) -> Result<Code, CompileError> {
        match self {
            Self::Cranelift(generator) => generator.generate(program, listing),
            #[cfg(target_arch = "x86_64")]
            Self::Wide(width) => wide::generate(*width, program, listing),
        }
    }

    /// The address for [`Context::trampoline`](crate::host::Context::trampoline).
    pub fn trampoline(&self) -> usize {
        match self {
            Self::Cranelift(generator) => generator.trampoline(),
            #[cfg(target_arch = "x86_64")]
            Self::Wide(width) => wide::trampoline(*width),
        }
    }
}

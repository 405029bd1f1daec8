//! Why a shader did not compile.

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CompileError {
    /// The module as a whole is damaged, or lacks what was asked for.
    #[error("bad SPIR-V: {0}")]
    Module(String),
    /// One instruction is wrong, or asks for something that is not supported.
    #[error("{instruction} at word {word}: {problem}")]
    Instruction { instruction: String, word: usize, problem: String },
    /// A fault of the compiler's own.
    #[error("code generation failed: {0}")]
    CodeGeneration(String),
    #[error("no executable memory is to be had: {0}")]
    NoCodeMemory(String),
    #[error("it takes too much memory to compile: {0}")]
    OutOfMemory(String),
}

/// What is wrong with the instruction at hand.
#[derive(Clone, Debug)]
pub struct Problem(pub String);

impl From<&str> for Problem {
    fn from(problem: &str) -> Self {
        Self(problem.into())
    }
}

pub type Checked<T = ()> = Result<T, Problem>;

/// Returns a formatted [`Problem`].
macro_rules! refuse {
    ($($format:tt)*) => { return Err($crate::error::Problem(format!($($format)*))) };
}
pub(crate) use refuse;

pub fn ensure(holds: bool, problem: &str) -> Checked {
    if holds { Ok(()) } else { Err(problem.into()) }
}

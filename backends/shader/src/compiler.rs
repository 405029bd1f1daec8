//! Takes lane IR through the passes and the code generator, and keeps what all programs of a device share.

use crate::CompileError;
use crate::dump::Dump;
use crate::generator::{Generator, Isa};
use crate::host::{Code, DefaultFloatMode};
use crate::image::RoutineKey;
use crate::ir::Program;
use crate::passes;
use rustc_hash::FxHashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

#[derive(Clone, Debug, Default)]
pub struct CompilerOptions {
    /// A folder that gets the SPIR-V, the lane IR and the assembly of every program.
    pub dump: Option<PathBuf>,
}

/// The compiler of one device. Making or cloning one costs next to nothing.
#[derive(Clone)]
pub struct Compiler(Arc<Shared>);

type Lazy<T> = OnceLock<Result<T, CompileError>>;

struct Shared {
    options: CompilerOptions,
    isa: Isa,
    generator: Lazy<Generator>,
    routines: Mutex<FxHashMap<RoutineKey, Arc<Lazy<Arc<Code>>>>>,
}

impl Compiler {
    pub fn new(options: CompilerOptions) -> Self {
        Self::with_isa(options, Isa::best())
    }

    /// If the processor does not run `isa`, every compilation fails.
    pub fn with_isa(options: CompilerOptions, isa: Isa) -> Self {
        Self(Arc::new(Shared { options, isa, generator: Lazy::new(), routines: Mutex::default() }))
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    fn generator(&self) -> Result<&Generator, CompileError> {
        self.0.generator.get_or_init(|| Generator::new(self.0.isa)).as_ref().map_err(Clone::clone)
    }

    pub(crate) fn trampoline(&self) -> Result<usize, CompileError> {
        Ok(self.generator()?.trampoline())
    }

    /// Where to write about the program that `identity` stands for.
    pub(crate) fn dump(&self, kind: &str, identity: impl std::hash::Hash) -> Option<Dump> {
        self.0.options.dump.as_deref().map(|folder| Dump::new(folder, kind, identity))
    }

    /// Compiles the program that `build` makes. Constants fold as the code would compute them, and a panic is an error.
    pub(crate) fn compile<T>(
        &self,
        dump: Option<Dump>,
        build: impl FnOnce() -> Result<(Program, T), CompileError>,
    ) -> Result<(Code, T), CompileError> {
        let _mode = DefaultFloatMode::enter();
        let compile = AssertUnwindSafe(|| {
            let (program, extra) = build()?;
            let (mut stages, mut listing) = (String::new(), String::new());
            let program = passes::lower(program, |pass, program| {
                if dump.is_some() {
                    stages += &format!("; after {pass}\n{program}\n");
                }
            });
            let code = self.generator()?.generate(&program, dump.is_some().then_some(&mut listing));
            if let Some(dump) = &dump {
                dump.write("passes.lane", stages.as_bytes());
                dump.write("lane", program.to_string().as_bytes());
                dump.write("s", listing.as_bytes());
            }
            Ok((code?, extra))
        });
        catch_unwind(compile).unwrap_or_else(|panic| {
            let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            Err(CompileError::CodeGeneration(message.unwrap_or("the compiler panicked").into()))
        })
    }

    pub(crate) fn routine(&self, key: RoutineKey) -> Result<Arc<Code>, CompileError> {
        let entry = self.0.routines.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_default().clone();
        let compile = || Ok(Arc::new(self.compile(self.dump("image", key), || Ok((key.program(), ())))?.0));
        entry.get_or_init(compile).clone()
    }
}

//! Takes lane IR through the passes and the code generator, and keeps what all programs of a device share.

use crate::CompileError;
use crate::cache::Cache;
use crate::dump::{Dump, Report, Reports};
use crate::generator::{Generator, Isa};
use crate::host::{Code, DefaultFloatMode};
use crate::image::RoutineKey;
use crate::ir::Program;
use crate::passes;
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::hash::Hash;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use tachylite_host::address_space;
use tachylite_host::store::Key;

/// A generous guess at the memory that a code generator takes for each instruction of lane IR.
const BYTES_FOR_INSTRUCTION: usize = 4096;

#[derive(Clone, Debug, Default)]
pub struct CompilerOptions {
    /// A folder that gets the SPIR-V, the lane IR and the assembly of every program. `perf` is told their names too.
    pub dump: Option<PathBuf>,
    /// A folder in which machine code is kept for later processes.
    pub cache: Option<PathBuf>,
}

/// The compiler of one device. Making or cloning one costs next to nothing.
#[derive(Clone)]
pub struct Compiler(Arc<Shared>, Option<Reports>);

type Lazy<T> = OnceLock<Result<T, CompileError>>;

struct Shared {
    options: CompilerOptions,
    isa: Isa,
    generator: Lazy<Generator>,
    cache: OnceLock<Cache>,
    routines: Mutex<FxHashMap<RoutineKey, Arc<Lazy<Arc<Code>>>>>,
}

impl Compiler {
    pub fn new(options: CompilerOptions) -> Self {
        Self::with_isa(options, Isa::best())
    }

    /// If the processor does not run `isa`, every compilation fails.
    pub fn with_isa(options: CompilerOptions, isa: Isa) -> Self {
        Self(
            Arc::new(Shared {
                options,
                isa,
                generator: Lazy::new(),
                cache: OnceLock::new(),
                routines: Mutex::default(),
            }),
            None,
        )
    }

    /// Reports on each program that `work` compiles with the compiler that it is given.
    pub fn reporting<T>(&self, work: impl FnOnce(&Self) -> T) -> (T, Vec<Report>) {
        let reports = Reports::default();
        let result = work(&Self(self.0.clone(), Some(reports.clone())));
        (result, std::mem::take(&mut reports.lock().unwrap_or_else(PoisonError::into_inner)))
    }

    /// The same compiler, for a program to keep.
    pub(crate) fn without_reports(&self) -> Self {
        Self(self.0.clone(), None)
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
    pub(crate) fn dump(&self, kind: &str, identity: impl Hash) -> Option<Dump> {
        Dump::new(self.0.options.dump.as_deref(), self.1.as_ref(), kind, identity)
    }

    /// Compiles the program that `build` makes. The cache knows it by its lane IR.
    pub(crate) fn compile<T>(
        &self,
        dump: Option<Dump>,
        build: impl FnOnce() -> Result<(Program, T), CompileError>,
    ) -> Result<(Code, T), CompileError> {
        guarded(|| {
            let (program, extra) = build()?;
            let key = self.cache().map(|cache| cache.key(("program", &program)));
            let (code, ()) = self.cached(key, || Ok((self.generate(program, dump)?, ())))?;
            Ok((code, extra))
        })
    }

    /// The same where `identity` is all that `build` depends on, so that a cached program need not be built.
    pub(crate) fn compile_known<T: Serialize + DeserializeOwned>(
        &self,
        identity: impl Hash,
        dump: Option<Dump>,
        build: impl FnOnce() -> Result<(Program, T), CompileError>,
    ) -> Result<(Code, T), CompileError> {
        let compile = || build().and_then(|(program, extra)| Ok((self.generate(program, dump)?, extra)));
        guarded(|| self.cached(self.cache().map(|cache| cache.key(identity)), compile))
    }

    /// A dump shows each step of a compilation, so there is no cache with one.
    fn cache(&self) -> Option<&Cache> {
        let Shared { options, isa, cache, .. } = &*self.0;
        let folder = options.cache.as_ref().filter(|_| options.dump.is_none() && self.1.is_none())?;
        Some(cache.get_or_init(|| Cache::new(folder, *isa)))
    }

    fn cached<T: Serialize + DeserializeOwned>(
        &self,
        key: Option<Key>,
        compile: impl FnOnce() -> Result<(Code, T), CompileError>,
    ) -> Result<(Code, T), CompileError> {
        let Some((cache, key)) = self.cache().zip(key) else { return compile() };
        cache.find(key).map_or_else(|| compile().inspect(|(code, extra)| cache.keep(key, code, extra)), Ok)
    }

    fn generate(&self, program: Program, dump: Option<Dump>) -> Result<Code, CompileError> {
        let (mut stages, mut listing) = (String::new(), String::new());
        let program = passes::lower(program, |pass, program| {
            if dump.as_ref().is_some_and(Dump::has_files) {
                stages += &format!("; after {pass}\n{program}\n");
            }
        });
        address_space::ensure_room(program.insts.len() * BYTES_FOR_INSTRUCTION)
            .map_err(|error| CompileError::OutOfMemory(error.to_string()))?;
        let code = self.generator()?.generate(&program, dump.is_some().then_some(&mut listing));
        if let Some(dump) = &dump {
            dump.write("passes.lane", stages.as_bytes());
            code.iter().for_each(|code| dump.finish(&program, std::mem::take(&mut listing), code));
        }
        code
    }

    pub(crate) fn routine(&self, key: RoutineKey) -> Result<Arc<Code>, CompileError> {
        let entry = self.0.routines.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_default().clone();
        let compile = || Ok(Arc::new(self.compile(self.dump("image", key), || Ok((key.program(), ())))?.0));
        entry.get_or_init(compile).clone()
    }
}

/// Has constants fold as the code would compute them, and makes a panic an error.
fn guarded<T>(work: impl FnOnce() -> Result<T, CompileError>) -> Result<T, CompileError> {
    let _mode = DefaultFloatMode::enter();
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(CompileError::CodeGeneration(message.unwrap_or("the compiler panicked").into()))
    })
}

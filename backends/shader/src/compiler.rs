//! Takes lane IR through the passes and the code generator, and keeps what all programs of a device share.

use crate::cache::Cache;
use crate::dump::{Dump, Report, Reports};
use crate::generator::{Generator, Isa};
use crate::host::{Code, DefaultFloatMode};
use crate::image::RoutineKey;
use crate::ir::Program;
use crate::passes;
use crate::{CompileError, ShaderSource};
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::hash::Hash;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use tachylite_host::address_space;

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

    fn dump(&self, kind: &str, source: Option<&ShaderSource>, state: impl Hash) -> Option<Dump> {
        let dump = Dump::new(self.0.options.dump.as_deref(), self.1.as_ref(), kind, (source, state))?;
        if let Some(source) = source {
            dump.write("spv", &source.spirv.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>());
        }
        Some(dump)
    }

    /// Compiles the program that `build` makes of a shader and its state. The cache knows its code by its lane IR.
    pub(crate) fn compile_variant<T>(
        &self,
        (kind, source, state): (&str, &ShaderSource, impl Hash),
        build: impl FnOnce() -> Result<(Program, T), CompileError>,
    ) -> Result<(Code, T), CompileError> {
        guarded(|| {
            let dump = self.dump(kind, Some(source), state);
            let (program, extra) = build()?;
            let code = match self.cache() {
                Some(cache) => cache.variant(cache.build_key((kind, &program)), || {
                    self.generate(program, dump).inspect(|_| cache.keep_source(kind, source))
                }),
                None => self.generate(program, dump),
            };
            Ok((code?, extra))
        })
    }

    /// The same where `source` is all that `build` depends on, so that a cached program need not be built.
    pub(crate) fn compile_shader<T: Serialize + DeserializeOwned>(
        &self,
        kind: &str,
        source: &ShaderSource,
        build: impl FnOnce() -> Result<(Program, T), CompileError>,
    ) -> Result<(Code, T), CompileError> {
        let dump = self.dump(kind, Some(source), ());
        let compile = || build().and_then(|(program, extra)| Ok((self.generate(program, dump)?, extra)));
        guarded(|| match self.cache() {
            Some(cache) => cache.shader(kind, source, compile),
            None => compile(),
        })
    }

    /// One of the driver's own routines, which `state` decides.
    pub(crate) fn compile_routine(
        &self,
        kind: &str,
        state: impl Hash,
        build: impl FnOnce() -> Program,
    ) -> Result<Arc<Code>, CompileError> {
        let compile = || self.generate(build(), self.dump(kind, None, &state));
        let code = guarded(|| match self.cache() {
            Some(cache) => cache.variant(cache.build_key((kind, &state)), compile),
            None => compile(),
        });
        code.map(Arc::new)
    }

    /// A dump shows each step of a compilation, so there is no cache with one.
    fn cache(&self) -> Option<&Cache> {
        let Shared { options, isa, cache, .. } = &*self.0;
        let folder = options.cache.as_ref().filter(|_| options.dump.is_none() && self.1.is_none())?;
        Some(cache.get_or_init(|| Cache::new(folder, *isa)))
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
        entry.get_or_init(|| self.compile_routine("image", key, || key.program())).clone()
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

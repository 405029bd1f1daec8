//! The compiled parts of the graphics pipeline. A device calls them in this order, and keeps the lists between them:
//!
//! ```text
//! in batches of vertices   vertex -> [control -> evaluation] -> [geometry] -> cull
//! in each tile             setup -> raster -> fragment -> resolve
//! ```
//!
//! `cull`, `setup`, `raster` and `resolve` hold no shader. They depend on a little state, and all pipelines share them.

mod between;
mod blend;
mod build;
mod cull;
mod depth;
mod fragment;
mod geometry;
mod interpolate;
mod layout;
mod line;
mod modes;
mod project;
mod quads;
mod raster;
pub mod records;
mod resolve;
mod routine;
mod setup;
mod stages;
pub mod state;
mod tessellation;
mod vertex;

pub use crate::bindings::BindingMap;
pub use crate::translate::ports::MAX_LOCATIONS;
pub use fragment::FragmentTraits;
pub use layout::{CaptureLayout, VertexLayout};
pub use modes::Amplification;
pub use project::UNCLIPPED;
pub use routine::{Routine, Runner};
pub use stages::{GeometrySources, GeometryStages, Producer, Tessellation};

use crate::host::Code;
use crate::ir::Program;
use crate::texel::TexelFormat;
use crate::translate::ports::Semantic;
use crate::{CompileError, Compiler, ShaderSource};
use records::{CullJob, ResolveJob, TileJob};
use rustc_hash::FxHashMap;
use state::{FragmentKey, RasterKey, ResolveMode, Samples};
use std::hash::Hash;
use std::sync::{Arc, Mutex, PoisonError};

/// What the stages of one pipeline agree on, whatever state their programs are specialised on.
#[derive(Clone, Debug)]
pub struct Linkage {
    pub map: BindingMap,
    pub fragment: Option<FragmentTraits>,
    /// The words that the fragment shader reads from vertices.
    varyings: Vec<Semantic>,
}

impl Linkage {
    /// This also checks the fragment shader.
    pub fn new(map: BindingMap, fragment: Option<&ShaderSource>) -> Result<Self, CompileError> {
        let (fragment, varyings) = fragment.map(|source| fragment::inspect(source, map)).transpose()?.unzip();
        Ok(Self { map, fragment, varyings: varyings.unwrap_or_default() })
    }
}

impl Compiler {
    fn compile_stage<J, T>(
        &self,
        subject: (&str, &ShaderSource, impl Hash),
        build: impl FnOnce() -> Result<(Program, T), CompileError>,
    ) -> Result<(Routine<J>, T), CompileError> {
        let (code, extra) = self.compile_variant(subject, build)?;
        Ok((Routine::new(code.into()), extra))
    }

    /// `source` is the shader that `linkage` was made with, if any.
    pub fn compile_fragment(
        &self,
        source: Option<&ShaderSource>,
        linkage: &Linkage,
        key: &FragmentKey,
    ) -> Result<Routine<TileJob>, CompileError> {
        let nothing = ShaderSource { spirv: &[], entry: "", specialization: &[], bindings: &[] };
        Ok(self
            .compile_stage(("fragment", source.unwrap_or(&nothing), key), || {
                Ok((fragment::program(source, linkage, key)?, ()))
            })?
            .0)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Function {
    Cull,
    Setup(Samples),
    Raster(RasterKey),
    Resolve(TexelFormat, Samples, ResolveMode),
}

/// The routines of one device that hold no shader. Each is compiled when it is first asked for.
pub struct FixedFunctions {
    compiler: Compiler,
    known: Mutex<FxHashMap<Function, Arc<Code>>>,
}

impl FixedFunctions {
    pub fn new(compiler: Compiler) -> Self {
        Self { compiler, known: Mutex::default() }
    }

    fn get<J>(
        &self,
        kind: &str,
        function: Function,
        build: impl FnOnce() -> Program,
    ) -> Result<Routine<J>, CompileError> {
        let known = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(code) = known().get(&function) {
            return Ok(Routine::new(code.clone()));
        }
        let code = self.compiler.compile_routine(kind, function, build)?;
        Ok(Routine::new(known().entry(function).or_insert(code).clone()))
    }

    pub fn cull(&self) -> Result<Routine<CullJob>, CompileError> {
        self.get("cull", Function::Cull, cull::program)
    }

    pub fn setup(&self, samples: Samples) -> Result<Routine<TileJob>, CompileError> {
        self.get("setup", Function::Setup(samples), || setup::program(samples))
    }

    pub fn raster(&self, key: RasterKey) -> Result<Routine<TileJob>, CompileError> {
        self.get("raster", Function::Raster(key), || raster::program(key))
    }

    pub fn resolve(
        &self,
        format: TexelFormat,
        samples: Samples,
        mode: ResolveMode,
    ) -> Result<Routine<ResolveJob>, CompileError> {
        self.get("resolve", Function::Resolve(format, samples, mode), || resolve::program(format, samples, mode))
    }
}

//! The shaders of a graphics pipeline, and their code for each state that they have been drawn with.

use std::sync::Arc;

use parking_lot::Mutex;
use tachylite_shader::graphics::records::TileJob;
use tachylite_shader::graphics::state::{FragmentKey, VertexKey};
use tachylite_shader::graphics::{BindingMap, Linkage, Routine, VertexProgram};
use tachylite_shader::{CompileError, Compiler};

use super::Recipe;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Stages {
    pub vertex: Recipe,
    pub fragment: Option<Recipe>,
    pub push_bytes: u32,
}

struct Variants<K, V>(Mutex<Vec<(K, V)>>);

impl<K: PartialEq, V: Clone> Variants<K, V> {
    fn new() -> Self {
        Self(Mutex::default())
    }

    fn get(&self, key: K, compile: impl FnOnce(&K) -> Result<V, CompileError>) -> Result<V, CompileError> {
        let mut known = self.0.lock();
        if let Some((_, code)) = known.iter().find(|(other, _)| *other == key) {
            return Ok(code.clone());
        }
        let code = compile(&key)?;
        known.push((key, code.clone()));
        Ok(code)
    }

    fn has(&self, key: &K) -> bool {
        self.0.lock().iter().any(|(other, _)| other == key)
    }
}

/// Pipelines and caches share these.
pub struct Shaders {
    pub stages: Stages,
    pub linkage: Linkage,
    vertex: Variants<VertexKey, Arc<VertexProgram>>,
    fragment: Variants<FragmentKey, Routine<TileJob>>,
}

impl Shaders {
    pub fn new(stages: Stages) -> Result<Self, CompileError> {
        let map = BindingMap::packed(&stages.vertex.bindings, stages.push_bytes);
        let linkage = Linkage::new(map, stages.fragment.as_ref().map(Recipe::source).as_ref())?;
        Ok(Self { stages, linkage, vertex: Variants::new(), fragment: Variants::new() })
    }

    pub fn vertex(&self, compiler: &Compiler, key: VertexKey) -> Result<Arc<VertexProgram>, CompileError> {
        self.vertex
            .get(key, |key| compiler.compile_vertex(&self.stages.vertex.source(), &self.linkage, key).map(Arc::new))
    }

    /// None without a fragment shader.
    pub fn fragment(&self, compiler: &Compiler, key: FragmentKey) -> Result<Option<Routine<TileJob>>, CompileError> {
        let code = |recipe: &Recipe| {
            self.fragment.get(key, |key| compiler.compile_fragment(&recipe.source(), &self.linkage, key))
        };
        self.stages.fragment.as_ref().map(code).transpose()
    }

    pub fn has_code_for(&self, vertex: &VertexKey, fragment: Option<&FragmentKey>) -> bool {
        self.vertex.has(vertex) && fragment.is_none_or(|key| self.fragment.has(key))
    }
}

//! The shaders of a graphics pipeline, and their code for each state that they have been drawn with.

use std::sync::Arc;

use parking_lot::Mutex;
use tachylite_shader::graphics::records::TileJob;
use tachylite_shader::graphics::state::{FragmentKey, Shape, VertexKey};
use tachylite_shader::graphics::{BindingMap, GeometrySources, GeometryStages, Linkage, Routine};
use tachylite_shader::{CompileError, Compiler};

use super::Recipe;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Stages {
    pub vertex: Recipe,
    /// The control shader, and the evaluation shader.
    pub tessellation: Option<[Recipe; 2]>,
    pub geometry: Option<Recipe>,
    pub fragment: Option<Recipe>,
    pub push_bytes: u32,
}

impl Stages {
    pub fn recipes(&self) -> impl Iterator<Item = &Recipe> {
        [&self.vertex].into_iter().chain(self.tessellation.iter().flatten()).chain(&self.geometry).chain(&self.fragment)
    }

    fn before_rasteriser(&self) -> GeometrySources<'_> {
        GeometrySources {
            vertex: self.vertex.source(),
            tessellation: self.tessellation.as_ref().map(|both| both.each_ref().map(Recipe::source)),
            geometry: self.geometry.as_ref().map(Recipe::source),
        }
    }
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
    /// The primitives that reach the rasteriser, unless those are the draw's own.
    pub shape: Option<Shape>,
    geometry: Variants<VertexKey, Arc<GeometryStages>>,
    fragment: Variants<FragmentKey, Routine<TileJob>>,
}

impl Shaders {
    pub fn new(stages: Stages) -> Result<Self, CompileError> {
        let map = BindingMap::packed(&stages.vertex.bindings, stages.push_bytes);
        let linkage = Linkage::new(map, stages.fragment.as_ref().map(Recipe::source).as_ref())?;
        let shape = stages.before_rasteriser().shape()?;
        Ok(Self { stages, linkage, shape, geometry: Variants::new(), fragment: Variants::new() })
    }

    pub fn geometry(&self, compiler: &Compiler, key: VertexKey) -> Result<Arc<GeometryStages>, CompileError> {
        self.geometry.get(key, |key| {
            compiler.compile_geometry(&self.stages.before_rasteriser(), &self.linkage, key).map(Arc::new)
        })
    }

    pub fn fragment(&self, compiler: &Compiler, key: FragmentKey) -> Result<Routine<TileJob>, CompileError> {
        let source = self.stages.fragment.as_ref().map(Recipe::source);
        self.fragment.get(key, |key| compiler.compile_fragment(source.as_ref(), &self.linkage, key))
    }

    pub fn has_code_for(&self, vertex: &VertexKey, fragment: Option<&FragmentKey>) -> bool {
        self.geometry.has(vertex) && fragment.is_none_or(|key| self.fragment.has(key))
    }
}

//! Compiles the shaders before the rasteriser, each for the records of the one before.

use super::layout::{Consumer, VertexLayout};
use super::modes::{self, Amplification};
use super::records::{PrimitiveJob, VertexJob};
use super::state::{Shape, Subdivision, VertexKey};
use super::tessellation::{self, PatchLayout};
use super::vertex::{self, Inputs};
use super::{Linkage, Routine, geometry};
use crate::{CompileError, Compiler, ShaderSource};

#[derive(Clone, Copy, Hash)]
pub struct GeometrySources<'a> {
    pub vertex: ShaderSource<'a>,
    /// The control shader, and the evaluation shader.
    pub tessellation: Option<[ShaderSource<'a>; 2]>,
    pub geometry: Option<ShaderSource<'a>>,
}

/// A program that writes records of vertices.
pub struct Producer<J> {
    pub routine: Routine<J>,
    pub layout: VertexLayout,
}

pub struct Tessellation {
    pub subdivision: Subdivision,
    pub control: Routine<PrimitiveJob>,
    pub patch: PatchLayout,
    pub evaluation: Producer<VertexJob>,
}

pub struct GeometryStages {
    pub vertex: Producer<VertexJob>,
    pub tessellation: Option<Tessellation>,
    pub geometry: Option<(Producer<PrimitiveJob>, Amplification)>,
}

impl GeometryStages {
    /// That of the vertices which reach the rasteriser.
    pub fn layout(&self) -> &VertexLayout {
        let before = self.tessellation.as_ref().map_or(&self.vertex.layout, |stage| &stage.evaluation.layout);
        self.geometry.as_ref().map_or(before, |(stage, _)| &stage.layout)
    }
}

impl GeometrySources<'_> {
    /// The primitives that reach the rasteriser, unless those are the draw's own.
    pub fn shape(&self) -> Result<Option<Shape>, CompileError> {
        Ok(match (&self.geometry, &self.tessellation) {
            (Some(source), _) => Some(modes::geometry(source)?.shape),
            (None, Some([control, evaluation])) => Some(modes::tessellation(control, evaluation)?.0.shape()),
            (None, None) => None,
        })
    }
}

impl Compiler {
    pub fn compile_geometry(
        &self,
        sources: &GeometrySources,
        linkage: &Linkage,
        key: &VertexKey,
    ) -> Result<GeometryStages, CompileError> {
        let (map, identity) = (linkage.map, (sources, key, &linkage.varyings));
        let rasteriser = Consumer::Rasteriser { varyings: &linkage.varyings, keeps_point_size: key.keeps_point_size };
        let consumer = |is_last: bool| if is_last { rasteriser } else { Consumer::NextStage };
        let vertices = |kind, source, inputs, is_last| {
            let build = || vertex::program(source, map, inputs, consumer(is_last));
            self.compile_stage((kind, source, identity), build).map(|(routine, layout)| Producer { routine, layout })
        };
        let is_alone = sources.tessellation.is_none() && sources.geometry.is_none();
        let vertex = vertices("vertex", &sources.vertex, Inputs::Attributes(&key.attributes), is_alone)?;
        let mut stages = GeometryStages { vertex, tessellation: None, geometry: None };
        if let Some([source, evaluation]) = &sources.tessellation {
            let (subdivision, count) = modes::tessellation(source, evaluation)?;
            let build = || tessellation::control(source, map, (stages.layout(), key.patch_vertices), count);
            let (control, patch) = self.compile_stage(("control", source, identity), build)?;
            let inputs = Inputs::Patch(&patch, subdivision.domain);
            let build = || vertex::program(evaluation, map, inputs, consumer(sources.geometry.is_none()));
            let (routine, layout) = self.compile_stage(("evaluation", evaluation, identity), build)?;
            stages.tessellation =
                Some(Tessellation { subdivision, control, patch, evaluation: Producer { routine, layout } });
        }
        if let Some(source) = &sources.geometry {
            let modes = modes::geometry(source)?;
            let build = || geometry::program(source, map, (stages.layout(), modes), rasteriser);
            let (routine, layout) = self.compile_stage(("geometry", source, identity), build)?;
            stages.geometry = Some((Producer { routine, layout }, modes));
        }
        Ok(stages)
    }
}

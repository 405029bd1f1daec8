//! Graphics pipelines, and libraries of their parts. Nothing is compiled until a pipeline is whole.

use std::sync::{Arc, OnceLock};

use tachylite_runtime::Result;
use tachylite_runtime::vk::{self, Chained, ShaderStageFlags as Stage};
use tachylite_shader::{Compiler, Report};

use super::describe::Description;
use super::shaders::{Shaders, Stages};
use super::{Made, Pipeline, PipelineCache, Recipe, Request, invalid, not_compiled};
use crate::descriptor::PipelineLayout;
use crate::graphics::state::{GraphicsState, Setting};

pub struct GraphicsPipeline {
    /// Its static state.
    pub settings: Vec<Setting>,
    pub min_sample_shading: f32,
    pub shaders: Arc<Shaders>,
    pub reports: OnceLock<Vec<Report>>,
}

fn stages(description: &Description) -> Result<Stages> {
    let layout = PipelineLayout::union(&description.layouts);
    let bindings = layout.bindings();
    let recipe = |kind: Stage| {
        let (_, recipe) = description.shaders.iter().find(|(stage, _)| *stage == kind)?;
        Some(Recipe { bindings: bindings.clone(), ..recipe.clone() })
    };
    let tessellation = match [Stage::TESSELLATION_CONTROL, Stage::TESSELLATION_EVALUATION].map(recipe) {
        [Some(control), Some(evaluation)] => Some([control, evaluation]),
        [None, None] => None,
        _ => return Err(invalid("the pipeline has only one of the two tessellation shaders")),
    };
    Ok(Stages {
        vertex: recipe(Stage::VERTEX).ok_or_else(|| invalid("the pipeline has no vertex shader"))?,
        tessellation,
        geometry: recipe(Stage::GEOMETRY),
        fragment: recipe(Stage::FRAGMENT).filter(|_| !description.never_rasterises),
        push_bytes: layout.push_bytes,
    })
}

impl Request for vk::GraphicsPipelineCreateInfo {
    fn feedback(&self) -> Option<&vk::PipelineCreationFeedbackCreateInfo> {
        self.find()
    }

    fn given_flags(&self) -> (vk::PipelineCreateFlags, Option<&vk::PipelineCreateFlags2CreateInfo>) {
        (self.flags, self.find())
    }

    /// Compiles for the static state, with defaults for the rest. A draw compiles anew only if its code differs.
    fn make(&self, compiler: &Compiler, cache: Option<&PipelineCache>, may_compile: bool) -> Result<Option<Made>> {
        let is_library = Request::flags(self).contains(vk::PipelineCreateFlags::LIBRARY_KHR);
        let description = Description::new(self, is_library)?;
        if is_library {
            return Ok(Some(Made { pipeline: Pipeline::Library(description), was_cached: false }));
        }
        let stages = stages(&description)?;
        let shaders = match cache.and_then(|cache| cache.find_shaders(&stages)) {
            Some(shaders) => shaders,
            None if !may_compile => return Ok(None),
            None => Shaders::new(stages).map_err(not_compiled("graphics"))?.into(),
        };
        let Description { settings, formats, min_sample_shading, .. } = description;
        let mut state = GraphicsState::default();
        settings.iter().for_each(|setting| state.apply(setting));
        let (vertex, fragment) =
            (state.vertex_key(&shaders), state.pixel_plan(&formats, &shaders, min_sample_shading).fragment);
        let was_cached = shaders.has_code_for(&vertex, fragment.as_ref());
        if !was_cached && !may_compile {
            return Ok(None);
        }
        shaders.geometry(compiler, vertex).map_err(not_compiled("vertex, tessellation or geometry"))?;
        fragment.map(|key| shaders.fragment(compiler, key)).transpose().map_err(not_compiled("fragment"))?;
        cache.inspect(|cache| cache.insert_shaders(&shaders));
        let pipeline = Pipeline::Graphics(
            GraphicsPipeline { settings, min_sample_shading, shaders, reports: OnceLock::new() }.into(),
        );
        Ok(Some(Made { pipeline, was_cached }))
    }
}

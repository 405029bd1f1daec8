//! Graphics pipelines.

use std::sync::Arc;

use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Object, Result};
use tachylite_shader::Compiler;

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
}

fn stages(info: &vk::GraphicsPipelineCreateInfo, may_rasterise: bool) -> Result<Stages> {
    let layout = PipelineLayout::try_of(&info.layout).ok_or_else(|| invalid("the pipeline has no layout"))?;
    // SAFETY: a whole pipeline's stages are never ignored.
    let given = unsafe { info.stages_unchecked() };
    let known = vk::ShaderStageFlags::VERTEX | vk::ShaderStageFlags::FRAGMENT;
    if let Some(other) = given.iter().find(|stage| !known.contains(stage.stage)) {
        return Err(invalid(format!("the stage {:?} is not supported", other.stage)));
    }
    let recipe =
        |kind| given.iter().find(|stage| stage.stage == kind).map(|stage| Recipe::of(stage, layout)).transpose();
    Ok(Stages {
        vertex: recipe(vk::ShaderStageFlags::VERTEX)?.ok_or_else(|| invalid("the pipeline has no vertex shader"))?,
        fragment: if may_rasterise { recipe(vk::ShaderStageFlags::FRAGMENT)? } else { None },
        push_bytes: layout.push_bytes,
    })
}

impl Request for vk::GraphicsPipelineCreateInfo {
    fn feedback(&self) -> Option<&vk::PipelineCreationFeedbackCreateInfo> {
        self.find()
    }

    fn flags(&self) -> vk::PipelineCreateFlags {
        self.flags
    }

    /// Compiles for the static state, with defaults for the rest. A draw compiles anew only if its code differs.
    fn make(&self, compiler: &Compiler, cache: Option<&PipelineCache>, may_compile: bool) -> Result<Option<Made>> {
        let Description { settings, formats, min_sample_shading, may_rasterise } = Description::new(self)?;
        let stages = stages(self, may_rasterise)?;
        let shaders = match cache.and_then(|cache| cache.find_shaders(&stages)) {
            Some(shaders) => shaders,
            None if !may_compile => return Ok(None),
            None => Shaders::new(stages).map_err(not_compiled("fragment"))?.into(),
        };
        let mut state = GraphicsState::default();
        settings.iter().for_each(|setting| state.apply(setting));
        let (vertex, fragment) =
            (state.vertex_key(), state.pixel_plan(&formats, shaders.linkage.fragment, min_sample_shading).fragment);
        let was_cached = shaders.has_code_for(&vertex, fragment.as_ref());
        if !was_cached && !may_compile {
            return Ok(None);
        }
        shaders.vertex(compiler, vertex).map_err(not_compiled("vertex"))?;
        fragment.map(|key| shaders.fragment(compiler, key)).transpose().map_err(not_compiled("fragment"))?;
        cache.inspect(|cache| cache.insert_shaders(&shaders));
        let pipeline = Pipeline::Graphics(GraphicsPipeline { settings, min_sample_shading, shaders }.into());
        Ok(Some(Made { pipeline, was_cached }))
    }
}

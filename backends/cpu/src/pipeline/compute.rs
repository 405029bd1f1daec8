//! Compute pipelines.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Object, Result};
use tachylite_shader::{Compiler, ComputeProgram, Report};

use super::{Made, Pipeline, PipelineCache, Request, not_compiled, recipe_of};
use crate::descriptor::PipelineLayout;

/// Compiled code, which pipelines and caches share.
pub struct Program {
    pub code: ComputeProgram,
    pub entry: String,
    pub compile_time: Duration,
    pub reports: OnceLock<Vec<Report>>,
}

impl Request for vk::ComputePipelineCreateInfo {
    fn feedback(&self) -> Option<&vk::PipelineCreationFeedbackCreateInfo> {
        self.find()
    }

    fn given_flags(&self) -> (vk::PipelineCreateFlags, Option<&vk::PipelineCreateFlags2CreateInfo>) {
        (self.flags, self.find())
    }

    fn make(&self, compiler: &Compiler, cache: Option<&PipelineCache>, may_compile: bool) -> Result<Option<Made>> {
        let (start, recipe) = (Instant::now(), recipe_of(&self.stage, PipelineLayout::of(&self.layout).bindings())?);
        if let Some(program) = cache.and_then(|cache| cache.find(&recipe)) {
            return Ok(Some(Made { pipeline: Pipeline::Compute(program), was_cached: true }));
        }
        if !may_compile {
            return Ok(None);
        }
        let code = compiler.compile_compute(&recipe.source()).map_err(not_compiled("compute"))?;
        let program = Arc::new(Program {
            code,
            entry: recipe.entry.clone(),
            compile_time: start.elapsed(),
            reports: OnceLock::new(),
        });
        cache.inspect(|cache| cache.insert(recipe, &program));
        Ok(Some(Made { pipeline: Pipeline::Compute(program), was_cached: false }))
    }
}

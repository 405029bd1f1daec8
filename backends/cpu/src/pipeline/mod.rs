//! Shader modules and compute pipelines.

mod cache;
mod recipe;

use std::sync::Arc;
use std::time::{Duration, Instant};

use tachylite_runtime::vk::{self, Chained, PipelineCreateFlags as Flags, PipelineCreationFeedbackFlags as Feedback};
use tachylite_runtime::{Error, Object, Result};
use tachylite_shader::{Compiler, ComputeProgram, ShaderSource, Specialization};

use crate::descriptor::PipelineLayout;
use crate::device::Shared;
pub use cache::PipelineCache;
use recipe::Recipe;

pub struct ShaderModule(Arc<[u32]>);

impl Object for ShaderModule {
    type Handle = vk::ShaderModule;
}

impl ShaderModule {
    pub fn new(info: &vk::ShaderModuleCreateInfo) -> Self {
        Self(info.code().into())
    }
}

/// Compiled code, which pipelines and caches share.
pub struct Program {
    pub code: ComputeProgram,
    pub entry: String,
    pub compile_time: Duration,
}

pub struct Pipeline(pub Arc<Program>);

impl Object for Pipeline {
    type Handle = vk::Pipeline;
}

fn invalid(reason: impl std::fmt::Display) -> Error {
    Error::new(vk::Result::ERROR_UNKNOWN, reason)
}

fn constants(info: &vk::SpecializationInfo) -> Result<Vec<(u32, u64)>> {
    let constant = |entry: &vk::SpecializationMapEntry| {
        let bytes = info.data().get(entry.offset as usize..).and_then(|rest| rest.get(..entry.size));
        let bytes = bytes
            .ok_or_else(|| invalid(format!("specialisation constant {} lies outside pData", entry.constant_id)))?;
        // An entry may have any size if the shader does not use it.
        let bits = std::array::from_fn(|index| bytes.get(index).copied().unwrap_or(0));
        Ok((entry.constant_id, u64::from_le_bytes(bits)))
    };
    info.map_entries().iter().map(constant).collect()
}

fn recipe(info: &vk::ComputePipelineCreateInfo) -> Result<Recipe> {
    let stage = &info.stage;
    Ok(Recipe {
        entry: stage.name().ok_or_else(|| invalid("the stage's pName is null"))?.to_string_lossy().into_owned(),
        constants: stage.specialization_info().map(constants).transpose()?.unwrap_or_default(),
        bindings: PipelineLayout::of(&info.layout).bindings(),
        spirv: ShaderModule::of(&stage.module).0.clone(),
    })
}

fn compile(compiler: &Compiler, recipe: &Recipe) -> Result<Arc<Program>> {
    let start = Instant::now();
    let specialization: Vec<_> = recipe.constants.iter().map(|&(id, bits)| Specialization { id, bits }).collect();
    let source = ShaderSource {
        spirv: &recipe.spirv,
        entry: &recipe.entry,
        specialization: &specialization,
        bindings: &recipe.bindings,
    };
    let code =
        compiler.compile_compute(&source).map_err(|error| invalid(format!("cannot compile the shader: {error}")))?;
    Ok(Arc::new(Program { code, entry: recipe.entry.clone(), compile_time: start.elapsed() }))
}

fn give_feedback(info: &vk::ComputePipelineCreateInfo, flags: Feedback, time: Duration) {
    let Some(request) = info.find::<vk::PipelineCreationFeedbackCreateInfo>() else { return };
    let stage =
        (request.pipeline_stage_creation_feedback_count > 0).then_some(request.p_pipeline_stage_creation_feedbacks);
    for out in stage.into_iter().chain([request.p_pipeline_creation_feedback]).filter(|out| !out.is_null()) {
        // SAFETY: valid usage makes both point to feedback for the driver to write.
        unsafe { out.as_ptr().write(vk::PipelineCreationFeedback { flags, duration: time.as_nanos() as u64 }) };
    }
}

impl Pipeline {
    /// None if it would have to be compiled, and the application forbids that.
    fn new(
        compiler: &Compiler,
        cache: Option<&Arc<PipelineCache>>,
        info: &vk::ComputePipelineCreateInfo,
    ) -> Result<Option<Self>> {
        let (start, recipe) = (Instant::now(), recipe(info)?);
        let (program, hit) = match cache.and_then(|cache| cache.find(&recipe)) {
            Some(program) => (program, Feedback::APPLICATION_PIPELINE_CACHE_HIT),
            None if info.flags.contains(Flags::FAIL_ON_PIPELINE_COMPILE_REQUIRED) => return Ok(None),
            None => {
                let program = compile(compiler, &recipe)?;
                if let Some(cache) = cache {
                    cache.insert(recipe, &program);
                }
                (program, Feedback::empty())
            }
        };
        give_feedback(info, Feedback::VALID | hit, start.elapsed());
        Ok(Some(Self(program)))
    }

    /// Makes as many as it can. The result is the first error, if there is any.
    pub fn create_all(
        device: &Shared,
        cache: vk::PipelineCache,
        infos: &[vk::ComputePipelineCreateInfo],
        callbacks: Option<&vk::AllocationCallbacks>,
        handles: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        let mut outcome = Ok(vk::Result::SUCCESS);
        for (info, handle) in infos.iter().zip(handles) {
            let pipeline = Self::new(&device.compiler, PipelineCache::try_of(&cache), info);
            match pipeline
                .and_then(|pipeline| pipeline.map(|pipeline| device.context.create(pipeline, callbacks)).transpose())
            {
                Ok(Some(created)) => *handle = created,
                failure => {
                    give_feedback(info, Feedback::empty(), Duration::ZERO);
                    outcome = outcome.and(failure.map(|_| vk::Result::PIPELINE_COMPILE_REQUIRED));
                    if info.flags.contains(Flags::EARLY_RETURN_ON_FAILURE) {
                        break;
                    }
                }
            }
        }
        outcome
    }
}

//! Shader modules, and what the creation of all pipelines has in common.

mod cache;
mod compute;
mod describe;
pub mod executables;
mod graphics;
mod parallel;
mod shaders;

use std::sync::Arc;
use std::time::{Duration, Instant};

use tachylite_runtime::vk::{self, Chained, PipelineCreateFlags as Flags, PipelineCreationFeedbackFlags as Feedback};
use tachylite_runtime::{Error, Object, Result};
use tachylite_shader::abi::BindingLayout;
use tachylite_shader::{CompileError, Compiler, Recipe, Specialization};

use crate::device::Shared;
pub use cache::PipelineCache;
pub use compute::Program;
pub use graphics::GraphicsPipeline;
pub use shaders::Shaders;

pub struct ShaderModule(Arc<[u32]>);

impl Object for ShaderModule {
    type Handle = vk::ShaderModule;
}

impl ShaderModule {
    pub fn new(info: &vk::ShaderModuleCreateInfo) -> Self {
        Self(info.code().into())
    }
}

pub enum Pipeline {
    Compute(Arc<Program>),
    Graphics(Arc<GraphicsPipeline>),
    Library(describe::Description),
}

impl Object for Pipeline {
    type Handle = vk::Pipeline;
}

pub struct Made {
    pipeline: Pipeline,
    was_cached: bool,
}

/// The create info of a pipeline.
pub trait Request {
    /// Its own flags, and those that may replace them.
    fn given_flags(&self) -> (Flags, Option<&vk::PipelineCreateFlags2CreateInfo>);
    fn feedback(&self) -> Option<&vk::PipelineCreationFeedbackCreateInfo>;

    fn flags(&self) -> Flags {
        let (narrow, wide) = self.given_flags();
        // The flags that both have lie at the same bits.
        wide.map_or(narrow, |wide| Flags(wide.flags.0 as u32))
    }

    /// None if it would have to be compiled, and may not be.
    fn make(&self, compiler: &Compiler, cache: Option<&PipelineCache>, may_compile: bool) -> Result<Option<Made>>;
}

fn invalid(reason: impl std::fmt::Display) -> Error {
    Error::new(vk::Result::ERROR_UNKNOWN, reason)
}

fn not_compiled(stage: &str) -> impl Fn(CompileError) -> Error {
    move |error| invalid(format!("cannot compile the {stage} shader: {error}"))
}

fn constants(info: &vk::SpecializationInfo) -> Result<Vec<Specialization>> {
    let constant = |entry: &vk::SpecializationMapEntry| {
        let bytes = info.data().get(entry.offset as usize..).and_then(|rest| rest.get(..entry.size));
        let bytes = bytes
            .ok_or_else(|| invalid(format!("specialisation constant {} lies outside pData", entry.constant_id)))?;
        // An entry may have any size if the shader does not use it.
        let bits = std::array::from_fn(|index| bytes.get(index).copied().unwrap_or(0));
        Ok(Specialization { id: entry.constant_id, bits: u64::from_le_bytes(bits) })
    };
    info.map_entries().iter().map(constant).collect()
}

fn recipe_of(stage: &vk::PipelineShaderStageCreateInfo, bindings: Vec<BindingLayout>) -> Result<Recipe> {
    let given = || stage.find::<vk::ShaderModuleCreateInfo>().map(|info| info.code().into());
    let spirv = ShaderModule::try_of(&stage.module).map(|module| module.0.clone()).or_else(given);
    Ok(Recipe {
        entry: stage.name().ok_or_else(|| invalid("the stage's pName is null"))?.to_string_lossy().into_owned(),
        constants: stage.specialization_info().map(constants).transpose()?.unwrap_or_default(),
        bindings,
        spirv: spirv.ok_or_else(|| invalid("the stage has no module"))?,
    })
}

fn give_feedback(info: &impl Request, flags: Feedback, time: Duration) {
    let Some(request) = info.feedback() else { return };
    let stages = request.p_pipeline_stage_creation_feedbacks.as_ptr();
    let stages = (0..request.pipeline_stage_creation_feedback_count as usize).map(|index| stages.wrapping_add(index));
    for out in stages.chain([request.p_pipeline_creation_feedback.as_ptr()]).filter(|out| !out.is_null()) {
        // SAFETY: valid usage makes all point to feedback for the driver to write.
        unsafe { out.write(vk::PipelineCreationFeedback { flags, duration: time.as_nanos() as u64 }) };
    }
}

impl Pipeline {
    /// None if it would have to be compiled, and the application forbids that.
    fn make(
        compiler: &Compiler,
        cache: Option<&PipelineCache>,
        info: &impl Request,
    ) -> Result<Option<(Made, Duration)>> {
        let (start, may_compile) = (Instant::now(), !info.flags().contains(Flags::FAIL_ON_PIPELINE_COMPILE_REQUIRED));
        if !info.flags().intersects(Flags::CAPTURE_STATISTICS_KHR | Flags::CAPTURE_INTERNAL_REPRESENTATIONS_KHR) {
            return Ok(info.make(compiler, cache, may_compile)?.map(|made| (made, start.elapsed())));
        }
        // No cache holds reports.
        let (made, reports) = compiler.reporting(|compiler| info.make(compiler, None, may_compile));
        Ok(made?.map(|made| {
            if let Some(slot) = made.pipeline.report_slot() {
                slot.get_or_init(|| reports);
            }
            (made, start.elapsed())
        }))
    }

    /// Makes as many as it can. The result is the first error, if there is any.
    pub fn create_all(
        device: &Shared,
        cache: vk::PipelineCache,
        infos: &[impl Request],
        callbacks: Option<&vk::AllocationCallbacks>,
        handles: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        let cache = PipelineCache::try_of(&cache).map(|cache| &**cache);
        let make = |info: &_| Self::make(&device.compiler, cache, info);
        // With these flags, what becomes of one pipeline depends on those before it.
        let in_order = Flags::FAIL_ON_PIPELINE_COMPILE_REQUIRED | Flags::EARLY_RETURN_ON_FAILURE;
        let is_parallel = infos.len() > 1 && !infos.iter().any(|info| info.flags().intersects(in_order));
        let threads = device.pools.iter().map(|pool| pool.size()).sum();
        let mut ahead = if is_parallel { parallel::map(infos, threads, make) } else { Vec::new() }.into_iter();
        let mut outcome = Ok(vk::Result::SUCCESS);
        for (info, handle) in infos.iter().zip(handles) {
            let create = |(Made { pipeline, was_cached }, time)| {
                let hit = if was_cached { Feedback::APPLICATION_PIPELINE_CACHE_HIT } else { Feedback::empty() };
                give_feedback(info, Feedback::VALID | hit, time);
                device.context.create(pipeline, callbacks)
            };
            match ahead.next().unwrap_or_else(|| make(info)).and_then(|made| made.map(create).transpose()) {
                Ok(Some(created)) => *handle = created,
                failure => {
                    give_feedback(info, Feedback::empty(), Duration::ZERO);
                    outcome = outcome.and(failure.map(|_| vk::Result::PIPELINE_COMPILE_REQUIRED));
                    if info.flags().contains(Flags::EARLY_RETURN_ON_FAILURE) {
                        break;
                    }
                }
            }
        }
        outcome
    }

    /// For a message. The application must keep a pipeline until its commands have ended.
    pub fn name(handle: &vk::Pipeline) -> String {
        Self::debug_name(handle).map_or_else(|| format!("{:#x}", handle.word()), |name| format!("{name:.80?}"))
    }
}

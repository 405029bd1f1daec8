//! `VK_KHR_pipeline_executable_properties`. Each shader is an executable, and has a report if its pipeline was created
//! with a flag to capture.

use tachylite_runtime::vk::{self, ShaderStageFlags as Stage};
use tachylite_runtime::{Object, OutArray, Result};
use tachylite_shader::Report;
use tachylite_shader::abi::LANES;

use super::{Pipeline, invalid};

impl Pipeline {
    pub(super) fn report_slot(&self) -> Option<&std::sync::OnceLock<Vec<Report>>> {
        match self {
            Self::Compute(program) => Some(&program.reports),
            Self::Graphics(graphics) => Some(&graphics.reports),
            Self::Library(_) => None,
        }
    }
}

/// The stage of each executable, and the compiler's name for it.
fn executables(pipeline: &Pipeline) -> Vec<(Stage, &'static str)> {
    let stages = match pipeline {
        Pipeline::Compute(_) => return vec![(Stage::COMPUTE, "compute")],
        Pipeline::Graphics(graphics) => &graphics.shaders.stages,
        Pipeline::Library(_) => return Vec::new(),
    };
    let all = [
        (true, Stage::VERTEX, "vertex"),
        (stages.tessellation.is_some(), Stage::TESSELLATION_CONTROL, "control"),
        (stages.tessellation.is_some(), Stage::TESSELLATION_EVALUATION, "evaluation"),
        (stages.geometry.is_some(), Stage::GEOMETRY, "geometry"),
        (stages.fragment.is_some(), Stage::FRAGMENT, "fragment"),
    ];
    all.into_iter().filter_map(|(is_there, stage, kind)| is_there.then_some((stage, kind))).collect()
}

fn report(info: &vk::PipelineExecutableInfoKHR) -> Result<Option<&Report>> {
    let (pipeline, index) = (Pipeline::of(&info.pipeline), info.executable_index);
    let found = executables(pipeline).get(index as usize).copied();
    let (_, kind) = found.ok_or_else(|| invalid(format!("the pipeline has no executable {index}")))?;
    Ok(pipeline.report_slot().and_then(|slot| slot.get()?.iter().find(|report| report.kind == kind)))
}

pub fn list(info: &vk::PipelineInfoKHR, properties: &mut OutArray<vk::PipelineExecutablePropertiesKHR>) {
    for (stage, kind) in executables(Pipeline::of(&info.pipeline)) {
        properties.push_with(|out| {
            (out.stages, out.subgroup_size, out.name) = (stage, LANES as u32, vk::fixed_string(kind));
            out.description = vk::fixed_string(&format!("The {kind} shader, with the fixed functions next to it"));
        });
    }
}

pub fn statistics(
    info: &vk::PipelineExecutableInfoKHR,
    statistics: &mut OutArray<vk::PipelineExecutableStatisticKHR>,
) -> Result<()> {
    let Some(report) = report(info)? else { return Ok(()) };
    for (texts, value) in [
        (["Operations", "Instructions of lane IR after the last pass"], report.operations),
        (["Code size", "Bytes of machine code and its constants"], report.code_bytes),
        (["Frame size", "Bytes of private memory for each subgroup"], report.frame_bytes),
    ] {
        statistics.push_with(|out| {
            [out.name, out.description] = texts.map(vk::fixed_string);
            (out.format, out.value.u64) = (vk::PipelineExecutableStatisticFormatKHR::UINT64, value as u64);
        });
    }
    Ok(())
}

pub fn representations(
    info: &vk::PipelineExecutableInfoKHR,
    representations: &mut OutArray<vk::PipelineExecutableInternalRepresentationKHR>,
) -> Result<()> {
    let Some(report) = report(info)? else { return Ok(()) };
    let mut is_cut_short = false;
    for (texts, text) in [
        (["Lane IR", "The program after the last pass"], &report.ir),
        (["Assembly", "The machine code for this processor"], &report.assembly),
    ] {
        representations.push_with(|out| {
            [out.name, out.description] = texts.map(vk::fixed_string);
            out.is_text = true.into();
            if out.p_data.as_ptr().is_null() {
                out.data_size = text.len() + 1;
                return;
            }
            let size = out.data_size.min(text.len() + 1);
            if let Some((end, start)) = out.data_mut()[..size].split_last_mut() {
                start.copy_from_slice(&text.as_bytes()[..size - 1]);
                *end = 0;
            }
            (out.data_size, is_cut_short) = (size, is_cut_short || size <= text.len());
        });
    }
    if is_cut_short {
        representations.mark_incomplete();
    }
    Ok(())
}

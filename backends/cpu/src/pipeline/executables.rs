//! `VK_KHR_pipeline_executable_properties`. A pipeline has executables only if it was created with a flag to capture.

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

fn reports(pipeline: &vk::Pipeline) -> &[Report] {
    Pipeline::of(pipeline).report_slot().and_then(|slot| slot.get()).map_or(&[], Vec::as_slice)
}

fn report(info: &vk::PipelineExecutableInfoKHR) -> Result<&Report> {
    let index = info.executable_index;
    reports(&info.pipeline)
        .get(index as usize)
        .ok_or_else(|| invalid(format!("the pipeline has no executable {index}")))
}

fn stage(report: &Report) -> Stage {
    match &*report.kind {
        "compute" => Stage::COMPUTE,
        "vertex" => Stage::VERTEX,
        "control" => Stage::TESSELLATION_CONTROL,
        "evaluation" => Stage::TESSELLATION_EVALUATION,
        "geometry" => Stage::GEOMETRY,
        "fragment" => Stage::FRAGMENT,
        _ => Stage::empty(),
    }
}

pub fn list(info: &vk::PipelineInfoKHR, executables: &mut OutArray<vk::PipelineExecutablePropertiesKHR>) {
    for report in reports(&info.pipeline) {
        executables.push_with(|out| {
            (out.stages, out.subgroup_size) = (stage(report), LANES as u32);
            out.name = vk::fixed_string(&report.kind);
            out.description =
                vk::fixed_string(&format!("The {} shader, with the fixed functions next to it", report.kind));
        });
    }
}

pub fn statistics(
    info: &vk::PipelineExecutableInfoKHR,
    statistics: &mut OutArray<vk::PipelineExecutableStatisticKHR>,
) -> Result<()> {
    let report = report(info)?;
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
    let (report, mut is_cut_short) = (report(info)?, false);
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

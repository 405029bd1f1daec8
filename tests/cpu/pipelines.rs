//! Several pipelines in one call, and what a pipeline tells about its code.

use anyhow::Result;
use ash::khr::pipeline_executable_properties as executable_properties;
use ash::vk;
use tachylite_harness::{DeviceOptions, Pipeline, PipelineOptions, Resource};

use crate::support::{glsl, on_device, on_device_with, zeros};

const SOURCE: &str = "layout(constant_id = 0) const uint index = 0;
    layout(binding = 0) buffer Words { uint words[]; };
    void main() { words[index] = 100 + index; }";

#[test]
fn pipelines_of_one_call_keep_their_order() -> Result<()> {
    on_device(|device| {
        let (spirv, output) = (glsl(SOURCE)?, zeros(device, 9)?);
        let (set_layout, set) = device.descriptor_set(&[Resource::Storage(output.raw)])?;
        let layout = device.pipeline(&spirv, &[set_layout], PipelineOptions::default())?.layout;
        let entries = [vk::SpecializationMapEntry { constant_id: 0, offset: 0, size: 4 }];
        let indices: Vec<_> = (0..9).map(u32::to_ne_bytes).collect();
        let constants: Vec<_> =
            indices.iter().map(|index| vk::SpecializationInfo::default().map_entries(&entries).data(index)).collect();
        let stage = vk::PipelineShaderStageCreateInfo::default().stage(vk::ShaderStageFlags::COMPUTE).name(c"main");
        let stage = stage.module(device.shader_module(&spirv)?);
        let info = vk::ComputePipelineCreateInfo::default().layout(layout);
        let infos: Vec<_> =
            constants.iter().map(|constants| info.stage(stage.specialization_info(constants))).collect();
        // SAFETY: the infos point at locals that outlive the call.
        let created = unsafe { device.raw.create_compute_pipelines(vk::PipelineCache::null(), &infos, None) };
        for (index, raw) in created.map_err(|(_, result)| result)?.into_iter().enumerate() {
            device.run(|commands| {
                commands.bind(&(Pipeline { raw: device.own(raw), layout }, set));
                commands.dispatch([1, 1, 1]);
            })?;
            assert_eq!(output.read::<u32>()[index], 100 + index as u32);
        }
        Ok(())
    })
}

#[test]
fn a_captured_pipeline_shows_its_ir_and_assembly() -> Result<()> {
    let mut feature =
        vk::PhysicalDevicePipelineExecutablePropertiesFeaturesKHR::default().pipeline_executable_info(true);
    let options =
        DeviceOptions { extensions: &[executable_properties::NAME], chain: vec![&mut feature], ..Default::default() };
    on_device_with(options, |device| {
        let (set_layout, _) = device.descriptor_set(&[Resource::Storage(zeros(device, 1)?.raw)])?;
        let flags = vk::PipelineCreateFlags::CAPTURE_STATISTICS_KHR
            | vk::PipelineCreateFlags::CAPTURE_INTERNAL_REPRESENTATIONS_KHR;
        let pipeline =
            device.pipeline(&glsl(SOURCE)?, &[set_layout], PipelineOptions { flags, ..Default::default() })?.raw;
        let functions = executable_properties::Device::new(&device.instance.raw, &device.raw);
        let info = vk::PipelineExecutableInfoKHR::default().pipeline(pipeline);
        // SAFETY: the pipeline is this device's, and each text has as much room as it says.
        unsafe {
            let executables =
                functions.get_pipeline_executable_properties(&vk::PipelineInfoKHR::default().pipeline(pipeline))?;
            assert_eq!(Vec::from_iter(executables.iter().map(|it| it.stages)), [vk::ShaderStageFlags::COMPUTE]);
            assert!(functions.get_pipeline_executable_statistics(&info)?[1].value.u64 > 0);
            let mut texts = functions.get_pipeline_executable_internal_representations(&info)?;
            let (mut ir, mut assembly) = (vec![1_u8; texts[0].data_size], [1_u8; 8]);
            texts[0].p_data = ir.as_mut_ptr().cast();
            (texts[1].p_data, texts[1].data_size) = (assembly.as_mut_ptr().cast(), assembly.len());
            let get = functions.fp().get_pipeline_executable_internal_representations_khr;
            assert_eq!(get(device.raw.handle(), &info, &mut 2, texts.as_mut_ptr()), vk::Result::INCOMPLETE);
            assert!(std::ffi::CStr::from_bytes_with_nul(&ir)?.to_str()?.contains("100:i32"));
            assert!(std::ffi::CStr::from_bytes_with_nul(&assembly)?.to_str()?.is_ascii());
        }
        Ok(())
    })
}

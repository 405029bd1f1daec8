//! Devices for the tests, and the shaders that several of them use.

use std::sync::Arc;

use anyhow::Result;
use ash::vk;
use tachylite_harness::{
    Buffer, Device, DeviceOptions, Instance, InstanceOptions, Pipeline, Resource, VALIDATION_LAYER, spirv,
};

/// Set in the copy of this program that goes through the loader and Khronos's validation layer.
pub const THROUGH_LOADER: &str = "TACHYLITE_TEST_THROUGH_LOADER";

const COLLECTING: InstanceOptions<'_> = InstanceOptions { layers: &[], collect_messages: true };

/// An instance of the linked driver, whichever way the other tests go. It is for tests that need their own settings,
/// that provoke errors, or whose extensions are newer than the validation layers of common distributions.
pub fn embedded(builder: tachylite::Builder) -> Result<Arc<Instance>> {
    Instance::new(builder.entry()?, COLLECTING)
}

pub fn embedded_device(options: DeviceOptions<'_>) -> Result<Device> {
    Device::new(&embedded(tachylite::Builder::new())?, options)
}

/// Runs `test`, and demands that neither the driver nor a layer had anything to say.
pub fn on_device_with(options: DeviceOptions<'_>, test: impl FnOnce(&Device) -> Result<()>) -> Result<()> {
    let instance = match std::env::var_os(THROUGH_LOADER) {
        Some(_) => Instance::from_loader(InstanceOptions { layers: &[VALIDATION_LAYER], ..COLLECTING })?,
        None => Instance::new(tachylite::entry(), COLLECTING)?,
    };
    let outcome = Device::new(&instance, options).and_then(|device| test(&device));
    assert_eq!(instance.take_messages(), [""; 0]);
    outcome
}

pub fn on_device(test: impl FnOnce(&Device) -> Result<()>) -> Result<()> {
    on_device_with(DeviceOptions::default(), test)
}

/// The Vulkan code of a failed call.
pub fn code<T>(outcome: Result<T>) -> Option<vk::Result> {
    outcome.err()?.downcast().ok()
}

/// Compiles `body`, to which the version and the usual extensions are added.
pub fn glsl(body: &str) -> Result<Vec<u32>> {
    let names = ["nonuniform_qualifier", "buffer_reference", "samplerless_texture_functions", "device_group"];
    spirv::from_glsl(&format!(
        "#version 460\n{}{body}",
        names.map(|name| format!("#extension GL_EXT_{name} : require\n")).concat()
    ))
}

/// A kernel whose statements `body` see `buffer` as `words`, and the first push constant as `value`.
pub fn word_kernel(device: &Device, buffer: vk::Buffer, body: &str) -> Result<(Pipeline, vk::DescriptorSet)> {
    let source = format!(
        "layout(binding = 0) coherent volatile buffer Words {{ uint words[]; }};
         layout(push_constant) uniform Push {{ uint value; }};
         void main() {{ {body} }}"
    );
    device.kernel(&glsl(&source)?, &[Resource::Storage(buffer)])
}

/// Runs `source` over `groups`, with a zeroed buffer of `words` at binding 0 and `inputs` after it.
pub fn compute(device: &Device, source: &str, inputs: &[Resource], groups: [u32; 3], words: usize) -> Result<Vec<u32>> {
    let output = zeros(device, words)?;
    let kernel = device.kernel(&glsl(source)?, &[&[Resource::Storage(output.raw)], inputs].concat())?;
    device.run(|commands| {
        commands.bind(&kernel);
        commands.dispatch(groups);
    })?;
    Ok(output.read())
}

pub fn zeros(device: &Device, words: usize) -> Result<Buffer<'_>> {
    device.buffer_with(&vec![0u32; words])
}

pub fn random_bytes(count: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(count as u64);
    std::iter::repeat_with(|| random.u8(..)).take(count).collect()
}

pub fn queue_info(family: u32, priorities: &[f32]) -> vk::DeviceQueueCreateInfo<'_> {
    vk::DeviceQueueCreateInfo::default().queue_family_index(family).queue_priorities(priorities)
}

pub fn queue(device: &Device, family: u32, index: u32) -> vk::Queue {
    // SAFETY: the tests ask only for queues that they created.
    unsafe { device.raw.get_device_queue(family, index) }
}

/// Submits `commands` between a wait for and a signal of `timeline`.
pub fn submit_between(
    device: &Device,
    queue: vk::Queue,
    commands: &[vk::CommandBuffer],
    timeline: vk::Semaphore,
    values: [u64; 2],
) -> Result<()> {
    let step = vk::SemaphoreSubmitInfo::default().semaphore(timeline).stage_mask(vk::PipelineStageFlags2::ALL_COMMANDS);
    let [wait, signal] = values.map(|value| [step.value(value)]);
    let buffers: Vec<_> =
        commands.iter().map(|&raw| vk::CommandBufferSubmitInfo::default().command_buffer(raw)).collect();
    let batch = vk::SubmitInfo2::default()
        .wait_semaphore_infos(&wait)
        .command_buffer_infos(&buffers)
        .signal_semaphore_infos(&signal);
    // SAFETY: the device keeps all that the batch uses alive until it is idle.
    Ok(unsafe { device.raw.queue_submit2(queue, &[batch], vk::Fence::null()) }?)
}

pub fn wait_for_value(device: &Device, timeline: vk::Semaphore, value: u64) -> Result<()> {
    // SAFETY: the semaphore is a timeline of this device.
    Ok(unsafe {
        device.raw.wait_semaphores(&vk::SemaphoreWaitInfo::default().semaphores(&[timeline]).values(&[value]), u64::MAX)
    }?)
}

//! The child process: takes one measurement on the only driver that the loader shows it.

use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result};
use ash::vk;
use tachylite_harness::{
    Device, DeviceOptions, Image, Instance, InstanceOptions, Pipeline, PipelineOptions, Recorder, Resource,
    VALIDATION_LAYER, spirv,
};

use crate::job::{Job, KernelTimes, RECORDED_COMMANDS, SceneFigures, Shaders, StartUp};
use crate::kernels::{self, Input, Kernel};
use crate::scaling;
use crate::scenes::{self, FULL_SIZE, Scene, Stage};

/// The shader of the warm-up and of the rows on overhead.
pub const TRIVIAL_SHADER: &str = "#version 450
layout(binding = 0) buffer Output { uint word; };
layout(push_constant) uniform Parameters { uint value; };
void main() { word = value; }";

/// Does `job`, and returns the answer as JSON.
pub fn answer(job: &Job) -> Result<String> {
    Ok(match job {
        Job::StartUp => serde_json::to_string(&start_up()?),
        Job::Kernel { name, spirv, output, repeats } => {
            serde_json::to_string(&kernel(&device(&[])?, kernels::find(name)?, spirv, output, *repeats)?)
        }
        Job::Scene { name, shaders, output, repeats } => {
            let shaders = serde_json::from_slice(&std::fs::read(shaders)?)?;
            serde_json::to_string(&scene(&device(&[])?, scenes::find(name)?, &shaders, output, *repeats)?)
        }
        Job::SerialShare(workload) => serde_json::to_string(&serial_share(&scaling::device()?, workload)?),
        Job::Submit { spirv, dispatches, repeats } => {
            serde_json::to_string(&submit(&device(&[])?, spirv, *dispatches, *repeats)?)
        }
        Job::Recording { spirv, khronos_validation, repeats } => {
            let device = device(if *khronos_validation { &[VALIDATION_LAYER] } else { &[] })?;
            serde_json::to_string(&recording(&device, spirv, *repeats)?)
        }
    }?)
}

fn device(layers: &[&std::ffi::CStr]) -> Result<Device> {
    Device::new(&Instance::from_loader(InstanceOptions { layers, ..Default::default() })?, DeviceOptions::default())
}

fn read_spirv(path: &Path) -> Result<Vec<u32>> {
    spirv::from_bytes(&std::fs::read(path)?)
}

/// The seconds of the fastest of `repeats` runs: other load on the machine only ever adds time.
fn fastest(repeats: u32, mut run: impl FnMut() -> Result<()>) -> Result<f64> {
    (0..repeats).try_fold(f64::INFINITY, |best, _| {
        let start = Instant::now();
        run()?;
        Ok(best.min(start.elapsed().as_secs_f64()))
    })
}

/// `field` is `VmRSS:` for now, or `VmHWM:` for the peak.
fn resident_bytes(field: &str) -> Result<u64> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix(field))
        .with_context(|| format!("no {field} in /proc/self/status"))?;
    Ok(1024 * line.trim_end_matches("kB").trim().parse::<u64>()?)
}

fn start_up() -> Result<StartUp> {
    // SAFETY: the loader's initialisers have no preconditions.
    let entry = unsafe { ash::Entry::load() }?;
    let (resident, start) = (resident_bytes("VmRSS:")?, Instant::now());
    let device = Device::new(&Instance::new(entry, InstanceOptions::default())?, DeviceOptions::default())?;
    let seconds = start.elapsed().as_secs_f64();
    Ok(StartUp {
        seconds,
        resident_bytes: resident_bytes("VmRSS:")?.saturating_sub(resident),
        description: device.description(),
    })
}

pub fn input(device: &Device, input: Input, random: &mut fastrand::Rng) -> Result<Resource> {
    let mut words = |count, word: fn(&mut fastrand::Rng) -> u32| {
        device.buffer_with(&(0..count).map(|_| word(random)).collect::<Vec<u32>>())
    };
    Ok(match input {
        Input::Reals(count) => Resource::Storage(words(count, |random| (2.0 * random.f32() - 1.0).to_bits())?.raw),
        Input::Words(count) => Resource::Storage(words(count, |random| random.u32(..))?.raw),
        Input::Picture(side) => {
            let texels = words(side * side, |random| random.u32(..))?;
            let info = Image::info_2d(vk::Format::R8G8B8A8_UNORM, [side, side], vk::ImageUsageFlags::SAMPLED);
            let image = device.image(&info)?;
            device.run(|commands| commands.upload(&texels, &image, image.level_region(0)))?;
            Resource::Texture(
                device.image_view(&image, vk::ImageViewType::TYPE_2D)?,
                device.sampler(vk::Filter::LINEAR)?,
            )
        }
    })
}

fn kernel(
    device: &Device,
    kernel: &Kernel,
    shaders: &Shaders,
    output_file: &Path,
    repeats: u32,
) -> Result<KernelTimes> {
    let output = device.buffer(4 * kernel.output_words as usize)?;
    let mut resources = vec![Resource::Storage(output.raw)];
    let warm_up = device.kernel(&read_spirv(&shaders.warm_up)?, &resources)?;
    device.run(|commands| {
        commands.bind(&warm_up);
        commands.push(&warm_up.0, &[0]);
        commands.dispatch([1, 1, 1]);
    })?;

    let mut random = fastrand::Rng::with_seed(1);
    for &description in kernel.inputs {
        resources.push(input(device, description, &mut random)?);
    }
    let (layout, set) = device.descriptor_set(&resources)?;
    let (code, fence) = (read_spirv(&shaders.kernel)?, device.fence()?);
    let run = |commands| device.submit(device.queue, &[commands], fence).and_then(|()| device.wait(fence));

    let start = Instant::now();
    let pipeline = device.pipeline(&code, &[layout], PipelineOptions::default())?;
    let record = |groups| device.record(|commands| dispatch(commands, kernel, &(pipeline, set), groups));
    run(record([1, 1, 1])?)?;
    let creation = start.elapsed().as_secs_f64();

    device.run(|commands| commands.fill(output.raw, 0))?;
    let whole = record(kernel.groups)?;
    run(whole)?;
    std::fs::write(output_file, output.read::<u8>())?;
    Ok(KernelTimes { creation, run: fastest(repeats, || run(whole))? })
}

fn scene(
    device: &Device,
    scene: &Scene,
    shaders: &scenes::Shaders,
    output: &Path,
    repeats: u32,
) -> Result<SceneFigures> {
    let stage = Stage::new(device, shaders, FULL_SIZE)?;
    let record = (scene.build)(&stage)?;
    let (buffer, fence) = (device.command_buffer(device.family, vk::CommandBufferLevel::PRIMARY)?, device.fence()?);
    let frame = || {
        device.record_into(buffer, &record)?;
        device.submit(device.queue, &[buffer], fence)?;
        device.wait(fence)
    };
    let figures = SceneFigures {
        first_frame: fastest(1, frame)?,
        frame: fastest(repeats, frame)?,
        peak_bytes: resident_bytes("VmHWM:")?,
    };
    std::fs::write(output, device.read_pixels(&stage.screen.image)?)?;
    Ok(figures)
}

fn serial_share(device: &Device, workload: &Job) -> Result<f64> {
    match workload {
        Job::Kernel { name, spirv, repeats, .. } => {
            let (kernel, random) = (kernels::find(name)?, &mut fastrand::Rng::with_seed(1));
            let output = device.buffer(4 * kernel.output_words as usize).map(|output| Resource::Storage(output.raw));
            let inputs = kernel.inputs.iter().map(|&description| input(device, description, random));
            let bound = device.kernel(
                &read_spirv(&spirv.kernel)?,
                &[output].into_iter().chain(inputs).collect::<Result<Vec<_>>>()?,
            )?;
            scaling::serial_share(device, *repeats, |commands| dispatch(commands, kernel, &bound, kernel.groups))
        }
        Job::Scene { name, shaders, repeats, .. } => {
            let shaders = serde_json::from_slice(&std::fs::read(shaders)?)?;
            let frame = (scenes::find(name)?.build)(&Stage::new(device, &shaders, FULL_SIZE)?)?;
            scaling::serial_share(device, *repeats, frame)
        }
        _ => anyhow::bail!("only kernels and scenes have a serial share"),
    }
}

fn dispatch(commands: &Recorder<'_>, kernel: &Kernel, bound: &(Pipeline, vk::DescriptorSet), groups: [u32; 3]) {
    commands.bind(bound);
    if !kernel.push_constants.is_empty() {
        commands.push(&bound.0, kernel.push_constants);
    }
    commands.dispatch(groups);
}

fn submit(device: &Device, spirv: &Path, dispatches: u32, repeats: u32) -> Result<f64> {
    let rounds = 1000u32.div_ceil(dispatches.max(1));
    let kernel = device.kernel(&read_spirv(spirv)?, &[Resource::Storage(device.buffer(4)?.raw)])?;
    let (buffer, fence) = (device.command_buffer(device.family, vk::CommandBufferLevel::PRIMARY)?, device.fence()?);
    device.record_into(buffer, |commands| {
        for step in 0..dispatches {
            commands.bind(&kernel);
            commands.push(&kernel.0, &[step]);
            commands.dispatch([4, 1, 1]);
            commands.barrier();
        }
    })?;
    let round = |_| device.submit(device.queue, &[buffer], fence).and_then(|()| device.wait(fence));
    Ok(fastest(repeats + 1, || (0..rounds).try_for_each(round))? / f64::from(rounds))
}

/// Records what a compute application does for each of its steps, over and over, into one reused command buffer.
fn recording(device: &Device, spirv: &Path, repeats: u32) -> Result<f64> {
    const COMMANDS_IN_STEP: u32 = 5;
    let code = read_spirv(spirv)?;
    let make_kernel = || device.kernel(&code, &[Resource::Storage(device.buffer(4)?.raw)]);
    let kernels = [make_kernel()?, make_kernel()?];
    let buffer = device.command_buffer(device.family, vk::CommandBufferLevel::PRIMARY)?;
    fastest(repeats + 1, || {
        device.record_into(buffer, |commands| {
            for (step, (pipeline, set)) in (0..RECORDED_COMMANDS / COMMANDS_IN_STEP).zip(kernels.iter().cycle()) {
                commands.bind_pipeline(pipeline);
                commands.bind_set(pipeline, *set, &[]);
                commands.push(pipeline, &[step; 4]);
                commands.dispatch([1, 1, 1]);
                commands.barrier();
            }
        })
    })
}

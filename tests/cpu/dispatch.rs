//! Dispatches, constants and command buffers.

use anyhow::Result;
use ash::vk;
use tachylite_harness::{Device, DeviceOptions, PipelineOptions, Resource};

use crate::support::{code, compute, embedded, embedded_device, glsl, on_device, word_kernel, zeros};

#[test]
fn every_invocation_of_a_grid_runs_once() -> Result<()> {
    let source = "layout(local_size_x = 5, local_size_y = 3, local_size_z = 2) in;
        layout(binding = 0) buffer Words { uint words[]; };
        void main() {
            uvec3 id = gl_GlobalInvocationID, size = gl_NumWorkGroups * gl_WorkGroupSize;
            uint index = (id.z * size.y + id.y) * size.x + id.x;
            atomicAdd(words[index], index + 1);
        }";
    on_device(|device| {
        assert!(compute(device, source, &[], [7, 11, 3], 30 * 231)?.into_iter().eq(1..=30 * 231));
        assert_eq!(compute(device, source, &[], [7, 0, 3], 1)?, [0]);
        Ok(())
    })
}

#[test]
fn the_largest_workgroup_can_use_all_shared_memory() -> Result<()> {
    on_device(|device| {
        let limits = device.properties().limits;
        let (threads, words) = (limits.max_compute_work_group_invocations, limits.max_compute_shared_memory_size / 4);
        let source = format!(
            "layout(local_size_x = {threads}) in;
             layout(binding = 0) buffer Words {{ uint words[]; }};
             shared uint tile[{words}];
             void main() {{
                 for (uint i = gl_LocalInvocationIndex; i < {words}; i += {threads}) tile[i] = i;
                 barrier();
                 for (uint i = gl_LocalInvocationIndex; i < {words}; i += {threads}) words[i] = tile[{words} - 1 - i];
             }}"
        );
        assert!(compute(device, &source, &[], [1, 1, 1], words as usize)?.into_iter().eq((0..words).rev()));
        Ok(())
    })
}

#[test]
fn the_result_does_not_depend_on_the_number_of_threads() -> Result<()> {
    let source = "layout(local_size_x = 40) in;
        layout(binding = 0) buffer Values { float values[]; };
        void main() { float x = float(gl_GlobalInvocationID.x); values[gl_GlobalInvocationID.x] = sin(x) * x + sqrt(x); }";
    let on_threads = |threads: usize| -> Result<_> {
        let instance = embedded(tachylite::Builder::new().threads(threads))?;
        compute(&Device::new(&instance, DeviceOptions::default())?, source, &[], [500, 1, 1], 20_000)
    };
    let alone = on_threads(1)?;
    assert!((f32::from_bits(alone[4]) - (4.0 * 4f32.sin() + 2.0)).abs() < 1e-3);
    assert!(alone == on_threads(2)? && alone == on_threads(7)?);
    Ok(())
}

#[test]
fn workgroups_with_a_surplus_subgroup_write_in_their_order() -> Result<()> {
    // The second subgroup has no place in the tile, and stores a zero where the next workgroup's result belongs.
    let source = "layout(local_size_x = 32) in;
        layout(binding = 0) buffer Words { uint words[]; };
        shared uint tile[16];
        void main() {
            uint group = gl_WorkGroupID.y * gl_NumWorkGroups.x + gl_WorkGroupID.x, own = gl_LocalInvocationIndex;
            float delay = 2;
            for (uint i = 0; i < group % 3 * 3000; i++) delay = sqrt(delay + 2);
            if (own < 16) tile[own] = group * 16 + own + uint(delay);
            barrier();
            words[group * 16 + own] = tile[own];
        }";
    for threads in [1, 2, 7] {
        let device = Device::new(&embedded(tachylite::Builder::new().threads(threads))?, DeviceOptions::default())?;
        assert!(compute(&device, source, &[], [20, 15, 1], 4800)?.into_iter().eq(2..4802), "{threads} threads");
    }
    Ok(())
}

#[test]
fn constants_reach_the_shader_and_the_base_shifts_the_grid() -> Result<()> {
    let source = "layout(constant_id = 0) const uint scale = 1;
        layout(constant_id = 1) const bool negate = false;
        layout(binding = 0) buffer Words { uint words[]; };
        layout(push_constant) uniform Push { uint values[4]; };
        void main() { words[gl_WorkGroupID.x] = negate ? 0 : scale * values[gl_WorkGroupID.x]; }";
    on_device(|device| {
        let output = zeros(device, 4)?;
        let (layout, set) = device.descriptor_set(&[Resource::Storage(output.raw)])?;
        let options =
            PipelineOptions { constants: &[10], flags: vk::PipelineCreateFlags::DISPATCH_BASE, ..Default::default() };
        let pipeline = device.pipeline(&glsl(source)?, &[layout], options)?;
        // SAFETY: the pipeline allows a base, and both updates lie in its range of push constants.
        device.run(|commands| unsafe {
            commands.bind(&(pipeline, set));
            commands.push(&pipeline, &[1, 2, 3, 4]);
            device.raw.cmd_push_constants(
                commands.raw,
                pipeline.layout,
                vk::ShaderStageFlags::COMPUTE,
                8,
                &7u32.to_ne_bytes(),
            );
            device.raw.cmd_dispatch_base(commands.raw, 1, 0, 0, 2, 1, 1);
        })?;
        assert_eq!(output.read::<u32>(), [0, 20, 70, 0]);
        Ok(())
    })
}

#[test]
fn an_indirect_dispatch_reads_its_size_when_it_runs() -> Result<()> {
    on_device(|device| {
        let (size, count) = (zeros(device, 4)?, zeros(device, 1)?);
        let planner = word_kernel(device, size.raw, "words[1] = 4; words[2] = 3; words[3] = 2;")?;
        let counter = word_kernel(device, count.raw, "atomicAdd(words[0], 1);")?;
        // SAFETY: three words lie at that offset.
        device.run(|commands| unsafe {
            commands.bind(&planner);
            commands.dispatch([1, 1, 1]);
            commands.barrier();
            commands.bind(&counter);
            device.raw.cmd_dispatch_indirect(commands.raw, size.raw, 4);
        })?;
        assert_eq!(count.read::<u32>(), [24]);
        Ok(())
    })
}

#[test]
fn secondary_buffers_run_in_order_and_a_primary_can_be_reused() -> Result<()> {
    on_device(|device| {
        let digits = zeros(device, 1)?;
        let append = word_kernel(device, digits.raw, "words[0] = 10 * words[0] + value;")?;
        let record = |level, digit: u32, then: &[vk::CommandBuffer]| -> Result<_> {
            let buffer = device.command_buffer(device.family, level)?;
            device.record_into(buffer, |commands| commands.fill(digits.raw, 9))?;
            device.record_into(buffer, |commands| {
                commands.bind(&append);
                commands.push(&append.0, &[digit]);
                commands.dispatch([1, 1, 1]);
                commands.barrier();
                if !then.is_empty() {
                    // SAFETY: those are finished secondary buffers.
                    unsafe { device.raw.cmd_execute_commands(commands.raw, then) };
                }
            })?;
            Ok(buffer)
        };
        let secondaries =
            [record(vk::CommandBufferLevel::SECONDARY, 2, &[])?, record(vk::CommandBufferLevel::SECONDARY, 3, &[])?];
        let (primary, fence) = (record(vk::CommandBufferLevel::PRIMARY, 1, &secondaries)?, device.fence()?);
        for _ in 0..2 {
            device.submit(device.queue, &[primary], fence)?;
            device.wait(fence)?;
        }
        assert_eq!(digits.read::<u32>(), [123_123]);
        Ok(())
    })
}

#[test]
fn a_buffer_is_reached_through_its_address() -> Result<()> {
    let source = "layout(buffer_reference, buffer_reference_align = 4) buffer Word { uint word; };
        layout(binding = 0) buffer Words { uint words[]; };
        layout(binding = 1) buffer Pointers { Word pointers[]; };
        void main() { words[gl_WorkGroupID.x] = pointers[gl_WorkGroupID.x].word; }";
    on_device(|device| {
        let (first, second) = (device.buffer_with(&[5, 6])?, device.buffer_with(&[7])?);
        // The last three are wild: past a buffer's end, null, and in no buffer at all.
        let pointers = [first.address() + 4, second.address(), second.address() + 4096, 0, u64::MAX - 3];
        let pointers = Resource::Storage(device.buffer_with(&pointers)?.raw);
        assert_eq!(compute(device, source, &[pointers], [5, 1, 1], 5)?, [6, 7, 0, 0, 0]);
        Ok(())
    })
}

#[test]
fn a_module_that_cannot_be_compiled_fails_with_a_message() -> Result<()> {
    let device = embedded_device(DeviceOptions::default())?;
    let mut words = glsl("void main() {}")?;
    words.push(0x0009_ffff);
    assert!(code(device.pipeline(&words, &[], PipelineOptions::default())).is_some());
    assert_eq!(device.instance.take_messages().len(), 1);
    Ok(())
}

//! Queues that run side by side, their priorities, and their counters.

use anyhow::Result;
use ash::khr::performance_query;
use ash::vk::{self, QueueGlobalPriorityKHR as Global};
use tachylite::Builder;
use tachylite_harness::{Device, DeviceOptions, Resource, spirv};

use crate::support::{
    code, embedded, embedded_device, on_device_with, queue, queue_info, submit_between, wait_for_value, word_kernel,
    zeros,
};

#[test]
fn a_short_urgent_dispatch_ends_while_a_long_one_still_runs() -> Result<()> {
    let queues = &[queue_info(0, &[0.0, 1.0])];
    on_device_with(DeviceOptions { queues, ..Default::default() }, |device| {
        let (gate, sum) = (zeros(device, 2)?, zeros(device, 1)?);
        let record = |buffer, body, groups| {
            let kernel = word_kernel(device, buffer, body)?;
            device.record(|commands| {
                commands.bind(&kernel);
                commands.dispatch([groups, 1, 1]);
            })
        };
        let long = record(gate.raw, "words[1] = 1; while (words[0] == 0) {}", 10_000)?;
        let short = record(sum.raw, "atomicAdd(words[0], 1);", 100)?;
        let (long_done, short_done) = (device.fence()?, device.fence()?);
        device.submit(queue(device, 0, 0), &[long], long_done)?;
        while gate.read::<u32>()[1] == 0 {
            std::thread::yield_now();
        }
        device.submit(queue(device, 0, 1), &[short], short_done)?;
        device.wait(short_done)?;
        // SAFETY: the fence is this device's.
        let has_ended = unsafe { device.raw.get_fence_status(long_done) }?;
        gate.write_at(0, &[1]);
        assert_eq!((has_ended, sum.read::<u32>()), (false, vec![100]));
        device.wait(long_done)
    })
}

#[test]
fn two_queues_hand_a_timeline_back_and_forth_100_000_times() -> Result<()> {
    const HANDS: u64 = 200_000;
    let device = embedded_device(DeviceOptions {
        queues: &[queue_info(0, &[0.5]), queue_info(1, &[0.5])],
        ..Default::default()
    })?;
    let timeline = device.timeline()?;
    for family in [1, 0] {
        for hand in (u64::from(family)..HANDS).step_by(2) {
            submit_between(&device, queue(&device, family, 0), &[], timeline, [hand, hand + 1])?;
        }
    }
    wait_for_value(&device, timeline, HANDS)?;
    // SAFETY: the semaphore is a timeline of this device.
    assert_eq!(unsafe { device.raw.get_semaphore_counter_value(timeline) }?, HANDS);
    Ok(())
}

#[test]
fn only_the_listed_global_priorities_are_granted() {
    let create = |priority| {
        let mut global = vk::DeviceQueueGlobalPriorityCreateInfoKHR::default().global_priority(priority);
        let queues = &[queue_info(1, &[0.5]).push_next(&mut global)];
        code(embedded_device(DeviceOptions {
            queues,
            extensions: &[ash::khr::global_priority::NAME],
            ..Default::default()
        }))
    };
    assert_eq!([Global::LOW, Global::MEDIUM, Global::HIGH].map(create), [None; 3]);
    assert!(matches!(
        create(Global::REALTIME),
        Some(vk::Result::ERROR_NOT_PERMITTED_KHR | vk::Result::ERROR_INITIALIZATION_FAILED)
    ));
}

#[test]
fn a_core_limit_bounds_the_workgroups_that_run_at_once() -> Result<()> {
    // Each group waits until `value` have been inside together, lingers, and leaves the peak in word 1.
    let body = "atomicMax(words[1], atomicAdd(words[0], 1) + 1);
        while (words[1] < value) {}
        for (uint i = 0; i < 20000; i++) words[2 + gl_WorkGroupID.x]++;
        atomicAdd(words[0], -1);";
    let instance = embedded(Builder::new().threads(4))?;
    for (of_device, of_queue, expected) in [(2, None, 2), (2, Some(3), 3), (4, Some(1), 1)] {
        let control = |count| vk::DeviceQueueShaderCoreControlCreateInfoARM::default().shader_core_count(count);
        let (mut device_control, mut queue_control) = (control(of_device), of_queue.map(control));
        let mut feature = vk::PhysicalDeviceSchedulingControlsFeaturesARM::default().scheduling_controls(true);
        let queues = &[queue_control.iter_mut().fold(queue_info(0, &[0.5]), |info, control| info.push_next(control))];
        let extensions = &[ash::arm::scheduling_controls::NAME, ash::arm::shader_core_builtins::NAME];
        let options =
            DeviceOptions { queues, extensions, chain: vec![&mut feature, &mut device_control], ..Default::default() };
        let device = Device::new(&instance, options)?;
        assert_eq!(
            device.extended_properties::<vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM<'_>>().shader_core_count,
            4
        );
        let words = zeros(&device, 502)?;
        let kernel = word_kernel(&device, words.raw, body)?;
        device.run(|commands| {
            commands.bind(&kernel);
            commands.push(&kernel.0, &[expected]);
            commands.dispatch([500, 1, 1]);
        })?;
        assert_eq!(words.read_at::<u32>(0, 2), [0, expected]);
    }
    Ok(())
}

#[test]
fn counters_count_what_ran_inside_the_query() -> Result<()> {
    let mut feature = vk::PhysicalDevicePerformanceQueryFeaturesKHR::default().performance_counter_query_pools(true);
    let device = embedded_device(DeviceOptions {
        extensions: &[performance_query::NAME],
        chain: vec![&mut feature],
        ..Default::default()
    })?;
    let (physical, raw) = (device.physical, &device.raw);
    let queries = performance_query::Instance::new(&device.instance.entry, &device.instance.raw);
    let lock = performance_query::Device::new(&device.instance.raw, raw);
    let words = zeros(&device, 100)?;
    let kernel = word_kernel(&device, words.raw, "atomicAdd(words[0], 1);")?;
    let (mut counters, mut descriptions) = ([Default::default(); 4], [Default::default(); 4]);
    let mut results = [[0u64; 4]];
    // SAFETY: the arrays have room for all counters, and the lock is held while the query is used.
    unsafe {
        queries.enumerate_physical_device_queue_family_performance_query_counters(
            physical,
            0,
            &mut counters,
            &mut descriptions,
        )?;
        let wanted = [c"Bytes copied", c"Compute shader invocations", c"Processor time", c"Compile time"];
        let index =
            |name| descriptions.iter().position(|description| description.name_as_c_str() == Ok(name)).unwrap() as u32;
        let indices = wanted.map(index);
        let mut selection = vk::QueryPoolPerformanceCreateInfoKHR::default().counter_indices(&indices);
        assert_eq!(queries.get_physical_device_queue_family_performance_query_passes(physical, &selection), 1);
        let info = vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::PERFORMANCE_QUERY_KHR).query_count(1);
        let pool = device.own(raw.create_query_pool(&info.push_next(&mut selection), None)?);
        raw.reset_query_pool(pool, 0, 1);
        lock.acquire_profiling_lock(&Default::default())?;
        device.run(|commands| {
            commands.bind(&kernel);
            commands.dispatch([5, 1, 1]);
            raw.cmd_begin_query(commands.raw, pool, 0, Default::default());
            commands.dispatch([30, 2, 1]);
            commands.copy(words.raw, words.raw, [4, 200, 123]);
            raw.cmd_end_query(commands.raw, pool, 0);
            commands.dispatch([7, 1, 1]);
        })?;
        lock.release_profiling_lock();
        raw.get_query_pool_results(pool, 0, &mut results, vk::QueryResultFlags::WAIT)?;
    }
    let [[bytes, invocations, processor_time, compile_time]] = results;
    assert_eq!((bytes, invocations), (123, 60));
    assert!(processor_time > 0 && compile_time > 0);
    Ok(())
}

#[test]
fn shaders_see_which_core_runs_them() -> Result<()> {
    // Each group marks its core, and stays until all cores have a mark.
    let source = "#version 450
        #extension GL_ARM_shader_core_builtins : require
        layout(binding = 0) coherent volatile buffer Words { uint marks, count, last, warps; };
        void main() {
            count = gl_CoreCountARM, last = gl_CoreMaxIDARM, warps = gl_WarpIDARM + gl_WarpMaxIDARM;
            atomicOr(marks, 1 << gl_CoreIDARM);
            while (bitCount(marks) < gl_CoreCountARM) {}
        }";
    let mut feature = vk::PhysicalDeviceShaderCoreBuiltinsFeaturesARM::default().shader_core_builtins(true);
    let options = DeviceOptions {
        extensions: &[ash::arm::shader_core_builtins::NAME],
        chain: vec![&mut feature],
        ..Default::default()
    };
    let device = Device::new(&embedded(Builder::new().threads(3))?, options)?;
    let words = zeros(&device, 4)?;
    let kernel = device.kernel(&spirv::from_glsl(source)?, &[Resource::Storage(words.raw)])?;
    device.run(|commands| {
        commands.bind(&kernel);
        commands.dispatch([50, 1, 1]);
    })?;
    assert_eq!(words.read::<u32>(), [0b111, 3, 2, 0]);
    Ok(())
}

//! The share of a workload that one thread must do alone, which bounds its speed on many.

use std::time::Instant;

use anyhow::{Context, Result};
use ash::khr::performance_query;
use ash::vk;
use tachylite_harness::{Device, DeviceOptions, Instance, InstanceOptions, Recorder};

/// The cores that the prediction is for.
pub const MANY_CORES: f64 = 64.0;

/// By Amdahl's law.
pub fn predicted_speed_up(serial_share: f64) -> f64 {
    (serial_share + (1.0 - serial_share) / MANY_CORES).recip()
}

/// A Tachylite device with counters.
pub fn device() -> Result<Device> {
    let mut feature = vk::PhysicalDevicePerformanceQueryFeaturesKHR::default().performance_counter_query_pools(true);
    let options =
        DeviceOptions { extensions: &[performance_query::NAME], chain: vec![&mut feature], ..Default::default() };
    Device::new(&Instance::from_loader(InstanceOptions::default())?, options)
}

fn counter_pool(device: &Device) -> Result<vk::QueryPool> {
    let queries = performance_query::Instance::new(&device.instance.entry, &device.instance.raw);
    // SAFETY: the arrays have room for all counters, and the descriptions point at locals that outlive the calls.
    unsafe {
        let count = queries
            .enumerate_physical_device_queue_family_performance_query_counters_len(device.physical, device.family)?;
        let (mut counters, mut descriptions) = (vec![Default::default(); count], vec![Default::default(); count]);
        queries.enumerate_physical_device_queue_family_performance_query_counters(
            device.physical,
            device.family,
            &mut counters,
            &mut descriptions,
        )?;
        let index = descriptions.iter().position(|description| description.name_as_c_str() == Ok(c"Processor time"));
        let indices = [index.context("the device does not count processor time")? as u32];
        let mut selection = vk::QueryPoolPerformanceCreateInfoKHR::default().counter_indices(&indices);
        let info = vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::PERFORMANCE_QUERY_KHR).query_count(1);
        Ok(device.own(device.raw.create_query_pool(&info.push_next(&mut selection), None)?))
    }
}

/// Of the time from submission to the fence on a [`device`] with one thread, the least share that was not spent in
/// work which threads can share.
pub fn serial_share(device: &Device, repeats: u32, record: impl Fn(&Recorder<'_>)) -> Result<f64> {
    let (raw, pool, fence) = (&device.raw, counter_pool(device)?, device.fence()?);
    // SAFETY: the lock is held until the process ends, and the query is reset while nothing uses it.
    unsafe {
        performance_query::Device::new(&device.instance.raw, raw).acquire_profiling_lock(&Default::default())?;
        let commands = device.record(|commands| {
            raw.cmd_begin_query(commands.raw, pool, 0, Default::default());
            record(commands);
            raw.cmd_end_query(commands.raw, pool, 0);
        })?;
        (0..repeats).try_fold(1.0, |least: f64, _| {
            raw.reset_query_pool(pool, 0, 1);
            let (start, mut nanoseconds) = (Instant::now(), [0_u64]);
            device.submit(device.queue, &[commands], fence)?;
            device.wait(fence)?;
            let whole = start.elapsed().as_nanos() as f64;
            raw.get_query_pool_results(pool, 0, &mut nanoseconds, vk::QueryResultFlags::WAIT)?;
            Ok(least.min(1.0 - nanoseconds[0] as f64 / whole))
        })
    }
}

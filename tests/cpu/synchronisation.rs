//! Events, semaphores and timestamps, as the CPU device's queues execute them.

use anyhow::Result;
use ash::ext::calibrated_timestamps;
use ash::vk::{self, PipelineStageFlags as Stage, QueryResultFlags as Results};
use tachylite_harness::DeviceOptions;

use crate::support::{on_device, on_device_with, queue, queue_info, submit_between, wait_for_value, zeros};

#[test]
fn a_command_buffer_sets_one_event_and_waits_for_another() -> Result<()> {
    on_device(|device| {
        let (target, fence, raw) = (zeros(device, 1)?, device.fence()?, &device.raw);
        // SAFETY: the events are this device's, and the host sets the awaited one before the submission.
        unsafe {
            let [given, taken, dropped] =
                [(); 3].map(|()| device.own(raw.create_event(&Default::default(), None).unwrap()));
            let commands = device.record(|commands| {
                raw.cmd_wait_events(commands.raw, &[given], Stage::HOST, Stage::TRANSFER, &[], &[], &[]);
                commands.fill(target.raw, 7);
                raw.cmd_set_event(commands.raw, taken, Stage::TRANSFER);
                raw.cmd_reset_event(commands.raw, dropped, Stage::TRANSFER);
            })?;
            raw.set_event(given).and(raw.set_event(dropped))?;
            device.submit(device.queue, &[commands], fence)?;
            device.wait(fence)?;
            assert_eq!((raw.get_event_status(taken)?, raw.get_event_status(dropped)?), (true, false));
        }
        assert_eq!(target.read::<u32>(), [7]);
        Ok(())
    })
}

#[test]
fn work_passes_through_all_families_with_each_wait_submitted_before_its_signal() -> Result<()> {
    let queues = [0, 1, 2].map(|family| queue_info(family, &[0.5]));
    on_device_with(DeviceOptions { queues: &queues, ..Default::default() }, |device| {
        let (words, timeline) = (device.buffer_with(&[5, 0, 0, 0])?, device.timeline()?);
        for family in [2, 1, 0] {
            let (commands, step) = (device.command_buffer(family, vk::CommandBufferLevel::PRIMARY)?, u64::from(family));
            device
                .record_into(commands, |commands| commands.copy(words.raw, words.raw, [4 * step, 4 * step + 4, 4]))?;
            submit_between(device, queue(device, family, 0), &[commands], timeline, [step + 1, step + 2])?;
        }
        assert_eq!(words.read::<u32>(), [5, 0, 0, 0]);
        // SAFETY: the value is above the timeline's, and below every pending signal.
        unsafe { device.raw.signal_semaphore(&vk::SemaphoreSignalInfo::default().semaphore(timeline).value(1)) }?;
        wait_for_value(device, timeline, 4)?;
        assert_eq!(words.read::<u32>(), [5; 4]);
        Ok(())
    })
}

#[test]
fn timestamps_lie_between_calibrated_readings_of_the_same_clock() -> Result<()> {
    on_device_with(DeviceOptions { extensions: &[calibrated_timestamps::NAME], ..Default::default() }, |device| {
        let extension = calibrated_timestamps::Device::new(&device.instance.raw, &device.raw);
        let domains =
            [vk::TimeDomainKHR::DEVICE, vk::TimeDomainKHR::CLOCK_MONOTONIC, vk::TimeDomainKHR::CLOCK_MONOTONIC_RAW];
        let domains = domains.map(|domain| vk::CalibratedTimestampInfoKHR::default().time_domain(domain));
        let info = vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP).query_count(3);
        let (copied, raw) = (device.buffer_with(&[9u64; 6])?, &device.raw);
        let flags = Results::TYPE_64 | Results::WITH_AVAILABILITY;
        // SAFETY: the queries are reset before use, and both destinations hold three pairs.
        unsafe {
            let pool = device.own(raw.create_query_pool(&info, None)?);
            let (before, deviation) = extension.get_calibrated_timestamps(&domains)?;
            assert!(before[0].abs_diff(before[1]) <= deviation);
            device.run(|commands| {
                raw.cmd_reset_query_pool(commands.raw, pool, 0, 3);
                (0..3).for_each(|query| raw.cmd_write_timestamp(commands.raw, Stage::BOTTOM_OF_PIPE, pool, query));
                raw.cmd_copy_query_pool_results(commands.raw, pool, 0, 3, copied.raw, 0, 16, flags | Results::WAIT);
            })?;
            let mut results = [[9u64; 2]; 3];
            raw.get_query_pool_results(pool, 0, &mut results, flags)?;
            assert_eq!(copied.read::<[u64; 2]>(), results);
            let (after, _) = extension.get_calibrated_timestamps(&domains)?;
            assert!([before[0], results[0][0], results[2][0], after[0]].is_sorted() && before[2] < after[2]);

            raw.reset_query_pool(pool, 1, 1);
            assert_eq!(raw.get_query_pool_results(pool, 0, &mut results, flags), Err(vk::Result::NOT_READY));
            assert_eq!(results.map(|[_, available]| available), [1, 0, 1]);
        }
        Ok(())
    })
}

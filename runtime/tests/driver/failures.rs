//! Panics, commands that the backend lacks, and the lost device.

use ash::vk;

use crate::backend::{FAIL_WHILE_RUNNING, PANIC_WHILE_RECORDING, PANIC_WHILE_RUNNING, PANICKING_SIZE};
use crate::client::{Instance, REFUSED};

const LOST: Result<(), vk::Result> = Err(vk::Result::ERROR_DEVICE_LOST);

#[test]
fn a_panic_fails_its_call_and_nothing_else() {
    let instance = Instance::plain();
    let device = instance.device();
    let result = unsafe { device.create_buffer(&vk::BufferCreateInfo::default().size(PANICKING_SIZE), None) };
    assert_eq!(result, Err(vk::Result::ERROR_UNKNOWN));
    instance.expect("Tachylite", "the forbidden size");
    assert_eq!(unsafe { device.device_wait_idle() }, Ok(()));
}

#[test]
fn a_command_that_panics_or_is_missing_fails_its_buffer_until_that_begins_again() {
    let instance = Instance::plain();
    let device = instance.device();
    let buffer = device.begin(device.pool(0));
    let end_and_begin =
        || unsafe { (device.end_command_buffer(buffer), device.begin_command_buffer(buffer, &Default::default())).0 };
    unsafe { device.cmd_dispatch(buffer, PANIC_WHILE_RECORDING, 1, 1) };
    instance.expect("Tachylite", "vkCmdDispatch: internal error");
    assert_eq!(end_and_begin(), Err(vk::Result::ERROR_UNKNOWN));
    unsafe { device.cmd_set_line_width(buffer, 1.0) };
    instance.expect("Tachylite", "does not support vkCmdSetLineWidth");
    assert_eq!(end_and_begin(), Err(vk::Result::ERROR_UNKNOWN));
    assert_eq!(end_and_begin(), Ok(()));
}

#[test]
fn a_handle_of_another_type_fails_its_call_even_with_no_validation() {
    let instance = Instance::plain();
    let device = instance.device();
    let not_a_fence = vk::Handle::from_raw(vk::Handle::as_raw(device.buffer()));
    assert_eq!(device.wait(not_a_fence), Err(vk::Result::ERROR_UNKNOWN));
    instance.expect("Tachylite", "VK_OBJECT_TYPE_FENCE");
    assert_eq!(unsafe { device.queue_wait_idle(vk::Queue::null()) }, Err(REFUSED));
}

#[test]
fn after_a_loss_every_wait_ends_and_other_devices_go_on() {
    for (groups, reason) in [(PANIC_WHILE_RUNNING, "the job broke"), (FAIL_WHILE_RUNNING, "the job gave up")] {
        let instance = Instance::validating();
        let (device, other) = (instance.device(), instance.device());
        let (never, unsent, fence) = (device.semaphore(vk::SemaphoreType::TIMELINE), device.fence(), device.fence());
        device.submit(1, &[(never, 1)], &[device.dispatch(1)], &[], vk::Fence::null()).unwrap();
        std::thread::scope(|scope| {
            let waiters = [scope.spawn(|| device.wait_for(never, 1)), scope.spawn(|| device.wait(unsent))];
            device.submit(0, &[], &[device.dispatch(groups), device.dispatch(2)], &[], fence).unwrap();
            assert_eq!(device.wait(fence), LOST);
            assert_eq!(waiters.map(|waiter| waiter.join().unwrap()), [LOST; 2]);
        });
        instance.expect("Tachylite", reason);
        assert_eq!(unsafe { [device.device_wait_idle(), device.queue_wait_idle(device.queues[1])] }, [LOST; 2]);
        assert_eq!(unsafe { device.get_fence_status(fence) }.map(drop), LOST);
        assert_eq!(device.submit(0, &[], &[], &[], unsent), LOST);
        drop(device);
        for device in [other, instance.device()] {
            device.submit(0, &[], &[device.dispatch(3)], &[], vk::Fence::null()).unwrap();
            unsafe { device.device_wait_idle() }.unwrap();
        }
        assert_eq!(instance.take_journal(), ["ran 3", "ran 3"]);
    }
}

#[test]
fn a_loss_is_reported_only_once_running_work_has_stopped() {
    let instance = Instance::plain();
    let device = instance.device();
    let blocked =
        device.record(|buffer| unsafe { device.cmd_wait_events2(buffer, &[device.event()], &[Default::default()]) });
    device.submit(1, &[], &[blocked], &[], vk::Fence::null()).unwrap();
    while instance.take_journal().is_empty() {
        std::thread::yield_now();
    }
    device.submit(0, &[], &[device.dispatch(FAIL_WHILE_RUNNING)], &[], vk::Fence::null()).unwrap();
    assert_eq!(unsafe { device.queue_wait_idle(device.queues[0]) }, LOST);
    assert_eq!(instance.take_journal(), ["has waited"]);
    instance.expect("Tachylite", "the device is lost: the job gave up");
}

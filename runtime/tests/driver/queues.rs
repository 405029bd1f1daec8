//! Submission, fences and semaphores.

use ash::vk::{self, SemaphoreType};

use crate::client::Instance;

const NO_FENCE: vk::Fence = vk::Fence::null();

#[test]
fn an_empty_submission_to_an_idle_queue_is_finished_when_it_returns() {
    let instance = Instance::validating();
    let device = instance.device();
    let (fence, semaphore) = (device.fence(), device.semaphore(SemaphoreType::TIMELINE));
    for value in 1..4 {
        assert_eq!(unsafe { device.wait_for_fences(&[fence], true, 0) }, Err(vk::Result::TIMEOUT));
        device.submit(0, &[], &[], &[(semaphore, value)], fence).unwrap();
        assert!(device.is_signalled(fence));
        assert_eq!(unsafe { device.get_semaphore_counter_value(semaphore) }, Ok(value));
        unsafe { device.reset_fences(&[fence]) }.unwrap();
    }
}

#[test]
fn a_wait_may_come_before_its_signal_and_holds_up_only_its_own_queue() {
    let instance = Instance::validating();
    let device = instance.device();
    let (gate, behind, other) = (device.semaphore(SemaphoreType::TIMELINE), device.fence(), device.fence());
    device.submit(0, &[(gate, 2)], &[device.dispatch(1)], &[], NO_FENCE).unwrap();
    unsafe { device.queue_submit(device.queues[0], &[], behind) }.unwrap();
    device.submit(1, &[], &[device.dispatch(2)], &[(gate, 1)], other).unwrap();
    unsafe { device.wait_for_fences(&[behind, other], false, u64::MAX) }.unwrap();
    assert_eq!(unsafe { device.wait_for_fences(&[behind, other], true, 1_000_000) }, Err(vk::Result::TIMEOUT));
    device.signal(gate, 7);
    unsafe { device.device_wait_idle() }.unwrap();
    assert!(device.is_signalled(behind));
    assert_eq!(instance.take_journal(), ["ran 2", "ran 1"]);
}

#[test]
fn a_binary_semaphore_orders_queues_each_time_that_it_is_used() {
    let instance = Instance::validating();
    let device = instance.device();
    let [there, back] = [(); 2].map(|()| [(device.semaphore(SemaphoreType::BINARY), 0)]);
    for round in 0..50 {
        device
            .submit(0, if round == 0 { &[] } else { &back }, &[device.dispatch(2 * round)], &there, NO_FENCE)
            .unwrap();
        device.submit(1, &there, &[device.dispatch(2 * round + 1)], &back, NO_FENCE).unwrap();
    }
    unsafe { device.queue_wait_idle(device.queues[1]) }.unwrap();
    assert_eq!(instance.take_journal(), (0..100).map(|step| format!("ran {step}")).collect::<Vec<_>>());
}

#[test]
fn two_queues_hand_a_timeline_back_and_forth() {
    const TURNS: u64 = 100_000;
    let instance = Instance::plain();
    let device = instance.device();
    let timeline = device.semaphore(SemaphoreType::TIMELINE);
    // Nothing can run until the host signals, so each turn passes from one queue's thread to the other's.
    for value in 1..=TURNS {
        device.submit(value as usize % 2, &[(timeline, value)], &[], &[(timeline, value + 1)], NO_FENCE).unwrap();
    }
    assert_eq!(unsafe { device.get_semaphore_counter_value(timeline) }, Ok(0));
    device.signal(timeline, 1);
    device.wait_for(timeline, TURNS + 1).unwrap();
    assert_eq!(unsafe { device.get_semaphore_counter_value(timeline) }, Ok(TURNS + 1));
}

#[test]
fn a_pool_resets_its_buffers() {
    let instance = Instance::plain();
    let device = instance.device();
    let (pool, fence) = (device.pool(0), device.fence());
    let buffer = device.begin(pool);
    unsafe { device.cmd_dispatch(buffer, 1, 1, 1) };
    unsafe { device.reset_command_pool(pool, Default::default()) }.unwrap();
    device.submit(0, &[], &[buffer, device.dispatch(2)], &[], fence).unwrap();
    device.wait(fence).unwrap();
    assert_eq!(instance.take_journal(), ["ran 2"]);
}

#[test]
fn a_device_can_be_destroyed_under_a_wait_that_nothing_signals() {
    let instance = Instance::plain();
    let device = instance.device();
    device.submit(0, &[(device.semaphore(SemaphoreType::TIMELINE), 1)], &[device.dispatch(1)], &[], NO_FENCE).unwrap();
    drop(device);
    assert_eq!(instance.take_journal(), [""; 0]);
}

//! Sixteen threads that create, record, submit and destroy on four devices.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use anyhow::Result;
use tachylite_harness::{Device, DeviceOptions, Instance, InstanceOptions};

use crate::child::{self, Census};
use crate::work::Work;

/// How long to go on after the first rounds.
const SECONDS: &str = "TACHYLITE_TEST_STRESS_SECONDS";
const THREADS: u64 = 16;
const JOBS_OF_A_THREAD: u32 = 2;

/// Now and then a thread replaces a device, which the last thread to leave it destroys with all its objects.
fn round(work: &Work, seed: u64) -> Result<()> {
    let instance = Instance::new(tachylite::entry(), InstanceOptions { collect_messages: true, ..Default::default() })?;
    let new_device = || Device::new(&instance, DeviceOptions::default()).map(Arc::new);
    let devices = (0..4).map(|_| new_device().map(Mutex::new)).collect::<Result<Vec<_>>>()?;
    let toil = |thread: u64| {
        let mut random = fastrand::Rng::with_seed(seed * THREADS + thread);
        (0..JOBS_OF_A_THREAD).try_for_each(|_| {
            let slot = &devices[random.usize(..devices.len())];
            let device = slot.lock().unwrap().clone();
            if random.u32(..8) == 0 {
                *slot.lock().unwrap() = new_device()?;
            }
            work.run_on(&device)
        })
    };
    std::thread::scope(|scope| {
        let threads = Vec::from_iter((0..THREADS).map(|thread| scope.spawn(move || toil(thread))));
        threads.into_iter().try_for_each(|thread| thread.join().expect("a result was wrong"))
    })?;
    assert_eq!(instance.take_messages(), [""; 0]);
    Ok(())
}

#[test]
fn many_threads_on_many_devices_get_right_results_and_leave_nothing_behind() -> Result<()> {
    if !child::is_child() {
        return child::run_copy((SECONDS, &std::env::var_os(SECONDS).unwrap_or("0".into())));
    }
    let (work, limit) = (Work::prepare()?, Duration::from_secs(std::env::var(SECONDS)?.parse()?));
    round(&work, 0)?;
    let (before, start) = (Census::take()?, Instant::now());
    for seed in (1..).take_while(|&seed| seed == 1 || start.elapsed() < limit) {
        round(&work, seed)?;
    }
    before.expect_no_growth()?;
    child::finish()
}

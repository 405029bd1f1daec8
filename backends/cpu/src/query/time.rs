//! Calibrated timestamps.

use tachylite_runtime::vk::{self, TimeDomainKHR as Domain};
use tachylite_runtime::{Error, Result};

use crate::host::clock;

/// Each domain, and how it is read.
pub const DOMAINS: [(Domain, fn() -> u64); 3] = [
    (Domain::DEVICE, clock::monotonic),
    (Domain::CLOCK_MONOTONIC, clock::monotonic),
    (Domain::CLOCK_MONOTONIC_RAW, clock::monotonic_raw),
];

/// Returns how far apart the readings may be.
pub fn calibrate(infos: &[vk::CalibratedTimestampInfoKHR], timestamps: &mut [u64]) -> Result<u64> {
    let start = clock::monotonic();
    for (info, timestamp) in infos.iter().zip(timestamps) {
        let known = DOMAINS.iter().find(|(domain, _)| *domain == info.time_domain);
        *timestamp = known
            .ok_or_else(|| Error::new(vk::Result::ERROR_UNKNOWN, format!("{:?} is not supported", info.time_domain)))?
            .1();
    }
    Ok(clock::monotonic() - start + 1)
}

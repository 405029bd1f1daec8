//! The explicit valid usage of the chapters "Devices and Queues" and "Additional Capabilities".

mod capabilities;
mod device;
mod device_features;
mod device_queues;

use std::fmt;

use super::{Call, Finding, Subject};
use crate::reflect::Command;
use crate::vk;

#[derive(Default)]
struct Findings(Vec<Finding>);

impl Findings {
    /// `rule` is the VUID after its `VUID-`.
    fn add(&mut self, rule: &str, text: fmt::Arguments) {
        self.0.push(Finding { vuid: format!("VUID-{rule}"), text: text.to_string() });
    }

    fn add_if(&mut self, is_broken: bool, rule: &str, text: fmt::Arguments) {
        if is_broken {
            self.add(rule, text);
        }
    }
}

#[inline]
pub(super) fn check(call: &Call) -> Vec<Finding> {
    let mut findings = Findings::default();
    let (words, out) = (call.words, &mut findings);
    // SAFETY: each pointer is read as the type that its command gives it.
    unsafe {
        match (call.command.command, call.subject) {
            (Command::CreateDevice, Subject::PhysicalDevice(physical)) => {
                device::creation(physical, call.pointee(1), out)
            }
            (Command::DestroyDevice, Subject::Device(device)) => device::destruction(device, words[0], words[1], out),
            (Command::GetDeviceQueue, Subject::Device(device)) => {
                device_queues::retrieval(device, words[1] as u32, words[2] as u32, out);
            }
            (Command::GetDeviceQueue2, Subject::Device(device)) => {
                device_queues::retrieval2(device, call.pointee(1), out)
            }
            (Command::GetPhysicalDeviceImageFormatProperties, _) => {
                capabilities::image_format(vk::ImageTiling(words[3] as i32), out);
            }
            (Command::GetPhysicalDeviceImageFormatProperties2, Subject::PhysicalDevice(physical)) => {
                capabilities::image_format2(physical.backend().capabilities(), call.pointee(1), call.pointee(2), out);
            }
            (Command::GetPhysicalDeviceExternalBufferProperties, _) => {
                capabilities::external_buffer(call.pointee(1), out)
            }
            _ => {}
        }
    }
    findings.0
}

/// The first element that equals an earlier one, with the index of that one.
fn first_repeat<T: PartialEq>(items: &[T]) -> Option<(usize, usize)> {
    (0..items.len()).find_map(|later| Some((items[..later].iter().position(|item| *item == items[later])?, later)))
}

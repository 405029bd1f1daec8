//! What the callbacks of a [`Builder`](crate::Builder) are told.

use std::time::Duration;

use ash::vk;

use crate::LogLevel;

/// A message of the driver's.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Message<'a> {
    /// How serious it is.
    pub level: LogLevel,
    /// The rule that a call has broken, if validation sent the message.
    pub vuid: Option<&'a str>,
    /// The whole message. Its wording may change between releases.
    pub text: &'a str,
}

/// A Vulkan call that has returned.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Call {
    /// The command's newest name, such as `vkQueueSubmit2`, whichever alias it was called by.
    pub name: &'static str,
    /// For a command that has no result, `SUCCESS` unless the driver refused it or failed.
    pub result: vk::Result,
    /// The time that the driver took.
    pub duration: Duration,
}

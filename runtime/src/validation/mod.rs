//! `TACHYLITE_VALIDATE`: checks each call before it runs, and refuses a bad one.
//!
//! The implicit rules come from the registry, as tables that `walk` reads. They stop at the first
//! fault, since what lies behind a bad pointer cannot be read. The `explicit` rules are written by
//! hand; they run on a call that has passed the implicit ones, and report all that they find.

mod chain;
mod explicit;
mod familiar;
mod finding;
mod handles;
mod recording;
#[cfg(test)]
mod tests;
mod walk;

pub(crate) use chain::is_walkable;
pub(crate) use familiar::Familiar;
pub(crate) use finding::Finding;
pub(crate) use recording::Recording;

use crate::command_buffer::CommandBuffer;
use crate::device::Device;
use crate::holder::Holder;
use crate::messages::Messages;
use crate::physical_device::PhysicalDevice;
use crate::queue::Queue;
use crate::reflect::{CommandInfo, Field, Kind, Shape};
use crate::settings::LogLevel;
use crate::{Extension, vk};
use finding::Checked;
use walk::{Values, Walker};

/// The object that a command is called on.
#[derive(Clone, Copy)]
pub(crate) enum Subject<'a> {
    /// An instance, or no object at all.
    Other,
    PhysicalDevice(&'a PhysicalDevice),
    Device(&'a Device),
    Queue(&'a Queue),
    CommandBuffer(&'a CommandBuffer),
}

/// One call of a command.
#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    subject: Subject<'a>,
    command: &'static CommandInfo,
    words: &'a [u64],
}

impl<'a> Call<'a> {
    /// # Safety
    /// `words` must be the parameters of a call to `command`. Its pointers may be null or
    /// misaligned; any other that the specification lets us follow must be readable.
    #[inline]
    pub unsafe fn new(subject: Subject<'a>, command: &'static CommandInfo, words: &'a [u64]) -> Self {
        Self { subject, command, words }
    }

    fn parameters(&self) -> Holder {
        // SAFETY: the contract of `new`.
        unsafe { Holder::of_call(self.command, self.words) }
    }

    /// What the pointer parameter `index` leads to, once the implicit rules have passed.
    ///
    /// # Safety
    /// The parameter must be a required pointer to a `T`.
    unsafe fn pointee<T>(&self, index: usize) -> &'a T {
        // SAFETY: the caller's duty, and the implicit rules have ruled out null.
        unsafe { &*std::ptr::with_exposed_provenance(self.words[index] as usize) }
    }

    /// Everything that is wrong with the call. If nothing is, the handles that it destroys are
    /// forgotten now, before another thread can be given the same values.
    #[inline]
    pub fn admit(&self) -> Vec<Finding> {
        if let Err(finding) = self.check_implicit() {
            return vec![*finding];
        }
        if self.command.has(CommandInfo::RECORDED) {
            // None of these has an explicit rule here, or destroys anything.
            return Vec::new();
        }
        let findings = explicit::check(self);
        if findings.is_empty() {
            handles::forget_destroyed(self);
        }
        findings
    }

    fn check_implicit(&self) -> Checked {
        let values = match self.subject {
            Subject::Other => Values::Defined,
            Subject::PhysicalDevice(device) => {
                let capabilities = device.backend().capabilities();
                let takes_any = capabilities.extensions.contains(Extension::KhrMaintenance5)
                    || capabilities.version() >= vk::Version::new(1, 4);
                if takes_any { Values::Any } else { Values::Defined }
            }
            Subject::Device(device) => Values::Enabled(device.context.enabled()),
            Subject::Queue(queue) => Values::Enabled(queue.context.enabled()),
            Subject::CommandBuffer(buffer) => Values::Enabled(buffer.context.enabled()),
        };
        let mut walker = Walker::new(values);
        if let Subject::CommandBuffer(CommandBuffer { familiar: Some(familiar), .. }) = self.subject {
            walker.familiar = Some((familiar.refresh(), self.words[0]));
        }
        walker.call(self.parameters())?;
        self.check_subject()
    }

    fn check_subject(&self) -> Checked {
        let command = self.command;
        match self.subject {
            Subject::Device(device) if command.has(CommandInfo::NEEDS_QUEUE) && device.queues.is_empty() => {
                Err(Finding::boxed(command.name, "device-queuecount", format_args!("device was created with no queue")))
            }
            Subject::Queue(queue) if !serves(queue.context.family_flags(queue.family), command) => {
                let text =
                    format_args!("queue is of family {}, which supports none of {:?}", queue.family, command.queues);
                Err(Finding::boxed(command.name, "queuetype", text))
            }
            Subject::CommandBuffer(buffer) if command.has(CommandInfo::RECORDED) => buffer.recording.get().check(self),
            _ => Ok(()),
        }
    }

    /// Tells the application why the call is refused.
    #[cold]
    pub fn refuse(&self, findings: &[Finding], messages: &Messages) -> vk::Result {
        for Finding { vuid, text } in findings {
            messages.send(LogLevel::Error, Some(vuid), format_args!("{vuid}: {}: {text}", self.command.name));
        }
        // With no result to look at, the loader writes through whatever handle it finds there.
        let is_handle_output = |field: &&Field| {
            field.has(Field::OUTPUT) && matches!((field.kind, field.shape), (Kind::Dispatchable(_), Shape::Pointer))
        };
        if let Some(field) = self.command.fields.iter().find(is_handle_output)
            && !self.command.has(CommandInfo::FALLIBLE)
        {
            self.parameters().clear_output_handle(field);
        }
        vk::Result::ERROR_VALIDATION_FAILED_EXT
    }

    /// Takes note of what an admitted call has done.
    #[inline]
    pub fn observe(&self, status: vk::Result) {
        if let Subject::CommandBuffer(buffer) = self.subject {
            buffer.recording.set(buffer.recording.get().after(self, status));
        } else {
            handles::learn_outputs(self, status);
        }
    }
}

/// Whether a queue family with these flags can run the command.
fn serves(family: vk::QueueFlags, command: &CommandInfo) -> bool {
    // A family that draws or computes need not say that it transfers.
    let transfers = family.intersects(vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE);
    let family = if transfers { family | vk::QueueFlags::TRANSFER } else { family };
    command.queues.is_empty() || family.intersects(command.queues)
}

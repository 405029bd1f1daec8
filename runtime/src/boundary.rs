//! The C boundary: from a handle to its object, and from errors and panics to result codes.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use tachylite_host::{DefaultFloatMode, address_space};

use crate::messages::Messages;
use crate::record::Record;
use crate::reflect::CommandInfo;
use crate::settings::LogLevel;
use crate::validation::{Call, Subject};
use crate::{DeviceContext, Error, InstanceContext, Result, messages, vk};

/// A dispatchable object.
pub(crate) trait Enter: Sized + 'static {
    fn subject(&self) -> Subject<'_>;

    fn instance(&self) -> &InstanceContext;

    fn device(&self) -> Option<&DeviceContext> {
        None
    }

    /// Takes note of a failure that the command has no way to return.
    fn abandon(&self, error: Error) {
        if let Some(device) = self.device() {
            device.lose(error);
        }
    }

    /// Runs `work` on the object in `words[0]`.
    ///
    /// # Safety
    /// `words` must be the parameters of a call to `command`.
    unsafe fn enter(
        command: &'static CommandInfo,
        words: &[u64],
        work: &mut dyn FnMut(&Self) -> Result<vk::Result>,
    ) -> vk::Result {
        // SAFETY: the first parameter is a dispatchable handle.
        let Some(this) = (unsafe { Record::<Self>::value_of(words[0]) }) else { return bad_handle(command, words[0]) };
        // SAFETY: the caller's duty.
        unsafe { this.instance().messages.watch(command, words, || run(this, command, words, work)) }
    }
}

/// # Safety
/// As for `Enter::enter`.
#[inline]
unsafe fn run<T: Enter>(
    this: &T,
    command: &'static CommandInfo,
    words: &[u64],
    work: &mut dyn FnMut(&T) -> Result<vk::Result>,
) -> vk::Result {
    // SAFETY: the caller's duty.
    let call = this.instance().settings().validate.then(|| unsafe { Call::new(this.subject(), command, words) });
    if let Some(call) = &call
        && let Err(refusal) = admit(call, &this.instance().messages)
    {
        if command.has(CommandInfo::RECORDED) {
            this.abandon(refusal.into());
        }
        return refusal;
    }
    // Once lost, a device says so from every command that can.
    let lost_check = this.device().filter(|_| command.has(CommandInfo::REPORTS_LOSS));
    let checked_work = || {
        lost_check.map_or(Ok(()), DeviceContext::check)?;
        if command.has(CommandInfo::CREATES) && command.has(CommandInfo::FALLIBLE) {
            ensure_room(0)?;
        }
        work(this)
    };
    let status = conclude(this, command, guard(checked_work));
    if let Some(call) = &call {
        call.observe(status);
    }
    status
}

/// The result of the work, or the error that its panic became.
pub(crate) type Outcome<T> = Result<Result<T>>;

/// Refuses to go on if a cap on address space is so near that a small allocation might fail.
pub(crate) fn ensure_room(bytes: usize) -> Result<()> {
    address_space::ensure_room(bytes).map_err(|error| Error::new(vk::Result::ERROR_OUT_OF_HOST_MEMORY, error))
}

/// Turns a panic into an error. `work` runs in the default floating-point mode, which the threads that it
/// starts inherit.
#[inline]
pub(crate) fn guard<T>(work: impl FnOnce() -> T) -> Result<T> {
    let _mode = DefaultFloatMode::enter();
    catch_unwind(AssertUnwindSafe(work)).map_err(panic_error)
}

pub(crate) fn conclude(this: &impl Enter, command: &CommandInfo, outcome: Outcome<vk::Result>) -> vk::Result {
    let (error, level) = match outcome {
        Ok(Ok(status)) => return status,
        Ok(Err(error)) => (error, LogLevel::Warning),
        Err(error) => (error, LogLevel::Error),
    };
    let code = error.code();
    if let Some(device) = this.device().filter(|_| code == vk::Result::ERROR_DEVICE_LOST) {
        device.await_running_jobs();
    }
    if error.reason().is_some() {
        this.instance().log(level, format_args!("{}: {error}", command.name));
    }
    if !command.has(CommandInfo::FALLIBLE) {
        this.abandon(error);
    }
    code
}

#[inline]
pub(crate) fn admit(call: &Call, messages: &Messages) -> Result<(), vk::Result> {
    let findings = call.admit();
    if findings.is_empty() { Ok(()) } else { Err(call.refuse(&findings, messages)) }
}

/// As `Enter::enter`, for a command that has no object. With no settings to ask, it always validates.
///
/// # Safety
/// `words` must be the parameters of a call to `command`.
pub(crate) unsafe fn enter_global(
    command: &'static CommandInfo,
    words: &[u64],
    work: &mut dyn FnMut() -> Result<vk::Result>,
) -> vk::Result {
    // SAFETY: the caller's duty.
    let call = unsafe { Call::new(Subject::Other, command, words) };
    if let Err(refusal) = admit(&call, &Messages::new(LogLevel::Error, Default::default())) {
        return refusal;
    }
    guard(work).flatten().unwrap_or_else(|error| {
        if error.reason().is_some() {
            messages::to_stderr(LogLevel::Error, format_args!("{}: {error}", command.name));
        }
        error.code()
    })
}

/// With no object there are no settings and no messenger, so this always goes to stderr.
#[cold]
fn bad_handle(command: &CommandInfo, handle: u64) -> vk::Result {
    let (name, parameter) = (command.name, command.fields[0].name);
    let message =
        format_args!("VUID-{name}-{parameter}-parameter: {name}: {parameter} ({handle:#x}) is not a valid handle");
    messages::to_stderr(LogLevel::Error, message);
    vk::Result::ERROR_VALIDATION_FAILED_EXT
}

#[cold]
fn panic_error(payload: Box<dyn Any + Send>) -> Error {
    let text = payload.downcast_ref::<&str>().copied().or(payload.downcast_ref::<String>().map(String::as_str));
    match (payload.downcast_ref::<Error>(), text) {
        (Some(error), _) => error.clone(),
        (_, text) => {
            Error::new(vk::Result::ERROR_UNKNOWN, format_args!("internal error: {}", text.unwrap_or("a panic")))
        }
    }
}

/// The error of a command that the backend does not have.
#[cold]
pub(crate) fn refuse(command: &str) -> Error {
    Error::new(vk::Result::ERROR_UNKNOWN, format_args!("this device does not support {command}"))
}

/// The same for a command that returns no result: unwinds to the boundary, with no panic message.
#[cold]
pub fn unsupported(command: &str) -> ! {
    fail(refuse(command))
}

/// Ends the running command with `error`, from a place that can return none.
#[cold]
pub fn fail(error: Error) -> ! {
    std::panic::resume_unwind(Box::new(error))
}

/// # Safety
/// `pointer` must be null, or valid for `count` elements if that is not zero.
#[inline]
pub(crate) unsafe fn slice<'a, T>(pointer: *const T, count: usize) -> &'a [T] {
    // SAFETY: the caller's duty. With no elements the pointer may be garbage, so it is not used.
    if pointer.is_null() || count == 0 { &[] } else { unsafe { std::slice::from_raw_parts(pointer, count) } }
}

/// # Safety
/// As for `slice`, and nothing else may use the elements.
#[inline]
pub(crate) unsafe fn slice_mut<'a, T>(pointer: *mut T, count: usize) -> &'a mut [T] {
    // SAFETY: the caller's duty. With no elements the pointer may be garbage, so it is not used.
    if pointer.is_null() || count == 0 { &mut [] } else { unsafe { std::slice::from_raw_parts_mut(pointer, count) } }
}

/// Output handles, all null: that is what the specification wants left of those that fail.
///
/// # Safety
/// As for `slice_mut`.
pub(crate) unsafe fn null_handles<'a, T: vk::Handle>(pointer: *mut T, count: usize) -> &'a mut [T] {
    // SAFETY: the caller's duty.
    let handles = unsafe { slice_mut(pointer, count) };
    handles.fill(T::from_word(0));
    handles
}

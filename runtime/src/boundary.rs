//! The C boundary: from a handle to its object, and from errors and panics to result codes.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::record::Record;
use crate::reflect::CommandInfo;
use crate::settings::LogLevel;
use crate::{DeviceContext, Error, InstanceContext, Result, messages, vk};

/// A dispatchable object.
pub(crate) trait Enter: Sized + 'static {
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
        let outcome = guard(|| work(this));
        conclude(this, command, outcome)
    }
}

/// The result of the work, or the error that its panic became.
pub(crate) type Outcome<T> = Result<Result<T>>;

/// Turns a panic into an error.
#[inline]
pub(crate) fn guard<T>(work: impl FnOnce() -> T) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).map_err(panic_error)
}

pub(crate) fn conclude(this: &impl Enter, command: &CommandInfo, outcome: Outcome<vk::Result>) -> vk::Result {
    let (error, level) = match outcome {
        Ok(Ok(status)) => return status,
        Ok(Err(error)) => (error, LogLevel::Warning),
        Err(error) => (error, LogLevel::Error),
    };
    let code = error.code();
    if error.reason().is_some() {
        this.instance().log(level, format_args!("{}: {error}", command.name));
    }
    if !command.has(CommandInfo::FALLIBLE) {
        this.abandon(error);
    }
    code
}

/// As `Enter::enter`, for a command that has no object.
pub(crate) fn enter_global(
    command: &'static CommandInfo,
    _words: &[u64],
    work: &mut dyn FnMut() -> Result<vk::Result>,
) -> vk::Result {
    guard(work).flatten().unwrap_or_else(|error| {
        if error.reason().is_some() {
            messages::to_stderr(LogLevel::Error, format_args!("{}: {error}", command.name));
        }
        error.code()
    })
}

/// With no object there are no settings and no messenger, so this always goes to stderr.
#[cold]
pub(crate) fn bad_handle(command: &CommandInfo, handle: u64) -> vk::Result {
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
pub(crate) fn unsupported(command: &str) -> ! {
    std::panic::resume_unwind(Box::new(refuse(command)))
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

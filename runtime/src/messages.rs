//! Messages: to the application's debug messengers and report callbacks, or else to stderr.

use std::ffi::{CStr, CString};
use std::fmt;
use std::io::Write;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use crate::boundary::guard;
use crate::holder::Holder;
use crate::observers::Observers;
use crate::reflect::CommandInfo;
use crate::settings::LogLevel;
use crate::trace::Trace;
use crate::vk::{self, Chained, Ptr};

type Severity = vk::DebugUtilsMessageSeverityFlagsEXT;
type Category = vk::DebugUtilsMessageTypeFlagsEXT;

const SOURCE: &CStr = c"Tachylite";

pub(crate) fn to_stderr(level: LogLevel, text: fmt::Arguments) {
    let line = format!("tachylite: {}: {text}\n", format!("{level:?}").to_ascii_lowercase());
    // One write keeps the lines of different threads apart. A closed stderr is no reason to fail.
    let _ = std::io::stderr().write_all(line.as_bytes());
}

/// A callback of the application's. The chains of these copies are never followed.
#[derive(Clone, Copy)]
pub(crate) enum Listener {
    Utils(vk::DebugUtilsMessengerCreateInfoEXT),
    Report(vk::DebugReportCallbackCreateInfoEXT),
}

impl Listener {
    /// Those that listen while the instance is created and destroyed.
    pub fn chained_to(info: &vk::InstanceCreateInfo) -> Vec<Self> {
        info.find_all().copied().map(Self::Utils).chain(info.find_all().copied().map(Self::Report)).collect()
    }
}

pub(crate) struct Report<'a> {
    pub flags: vk::DebugReportFlagsEXT,
    pub object_type: vk::DebugReportObjectTypeEXT,
    pub object: u64,
    pub location: usize,
    pub code: i32,
    pub source: &'a CStr,
    pub text: &'a CStr,
}

/// The handle that the listeners of instance creation and destruction go by.
pub(crate) const CHAINED: u64 = 0;

pub(crate) struct Messages {
    level: LogLevel,
    observers: Observers,
    /// By their handles.
    listeners: Mutex<Vec<(u64, Listener)>>,
}

impl Messages {
    pub fn new(level: LogLevel, observers: Observers) -> Self {
        Self { level, observers, listeners: Mutex::default() }
    }

    pub fn observers(&self) -> &Observers {
        &self.observers
    }

    /// Whether each call is traced or observed.
    #[inline]
    pub fn watches_calls(&self) -> bool {
        self.level == LogLevel::Trace || self.observers.on_call.is_some()
    }

    /// Runs a call, and tells the observer and the trace of it.
    ///
    /// # Safety
    /// `words` must be the parameters of a call to `command`.
    #[inline]
    pub unsafe fn watch(
        &self,
        command: &'static CommandInfo,
        words: &[u64],
        run: impl FnOnce() -> vk::Result,
    ) -> vk::Result {
        let start = self.watches_calls().then(Instant::now);
        let status = run();
        if let Some(start) = start {
            // SAFETY: the caller's duty.
            let parameters = unsafe { Holder::of_call(command, words) };
            self.tell(&Trace { command, parameters, status }, start.elapsed());
        }
        status
    }

    #[inline(never)]
    fn tell(&self, call: &Trace, duration: Duration) {
        if let Some(observer) = &self.observers.on_call {
            // The panic hook has had its say, and the call itself went as it went.
            let _ = guard(|| observer(call.command.name, call.status, duration));
        }
        if self.level == LogLevel::Trace {
            self.send(LogLevel::Trace, None, format_args!("{call}"));
        }
    }

    pub fn listen(&self, handle: u64, listeners: &[Listener]) {
        self.listeners.lock().extend(listeners.iter().map(|listener| (handle, *listener)));
    }

    pub fn forget(&self, handle: u64) {
        self.listeners.lock().retain(|(other, _)| *other != handle);
    }

    /// A copy, so that no lock is held while the application's code runs.
    fn listeners(&self) -> impl Iterator<Item = Listener> {
        self.listeners.lock().clone().into_iter().map(|(_, listener)| listener)
    }

    /// Sends a message of the driver's own; one with a `vuid` is from validation.
    pub fn send(&self, level: LogLevel, vuid: Option<&str>, text: fmt::Arguments) {
        let is_heard = !self.listeners.lock().is_empty() && self.offer(level, vuid, text);
        match &self.observers.on_message {
            _ if level > self.level => {}
            // A panic there must not reach the C caller.
            Some(observer) => drop(guard(|| observer(level, vuid, &text.to_string()))),
            None if is_heard => {}
            None => to_stderr(level, text),
        }
    }

    fn offer(&self, level: LogLevel, vuid: Option<&str>, text: fmt::Arguments) -> bool {
        let (severity, flags) = match level {
            LogLevel::Off | LogLevel::Error => (Severity::ERROR, vk::DebugReportFlagsEXT::ERROR),
            LogLevel::Warning => (Severity::WARNING, vk::DebugReportFlagsEXT::WARNING),
            LogLevel::Info => (Severity::INFO, vk::DebugReportFlagsEXT::INFORMATION),
            LogLevel::Debug | LogLevel::Trace => (Severity::VERBOSE, vk::DebugReportFlagsEXT::DEBUG),
        };
        let c_string = |text: &str| CString::new(text.replace('\0', "\\0")).unwrap_or_default();
        let (text, id) = (c_string(&text.to_string()), vuid.map_or(SOURCE.to_owned(), c_string));
        // SAFETY: the strings outlive `data`.
        let (p_message_id_name, p_message) = unsafe { (Ptr::new(id.as_ptr()), Ptr::new(text.as_ptr())) };
        let data = vk::DebugUtilsMessengerCallbackDataEXT { p_message_id_name, p_message, ..Default::default() };
        let category = if vuid.is_some() { Category::VALIDATION } else { Category::GENERAL };
        let object_type = vk::DebugReportObjectTypeEXT::UNKNOWN;
        let report = Report { flags, object_type, object: 0, location: 0, code: 0, source: SOURCE, text: &text };
        self.submit(severity, category, &data) | self.report(&report)
    }

    /// Calls the messengers that want this message, and says whether there was one.
    pub fn submit(
        &self,
        severity: Severity,
        category: Category,
        data: &vk::DebugUtilsMessengerCallbackDataEXT,
    ) -> bool {
        let mut is_heard = false;
        for listener in self.listeners() {
            if let Listener::Utils(info) = listener
                && info.message_severity.intersects(severity)
                && info.message_type.intersects(category)
                && let Some(callback) = info.pfn_user_callback
            {
                // SAFETY: the application vouches for its callback.
                unsafe { callback(severity, category, data, info.p_user_data.as_ptr()) };
                is_heard = true;
            }
        }
        is_heard
    }

    /// The same for report callbacks.
    pub fn report(&self, report: &Report) -> bool {
        let Report { flags, object_type, object, location, code, source, text } = *report;
        let mut is_heard = false;
        for listener in self.listeners() {
            if let Listener::Report(info) = listener
                && info.flags.intersects(flags)
                && let Some(callback) = info.pfn_callback
            {
                let user_data = info.p_user_data.as_ptr();
                // SAFETY: the application vouches for its callback.
                unsafe {
                    callback(flags, object_type, object, location, code, source.as_ptr(), text.as_ptr(), user_data)
                };
                is_heard = true;
            }
        }
        is_heard
    }
}

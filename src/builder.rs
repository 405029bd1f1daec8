//! Settings in code, in place of environment variables.

use std::ffi::OsString;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use tachylite_runtime::settings::{Settings, variable};

use crate::entry_points::{self, Overrides};
use crate::{Backend, Call, Isa, LogLevel, Message, backends};

/// Makes an [`ash::Entry`] whose instances have the given settings. Each method takes the place of
/// one `TACHYLITE_*` variable; the other settings still come from the environment.
///
/// ```
/// let entry = tachylite::Builder::new().validate(true).threads(2).entry()?;
/// # Ok::<(), tachylite::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder {
    overrides: Overrides,
    native_drivers: Option<Vec<PathBuf>>,
}

/// Why a [`Builder`]'s settings cannot be used.
#[derive(Clone, Debug)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl Builder {
    /// A builder that overrides nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    fn set(mut self, variable: &'static str, value: impl Into<OsString>) -> Self {
        self.overrides.variables.insert(variable, value.into());
        self
    }

    /// `TACHYLITE_BACKENDS`: where devices come from, in the order that they are listed.
    pub fn backends(self, backends: impl IntoIterator<Item = Backend>) -> Self {
        self.set(variable::BACKENDS, backends.into_iter().map(Backend::keyword).collect::<Vec<_>>().join(","))
    }

    /// `TACHYLITE_NATIVE_DRIVERS`: the manifests that the passthrough opens.
    pub fn native_drivers(self, manifests: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { native_drivers: Some(manifests.into_iter().map(Into::into).collect()), ..self }
    }

    /// `TACHYLITE_VALIDATE`: checks every call, and refuses a bad one by its VUID.
    pub fn validate(self, validate: bool) -> Self {
        self.set(variable::VALIDATE, validate.to_string())
    }

    /// `TACHYLITE_THREADS`: the number of workers.
    pub fn threads(self, count: usize) -> Self {
        self.set(variable::THREADS, count.to_string())
    }

    /// `TACHYLITE_CPU_DEVICES`: the number of CPU devices, which form one device group.
    pub fn cpu_devices(self, count: u32) -> Self {
        self.set(variable::CPU_DEVICES, count.to_string())
    }

    /// `TACHYLITE_ISA`: the instructions that shaders are compiled to.
    pub fn isa(self, isa: Isa) -> Self {
        self.set(variable::ISA, format!("{isa:?}"))
    }

    /// `TACHYLITE_TIMEOUT_MS`: the CPU time that one workgroup or batch may take before the device
    /// is lost, rounded up to milliseconds. Zero is no limit.
    pub fn timeout(self, limit: Duration) -> Self {
        let milliseconds = u64::try_from(limit.as_nanos().div_ceil(1_000_000)).unwrap_or(u64::MAX);
        self.set(variable::TIMEOUT_MS, milliseconds.to_string())
    }

    /// `TACHYLITE_CACHE`: the folder for compiled shaders.
    pub fn cache(self, folder: impl AsRef<Path>) -> Self {
        // With the dot, a relative folder called `off` is not taken for the keyword.
        self.set(variable::CACHE, Path::new(".").join(folder))
    }

    /// `TACHYLITE_CACHE=off`: keeps no compiled shader on disk.
    pub fn no_cache(self) -> Self {
        self.set(variable::CACHE, "off")
    }

    /// `TACHYLITE_LOG`: which messages go to stderr.
    pub fn log(self, level: LogLevel) -> Self {
        self.set(variable::LOG, format!("{level:?}"))
    }

    /// `TACHYLITE_DUMP`: the folder that each shader's SPIR-V, IR and assembly are written to.
    pub fn dump(self, folder: impl AsRef<Path>) -> Self {
        self.set(variable::DUMP, folder.as_ref())
    }

    /// Takes the messages that [`log`](Self::log) includes, in place of stderr. The application's
    /// debug messengers still get theirs.
    ///
    /// A callback may run on any thread, must not call Vulkan, and is kept until the process ends.
    /// If it panics, the driver goes on.
    pub fn on_message(mut self, callback: impl Fn(&Message) + Send + Sync + 'static) -> Self {
        self.overrides.observers.on_message =
            Some(Arc::new(move |level, vuid, text| callback(&Message { level, vuid, text })));
        self
    }

    /// Is told of each call as it returns, on the caller's thread, from `vkCreateInstance` to
    /// `vkDestroyInstance`. The rules of [`on_message`](Self::on_message) apply.
    pub fn on_call(mut self, callback: impl Fn(&Call) + Send + Sync + 'static) -> Self {
        self.overrides.observers.on_call = Some(Arc::new(move |name, result, duration| {
            callback(&Call { name, result: ash::vk::Result::from_raw(result.0), duration });
        }));
        self
    }

    /// The driver with these settings.
    ///
    /// # Errors
    /// If a value is out of range, or if the process has used 256 other combinations of settings.
    pub fn entry(&self) -> Result<ash::Entry, Error> {
        let mut overrides = self.overrides.clone();
        if let Some(manifests) = &self.native_drivers {
            // Two empty paths keep an empty list from reading as a variable that is not set.
            let joined = std::env::join_paths(manifests.iter().map(PathBuf::as_path).chain([Path::new(""); 2]));
            let joined = joined.map_err(|error| Error(format!("{}: {error}", variable::NATIVE_DRIVERS)))?;
            overrides.variables.insert(variable::NATIVE_DRIVERS, joined);
        }
        let checked = Settings::read(&|name| overrides.variables.get(name).cloned())
            .and_then(|settings| backends::chosen(&settings));
        checked.map_err(|error| Error(error.reason().unwrap_or_default().to_owned()))?;
        let full =
            || Error(format!("a process can use at most {} different combinations of settings", entry_points::SLOTS));
        entry_points::claim(&overrides).map(entry_points::entry).ok_or_else(full)
    }
}

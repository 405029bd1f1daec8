//! A flag for each setting. Flags become variables, so that the driver alone says what a good value is.

use std::ffi::OsString;

use anyhow::{Result, anyhow};
use tachylite_runtime::settings::{self, variable};

#[derive(clap::Args)]
#[command(next_help_heading = "Settings (each takes the place of its TACHYLITE_* variable)")]
pub struct Settings {
    /// The backends, in order, with commas.
    #[arg(long, value_name = "LIST")]
    backends: Option<OsString>,
    /// Manifests for the passthrough, with colons.
    #[arg(long, value_name = "LIST")]
    native_drivers: Option<OsString>,
    /// Checks every call.
    #[arg(long, value_name = "on|off", num_args = 0..=1, require_equals = true, default_missing_value = "on")]
    validate: Option<OsString>,
    /// Worker threads.
    #[arg(long, value_name = "COUNT")]
    threads: Option<OsString>,
    /// CPU devices, which form one device group.
    #[arg(long, value_name = "COUNT")]
    cpu_devices: Option<OsString>,
    /// The instructions that shaders are compiled to.
    #[arg(long, value_name = "NAME")]
    isa: Option<OsString>,
    /// Processor time for one workgroup before the device is lost; 0 is no limit.
    #[arg(long, value_name = "MS")]
    timeout_ms: Option<OsString>,
    /// The folder for compiled shaders, or `off`.
    #[arg(long, value_name = "FOLDER")]
    cache: Option<OsString>,
    /// Which messages go to stderr.
    #[arg(long, value_name = "LEVEL")]
    log: Option<OsString>,
    /// A folder for each shader's SPIR-V, IR and assembly.
    #[arg(long, value_name = "FOLDER")]
    dump: Option<OsString>,
}

impl Settings {
    /// Sets this process's variables, and checks all of them. It must come before anything that starts a thread.
    pub fn apply(&self) -> Result<()> {
        let flags = [
            (variable::BACKENDS, &self.backends),
            (variable::NATIVE_DRIVERS, &self.native_drivers),
            (variable::VALIDATE, &self.validate),
            (variable::THREADS, &self.threads),
            (variable::CPU_DEVICES, &self.cpu_devices),
            (variable::ISA, &self.isa),
            (variable::TIMEOUT_MS, &self.timeout_ms),
            (variable::CACHE, &self.cache),
            (variable::LOG, &self.log),
            (variable::DUMP, &self.dump),
        ];
        for (name, value) in flags {
            if let Some(value) = value {
                // SAFETY: each subcommand calls this first, while the process has one thread.
                unsafe { std::env::set_var(name, value) };
            }
        }
        let checked = settings::Settings::read(&|name| std::env::var_os(name));
        checked.map(drop).map_err(|error| anyhow!("{}", error.reason().unwrap_or_default()))
    }
}

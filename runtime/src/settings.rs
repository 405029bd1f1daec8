//! The `TACHYLITE_*` settings, read when an instance is created.

use std::ffi::{OsStr, OsString};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use crate::{Error, Result, vk};

/// The names of the variables.
pub mod variable {
    pub const BACKENDS: &str = "TACHYLITE_BACKENDS";
    pub const NATIVE_DRIVERS: &str = "TACHYLITE_NATIVE_DRIVERS";
    pub const VALIDATE: &str = "TACHYLITE_VALIDATE";
    pub const THREADS: &str = "TACHYLITE_THREADS";
    pub const CPU_DEVICES: &str = "TACHYLITE_CPU_DEVICES";
    pub const ISA: &str = "TACHYLITE_ISA";
    pub const TIMEOUT_MS: &str = "TACHYLITE_TIMEOUT_MS";
    pub const CACHE: &str = "TACHYLITE_CACHE";
    pub const LOG: &str = "TACHYLITE_LOG";
    pub const DUMP: &str = "TACHYLITE_DUMP";
}

const DEFAULT_TIMEOUT_MS: u64 = 60_000;
const MAX_THREADS: u64 = 4096;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    /// Keywords in lower case, which the crate that picks the backends knows. Empty is its default.
    pub backends: Vec<String>,
    /// None is the system's.
    pub native_drivers: Option<Vec<PathBuf>>,
    pub validate: bool,
    /// None is the CPU quota.
    pub threads: Option<NonZeroUsize>,
    pub cpu_devices: u32,
    /// None is the best there is.
    pub isa: Option<Isa>,
    /// None is no limit.
    pub timeout: Option<Duration>,
    pub cache: Cache,
    pub log: LogLevel,
    pub dump: Option<PathBuf>,
}

/// The instructions that shaders are compiled to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Isa {
    /// Cranelift's own code, with 128-bit vectors.
    Cranelift,
    /// 256-bit vectors.
    Avx2,
    /// 512-bit vectors.
    Avx512,
}

/// Which messages go to stderr. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum LogLevel {
    /// None.
    Off,
    /// Lost devices, refused calls and internal errors.
    Error,
    /// Why a command failed.
    Warning,
    /// What the driver chose.
    Info,
    /// Detail for those who work on the driver.
    Debug,
    /// Everything.
    Trace,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cache {
    UserFolder,
    Folder(PathBuf),
    Off,
}

impl Cache {
    /// None if it is off, or the user has no home.
    pub fn folder(&self) -> Option<PathBuf> {
        let absolute = |name| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
        match self {
            Self::UserFolder => {
                Some(absolute("XDG_CACHE_HOME").or_else(|| Some(absolute("HOME")?.join(".cache")))?.join("tachylite"))
            }
            Self::Folder(folder) => Some(folder.clone()),
            Self::Off => None,
        }
    }
}

const SWITCH: &[(&str, bool)] =
    &[("1", true), ("0", false), ("on", true), ("off", false), ("true", true), ("false", false)];
const ISAS: &[(&str, Isa)] = &[("cranelift", Isa::Cranelift), ("avx2", Isa::Avx2), ("avx512", Isa::Avx512)];
const LEVELS: &[(&str, LogLevel)] = &[
    ("off", LogLevel::Off),
    ("error", LogLevel::Error),
    ("warning", LogLevel::Warning),
    ("warn", LogLevel::Warning),
    ("info", LogLevel::Info),
    ("debug", LogLevel::Debug),
    ("trace", LogLevel::Trace),
];

impl Settings {
    /// Reads each variable through `lookup`. One that is empty counts as not set.
    pub fn read(lookup: &dyn Fn(&str) -> Option<OsString>) -> Result<Self> {
        let get = |name| lookup(name).map(|text| Value { name, text }).filter(|value| !value.keyword().is_empty());
        let number = |name, range| get(name).map(|value: Value| value.number(range)).transpose();
        let timeout = number(variable::TIMEOUT_MS, 0..=u64::MAX)?.unwrap_or(DEFAULT_TIMEOUT_MS);
        Ok(Self {
            backends: get(variable::BACKENDS).map(|value| value.keywords()).transpose()?.unwrap_or_default(),
            native_drivers: get(variable::NATIVE_DRIVERS).map(|value| value.paths()),
            validate: get(variable::VALIDATE).map(|value| value.choice(SWITCH)).transpose()?.unwrap_or(false),
            threads: number(variable::THREADS, 1..=MAX_THREADS)?.and_then(|count| NonZeroUsize::new(count as usize)),
            cpu_devices: number(variable::CPU_DEVICES, 1..=vk::MAX_DEVICE_GROUP_SIZE.into())?.unwrap_or(1) as u32,
            isa: get(variable::ISA).map(|value| value.choice(ISAS)).transpose()?,
            timeout: (timeout != 0).then(|| Duration::from_millis(timeout)),
            cache: match get(variable::CACHE) {
                None => Cache::UserFolder,
                Some(value) if value.keyword() == "off" => Cache::Off,
                Some(value) => Cache::Folder(value.text.into()),
            },
            log: get(variable::LOG).map(|value| value.choice(LEVELS)).transpose()?.unwrap_or(LogLevel::Warning),
            dump: get(variable::DUMP).map(|value| value.text.into()),
        })
    }
}

/// The error for a value of the variable `name`.
pub fn bad_value(name: &str, value: impl AsRef<OsStr>, expected: impl std::fmt::Display) -> Error {
    Error::new(
        vk::Result::ERROR_INITIALIZATION_FAILED,
        format!("{name} is {:?}, but must be {expected}", value.as_ref()),
    )
}

struct Value {
    name: &'static str,
    text: OsString,
}

impl Value {
    fn keyword(&self) -> String {
        self.text.to_string_lossy().trim().to_ascii_lowercase()
    }

    fn keywords(&self) -> Result<Vec<String>> {
        let words: Vec<String> = self.keyword().split(',').map(|word| word.trim().to_owned()).collect();
        let is_good = |(index, word): (usize, &String)| !word.is_empty() && !words[..index].contains(word);
        if !words.iter().enumerate().all(is_good) {
            return Err(bad_value(self.name, &self.text, "different names with commas between them"));
        }
        Ok(words)
    }

    fn paths(&self) -> Vec<PathBuf> {
        std::env::split_paths(&self.text).filter(|path| !path.as_os_str().is_empty()).collect()
    }

    fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        let keyword = self.keyword();
        choices.iter().find(|(word, _)| *word == keyword).map(|(_, choice)| *choice).ok_or_else(|| {
            let words: Vec<&str> = choices.iter().map(|(word, _)| *word).collect();
            bad_value(self.name, &self.text, format_args!("one of {}", words.join(", ")))
        })
    }

    fn number(&self, range: std::ops::RangeInclusive<u64>) -> Result<u64> {
        self.keyword().parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
            bad_value(self.name, &self.text, format_args!("a whole number from {} to {}", range.start(), range.end()))
        })
    }
}

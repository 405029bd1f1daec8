//! The one place that knows which backends there are.

use std::sync::Arc;

use tachylite_runtime::backend::DeviceGroup;
use tachylite_runtime::settings::{Settings, bad_value, variable};
use tachylite_runtime::{InstanceContext, Result};

/// A source of physical devices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// The device that runs shaders on the CPU.
    Cpu,
}

impl Backend {
    const ALL: [Self; 1] = [Self::Cpu];

    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Cpu => "cpu",
        }
    }

    fn open(self, instance: &Arc<InstanceContext>) -> Result<Vec<DeviceGroup>> {
        match self {
            #[cfg(feature = "cpu")]
            Self::Cpu => tachylite_cpu::open(instance),
            #[cfg(not(feature = "cpu"))]
            Self::Cpu => Err(bad_value(
                variable::BACKENDS,
                instance.settings().backends.join(","),
                "set, and without `cpu`: this build leaves that feature out",
            )),
        }
    }
}

/// The backends that `settings` asks for, in order.
pub(crate) fn chosen(settings: &Settings) -> Result<Vec<Backend>> {
    if settings.backends.is_empty() {
        return Ok(vec![Backend::Cpu]);
    }
    let parse = |keyword: &String| {
        Backend::ALL.into_iter().find(|backend| backend.keyword() == keyword).ok_or_else(|| {
            let expected = format!("made of this build's backends: {}", Backend::ALL.map(Backend::keyword).join(", "));
            bad_value(variable::BACKENDS, settings.backends.join(","), expected)
        })
    };
    settings.backends.iter().map(parse).collect()
}

pub(crate) fn open(instance: &Arc<InstanceContext>) -> Result<Vec<DeviceGroup>> {
    let mut groups = Vec::new();
    for backend in chosen(instance.settings())? {
        groups.extend(backend.open(instance)?);
    }
    Ok(groups)
}

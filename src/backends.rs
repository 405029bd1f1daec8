//! The one place that knows which backends there are.

use std::sync::Arc;

use tachylite_runtime::backend::{Backends, DeviceGroup};
use tachylite_runtime::settings::{Settings, bad_value, variable};
use tachylite_runtime::{Extension, ExtensionSet, InstanceContext, Result, present};

/// A source of physical devices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// The device that runs shaders on the CPU.
    Cpu,
    /// The machine's native drivers.
    #[cfg(feature = "passthrough")]
    Passthrough,
}

impl Backend {
    const ALL: &[Self] = &[
        Self::Cpu,
        #[cfg(feature = "passthrough")]
        Self::Passthrough,
    ];

    pub(crate) fn keyword(self) -> &'static str {
        match self {
            Self::Cpu => "cpu",
            #[cfg(feature = "passthrough")]
            Self::Passthrough => "passthrough",
        }
    }

    #[cfg_attr(not(feature = "passthrough"), allow(unused_variables))]
    fn instance_extensions(self, settings: &Settings) -> Vec<Extension> {
        match self {
            Self::Cpu => present::INSTANCE_EXTENSIONS.to_vec(),
            #[cfg(feature = "passthrough")]
            Self::Passthrough => tachylite_passthrough::instance_extensions(settings).iter().collect(),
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
            #[cfg(feature = "passthrough")]
            Self::Passthrough => tachylite_passthrough::open(instance),
        }
    }
}

/// The backends that `settings` asks for, in order.
pub(crate) fn chosen(settings: &Settings) -> Result<Vec<Backend>> {
    if settings.backends.is_empty() {
        return Ok(vec![Backend::Cpu]);
    }
    let parse = |keyword: &String| {
        Backend::ALL.iter().copied().find(|backend| backend.keyword() == keyword).ok_or_else(|| {
            let keywords: Vec<_> = Backend::ALL.iter().map(|backend| backend.keyword()).collect();
            let expected = format!("made of this build's backends: {}", keywords.join(", "));
            bad_value(variable::BACKENDS, settings.backends.join(","), expected)
        })
    };
    settings.backends.iter().map(parse).collect()
}

pub(crate) const BACKENDS: Backends = Backends { instance_extensions, open };

fn instance_extensions(settings: &Settings) -> ExtensionSet {
    chosen(settings).into_iter().flatten().flat_map(|backend| backend.instance_extensions(settings)).collect()
}

fn open(instance: &Arc<InstanceContext>) -> Result<Vec<DeviceGroup>> {
    let mut groups = Vec::new();
    for backend in chosen(instance.settings())? {
        groups.extend(backend.open(instance)?);
    }
    Ok(groups)
}

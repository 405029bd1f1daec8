//! From a command's name to its entry point, by version, extensions and dispatch level.

use std::ffi::CStr;

use crate::condition::{self, Condition, Term};
use crate::generated::lookup::NAMES;
use crate::instance::Instance;
use crate::record::Record;
use crate::reflect::{Command, CommandInfo, Level};
use crate::{Enabled, vk};

pub(crate) struct Name {
    pub name: &'static str,
    pub command: &'static CommandInfo,
    entry_point: *const (),
    pub condition: Condition,
}

// SAFETY: the pointer is the address of a function.
unsafe impl Sync for Name {}

impl Name {
    pub const fn new(
        name: &'static str,
        command: &'static CommandInfo,
        entry_point: *const (),
        condition: Condition,
    ) -> Self {
        Self { name, command, entry_point, condition }
    }

    fn find(name: &CStr) -> Option<&'static Self> {
        NAMES.binary_search_by(|known| known.name.as_bytes().cmp(name.to_bytes())).ok().map(|index| &NAMES[index])
    }

    fn function(&self) -> vk::PFN_vkVoidFunction {
        // SAFETY: it is null or the address of a function, which the caller casts to its real type.
        unsafe { std::mem::transmute::<*const (), vk::PFN_vkVoidFunction>(self.entry_point) }
    }

    /// An instance offers what it has enabled, and what any of its devices could.
    fn is_offered_by(&self, instance: &Instance) -> bool {
        let is_met = |term: &Term| match term {
            Term::Ext(extension) if !extension.info().is_instance => instance
                .physical_devices()
                .any(|device| device.backend().capabilities().extensions.contains(*extension)),
            Term::Feat(_) => true,
            _ => instance.context().enabled().has(*term),
        };
        condition::alternatives(self.condition).any(|terms| terms.iter().all(is_met))
    }
}

/// The entry points that depend on which backends and settings there are.
pub struct DriverEntryPoints {
    pub create_instance: vk::PFN_vkVoidFunction,
    pub enumerate_instance_extensions: vk::PFN_vkVoidFunction,
    pub get_instance_proc_addr: vk::PFN_vkVoidFunction,
}

/// `vkGetInstanceProcAddr`.
///
/// # Safety
/// `instance` must be null or valid.
pub unsafe fn instance_proc_addr(
    instance: vk::Instance,
    name: &CStr,
    driver: &DriverEntryPoints,
) -> vk::PFN_vkVoidFunction {
    let found = Name::find(name)?;
    // SAFETY: the caller's duty.
    let instance = unsafe { Record::<Instance>::value_of(instance.word()) };
    match (found.command.command, found.command.level, instance) {
        (Command::GetInstanceProcAddr, ..) => driver.get_instance_proc_addr,
        (Command::CreateInstance, _, None) => driver.create_instance,
        (Command::EnumerateInstanceExtensionProperties, _, None) => driver.enumerate_instance_extensions,
        (_, Level::Global, None) => found.function(),
        (_, Level::Global, Some(_)) | (_, _, None) => None,
        (_, _, Some(instance)) => found.function().filter(|_| found.is_offered_by(instance)),
    }
}

/// The loader's `vk_icdGetPhysicalDeviceProcAddr`: only commands that are called on a physical device.
///
/// # Safety
/// `instance` must be null or valid.
pub unsafe fn physical_device_proc_addr(instance: vk::Instance, name: &CStr) -> vk::PFN_vkVoidFunction {
    // SAFETY: the caller's duty.
    let instance = unsafe { Record::<Instance>::value_of(instance.word()) }?;
    Name::find(name)
        .filter(|found| found.command.level == Level::PhysicalDevice && found.is_offered_by(instance))?
        .function()
}

pub(crate) fn device_proc_addr(enabled: &Enabled, name: &CStr) -> vk::PFN_vkVoidFunction {
    let found = Name::find(name)?;
    let is_of_device = matches!(found.command.level, Level::Device | Level::Queue | Level::CommandBuffer);
    found.function().filter(|_| is_of_device && enabled.allows(found.condition))
}

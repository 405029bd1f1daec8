//! The commands that read settings, once for each set of settings.
//!
//! A C function carries no state, and an `ash::Entry` is nothing but C functions. So there is a
//! fixed number of copies of these commands, and each copy reads its own slot of settings.

use std::collections::BTreeMap;
use std::ffi::{CStr, OsString, c_char};
use std::mem::transmute;
use std::sync::OnceLock;

use tachylite_runtime::icd::{self, DriverEntryPoints, Observers};
use tachylite_runtime::vk;

use crate::backends::BACKENDS;

/// What a builder has set.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Overrides {
    /// Values that take the place of environment variables.
    pub variables: BTreeMap<&'static str, OsString>,
    pub observers: Observers,
}

pub(crate) type GetInstanceProcAddr = unsafe extern "system" fn(vk::Instance, *const c_char) -> vk::PFN_vkVoidFunction;

pub(crate) const SLOTS: usize = 256;
/// The copy that overrides nothing.
pub(crate) const FROM_ENVIRONMENT: GetInstanceProcAddr = get_instance_proc_addr::<SLOTS>;

static OVERRIDES: [OnceLock<Overrides>; SLOTS] = [const { OnceLock::new() }; SLOTS];

macro_rules! copies {
    ($($digit:literal)*) => { copies!(@rows [$($digit)*] $($digit)*) };
    (@rows $digits:tt $($high:literal)*) => { [$(copies!(@row $high $digits)),*] };
    (@row $high:literal [$($low:literal)*]) => { [$(get_instance_proc_addr::<{ 16 * $high + $low }>),*] };
}

static COPIES: [[GetInstanceProcAddr; 16]; SLOTS / 16] = copies!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);

/// The copy for `overrides`; equal ones share a slot. None if all slots hold others.
pub(crate) fn claim(overrides: &Overrides) -> Option<GetInstanceProcAddr> {
    let slot = OVERRIDES.iter().position(|slot| slot.get_or_init(|| overrides.clone()) == overrides)?;
    Some(COPIES.as_flattened()[slot])
}

pub(crate) fn entry(function: GetInstanceProcAddr) -> ash::Entry {
    // SAFETY: both types spell the C signature of `vkGetInstanceProcAddr`, and the function is linked in.
    unsafe {
        let get_instance_proc_addr = transmute::<GetInstanceProcAddr, ash::vk::PFN_vkGetInstanceProcAddr>(function);
        ash::Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr })
    }
}

/// A function's address, as the lookup commands return it.
pub(crate) fn erase(function: *const ()) -> vk::PFN_vkVoidFunction {
    // SAFETY: the two have one layout, and calling the result is unsafe in itself.
    unsafe { transmute::<*const (), vk::PFN_vkVoidFunction>(function) }
}

unsafe extern "system" fn get_instance_proc_addr<const SLOT: usize>(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    let driver = DriverEntryPoints {
        create_instance: erase(create_instance::<SLOT> as _),
        enumerate_instance_extensions: erase(enumerate_instance_extensions::<SLOT> as _),
        get_instance_proc_addr: erase(get_instance_proc_addr::<SLOT> as _),
    };
    // SAFETY: the application obeys valid usage.
    unsafe { look_up(instance, name, &driver) }
}

/// Kept out of line, like `create`, so that each copy is only a jump.
#[inline(never)]
unsafe fn look_up(instance: vk::Instance, name: *const c_char, driver: &DriverEntryPoints) -> vk::PFN_vkVoidFunction {
    // SAFETY: the application obeys valid usage.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) })?;
    // SAFETY: as above.
    crate::icd::interface_function(name).or_else(|| unsafe { icd::instance_proc_addr(instance, name, driver) })
}

unsafe extern "system" fn create_instance<const SLOT: usize>(
    info: *const vk::InstanceCreateInfo,
    callbacks: *const vk::AllocationCallbacks,
    instance: *mut vk::Instance,
) -> vk::Result {
    // SAFETY: the application obeys valid usage.
    unsafe { create(info, callbacks, instance, SLOT) }
}

#[inline(never)]
unsafe fn create(
    info: *const vk::InstanceCreateInfo,
    callbacks: *const vk::AllocationCallbacks,
    instance: *mut vk::Instance,
    slot: usize,
) -> vk::Result {
    let observers = OVERRIDES.get(slot).and_then(OnceLock::get).map(|overrides| overrides.observers.clone());
    // SAFETY: the application obeys valid usage.
    unsafe {
        icd::create_instance(
            info,
            callbacks,
            instance,
            &|name| variable(slot, name),
            observers.unwrap_or_default(),
            BACKENDS,
        )
    }
}

unsafe extern "system" fn enumerate_instance_extensions<const SLOT: usize>(
    layer: *const c_char,
    count: *mut u32,
    properties: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: the application obeys valid usage.
    unsafe { icd::enumerate_instance_extensions(layer, count, properties, &|name| variable(SLOT, name), BACKENDS) }
}

#[inline(never)]
fn variable(slot: usize, name: &str) -> Option<OsString> {
    let overrides = OVERRIDES.get(slot).and_then(OnceLock::get);
    overrides.and_then(|overrides| overrides.variables.get(name).cloned()).or_else(|| std::env::var_os(name))
}

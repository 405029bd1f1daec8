//! The entry points that make or free the object that all others are called on, or that serve names.

use std::ffi::{OsString, c_char};

use crate::backend::Backends;
use crate::boundary::{Enter, admit, ensure_room, enter_global, guard};
use crate::device::Device;
use crate::generated::reflection as info;
use crate::instance::{Instance, global};
use crate::messages::{self, Listener, Messages};
use crate::observers::Observers;
use crate::out_array::{OutArray, finish};
use crate::record::{Header, Record};
use crate::reflect::CommandInfo;
use crate::settings::{LogLevel, Settings};
use crate::validation::{self, Call, Subject};
use crate::{lookup, vk};

/// `vkCreateInstance`, with the settings that `variables` gives.
///
/// # Safety
/// The pointers must obey the valid usage of that command.
pub unsafe fn create_instance(
    create_info: *const vk::InstanceCreateInfo,
    callbacks: *const vk::AllocationCallbacks,
    instance: *mut vk::Instance,
    variables: &dyn Fn(&str) -> Option<OsString>,
    observers: Observers,
    backends: Backends,
) -> vk::Result {
    let settings = Settings::read(variables);
    let messages = Messages::new(settings.as_ref().map_or(LogLevel::Error, |settings| settings.log), observers);
    let words = [create_info as u64, callbacks as u64, instance as u64];
    // SAFETY: the caller's duty.
    let create = || unsafe {
        if validation::is_walkable(create_info) {
            messages.listen(messages::CHAINED, &Listener::chained_to(&*create_info));
        }
        let settings = settings?;
        ensure_room(0)?;
        let call = settings.validate.then(|| Call::new(Subject::Other, &info::VK_CREATE_INSTANCE, &words));
        call.iter().try_for_each(|call| admit(call, &messages))?;
        instance.write(
            Instance::create(&*create_info, callbacks.as_ref(), settings, messages.observers().clone(), backends)?
                .into_handle(),
        );
        call.inspect(|call| call.observe(vk::Result::SUCCESS));
        Ok(vk::Result::SUCCESS)
    };
    let run = || {
        guard(create).flatten().unwrap_or_else(|error| {
            if error.reason().is_some() {
                messages.send(LogLevel::Error, None, format_args!("vkCreateInstance: {error}"));
            }
            error.code()
        })
    };
    // SAFETY: the caller's duty.
    unsafe { messages.watch(&info::VK_CREATE_INSTANCE, &words, run) }
}

/// `vkEnumerateInstanceExtensionProperties`, with the settings that `variables` gives. Bad settings
/// count as none here: creating the instance will name them.
///
/// # Safety
/// The pointers must obey the valid usage of that command.
pub unsafe fn enumerate_instance_extensions(
    layer: *const c_char,
    count: *mut u32,
    properties: *mut vk::ExtensionProperties,
    variables: &dyn Fn(&str) -> Option<OsString>,
    backends: Backends,
) -> vk::Result {
    let words = [layer as u64, count as u64, properties as u64];
    // SAFETY: the caller's duty.
    unsafe {
        enter_global(&info::VK_ENUMERATE_INSTANCE_EXTENSION_PROPERTIES, &words, &mut || {
            let settings = Settings::read(variables).or_else(|_| Settings::read(&|_| None))?;
            let mut out = OutArray::new(properties, count);
            global::supported_extensions(&settings, backends).enumerate(vk::Ptr::new(layer).string(), &[], &mut out)?;
            Ok(finish(count, &[out.tally()]))
        })
    }
}

/// Lets `prepare` see the object, and frees it when no reference to it is left.
///
/// # Safety
/// The parameters must obey the valid usage of `command`.
unsafe fn destroy<T: Enter>(
    command: &'static CommandInfo,
    handle: u64,
    callbacks: *const vk::AllocationCallbacks,
    prepare: fn(&T),
) {
    if handle == 0 {
        return;
    }
    let mut work = |this: &T| {
        prepare(this);
        Ok(vk::Result::SUCCESS)
    };
    // SAFETY: the caller's duty.
    unsafe {
        if T::enter(command, &[handle, callbacks as u64], &mut work) == vk::Result::SUCCESS
            && let Err(error) = guard(|| Header::destroy(handle, callbacks.as_ref()))
        {
            messages::to_stderr(LogLevel::Error, format_args!("{}: {error}", command.name));
        }
    }
}

pub(crate) unsafe extern "system" fn destroy_instance(
    instance: vk::Instance,
    callbacks: *const vk::AllocationCallbacks,
) {
    // SAFETY: the application obeys valid usage.
    unsafe { destroy(&info::VK_DESTROY_INSTANCE, instance.word(), callbacks, Instance::begin_destruction) }
}

pub(crate) unsafe extern "system" fn destroy_device(device: vk::Device, callbacks: *const vk::AllocationCallbacks) {
    // SAFETY: the application obeys valid usage.
    unsafe { destroy::<Device>(&info::VK_DESTROY_DEVICE, device.word(), callbacks, |_| ()) }
}

pub(crate) unsafe extern "system" fn get_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the application obeys valid usage.
    let (device, name) = unsafe { (Record::<Device>::value_of(device.word())?, vk::Ptr::new(name).string()?) };
    lookup::device_proc_addr(device.context.enabled(), name)
}

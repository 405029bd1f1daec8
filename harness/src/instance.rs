//! An instance that collects the messages of its driver and layers.

use std::ffi::{CStr, c_char, c_void};
use std::sync::{Arc, Mutex};

use anyhow::{Context, Result};
use ash::{ext::debug_utils, vk};

/// The name of Khronos's validation layer.
pub const VALIDATION_LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";

type Messages = Mutex<Vec<String>>;

/// What to enable on an [`Instance`].
#[derive(Clone, Copy, Default)]
pub struct InstanceOptions<'a> {
    pub layers: &'a [&'a CStr],
    /// Keep warnings and errors for [`Instance::take_messages`], in place of letting them go to the terminal.
    pub collect_messages: bool,
}

/// A Vulkan 1.3 instance.
pub struct Instance {
    pub entry: ash::Entry,
    pub raw: ash::Instance,
    messenger: Option<vk::DebugUtilsMessengerEXT>,
    messages: Box<Messages>,
}

pub(crate) fn name_pointers(names: &[&CStr]) -> Vec<*const c_char> {
    names.iter().map(|name| name.as_ptr()).collect()
}

unsafe extern "system" fn collect(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    messages: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: Vulkan passes valid data, and the user pointer is the box that outlives the messenger.
    let (text, messages) = unsafe { ((*data).message_as_c_str(), &*messages.cast::<Messages>()) };
    if let (Some(text), Ok(mut messages)) = (text, messages.lock()) {
        messages.push(text.to_string_lossy().into_owned());
    }
    vk::FALSE
}

impl Instance {
    /// An instance through the system's loader.
    pub fn from_loader(options: InstanceOptions<'_>) -> Result<Arc<Self>> {
        // SAFETY: the loader's initialisers have no preconditions.
        let entry = unsafe { ash::Entry::load() }.context("cannot open the Vulkan loader")?;
        Self::new(entry, options)
    }

    pub fn new(entry: ash::Entry, options: InstanceOptions<'_>) -> Result<Arc<Self>> {
        Self::with_extensions(entry, options, &[])
    }

    pub fn with_extensions(entry: ash::Entry, options: InstanceOptions<'_>, extensions: &[&CStr]) -> Result<Arc<Self>> {
        let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
        let layers = name_pointers(options.layers);
        let mut extensions = name_pointers(extensions);
        extensions.extend(options.collect_messages.then_some(debug_utils::NAME.as_ptr()));
        let info = vk::InstanceCreateInfo::default()
            .application_info(&application)
            .enabled_layer_names(&layers)
            .enabled_extension_names(&extensions);
        // SAFETY: `info` points at locals that outlive the call.
        let raw = unsafe { entry.create_instance(&info, None) }.context("vkCreateInstance")?;
        let mut instance = Self { entry, raw, messenger: None, messages: Box::default() };
        if options.collect_messages {
            use vk::{DebugUtilsMessageSeverityFlagsEXT as Severity, DebugUtilsMessageTypeFlagsEXT as Type};
            let info = vk::DebugUtilsMessengerCreateInfoEXT::default()
                .message_severity(Severity::WARNING | Severity::ERROR)
                .message_type(Type::GENERAL | Type::VALIDATION | Type::PERFORMANCE)
                .pfn_user_callback(Some(collect))
                .user_data(std::ptr::from_ref(&*instance.messages).cast_mut().cast());
            // SAFETY: the extension is enabled, and `drop` destroys the messenger before the box.
            instance.messenger = Some(unsafe { instance.debug_utils().create_debug_utils_messenger(&info, None) }?);
        }
        Ok(Arc::new(instance))
    }

    fn debug_utils(&self) -> debug_utils::Instance {
        debug_utils::Instance::new(&self.entry, &self.raw)
    }

    pub fn physical_devices(&self) -> Result<Vec<vk::PhysicalDevice>> {
        // SAFETY: the instance is alive.
        unsafe { self.raw.enumerate_physical_devices() }.context("vkEnumeratePhysicalDevices")
    }

    /// The warnings and errors since the last call.
    pub fn take_messages(&self) -> Vec<String> {
        std::mem::take(&mut self.messages.lock().expect("the callback does not panic"))
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // SAFETY: each device holds a reference to its instance, so none is left.
        unsafe {
            if let Some(messenger) = self.messenger {
                self.debug_utils().destroy_debug_utils_messenger(messenger, None);
            }
            self.raw.destroy_instance(None);
        }
    }
}

//! Instances: their settings, their messengers and the physical devices that they list.

pub(crate) mod global;

use std::ffi::{CStr, CString};
use std::fmt;
use std::sync::Arc;

use crate::backend::Backends;
use crate::boundary::Enter;
use crate::generated::traits::InstanceCommands;
use crate::messages::{self, Listener, Messages, Report};
use crate::observers::Observers;
use crate::physical_device::PhysicalDevice;
use crate::record::{Boxed, Header};
use crate::settings::{LogLevel, Settings};
use crate::validation::Subject;
use crate::{Allocator, Enabled, Error, FeatureSet, OutArray, Owned, Result, Surface, Window, vk};

/// What an instance shares with its backends and devices.
pub struct InstanceContext {
    settings: Settings,
    enabled: Enabled,
    application: Application,
    pub(crate) allocator: Allocator,
    pub(crate) messages: Messages,
}

/// How an application introduced itself.
#[derive(Default)]
pub struct Application {
    pub name: Option<CString>,
    pub version: u32,
    pub engine_name: Option<CString>,
    pub engine_version: u32,
}

impl Application {
    fn new(info: &vk::ApplicationInfo) -> Self {
        let [name, engine_name] =
            [info.p_application_name, info.p_engine_name].map(|name| name.string().map(CStr::to_owned));
        Self { name, version: info.application_version, engine_name, engine_version: info.engine_version }
    }
}

impl InstanceContext {
    pub fn application(&self) -> &Application {
        &self.application
    }

    pub fn allocator(&self) -> &Allocator {
        &self.allocator
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The application's version, and the instance extensions.
    pub fn enabled(&self) -> &Enabled {
        &self.enabled
    }

    /// Tells the application's messengers, or stderr if none of them takes the message.
    pub fn log(&self, level: LogLevel, text: fmt::Arguments) {
        self.messages.send(level, None, text);
    }
}

pub(crate) struct Instance {
    context: Arc<InstanceContext>,
    groups: Vec<Group>,
    chained_listeners: Vec<Listener>,
}

struct Group {
    devices: Vec<Boxed<PhysicalDevice>>,
    subset_allocation: bool,
}

impl Instance {
    pub fn create(
        info: &vk::InstanceCreateInfo,
        callbacks: Option<&vk::AllocationCallbacks>,
        settings: Settings,
        observers: Observers,
        backends: Backends,
    ) -> Result<Boxed<Self>> {
        if let Some(layer) = info.enabled_layer_names().next() {
            return Err(Error::new(
                vk::Result::ERROR_LAYER_NOT_PRESENT,
                format!("the layer {layer:?} needs the loader"),
            ));
        }
        let extensions = global::supported_extensions(&settings, backends).select(info.enabled_extension_names())?;
        let requested = vk::Version::unpack(info.application_info().map_or(0, |application| application.api_version));
        let enabled =
            Enabled { version: requested.max(vk::Version::new(1, 0)), extensions, features: FeatureSet::default() };
        let application = info.application_info().map(Application::new).unwrap_or_default();
        let allocator = Allocator::default().or_given(callbacks);
        let context = Arc::new(InstanceContext {
            messages: Messages::new(settings.log, observers),
            settings,
            enabled,
            application,
            allocator,
        });
        let chained_listeners = Listener::chained_to(info);
        context.messages.listen(messages::CHAINED, &chained_listeners);
        let mut groups = Vec::new();
        for (index, group) in (backends.open)(&context)?.into_iter().enumerate() {
            let devices = group.devices.into_iter().map(|backend| PhysicalDevice::create(&context, index, backend));
            groups.push(Group { devices: devices.collect::<Result<_>>()?, subset_allocation: group.subset_allocation });
        }
        context.messages.forget(messages::CHAINED);
        Boxed::new(Self { context, groups, chained_listeners }, &allocator, vk::SystemAllocationScope::INSTANCE)
    }

    pub fn context(&self) -> &Arc<InstanceContext> {
        &self.context
    }

    pub fn physical_devices(&self) -> impl Iterator<Item = &Boxed<PhysicalDevice>> {
        self.groups.iter().flat_map(|group| &group.devices)
    }

    /// Lets the listeners of its creation hear its destruction too.
    pub fn begin_destruction(&self) {
        self.context.messages.listen(messages::CHAINED, &self.chained_listeners);
    }

    fn add_listener<H: vk::Handle>(
        &self,
        listener: Listener,
        callbacks: Option<&vk::AllocationCallbacks>,
    ) -> Result<H> {
        let allocator = self.context.allocator.or_given(callbacks);
        let handle: H = Boxed::new(listener, &allocator, vk::SystemAllocationScope::OBJECT)?.into_handle();
        self.context.messages.listen(handle.word(), &[listener]);
        Ok(handle)
    }

    fn create_surface(&self, window: Window, callbacks: Option<&vk::AllocationCallbacks>) -> Result<vk::SurfaceKHR> {
        Owned::<Surface>::new(Surface::new(window), &self.context.allocator.or_given(callbacks)).map(Owned::into_handle)
    }

    fn remove_listener(&self, handle: u64, callbacks: Option<&vk::AllocationCallbacks>) {
        self.context.messages.forget(handle);
        // SAFETY: valid usage makes it null or a handle from `add_listener`.
        unsafe { Header::destroy(handle, callbacks) };
    }
}

impl Enter for Instance {
    fn subject(&self) -> Subject<'_> {
        Subject::Other
    }

    fn instance(&self) -> &InstanceContext {
        &self.context
    }
}

impl InstanceCommands for Instance {
    fn enumerate_physical_devices(&self, devices: &mut OutArray<vk::PhysicalDevice>) -> Result<()> {
        self.physical_devices().for_each(|device| devices.push(device.handle()));
        Ok(())
    }

    fn enumerate_physical_device_groups(&self, groups: &mut OutArray<vk::PhysicalDeviceGroupProperties>) -> Result<()> {
        for group in &self.groups {
            groups.push_with(|out| {
                out.physical_device_count = group.devices.len() as u32;
                out.physical_devices =
                    std::array::from_fn(|index| group.devices.get(index).map(Boxed::handle).unwrap_or_default());
                out.subset_allocation = (group.subset_allocation && group.devices.len() > 1).into();
            });
        }
        Ok(())
    }

    fn create_headless_surface_ext(
        &self,
        info: &vk::HeadlessSurfaceCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        self.create_surface(
            Window::Headless(vk::HeadlessSurfaceCreateInfoEXT { p_next: vk::Ptr::NULL, ..*info }),
            allocator,
        )
    }

    fn create_wayland_surface_khr(
        &self,
        info: &vk::WaylandSurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        self.create_surface(
            Window::Wayland(vk::WaylandSurfaceCreateInfoKHR { p_next: vk::Ptr::NULL, ..*info }),
            allocator,
        )
    }

    fn create_xcb_surface_khr(
        &self,
        info: &vk::XcbSurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        self.create_surface(Window::Xcb(vk::XcbSurfaceCreateInfoKHR { p_next: vk::Ptr::NULL, ..*info }), allocator)
    }

    fn create_xlib_surface_khr(
        &self,
        info: &vk::XlibSurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        self.create_surface(Window::Xlib(vk::XlibSurfaceCreateInfoKHR { p_next: vk::Ptr::NULL, ..*info }), allocator)
    }

    fn destroy_surface_khr(&self, surface: vk::SurfaceKHR, allocator: Option<&vk::AllocationCallbacks>) {
        // SAFETY: valid usage makes it null or a handle from `create_surface`.
        unsafe { Header::destroy(surface.word(), allocator) };
    }

    fn create_debug_utils_messenger_ext(
        &self,
        info: &vk::DebugUtilsMessengerCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DebugUtilsMessengerEXT> {
        self.add_listener(Listener::Utils(*info), allocator)
    }

    fn destroy_debug_utils_messenger_ext(
        &self,
        messenger: vk::DebugUtilsMessengerEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.remove_listener(messenger.word(), allocator);
    }

    fn submit_debug_utils_message_ext(
        &self,
        severity: vk::DebugUtilsMessageSeverityFlagsEXT,
        types: vk::DebugUtilsMessageTypeFlagsEXT,
        data: &vk::DebugUtilsMessengerCallbackDataEXT,
    ) {
        self.context.messages.submit(severity, types, data);
    }

    fn create_debug_report_callback_ext(
        &self,
        info: &vk::DebugReportCallbackCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DebugReportCallbackEXT> {
        self.add_listener(Listener::Report(*info), allocator)
    }

    fn destroy_debug_report_callback_ext(
        &self,
        callback: vk::DebugReportCallbackEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.remove_listener(callback.word(), allocator);
    }

    fn debug_report_message_ext(
        &self,
        flags: vk::DebugReportFlagsEXT,
        object_type: vk::DebugReportObjectTypeEXT,
        object: u64,
        location: usize,
        code: i32,
        source: &CStr,
        text: &CStr,
    ) {
        self.context.messages.report(&Report { flags, object_type, object, location, code, source, text });
    }
}

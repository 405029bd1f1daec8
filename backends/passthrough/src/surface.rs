//! Native surfaces. One of ours gets one for each driver that it is used with.

use std::sync::Arc;

use tachylite_runtime::{Error, Extension, Object, Result, Surface, Window, vk};

use crate::functions::check;
use crate::generated::functions::{
    CreateHeadlessSurfaceEXT, CreateWaylandSurfaceKHR, CreateXcbSurfaceKHR, CreateXlibSurfaceKHR, DestroySurfaceKHR,
};
use crate::instance::{Instance, callbacks};

/// The instance extensions that work through these surfaces.
pub const EXTENSIONS: [Extension; 9] = [
    Extension::KhrSurface,
    Extension::KhrGetSurfaceCapabilities2,
    Extension::KhrSurfaceProtectedCapabilities,
    Extension::ExtSurfaceMaintenance1,
    Extension::ExtSwapchainColorspace,
    Extension::ExtHeadlessSurface,
    Extension::KhrWaylandSurface,
    Extension::KhrXcbSurface,
    Extension::KhrXlibSurface,
];

struct NativeSurface {
    instance: Arc<Instance>,
    handle: vk::SurfaceKHR,
}

impl NativeSurface {
    fn create(instance: &Arc<Instance>, window: &Window) -> Result<Self> {
        let (functions, allocator, mut handle) =
            (&instance.functions, callbacks(&instance.allocator), vk::SurfaceKHR::default());
        let has = |extension| instance.extensions.contains(extension);
        // SAFETY: the application keeps its window for as long as the surface.
        check(unsafe {
            match window {
                Window::Headless(info) if has(Extension::ExtHeadlessSurface) => {
                    functions.get::<CreateHeadlessSurfaceEXT>()(instance.handle, info, allocator, &mut handle)
                }
                Window::Wayland(info) if has(Extension::KhrWaylandSurface) => {
                    functions.get::<CreateWaylandSurfaceKHR>()(instance.handle, info, allocator, &mut handle)
                }
                Window::Xcb(info) if has(Extension::KhrXcbSurface) => {
                    functions.get::<CreateXcbSurfaceKHR>()(instance.handle, info, allocator, &mut handle)
                }
                Window::Xlib(info) if has(Extension::KhrXlibSurface) => {
                    functions.get::<CreateXlibSurfaceKHR>()(instance.handle, info, allocator, &mut handle)
                }
                _ => {
                    return Err(Error::new(
                        vk::Result::ERROR_SURFACE_LOST_KHR,
                        "the native driver has no such window system",
                    ));
                }
            }
        })?;
        Ok(Self { instance: instance.clone(), handle })
    }
}

impl Drop for NativeSurface {
    fn drop(&mut self) {
        let Instance { handle, functions, allocator, .. } = &*self.instance;
        // SAFETY: the application has destroyed the surface that this one stood behind.
        unsafe { functions.get::<DestroySurfaceKHR>()(*handle, self.handle, callbacks(allocator)) };
    }
}

pub fn native(instance: &Arc<Instance>, ours: vk::SurfaceKHR) -> Result<vk::SurfaceKHR> {
    let Some(surface) = Surface::try_of(&ours) else { return Ok(ours) };
    let read = |native: &NativeSurface| Arc::ptr_eq(&native.instance, instance).then_some(native.handle);
    Ok(surface.attachment(read, |window| NativeSurface::create(instance, window))?.unwrap_or_default())
}

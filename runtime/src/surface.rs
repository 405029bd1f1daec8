//! Surfaces. One belongs to the instance and so to no backend: it only remembers its window, and each
//! backend makes what it needs of that on first use.

use std::any::Any;

use parking_lot::Mutex;

use crate::{Object, Result, vk};

/// How the application described the window. No chain is kept.
#[derive(Clone, Copy)]
pub enum Window {
    Headless(vk::HeadlessSurfaceCreateInfoEXT),
    Wayland(vk::WaylandSurfaceCreateInfoKHR),
    Xcb(vk::XcbSurfaceCreateInfoKHR),
    Xlib(vk::XlibSurfaceCreateInfoKHR),
}

pub struct Surface {
    window: Window,
    attachments: Mutex<Vec<Box<dyn Any + Send>>>,
}

impl Object for Surface {
    type Handle = vk::SurfaceKHR;
}

impl Surface {
    pub(crate) fn new(window: Window) -> Self {
        Self { window, attachments: Mutex::default() }
    }

    pub(crate) fn window(&self) -> &Window {
        &self.window
    }

    /// What `read` finds in one of the attachments. If it finds nothing, `make` adds the attachment,
    /// which is dropped with the surface.
    pub fn attachment<T: Any + Send, R>(
        &self,
        read: impl Fn(&T) -> Option<R>,
        make: impl FnOnce(&Window) -> Result<T>,
    ) -> Result<Option<R>> {
        let mut attachments = self.attachments.lock();
        if let Some(found) = attachments.iter().find_map(|attachment| read(attachment.downcast_ref()?)) {
            return Ok(Some(found));
        }
        let made = make(&self.window)?;
        let found = read(&made);
        attachments.push(Box::new(made));
        Ok(found)
    }
}

//! Presentation for a backend whose memory is the host's: surface queries, swapchains, and the way
//! to each window system.
//!
//! A swapchain's images are linear images that the backend makes through its own Vulkan commands.
//! The server reads their memory directly, so the driver copies no pixel. That asks of the backend:
//!
//! - the first memory type of an exportable image is host-visible and coherent;
//! - its opaque descriptor is a file that holds just that memory;
//! - image creation and binding go through [`image_description`] and [`image_binding`];
//! - `vkQueuePresentKHR` goes to [`crate::QueueThread::present`].

mod headless;
mod images;
mod library;
pub(crate) mod queries;
mod queue;
mod rotation;
pub(crate) mod swapchain;
mod wayland;
mod x11;

use std::fmt;
use std::os::fd::BorrowedFd;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec};
use smallvec::SmallVec;

pub use images::{image_binding, image_description};

use crate::{Error, Extension, Result, Surface, Window, vk};
use images::Pixels;

/// What an instance offers for the sake of such a backend.
pub const INSTANCE_EXTENSIONS: [Extension; 8] = [
    Extension::KhrSurface,
    Extension::KhrGetSurfaceCapabilities2,
    Extension::KhrSurfaceProtectedCapabilities,
    Extension::ExtSwapchainColorspace,
    Extension::ExtHeadlessSurface,
    Extension::KhrWaylandSurface,
    Extension::KhrXcbSurface,
    Extension::KhrXlibSurface,
];

/// A server that takes longer than this over an answer counts as lost.
const SERVER_PATIENCE: Duration = Duration::from_secs(10);

/// What a window can show.
struct WindowFacts {
    /// None if the window takes the size of what is presented.
    size: Option<vk::Extent2D>,
    /// Empty if it can show nothing of ours.
    formats: Vec<vk::Format>,
    composite_alpha: vk::CompositeAlphaFlagsKHR,
}

/// What the server has said since it was last listened to.
#[derive(Default)]
struct News {
    /// The images that it no longer reads.
    released: SmallVec<[usize; 4]>,
    /// Whether the window's size differs from the images', if that was learnt.
    is_resized: Option<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    /// An image is free, so the application is not to be held up for long.
    Status,
    Image,
}

/// A swapchain's way to its window. An error means that the surface is lost.
trait Screen: Send + Sync {
    /// The server may read the image until it is among the released.
    fn show(&self, image: usize) -> Result<()>;

    /// Returns within about `patience`, with or without news.
    fn listen(&self, need: Need, patience: Duration) -> Result<News>;

    /// Whether `show` must happen before `vkQueuePresentKHR` returns.
    fn shows_during_the_call(&self) -> bool {
        false
    }
}

impl Surface {
    fn facts(&self) -> Result<WindowFacts> {
        match self.window() {
            Window::Headless(_) => Ok(headless::facts()),
            Window::Wayland(info) => wayland::facts(self, info),
            Window::Xcb(info) => x11::Target::of_xcb(info)?.facts(),
            Window::Xlib(info) => x11::Target::of_xlib(info)?.facts(),
        }
    }

    fn open(&self, info: &vk::SwapchainCreateInfoKHR, images: Vec<Pixels>) -> Result<Box<dyn Screen>> {
        Ok(match self.window() {
            Window::Headless(_) => Box::new(headless::Nowhere::default()),
            Window::Wayland(window) => Box::new(wayland::Buffers::new(window, info, &images)?),
            Window::Xcb(window) => Box::new(x11::Painter::new(x11::Target::of_xcb(window)?, info, images)?),
            Window::Xlib(window) => Box::new(x11::Painter::new(x11::Target::of_xlib(window)?, info, images)?),
        })
    }
}

fn surface_lost(reason: impl fmt::Display) -> Error {
    Error::new(vk::Result::ERROR_SURFACE_LOST_KHR, reason)
}

/// Whether there is something to read, or the other end has gone, within `patience`.
fn await_input(socket: BorrowedFd<'_>, patience: Duration) -> bool {
    let timeout = Timespec { tv_sec: patience.as_secs() as _, tv_nsec: patience.subsec_nanos() as _ };
    rustix::event::poll(&mut [PollFd::new(&socket, PollFlags::IN)], Some(&timeout)).is_ok_and(|ready| ready != 0)
}

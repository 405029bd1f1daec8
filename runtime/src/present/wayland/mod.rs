//! Wayland surfaces, through `wl_shm`.

mod connection;

use std::os::fd::AsFd;
use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::images::Pixels;
use super::{Need, News, SERVER_PATIENCE, Screen, WindowFacts, surface_lost};
use crate::vk::{self, CompositeAlphaFlagsKHR as Alpha, Format};
use crate::{Result, Surface};
use connection::{Event, Make, Proxy, Queue};

/// A hidden window is never asked for a frame. It gets one this often.
const FRAME_PATIENCE: Duration = Duration::from_millis(100);

const fn code(name: &[u8; 4]) -> u32 {
    u32::from_le_bytes(*name)
}

/// Formats, with their codes in `wl_shm`: with alpha, and opaque.
const FORMATS: [(Format, [u32; 2]); 8] = [
    (Format::B8G8R8A8_SRGB, [0, 1]),
    (Format::B8G8R8A8_UNORM, [0, 1]),
    (Format::R8G8B8A8_SRGB, [code(b"AB24"), code(b"XB24")]),
    (Format::R8G8B8A8_UNORM, [code(b"AB24"), code(b"XB24")]),
    (Format::A2R10G10B10_UNORM_PACK32, [code(b"AR30"), code(b"XR30")]),
    (Format::A2B10G10R10_UNORM_PACK32, [code(b"AB30"), code(b"XB30")]),
    (Format::R16G16B16A16_SFLOAT, [code(b"AB4H"), code(b"XB4H")]),
    (Format::R5G6B5_UNORM_PACK16, [code(b"RG16"), code(b"RG16")]),
];

/// The compositor's `wl_shm`, and the formats that it takes.
struct SharedMemory {
    queue: Arc<Queue>,
    shm: Proxy,
    codes: Vec<u32>,
}

/// All events from `source` that earlier requests cause.
fn round_trip(queue: &Queue, display: &Proxy, source: &Proxy) -> Result<Vec<Event>> {
    let (done, start, mut events) = (display.make(Make::Sync)?, Instant::now(), Vec::new());
    while !events.iter().any(|event| done.sent(event)) {
        let silent = || surface_lost(format!("the compositor has not answered for {SERVER_PATIENCE:?}"));
        events.extend(queue.events(SERVER_PATIENCE.checked_sub(start.elapsed()).ok_or_else(silent)?)?);
    }
    events.retain(|event| source.sent(event) && event.opcode == 0);
    Ok(events)
}

impl SharedMemory {
    fn bind(window: &vk::WaylandSurfaceCreateInfoKHR) -> Result<Self> {
        let queue = Queue::new(window.display)?;
        let display = queue.wrap(window.display)?;
        let registry = display.make(Make::Registry)?;
        let global = round_trip(&queue, &display, &registry)?.into_iter().find(|global| global.text == c"wl_shm");
        let shm =
            registry.make(Make::Shm(global.ok_or_else(|| surface_lost("the compositor has no wl_shm"))?.number))?;
        let codes = round_trip(&queue, &display, &shm)?.iter().map(|format| format.number).collect();
        Ok(Self { queue, shm, codes })
    }
}

/// Kept with the surface, since each asking leaves objects in the compositor that nothing can destroy.
struct OfferedCodes(Vec<u32>);

pub fn facts(surface: &Surface, window: &vk::WaylandSurfaceCreateInfoKHR) -> Result<WindowFacts> {
    // This fails if the compositor has gone.
    Queue::new(window.display)?.events(Duration::ZERO)?;
    let ask = |_: &_| SharedMemory::bind(window).map(|memory| OfferedCodes(memory.codes));
    let offered = surface.attachment(|codes: &OfferedCodes| Some(codes.0.clone()), ask)?.unwrap_or_default();
    let usable = FORMATS.iter().filter(|(_, codes)| codes.iter().all(|code| offered.contains(code)));
    Ok(WindowFacts {
        size: None,
        formats: usable.map(|&(format, _)| format).collect(),
        composite_alpha: Alpha::OPAQUE | Alpha::PRE_MULTIPLIED,
    })
}

/// A `wl_buffer` for each image of a swapchain.
pub struct Buffers {
    queue: Arc<Queue>,
    surface: Proxy,
    buffers: Vec<Proxy>,
    /// Whether each image waits until the compositor has asked for a frame.
    is_paced: bool,
    heard: Mutex<Heard>,
}

#[derive(Default)]
struct Heard {
    news: News,
    /// The callback that will ask for the next frame.
    frame: Option<Proxy>,
}

impl Buffers {
    pub fn new(
        window: &vk::WaylandSurfaceCreateInfoKHR,
        info: &vk::SwapchainCreateInfoKHR,
        images: &[Pixels],
    ) -> Result<Self> {
        let SharedMemory { queue, shm, .. } = SharedMemory::bind(window)?;
        let codes = FORMATS.iter().find(|(format, _)| *format == info.image_format);
        let (_, [with_alpha, opaque]) = *codes.ok_or(vk::Result::ERROR_INITIALIZATION_FAILED)?;
        let format = if info.composite_alpha == Alpha::OPAQUE { opaque } else { with_alpha };
        let buffer = |image: &Pixels| {
            let too_large = |_| surface_lost(format!("wl_shm cannot hold an image of {} bytes", image.size));
            let size = i32::try_from(image.size).map_err(too_large)? as u32;
            let (offset, stride) = (image.offset as u32, image.row_pitch as u32);
            let pool = shm.make(Make::Pool { file: image.file.as_fd(), size })?;
            pool.make(Make::Buffer { offset, size: info.image_extent, stride, format })
        };
        Ok(Self {
            surface: queue.wrap(window.surface)?,
            buffers: images.iter().map(buffer).collect::<Result<_>>()?,
            is_paced: matches!(info.present_mode, vk::PresentModeKHR::FIFO | vk::PresentModeKHR::FIFO_RELAXED),
            heard: Mutex::default(),
            queue,
        })
    }

    fn hear(&self, heard: &mut Heard, patience: Duration) -> Result<()> {
        for event in self.queue.events(patience)? {
            heard.news.released.extend(self.buffers.iter().position(|buffer| buffer.sent(&event)));
            heard.frame.take_if(|frame| frame.sent(&event));
        }
        Ok(())
    }
}

impl Screen for Buffers {
    fn show(&self, image: usize) -> Result<()> {
        let (mut heard, start) = (self.heard.lock(), Instant::now());
        while let Some(left) = FRAME_PATIENCE.checked_sub(start.elapsed()).filter(|_| heard.frame.is_some()) {
            self.hear(&mut heard, left)?;
        }
        if self.is_paced && heard.frame.is_none() {
            heard.frame = Some(self.surface.make(Make::Frame)?);
        }
        self.surface.commit(&self.buffers[image]);
        self.queue.flush()
    }

    fn listen(&self, need: Need, patience: Duration) -> Result<News> {
        let mut heard = self.heard.lock();
        let must_wait = need == Need::Image && heard.news.released.is_empty();
        self.hear(&mut heard, if must_wait { patience } else { Duration::ZERO })?;
        Ok(std::mem::take(&mut heard.news))
    }

    /// The application's own requests on the surface take effect with our commit, so it must know when that is.
    fn shows_during_the_call(&self) -> bool {
        true
    }
}

//! X windows, through XCB or Xlib.

mod connection;
mod painter;
mod visual;

pub use connection::Connection;
pub use painter::Painter;

use super::{WindowFacts, surface_lost};
use crate::Result;
use crate::vk::{self, CompositeAlphaFlagsKHR as Alpha};
use connection::{Answer, Request, Sent, short_at, word_at};
use visual::Visual;

const GET_WINDOW_ATTRIBUTES: u8 = 3;
const GET_GEOMETRY: u8 = 14;

pub fn can_show(connection: Connection, visual: u32) -> bool {
    Visual::find(connection.setup(), visual).is_some()
}

/// A window, and the way to it.
#[derive(Clone, Copy)]
pub struct Target {
    connection: Connection,
    window: u32,
}

impl Target {
    pub fn of_xcb(info: &vk::XcbSurfaceCreateInfoKHR) -> Result<Self> {
        Ok(Self { connection: Connection::of_xcb(info.connection)?, window: info.window })
    }

    pub fn of_xlib(info: &vk::XlibSurfaceCreateInfoKHR) -> Result<Self> {
        Ok(Self { connection: Connection::of_xlib(info.dpy)?, window: info.window as u32 })
    }

    fn ask(self, opcode: u8) -> Sent {
        self.connection.send(Request::new(opcode, 0).words(&[self.window]).with_reply())
    }

    fn reply(self, answer: Answer) -> Result<[u8; 32]> {
        match answer {
            Answer::Reply(reply) => Ok(reply),
            Answer::Refusal => Err(surface_lost(format!("the X window {:#x} is gone", self.window))),
        }
    }

    fn ask_size(self) -> Sent {
        self.ask(GET_GEOMETRY)
    }

    fn size_in(self, answer: Answer) -> Result<[u32; 2]> {
        self.reply(answer).map(|reply| [16, 18].map(|offset| short_at(&reply, offset).into()))
    }

    fn visual(self) -> Result<Option<Visual>> {
        let attributes = self.reply(self.ask(GET_WINDOW_ATTRIBUTES).answer()?)?;
        Ok(Visual::find(self.connection.setup(), word_at(&attributes, 8)))
    }

    pub(super) fn facts(self) -> Result<WindowFacts> {
        let (size, visual) = (self.ask_size(), self.visual()?);
        let [width, height] = self.size_in(size.answer()?)?;
        let has_alpha = visual.as_ref().is_some_and(|visual| visual.has_alpha);
        Ok(WindowFacts {
            size: Some(vk::Extent2D { width, height }),
            formats: visual.map_or_else(Vec::new, |visual| visual.formats.to_vec()),
            composite_alpha: Alpha::INHERIT | if has_alpha { Alpha::PRE_MULTIPLIED } else { Alpha::OPAQUE },
        })
    }
}

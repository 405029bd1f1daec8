//! Surfaces without a window.

use std::time::Duration;

use parking_lot::Mutex;

use super::{Need, News, Screen, WindowFacts};
use crate::Result;
use crate::vk::{self, Format};

pub fn facts() -> WindowFacts {
    WindowFacts {
        size: None,
        formats: vec![Format::B8G8R8A8_SRGB, Format::B8G8R8A8_UNORM, Format::R8G8B8A8_SRGB, Format::R8G8B8A8_UNORM],
        composite_alpha: vk::CompositeAlphaFlagsKHR::OPAQUE | vk::CompositeAlphaFlagsKHR::PRE_MULTIPLIED,
    }
}

/// Gives each image straight back.
#[derive(Default)]
pub struct Nowhere(Mutex<News>);

impl Screen for Nowhere {
    fn show(&self, image: usize) -> Result<()> {
        self.0.lock().released.push(image);
        Ok(())
    }

    fn listen(&self, _: Need, _: Duration) -> Result<News> {
        Ok(std::mem::take(&mut self.0.lock()))
    }
}

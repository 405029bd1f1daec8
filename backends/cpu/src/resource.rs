//! A buffer or an image, where either will do.

use std::sync::Arc;

use crate::buffer::Buffer;
use crate::image::Image;
use crate::memory::Placement;

#[derive(Clone)]
pub enum Resource {
    Buffer(Arc<Buffer>),
    Image(Arc<Image>),
}

impl Resource {
    pub fn placement(&self) -> &Placement {
        match self {
            Self::Buffer(buffer) => &buffer.placement,
            Self::Image(image) => &image.placement,
        }
    }
}

//! A small Vulkan client on `ash`, shared by the demo, the tests and the benchmark.
//!
//! It knows nothing of Tachylite and works on any Vulkan 1.3 driver. A [`Device`] owns all that is made from it and
//! destroys it in reverse order, so callers keep no books. The harness keeps handles and mappings alive; that the
//! commands make sense is up to the caller, and to the validation layer under which the tests run.

mod buffer;
mod commands;
mod device;
mod graphics;
mod image;
mod instance;
mod mesh;
mod picture;
mod pipeline;
pub mod spirv;
mod texture;

pub use buffer::Buffer;
pub use commands::Recorder;
pub use device::{Device, DeviceOptions, Owned};
pub use graphics::{Attachment, GraphicsOptions, GraphicsPipeline};
pub use image::Image;
pub use instance::{Instance, InstanceOptions, VALIDATION_LAYER};
pub use mesh::{Geometry, Mesh, Vertex, camera, sunlight};
pub use picture::write_png;
pub use pipeline::{Pipeline, PipelineOptions, Resource};
pub use texture::noise;

//! Recorded commands. They hold their objects, so nothing that a queue runs can vanish under it.

use std::ops::Range;
use std::sync::Arc;

use tachylite_runtime::sync::Event;
use tachylite_runtime::vk;

use crate::buffer::Buffer;
use crate::descriptor::DescriptorSet;
use crate::execute::image::ImageCommand;
use crate::execute::transfer::{Pattern, Size, Window};
use crate::graphics::state::Setting;
use crate::pipeline::{GraphicsPipeline, Program};
use crate::query::QueryPool;
use crate::render::Call;
use crate::render::elements::IndexWidth;
use crate::render::pass::PassInfo;
use crate::resource::Resource;
use tachylite_shader::abi::Span;
use tachylite_shader::graphics::state::MAX_CAPTURE_BUFFERS;

#[derive(Default)]
pub struct CommandList {
    pub commands: Vec<Command>,
    /// Push constants, dynamic offsets and the data of updates.
    pub bytes: Vec<u8>,
}

/// A part of [`CommandList::bytes`].
#[derive(Clone, Copy)]
pub struct Data {
    pub start: usize,
    pub length: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum BindPoint {
    Compute,
    Graphics,
}

impl BindPoint {
    pub fn of(point: vk::PipelineBindPoint) -> Self {
        if point == vk::PipelineBindPoint::GRAPHICS { Self::Graphics } else { Self::Compute }
    }

    /// Those that have any of the stages.
    pub fn with(stages: vk::ShaderStageFlags) -> impl Iterator<Item = Self> {
        let all =
            [(Self::Compute, vk::ShaderStageFlags::COMPUTE), (Self::Graphics, vk::ShaderStageFlags::ALL_GRAPHICS)];
        all.into_iter().filter(move |&(_, own)| stages.intersects(own)).map(|(point, _)| point)
    }
}

pub enum Command {
    /// The handle is there to name the pipeline if it fails.
    BindPipeline(Arc<Program>, vk::Pipeline),
    BindGraphics(Arc<GraphicsPipeline>, vk::Pipeline),
    /// The offsets start at that byte, one for each dynamic buffer of the set.
    BindSet {
        point: BindPoint,
        index: u8,
        first_dynamic: u8,
        set: Arc<DescriptorSet>,
        offsets: usize,
    },
    PushConstants {
        point: BindPoint,
        offset: u32,
        data: Data,
    },
    Dispatch {
        base: [u32; 3],
        count: [u32; 3],
    },
    DispatchIndirect(Arc<Buffer>, u64),
    Set(Setting),
    BindVertices(u8, BufferRange),
    BindIndices(IndexWidth, BufferRange),
    BindFeedback(u8, BufferRange),
    BeginFeedback(Box<Counters>),
    EndFeedback(Box<Counters>),
    BeginCondition {
        buffer: Arc<Buffer>,
        offset: u64,
        is_inverted: bool,
    },
    EndCondition,
    BeginPass(Box<PassInfo>),
    /// A barrier within a pass.
    Flush,
    EndPass,
    /// With its index among the draws of one command.
    Draw(u16, Call),
    DrawIndirect(Box<IndirectDraws>),
    Clear(Box<AttachmentClear>),
    Transfer(Box<TransferCommand>),
    Image(Box<ImageCommand>),
    SetEvent(Arc<Event>),
    ResetEvent(Arc<Event>),
    WaitEvent(Arc<Event>),
    ResetQueries(Arc<QueryPool>, Range<u32>),
    WriteTimestamp(Arc<QueryPool>, u32),
    /// With its stream.
    BeginQuery(Arc<QueryPool>, u32, u8),
    EndQuery(Arc<QueryPool>, u32),
    CopyQueries(Box<QueryCopy>),
    Execute(Arc<CommandList>),
    SetDeviceMask(u32),
    Checkpoint(vk::Ptr<std::ffi::c_void>),
}

// Recording is bound by the bytes that it writes, so the rare and large commands are boxed.
const _: () = assert!(size_of::<Command>() <= 40);

pub struct BufferRange {
    pub buffer: Option<Arc<Buffer>>,
    pub offset: u64,
    pub size: u32,
}

impl BufferRange {
    pub fn span(&self, device: usize) -> Span {
        self.buffer
            .as_ref()
            .map(|buffer| buffer.placement.part(device, self.offset, self.size.into()))
            .unwrap_or_default()
    }
}

/// Where the byte count of each buffer of transform feedback is kept.
pub type Counters = [Option<(Arc<Buffer>, u64)>; MAX_CAPTURE_BUFFERS];

/// What a buffer says of a draw.
pub enum Indirect {
    Plain,
    Indexed,
    /// How many bytes of vertices there are, with some to skip.
    ByteCount {
        instances: u32,
        first_instance: u32,
        skipped: u32,
    },
}

pub struct IndirectDraws {
    pub kind: Indirect,
    pub first: (Arc<Buffer>, u64),
    pub count: Option<(Arc<Buffer>, u64)>,
    pub most: u32,
    pub stride: u32,
}

pub struct AttachmentClear {
    pub attachment: usize,
    pub components: [u32; 4],
    pub rect: vk::ClearRect,
}

pub enum Source {
    Resource(Resource, Window),
    Data(Data),
    Pattern(Pattern),
}

pub struct TransferCommand {
    pub source: Source,
    pub target: (Resource, Window),
    pub size: Size,
}

pub struct QueryCopy {
    pub pool: Arc<QueryPool>,
    pub queries: Range<u32>,
    pub buffer: Arc<Buffer>,
    pub offset: u64,
    pub form: (u64, vk::QueryResultFlags),
}

impl CommandList {
    pub fn data(&self, data: Data) -> &[u8] {
        &self.bytes[data.start..][..data.length as usize]
    }
}

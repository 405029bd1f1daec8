//! Recorded commands. They hold their objects, so nothing that a queue runs can vanish under it.

use std::ops::Range;
use std::sync::Arc;

use tachylite_runtime::sync::Event;
use tachylite_runtime::vk;

use crate::buffer::Buffer;
use crate::descriptor::DescriptorSet;
use crate::execute::image::ImageCommand;
use crate::execute::transfer::{Pattern, Size, Window};
use crate::pipeline::Program;
use crate::query::QueryPool;
use crate::resource::Resource;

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

pub enum Command {
    /// The handle is there to name the pipeline if it fails.
    BindPipeline(Arc<Program>, vk::Pipeline),
    /// The offsets start at that byte, one for each dynamic buffer of the set.
    BindSet {
        index: u8,
        first_dynamic: u8,
        set: Arc<DescriptorSet>,
        offsets: usize,
    },
    PushConstants {
        offset: u32,
        data: Data,
    },
    Dispatch {
        base: [u32; 3],
        count: [u32; 3],
    },
    DispatchIndirect(Arc<Buffer>, u64),
    Transfer(Box<TransferCommand>),
    Image(Box<ImageCommand>),
    SetEvent(Arc<Event>),
    ResetEvent(Arc<Event>),
    WaitEvent(Arc<Event>),
    ResetQueries(Arc<QueryPool>, Range<u32>),
    WriteTimestamp(Arc<QueryPool>, u32),
    BeginQuery,
    EndQuery(Arc<QueryPool>, u32),
    CopyQueries(Box<QueryCopy>),
    Execute(Arc<CommandList>),
    SetDeviceMask(u32),
    Checkpoint(vk::Ptr<std::ffi::c_void>),
}

// Recording is bound by the bytes that it writes, so the rare and large commands are boxed.
const _: () = assert!(size_of::<Command>() <= 32);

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

//! The records that compiled code reads while it runs. A device fills them in; nothing here is a Vulkan object.
//!
//! An all-zero record is always valid and means "nothing": reads through it give zero and writes are dropped.

pub use crate::image::records::*;

/// Invocations that one program runs at a time, which is also the subgroup size on every host.
pub const LANES: usize = 16;
/// Rows, and columns, of every cooperative matrix.
pub const COOPERATIVE_SIDE: u32 = LANES as u32;
/// Descriptor sets that a dispatch can see.
pub const MAX_SETS: usize = 8;
/// Dynamic uniform and storage buffers of one pipeline layout, together.
pub const MAX_DYNAMIC_BUFFERS: usize = 32;
/// Bytes of push constants.
pub const PUSH_CONSTANT_BYTES: usize = 256;
/// Invocations in one workgroup.
pub const MAX_WORKGROUP_INVOCATIONS: u32 = 1024;
/// Bytes of shared memory that one workgroup may declare.
pub const MAX_SHARED_BYTES: u32 = 64 * 1024;
/// Bytes of every descriptor in a set: a [`Span`] for buffers, an [`ImageDescriptor`] for all else.
pub const DESCRIPTOR_BYTES: u32 = 16;
/// A buffer device address is `slot << ADDRESS_OFFSET_BITS | offset`, where the slot indexes
/// [`DispatchState::addresses`]. Slot 0 must stay empty, so that a null address reaches nothing.
pub const ADDRESS_OFFSET_BITS: u32 = 40;

/// A range of host memory. Compiled code reaches at most the first 4 GiB of it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The host address of the first byte.
    pub address: usize,
    pub size: u64,
}

/// The descriptor of a sampler, an image, both, or a texel buffer.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ImageDescriptor {
    /// The host address of an [`ImageRecord`], or 0.
    pub image: usize,
    /// The host address of a [`SamplerRecord`], or 0.
    pub sampler: usize,
}

/// All that one dispatch gives to its shader.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct DispatchState {
    /// The descriptor bytes of each bound set.
    pub sets: [Span; MAX_SETS],
    /// Dynamic buffers, with their offsets applied.
    pub dynamic_buffers: [Span; MAX_DYNAMIC_BUFFERS],
    /// An array of [`Span`]s, one for each slot of the device's address table.
    pub addresses: Span,
    pub push_constants: [u8; PUSH_CONSTANT_BYTES],
    pub group_count: [u32; 3],
    pub base_group: [u32; 3],
    pub device_index: u32,
    /// How many threads the device has.
    pub core_count: u32,
}

impl Default for DispatchState {
    fn default() -> Self {
        Self {
            sets: Default::default(),
            dynamic_buffers: Default::default(),
            addresses: Span::default(),
            push_constants: [0; PUSH_CONSTANT_BYTES],
            group_count: [0; 3],
            base_group: [0; 3],
            device_index: 0,
            core_count: 1,
        }
    }
}

/// What a binding holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DescriptorKind {
    /// Uniform or storage buffers: [`Span`]s in the set.
    Buffer,
    /// Dynamic buffers: [`Span`]s in [`DispatchState::dynamic_buffers`].
    DynamicBuffer,
    /// An inline uniform block: its own bytes in the set.
    InlineBlock,
    /// Samplers, images and texel buffers: [`ImageDescriptor`]s in the set.
    Image,
}

/// Where one binding of a pipeline layout lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BindingLayout {
    pub set: u32,
    pub binding: u32,
    pub kind: DescriptorKind,
    /// A byte offset in the set (a multiple of 16), or the index of the first dynamic buffer.
    pub offset: u32,
    /// Descriptors, or the bytes of an inline block. The set's size also bounds a variable count.
    pub count: u32,
}

const _: () = assert!(size_of::<Span>() == DESCRIPTOR_BYTES as usize);
const _: () = assert!(size_of::<ImageDescriptor>() == DESCRIPTOR_BYTES as usize);

//! The draws that wait for their tiles, with all that they need.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};

use tachylite_shader::graphics::records::VertexBuffer;

use super::Rect;
use super::elements::{Cursor, Elements};
use super::geometry::patches::Patches;
use super::pass::Texel;
use super::prepare::DrawState;
use crate::host::mapping::Mapping;
use crate::query::ledger::Counts;

/// Bytes of shaded vertices that may wait.
pub const VERTEX_BYTES: usize = 48 << 20;
/// Idle lanes may touch the addresses of records beyond the last.
const VERTEX_SLACK: usize = 64 << 10;

pub struct Draw {
    pub state: u32,
    /// Where its bindings start in [`Batch::bindings`], and its vertex buffers in [`Batch::buffers`].
    pub bindings: u32,
    pub buffers: u32,
    pub elements: Elements,
    pub first_instance: u32,
    /// Among the draws of one command.
    pub index: u32,
    /// Whether transform feedback is active.
    pub is_captured: bool,
    /// With tessellation, its parts are runs of the primitives of these.
    pub patches: Option<Arc<Patches>>,
    pub counts: Option<Arc<Counts>>,
}

/// A rectangle of `vkCmdClearAttachments`.
pub struct Clear {
    pub attachment: usize,
    pub texel: Texel,
    pub rect: Rect,
}

pub enum Item {
    Draw(Draw),
    Clear(Clear),
}

/// A run of an item's primitives, for some instances, in one view. A clear has its layers for instances.
#[derive(Clone)]
pub struct Part {
    pub item: u16,
    pub view: Option<u16>,
    pub instances: Range<u32>,
    pub start: Cursor,
    pub primitives: u32,
}

#[derive(Default)]
pub struct Batch {
    pub states: Vec<DrawState>,
    pub items: Vec<Item>,
    pub bindings: Vec<u64>,
    pub buffers: Vec<VertexBuffer>,
    pub vertices: VertexMemory,
    pub patch_bytes: usize,
    /// The bits of where the last stippled part has left its pattern.
    pub stipple: AtomicU64,
}

impl Batch {
    pub fn clear(&mut self) {
        self.states.clear();
        self.items.clear();
        self.bindings.clear();
        self.buffers.clear();
        self.patch_bytes = 0;
        *self.vertices.used.get_mut() = 0;
    }

    /// Whether the index of an item, or the memory of all, is at its limit.
    pub fn is_full(&self) -> bool {
        const MOST_BYTES: usize = 16 << 20;
        let bytes = size_of_val(&self.states[..]) + size_of_val(&self.bindings[..]) + size_of_val(&self.buffers[..]);
        self.items.len() > u16::MAX.into() || bytes + self.patch_bytes > MOST_BYTES
    }
}

/// The records of shaded vertices. Compiled code finds each by a 32-bit offset.
#[derive(Default)]
pub struct VertexMemory {
    mapping: Option<Mapping>,
    used: AtomicUsize,
}

impl VertexMemory {
    pub fn map(&mut self) -> std::io::Result<()> {
        if self.mapping.is_none() {
            self.mapping = Some(Mapping::dense(VERTEX_BYTES + VERTEX_SLACK)?);
        }
        Ok(())
    }

    pub fn used(&self) -> usize {
        self.used.load(Ordering::Relaxed)
    }

    /// The offset of `bytes` bytes for the caller alone. Room for them must have been set aside.
    pub fn take(&self, bytes: usize) -> u32 {
        let offset = self.used.fetch_add(bytes, Ordering::Relaxed);
        assert!(self.mapping.is_some() && offset + bytes <= VERTEX_BYTES, "no room was set aside for these vertices");
        offset as u32
    }

    pub fn at(&self, offset: u32) -> *mut u8 {
        std::ptr::with_exposed_provenance_mut(self.mapping.as_ref().map_or(0, Mapping::address) + offset as usize)
    }

    /// # Safety
    /// The bytes must be part of a record that has been written, and be valid for `T`.
    #[inline]
    pub unsafe fn read<T>(&self, offset: u32) -> T {
        // SAFETY: the caller's promise.
        unsafe { self.at(offset).cast::<T>().read_unaligned() }
    }
}

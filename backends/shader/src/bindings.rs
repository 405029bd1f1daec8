//! Where a program finds what is bound for it.

use crate::abi::{
    BindingLayout, DescriptorKind, DispatchState, MAX_DYNAMIC_BUFFERS, MAX_SETS, PUSH_CONSTANT_BYTES, Span,
};
use std::mem::offset_of;

const SPAN: u32 = size_of::<Span>() as u32;

/// The offsets of the parts of a [`DispatchState`] within the record that a program is given.
///
/// A dispatch gives the whole state. Draws wait in their thousands for the end of a pass, so each keeps a packed copy of
/// only what its layout can reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BindingMap {
    pub(crate) addresses: u32,
    pub(crate) device_index: u32,
    pub(crate) core_count: u32,
    pub(crate) sets: u32,
    pub(crate) dynamic_buffers: u32,
    pub(crate) push_constants: u32,
    pub(crate) push_bytes: u32,
    pub(crate) size: u32,
}

impl BindingMap {
    pub(crate) const WHOLE: Self = Self {
        addresses: offset_of!(DispatchState, addresses) as u32,
        device_index: offset_of!(DispatchState, device_index) as u32,
        core_count: offset_of!(DispatchState, core_count) as u32,
        sets: offset_of!(DispatchState, sets) as u32,
        dynamic_buffers: offset_of!(DispatchState, dynamic_buffers) as u32,
        push_constants: offset_of!(DispatchState, push_constants) as u32,
        push_bytes: PUSH_CONSTANT_BYTES as u32,
        size: size_of::<DispatchState>() as u32,
    };

    pub fn packed(bindings: &[BindingLayout], push_bytes: u32) -> Self {
        let dynamic = bindings.iter().filter(|binding| binding.kind == DescriptorKind::DynamicBuffer);
        let dynamic_count = dynamic.map(|binding| binding.offset.saturating_add(binding.count)).max().unwrap_or(0);
        let set_count = bindings.iter().map(|binding| binding.set.saturating_add(1)).max().unwrap_or(0);
        let sets = 2 * SPAN;
        let dynamic_buffers = sets + SPAN * set_count.min(MAX_SETS as u32);
        let push_constants = dynamic_buffers + SPAN * dynamic_count.min(MAX_DYNAMIC_BUFFERS as u32);
        let push_bytes = push_bytes.min(PUSH_CONSTANT_BYTES as u32).next_multiple_of(SPAN);
        Self {
            addresses: 0,
            device_index: SPAN,
            core_count: SPAN + 4,
            sets,
            dynamic_buffers,
            push_constants,
            push_bytes,
            size: push_constants + push_bytes,
        }
    }

    /// Appends the record of a [packed](Self::packed) map to `out`.
    pub fn pack(&self, state: &DispatchState, out: &mut Vec<u64>) {
        let count = |start: u32, end: u32| ((end - start) / SPAN) as usize;
        let words = |span: &Span| [span.address as u64, span.size];
        out.extend(words(&state.addresses));
        out.extend([u64::from(state.device_index) | u64::from(state.core_count) << 32, 0]);
        out.extend(state.sets[..count(self.sets, self.dynamic_buffers)].iter().flat_map(words));
        out.extend(state.dynamic_buffers[..count(self.dynamic_buffers, self.push_constants)].iter().flat_map(words));
        let constants = state.push_constants[..self.push_bytes as usize].as_chunks().0;
        out.extend(constants.iter().map(|&bytes| u64::from_le_bytes(bytes)));
    }
}

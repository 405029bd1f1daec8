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
    /// The dynamic buffers of each set.
    dynamic_counts: [u8; MAX_SETS],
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
        dynamic_counts: [0; MAX_SETS],
    };

    pub fn packed(bindings: &[BindingLayout], push_bytes: u32) -> Self {
        let dynamic = bindings.iter().filter(|binding| binding.kind == DescriptorKind::DynamicBuffer);
        let mut dynamic_count = 0;
        let dynamic_counts = std::array::from_fn(|set| {
            let own = dynamic.clone().filter(|binding| binding.set as usize == set).map(|binding| binding.count);
            let count = own.fold(0, u32::saturating_add).min(MAX_DYNAMIC_BUFFERS as u32 - dynamic_count);
            dynamic_count += count;
            count as u8
        });
        let set_count = bindings.iter().map(|binding| binding.set.saturating_add(1)).max().unwrap_or(0);
        let sets = 2 * SPAN;
        let dynamic_buffers = sets + SPAN * set_count.min(MAX_SETS as u32);
        let push_constants = dynamic_buffers + SPAN * dynamic_count;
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
            dynamic_counts,
        }
    }

    /// Appends the record of a [packed](Self::packed) map to `out`. The dynamic buffers come set by set, since sets may
    /// have been bound with layouts that lack each other.
    pub fn pack(&self, state: &DispatchState, dynamic: &[[Span; MAX_DYNAMIC_BUFFERS]; MAX_SETS], out: &mut Vec<u64>) {
        let words = |span: &Span| [span.address as u64, span.size];
        out.extend(words(&state.addresses));
        out.extend([u64::from(state.device_index) | u64::from(state.core_count) << 32, 0]);
        out.extend(state.sets[..((self.dynamic_buffers - self.sets) / SPAN) as usize].iter().flat_map(words));
        if self.push_constants > self.dynamic_buffers {
            for (spans, count) in dynamic.iter().zip(self.dynamic_counts) {
                out.extend(spans[..count.into()].iter().flat_map(words));
            }
        }
        let constants = state.push_constants[..self.push_bytes as usize].as_chunks().0;
        out.extend(constants.iter().map(|&bytes| u64::from_le_bytes(bytes)));
    }
}

//! Transform feedback. Where a primitive goes depends on all before it, so they are written in order after each round.

use tachylite_shader::abi::Span;
use tachylite_shader::graphics::state::MAX_CAPTURE_BUFFERS;

use super::batch::{Batch, Item};
use crate::query::ledger::Statistic;

/// A primitive to write.
pub struct Capture {
    /// The offsets of their records, in the order to write them in.
    pub vertices: [u32; 3],
    pub item: u16,
    pub stream: u8,
}

#[derive(Default)]
pub struct Feedback {
    pub buffers: [Span; MAX_CAPTURE_BUFFERS],
    /// Where the next vertex goes in each.
    pub offsets: [u32; MAX_CAPTURE_BUFFERS],
    pub is_active: bool,
}

impl Feedback {
    /// # Safety
    /// The buffers must be mapped, and the captures' vertices have been shaded into `batch`.
    pub unsafe fn write(&mut self, batch: &Batch, captures: &[Capture]) {
        for &Capture { vertices, item, stream } in captures {
            let Item::Draw(draw) = &batch.items[usize::from(item)] else { continue };
            let state = &batch.states[draw.state as usize];
            let (vertices, all) =
                (&vertices[..state.shape as usize], state.stages.layout().captures.iter().enumerate());
            let layouts = all.filter_map(|(index, layout)| Some((index, layout.as_ref()?)));
            let layouts =
                layouts.filter(|&(index, layout)| layout.stream == stream.into() && self.buffers[index].address != 0);
            let end =
                |index: usize, stride: u32| u64::from(self.offsets[index]) + vertices.len() as u64 * u64::from(stride);
            let fits = layouts.clone().all(|(index, layout)| end(index, layout.stride) <= self.buffers[index].size);
            if let Some(counts) = &draw.counts {
                counts.add(Statistic::Needed(stream), 1);
                counts.add(Statistic::Written(stream), fits.into());
            }
            for (index, layout) in layouts.filter(|_| fits) {
                for vertex in vertices {
                    let start = self.buffers[index].address + self.offsets[index] as usize;
                    for &(source, target) in
                        layout.words.iter().filter(|(_, target)| target.saturating_add(4) <= layout.stride)
                    {
                        let place = std::ptr::with_exposed_provenance_mut::<u32>(start + target as usize);
                        // SAFETY: the word lies within the vertex's stride, which fits in the buffer.
                        unsafe { place.write_unaligned(batch.vertices.read(vertex + source)) };
                    }
                    self.offsets[index] += layout.stride;
                }
            }
        }
    }
}

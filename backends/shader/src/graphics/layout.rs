//! What the record of a shaded vertex holds. This is the seam between the geometry stages, and between them and set-up.

use super::records::VertexHead;
use super::state::{MAX_CAPTURE_BUFFERS, MAX_DISTANCES};
use crate::translate::ports::Semantic;
use crate::translate::stage::Outputs;
use spirv::BuiltIn;

/// Who reads the vertices of a stage.
#[derive(Clone, Copy)]
pub enum Consumer<'a> {
    NextStage,
    Rasteriser { varyings: &'a [Semantic], keeps_point_size: bool },
}

/// What transform feedback writes to one buffer for each vertex.
#[derive(Clone, Debug, Default)]
pub struct CaptureLayout {
    pub stream: u32,
    pub stride: u32,
    /// The byte offset of each word in the vertex's record, and in the buffer.
    pub words: Vec<(u32, u32)>,
}

/// The words that follow a [`VertexHead`]. For the rasteriser, those that the fragment shader reads come first.
#[derive(Clone, Debug, Default)]
pub struct VertexLayout {
    pub(super) words: Vec<Semantic>,
    /// The byte offsets of built-ins that the shader writes.
    pub point_size: Option<u32>,
    pub layer: Option<u32>,
    pub viewport: Option<u32>,
    pub primitive_id: Option<u32>,
    pub clip_distances: Vec<u32>,
    pub cull_distances: Vec<u32>,
    pub captures: [Option<CaptureLayout>; MAX_CAPTURE_BUFFERS],
}

/// The byte offset of the word that has this index.
pub(super) fn word_offset(index: usize) -> u32 {
    (size_of::<VertexHead>() + 4 * index) as u32
}

impl VertexLayout {
    pub(super) fn of_all(outputs: &Outputs) -> Self {
        let mut words: Vec<_> = outputs.0.iter().map(|(port, _)| port.semantic).collect();
        words.sort_unstable();
        words.dedup();
        Self { words, ..Self::default() }
    }

    pub(super) fn new(outputs: &Outputs, consumer: Consumer) -> Self {
        let Consumer::Rasteriser { varyings, keeps_point_size } = consumer else { return Self::of_all(outputs) };
        let mut words = varyings.to_vec();
        let mut offset_of = |semantic| {
            if !words.contains(&semantic) {
                words.push(semantic);
            }
            words.iter().position(|&word| word == semantic).map(word_offset)
        };
        let mut captures: [Option<CaptureLayout>; _] = Default::default();
        for (port, capture) in outputs.0.iter().filter_map(|(port, _)| Some((port, port.capture?))) {
            let Some(buffer) = captures.get_mut(capture.buffer as usize) else { continue };
            let buffer = buffer.get_or_insert_default();
            (buffer.stream, buffer.stride) = (capture.stream, buffer.stride.max(capture.stride));
            buffer.words.extend(offset_of(port.semantic).map(|source| (source, capture.offset)));
        }
        let mut place = |builtin, index: usize| {
            offset_of(
                Some(Semantic::BuiltIn(builtin, index as u8)).filter(|&semantic| outputs.get(semantic).is_some())?,
            )
        };
        Self {
            point_size: if keeps_point_size { place(BuiltIn::PointSize, 0) } else { None },
            layer: place(BuiltIn::Layer, 0),
            viewport: place(BuiltIn::ViewportIndex, 0),
            primitive_id: place(BuiltIn::PrimitiveId, 0),
            clip_distances: (0..MAX_DISTANCES).map_while(|index| place(BuiltIn::ClipDistance, index)).collect(),
            cull_distances: (0..MAX_DISTANCES).map_while(|index| place(BuiltIn::CullDistance, index)).collect(),
            captures,
            words,
        }
    }

    /// Bytes from one record to the next.
    pub fn stride(&self) -> u32 {
        word_offset(self.words.len().next_multiple_of(4))
    }
}

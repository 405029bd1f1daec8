//! What the record of a shaded vertex holds. This is the seam between the last geometry stage and set-up.

use super::records::VertexHead;
use super::state::MAX_DISTANCES;
use crate::translate::ports::Semantic;
use spirv::BuiltIn;

/// The words that follow a [`VertexHead`]: first those that the fragment shader reads, and then those that only
/// clipping and set-up need.
#[derive(Clone, Debug, Default)]
pub struct VertexLayout {
    pub(super) words: Vec<Semantic>,
    /// The byte offsets of built-ins that the shader writes.
    pub point_size: Option<u32>,
    pub layer: Option<u32>,
    pub viewport: Option<u32>,
    pub clip_distances: Vec<u32>,
    pub cull_distances: Vec<u32>,
}

/// The byte offset of the word that has this index.
pub(super) fn word_offset(index: usize) -> u32 {
    (size_of::<VertexHead>() + 4 * index) as u32
}

impl VertexLayout {
    pub(super) fn new(varyings: &[Semantic], is_written: impl Fn(Semantic) -> bool, keeps_point_size: bool) -> Self {
        let mut words = varyings.to_vec();
        let mut place = |builtin, index: usize| {
            let semantic = Some(Semantic::BuiltIn(builtin, index as u8)).filter(|&semantic| is_written(semantic))?;
            if !words.contains(&semantic) {
                words.push(semantic);
            }
            words.iter().position(|&word| word == semantic).map(word_offset)
        };
        Self {
            point_size: if keeps_point_size { place(BuiltIn::PointSize, 0) } else { None },
            layer: place(BuiltIn::Layer, 0),
            viewport: place(BuiltIn::ViewportIndex, 0),
            clip_distances: (0..MAX_DISTANCES).map_while(|index| place(BuiltIn::ClipDistance, index)).collect(),
            cull_distances: (0..MAX_DISTANCES).map_while(|index| place(BuiltIn::CullDistance, index)).collect(),
            words,
        }
    }

    /// Bytes from one record to the next.
    pub fn stride(&self) -> u32 {
        word_offset(self.words.len().next_multiple_of(4))
    }
}

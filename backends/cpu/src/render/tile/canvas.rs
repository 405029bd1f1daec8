//! The attachments of one tile. Each comes into the planes only when a draw needs it there.

use tachylite_shader::RunError;
use tachylite_shader::abi::Surface;
use tachylite_shader::graphics::records::ResolveJob;
use tachylite_shader::graphics::{Routine, Runner};

use super::planes::{self, PLANE_WORDS, Rows};
use crate::render::Rect;
use crate::render::batch::Clear;
use crate::render::pass::{ATTACHMENTS, Attachment, Pass, Texel};

#[derive(Clone, Copy, PartialEq)]
enum Contents {
    InMemory,
    /// All of the tile is this texel, though neither the planes nor memory say so yet.
    Cleared(Texel),
    Loaded,
    Changed,
}

/// What a draw does with an attachment.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Read,
    Write,
    /// It writes every sample of the tile.
    Overwrite,
}

/// For each attachment that needs one at the end of the pass.
pub type Resolves = [Option<Routine<ResolveJob>>; ATTACHMENTS];

pub struct Canvas<'a> {
    pass: &'a Pass,
    /// The tile's part of the pass's area.
    pub area: Rect,
    pub layer: u16,
    contents: [Contents; ATTACHMENTS],
    words: &'a mut [u32],
}

impl<'a> Canvas<'a> {
    /// # Safety
    /// The pass's attachments must be mapped. `area` lies in one tile and in the pass's area, and `layer` is one of its
    /// layers.
    pub unsafe fn new(pass: &'a Pass, area: Rect, layer: u16, words: &'a mut [u32]) -> Self {
        assert!(size_of_val(words) >= pass.tile_bytes());
        let first = |attachment: &Option<Attachment>| attachment.as_ref()?.clear.map(Contents::Cleared);
        Self {
            pass,
            area,
            layer,
            words,
            contents: pass.attachments.each_ref().map(|it| first(it).unwrap_or(Contents::InMemory)),
        }
    }

    pub fn planes(&mut self) -> *mut u8 {
        self.words.as_mut_ptr().cast()
    }

    /// `surface` is one of the pass.
    fn rows(&self, surface: &Surface, sample: u32) -> Rows {
        // SAFETY: a pass's area and layers lie within all of its surfaces, and `new` was promised that they are mapped.
        unsafe { Rows::new(surface, self.layer.into(), sample, self.area) }
    }

    fn planes_of(&mut self, attachment: &Attachment, sample: u32) -> &mut [u32] {
        let words = attachment.words() as usize * PLANE_WORDS;
        &mut self.words[attachment.planes as usize / 4 + sample as usize * words..][..words]
    }

    #[inline]
    pub fn prepare(&mut self, index: usize, usage: Use) {
        if self.contents[index] != Contents::Changed {
            self.bring_in(index, usage);
        }
    }

    fn bring_in(&mut self, index: usize, usage: Use) {
        let Some(attachment) = &self.pass.attachments[index] else { return };
        let contents = self.contents[index];
        // Samples that the attachment lacks are filled too, so that nothing of another tile can show.
        for sample in 0..self.pass.formats.samples.map_or(1, |samples| samples.count()) {
            let rows = self.rows(&attachment.surface, sample.min(attachment.surface.samples - 1));
            let planes = self.planes_of(attachment, sample);
            match contents {
                _ if usage == Use::Overwrite => {}
                Contents::InMemory => rows.load(planes),
                Contents::Cleared(texel) => {
                    planes.chunks_mut(PLANE_WORDS).zip(texel).for_each(|(plane, word)| plane.fill(word))
                }
                Contents::Loaded | Contents::Changed => {}
            }
        }
        let is_as_in_memory = usage == Use::Read && matches!(contents, Contents::InMemory | Contents::Loaded);
        self.contents[index] = if is_as_in_memory { Contents::Loaded } else { Contents::Changed };
    }

    pub fn clear(&mut self, clear: &Clear) {
        let (Some(attachment), rect) = (&self.pass.attachments[clear.attachment], clear.rect.within(self.area)) else {
            return;
        };
        if rect == self.area {
            self.contents[clear.attachment] = Contents::Cleared(clear.texel);
            return;
        }
        self.prepare(clear.attachment, Use::Write);
        for sample in 0..attachment.surface.samples {
            let planes = self.planes_of(attachment, sample).chunks_mut(PLANE_WORDS);
            planes.zip(clear.texel).for_each(|(plane, word)| planes::fill(plane, rect, word));
        }
    }

    /// Writes back what has changed. With `resolves`, the pass ends here.
    pub fn finish(mut self, resolves: Option<&Resolves>, runner: &mut Runner) -> Result<(), RunError> {
        for (index, attachment) in self.pass.attachments.iter().enumerate() {
            let Some(attachment) = attachment else { continue };
            let stored_samples = if attachment.is_kept || resolves.is_none() { attachment.surface.samples } else { 0 };
            for sample in 0..stored_samples {
                let rows = self.rows(&attachment.surface, sample);
                match self.contents[index] {
                    Contents::Cleared(texel) => rows.fill(texel),
                    Contents::Changed => rows.store(self.planes_of(attachment, sample)),
                    Contents::InMemory | Contents::Loaded => {}
                }
            }
            let (Some(resolves), Some((target, _))) = (resolves, &attachment.resolve) else { continue };
            let rows = self.rows(target, 0);
            if let Contents::Cleared(texel) = self.contents[index] {
                rows.fill(texel);
                continue;
            }
            self.prepare(index, Use::Read);
            let mut job = ResolveJob { tile: self.planes(), source: attachment.planes, target: attachment.planes };
            if let Some(routine) = &resolves[index] {
                job.target = self.pass.spare_planes;
                // SAFETY: the tile has the attachment's planes, and as many spare ones as the widest texel needs.
                unsafe { runner.run(routine, &mut job) }?;
            }
            rows.store(&self.words[job.target as usize / 4..]);
        }
        Ok(())
    }
}

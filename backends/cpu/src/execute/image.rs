//! Commands that compute an image's texels, where a transfer only moves bytes.

use std::sync::Arc;
use std::time::Duration;

use tachylite_runtime::vk;
use tachylite_shader::abi::Surface;
use tachylite_shader::texel::Filter;
use tachylite_shader::{Blit, BlitRegion, RunError};

use crate::device::Shared;
use crate::image::Image;
use crate::image::compressed::decoding::{BlockRegion, Decoding};
use crate::pool::{Claim, Failure, Work, Worker};

/// The texels of one item of a job that decodes.
const PIECE_TEXELS: u64 = 4096;
/// About this much is one item of a job: enough to be worth another thread's attention.
const PIECE_BYTES: u64 = 32 << 10;

pub struct BlitEnd {
    pub image: Arc<Image>,
    pub aspect: vk::ImageAspectFlags,
    pub level: u32,
    pub region: BlitRegion,
}

pub enum ImageCommand {
    Blit { source: BlitEnd, target: BlitEnd, filter: Filter },
    Decode(Arc<Image>, BlockRegion),
}

/// A queue's place on one physical device.
pub struct Site<'a> {
    pub device: &'a Shared,
    pub index: usize,
    pub worker: &'a mut Worker,
    pub claim: Claim,
}

impl BlitEnd {
    fn surface(&self, device: usize) -> Surface {
        self.image.surface(self.aspect, self.level, self.image.blueprint.slices_in(self.level, 0, u32::MAX), device)
    }
}

impl ImageCommand {
    /// Gives the bytes written, and the processor time if the claim asks for it.
    pub fn run(&self, site: Site) -> Result<(u64, Duration), Failure> {
        match *self {
            Self::Blit { ref source, ref target, filter } => {
                let (from, to) = (source.region, target.region);
                let blit =
                    Blit { source: source.surface(site.index), from, target: target.surface(site.index), to, filter };
                // SAFETY: the command holds both images, which keep their memory mapped.
                unsafe { site.blit(&blit) }
            }
            Self::Decode(ref image, ref region) => {
                let decoding = image.decoding(region, site.index);
                Ok((0, site.decode(&decoding)?))
            }
        }
    }
}

impl Site<'_> {
    /// Shares out `rows` in pieces of `piece` rows.
    fn share(self, rows: u64, piece: u64, work: Work) -> Result<Duration, Failure> {
        let Self { device, index, worker, claim } = self;
        device.pools[index].run(worker, claim, rows.div_ceil(piece), &|pieces, worker| {
            device.check_running()?;
            work(pieces.start * piece..rows.min(pieces.end * piece), worker)
        })
    }

    fn decode(self, decoding: &Decoding) -> Result<Duration, Failure> {
        self.share(decoding.rows(), PIECE_TEXELS.div_ceil(decoding.row_texels().max(1)), &|rows, _| {
            decoding.run(rows);
            Ok(())
        })
    }

    /// # Safety
    /// The memory of both surfaces is mapped.
    unsafe fn blit(self, blit: &Blit) -> Result<(u64, Duration), Failure> {
        let blitter =
            self.device.compiler.blitter(blit).map_err(|error| Failure::Other(format!("a blit failed: {error}")))?;
        let (rows, piece) = (blitter.rows(), PIECE_BYTES.div_ceil(blitter.row_bytes().max(1)));
        let time = self.share(rows, piece, &|rows, worker| {
            // SAFETY: the caller's duty, and device memory is never borrowed.
            unsafe { blitter.run(rows, &mut worker.workspace, &worker.monitor.stop) }.map_err(|error| match error {
                RunError::Stopped => Failure::Interrupted,
                other => Failure::Other(other.to_string()),
            })
        })?;
        Ok((rows * blitter.row_bytes(), time))
    }
}

//! The attachments of a pass: as recorded, and as one device finds them.

use std::sync::Arc;

use tachylite_runtime::Object;
use tachylite_runtime::vk::{self, Chained, ImageAspectFlags as Aspect};
use tachylite_shader::abi::Surface;
use tachylite_shader::graphics::records::{PLANE_BYTES, Planes, TILE_SIDE};
use tachylite_shader::graphics::state::{MAX_COLOR_TARGETS, ResolveMode, Samples};

use super::Rect;
use crate::PerDevice;
use crate::graphics::keys::Formats;
use crate::graphics::translate;
use crate::image::ImageView;
use crate::physical::limits::{IMAGE_LAYERS, IMAGE_SIDE};

/// The index of an attachment. Those of colours come first.
pub const DEPTH: usize = MAX_COLOR_TARGETS;
pub const STENCIL: usize = DEPTH + 1;
pub const ATTACHMENTS: usize = STENCIL + 1;
/// Words of the widest texel.
pub const TEXEL_WORDS: u32 = 4;

/// The words of a texel.
pub type Texel = [u32; TEXEL_WORDS as usize];

pub fn aspect(index: usize) -> Aspect {
    match index {
        DEPTH => Aspect::DEPTH,
        STENCIL => Aspect::STENCIL,
        _ => Aspect::COLOR,
    }
}

/// The components that a clear value has for an attachment.
pub fn clear_components(index: usize, value: &vk::ClearValue) -> [u32; 4] {
    // SAFETY: a clear value is 16 bytes of plain numbers, of which depth and stencil are the first two.
    let words = unsafe { value.color }.bits();
    if index == STENCIL { [words[1], 0, 0, 0] } else { words }
}

struct AttachmentInfo {
    view: Arc<ImageView>,
    clear: Option<[u32; 4]>,
    is_kept: bool,
    resolve: Option<(Arc<ImageView>, vk::ResolveModeFlags)>,
}

/// What `vkCmdBeginRendering` was given.
pub struct PassInfo {
    area: vk::Rect2D,
    device_areas: PerDevice<vk::Rect2D>,
    pub device_mask: Option<u32>,
    layers: u32,
    view_mask: u32,
    attachments: [Option<AttachmentInfo>; ATTACHMENTS],
}

impl PassInfo {
    pub fn new(info: &vk::RenderingInfo) -> Self {
        let [resumes, suspends] =
            [vk::RenderingFlags::RESUMING, vk::RenderingFlags::SUSPENDING].map(|flag| info.flags.contains(flag));
        let attachment = |index: usize| {
            let given = match index {
                DEPTH => info.depth_attachment(),
                STENCIL => info.stencil_attachment(),
                _ => info.color_attachments().get(index),
            }?;
            let resolves = !suspends && !given.resolve_mode.is_empty();
            let clears = !resumes && given.load_op == vk::AttachmentLoadOp::CLEAR;
            Some(AttachmentInfo {
                view: ImageView::try_of(&given.image_view)?.clone(),
                clear: clears.then(|| clear_components(index, &given.clear_value)),
                is_kept: suspends || given.store_op != vk::AttachmentStoreOp::DONT_CARE,
                resolve: resolves
                    .then(|| Some((ImageView::try_of(&given.resolve_image_view)?.clone(), given.resolve_mode)))
                    .flatten(),
            })
        };
        let group = info.find::<vk::DeviceGroupRenderPassBeginInfo>();
        Self {
            area: info.render_area,
            device_areas: group.map_or(&[][..], |group| group.device_render_areas()).into(),
            device_mask: group.map(|group| group.device_mask),
            layers: info.layer_count,
            view_mask: info.view_mask,
            attachments: std::array::from_fn(attachment),
        }
    }
}

pub struct Attachment {
    pub surface: Surface,
    /// The offset of its first plane in a tile.
    pub planes: u32,
    /// What it holds until its first store.
    pub clear: Option<Texel>,
    pub is_kept: bool,
    pub may_be_input: bool,
    /// Without a mode, the first sample is taken.
    pub resolve: Option<(Surface, Option<ResolveMode>)>,
}

impl Attachment {
    pub fn words(&self) -> u32 {
        u32::from(self.surface.format.bytes).div_ceil(4)
    }

    pub fn encode(&self, components: [u32; 4]) -> Texel {
        let bits = crate::texel::encode(&self.surface.format, components);
        std::array::from_fn(|word| (bits >> (32 * word)) as u32)
    }
}

pub struct Pass {
    /// Within every attachment.
    pub area: Rect,
    /// The layers to draw in, which with multiview are the views.
    pub layers: Vec<u16>,
    pub is_multiview: bool,
    pub attachments: [Option<Attachment>; ATTACHMENTS],
    pub formats: Formats,
    pub planes: Planes,
    /// Where a resolve puts its result. The tile ends after these planes.
    pub spare_planes: u32,
}

/// Whether every texel of a surface lies in its memory, with a size that tiles can hold.
fn is_sound(surface: &Surface) -> bool {
    let (level, bytes) = (surface.level, u64::from(surface.format.bytes));
    let steps =
        [(level.height, level.row_pitch), (level.depth, level.slice_pitch), (surface.samples, level.sample_pitch)];
    let last_row: u64 = steps.iter().map(|&(count, pitch)| u64::from(count.saturating_sub(1)) * u64::from(pitch)).sum();
    bytes.is_power_of_two()
        && u64::from(level.offset) + last_row + u64::from(level.width) * bytes <= surface.memory.size
}

impl Pass {
    pub fn new(info: &PassInfo, device: usize) -> Result<Self, String> {
        let mut attachments: [_; ATTACHMENTS] = std::array::from_fn(|index| {
            let info = info.attachments[index].as_ref()?;
            let resolve = info.resolve.as_ref().and_then(|(view, mode)| {
                let mode = match *mode {
                    vk::ResolveModeFlags::AVERAGE => Some(ResolveMode::Average),
                    vk::ResolveModeFlags::MIN => Some(ResolveMode::Min),
                    vk::ResolveModeFlags::MAX => Some(ResolveMode::Max),
                    _ => None,
                };
                Some((view.surface(aspect(index), device)?, mode))
            });
            let surface = info.view.surface(aspect(index), device)?;
            let mode_for = |mode: Option<_>| {
                mode.filter(|&mode| mode != ResolveMode::Average || !surface.format.numeric.is_integer())
            };
            let resolve = resolve.map(|(target, mode)| (target, mode_for(mode)));
            let attachment = Attachment {
                surface,
                planes: 0,
                clear: None,
                is_kept: info.is_kept,
                may_be_input: info.view.image.may_be_input,
                resolve,
            };
            Some(Attachment { clear: info.clear.map(|components| attachment.encode(components)), ..attachment })
        });
        let samples =
            attachments.iter().flatten().map(|attachment| attachment.surface.samples).max().map(translate::samples);
        let mut area =
            Rect::of(*info.device_areas.get(device).unwrap_or(&info.area)).within(Rect::sized(IMAGE_SIDE, IMAGE_SIDE));
        let (mut layer_count, mut next_plane) = (IMAGE_LAYERS, 0);
        for attachment in attachments.iter_mut().flatten() {
            attachment.planes = next_plane;
            next_plane += samples.map_or(1, Samples::count) * attachment.words() * PLANE_BYTES;
            for surface in
                [&attachment.surface].into_iter().chain(attachment.resolve.as_ref().map(|(target, _)| target))
            {
                if !is_sound(surface) || surface.format.bytes != attachment.surface.format.bytes {
                    return Err(
                        "an attachment has no memory, or a format that cannot be rendered or resolved to".into()
                    );
                }
                area = area.within(Rect::sized(surface.level.width, surface.level.height));
                layer_count = layer_count.min(surface.level.depth);
            }
        }
        let is_drawn = |&layer: &u32| {
            if info.view_mask == 0 { layer < info.layers } else { info.view_mask.unbounded_shr(layer) & 1 == 1 }
        };
        let format = |index: usize| attachments[index].as_ref().map(|attachment| attachment.surface.format);
        let planes = |index: usize| attachments[index].as_ref().map_or(0, |attachment| attachment.planes);
        Ok(Self {
            area,
            planes: Planes { color: std::array::from_fn(planes), depth: planes(DEPTH), stencil: planes(STENCIL) },
            layers: (0..layer_count.min(info.layers.max(u32::BITS)))
                .filter(is_drawn)
                .map(|layer| layer as u16)
                .collect(),
            is_multiview: info.view_mask != 0,
            formats: Formats {
                colors: std::array::from_fn(format),
                depth: format(DEPTH),
                has_stencil: format(STENCIL).is_some(),
                samples,
            },
            attachments,
            spare_planes: next_plane,
        })
    }

    pub fn tile_bytes(&self) -> usize {
        (self.spare_planes + TEXEL_WORDS * PLANE_BYTES) as usize
    }

    /// The tiles that the area touches.
    pub fn tiles(&self) -> Rect {
        self.area.in_units(TILE_SIDE)
    }

    /// How many queries one takes up.
    pub fn views(&self) -> u32 {
        if self.is_multiview { self.layers.len() as u32 } else { 1 }
    }
}

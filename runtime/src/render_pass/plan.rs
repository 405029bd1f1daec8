//! Decides, when a render pass is created, which renderings stand for each subpass.
//!
//! A load operation happens in the first subpass that uses a view of an attachment, and a store
//! operation in the last. An attachment that no subpass uses is left alone, as Vulkan demands.

use super::SubpassFormats;
use super::description::{Aspect, Description, References};
use crate::vk::{self, AttachmentLoadOp as Load, AttachmentStoreOp as Store};

pub struct Subpass {
    pub formats: SubpassFormats,
    /// Empty renderings that come first, for the clears that `rendering` cannot do itself.
    pub clears: Vec<Rendering>,
    pub rendering: Rendering,
}

#[derive(Debug, Default, PartialEq)]
pub struct Rendering {
    pub view_mask: u32,
    pub colours: Vec<Option<Target>>,
    pub depth: Option<Target>,
    pub stencil: Option<Target>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    pub attachment: usize,
    pub load: Load,
    pub store: Store,
    pub resolve: Option<(usize, vk::ResolveModeFlags)>,
}

/// A pass without multiview counts as having one view.
fn views(subpass: &References) -> u32 {
    subpass.view_mask.max(1)
}

/// For each subpass and each of its attachments, the views that no subpass before it in `order` uses.
fn first_uses<'a>(pass: &Description, order: impl Iterator<Item = &'a References>) -> Vec<Vec<(usize, u32)>> {
    let mut seen = vec![0; pass.attachments.len()];
    let fresh = |subpass: &References| {
        let uses = subpass.all().map(|attachment| {
            let before = seen[attachment];
            seen[attachment] |= views(subpass);
            (attachment, views(subpass) & !before)
        });
        uses.filter(|&(_, views)| views != 0).collect()
    };
    order.map(fresh).collect()
}

pub fn subpasses(pass: &Description) -> Vec<Subpass> {
    let (first, last) = (first_uses(pass, pass.subpasses.iter()), first_uses(pass, pass.subpasses.iter().rev()));
    let uses = pass.subpasses.iter().zip(first.iter().zip(last.iter().rev()));
    uses.map(|(subpass, (first, last))| Planner { pass, subpass, first, last }.plan()).collect()
}

struct Planner<'a> {
    pass: &'a Description,
    subpass: &'a References,
    first: &'a [(usize, u32)],
    last: &'a [(usize, u32)],
}

impl Planner<'_> {
    fn plan(&self) -> Subpass {
        let (subpass, attachments) = (self.subpass, &self.pass.attachments);
        let colours = subpass.colours.iter().enumerate().map(|(index, &colour)| {
            let resolve = subpass.resolves.get(index).copied().flatten();
            self.target(colour, Aspect::Colour, resolve.map(|to| (to, attachments[to].colour_resolve_mode())))
        });
        let depth_or_stencil = |aspect, mode| {
            self.target(subpass.depth_stencil, aspect, subpass.depth_stencil_resolve.map(|to| (to, mode)))
        };
        let rendering = Rendering {
            view_mask: subpass.view_mask,
            colours: colours.collect(),
            depth: depth_or_stencil(Aspect::Depth, subpass.depth_resolve_mode),
            stencil: depth_or_stencil(Aspect::Stencil, subpass.stencil_resolve_mode),
        };
        let format =
            |target: &Option<Target>| target.map_or(vk::Format::UNDEFINED, |to| attachments[to.attachment].format);
        let formats = SubpassFormats {
            colours: rendering.colours.iter().map(format).collect(),
            depth: format(&rendering.depth),
            stencil: format(&rendering.stencil),
            view_mask: subpass.view_mask,
        };
        let clears = self.first.iter().filter_map(|&(attachment, views)| self.clear(attachment, views, &rendering));
        Subpass { formats, clears: clears.collect(), rendering }
    }

    fn target(
        &self,
        attachment: Option<usize>,
        aspect: Aspect,
        resolve: Option<(usize, vk::ResolveModeFlags)>,
    ) -> Option<Target> {
        let attachments = &self.pass.attachments;
        let attachment = attachment.filter(|&attachment| attachments[attachment].has(aspect))?;
        let (load, store) = attachments[attachment].operations(aspect);
        // What is also read through a descriptor, or through an alias, must be whole in memory.
        let is_read = self.subpass.inputs.contains(&Some(attachment)) || attachments[attachment].may_alias;
        let is_among = |uses: &[(usize, u32)]| !is_read && uses.contains(&(attachment, views(self.subpass)));
        Some(Target {
            attachment,
            load: if is_among(self.first) { load } else { Load::LOAD },
            store: if is_among(self.last) { store } else { Store::STORE },
            resolve: resolve.filter(|&(to, mode)| attachments[to].has(aspect) && !mode.is_empty()),
        })
    }

    /// Clears the aspects of `attachment` that ask for it, and that `main` neither clears nor resolves into.
    fn clear(&self, attachment: usize, views: u32, main: &Rendering) -> Option<Rendering> {
        let description = &self.pass.attachments[attachment];
        let is_input = self.subpass.inputs.contains(&Some(attachment));
        let covers = |target: &Target| {
            (target.attachment, target.load) == (attachment, Load::CLEAR)
                || !is_input && target.resolve.is_some_and(|(to, _)| to == attachment)
        };
        let clear = |aspect, targets: &[Option<Target>]| {
            let is_wanted = description.has(aspect) && description.operations(aspect).0 == Load::CLEAR;
            let target = Target { attachment, load: Load::CLEAR, store: Store::STORE, resolve: None };
            (is_wanted && !targets.iter().flatten().any(covers)).then_some(target)
        };
        let colour = clear(Aspect::Colour, &main.colours);
        let (depth, stencil) = (clear(Aspect::Depth, &[main.depth]), clear(Aspect::Stencil, &[main.stencil]));
        colour.or(depth).or(stencil).map(|_| Rendering {
            view_mask: views & self.subpass.view_mask,
            colours: colour.into_iter().map(Some).collect(),
            depth,
            stencil,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::super::description::Attachment;
    use super::*;

    const COLOUR: vk::Format = vk::Format::R8G8B8A8_UNORM;
    const DEPTH_STENCIL: vk::Format = vk::Format::D24_UNORM_S8_UINT;

    /// Every attachment is cleared, and then discarded.
    fn plan(formats: &[vk::Format], references: &[References]) -> Vec<Subpass> {
        let operations = (Load::CLEAR, Store::DONT_CARE);
        let attachment = |&format| Attachment { format, may_alias: false, operations, stencil_operations: operations };
        subpasses(&Description {
            attachments: formats.iter().map(attachment).collect(),
            subpasses: references.to_vec(),
        })
    }

    fn drawing_to(attachment: usize) -> References {
        References { colours: vec![Some(attachment)], ..Default::default() }
    }

    fn operations(subpass: &Subpass) -> (Load, Store) {
        subpass.rendering.colours[0].map(|target| (target.load, target.store)).unwrap()
    }

    #[test]
    fn an_attachment_is_loaded_first_and_stored_last() {
        let reading = References { inputs: vec![Some(0)], ..drawing_to(1) };
        let plan = plan(&[COLOUR; 3], &[drawing_to(0), drawing_to(0), reading]);
        let expected = [(Load::CLEAR, Store::STORE), (Load::LOAD, Store::STORE), (Load::CLEAR, Store::DONT_CARE)];
        assert_eq!(plan.iter().map(operations).collect::<Vec<_>>(), expected);
        assert!(plan.iter().all(|subpass| subpass.clears.is_empty()), "attachment 2 is unused");
    }

    #[test]
    fn only_new_views_are_cleared() {
        let plan = plan(&[COLOUR], &[0b011, 0b110].map(|view_mask| References { view_mask, ..drawing_to(0) }));
        assert_eq!(operations(&plan[0]), (Load::CLEAR, Store::STORE));
        assert_eq!(operations(&plan[1]), (Load::LOAD, Store::DONT_CARE));
        assert_eq!(plan[1].clears.iter().map(|clear| clear.view_mask).collect::<Vec<_>>(), [0b100]);
    }

    #[test]
    fn a_feedback_loop_is_cleared_in_memory() {
        let plan = plan(&[COLOUR], &[References { inputs: vec![Some(0)], ..drawing_to(0) }]);
        assert_eq!((operations(&plan[0]), plan[0].clears.len()), ((Load::LOAD, Store::STORE), 1));
    }

    #[test]
    fn an_aspect_that_is_not_resolved_is_cleared() {
        let resolving = References {
            depth_stencil: Some(0),
            depth_stencil_resolve: Some(1),
            depth_resolve_mode: vk::ResolveModeFlags::MAX,
            ..Default::default()
        };
        let plan = plan(&[DEPTH_STENCIL; 2], &[resolving]);
        assert_eq!(plan[0].rendering.depth.unwrap().resolve, Some((1, vk::ResolveModeFlags::MAX)));
        assert_eq!(plan[0].rendering.stencil.unwrap().resolve, None);
        let stencil = Some(Target { attachment: 1, load: Load::CLEAR, store: Store::STORE, resolve: None });
        assert_eq!(plan[0].clears, [Rendering { stencil, ..Default::default() }]);
    }
}

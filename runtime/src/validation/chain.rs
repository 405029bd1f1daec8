//! The implicit rules of `pNext` chains. A struct that we do not know is stepped over.

use std::iter::successors;

use super::finding::{Checked, Finding, Path};
use super::walk::{Site, Values, Walker};
use crate::holder::{Holder, Place};
use crate::reflect::StructInfo;
use crate::{condition, vk};

enum Damage {
    Loop,
    Misaligned(usize),
}

fn links(root: Place) -> impl Iterator<Item = Place> {
    successors(root.next(), |link| link.next())
}

/// Finds a loop as Brent did: a mark jumps to the walker's place at each power of two.
fn damage(root: Place) -> Option<Damage> {
    let (mut mark, mut link, mut steps) = (root, root, 0usize);
    loop {
        link = link.next()?;
        steps += 1;
        if !link.address().is_multiple_of(align_of::<vk::BaseInStructure>()) {
            return Some(Damage::Misaligned(link.address()));
        } else if link == mark {
            return Some(Damage::Loop);
        } else if steps.is_power_of_two() {
            mark = link;
        }
    }
}

/// Whether `root` is a struct whose chain can be followed to its end.
///
/// # Safety
/// As for a pointer in `Call::new`.
pub(crate) unsafe fn is_walkable<T: vk::Chained>(root: *const T) -> bool {
    // SAFETY: the caller's duty.
    root.is_aligned() && unsafe { root.as_ref().is_some_and(|root| damage(Place::of(root)).is_none()) }
}

fn extends(link: &StructInfo, root: &StructInfo) -> bool {
    link.extends.iter().any(|extended| std::ptr::eq(*extended, root))
}

impl Walker<'_> {
    pub(super) fn chain(&self, root: &'static StructInfo, place: Place, site: Site, is_output: bool) -> Checked {
        let next = Path::Field(site.path, "pNext");
        // A struct that can itself be a link has no rules for its chain, so a damaged one breaks
        // the rule of the field that holds it.
        let has_rules = root.has(StructInfo::CHAIN_RULES);
        let broken = |rule, text: std::fmt::Arguments| match has_rules {
            true => Err(Finding::boxed(root.name, rule, format_args!("{next} {text}"))),
            false => Site { path: &next, ..site }.invalid(text),
        };
        match damage(place) {
            None => {}
            Some(Damage::Misaligned(address)) => {
                return broken("pNext-pNext", format_args!("leads to {address:#x}, which is not aligned"));
            }
            Some(Damage::Loop) => {
                let is_extended = StructInfo::all().iter().any(|link| extends(link, root));
                return broken(
                    if is_extended { "sType-unique" } else { "pNext-pNext" },
                    format_args!("is a chain that loops"),
                );
            }
        }
        for (index, link) in links(place).enumerate() {
            let Some(info) = StructInfo::of(link.structure_type()) else { continue };
            let name = info.name;
            if !extends(info, root) {
                if has_rules {
                    return broken("pNext-pNext", format_args!("has a {name}, which does not extend {}", root.name));
                }
                continue;
            }
            if has_rules && matches!(self.values, Values::Enabled(enabled) if !enabled.allows(info.condition)) {
                return broken(
                    "pNext-pNext",
                    format_args!("has a {name}, which needs {}", condition::describe(info.condition)),
                );
            }
            let is_repeated = links(place).take(index).any(|earlier| earlier.structure_type() == link.structure_type());
            if has_rules && is_repeated && !info.has(StructInfo::REPEATABLE) {
                return broken("sType-unique", format_args!("has {name} twice"));
            }
            if !is_output {
                self.fields(Holder::of_struct(info, link), &Path::Link(site.path, name))?;
            }
        }
        Ok(())
    }
}

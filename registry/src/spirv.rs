//! What allows a module to use a SPIR-V extension or capability.

use crate::providers::check_member;
use crate::xml::{Element, Error};
use crate::{Depends, Registry, Term};

#[derive(Debug, PartialEq)]
pub struct SpirvItem {
    pub name: String,
    /// Any one of these allows it.
    pub enables: Vec<SpirvEnable>,
}

#[derive(Debug, PartialEq)]
pub enum SpirvEnable {
    /// A version, an extension or a feature.
    Term(Term),
    /// A property that has the bit, or the constant, `value`.
    Property { structure: String, member: String, value: String, requires: Depends },
}

pub(crate) fn read<'a>(items: impl Iterator<Item = Element<'a>>, registry: &Registry) -> Result<Vec<SpirvItem>, Error> {
    let item = |element: Element| {
        let enables = element.children("enable").filter_map(|child| enable(child, registry).transpose());
        Ok(SpirvItem { name: element.required("name")?.to_owned(), enables: enables.collect::<Result<_, _>>()? })
    };
    items.map(item).collect()
}

/// None if the struct that it names belongs to another API.
fn enable(element: Element, registry: &Registry) -> Result<Option<SpirvEnable>, Error> {
    if let Some(name) = element.attribute("version").or(element.attribute("extension")) {
        return Term::parse(name).map(|term| Some(SpirvEnable::Term(term))).map_err(|reason| element.error(reason));
    }
    let is_property = element.attribute("property").is_some();
    let (structure, member) = if is_property { ("property", "member") } else { ("struct", "feature") };
    let structure = registry.canonical(element.required(structure)?).to_owned();
    let member = element.required(member)?.to_owned();
    if registry.structure(&structure).is_none() {
        return Ok(None);
    }
    check_member(element, registry, &structure, &member)?;
    Ok(Some(if is_property {
        let requires = Depends::parse(element.required("requires")?).map_err(|reason| element.error(reason))?;
        SpirvEnable::Property { structure, member, value: element.required("value")?.to_owned(), requires }
    } else {
        SpirvEnable::Term(Term::Feature { structure, member })
    }))
}

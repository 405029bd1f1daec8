//! Constants and enumerants, with those that versions and extensions add.

use std::collections::BTreeMap;

use crate::declaration::is_identifier;
use crate::xml::{Element, Error};
use crate::{Constant, ConstantValue, Depends, Enumerant, Registry, TypeKind, types};

/// Each extension owns a block of values above this base.
const EXTENSION_BASE: i128 = 1_000_000_000;
const EXTENSION_BLOCK: i128 = 1000;

pub(crate) fn constants(root: Element) -> Result<Vec<Constant>, Error> {
    let blocks = root.children("enums").filter(|block| block.attribute("name") == Some("API Constants"));
    let definitions = blocks.flat_map(|block| block.children("enum")).filter(|item| item.attribute("alias").is_none());
    definitions.map(constant).collect()
}

fn constant(element: Element) -> Result<Constant, Error> {
    let text = element.required("value")?.trim_matches(['(', ')']).trim_end_matches(['U', 'L', 'F', 'f']);
    let (inverted, digits) = text.strip_prefix('~').map_or((false, text), |digits| (true, digits));
    let value = match element.required("type")? {
        "float" => ConstantValue::F32(element.number(text)?),
        "uint32_t" => ConstantValue::U32(element.number::<u32>(digits)? ^ if inverted { u32::MAX } else { 0 }),
        "uint64_t" => ConstantValue::U64(element.number::<u64>(digits)? ^ if inverted { u64::MAX } else { 0 }),
        other => return Err(element.error(format!("a constant cannot be of type `{other}`"))),
    };
    Ok(Constant { name: element.required("name")?.to_owned(), value })
}

struct Mention<'a> {
    enumeration: String,
    element: Element<'a>,
    /// None for an alias.
    value: Option<i128>,
    availability: Depends,
}

/// Enumerants as they are met; aliases are followed once all are known.
pub(crate) struct Values<'a> {
    mentions: BTreeMap<&'a str, Mention<'a>>,
}

impl<'a> Values<'a> {
    pub fn read(root: Element<'a>, registry: &mut Registry) -> Result<Self, Error> {
        let mut values = Self { mentions: BTreeMap::new() };
        for block in root.children("enums") {
            let name = registry.canonical(block.required("name")?).to_owned();
            let Some(TypeKind::Enum(enumeration)) = registry.types.get_mut(&name).map(|ty| &mut ty.kind) else {
                continue;
            };
            if block.attribute("type") == Some("bitmask") {
                enumeration.bit_width = Some(block.optional_number("bitwidth")?.unwrap_or(32));
            }
            for element in block.children("enum") {
                values.add(&name, element, None, &Depends::always())?;
            }
        }
        Ok(values)
    }

    pub fn add(
        &mut self,
        enumeration: &str,
        element: Element<'a>,
        extension_number: Option<u32>,
        availability: &Depends,
    ) -> Result<(), Error> {
        let name = element.required("name")?;
        if !is_identifier(name) {
            return Err(element.error(format!("`{name}` is not a valid name")));
        }
        let value = value_of(element, extension_number)?;
        let new = Mention { enumeration: enumeration.to_owned(), element, value, availability: Depends::never() };
        let mention = self.mentions.entry(name).or_insert(new);
        if mention.value.zip(value).is_some_and(|(first, second)| first != second) {
            return Err(element.error(format!("`{name}` is defined twice, with different values")));
        }
        mention.availability = mention.availability.or(availability);
        Ok(())
    }

    pub fn remove(&mut self, name: &str) {
        if let Some(mention) = self.mentions.get_mut(name) {
            mention.availability = Depends::never();
        }
    }

    /// Puts each enumerant into its enum, in the order of values.
    pub fn resolve(self, registry: &mut Registry) -> Result<(), Error> {
        let aliases = self.mentions.iter().filter(|(_, mention)| mention.value.is_none());
        let aliases = aliases.map(|(name, mention)| Ok((*name, (mention.element.required("alias")?, mention.element))));
        let defined_value = |name: &str| self.mentions.get(name).and_then(|mention| mention.value);
        let targets = types::follow_aliases(&aliases.collect::<Result<_, _>>()?, |name| defined_value(name).is_some())?;
        for (name, mention) in self.mentions.iter().filter(|(_, mention)| !mention.availability.is_never()) {
            let Some(TypeKind::Enum(enumeration)) = registry.types.get_mut(&mention.enumeration).map(|ty| &mut ty.kind)
            else {
                return Err(mention.element.error(format!("`{}` is not an enum", mention.enumeration)));
            };
            let value = mention.value.or_else(|| defined_value(&targets[*name])).unwrap_or_default();
            let range = match enumeration.bit_width {
                Some(width) => 0..1 << width.min(64),
                None => i128::from(i32::MIN)..1 << 31,
            };
            if !range.contains(&value) {
                return Err(mention.element.error(format!("`{name}` does not fit into {}", mention.enumeration)));
            }
            let enumerant = Enumerant {
                name: (*name).to_owned(),
                value,
                is_alias: mention.value.is_none(),
                deprecated: mention.element.attribute("deprecated").is_some(),
                availability: mention.availability.clone(),
            };
            let order = |enumerant: &Enumerant| (enumerant.value, enumerant.is_alias);
            let place = enumeration.enumerants.partition_point(|other| order(other) <= order(&enumerant));
            enumeration.enumerants.insert(place, enumerant);
        }
        Ok(())
    }
}

fn value_of(element: Element, extension_number: Option<u32>) -> Result<Option<i128>, Error> {
    if element.attribute("alias").is_some() {
        return Ok(None);
    }
    if let Some(position) = element.optional_number::<u8>("bitpos")? {
        return Ok(Some(1 << position.min(64)));
    }
    if let Some(offset) = element.optional_number::<u32>("offset")? {
        let number = element.optional_number("extnumber")?.or(extension_number);
        let number = number.ok_or_else(|| element.error("an offset needs an extension number"))?;
        let value = EXTENSION_BASE + (i128::from(number) - 1) * EXTENSION_BLOCK + i128::from(offset);
        return Ok(Some(if element.attribute("dir") == Some("-") { -value } else { value }));
    }
    let text = element.required("value")?.trim_end_matches(['U', 'L']);
    match text.strip_prefix("0x").and_then(|digits| i128::from_str_radix(digits, 16).ok()) {
        Some(value) => Ok(Some(value)),
        None => element.number(text).map(Some),
    }
}

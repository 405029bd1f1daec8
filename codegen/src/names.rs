//! Rust names and types for the registry's. They follow ash's, which applications already know.

use std::collections::{BTreeMap, BTreeSet};

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use tachylite_registry::{Declaration, Depends, Enum, Pointee, Registry, Term, TypeKind};

use crate::exceptions;
use crate::output::number;

pub struct Names<'a> {
    registry: &'a Registry,
    /// Bits and their mask are one Rust type.
    mask_of_bits: BTreeMap<&'a str, &'a str>,
    enumerants: BTreeMap<&'a str, Ident>,
}

/// Where a type is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// A struct's member in the `vk` module: pointers are `Ptr` and `PtrMut`.
    Member,
    /// Elsewhere in the `vk` module.
    Inside,
    Outside,
}

impl<'a> Names<'a> {
    pub fn new(registry: &'a Registry) -> Self {
        let mut names = Self { registry, mask_of_bits: BTreeMap::new(), enumerants: BTreeMap::new() };
        for ty in registry.types.values() {
            match &ty.kind {
                TypeKind::Bitmask(bitmask) => {
                    // Some masks do not name their bits, which then go by the naming convention.
                    let by_convention = registry.types.get(&ty.name.replace("Flags", "FlagBits")).map(|ty| &ty.name);
                    names.mask_of_bits.extend(bitmask.bits.as_ref().or(by_convention).map(|bits| (&**bits, &*ty.name)));
                }
                TypeKind::Enum(enumeration) => names.name_enumerants(&ty.name, enumeration),
                _ => {}
            }
        }
        names
    }

    /// Takes the enum's own name off the front of each enumerant, and its author's tag off the end.
    fn name_enumerants(&mut self, enum_name: &str, enumeration: &'a Enum) {
        let tag = self.tag_of(enum_name).unwrap_or_default();
        let stem = enum_name[..enum_name.len() - tag.len()].replace("FlagBits", "").to_ascii_uppercase();
        let mut taken = BTreeSet::new();
        let (aliases, originals): (Vec<_>, Vec<_>) = enumeration.enumerants.iter().partition(|item| item.is_alias);
        for enumerant in originals.into_iter().chain(aliases) {
            let mut words: Vec<&str> = enumerant.name.split('_').collect();
            let shared = (0..words.len()).rfind(|count| stem.starts_with(&words[..*count].concat())).unwrap_or(0);
            words.drain(..shared);
            if words.len() > 1 && words.last() == Some(&tag) {
                words.pop();
            }
            let bit = words.iter().rposition(|word| *word == "BIT").filter(|at| *at > 0 && at + 2 >= words.len());
            if let Some(at) = bit.filter(|_| enumeration.bit_width.is_some()) {
                words.remove(at);
            }
            if words[0].starts_with(|first: char| first.is_ascii_digit()) {
                words.insert(0, "TYPE");
            }
            let short = words.join("_").to_ascii_uppercase();
            let name = if taken.insert(short.clone()) { &short } else { &enumerant.name };
            self.enumerants.insert(&enumerant.name, format_ident!("{name}"));
        }
    }

    /// The author's tag that a name ends with.
    pub fn tag_of(&self, name: &str) -> Option<&'a str> {
        self.registry.tags.iter().filter(|tag| name.ends_with(*tag)).max_by_key(|tag| tag.len()).map(String::as_str)
    }

    pub fn enumerant(&self, name: &str) -> &Ident {
        &self.enumerants[name]
    }

    pub fn mask_of(&self, bits: &str) -> Option<&'a str> {
        self.mask_of_bits.get(bits).copied()
    }

    /// The enumerants of an enum or of a mask.
    pub fn values_of(&self, name: &str) -> Option<&'a Enum> {
        let bits = self.mask_of_bits.iter().find(|(_, mask)| **mask == name).map(|(bits, _)| *bits);
        match self.registry.kind(bits.unwrap_or(name)) {
            TypeKind::Enum(enumeration) => Some(enumeration),
            _ => None,
        }
    }

    pub fn type_name(&self, name: &str) -> Ident {
        let name = self.mask_of(name).unwrap_or(name);
        format_ident!("{}", name.strip_prefix("Vk").unwrap_or(name))
    }

    /// The name of the static that describes a type.
    pub fn description(&self, name: &str) -> Ident {
        format_ident!("{}", self.type_name(name).to_string().to_shouty_snake_case())
    }

    /// The type under all pointers and arrays.
    pub fn base_type(&self, name: &str, place: Place) -> TokenStream {
        if *self.registry.kind(name) == TypeKind::External {
            let rust = format_ident!("{}", exceptions::external_type(name).unwrap_or("c_void"));
            return quote!(#rust);
        }
        let name = self.type_name(name);
        if place == Place::Outside { quote!(vk::#name) } else { quote!(#name) }
    }

    pub fn full_type(&self, declaration: &Declaration, place: Place) -> TokenStream {
        let pointer = |inner, pointee: &Pointee| match (pointee, place) {
            (Pointee::Const, Place::Member) => quote!(Ptr<#inner>),
            (Pointee::Mutable, Place::Member) => quote!(PtrMut<#inner>),
            (Pointee::Const, _) => quote!(*const #inner),
            (Pointee::Mutable, _) => quote!(*mut #inner),
        };
        let element = declaration.pointers.iter().fold(self.base_type(&declaration.type_name, place), pointer);
        declaration
            .dimensions
            .iter()
            .rev()
            .map(|size| number(*size))
            .fold(element, |inner, size| quote!([#inner; #size]))
    }

    /// `-> T`, or nothing for `void`.
    pub fn return_type(&self, prototype: &Declaration, place: Place) -> TokenStream {
        let ty = self.full_type(prototype, place);
        if prototype.type_name == "void" && prototype.pointers.is_empty() { quote!() } else { quote!(-> #ty) }
    }

    /// The file that an item goes into, and that file's subject: its version, or else its author.
    pub fn group(&self, name: &str, availability: &Depends) -> (String, String) {
        match (self.tag_of(name), core_version(availability)) {
            (Some(tag), _) => (tag.to_ascii_lowercase(), format!("the {tag} extensions")),
            (None, Some((major, minor))) => (format!("vulkan_{major}_{minor}"), format!("Vulkan {major}.{minor}")),
            (None, None) => ("platform".to_owned(), "the platforms".to_owned()),
        }
    }
}

/// The first version that has an item without any extension.
pub fn core_version(availability: &Depends) -> Option<(u8, u8)> {
    let alone = availability.alternatives().filter(|terms| terms.len() == 1).flatten();
    alone.filter_map(|term| if let Term::Version(found) = term { Some((found.major, found.minor)) } else { None }).min()
}

fn identifier(name: &str) -> Ident {
    match name {
        "type" => format_ident!("ty"),
        _ => syn::parse_str(name).unwrap_or_else(|_| format_ident!("{name}_")),
    }
}

pub fn field(name: &str) -> Ident {
    identifier(&name.to_snake_case())
}

/// A pointer's name without its `p` or `pp`.
pub fn pointee(name: &str) -> Ident {
    let snake = name.to_snake_case();
    identifier(snake.strip_prefix("p_").or(snake.strip_prefix("pp_")).unwrap_or(&snake))
}

pub fn function(command: &str) -> Ident {
    field(command.strip_prefix("vk").unwrap_or(command))
}

pub fn command_variant(command: &str) -> Ident {
    format_ident!("{}", command.strip_prefix("vk").unwrap_or(command))
}

pub fn command_description(command: &str) -> Ident {
    format_ident!("{}", command.to_shouty_snake_case())
}

pub fn extension_variant(extension: &str) -> Ident {
    variant(extension.strip_prefix("VK_").unwrap_or(extension))
}

pub fn variant(name: &str) -> Ident {
    format_ident!("{}", name.to_upper_camel_case())
}

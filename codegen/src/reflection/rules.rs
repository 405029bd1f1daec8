//! Implicit valid usage: which of the specification's rules apply to a field, struct or command.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use tachylite_registry::{Command, Declaration, Length, Registry, Struct, TypeKind};

use super::fields::Owner;
use crate::{Context, exceptions};

fn mask(rules: &[(&str, bool)]) -> TokenStream {
    let names: Vec<_> = rules.iter().filter(|(_, applies)| *applies).map(|(name, _)| format_ident!("{name}")).collect();
    if names.is_empty() { quote!(NONE) } else { quote!(#(#names)|*) }
}

pub fn struct_traits(structure: &Struct) -> TokenStream {
    let has_own_chain = structure.structure_type.is_some()
        && structure.extends.is_empty()
        && structure.members.get(1).is_some_and(|next| !next.no_auto_validity);
    mask(&[
        ("UNION", structure.is_union),
        ("RETURNED_ONLY", structure.returned_only),
        ("REPEATABLE", structure.allow_duplicate),
        ("CHAIN_RULES", has_own_chain),
    ])
}

pub fn command_traits(command: &Command) -> TokenStream {
    let name = &command.name;
    let is_recorded = name.starts_with("vkCmd");
    let has = |list: &[String], word: &str| list.iter().any(|other| other == word);
    let is_on_device = command.signature.parameters.first().is_some_and(|first| first.name == "device");
    let creates = name.starts_with("vkCreate") || name.starts_with("vkAllocate");
    mask(&[
        ("RECORDED", is_recorded),
        ("PRIMARY_ONLY", is_recorded && !has(&command.levels, "secondary")),
        ("NOT_SUSPENDED", is_recorded && (has(&command.tasks, "action") || has(&command.tasks, "synchronization"))),
        ("NEEDS_QUEUE", creates && is_on_device && !command.allow_no_queues),
        ("CREATES", creates),
        ("REPORTS_LOSS", has(&command.error_codes, "VK_ERROR_DEVICE_LOST")),
        ("BEGINS_RENDER_PASS", exceptions::begins_render_pass(name)),
        ("ENDS_RENDER_PASS", exceptions::ends_render_pass(name)),
        ("FALLIBLE", command.signature.prototype.type_name == "VkResult"),
    ])
}

pub fn field_rules(context: &Context, owner: Owner, fields: &[&Declaration], field: &Declaration) -> TokenStream {
    let registry = context.registry;
    let is_returned = matches!(owner, Owner::Struct(_, structure) if structure.returned_only);
    // The members of a union with a selector have their rules whatever the union itself says.
    let is_checked = !is_returned && (!field.no_auto_validity || field.selector.is_some()) && field.bit_width.is_none();
    let elements_optional = field.optional.len() > 1 && field.optional.last() == Some(&true);
    let is_mask = matches!(registry.kind(&field.type_name), TypeKind::Bitmask(_));
    let is_reserved =
        is_mask && context.names.values_of(&field.type_name).is_none_or(|bits| bits.enumerants.is_empty());
    let may_be_zero =
        if field.pointers.is_empty() { field.is_optional() } else { elements_optional || field.lengths.is_empty() };
    let is_handle = is_input_handle(registry, field) && !is_returned;
    let is_last_handle =
        fields.iter().rfind(|other| is_input_handle(registry, other)).is_some_and(|last| last.name == field.name);
    let destroys = matches!(owner, Owner::Command(command) if exceptions::destroys(&command.name));
    mask(&[
        ("OUTPUT", field.is_output()),
        ("OPTIONAL", field.is_optional()),
        ("OPTIONAL_ELEMENTS", elements_optional),
        ("VALID", is_checked && !is_reserved && has_validity(registry, field)),
        ("ZERO", is_reserved && !is_returned && field.bit_width.is_none()),
        ("NOT_ZERO", is_checked && is_mask && !is_reserved && !may_be_zero),
        ("LENGTH", !is_returned && must_be_positive(registry, fields, field)),
        ("PARENT", is_handle && has_parent_among(registry, fields, field)),
        ("COMMON_PARENT", is_handle && shares_parent(registry, fields, field)),
        ("DESTROYED", destroys && is_last_handle),
    ])
}

/// Whether some values of the field's type are invalid.
fn has_validity(registry: &Registry, field: &Declaration) -> bool {
    if field.type_name == "void" && field.pointers.len() == 1 && field.lengths.is_empty() {
        // A lone `void*` is a mere number.
        return false;
    }
    match registry.kind(&field.type_name) {
        _ if !field.pointers.is_empty() || !field.lengths.is_empty() => true,
        TypeKind::Handle(_) | TypeKind::Enum(_) | TypeKind::Bitmask(_) | TypeKind::Function(_) => true,
        TypeKind::Struct(structure) => {
            let is_constrained = |member: &Declaration| member.no_auto_validity || has_validity(registry, member);
            structure.structure_type.is_some()
                || (!structure.returned_only && structure.members.iter().any(is_constrained))
        }
        _ => field.type_name == "VkDeviceAddress" || field.type_name == "char",
    }
}

/// Whether `field` counts an array, or holds a struct whose member does, and may not be zero.
fn must_be_positive(registry: &Registry, fields: &[&Declaration], field: &Declaration) -> bool {
    let counts = |length: &Length| match length {
        Length::Field { field: name, add: 0, divide: 1 } => *name == field.name,
        Length::Through { field: name, member } if *name == field.name => {
            let mut members = registry.structure(&field.type_name).into_iter().flat_map(|holder| &holder.members);
            members.any(|other| other.name == *member && other.optional.is_empty())
        }
        _ => false,
    };
    field.optional.is_empty() && !field.unused && fields.iter().flat_map(|other| &other.lengths).any(counts)
}

fn is_input_handle(registry: &Registry, field: &Declaration) -> bool {
    matches!(registry.kind(&field.type_name), TypeKind::Handle(_)) && !field.is_output()
}

/// The types that a handle descends from, the nearest first.
pub fn ancestors<'a>(registry: &'a Registry, name: &'a str) -> impl Iterator<Item = &'a str> {
    let parent = |name: &&'a str| match registry.kind(name) {
        TypeKind::Handle(handle) => handle.parent.as_deref(),
        _ => None,
    };
    std::iter::successors(parent(&name), parent).take(registry.types.len())
}

fn has_parent_among(registry: &Registry, fields: &[&Declaration], field: &Declaration) -> bool {
    ancestors(registry, &field.type_name).any(|ancestor| fields.iter().any(|other| other.type_name == ancestor))
}

/// Whether `field` is one of several handles whose dispatchable parent is not itself a field.
fn shares_parent(registry: &Registry, fields: &[&Declaration], field: &Declaration) -> bool {
    let is_dispatchable = |name: &&str| matches!(registry.kind(name), TypeKind::Handle(handle) if handle.dispatchable);
    let is_orphan = |handle: &Declaration| {
        let mut parents = ancestors(registry, &handle.type_name).filter(is_dispatchable);
        is_input_handle(registry, handle) && !parents.any(|parent| fields.iter().any(|other| other.type_name == parent))
    };
    let orphans: Vec<_> = fields.iter().filter(|other| is_orphan(other)).collect();
    let have_parents = orphans.iter().all(|orphan| ancestors(registry, &orphan.type_name).next().is_some());
    is_orphan(field) && orphans.len() > 1 && have_parents
}

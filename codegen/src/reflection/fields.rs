//! Descriptions of members and parameters.

use proc_macro2::TokenStream;
use quote::quote;
use tachylite_registry::{Command, Declaration, Length, Struct, Type, TypeKind};

use super::rules;
use crate::features::payload;
use crate::output::number;
use crate::structs::{is_opaque, storage};
use crate::{Context, exceptions, names};

#[derive(Clone, Copy)]
pub enum Owner<'a> {
    Struct(&'a Type, &'a Struct),
    Command(&'a Command),
}

impl<'a> Owner<'a> {
    /// What the description lists: no `sType` and `pNext`, and one field for a word of bit fields.
    pub fn fields(self) -> Vec<&'a Declaration> {
        match self {
            Self::Struct(_, structure) => {
                let header = structure.members.len() - payload(structure).len();
                storage(structure).into_iter().skip(header).map(|(_, member)| member).collect()
            }
            Self::Command(command) => command.signature.parameters.iter().collect(),
        }
    }
}

pub fn describe(context: &Context, owner: Owner) -> Vec<TokenStream> {
    let fields = owner.fields();
    let describe_field = |(index, field): (usize, &&Declaration)| {
        let name = &field.name;
        let (kind, shape) = (kind(context, field), shape(context, owner, &fields, field));
        let rules = rules::field_rules(context, owner, &fields, field);
        match owner {
            Owner::Struct(ty, structure) => {
                let rust_name = context.names.type_name(&ty.name);
                let member =
                    storage(structure).into_iter().find(|(_, member)| member.name == *name).map(|found| found.0);
                quote!(member(#name, offset_of!(vk::#rust_name, #member), #kind, #shape, #rules))
            }
            Owner::Command(_) => {
                let index = number(index);
                quote!(parameter(#name, #index, #kind, #shape, #rules))
            }
        }
    };
    fields.iter().enumerate().map(describe_field).collect()
}

fn kind(context: &Context, field: &Declaration) -> TokenStream {
    let names = &context.names;
    let mut type_name = &field.type_name;
    loop {
        let description = || names.description(type_name);
        return match (context.registry.kind(type_name), type_name.as_str()) {
            _ if field.bit_width.is_some() => quote!(U32),
            (_, "VkBool32") => quote!(Bool),
            (_, "VkDeviceAddress") => quote!(Address),
            _ if is_opaque(context.registry, type_name) => quote!(Opaque),
            (TypeKind::Base(Some(target)), _) if target.pointers.is_empty() => {
                type_name = &target.type_name;
                continue;
            }
            (TypeKind::Enum(_), _) => {
                let description = description();
                quote!(Enum(&#description))
            }
            (TypeKind::Bitmask(_), _) => {
                let description = description();
                quote!(Flags(&#description))
            }
            (TypeKind::Struct(_), _) => {
                let description = description();
                quote!(Struct(&#description))
            }
            (TypeKind::Handle(handle), _) => {
                let object_type = names.enumerant(&handle.object_type);
                let kind = if handle.dispatchable { quote!(Dispatchable) } else { quote!(Handle) };
                quote!(#kind(vk::ObjectType::#object_type))
            }
            (TypeKind::Function(_), _) => quote!(Function),
            _ => {
                let variant = names::variant(match exceptions::external_type(type_name) {
                    Some("c_char") => "char",
                    Some("c_int") => "i32",
                    Some("c_ulong") | None => "usize",
                    Some(rust) => rust,
                });
                quote!(#variant)
            }
        };
    }
}

fn shape(context: &Context, owner: Owner, fields: &[&Declaration], field: &Declaration) -> TokenStream {
    let is_parameter = matches!(owner, Owner::Command(_));
    let count = field.lengths.first().and_then(|length| count(context, fields, length));
    if !field.dimensions.is_empty() {
        let size = number(field.dimensions.iter().map(|size| i128::from(*size)).product::<i128>());
        return match count {
            _ if is_parameter => quote!(Array(Fixed(#size))),
            Some(count) => quote!(Inline(#size, #count)),
            None => quote!(Inline(#size, Fixed(#size))),
        };
    }
    match (field.pointers.len(), &field.lengths[..], count) {
        (0, ..) => match field.selector.as_ref().and_then(|selector| index_of(fields, selector)) {
            Some(selector) => selected(context, fields, field, selector),
            None if is_parameter && context.registry.structure(&field.type_name).is_some() => quote!(Pointer),
            None => quote!(Value),
        },
        (1, [Length::NullTerminated], _) => quote!(Text),
        (2, [_, Length::NullTerminated], Some(count)) => quote!(Texts(#count)),
        (1, _, Some(count)) => quote!(Array(#count)),
        (_, _, Some(count)) => quote!(Pointers(#count)),
        (1, ..) => quote!(Pointer),
        _ => quote!(PointerToPointer),
    }
}

/// A union, with the member that each value of its selector chooses.
fn selected(context: &Context, fields: &[&Declaration], field: &Declaration, selector: usize) -> TokenStream {
    let members = context.registry.structure(&field.type_name).into_iter().flat_map(|union| &union.members);
    let choices = members.enumerate().flat_map(|(index, member)| {
        let values =
            member.selection.iter().filter_map(|name| context.registry.enumerant(&fields[selector].type_name, name));
        values
            .map(move |enumerant| [number(enumerant.value), number(index)])
            .map(|[value, index]| quote!((#value, #index)))
    });
    let selector = number(selector);
    quote!(Selected(#selector, &[#(#choices),*]))
}

fn index_of(fields: &[&Declaration], name: &str) -> Option<usize> {
    fields.iter().position(|field| field.name == name)
}

fn count(context: &Context, fields: &[&Declaration], length: &Length) -> Option<TokenStream> {
    match length {
        Length::Constant(count) => {
            let count = number(*count);
            Some(quote!(Fixed(#count)))
        }
        Length::Field { field, add, divide } => {
            let [index, addend, divisor] = [index_of(fields, field)? as u32, *add, *divide].map(number);
            Some(if (*add, *divide) == (0, 1) { quote!(In(#index)) } else { quote!(Scaled(#index, #addend, #divisor)) })
        }
        Length::Through { field, member } => {
            let index = index_of(fields, field)?;
            let holder = &context.registry.types[&fields[index].type_name];
            let members = Owner::Struct(holder, context.registry.structure(&holder.name)?).fields();
            let (index, member) = (number(index), number(index_of(&members, member)?));
            Some(quote!(Through(#index, #member)))
        }
        Length::NullTerminated | Length::Other(_) => None,
    }
}

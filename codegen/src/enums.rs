//! Enums and masks, as newtypes with constants: an application may pass any value.

use quote::{format_ident, quote};
use tachylite_registry::{Type, TypeKind};

use crate::Context;
use crate::output::{Output, hexadecimal, number};

/// The width of the mask that `ty` becomes, or `Some(None)` for an enum. Bits that have a mask
/// become no type of their own.
pub fn mask_width(context: &Context, ty: &Type) -> Option<Option<u8>> {
    match &ty.kind {
        TypeKind::Bitmask(bitmask) => Some(Some(bitmask.width)),
        TypeKind::Enum(enumeration) if context.names.mask_of(&ty.name).is_none() => Some(enumeration.bit_width),
        _ => None,
    }
}

pub fn emit(context: &Context, output: &mut Output) {
    let names = &context.names;
    for ty in context.registry.types.values() {
        let Some(width) = mask_width(context, ty) else { continue };
        let (name, description) = (names.type_name(&ty.name), names.description(&ty.name));
        let (group, subject) = names.group(&ty.name, &ty.availability);
        let file = output.part("types", &format!("{group}_enums"), &format!("The enums and masks of {subject}."));
        file.extend(match width.map(|width| format_ident!("u{width}")) {
            Some(raw) => quote! { flags!(#name, #raw, #description); },
            None => quote! { enumeration!(#name, #description); },
        });
        let enumerants = names.values_of(&ty.name).into_iter().flat_map(|values| &values.enumerants);
        let constants: Vec<_> = enumerants
            .map(|enumerant| {
                let name = names.enumerant(&enumerant.name);
                let value = if width.is_some() { hexadecimal(enumerant.value) } else { number(enumerant.value) };
                quote! { pub const #name: Self = Self(#value); }
            })
            .collect();
        if !constants.is_empty() {
            file.extend(quote! { impl #name { #(#constants)* } });
        }
    }
}

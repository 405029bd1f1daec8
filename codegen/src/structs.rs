//! Structs and unions, with views of what they point to and the chains that they may join.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use tachylite_registry::{Declaration, Length, Registry, Struct, TypeKind};

use crate::Context;
use crate::names::{self, Place};
use crate::output::{Output, doc, number};

pub fn emit(context: &Context, output: &mut Output) {
    let Context { registry, names, .. } = context;
    for (ty, structure) in registry.structs() {
        let name = names.type_name(&ty.name);
        let doc = doc(format!("`{}`", ty.name));
        let keyword = if structure.is_union { quote!(union) } else { quote!(struct) };
        let comparable = is_comparable(registry, &ty.name).then(|| quote!(, Debug, PartialEq));
        let fields = storage(structure).into_iter().map(|(name, member)| {
            let ty = if member.bit_width.is_some() { quote!(u32) } else { names.full_type(member, Place::Member) };
            quote!(pub #name: #ty)
        });
        let traits = match structure.structure_type.as_ref().map(|value| names.enumerant(value)) {
            Some(structure_type) => quote! { structure!(#name, #structure_type); },
            None => quote! { plain!(#name); },
        };
        let roots =
            structure.extends.iter().filter(|root| is_chained(registry, root)).map(|root| names.type_name(root));
        let views: Vec<_> = structure.members.iter().filter_map(|member| view(context, structure, member)).collect();
        let views = (!views.is_empty()).then(|| quote! { impl #name { #(#views)* } });
        let (group, subject) = names.group(&ty.name, &ty.availability);
        output.part("types", &format!("{group}_structs"), &format!("The structs of {subject}.")).extend(quote! {
            #doc
            #[repr(C)]
            #[derive(Clone, Copy #comparable)]
            pub #keyword #name { #(#fields),* }
            #traits
            #(impl Extends<#roots> for #name {})*
            #views
        });
    }
}

pub fn is_chained(registry: &Registry, name: &str) -> bool {
    registry.structure(name).is_some_and(|structure| structure.structure_type.is_some())
}

/// The Rust fields. Bit fields that share a 32-bit word become one, named after all of them.
pub fn storage(structure: &Struct) -> Vec<(Ident, &Declaration)> {
    let mut fields: Vec<(Ident, &Declaration)> = Vec::new();
    let mut used_bits = 0;
    for member in &structure.members {
        let name = names::field(&member.name);
        match fields.last_mut() {
            Some((word, _)) if used_bits > 0 && member.bit_width.is_some() => {
                *word = format_ident!("{word}_and_{name}")
            }
            _ => fields.push((name, member)),
        }
        used_bits = member.bit_width.map_or(0, |width| (used_bits + u32::from(width)) % 32);
    }
    fields
}

/// Whether a type is nothing but numbers and handles.
pub fn is_comparable(registry: &Registry, name: &str) -> bool {
    let is_value = |part: &Declaration| part.pointers.is_empty() && is_comparable(registry, &part.type_name);
    match registry.kind(name) {
        TypeKind::Struct(structure) => !structure.is_union && structure.members.iter().all(is_value),
        TypeKind::Base(target) => target.as_ref().is_some_and(is_value),
        TypeKind::Function(_) => false,
        _ => true,
    }
}

/// Whether only its platform knows what a pointer to this type leads to.
pub fn is_opaque(registry: &Registry, name: &str) -> bool {
    match registry.kind(name) {
        TypeKind::External => crate::exceptions::external_type(name).is_none_or(|rust| rust == "c_void"),
        TypeKind::Base(None) => true,
        TypeKind::Base(Some(target)) => target.pointers.is_empty() && is_opaque(registry, &target.type_name),
        _ => false,
    }
}

/// A length as a `usize`, given the expression for a neighbour by its name.
pub fn length_expression(
    context: &Context,
    length: &Length,
    neighbours: &[Declaration],
    access: impl Fn(Ident) -> TokenStream,
) -> Option<TokenStream> {
    match length {
        Length::Constant(count) => Some(number(*count)),
        Length::Field { field, add, divide } => {
            let count = neighbours.iter().find(|other| other.name == *field && other.pointers.is_empty())?;
            let value = access(names::field(field));
            let value = match context.registry.kind(&count.type_name) {
                TypeKind::Enum(_) => quote!(#value.0 as usize),
                _ if count.type_name == "size_t" => value,
                _ => quote!(#value as usize),
            };
            let (addend, divisor) = (number(*add), number(*divide));
            Some(match (add, divide) {
                (0, 1) => value,
                (0, _) => quote!(#value / #divisor),
                _ if add + 1 == *divide => quote!((#value).div_ceil(#divisor)),
                _ => quote!((#value + #addend) / #divisor),
            })
        }
        Length::Through { field, member } => {
            let (holder, member) = (access(names::field(field)), names::field(member));
            Some(quote!((*#holder).#member as usize))
        }
        Length::NullTerminated | Length::Other(_) => None,
    }
}

/// A method that follows the pointer `member`.
fn view(context: &Context, structure: &Struct, member: &Declaration) -> Option<TokenStream> {
    if structure.is_union || member.name == "pNext" || !member.dimensions.is_empty() {
        return None;
    }
    let field = names::field(&member.name);
    let element = context.names.base_type(&member.type_name, Place::Member);
    let length = member.lengths.first().filter(|length| !matches!(length, Length::Through { .. }));
    let count =
        length.and_then(|length| length_expression(context, length, &structure.members, |name| quote!(self.#name)));
    let is_bytes = member.type_name == "void";
    let (element, pointer) =
        if is_bytes { (quote!(u8), quote!(self.#field.cast())) } else { (element, quote!(self.#field)) };
    let is_known = !is_opaque(context.registry, &member.type_name);
    let (suffix, receiver, returned, body) = match (member.pointers.len(), &member.lengths[..], count) {
        (1, [Length::NullTerminated], _) => ("", quote!(&self), quote!(Option<&CStr>), quote!(#pointer.string())),
        (2, [_, Length::NullTerminated], Some(count)) => {
            ("", quote!(&self), quote!(impl Iterator<Item = &CStr>), quote!(#pointer.strings(#count)))
        }
        (1, [_], Some(count)) if member.is_output() && (is_known || is_bytes) => {
            ("_mut", quote!(&mut self), quote!(&mut [#element]), quote!(#pointer.slice(#count)))
        }
        (1, [_], Some(count)) if is_known || is_bytes => {
            ("", quote!(&self), quote!(&[#element]), quote!(#pointer.slice(#count)))
        }
        (1, [], _) if is_known && !member.is_output() => {
            ("", quote!(&self), quote!(Option<&#element>), quote!(#pointer.get()))
        }
        _ => return None,
    };
    let name = names::pointee(&member.name);
    Some(if member.no_auto_validity {
        let name = format_ident!("{name}{suffix}_unchecked");
        let safety = doc(format!("The specification must not say that `{}` is ignored here.", member.name));
        quote! {
            /// # Safety
            #safety
            #[inline]
            pub unsafe fn #name(#receiver) -> #returned { #body }
        }
    } else {
        let name = format_ident!("{name}{suffix}");
        quote! { #[inline] pub fn #name(#receiver) -> #returned { #body } }
    })
}

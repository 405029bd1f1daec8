//! Constants, plain typedefs, handles, function pointers and aliases.

use anyhow::{Result, ensure};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use tachylite_registry::{Constant, ConstantValue, Type, TypeKind};

use crate::names::{self, Place};
use crate::output::{Output, doc, hexadecimal, number};
use crate::{Context, exceptions};

pub fn emit(context: &Context, output: &mut Output) -> Result<()> {
    let Context { registry, names, .. } = context;
    check_external_types(context)?;
    output.file("types/mod", "The ABI's types and constants.").extend(quote! {
        #![allow(non_camel_case_types)]
        mod constants;
        pub use constants::*;
        use std::ffi::{CStr, c_char, c_int, c_ulong, c_void};
        use crate::vk::{Extends, Ptr, PtrMut};
        use crate::vk::macros::{enumeration, flags, handle, plain, structure};
    });
    let header_version = number(registry.header_version);
    let constants = output.file("types/constants", "The API's constants.");
    constants.extend(quote! { pub const HEADER_VERSION: u32 = #header_version; });
    constants.extend(registry.constants.iter().map(constant));
    for ty in registry.types.values() {
        output.part("types", "basic", "Typedefs, handles and function pointers.").extend(basic_type(context, ty));
    }
    for (alias, target) in &registry.type_aliases {
        if !alias.contains("FlagBits") {
            let (alias, target) = (names.type_name(alias), names.type_name(target));
            let aliases = output.part("types", "aliases", "The names that types had before their promotion.");
            aliases.extend(quote! { pub type #alias = #target; });
        }
    }
    Ok(())
}

/// Guessing the size of a platform's type would break the ABI in silence.
fn check_external_types(Context { registry, .. }: &Context) -> Result<()> {
    let members = registry.structs().flat_map(|(_, structure)| &structure.members);
    let parameters = registry.commands.values().flat_map(|command| &command.signature.parameters);
    for used in members.chain(parameters).filter(|used| used.pointers.is_empty()) {
        let name = &used.type_name;
        ensure!(
            *registry.kind(name) != TypeKind::External || exceptions::external_type(name).is_some(),
            "`{}` holds the platform type `{name}` by value: give its size in codegen/src/exceptions.rs",
            used.name
        );
    }
    Ok(())
}

fn constant(Constant { name, value }: &Constant) -> TokenStream {
    let name = format_ident!("{}", name.strip_prefix("VK_").unwrap_or(name));
    let integer = |value: i128| if value > 0xffff { hexadecimal(value) } else { number(value) };
    let (ty, value) = match *value {
        ConstantValue::U32(value) => (quote!(u32), integer(value.into())),
        ConstantValue::U64(value) => (quote!(u64), integer(value.into())),
        ConstantValue::F32(value) => (quote!(f32), quote::ToTokens::into_token_stream(Literal::f32_unsuffixed(value))),
    };
    quote! { pub const #name: #ty = #value; }
}

fn basic_type(Context { names, .. }: &Context, ty: &Type) -> TokenStream {
    let name = || names.type_name(&ty.name);
    match &ty.kind {
        TypeKind::Base(target) => {
            let name = name();
            let target = target.as_ref().map_or(quote!(c_void), |target| names.full_type(target, Place::Member));
            quote! { pub type #name = #target; }
        }
        TypeKind::Handle(handle) => {
            let (name, object_type) = (name(), names.enumerant(&handle.object_type));
            let raw = if handle.dispatchable { quote!(usize) } else { quote!(u64) };
            quote! { handle!(#name, #raw, #object_type); }
        }
        TypeKind::Function(signature) => {
            let (name, doc) = (name(), doc(format!("`{}`", ty.name)));
            let parameter_names = signature.parameters.iter().map(|parameter| names::field(&parameter.name));
            let types = signature.parameters.iter().map(|parameter| names.full_type(parameter, Place::Inside));
            let returned = names.return_type(&signature.prototype, Place::Inside);
            quote! { #doc pub type #name = Option<unsafe extern "system" fn(#(#parameter_names: #types),*) #returned>; }
        }
        _ => TokenStream::new(),
    }
}

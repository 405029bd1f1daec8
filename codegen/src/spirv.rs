//! Which version, extension, feature or property allows each SPIR-V extension and capability.

use proc_macro2::TokenStream;
use quote::quote;
use tachylite_registry::{Depends, SpirvEnable, SpirvItem};

use crate::Context;
use crate::features::payload;
use crate::output::{Output, hexadecimal, number};

pub fn emit(context: &Context, output: &mut Output) {
    let extensions = context.registry.spirv_extensions.iter().map(|item| row(context, item));
    let capabilities = context.registry.spirv_capabilities.iter().map(|item| row(context, item));
    output.file("spirv", "What allows each SPIR-V extension and capability.").extend(quote! {
        use super::reflection as info;
        use crate::capabilities::SpirvRule;
        use crate::condition::prelude::*;
        pub static EXTENSIONS: &[SpirvRule] = &[#(#extensions),*];
        pub static CAPABILITIES: &[SpirvRule] = &[#(#capabilities),*];
    });
}

fn row(context: &Context, item: &SpirvItem) -> TokenStream {
    let mut depends = Depends::never();
    let mut properties = Vec::new();
    for enable in &item.enables {
        match enable {
            SpirvEnable::Term(term) => depends = depends.or(&Depends::on(term.clone())),
            SpirvEnable::Property { structure, member, value, requires } => {
                properties.extend(property(context, structure, member, value, requires));
            }
        }
    }
    let (name, condition) = (&item.name, context.condition(&depends));
    quote!(SpirvRule { name: #name, condition: #condition, properties: &[#(#properties),*] })
}

fn property(context: &Context, structure: &str, member: &str, value: &str, requires: &Depends) -> Option<TokenStream> {
    let members = payload(context.registry.structure(structure)?);
    let index = members.iter().position(|other| other.name == member)?;
    let bits = match context.names.values_of(&members[index].type_name) {
        Some(values) => values.enumerants.iter().find(|enumerant| enumerant.name == value)?.value,
        None => (value == "VK_TRUE").into(),
    };
    let (description, index, bits) = (context.names.description(structure), number(index), hexadecimal(bits));
    let requires = context.condition(requires);
    Some(quote!((&info::#description, #index, #bits, #requires)))
}

//! The format table.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use tachylite_registry::Format;

use crate::output::{Output, doc, number, option};
use crate::{Context, names};

pub fn emit(context: &Context, output: &mut Output) {
    let mut formats: Vec<&Format> = context.registry.formats.iter().collect();
    formats.sort_by_cached_key(|format| context.registry.enumerant("VkFormat", &format.name).map(|found| found.value));
    let components = || formats.iter().flat_map(|format| &format.components);
    let channel = keyword_enum("Channel", "What a component holds.", components().map(|component| &component.name));
    let numeric = components().map(|component| &component.numeric_format);
    let numeric = keyword_enum("NumericFormat", "How a component's bits are read as a number.", numeric);
    let compression = formats.iter().filter_map(|format| format.compression.as_ref());
    let compression = keyword_enum("Compression", "A family of compressed formats.", compression);
    let rows = formats.iter().map(|format| row(context, format));
    output.file("formats", "The format table.").extend(quote! {
        use crate::format::{Component, FormatInfo, Plane};
        use crate::vk::Format;
        #channel #numeric #compression
        /// In the order of their values.
        pub static FORMATS: &[FormatInfo] = &[#(#rows),*];
    });
}

fn keyword_enum<'a>(name: &str, summary: &str, keywords: impl Iterator<Item = &'a String>) -> TokenStream {
    let variants: BTreeSet<_> = keywords.map(|keyword| names::variant(keyword)).collect();
    let (name, doc) = (format_ident!("{name}"), doc(summary));
    quote! {
        #doc
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum #name { #(#variants),* }
    }
}

fn row(Context { names, .. }: &Context, format: &Format) -> TokenStream {
    let (name, class) = (names.enumerant(&format.name), &format.class);
    let (block_size, texels_per_block) = (number(format.block_size), number(format.texels_per_block));
    let block_extent = format.block_extent.map(number);
    let packed = option(format.packed.map(number));
    let compression = option(format.compression.as_deref().map(names::variant).map(|name| quote!(Compression::#name)));
    let chroma = option(format.chroma.as_ref().map(|chroma| quote!(#chroma)));
    let spirv = option(format.spirv_image_format.as_ref().map(|name| quote!(#name)));
    let components = format.components.iter().map(|component| {
        let (channel, numeric) = (names::variant(&component.name), names::variant(&component.numeric_format));
        let (bits, plane) = (number(component.bits.unwrap_or(0)), number(component.plane));
        quote!(Component { channel: Channel::#channel, bits: #bits, numeric: NumericFormat::#numeric, plane: #plane })
    });
    let planes = format.planes.iter().map(|plane| {
        let (width, height) = (number(plane.width_divisor), number(plane.height_divisor));
        let compatible = names.enumerant(&plane.compatible);
        quote!(Plane { width_divisor: #width, height_divisor: #height, compatible: Format::#compatible })
    });
    quote! {
        FormatInfo {
            format: Format::#name,
            class: #class,
            block_size: #block_size,
            texels_per_block: #texels_per_block,
            block_extent: [#(#block_extent),*],
            packed: #packed,
            compression: #compression,
            chroma: #chroma,
            components: &[#(#components),*],
            planes: &[#(#planes),*],
            spirv_image_format: #spirv,
        }
    }
}

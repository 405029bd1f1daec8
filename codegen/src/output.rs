//! Collects tokens by file, and prints them.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, Result};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

#[derive(Default)]
pub struct Output {
    files: BTreeMap<String, File>,
}

struct File {
    summary: String,
    tokens: TokenStream,
}

impl Output {
    /// The tokens of `path`, which has no `.rs`.
    pub fn file(&mut self, path: &str, summary: &str) -> &mut TokenStream {
        let new = || File { summary: summary.to_owned(), tokens: TokenStream::new() };
        &mut self.files.entry(path.to_owned()).or_insert_with(new).tokens
    }

    /// A file in `folder` that shares one name space with the others there. The folder's `mod` file
    /// must exist by now.
    pub fn part(&mut self, folder: &str, name: &str, summary: &str) -> &mut TokenStream {
        let path = format!("{folder}/{name}");
        if !self.files.contains_key(&path) {
            let module = format_ident!("{name}");
            self.file(&format!("{folder}/mod"), "").extend(quote! { mod #module; pub use #module::*; });
            self.file(&path, summary).extend(quote! { use super::*; });
        }
        self.file(&path, summary)
    }

    pub fn render(self) -> Result<BTreeMap<PathBuf, String>> {
        let render = |(path, file): (String, File)| {
            let text = file.render().with_context(|| format!("the code for {path}.rs is not valid Rust"))?;
            Ok((PathBuf::from(format!("{path}.rs")), text))
        };
        self.files.into_iter().map(render).collect()
    }
}

impl File {
    fn render(self) -> Result<String> {
        let syn::File { attrs, mut items, .. } = syn::parse2(self.tokens)?;
        let print = |attrs, items| prettyplease::unparse(&syn::File { shebang: None, attrs, items });
        let mut text = format!("//! {}\n//!\n//! Written by `cargo xtask regenerate`; do not edit.\n\n", self.summary);
        text += &print(attrs, Vec::new());
        let rank = |item: &syn::Item| match item {
            syn::Item::Mod(_) => 0,
            syn::Item::Use(_) => 1,
            _ => 2,
        };
        items.sort_by_key(rank);
        let mut previous = (0, false);
        for item in items {
            let item_rank = rank(&item);
            let printed = print(Vec::new(), vec![item]);
            // Items of one line stand together; the others stand apart.
            let shape = (item_rank, printed.lines().count() == 1);
            if shape != previous || !shape.1 {
                text.push('\n');
            }
            text += &printed;
            previous = shape;
        }
        Ok(text)
    }
}

pub fn doc(text: impl AsRef<str>) -> TokenStream {
    let text = format!(" {}", text.as_ref());
    quote! { #[doc = #text] }
}

/// A number with no suffix.
pub fn number(value: impl TryInto<i128>) -> TokenStream {
    let value: i128 = value.try_into().unwrap_or(i128::MAX);
    let digits = proc_macro2::Literal::u128_unsuffixed(value.unsigned_abs());
    if value < 0 { quote!(-#digits) } else { quote!(#digits) }
}

pub fn hexadecimal(value: i128) -> TokenStream {
    let digits = syn::LitInt::new(&format!("{value:#x}"), proc_macro2::Span::call_site());
    quote!(#digits)
}

pub fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(quote!(None), |value| quote!(Some(#value)))
}

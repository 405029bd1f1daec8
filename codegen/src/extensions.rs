//! The extensions, with their versions and dependencies.

use quote::quote;
use tachylite_registry::{Depends, ExtensionLevel};

use crate::output::{Output, doc, number};
use crate::{Context, names};

pub fn emit(context: &Context, output: &mut Output) {
    let extensions = || context.registry.extensions.values();
    let variants: Vec<_> = extensions().map(|extension| names::extension_variant(&extension.name)).collect();
    let docs = extensions().map(|extension| doc(format!("`{}`", extension.name)));
    let rows = extensions().zip(&variants).map(|(extension, variant)| {
        let (name, spec_version) = (&extension.name, number(extension.spec_version));
        let is_instance = extension.level == ExtensionLevel::Instance;
        let depends = context.condition(&extension.depends);
        let promoted = context.condition(&extension.promoted_to.clone().map_or(Depends::never(), Depends::on));
        let required = extension.required_features.iter().map(|required| {
            let features =
                required.members.iter().filter_map(|member| context.features.variant(&required.structure, member));
            let when = context.condition(&required.when);
            quote!((&[#(Feature::#features),*], #when))
        });
        quote! {
            ExtensionInfo {
                extension: Extension::#variant,
                name: #name,
                spec_version: #spec_version,
                is_instance: #is_instance,
                depends: #depends,
                promoted: #promoted,
                required_features: &[#(#required),*],
            }
        }
    });
    let count = number(variants.len());
    output.file("extensions", "The extensions.").extend(quote! {
        use crate::capabilities::ExtensionInfo;
        use crate::condition::{Feature, Term::*};
        /// An instance or device extension.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Extension { #(#docs #variants),* }
        /// In the order of their names, which is also that of `Extension`.
        pub static EXTENSIONS: [ExtensionInfo; #count] = [#(#rows),*];
    });
}

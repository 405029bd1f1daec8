//! `depends` expressions as the runtime's `Condition`: terms, with `Or` between the alternatives.

use proc_macro2::TokenStream;
use quote::quote;
use tachylite_registry::{Depends, Term};

use crate::output::number;
use crate::{Context, names};

impl Context<'_> {
    /// None for a term that never holds, because it belongs to another API.
    pub fn term(&self, term: &Term) -> Option<TokenStream> {
        match term {
            Term::Version(version) => {
                let (major, minor) = (number(version.major), number(version.minor));
                (version.variant == 0).then(|| quote!(Core(#major, #minor)))
            }
            Term::Extension(name) => {
                let variant = names::extension_variant(name);
                self.registry.extensions.contains_key(name).then(|| quote!(Ext(Extension::#variant)))
            }
            Term::Feature { structure, member } => {
                let variant = self.features.variant(self.registry.canonical(structure), member)?;
                Some(quote!(Feat(Feature::#variant)))
            }
        }
    }

    pub fn condition(&self, depends: &Depends) -> TokenStream {
        let in_first_version =
            |term: &Term| matches!(term, Term::Version(v) if (v.variant, v.major, v.minor) == (0, 1, 0));
        if depends.holds(in_first_version) {
            return quote!(&[]);
        }
        let alternatives: Vec<Vec<TokenStream>> =
            depends.alternatives().filter_map(|terms| terms.iter().map(|term| self.term(term)).collect()).collect();
        let terms = if alternatives.is_empty() { vec![quote!(Never)] } else { alternatives.join(&quote!(Or)) };
        quote!(&[#(#terms),*])
    }
}

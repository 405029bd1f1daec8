//! The list of structs that a test compares with ash's, as a second opinion on the ABI.

use quote::quote;

use crate::output::Output;
use crate::structs::storage;
use crate::{Context, exceptions};

pub fn emit(Context { registry, names, .. }: &Context, output: &mut Output) {
    output.file("layouts/mod", "Every struct, under each of its names, for the comparison with ash.").extend(quote! {
        use crate::vk::layout_tests::{Pair, pair};
        use crate::vk::*;
    });
    let mut groups = std::collections::BTreeMap::<_, Vec<_>>::new();
    for (ty, structure) in
        registry.structs().filter(|(ty, _)| !exceptions::CHANGED_SINCE_ASH.contains(&ty.name.as_str()))
    {
        // ash has its own names for words of bit fields; the offsets around them pin them down.
        let fields = storage(structure).into_iter().filter(|(_, member)| member.bit_width.is_none());
        let fields: Vec<_> = fields.map(|(name, _)| name).collect();
        let aliases = registry.type_aliases.iter().filter(|(_, target)| **target == ty.name).map(|(alias, _)| alias);
        let pairs =
            aliases.chain([&ty.name]).map(|name| names.type_name(name)).map(|name| quote!(pair!(#name, #(#fields),*)));
        groups.entry(names.group(&ty.name, &ty.availability)).or_default().extend(pairs);
    }
    let mut lists = Vec::new();
    for ((group, subject), pairs) in groups {
        let list = quote::format_ident!("{}", group.to_ascii_uppercase());
        let file = output.part("layouts", &group, &format!("The structs of {subject}."));
        file.extend(quote! { pub static #list: &[Pair] = &[#(#pairs),*]; });
        lists.push(list);
    }
    output.file("layouts/mod", "").extend(quote! { pub static ALL: &[&[Pair]] = &[#(#lists),*]; });
}

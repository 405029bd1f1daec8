//! Every name of every command, in order, with its entry point and when it is available.

use std::collections::BTreeMap;

use quote::quote;

use super::method::Method;
use crate::exceptions::Route;
use crate::output::Output;
use crate::{Context, names};

pub fn emit(context: &Context, methods: &[Method], output: &mut Output) {
    let mut rows = BTreeMap::new();
    for method in methods {
        let (command, function) = (method.command, method.name());
        let entry = match method.route {
            Route::Driver => quote!(std::ptr::null()),
            Route::ByHand => quote!(by_hand::#function as _),
            _ => quote!(entry::#function as _),
        };
        let description = names::command_description(&command.name);
        let aliases = context.registry.command_aliases.iter().filter(|(_, alias)| alias.target == command.name);
        let aliases = aliases.map(|(name, alias)| (name, &alias.availability));
        for (name, availability) in aliases.chain([(&command.name, &command.availability)]) {
            let condition = context.condition(availability);
            rows.insert(name, quote!(Name::new(#name, &info::#description, #entry, #condition)));
        }
    }
    let rows = rows.values();
    output.file("lookup", "The names that `vkGetInstanceProcAddr` and `vkGetDeviceProcAddr` know.").extend(quote! {
        use super::{entry, reflection as info};
        use crate::by_hand;
        use crate::condition::prelude::*;
        use crate::lookup::Name;
        /// In the order of their bytes.
        pub static NAMES: &[Name] = &[#(#rows),*];
    });
}

//! Turns the registry's model into the Rust source of the runtime's API layer and the passthrough's forwarding.
//!
//! This crate knows the model and nothing of XML. There is one module for each output; whatever the
//! registry does not state stands in `exceptions`.

mod commands;
mod conditions;
mod enums;
mod exceptions;
mod extensions;
mod features;
mod formats;
mod layouts;
mod names;
mod output;
mod reflection;
mod spirv;
mod structs;
mod types;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use anyhow::Result;
use quote::quote;
use tachylite_registry::Registry;

use features::Features;
use names::Names;
use output::Output;

/// What every emitter works from.
struct Context<'a> {
    registry: &'a Registry,
    names: Names<'a>,
    features: Features<'a>,
}

impl<'a> Context<'a> {
    fn new(registry: &'a Registry) -> Self {
        let names = Names::new(registry);
        Self { registry, features: Features::new(registry, &names), names }
    }
}

/// Generated files by their paths inside their folder. They still need `rustfmt`.
pub type Files = BTreeMap<PathBuf, String>;

/// The passthrough's files.
pub fn generate_forwarding(registry: &Registry) -> Result<Files> {
    let mut output = Output::default();
    commands::emit_forwarding(&Context::new(registry), &mut output);
    output.render()
}

/// The runtime's files.
pub fn generate(registry: &Registry) -> Result<Files> {
    let context = Context::new(registry);
    let mut output = Output::default();
    types::emit(&context, &mut output)?;
    enums::emit(&context, &mut output);
    structs::emit(&context, &mut output);
    commands::emit(&context, &mut output);
    reflection::emit(&context, &mut output);
    extensions::emit(&context, &mut output);
    features::emit(&context, &mut output);
    formats::emit(&context, &mut output);
    spirv::emit(&context, &mut output);
    layouts::emit(&context, &mut output);
    output.file("mod", "The API layer, as the registry states it.").extend(quote! {
        pub(crate) mod entry;
        pub(crate) mod extensions;
        pub(crate) mod features;
        pub(crate) mod formats;
        #[cfg(test)]
        pub(crate) mod layouts;
        pub(crate) mod lookup;
        pub(crate) mod reflection;
        pub(crate) mod spirv;
        pub(crate) mod traits;
        pub(crate) mod types;
    });
    let mut files = output.render()?;
    files.insert(INVENTORY.into(), inventory(registry));
    Ok(files)
}

/// The generated file that lists each command, struct and extension on a line of its own.
pub const INVENTORY: &str = "inventory.txt";

fn inventory(registry: &Registry) -> String {
    let commands = registry.commands.keys().chain(registry.command_aliases.keys()).map(|name| ("command", name));
    let names = registry.types.keys().chain(registry.type_aliases.keys());
    let structs = names.filter(|name| registry.structure(name).is_some()).map(|name| ("struct", name));
    let extensions = registry.extensions.keys().map(|name| ("extension", name));
    let lines: BTreeSet<_> = commands.chain(structs).chain(extensions).collect();
    lines.into_iter().map(|(kind, name)| format!("{kind} {name}\n")).collect()
}

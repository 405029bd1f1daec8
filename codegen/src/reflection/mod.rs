//! Tables that describe every enum, struct and command at run time. Validation, feature and
//! property queries read them, which costs far less code than a function for each struct.

mod fields;
mod rules;

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::quote;
use tachylite_registry::{Command, Depends, Scope, Struct, Type, TypeKind};

use crate::commands::Level;
use crate::enums::mask_width;
use crate::output::{Output, hexadecimal, number, option};
use crate::{Context, names};
use fields::Owner;

pub fn emit(context: &Context, output: &mut Output) {
    let Context { registry, names, .. } = context;
    output.file("reflection/mod", "Descriptions of the API's enums, structs and commands.").extend(quote! {
        use std::mem::offset_of;
        use crate::condition::prelude::*;
        use crate::reflect::prelude::*;
        use crate::vk;
    });
    for ty in registry.types.values() {
        let (group, subject) = names.group(&ty.name, &ty.availability);
        let (kind, description) = match (registry.structure(&ty.name), mask_width(context, ty)) {
            (Some(structure), _) => ("structs", describe_struct(context, ty, structure)),
            (None, Some(width)) => ("enums", describe_enum(context, ty, width)),
            (None, None) => continue,
        };
        let summary = format!("Descriptions of the {kind} of {subject}.");
        output.part("reflection", &format!("{group}_{kind}"), &summary).extend(description);
    }
    for command in registry.commands.values() {
        let (group, subject) = names.group(&command.name, &command.availability);
        let summary = format!("Descriptions of the commands of {subject}.");
        output.part("reflection", &format!("{group}_commands"), &summary).extend(describe_command(context, command));
    }
    output.part("reflection", "index", "The lists of all descriptions.").extend(index(context));
}

fn index(Context { registry, names, .. }: &Context) -> TokenStream {
    let mut structs: Vec<_> = registry.structs().collect();
    structs.sort_by_cached_key(|(_, structure)| {
        let value = structure.structure_type.as_ref().and_then(|name| registry.enumerant("VkStructureType", name));
        value.map(|enumerant| enumerant.value)
    });
    let structs = structs.iter().map(|(ty, _)| names.description(&ty.name));
    let variants = registry.commands.keys().map(|name| names::command_variant(name));
    let commands = registry.commands.keys().map(|name| names::command_description(name));
    let is_of_device = |name| rules::ancestors(registry, name).chain([name]).any(|name| name == "VkDevice");
    let device_objects = registry.types.values().filter_map(|ty| match &ty.kind {
        TypeKind::Handle(handle) if is_of_device(&ty.name) => Some(names.enumerant(&handle.object_type)),
        _ => None,
    });
    quote! {
        /// The device and its children.
        pub static DEVICE_OBJECTS: &[vk::ObjectType] = &[#(vk::ObjectType::#device_objects),*];
        /// A command, under whichever name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Command { #(#variants),* }
        pub static COMMANDS: &[&CommandInfo] = &[#(&#commands),*];
        /// In the order of their `sType`, after those that have none.
        pub static STRUCTS: &[&StructInfo] = &[#(&#structs),*];
    }
}

fn describe_enum(context: &Context, ty: &Type, width: Option<u8>) -> TokenStream {
    // A value is available under any of its names; the first is the original.
    let mut values = BTreeMap::new();
    for enumerant in context.names.values_of(&ty.name).into_iter().flat_map(|values| &values.enumerants) {
        let (_, availability) = values.entry(enumerant.value).or_insert((&enumerant.name, Depends::never()));
        *availability = availability.or(&enumerant.availability);
    }
    let values = values.into_iter().map(|(value, (name, availability))| {
        let value = if width.is_some() { hexadecimal(value) } else { number(value) };
        let condition = context.condition(&availability);
        quote!(value(#value, #name, #condition))
    });
    let (description, name, size) = (context.names.description(&ty.name), &ty.name, number(width.unwrap_or(32) / 8));
    quote! { pub static #description: EnumInfo = EnumInfo::new(#name, #size, &[#(#values),*]); }
}

fn describe_struct(context: &Context, ty: &Type, structure: &Struct) -> TokenStream {
    let names = &context.names;
    let (description, rust_name, name) = (names.description(&ty.name), names.type_name(&ty.name), &ty.name);
    let structure_type = structure.structure_type.as_ref().map(|value| names.enumerant(value));
    let structure_type = option(structure_type.map(|value| quote!(vk::StructureType::#value)));
    let extends = structure.extends.iter().map(|root| names.description(root));
    let traits = rules::struct_traits(structure);
    let condition = context.condition(&ty.availability);
    let fields = fields::describe(context, Owner::Struct(ty, structure));
    quote! {
        pub static #description: StructInfo = StructInfo {
            name: #name,
            size: size_of::<vk::#rust_name>(),
            align: align_of::<vk::#rust_name>(),
            structure_type: #structure_type,
            extends: &[#(&#extends),*],
            traits: #traits,
            condition: #condition,
            fields: &[#(#fields),*],
        };
    }
}

fn describe_command(context: &Context, command: &Command) -> TokenStream {
    let (name, level) = (&command.name, Level::of(context, command).name());
    let (description, variant) = (names::command_description(name), names::command_variant(name));
    let queues = command.queues.iter().filter_map(|bit| context.registry.enumerant("VkQueueFlagBits", bit));
    let queues = hexadecimal(queues.fold(0, |mask, bit| mask | bit.value));
    let is_recorded = name.starts_with("vkCmd");
    let scope = |scope| match scope {
        Scope::Inside if is_recorded => quote!(Scope::Inside),
        Scope::Outside if is_recorded => quote!(Scope::Outside),
        _ => quote!(Scope::Both),
    };
    let (render_pass, video_coding) = (scope(command.render_pass), scope(command.video_coding));
    let traits = rules::command_traits(command);
    let fields = fields::describe(context, Owner::Command(command));
    quote! {
        pub static #description: CommandInfo = CommandInfo {
            name: #name,
            command: Command::#variant,
            level: Level::#level,
            queues: vk::QueueFlags::from_raw(#queues),
            render_pass: #render_pass,
            video_coding: #video_coding,
            traits: #traits,
            fields: &[#(#fields),*],
        };
    }
}

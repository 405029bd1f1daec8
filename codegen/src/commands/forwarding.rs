//! The passthrough's side of the backend traits: each method turns its arguments back into C's, and
//! calls the native driver.

use std::collections::BTreeSet;

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use tachylite_registry::{Declaration, TypeKind};

use super::Level;
use super::entry::parameter_type;
use super::method::{Method, Returns};
use super::traits::signature;
use crate::Context;
use crate::exceptions::{self, Route};
use crate::names::{self, Place};
use crate::output::Output;

pub fn emit(context: &Context, methods: &[Method], output: &mut Output) {
    output.file("mod", "Forwarding to native drivers, for every command of the registry.").extend(quote! {
        #![allow(unused_imports, clippy::too_many_arguments, clippy::undocumented_unsafe_blocks)]
        mod commands;
        pub(crate) mod functions;
        mod structs;
    });
    let translated = Translated::find(context);
    translated.emit_structs(output);
    emit_functions(context, methods, output);
    let summary = "Each call is safe for one reason: the runtime's arguments obey the valid usage of the same command.";
    output.file("commands/mod", summary).extend(quote! {
        use std::ffi::{CStr, c_int, c_ulong, c_void};
        use std::ptr::{from_mut, from_ref, null, null_mut};
        use tachylite_runtime::backend::{CommandBufferCommands, DeviceCommands, PhysicalDeviceCommands, QueueCommands};
        use tachylite_runtime::{OutArray, Result, vk};
        use super::functions::*;
        use crate::objects::{CommandBuffer, Device, Native, PhysicalDevice, Queue};
        use crate::translate::Translator;
    });
    for level in [Level::PhysicalDevice, Level::Device, Level::Queue, Level::CommandBuffer] {
        let (object, commands) = (level.name(), format_ident!("{}Commands", level.name()));
        let is_forwarded = |method: &&Method| {
            method.level == level && !matches!(method.route, Route::Runtime | Route::ByHand | Route::Driver)
        };
        let methods = methods.iter().filter(is_forwarded).map(|method| forward(&translated, method));
        let summary = format!("The commands that are called on a `Vk{object}`.");
        let path = object.to_string().to_snake_case();
        let module = format_ident!("{path}");
        output.file("commands/mod", "").extend(quote! { mod #module; });
        output.file(&format!("commands/{path}"), &summary).extend(quote! {
            use super::*;
            impl #commands for #object { #(#methods)* }
        });
    }
}

/// One type for each command, which ties its names to its C signature.
fn emit_functions(context: &Context, methods: &[Method], output: &mut Output) {
    let file = output.file("functions", "The signature and the names of each command.");
    file.extend(quote! {
        #![allow(dead_code, clippy::type_complexity)]
        use std::ffi::{CStr, c_char, c_int, c_ulong, c_void};
        use tachylite_runtime::vk;
        use crate::functions::Function;
    });
    let mut rows = Vec::new();
    for (index, method) in methods.iter().enumerate() {
        let (command, marker) = (method.command, names::command_variant(&method.command.name));
        let types = command.signature.parameters.iter().map(|parameter| parameter_type(context, parameter));
        let returned = context.names.return_type(&command.signature.prototype, Place::Outside);
        let index = crate::output::number(index);
        file.extend(quote! {
            pub struct #marker;
            unsafe impl Function for #marker {
                const INDEX: usize = #index;
                type Pointer = unsafe extern "system" fn(#(#types),*) #returned;
            }
        });
        let aliases = context.registry.command_aliases.iter().filter(|(_, alias)| alias.target == command.name);
        let names = [&command.name].into_iter().chain(aliases.map(|(name, _)| name));
        let names = names.map(|name| format!("c{name:?}").parse::<TokenStream>().expect("a command's name is plain"));
        rows.push(quote!(&[#(#names),*]));
    }
    file.extend(quote! {
        /// By `Function::INDEX`, the newest name first.
        pub static NAMES: &[&[&CStr]] = &[#(#rows),*];
    });
}

/// Knows which values hold handles that are the runtime's and not the native driver's.
struct Translated<'a> {
    context: &'a Context<'a>,
    structs: BTreeSet<&'a str>,
}

impl<'a> Translated<'a> {
    fn find(context: &'a Context<'a>) -> Self {
        let mut found = Self { context, structs: BTreeSet::new() };
        loop {
            let inputs = context.registry.structs().filter(|(_, structure)| !structure.returned_only);
            let holders = inputs.filter(|(_, structure)| {
                (0..structure.members.len()).any(|index| found.is_translated(&structure.members, index))
            });
            let structs: BTreeSet<_> = holders.map(|(ty, _)| ty.name.as_str()).collect();
            if structs == found.structs {
                return found;
            }
            found.structs = structs;
        }
    }

    fn is_translated(&self, all: &[Declaration], index: usize) -> bool {
        let name = self.context.registry.canonical(&all[index].type_name);
        let is_ours =
            matches!(self.context.registry.kind(name), TypeKind::Handle(_)) && exceptions::is_runtime_handle(name);
        !all[index].is_output() && (is_ours || self.structs.contains(name) || exceptions::is_typed_handle(all, index))
    }

    /// The native form of a value. `raw` gives the C form of any of its neighbours.
    fn native(&self, all: &[Declaration], index: usize, raw: impl Fn(&str) -> TokenStream) -> TokenStream {
        let declaration = &all[index];
        let value = raw(&declaration.name);
        match (declaration.pointers.is_empty(), declaration.counted_by().map(&raw)) {
            _ if !self.is_translated(all, index) => value,
            _ if exceptions::is_typed_handle(all, index) => {
                let object_type = raw(&all[index - 1].name);
                quote!(translator.typed_handle(#object_type, #value))
            }
            (true, _) => quote!(translator.value(&#value)),
            (false, Some(count)) => quote!(translator.array(#value, #count)),
            (false, None) => quote!(translator.array(#value, 1)),
        }
    }

    fn emit_structs(&self, output: &mut Output) {
        let file = output.file("structs", "Copies of structs, with the native driver's handles in place of ours.");
        file.extend(quote! {
            use tachylite_runtime::vk;
            use crate::translate::{ToNative, Translator};
        });
        for &name in &self.structs {
            let members = &self.context.registry.structure(name).expect("only structs were collected").members;
            let raw = |name: &str| {
                let is_pointer = members.iter().any(|member| member.name == name && !member.pointers.is_empty());
                let field = names::field(name);
                if is_pointer { quote!(self.#field.as_ptr()) } else { quote!(self.#field) }
            };
            let fields = (0..members.len()).filter(|&index| self.is_translated(members, index)).map(|index| {
                let (field, value) = (names::field(&members[index].name), self.native(members, index, raw));
                if members[index].pointers.is_empty() {
                    quote!(#field: #value)
                } else {
                    quote!(#field: unsafe { vk::Ptr::new(#value) })
                }
            });
            let ty = self.context.names.type_name(name);
            file.extend(quote! {
                impl ToNative for vk::#ty {
                    fn to_native(&self, translator: &Translator) -> Self {
                        Self { #(#fields,)* ..*self }
                    }
                }
            });
        }
    }
}

/// The C form of a parameter, from the safe form that the method has.
fn raw_parameter(method: &Method, name: &str) -> TokenStream {
    let field = names::field(name);
    let parameters = &method.command.signature.parameters;
    if let Some(argument) = method.arguments.iter().find(|argument| argument.parameter == name) {
        return argument.raw.clone();
    }
    if method.output.as_ref().is_some_and(|output| output.pointer == field) {
        return quote!(&raw mut output);
    }
    let is_counted = |parameter: &&Declaration| parameter.counted_by() == Some(name);
    let array = parameters.iter().filter(is_counted).filter(|array| !array.is_optional()).find_map(|array| {
        method.arguments.iter().find(|argument| argument.parameter == array.name && argument.enumeration.is_none())
    });
    match array.map(|array| &array.name) {
        Some(array) => quote!(#array.len() as _),
        None => quote!(&raw mut #field),
    }
}

fn forward(translated: &Translated, method: &Method) -> TokenStream {
    let (command, signature) = (&method.command.name, signature(method));
    if exceptions::PASSTHROUGH_AMENDS.contains(&command.as_str()) {
        let (name, arguments) = (method.name(), method.arguments.iter().map(|argument| &argument.name));
        return quote! { #signature { crate::amend::#name(self, #(#arguments),*) } };
    }
    let (marker, parameters) = (names::command_variant(command), &method.command.signature.parameters);
    let (mut before, mut after) = (TokenStream::new(), TokenStream::new());
    before.extend(match (exceptions::is_hint(command), &method.returns) {
        (true, Returns::Nothing) => quote! { let Some(callee) = self.functions().find::<#marker>() else { return }; },
        (true, _) => quote! { let Some(callee) = self.functions().find::<#marker>() else { return Ok(()) }; },
        (false, _) => quote! { let callee = self.functions().get::<#marker>(); },
    });
    if (1..parameters.len()).any(|index| translated.is_translated(parameters, index)) {
        before.extend(quote! { let translator = Translator::new(self.instance()); });
    }
    let is_checked = matches!(method.returns, Returns::Fallible | Returns::Status);
    let mut counts = BTreeSet::new();
    for argument in &method.arguments {
        let (name, Some((count, _))) = (&argument.name, &argument.enumeration) else { continue };
        if counts.insert(count) {
            before.extend(quote! { let mut #count = 0; });
        }
        before.extend(quote! { #count = #name.room().map_or(#count, |room| room as _); });
        let is_incomplete = if is_checked { quote!(status == vk::Result::INCOMPLETE) } else { quote!(false) };
        after.extend(quote! { #name.advance(#count as _, #is_incomplete); });
    }
    if method.output.is_some() {
        before.extend(quote! { let mut output = unsafe { std::mem::zeroed() }; });
    }
    let arguments =
        (1..parameters.len()).map(|index| translated.native(parameters, index, |name| raw_parameter(method, name)));
    let call = quote!(unsafe { callee(self.handle(), #(#arguments),*) });
    let body = match (&method.returns, &method.output) {
        (Returns::Value(_), _) => call,
        (Returns::Nothing, None) => quote! { #call; #after },
        (Returns::Nothing, Some(_)) => quote! { #call; #after output },
        (Returns::Status, _) if after.is_empty() => quote! { self.check(#call) },
        (Returns::Status, _) => quote! { let status = self.check(#call)?; #after Ok(status) },
        (Returns::Fallible, output) => {
            let kept = (!counts.is_empty()).then(|| quote!(let status =));
            let result = if output.is_some() { quote!(output) } else { quote!(()) };
            quote! { #kept self.check(#call)?; #after Ok(#result) }
        }
    };
    quote! { #signature { #before #body } }
}

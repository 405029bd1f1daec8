//! The C entry points. Each one turns raw parameters into their safe forms inside `enter`, which
//! validates the call and catches panics.

use proc_macro2::TokenStream;
use quote::quote;
use tachylite_registry::{Declaration, TypeKind};

use super::Level;
use super::method::{Method, Returned, Returns};
use crate::Context;
use crate::exceptions::{self, Route};
use crate::names::{self, Place};
use crate::output::Output;

pub fn emit(context: &Context, methods: &[Method], output: &mut Output) {
    let summary = "The C entry points. Each is unsafe for one reason: it trusts its caller to obey valid usage.";
    output.file("entry/mod", summary).extend(quote! {
        #![allow(unsafe_op_in_unsafe_fn, clippy::missing_safety_doc, clippy::too_many_arguments)]
        use std::ffi::{CStr, c_char, c_int, c_ulong, c_void};
        use super::reflection as info;
        use super::traits::InstanceCommands;
        use crate::boundary::{Enter, enter_global, null_handles, slice, slice_mut};
        use crate::command_buffer::CommandBuffer;
        use crate::device::Device;
        use crate::instance::{Instance, global};
        use crate::out_array::{OutArray, finish};
        use crate::physical_device::PhysicalDevice;
        use crate::queue::Queue;
        use crate::vk;
    });
    for method in methods.iter().filter(|method| !matches!(method.route, Route::ByHand | Route::Driver)) {
        let (group, subject) = context.names.group(&method.command.name, &method.command.availability);
        output.part("entry", &group, &format!("The entry points of {subject}.")).extend(entry_point(context, method));
    }
}

/// C passes an array by its address.
pub fn parameter_type(context: &Context, parameter: &Declaration) -> TokenStream {
    let ty = context.names.full_type(parameter, Place::Outside);
    if parameter.dimensions.is_empty() { ty } else { quote!(*const #ty) }
}

fn entry_point(context: &Context, method: &Method) -> TokenStream {
    let signature = &method.command.signature;
    let parameters = signature.parameters.iter().map(|parameter| {
        let (name, ty) = (names::field(&parameter.name), parameter_type(context, parameter));
        quote!(#name: #ty)
    });
    let (name, returned) = (method.name(), context.names.return_type(&signature.prototype, Place::Outside));
    let description = names::command_description(&method.command.name);
    let words = signature.parameters.iter().map(|parameter| word(context, parameter));
    let values = method.arguments.iter().map(|argument| &argument.value);
    let object = method.level.name();
    let is_recorded = method.level == Level::CommandBuffer
        && method.route != Route::Wrapped
        && method.output.is_none()
        && matches!(method.returns, Returns::Nothing);
    let body = if is_recorded {
        quote! { CommandBuffer::record(&info::#description, &words, &mut |this| this.#name(#(#values),*)); }
    } else {
        let callee = match (method.level, method.route) {
            (Level::Global, _) => quote!(global::#name),
            (Level::Instance, _) | (_, Route::Runtime | Route::Wrapped) => quote!(this.#name),
            _ => quote!(this.backend().#name),
        };
        let work = work(method, quote!(#callee(#(#values),*)));
        let enter = match method.level {
            Level::Global => quote!(enter_global(&info::#description, &words, &mut || { #work })),
            _ => quote!(#object::enter(&info::#description, &words, &mut |this| { #work })),
        };
        match method.returns {
            Returns::Nothing => quote! { #enter; },
            Returns::Fallible | Returns::Status => enter,
            Returns::Value(_) => quote! { let mut returned = Default::default(); #enter; returned },
        }
    };
    quote! {
        pub unsafe extern "system" fn #name(#(#parameters),*) #returned {
            let words = [#(#words),*];
            #body
        }
    }
}

/// The statements around `call` that deliver its outputs, ending in a `Result<vk::Result>`.
fn work(method: &Method, call: TokenStream) -> TokenStream {
    let mut before = TokenStream::new();
    if let Some(Returned { pointer, is_cleared: true, .. }) = &method.output {
        before.extend(quote! { *#pointer = Default::default(); });
    }
    let mut counts: Vec<(_, Vec<_>)> = Vec::new();
    for argument in &method.arguments {
        let (name, Some((count, pointer))) = (&argument.name, &argument.enumeration) else { continue };
        before.extend(quote! { let mut #name = OutArray::new(#pointer, #count); });
        match counts.iter_mut().find(|(known, _)| *known == count) {
            Some((_, arrays)) => arrays.push(name),
            None => counts.push((count, vec![name])),
        }
    }
    let finished = counts.iter().map(|(count, arrays)| quote!(finish(#count, &[#(#arrays.tally()),*])));
    let finished = finished.reduce(|first, second| quote!(#first.max(#second)));
    let call = if matches!(method.returns, Returns::Fallible | Returns::Status) { quote!(#call?) } else { call };
    match (&method.returns, &method.output, finished) {
        (Returns::Status, _, None) => quote! { let status = #call; Ok(status) },
        (Returns::Status, _, Some(finished)) => quote! { #before let status = #call; Ok(#finished.max(status)) },
        (returns, output, finished) => {
            let target = match (returns, output) {
                (Returns::Value(_), _) => quote!(returned =),
                (_, Some(Returned { pointer, .. })) => quote!(*#pointer =),
                _ => quote!(),
            };
            let status = finished.unwrap_or(quote!(vk::Result::SUCCESS));
            quote! { #before #target #call; Ok(#status) }
        }
    }
}

/// A parameter as the 64-bit word that validation reads. What does not fit goes by address.
fn word(context: &Context, parameter: &Declaration) -> TokenStream {
    let name = names::field(&parameter.name);
    if !parameter.pointers.is_empty() || !parameter.dimensions.is_empty() {
        return quote!(#name as u64);
    }
    let mut type_name = &parameter.type_name;
    while let TypeKind::Base(Some(target)) = context.registry.kind(type_name) {
        if !target.pointers.is_empty() {
            return quote!(#name.as_ptr() as u64);
        }
        type_name = &target.type_name;
    }
    match (context.registry.kind(type_name), exceptions::external_type(type_name)) {
        (TypeKind::Handle(_) | TypeKind::Enum(_) | TypeKind::Bitmask(_), _) => quote!(#name.word()),
        (TypeKind::Struct(_), _) => quote!(&raw const #name as u64),
        (TypeKind::Function(_), _) => quote!(#name.map_or(0, |function| function as usize as u64)),
        (_, Some("f32" | "f64")) => quote!(#name.to_bits().into()),
        (_, Some("u64")) => quote!(#name),
        _ => quote!(#name as _),
    }
}

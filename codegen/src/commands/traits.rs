//! One trait for each dispatchable object, with one method for each command.

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::Level;
use super::method::{Method, Returns};
use crate::exceptions::{self, Route};
use crate::names;
use crate::output::{Output, doc};

pub fn emit(methods: &[Method], output: &mut Output) {
    output.file("traits/mod", "The commands that a backend may implement.").extend(quote! {
        #![allow(unused_variables, clippy::too_many_arguments)]
        use std::ffi::{CStr, c_int, c_ulong, c_void};
        use crate::backend::{CommandBufferBase, DeviceBase, PhysicalDeviceBase, QueueBase};
        use crate::boundary::{refuse, unsupported};
        use crate::{OutArray, Result, vk};
    });
    for level in [Level::Instance, Level::PhysicalDevice, Level::Device, Level::Queue, Level::CommandBuffer] {
        let object = level.name();
        let (name, base) = (format_ident!("{object}Commands"), format_ident!("{object}Base"));
        let base = (level != Level::Instance).then(|| quote!(: #base));
        let summary = format!("The commands that are called on a `Vk{object}`.");
        let doc = doc(&summary);
        let methods = methods.iter().filter(|method| method.level == level).filter_map(trait_method);
        let file = output.part("traits", &object.to_string().to_snake_case(), &summary);
        file.extend(quote! { #doc pub trait #name #base { #(#methods)* } });
    }
}

fn trait_method(method: &Method) -> Option<TokenStream> {
    let command = &method.command.name;
    let default = if method.route == Route::Wrapped { exceptions::wrapped_default(command) } else { method.route };
    let name = method.name();
    let argument_names: Vec<_> = method.arguments.iter().map(|argument| &argument.name).collect();
    let (body, remark) = match (default, &method.returns) {
        (Route::Runtime | Route::ByHand | Route::Driver | Route::Wrapped, _) => return None,
        (Route::Shared(module), _) => {
            let path = module.split("::").map(|segment| format_ident!("{segment}"));
            (quote!(crate::#(#path::)*#name(self, #(#argument_names),*)), ": the runtime has a default.")
        }
        (Route::Hint, Returns::Nothing) => (quote!(), ": does nothing by default."),
        (Route::Hint, _) => (quote!(Ok(())), ": does nothing by default."),
        (Route::Backend, Returns::Nothing) if is_plain_destructor(method) => {
            (quote!(self.context().destroy(#(#argument_names),*)), ": drops the handle's object by default.")
        }
        (Route::Backend, Returns::Fallible | Returns::Status) => (quote!(Err(refuse(#command))), ""),
        (Route::Backend, _) => (quote!(unsupported(#command)), ""),
    };
    let doc = doc(format!("`{command}`{remark}"));
    let signature = signature(method);
    Some(quote! { #doc #signature { #body } })
}

pub fn signature(method: &Method) -> TokenStream {
    let (name, argument_names) = (method.name(), method.arguments.iter().map(|argument| &argument.name));
    let receiver = if method.level == Level::CommandBuffer { quote!(&mut self) } else { quote!(&self) };
    let types = method.arguments.iter().map(|argument| &argument.ty);
    let returned = method.return_type();
    quote! { fn #name(#receiver, #(#argument_names: #types),*) #returned }
}

fn is_plain_destructor(method: &Method) -> bool {
    let has_allocator = matches!(&method.arguments[..], [_, last] if last.name == names::pointee("pAllocator"));
    method.level == Level::Device && exceptions::destroys(&method.command.name) && has_allocator
}

//! The safe form of a command: references, slices and `Result` for its pointers, counts and code.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use tachylite_registry::{Command, Declaration, Length, TypeKind};

use super::Level;
use crate::Context;
use crate::exceptions::{self, Route};
use crate::names::{self, Place};
use crate::structs::{is_comparable, is_opaque, length_expression};

pub struct Method<'a> {
    pub command: &'a Command,
    pub level: Level,
    pub route: Route,
    pub arguments: Vec<Argument>,
    pub returns: Returns,
    pub output: Option<Returned>,
}

/// The output parameter that becomes the return value.
pub struct Returned {
    pub pointer: Ident,
    ty: TokenStream,
    /// A failure leaves a handle null and a struct zero, as some commands must. It leaves a number
    /// alone, because zero is a file descriptor like any other.
    pub is_cleared: bool,
}

pub struct Argument {
    pub name: Ident,
    /// The name of the parameter that it stands for.
    pub parameter: String,
    pub ty: TokenStream,
    /// How the entry point makes it.
    pub value: TokenStream,
    /// How the parameter is made from it again.
    pub raw: TokenStream,
    /// For an array of the two-call idiom: the parameters that hold its count and its elements.
    pub enumeration: Option<(Ident, TokenStream)>,
}

pub enum Returns {
    Nothing,
    /// A `VkResult` that is an error, success, or follows from the arrays being too short.
    Fallible,
    /// A `VkResult` with several ways to succeed.
    Status,
    Value(TokenStream),
}

impl<'a> Method<'a> {
    pub fn new(context: &Context, command: &'a Command) -> Self {
        let level = Level::of(context, command);
        let all = &command.signature.parameters[..];
        let mut parameters = &all[usize::from(level != Level::Global)..];
        let enumerates = all.iter().any(|parameter| enumeration_count(parameter, all).is_some());
        let is_implied = |code: &String| code == "VK_SUCCESS" || (code == "VK_INCOMPLETE" && enumerates);
        let returns = match command.signature.prototype.type_name.as_str() {
            "void" => Returns::Nothing,
            "VkResult" if command.success_codes.iter().all(is_implied) => Returns::Fallible,
            "VkResult" => Returns::Status,
            _ => Returns::Value(context.names.full_type(&command.signature.prototype, Place::Outside)),
        };
        let mut output = None;
        if let (Some((last, rest)), Returns::Nothing | Returns::Fallible) = (parameters.split_last(), &returns)
            && is_returnable(context, last)
            && !rest.iter().any(|other| other.is_output() && !is_opaque(context.registry, &other.type_name))
        {
            let is_cleared = matches!(returns, Returns::Fallible)
                && matches!(context.registry.kind(&last.type_name), TypeKind::Handle(_) | TypeKind::Struct(_));
            output = Some(Returned { pointer: names::field(&last.name), ty: pointee_type(context, last), is_cleared });
            parameters = rest;
        }
        let kept = parameters.iter().filter(|parameter| !is_implied_count(context, parameter, all));
        let arguments = kept.map(|parameter| argument(context, parameter, all)).collect();
        Self { command, level, route: exceptions::route(&command.name), arguments, returns, output }
    }

    pub fn name(&self) -> Ident {
        names::function(&self.command.name)
    }

    pub fn return_type(&self) -> TokenStream {
        match (&self.returns, &self.output) {
            (Returns::Nothing, None) => quote!(),
            (Returns::Nothing, Some(Returned { ty, .. })) | (Returns::Value(ty), _) => quote!(-> #ty),
            (Returns::Fallible, None) => quote!(-> Result<()>),
            (Returns::Fallible, Some(Returned { ty, .. })) => quote!(-> Result<#ty>),
            (Returns::Status, _) => quote!(-> Result<vk::Result>),
        }
    }
}

/// The type behind the outermost pointer.
fn pointee_type(context: &Context, parameter: &Declaration) -> TokenStream {
    let mut inner = parameter.clone();
    inner.pointers.pop();
    context.names.full_type(&inner, Place::Outside)
}

/// Whether a parameter is one output that the application need not prepare.
fn is_returnable(context: &Context, parameter: &Declaration) -> bool {
    let name = &parameter.type_name;
    let is_plain =
        parameter.pointers.len() == 2 || (!is_opaque(context.registry, name) && is_comparable(context.registry, name));
    parameter.is_output() && parameter.lengths.is_empty() && !parameter.is_optional() && is_plain
}

/// For an array of the two-call idiom, the parameter that points to its count.
fn enumeration_count<'a>(parameter: &Declaration, all: &'a [Declaration]) -> Option<&'a Declaration> {
    let count = parameter.counted_by()?;
    all.iter().find(|other| other.name == count && other.is_output())
}

fn is_slice(context: &Context, parameter: &Declaration) -> bool {
    parameter.pointers.len() == 1
        && parameter.stride.is_none()
        && (parameter.type_name == "void" || !is_opaque(context.registry, &parameter.type_name))
}

/// Whether the length of an array that is always there says what `count` says.
fn is_implied_count(context: &Context, count: &Declaration, all: &[Declaration]) -> bool {
    let mut arrays = all.iter().filter(|other| other.counted_by() == Some(&count.name));
    arrays.any(|array| count.is_output() || (is_slice(context, array) && !array.is_optional()))
}

fn argument(context: &Context, parameter: &Declaration, all: &[Declaration]) -> Argument {
    let raw = names::field(&parameter.name);
    let name = if parameter.pointers.is_empty() { raw.clone() } else { names::pointee(&parameter.name) };
    let full_type = context.names.full_type(parameter, Place::Outside);
    let (element, pointer) = match parameter.pointers.len() {
        0 => (full_type.clone(), quote!(#raw)),
        1 if parameter.type_name == "void" => (quote!(u8), quote!(#raw.cast())),
        _ => (pointee_type(context, parameter), quote!(#raw)),
    };
    let finish = |ty, value, raw, enumeration| Argument {
        name: name.clone(),
        parameter: parameter.name.clone(),
        ty,
        value,
        raw,
        enumeration,
    };
    let cast = (parameter.type_name == "void" && parameter.pointers.len() == 1).then(|| quote!(.cast()));
    if let Some(count) = enumeration_count(parameter, all) {
        let enumeration = Some((names::field(&count.name), pointer));
        return finish(quote!(&mut OutArray<#element>), quote!(&mut #name), quote!(#name.spare()#cast), enumeration);
    }
    let length = parameter.lengths.first();
    let count = length.and_then(|length| length_expression(context, length, all, |name| quote!(#name)));
    let is_single =
        length.is_none() && parameter.pointers.len() == 1 && !is_opaque(context.registry, &parameter.type_name);
    let is_handle = matches!(context.registry.kind(&parameter.type_name), TypeKind::Handle(_));
    let (ty, value, back) = match (count, parameter.is_output()) {
        _ if !parameter.dimensions.is_empty() => (quote!(&#full_type), quote!(&*#raw), quote!(#name)),
        _ if parameter.pointers.is_empty() => (full_type, quote!(#raw), quote!(#name)),
        _ if length == Some(&Length::NullTerminated) => {
            (quote!(&CStr), quote!(CStr::from_ptr(#raw)), quote!(#name.as_ptr()))
        }
        (Some(count), false) if is_slice(context, parameter) => {
            (quote!(&[#element]), quote!(slice(#pointer, #count)), quote!(#name.as_ptr()#cast))
        }
        (Some(count), true) if is_slice(context, parameter) => {
            let view = if is_handle { quote!(null_handles) } else { quote!(slice_mut) };
            (quote!(&mut [#element]), quote!(#view(#pointer, #count)), quote!(#name.as_mut_ptr()#cast))
        }
        (None, false) if is_single => (quote!(&#element), quote!(&*#raw), quote!(#name)),
        (None, true) if is_single => (quote!(&mut #element), quote!(&mut *#raw), quote!(#name)),
        (_, is_output) => {
            let (element, kind) =
                (pointee_type(context, parameter), if is_output { quote!(PtrMut) } else { quote!(Ptr) });
            return finish(quote!(vk::#kind<#element>), quote!(vk::#kind::new(#raw)), quote!(#name.as_ptr()), None);
        }
    };
    let (null, address) =
        if parameter.is_output() { (quote!(null_mut), quote!(from_mut)) } else { (quote!(null), quote!(from_ref)) };
    let optional = quote!(Option<#ty>);
    match (parameter.is_optional() && !parameter.pointers.is_empty(), is_single) {
        (false, _) => finish(ty, value, back, None),
        (true, true) => {
            let value = if parameter.is_output() { quote!(#raw.as_mut()) } else { quote!(#raw.as_ref()) };
            finish(optional, value, quote!(#name.map_or(#null(), #address)), None)
        }
        (true, false) => {
            let value = quote!(if #raw.is_null() { None } else { Some(#value) });
            finish(optional, value, quote!(#name.map_or(#null(), |#name| #back)), None)
        }
    }
}

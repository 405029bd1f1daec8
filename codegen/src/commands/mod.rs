//! Commands: the backend traits, the entry points that lead to them, and the table of names.

mod entry;
mod forwarding;
mod lookup;
mod method;
mod traits;

use tachylite_registry::{Command, TypeKind};

use crate::Context;
use crate::output::Output;
use method::Method;

/// The object that a command is called on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Global,
    Instance,
    PhysicalDevice,
    Device,
    Queue,
    CommandBuffer,
    /// A dispatchable handle that the runtime never makes, so the command has no entry point.
    Foreign,
}

impl Level {
    pub fn of(context: &Context, command: &Command) -> Self {
        let Some(first) = command.signature.parameters.first() else { return Self::Global };
        match first.type_name.as_str() {
            "VkInstance" => Self::Instance,
            "VkPhysicalDevice" => Self::PhysicalDevice,
            "VkDevice" => Self::Device,
            "VkQueue" => Self::Queue,
            "VkCommandBuffer" => Self::CommandBuffer,
            other if matches!(context.registry.kind(other), TypeKind::Handle(_)) => Self::Foreign,
            _ => Self::Global,
        }
    }

    pub fn name(self) -> proc_macro2::Ident {
        quote::format_ident!("{}", format!("{self:?}"))
    }
}

fn methods<'a>(context: &Context<'a>) -> Vec<Method<'a>> {
    let methods = context.registry.commands.values().map(|command| Method::new(context, command));
    methods.filter(|method| method.level != Level::Foreign).collect()
}

pub fn emit_forwarding(context: &Context, output: &mut Output) {
    forwarding::emit(context, &methods(context), output);
}

pub fn emit(context: &Context, output: &mut Output) {
    let methods = methods(context);
    traits::emit(&methods, output);
    entry::emit(context, &methods, output);
    lookup::emit(context, &methods, output);
}

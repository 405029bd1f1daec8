//! The `<commands>` section.

use std::collections::BTreeMap;

use crate::xml::{Element, Error};
use crate::{Command, CommandAlias, Declaration, Depends, Length, Registry, Scope, Signature, TypeKind, types};

pub(crate) fn read(root: Element, registry: &mut Registry) -> Result<(), Error> {
    let mut aliases = BTreeMap::new();
    for element in root.descend("commands", "command") {
        if let Some(target) = element.attribute("alias") {
            aliases.insert(element.required("name")?, (target, element));
            continue;
        }
        let signature = Signature::read(element, registry)?;
        check_lengths(element, &signature.parameters, registry)?;
        let command = Command {
            name: signature.prototype.name.clone(),
            signature,
            success_codes: element.list("successcodes"),
            error_codes: element.list("errorcodes"),
            queues: element.list("queues"),
            render_pass: scope(element, "renderpass", Scope::Both)?,
            video_coding: scope(element, "videocoding", Scope::Outside)?,
            levels: element.list("cmdbufferlevel"),
            tasks: element.list("tasks"),
            allow_no_queues: element.is("allownoqueues"),
            availability: Depends::never(),
        };
        if let Some(first) = registry.commands.insert(command.name.clone(), command) {
            return Err(element.error(format!("the command `{}` is defined twice", first.name)));
        }
    }
    for (name, target) in types::follow_aliases(&aliases, |name| registry.commands.contains_key(name))? {
        registry.command_aliases.insert(name, CommandAlias { target, availability: Depends::never() });
    }
    Ok(())
}

fn check_lengths(element: Element, parameters: &[Declaration], registry: &Registry) -> Result<(), Error> {
    for length in parameters.iter().flat_map(|parameter| &parameter.lengths) {
        let Length::Through { field, member } = length else { continue };
        let holder = parameters.iter().find(|parameter| parameter.name == *field);
        let structure = holder.and_then(|holder| registry.structure(&holder.type_name));
        if !structure.is_some_and(|structure| structure.members.iter().any(|other| other.name == *member)) {
            return Err(element.error(format!("the length `{field}->{member}` names no member")));
        }
    }
    Ok(())
}

fn scope(element: Element, attribute: &str, default: Scope) -> Result<Scope, Error> {
    match element.attribute(attribute) {
        None => Ok(default),
        Some("inside") => Ok(Scope::Inside),
        Some("outside") => Ok(Scope::Outside),
        Some("both") => Ok(Scope::Both),
        Some(other) => Err(element.error(format!("`{other}` is not a value of `{attribute}`"))),
    }
}

/// Turns the queue types of older releases (`sparse_binding`) into enumerants, and leaves out those
/// that this API does not have.
pub(crate) fn resolve_enumerants(root: Element, registry: &mut Registry) -> Result<(), Error> {
    let Some(TypeKind::Enum(bits)) = registry.types.get("VkQueueFlagBits").map(|ty| &ty.kind) else {
        return Err(root.error("VkQueueFlagBits is not defined"));
    };
    let squeeze = |name: &str| name.replace('_', "").to_ascii_uppercase();
    let enumerant = |queue: &String| bits.enumerants.iter().find(|bit| squeeze(&bit.name).contains(&squeeze(queue)));
    for command in registry.commands.values_mut() {
        command.queues = command.queues.iter().filter_map(enumerant).map(|bit| bit.name.clone()).collect();
    }
    Ok(())
}

//! Versions and extensions, and what each of them requires.

use std::collections::BTreeSet;

use crate::declaration::is_identifier;
use crate::enums::Values;
use crate::xml::{Element, Error};
use crate::{Depends, Extension, ExtensionLevel, Registry, RequiredFeature, Term, TypeKind};

pub(crate) fn read<'a>(root: Element<'a>, registry: &mut Registry, values: &mut Values<'a>) -> Result<(), Error> {
    let all_extensions = || root.descend("extensions", "extension");
    let extension_names = all_extensions().map(|element| element.required("name")).collect::<Result<_, _>>()?;
    let mut reader = Reader { registry, values, extension_names };
    for element in root.children("feature") {
        let Ok(Term::Version(version)) = Term::parse(element.required("name")?) else {
            return Err(element.error("a <feature> must be named after a version"));
        };
        if !reader.registry.versions.contains(&version) {
            reader.registry.versions.push(version);
        }
        reader.require(element, Term::Version(version), None)?;
    }
    let supported = || all_extensions().filter(|element| element.names_api("supported"));
    for element in supported() {
        let extension = reader.extension(element)?;
        reader.require(element, Term::Extension(extension.name.clone()), Some(extension.number))?;
        reader.registry.extensions.insert(extension.name.clone(), extension);
    }
    for block in root.children("feature").chain(supported()).flat_map(|element| element.children("remove")) {
        reader.remove(block)?;
    }
    if registry.versions.is_empty() { Err(root.error("no version of the API is defined")) } else { Ok(()) }
}

struct Reader<'r, 'a> {
    registry: &'r mut Registry,
    values: &'r mut Values<'a>,
    /// Of every API, since `depends` may name one that ours lacks.
    extension_names: BTreeSet<&'a str>,
}

impl<'a> Reader<'_, 'a> {
    fn depends(&self, element: Element) -> Result<Depends, Error> {
        let Some(text) = element.attribute("depends") else { return Ok(Depends::always()) };
        let depends = Depends::parse(text).map_err(|reason| element.error(reason))?;
        for term in depends.terms() {
            match term {
                Term::Extension(name) if !self.extension_names.contains(name.as_str()) => {
                    return Err(element.error(format!("the extension `{name}` is not defined")));
                }
                Term::Feature { structure, member } => check_member(element, self.registry, structure, member)?,
                _ => {}
            }
        }
        Ok(depends)
    }

    fn extension(&self, element: Element) -> Result<Extension, Error> {
        let name = element.required("name")?;
        if !is_identifier(name) {
            return Err(element.error(format!("`{name}` is not a valid name")));
        }
        let is_version = |item: &Element| item.attribute("name").is_some_and(|name| name.ends_with("_SPEC_VERSION"));
        let version = element.descend("require", "enum").filter(is_version).find_map(|item| item.attribute("value"));
        let mut required_features = Vec::new();
        for block in element.children("require") {
            for item in block.children("feature") {
                let (structure, members) = (item.required("struct")?, item.list("name"));
                members.iter().try_for_each(|member| check_member(item, self.registry, structure, member))?;
                let structure = self.registry.canonical(structure).to_owned();
                required_features.push(RequiredFeature { structure, members, when: self.depends(block)? });
            }
        }
        let promoted_to = element.attribute("promotedto").filter(|name| !name.is_empty()).map(Term::parse);
        Ok(Extension {
            name: name.to_owned(),
            number: element.required_number("number")?,
            spec_version: element.number(version.ok_or_else(|| element.error(format!("{name} has no version")))?)?,
            level: match element.required("type")? {
                "instance" => ExtensionLevel::Instance,
                "device" => ExtensionLevel::Device,
                other => return Err(element.error(format!("`{other}` is not a type of extension"))),
            },
            depends: self.depends(element)?,
            promoted_to: promoted_to.transpose().map_err(|reason| element.error(reason))?,
            platform: element.owned("platform"),
            required_features,
        })
    }

    fn require(&mut self, provider: Element<'a>, term: Term, extension_number: Option<u32>) -> Result<(), Error> {
        for block in provider.children("require") {
            let when = Depends::on(term.clone()).and(&self.depends(block)?);
            for item in block.children("type").chain(block.children("command")) {
                let availability = self.availability(item)?;
                *availability = availability.or(&when);
            }
            for item in block.children("enum") {
                if let Some(enumeration) = item.attribute("extends") {
                    self.values.add(self.registry.canonical(enumeration), item, extension_number, &when)?;
                }
            }
        }
        Ok(())
    }

    fn remove(&mut self, block: Element) -> Result<(), Error> {
        for item in block.children("type").chain(block.children("command")) {
            *self.availability(item)? = Depends::never();
        }
        for item in block.children("enum") {
            self.values.remove(item.required("name")?);
        }
        Ok(())
    }

    fn availability(&mut self, item: Element) -> Result<&mut Depends, Error> {
        let name = item.required("name")?;
        let registry = &mut *self.registry;
        let found = if item.tag() == "type" {
            let name = registry.canonical(name).to_owned();
            registry.types.get_mut(&name).map(|ty| &mut ty.availability)
        } else {
            let alias = registry.command_aliases.get_mut(name).map(|alias| &mut alias.availability);
            alias.or(registry.commands.get_mut(name).map(|command| &mut command.availability))
        };
        found.ok_or_else(|| item.error(format!("the {} `{name}` is not defined", item.tag())))
    }
}

pub(crate) fn check_member(element: Element, registry: &Registry, structure: &str, member: &str) -> Result<(), Error> {
    match registry.structure(structure) {
        Some(found) if found.members.iter().any(|other| other.name == member) => Ok(()),
        _ => Err(element.error(format!("`{structure}::{member}` is not defined"))),
    }
}

/// Keeps what is required, and what that is made of. A type that nothing requires by name is
/// available wherever its users are.
pub(crate) fn drop_unrequired(registry: &mut Registry) {
    registry.command_aliases.retain(|_, alias| !alias.availability.is_never());
    let aliased: BTreeSet<&String> = registry.command_aliases.values().map(|alias| &alias.target).collect();
    registry.commands.retain(|name, command| !command.availability.is_never() || aliased.contains(name));

    let mut pending: Vec<(String, Depends)> = Vec::new();
    for command in registry.commands.values() {
        let used = command.signature.parameters.iter().chain([&command.signature.prototype]);
        let availability = if command.availability.is_never() { &Depends::always() } else { &command.availability };
        pending.extend(used.map(|declaration| (declaration.type_name.clone(), availability.clone())));
    }
    for ty in registry.types.values().filter(|ty| !ty.availability.is_never()) {
        pending.extend(parts(&ty.kind).into_iter().map(|part| (part, ty.availability.clone())));
    }
    while let Some((name, availability)) = pending.pop() {
        if let Some(ty) = registry.types.get_mut(&name).filter(|ty| ty.availability.is_never()) {
            pending.extend(parts(&ty.kind).into_iter().map(|part| (part, availability.clone())));
            ty.availability = availability;
        }
    }
    registry.types.retain(|_, ty| !ty.availability.is_never());
    registry.type_aliases.retain(|_, target| registry.types.contains_key(target));
    let kept: BTreeSet<String> = registry.types.keys().cloned().collect();
    for ty in registry.types.values_mut() {
        if let TypeKind::Struct(structure) = &mut ty.kind {
            structure.extends.retain(|root| kept.contains(root));
        }
    }
}

fn parts(kind: &TypeKind) -> Vec<String> {
    let type_name = |declaration: &crate::Declaration| declaration.type_name.clone();
    match kind {
        TypeKind::Base(target) => target.iter().map(type_name).collect(),
        TypeKind::Handle(handle) => handle.parent.iter().cloned().collect(),
        TypeKind::Bitmask(bitmask) => bitmask.bits.iter().cloned().collect(),
        TypeKind::Function(function) => {
            function.parameters.iter().chain([&function.prototype]).map(type_name).collect()
        }
        TypeKind::Struct(structure) => structure.members.iter().map(type_name).collect(),
        TypeKind::External | TypeKind::Preprocessor | TypeKind::Enum(_) => Vec::new(),
    }
}

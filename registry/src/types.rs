//! The `<types>` section.

use std::collections::BTreeMap;

use crate::declaration::is_identifier;
use crate::xml::{Element, Error};
use crate::{Bitmask, Declaration, Depends, Enum, Handle, Registry, Signature, Struct, Type, TypeKind, enums};

pub(crate) fn read(root: Element, registry: &mut Registry) -> Result<(), Error> {
    // Names first, because a type may use one that stands further down.
    let mut aliases = BTreeMap::new();
    let mut definitions = Vec::new();
    for element in root.descend("types", "type") {
        let name = name_of(element)?;
        if let Some(target) = element.attribute("alias") {
            aliases.insert(name, (target, element));
            continue;
        }
        let placeholder = Type { name: name.to_owned(), kind: TypeKind::External, availability: Depends::never() };
        if registry.types.insert(name.to_owned(), placeholder).is_some() {
            return Err(element.error(format!("the type `{name}` is defined twice")));
        }
        definitions.push((name, element));
    }
    registry.type_aliases = follow_aliases(&aliases, |name| registry.types.contains_key(name))?;
    registry.constants = enums::constants(root)?;
    for (name, element) in definitions {
        let kind = kind_of(element, registry)?;
        registry.types.entry(name.to_owned()).and_modify(|ty| ty.kind = kind);
    }
    Ok(())
}

/// Maps each alias to the definition at the end of its chain.
pub(crate) fn follow_aliases(
    aliases: &BTreeMap<&str, (&str, Element)>,
    is_defined: impl Fn(&str) -> bool,
) -> Result<BTreeMap<String, String>, Error> {
    let follow = |(name, (first, element)): (&&str, &(&str, Element))| {
        std::iter::successors(Some(*first), |target| aliases.get(target).map(|(next, _)| *next))
            .take(aliases.len() + 1)
            .find(|target| is_defined(target))
            .map(|target| ((*name).to_owned(), target.to_owned()))
            .ok_or_else(|| element.error(format!("`{name}` is an alias of `{first}`, which is not defined")))
    };
    aliases.iter().map(follow).collect()
}

fn name_of(element: Element<'_>) -> Result<&str, Error> {
    let in_prototype = || element.children("proto").next()?.child_text("name");
    let name = element.attribute("name").or(element.child_text("name")).or_else(in_prototype);
    name.filter(|name| is_identifier(name) || element.attribute("category") == Some("include"))
        .ok_or_else(|| element.error("a type has no valid name"))
}

fn kind_of(element: Element, registry: &Registry) -> Result<TypeKind, Error> {
    let known_type = |name: &str| match registry.canonical(name) {
        name if registry.types.contains_key(name) => Ok(name.to_owned()),
        _ => Err(element.error(format!("the type `{name}` is not defined"))),
    };
    Ok(match element.attribute("category") {
        None => TypeKind::External,
        Some("include" | "define") => TypeKind::Preprocessor,
        Some("basetype") => TypeKind::Base(typedef_target(element, registry)?),
        Some("enum") => TypeKind::Enum(Enum::default()),
        Some("handle") => TypeKind::Handle(Handle {
            dispatchable: element.child_text("type") == Some("VK_DEFINE_HANDLE"),
            parent: element.attribute("parent").map(known_type).transpose()?,
            object_type: element.required("objtypeenum")?.to_owned(),
        }),
        Some("bitmask") => TypeKind::Bitmask(Bitmask {
            width: if element.child_text("type") == Some("VkFlags64") { 64 } else { 32 },
            bits: element.attribute("bitvalues").or(element.attribute("requires")).map(known_type).transpose()?,
        }),
        Some("funcpointer") if element.children("proto").next().is_some() => {
            TypeKind::Function(Signature::read(element, registry)?)
        }
        Some("funcpointer") => TypeKind::Function(signature_from_typedef(element, registry)?),
        Some(category @ ("struct" | "union")) => TypeKind::Struct(Struct {
            is_union: category == "union",
            members: Declaration::read_all(element, "member", registry)?,
            structure_type: element.children("member").next().and_then(|first| first.owned("values")),
            extends: element.list("structextends").iter().map(|name| known_type(name)).collect::<Result<_, _>>()?,
            returned_only: element.is("returnedonly"),
            allow_duplicate: element.is("allowduplicate"),
        }),
        Some(other) => return Err(element.error(format!("unknown category `{other}`"))),
    })
}

/// Takes the last `typedef`, which is the one for plain C where Objective-C has its own.
fn typedef_target(element: Element, registry: &Registry) -> Result<Option<Declaration>, Error> {
    let code = element.code();
    let Some((_, typedef)) = code.rsplit_once("typedef") else { return Ok(None) };
    let typedef = typedef.split(';').next().unwrap_or_default().trim();
    // A platform's struct is opaque to us.
    let typedef = match typedef.strip_prefix("struct ") {
        Some(rest) => format!("void {}", rest.trim_start_matches(|letter: char| letter != '*' && letter != ' ')),
        None => typedef.to_owned(),
    };
    Declaration::parse(&typedef, element, registry).map(Some)
}

/// The spelling before 1.4.339: `typedef void* (VKAPI_PTR *name)(parameters);`.
fn signature_from_typedef(element: Element, registry: &Registry) -> Result<Signature, Error> {
    let code = element.code();
    let [returned, _, _, parameters, _] = code.split(['(', ')']).collect::<Vec<_>>()[..] else {
        return Err(element.error("cannot read the function pointer type"));
    };
    let prototype = format!("{} {}", returned.replace("typedef", ""), name_of(element)?);
    let parameters = parameters.split(',').filter(|parameter| parameter.trim() != "void");
    Ok(Signature {
        prototype: Declaration::parse(&prototype, element, registry)?,
        parameters: parameters.map(|code| Declaration::parse(code, element, registry)).collect::<Result<_, _>>()?,
    })
}

/// Checks that each required struct and handle names an enumerant that exists.
pub(crate) fn check_structure_types(root: Element, registry: &Registry) -> Result<(), Error> {
    for element in root.descend("types", "type") {
        let Some(ty) = registry.types.get(name_of(element)?) else { continue };
        let (enumeration, name) = match &ty.kind {
            TypeKind::Struct(Struct { structure_type: Some(name), .. }) => ("VkStructureType", name),
            TypeKind::Handle(handle) => ("VkObjectType", &handle.object_type),
            _ => continue,
        };
        if registry.enumerant(enumeration, name).is_none() {
            return Err(element.error(format!("`{name}` is not a value of {enumeration}")));
        }
    }
    Ok(())
}

//! The Vulkan registry, `vk.xml`, as a typed and resolved model.
//!
//! This crate knows XML and nothing of Rust. [`Registry::parse`] keeps what one API requires, adds
//! the values that versions and extensions give to enums, and follows aliases, so that every name
//! in the model can be looked up in it.

mod commands;
mod declaration;
mod depends;
mod enums;
mod formats;
mod model;
mod providers;
mod spirv;
mod types;
mod xml;

pub use declaration::{Declaration, Length, Pointee};
pub use depends::{Depends, Term};
pub use formats::{Component, Format, Plane};
pub use model::*;
pub use spirv::{SpirvEnable, SpirvItem};
pub use xml::Error;

use xml::{Element, Source};

impl Registry {
    /// Reads the text of a registry. `file` names it in errors.
    pub fn parse(text: &str, file: &str, api: Api) -> Result<Self, Error> {
        let source = Source::parse(text, file, api)?;
        let root = source.root()?;
        let mut registry = Registry::default();
        for tag in root.descend("tags", "tag") {
            registry.tags.push(tag.required("name")?.to_owned());
        }
        types::read(root, &mut registry)?;
        let mut values = enums::Values::read(root, &mut registry)?;
        commands::read(root, &mut registry)?;
        providers::read(root, &mut registry, &mut values)?;
        values.resolve(&mut registry)?;
        commands::resolve_enumerants(root, &mut registry)?;
        providers::drop_unrequired(&mut registry);
        types::check_structure_types(root, &registry)?;
        registry.formats = formats::read(root, &registry)?;
        registry.spirv_extensions = spirv::read(root.descend("spirvextensions", "spirvextension"), &registry)?;
        registry.spirv_capabilities = spirv::read(root.descend("spirvcapabilities", "spirvcapability"), &registry)?;
        registry.header_version = header_version(root)?;
        Ok(registry)
    }
}

fn header_version(root: Element) -> Result<u32, Error> {
    let define = root
        .descend("types", "type")
        .find(|element| element.child_text("name") == Some("VK_HEADER_VERSION"))
        .ok_or_else(|| root.error("VK_HEADER_VERSION is not defined"))?;
    define.number(define.code().split_whitespace().last().unwrap_or_default())
}

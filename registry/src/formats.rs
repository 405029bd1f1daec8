//! The `<formats>` section.

use crate::Registry;
use crate::xml::{Element, Error};

#[derive(Debug, PartialEq)]
pub struct Format {
    pub name: String,
    pub class: String,
    pub block_size: u8,
    pub texels_per_block: u8,
    pub block_extent: [u8; 3],
    /// The width of the words that the components are packed into.
    pub packed: Option<u8>,
    pub compression: Option<String>,
    pub chroma: Option<String>,
    pub components: Vec<Component>,
    pub planes: Vec<Plane>,
    pub spirv_image_format: Option<String>,
}

#[derive(Debug, PartialEq)]
pub struct Component {
    pub name: String,
    /// None in a compressed format.
    pub bits: Option<u8>,
    pub numeric_format: String,
    pub plane: u8,
}

#[derive(Debug, PartialEq)]
pub struct Plane {
    pub width_divisor: u8,
    pub height_divisor: u8,
    pub compatible: String,
}

/// The formats that the API has.
pub(crate) fn read(root: Element, registry: &Registry) -> Result<Vec<Format>, Error> {
    let mut formats = Vec::new();
    for element in root.descend("formats", "format") {
        if registry.enumerant("VkFormat", element.required("name")?).is_some() {
            formats.push(format(element, registry)?);
        }
    }
    Ok(formats)
}

fn format(element: Element, registry: &Registry) -> Result<Format, Error> {
    let mut block_extent = [1; 3];
    for (extent, text) in block_extent.iter_mut().zip(element.list("blockExtent")) {
        *extent = element.number(&text)?;
    }
    Ok(Format {
        name: element.required("name")?.to_owned(),
        class: element.required("class")?.to_owned(),
        block_size: element.required_number("blockSize")?,
        texels_per_block: element.required_number("texelsPerBlock")?,
        block_extent,
        packed: element.optional_number("packed")?,
        compression: element.owned("compressed"),
        chroma: element.owned("chroma"),
        components: element.children("component").map(component).collect::<Result<_, _>>()?,
        planes: element.children("plane").map(|child| plane(child, registry)).collect::<Result<_, _>>()?,
        spirv_image_format: element.children("spirvimageformat").next().and_then(|child| child.owned("name")),
    })
}

fn component(element: Element) -> Result<Component, Error> {
    Ok(Component {
        name: element.required("name")?.to_owned(),
        bits: match element.required("bits")? {
            "compressed" => None,
            bits => Some(element.number(bits)?),
        },
        numeric_format: element.required("numericFormat")?.to_owned(),
        plane: element.optional_number("planeIndex")?.unwrap_or(0),
    })
}

fn plane(element: Element, registry: &Registry) -> Result<Plane, Error> {
    let compatible = element.required("compatible")?;
    if registry.enumerant("VkFormat", compatible).is_none() {
        return Err(element.error(format!("the format `{compatible}` is not defined")));
    }
    Ok(Plane {
        width_divisor: element.required_number("widthDivisor")?,
        height_divisor: element.required_number("heightDivisor")?,
        compatible: compatible.to_owned(),
    })
}

//! What the registry states about one API.

use std::collections::BTreeMap;

use crate::{Declaration, Depends, Format, SpirvItem};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    Vulkan,
    VulkanSc,
}

impl Api {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Vulkan => "vulkan",
            Self::VulkanSc => "vulkansc",
        }
    }
}

#[derive(Debug, Default, PartialEq)]
pub struct Registry {
    /// The patch number of the release.
    pub header_version: u32,
    /// Author tags, such as `KHR`.
    pub tags: Vec<String>,
    pub versions: Vec<Version>,
    pub extensions: BTreeMap<String, Extension>,
    pub constants: Vec<Constant>,
    pub types: BTreeMap<String, Type>,
    pub type_aliases: BTreeMap<String, String>,
    pub commands: BTreeMap<String, Command>,
    pub command_aliases: BTreeMap<String, CommandAlias>,
    pub formats: Vec<Format>,
    pub spirv_extensions: Vec<SpirvItem>,
    pub spirv_capabilities: Vec<SpirvItem>,
}

impl Registry {
    /// The name that a type is defined under.
    pub fn canonical<'a>(&'a self, name: &'a str) -> &'a str {
        self.type_aliases.get(name).map_or(name, String::as_str)
    }

    /// What a name that occurs in this model stands for.
    pub fn kind(&self, name: &str) -> &TypeKind {
        &self.types[self.canonical(name)].kind
    }

    pub fn structure(&self, name: &str) -> Option<&Struct> {
        match &self.types.get(self.canonical(name))?.kind {
            TypeKind::Struct(structure) => Some(structure),
            _ => None,
        }
    }

    pub fn structs(&self) -> impl Iterator<Item = (&Type, &Struct)> {
        self.types.values().filter_map(|ty| match &ty.kind {
            TypeKind::Struct(structure) => Some((ty, structure)),
            _ => None,
        })
    }

    /// The enumerant `name`, or its alias, of the enum `enumeration`.
    pub fn enumerant(&self, enumeration: &str, name: &str) -> Option<&Enumerant> {
        match &self.types.get(self.canonical(enumeration))?.kind {
            TypeKind::Enum(values) => values.enumerants.iter().find(|enumerant| enumerant.name == name),
            _ => None,
        }
    }

    /// The release, such as `1.4.366`.
    pub fn release(&self) -> String {
        let newest = self.versions.iter().max().copied().unwrap_or_default();
        format!("{}.{}.{}", newest.major, newest.minor, self.header_version)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version {
    /// 0 for Vulkan, 1 for Vulkan SC.
    pub variant: u8,
    pub major: u8,
    pub minor: u8,
}

#[derive(Debug, PartialEq)]
pub struct Extension {
    pub name: String,
    pub number: u32,
    pub spec_version: u32,
    pub level: ExtensionLevel,
    pub depends: Depends,
    pub promoted_to: Option<crate::Term>,
    pub platform: Option<String>,
    /// Features that a device with this extension must support.
    pub required_features: Vec<RequiredFeature>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExtensionLevel {
    Instance,
    Device,
}

#[derive(Debug, PartialEq)]
pub struct RequiredFeature {
    pub structure: String,
    /// Any one of these will do.
    pub members: Vec<String>,
    pub when: Depends,
}

#[derive(Debug, PartialEq)]
pub struct Constant {
    pub name: String,
    pub value: ConstantValue,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ConstantValue {
    U32(u32),
    U64(u64),
    F32(f32),
}

#[derive(Debug, PartialEq)]
pub struct Type {
    pub name: String,
    pub kind: TypeKind,
    /// When the type may be used, under any of its names.
    pub availability: Depends,
}

#[derive(Debug, PartialEq)]
pub enum TypeKind {
    /// A type of C or of a platform's header, which the registry only names.
    External,
    /// A preprocessor definition or an include.
    Preprocessor,
    /// A `typedef`, or an opaque struct if it has no target.
    Base(Option<Declaration>),
    Handle(Handle),
    Enum(Enum),
    Bitmask(Bitmask),
    Function(Signature),
    Struct(Struct),
}

#[derive(Debug, PartialEq)]
pub struct Handle {
    pub dispatchable: bool,
    pub parent: Option<String>,
    pub object_type: String,
}

#[derive(Debug, Default, PartialEq)]
pub struct Enum {
    /// The width of the mask, if the enumerants are bits.
    pub bit_width: Option<u8>,
    pub enumerants: Vec<Enumerant>,
}

#[derive(Debug, PartialEq)]
pub struct Enumerant {
    pub name: String,
    pub value: i128,
    pub is_alias: bool,
    pub deprecated: bool,
    pub availability: Depends,
}

#[derive(Debug, PartialEq)]
pub struct Bitmask {
    pub width: u8,
    /// The enum of its bits; a reserved mask has none.
    pub bits: Option<String>,
}

#[derive(Debug, PartialEq)]
pub struct Signature {
    /// The function's name with its return type.
    pub prototype: Declaration,
    pub parameters: Vec<Declaration>,
}

#[derive(Debug, PartialEq)]
pub struct Struct {
    pub is_union: bool,
    pub members: Vec<Declaration>,
    /// The enumerant that `sType` must hold.
    pub structure_type: Option<String>,
    pub extends: Vec<String>,
    pub returned_only: bool,
    pub allow_duplicate: bool,
}

#[derive(Debug, PartialEq)]
pub struct Command {
    pub name: String,
    pub signature: Signature,
    pub success_codes: Vec<String>,
    pub error_codes: Vec<String>,
    /// Enumerants of `VkQueueFlagBits`, of which the queue must have one.
    pub queues: Vec<String>,
    pub render_pass: Scope,
    pub video_coding: Scope,
    pub levels: Vec<String>,
    pub tasks: Vec<String>,
    pub allow_no_queues: bool,
    /// When the command may be called under this name.
    pub availability: Depends,
}

#[derive(Debug, PartialEq)]
pub struct CommandAlias {
    pub target: String,
    pub availability: Depends,
}

/// Where a command may be recorded, with respect to a render pass or a video coding scope.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Inside,
    Outside,
    Both,
}

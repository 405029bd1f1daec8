//! A broken rule, and the path to the field that breaks it.

use std::fmt;

#[derive(Debug)]
pub(crate) struct Finding {
    pub vuid: String,
    pub text: String,
}

pub(super) type Checked = Result<(), Box<Finding>>;

impl Finding {
    /// `owner` is the command or struct that the rule belongs to, and `rule` the rest of the VUID.
    #[cold]
    pub(super) fn boxed(owner: &str, rule: impl fmt::Display, text: fmt::Arguments) -> Box<Self> {
        Box::new(Self { vuid: format!("VUID-{owner}-{rule}"), text: text.to_string() })
    }
}

/// The way from a command's parameters to a value. It lives on the stack, and costs nothing until
/// it is printed.
#[derive(Clone, Copy)]
pub(super) enum Path<'a> {
    Call,
    Field(&'a Path<'a>, &'static str),
    Element(&'a Path<'a>, usize),
    Pointee(&'a Path<'a>),
    /// The struct of this name in a chain.
    Link(&'a Path<'a>, &'static str),
}

impl Path<'_> {
    pub fn depth(&self) -> usize {
        match self {
            Self::Call => 0,
            Self::Field(parent, _) | Self::Element(parent, _) | Self::Pointee(parent) | Self::Link(parent, _) => {
                1 + parent.depth()
            }
        }
    }
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Call => Ok(()),
            Self::Field(Self::Call, name) => write!(formatter, "{name}"),
            Self::Field(Self::Pointee(pointer), name) => write!(formatter, "{pointer}->{name}"),
            Self::Field(parent, name) => write!(formatter, "{parent}.{name}"),
            Self::Element(parent, index) => write!(formatter, "{parent}[{index}]"),
            Self::Pointee(pointer) => write!(formatter, "*{pointer}"),
            Self::Link(root, name) => write!(formatter, "{}<{name}>", Path::Field(root, "pNext")),
        }
    }
}

//! C declarations: struct members, parameters and prototypes, with their attributes.

use crate::xml::{Element, Error};
use crate::{ConstantValue, Registry, Signature};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Declaration {
    pub name: String,
    /// The type under all pointers and arrays, with aliases followed.
    pub type_name: String,
    /// One entry for each `*`, the innermost first.
    pub pointers: Vec<Pointee>,
    /// The dimensions of a fixed array, the outermost first.
    pub dimensions: Vec<u32>,
    pub bit_width: Option<u8>,
    /// One entry for each indirection that has a length, the outermost first.
    pub lengths: Vec<Length>,
    /// Whether null or zero is allowed: one entry for each indirection and one for the value.
    pub optional: Vec<bool>,
    /// The value may be garbage when the specification says that it is ignored.
    pub no_auto_validity: bool,
    /// The parameter that holds the distance between elements.
    pub stride: Option<String>,
    /// For a union: the member that says which of its members is in use.
    pub selector: Option<String>,
    /// For a member of a union: the values of the selector that choose it.
    pub selection: Vec<String>,
    /// Retired: whatever it holds is ignored.
    pub unused: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pointee {
    Const,
    Mutable,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Length {
    NullTerminated,
    Constant(u32),
    /// `(field + add) / divide`, where `field` is a neighbour or what that neighbour points to.
    Field {
        field: String,
        add: u32,
        divide: u32,
    },
    /// A member of the struct that the neighbour `field` points to.
    Through {
        field: String,
        member: String,
    },
    /// A formula that the model cannot express.
    Other(String),
}

impl Declaration {
    pub fn is_optional(&self) -> bool {
        self.optional.first() == Some(&true)
    }

    /// Whether the callee writes through the outermost pointer.
    pub fn is_output(&self) -> bool {
        self.pointers.last() == Some(&Pointee::Mutable)
    }

    /// The neighbour that holds the number of elements as it is.
    pub fn counted_by(&self) -> Option<&str> {
        match self.lengths.first()? {
            Length::Field { field, add: 0, divide: 1 } => Some(field),
            _ => None,
        }
    }

    /// Parses `code`, which stands in `element`.
    pub(crate) fn parse(code: &str, element: Element, registry: &Registry) -> Result<Self, Error> {
        let malformed = || element.error(format!("cannot read the declaration `{}`", code.trim()));
        let spaced = code.replace('*', " * ").replace('[', " [ ").replace(']', " ").replace(':', " : ");
        let mut words = spaced.split_whitespace().filter(|word| *word != "struct");
        let mut declaration = Self::default();
        let mut pointee = Pointee::Mutable;
        while let Some(word) = words.next() {
            match word {
                "const" => pointee = Pointee::Const,
                "*" => declaration.pointers.push(std::mem::replace(&mut pointee, Pointee::Mutable)),
                "[" => {
                    let size = words.next().ok_or_else(malformed)?;
                    let unknown = || element.error(format!("the array size `{size}` is not defined"));
                    declaration.dimensions.push(constant(size, registry).ok_or_else(unknown)?);
                }
                ":" => declaration.bit_width = Some(element.number(words.next().ok_or_else(malformed)?)?),
                _ if !is_identifier(word) => return Err(malformed()),
                _ if declaration.type_name.is_empty() => declaration.type_name = registry.canonical(word).to_owned(),
                _ if declaration.name.is_empty() => declaration.name = word.to_owned(),
                _ => return Err(malformed()),
            }
        }
        if declaration.name.is_empty() {
            return Err(malformed());
        }
        if !registry.types.contains_key(&declaration.type_name) {
            return Err(element.error(format!("the type `{}` is not defined", declaration.type_name)));
        }
        Ok(declaration)
    }

    fn read(element: Element, registry: &Registry) -> Result<Self, Error> {
        let lengths = element.attribute("altlen").or(element.attribute("len"));
        Ok(Self {
            lengths: lengths.into_iter().flat_map(|list| list.split(',')).map(|text| length(text, registry)).collect(),
            optional: element.list("optional").iter().map(|word| word == "true").collect(),
            no_auto_validity: element.attribute("noautovalidity").is_some(),
            stride: element.owned("stride"),
            selector: element.owned("selector"),
            selection: element.list("selection"),
            unused: element.attribute("deprecated") == Some("unused"),
            ..Self::parse(&element.code(), element, registry)?
        })
    }

    /// Reads the children called `tag`, and checks that what they say of each other exists.
    pub(crate) fn read_all(parent: Element, tag: &'static str, registry: &Registry) -> Result<Vec<Self>, Error> {
        let all = parent.children(tag).map(|child| Self::read(child, registry)).collect::<Result<Vec<_>, _>>()?;
        for (declaration, element) in all.iter().zip(parent.children(tag)) {
            let counts = declaration.lengths.iter().filter_map(|length| match length {
                Length::Field { field, .. } | Length::Through { field, .. } => Some(field),
                _ => None,
            });
            let mut neighbours = counts.chain(&declaration.selector).chain(&declaration.stride);
            if let Some(missing) = neighbours.find(|name| all.iter().all(|other| other.name != **name)) {
                return Err(element.error(format!("`{}` refers to `{missing}`, which is not there", declaration.name)));
            }
        }
        Ok(all)
    }
}

impl Signature {
    /// Reads `<proto>` and `<param>` children.
    pub(crate) fn read(element: Element, registry: &Registry) -> Result<Self, Error> {
        let prototype = element.children("proto").next().ok_or_else(|| element.error("<proto> is missing"))?;
        Ok(Self {
            prototype: Declaration::read(prototype, registry)?,
            parameters: Declaration::read_all(element, "param", registry)?,
        })
    }
}

pub(crate) fn is_identifier(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && word.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
}

fn constant(word: &str, registry: &Registry) -> Option<u32> {
    word.parse().ok().or_else(|| match registry.constants.iter().find(|constant| constant.name == word)?.value {
        ConstantValue::U32(value) => Some(value),
        _ => None,
    })
}

fn length(text: &str, registry: &Registry) -> Length {
    if text == "null-terminated" {
        return Length::NullTerminated;
    }
    if let Some((field, member)) = text.split_once("->") {
        return Length::Through { field: field.to_owned(), member: member.to_owned() };
    }
    let compact = text.replace([' ', '(', ')'], "");
    let product = compact.split('*').try_fold(1u32, |product, word| product.checked_mul(constant(word, registry)?));
    let formula = || {
        let (sum, divide) = compact.split_once('/').unwrap_or((&compact, "1"));
        let (field, add) = sum.split_once('+').unwrap_or((sum, "0"));
        let (add, divide) = (add.parse().ok()?, divide.parse().ok().filter(|divide| *divide != 0)?);
        is_identifier(field).then(|| Length::Field { field: field.to_owned(), add, divide })
    };
    product.map(Length::Constant).or_else(formula).unwrap_or_else(|| Length::Other(text.to_owned()))
}

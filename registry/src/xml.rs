//! Elements of one API, and errors that say where in the file they stand.

use std::fmt::Display;
use std::str::FromStr;

use crate::Api;

/// Why a registry cannot be read.
#[derive(Debug, thiserror::Error)]
#[error("{file}:{line}: {message}")]
pub struct Error {
    pub file: String,
    pub line: u32,
    pub message: String,
}

pub(crate) struct Source<'a> {
    document: roxmltree::Document<'a>,
    file: &'a str,
    api: Api,
}

impl<'a> Source<'a> {
    pub fn parse(text: &'a str, file: &'a str, api: Api) -> Result<Self, Error> {
        use roxmltree::Error::{NoRootNode, UnclosedRootNode, UnexpectedEndOfStream};
        let text = text.trim_start_matches('\u{feff}');
        let document = roxmltree::Document::parse(text).map_err(|error| {
            let line = match error {
                // These carry no position: the fault is that the text ends.
                NoRootNode | UnclosedRootNode | UnexpectedEndOfStream => text.lines().count().max(1) as u32,
                _ => error.pos().row,
            };
            Error { file: file.to_owned(), line, message: format!("not well-formed XML: {error}") }
        })?;
        Ok(Self { document, file, api })
    }

    pub fn root(&self) -> Result<Element<'_>, Error> {
        let root = Element { node: self.document.root_element(), source: self };
        if root.tag() == "registry" { Ok(root) } else { Err(root.error("the root element is not <registry>")) }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Element<'a> {
    node: roxmltree::Node<'a, 'a>,
    source: &'a Source<'a>,
}

impl<'a> Element<'a> {
    pub fn tag(self) -> &'a str {
        self.node.tag_name().name()
    }

    pub fn error(self, message: impl Display) -> Error {
        let line = self.source.document.text_pos_at(self.node.range().start).row;
        Error { file: self.source.file.to_owned(), line, message: message.to_string() }
    }

    /// Whether the comma list in `attribute`, if there is one, names our API.
    pub fn names_api(self, attribute: &str) -> bool {
        self.attribute(attribute).is_none_or(|list| list.split(',').any(|api| api == self.source.api.name()))
    }

    /// The children called `tag`, whichever API they belong to.
    pub fn children_of_any_api(self, tag: &'static str) -> impl Iterator<Item = Element<'a>> {
        self.node.children().filter(move |node| node.has_tag_name(tag)).map(move |node| Element { node, ..self })
    }

    /// The children called `tag` that belong to our API.
    pub fn children(self, tag: &'static str) -> impl Iterator<Item = Element<'a>> {
        self.children_of_any_api(tag).filter(|child| child.names_api("api"))
    }

    pub fn descend(self, outer: &'static str, inner: &'static str) -> impl Iterator<Item = Element<'a>> {
        self.children(outer).flat_map(move |child| child.children(inner))
    }

    pub fn child_text(self, tag: &'static str) -> Option<&'a str> {
        self.children(tag).next()?.node.text()
    }

    pub fn attribute(self, name: &str) -> Option<&'a str> {
        self.node.attribute(name)
    }

    pub fn owned(self, name: &str) -> Option<String> {
        self.attribute(name).map(str::to_owned)
    }

    pub fn is(self, name: &str) -> bool {
        self.attribute(name) == Some("true")
    }

    pub fn list(self, name: &str) -> Vec<String> {
        self.attribute(name).into_iter().flat_map(|list| list.split(',')).map(str::to_owned).collect()
    }

    pub fn required(self, name: &str) -> Result<&'a str, Error> {
        self.attribute(name).ok_or_else(|| self.error(format!("<{}> has no `{name}` attribute", self.tag())))
    }

    pub fn number<T: FromStr>(self, text: &str) -> Result<T, Error> {
        text.parse().map_err(|_| self.error(format!("`{text}` is not a number in the range expected here")))
    }

    pub fn required_number<T: FromStr>(self, name: &str) -> Result<T, Error> {
        self.number(self.required(name)?)
    }

    pub fn optional_number<T: FromStr>(self, name: &str) -> Result<Option<T>, Error> {
        self.attribute(name).map(|text| self.number(text)).transpose()
    }

    /// The C code that the element spells, without its comments.
    pub fn code(self) -> String {
        let parts = self.node.children().filter(|node| !node.is_comment() && !node.has_tag_name("comment"));
        parts.filter_map(|node| node.text()).collect::<Vec<_>>().join(" ")
    }
}

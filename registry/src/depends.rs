//! The `depends` expressions, kept as alternatives of conjunctions.

use std::collections::BTreeSet;

use crate::Version;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    Version(Version),
    Extension(String),
    Feature { structure: String, member: String },
}

impl Term {
    /// The internal blocks, such as `VK_COMPUTE_VERSION_1_1`, stand for the version that holds them.
    pub(crate) fn parse(name: &str) -> Result<Self, String> {
        if let Some((structure, member)) = name.split_once("::") {
            return Ok(Self::Feature { structure: structure.to_owned(), member: member.to_owned() });
        }
        match name.split_once("_VERSION_") {
            None if name.is_empty() => Err("a name is missing".to_owned()),
            None => Ok(Self::Extension(name.to_owned())),
            Some((api, number)) => number
                .split_once('_')
                .and_then(|(major, minor)| Some((major.parse().ok()?, minor.parse().ok()?)))
                .map(|(major, minor)| Self::Version(Version { variant: u8::from(api == "VKSC"), major, minor }))
                .ok_or_else(|| format!("`{name}` is not a version")),
        }
    }
}

/// Holds when all the terms of any one alternative do.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Depends {
    alternatives: BTreeSet<BTreeSet<Term>>,
}

/// Far above any real expression; bounds the recursion and the expansion of a damaged one.
const MAX_NESTING: usize = 32;
const MAX_ALTERNATIVES: usize = 1024;

impl Depends {
    pub fn never() -> Self {
        Self::default()
    }

    pub fn always() -> Self {
        Self { alternatives: [BTreeSet::new()].into() }
    }

    pub fn on(term: Term) -> Self {
        Self { alternatives: [[term].into()].into() }
    }

    /// Parses an expression in which `+` (and) and `,` (or) bind alike, from left to right.
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut rest = text;
        let parsed = expression(&mut rest, 0).and_then(|depends| match rest {
            "" => Ok(depends),
            _ => Err(format!("unexpected `{rest}`")),
        });
        parsed.map_err(|reason| format!("bad dependency expression `{text}`: {reason}"))
    }

    pub fn is_never(&self) -> bool {
        self.alternatives.is_empty()
    }

    pub fn alternatives(&self) -> impl Iterator<Item = &BTreeSet<Term>> {
        self.alternatives.iter()
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.alternatives.iter().flatten()
    }

    pub fn holds(&self, term_holds: impl Fn(&Term) -> bool) -> bool {
        self.alternatives.iter().any(|terms| terms.iter().all(&term_holds))
    }

    pub fn or(&self, other: &Self) -> Self {
        Self::simplified(self.alternatives.union(&other.alternatives).cloned().collect())
    }

    pub fn and(&self, other: &Self) -> Self {
        let pairs = self.alternatives.iter().flat_map(|left| other.alternatives.iter().map(move |right| left | right));
        Self::simplified(pairs.collect())
    }

    /// Drops each alternative that asks for more than another one.
    fn simplified(all: BTreeSet<BTreeSet<Term>>) -> Self {
        let is_needed = |terms: &&BTreeSet<Term>| !all.iter().any(|other| other != *terms && other.is_subset(terms));
        Self { alternatives: all.iter().filter(is_needed).cloned().collect() }
    }
}

fn expression(rest: &mut &str, nesting: usize) -> Result<Depends, String> {
    let mut left = operand(rest, nesting)?;
    while let Some(operator @ ('+' | ',')) = rest.chars().next() {
        *rest = &rest[1..];
        let right = operand(rest, nesting)?;
        if left.alternatives.len() * right.alternatives.len() > MAX_ALTERNATIVES {
            return Err("too many alternatives".to_owned());
        }
        left = if operator == '+' { left.and(&right) } else { left.or(&right) };
    }
    Ok(left)
}

fn operand(rest: &mut &str, nesting: usize) -> Result<Depends, String> {
    if let Some(inner) = rest.strip_prefix('(') {
        if nesting == MAX_NESTING {
            return Err("nested too deeply".to_owned());
        }
        *rest = inner;
        let depends = expression(rest, nesting + 1)?;
        *rest = rest.strip_prefix(')').ok_or("a `(` is not closed")?;
        return Ok(depends);
    }
    let (name, after) = rest.split_at(rest.find(['+', ',', '(', ')']).unwrap_or(rest.len()));
    *rest = after;
    Term::parse(name.trim()).map(Depends::on)
}

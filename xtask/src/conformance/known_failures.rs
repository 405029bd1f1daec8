//! The file of known failures: on each line a pattern, then its reason. `*` matches any text.

use std::path::Path;

use anyhow::{Context, Result};

#[derive(Default)]
pub struct KnownFailures {
    /// Patterns and their reasons.
    entries: Vec<(String, String)>,
}

fn matches(pattern: &str, name: &str) -> bool {
    match pattern.split_once('*') {
        None => pattern == name,
        Some((start, rest)) => name.strip_prefix(start).is_some_and(|tail| {
            (0..=tail.len()).filter_map(|skipped| tail.get(skipped..)).any(|tail| matches(rest, tail))
        }),
    }
}

impl KnownFailures {
    pub fn read(path: &Path) -> Result<Self> {
        let text = std::fs::read_to_string(path).map_err(anyhow::Error::from);
        text.and_then(|text| Self::parse(&text)).with_context(|| format!("cannot read {}", path.display()))
    }

    pub fn parse(text: &str) -> Result<Self> {
        let lines =
            (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
        let entry = |(number, line): (u32, &str)| {
            let (pattern, reason) =
                line.split_once(char::is_whitespace).with_context(|| format!("line {number} gives no reason"))?;
            Ok((super::cases::full_name(pattern), reason.trim().to_owned()))
        };
        Ok(Self { entries: lines.map(entry).collect::<Result<_>>()? })
    }

    pub fn reason(&self, name: &str) -> Option<&str> {
        self.entries.iter().find(|(pattern, _)| matches(pattern, name)).map(|(_, reason)| reason.as_str())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_star_stands_for_any_part_of_a_name() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..1000 {
            let name: String = (0..random.usize(..12)).map(|_| random.char('a'..='c')).collect();
            let start = random.usize(..=name.len());
            let pattern = format!("{}*{}", &name[..start], &name[random.usize(start..=name.len())..]);
            assert!(matches(&pattern, &name) && matches(&name, &name));
            assert!(!matches(&format!("{pattern}x"), &name) && !matches(&name, &format!("{name}a")));
        }
    }

    #[test]
    fn every_entry_needs_a_reason() {
        assert_eq!(KnownFailures::parse("# note\na.*  why").unwrap().reason("dEQP-VK.a.b"), Some("why"));
        assert_eq!(KnownFailures::parse("a why\n\nb \n").err().unwrap().to_string(), "line 3 gives no reason");
        KnownFailures::read(&crate::workspace::root().join("tests/conformance-known-failures.txt")).unwrap();
    }
}

//! `cargo xtask regenerate`: from a release of `vk.xml` to the two `generated` folders.
//!
//! Everything is made in a folder aside and renamed into place, so an error changes nothing.

mod pin;
mod release;
#[cfg(test)]
mod tests;
mod tree;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use tachylite_codegen::{INVENTORY, generate, generate_forwarding};
use tachylite_registry::{Api, Registry};

use crate::workspace;
pub use pin::Pin;
use tree::Tree;

const GENERATED: &str = "runtime/src/generated";
const FORWARDING: &str = "backends/passthrough/src/generated";

#[derive(clap::Args, Default)]
pub struct Arguments {
    /// Gets this release, such as 1.4.366, and moves the pin to it.
    #[arg(long, value_name = "VERSION", conflicts_with = "registry")]
    spec: Option<String>,
    /// Reads this vk.xml in place of a release. The pin stays.
    #[arg(long, value_name = "FILE")]
    registry: Option<PathBuf>,
    /// Writes nothing, and fails if the generated code would change.
    #[arg(long)]
    check: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    regenerate(workspace::root(), arguments)
}

fn regenerate(root: &Path, arguments: &Arguments) -> Result<()> {
    let (registry, new_pin) = match &arguments.registry {
        Some(path) => (parse(path, &read(path)?)?, None),
        None => load_release(root, arguments.spec.as_deref())?,
    };
    let outputs = [(GENERATED, generate(&registry)?), (FORWARDING, generate_forwarding(&registry)?)];
    let (mut differing, mut changed, mut news) = (Vec::new(), Vec::new(), String::new());
    for (folder, files) in outputs {
        let target = root.join(folder);
        let staged = tree::Staged::write(&target, &files, &root.join("rustfmt.toml"))?;
        let (old, new) = (Tree::read(&target)?, staged.tree()?);
        differing.extend(old.differences(&new).into_iter().map(|path| target.join(path)));
        news.extend(old.text(INVENTORY).zip(new.text(INVENTORY)).map(|(old, new)| changes(old, new)));
        changed.extend((old != new).then_some(staged));
    }
    let release = registry.release();
    if arguments.check {
        if let Some(first) = differing.first() {
            let (count, first) = (differing.len(), first.display());
            bail!("{count} generated files differ from {release}, first {first}: run `cargo xtask regenerate`");
        }
        println!("The generated code matches Vulkan {release}.");
        return Ok(());
    }
    let staged_pin = new_pin.map(|pin| pin.stage(root)).transpose()?;
    changed.into_iter().try_for_each(tree::Staged::install)?;
    staged_pin.map(pin::Staged::install).transpose()?;
    println!("{news}Generated Vulkan {release}: {} files changed.", differing.len());
    Ok(())
}

/// The pinned release or else `wanted`, with the pin for it if that is a new one.
fn load_release(root: &Path, wanted: Option<&str>) -> Result<(Registry, Option<Pin>)> {
    let pin = Pin::read(root)?;
    let version = wanted.unwrap_or(&pin.version);
    let path = release::obtain(root, version)?;
    let text = read(&path)?;
    let is_pinned = version == pin.version;
    if is_pinned {
        pin.verify(root, &path, &text)?;
    }
    let registry = parse(&path, &text)?;
    ensure!(registry.release() == version, "{} holds {}, not {version}", path.display(), registry.release());
    Ok((registry, (!is_pinned).then(|| Pin::of(version, &text))))
}

fn read(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).with_context(|| format!("cannot read the registry {}", path.display()))?;
    String::from_utf8(bytes).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        anyhow::anyhow!("{}:{}: not UTF-8", path.display(), valid.split(|byte| *byte == b'\n').count())
    })
}

fn parse(path: &Path, text: &str) -> Result<Registry> {
    Ok(Registry::parse(text, &path.display().to_string(), Api::Vulkan)?)
}

/// The lines of the inventory that came or went.
fn changes(old: &str, new: &str) -> String {
    let (old, new): (BTreeSet<&str>, BTreeSet<&str>) = (old.lines().collect(), new.lines().collect());
    let came = new.difference(&old).map(|line| format!("+ {line}\n"));
    came.chain(old.difference(&new).map(|line| format!("- {line}\n"))).collect()
}

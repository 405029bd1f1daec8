//! Folders of generated files: reading, comparing, and replacing one as a whole.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use tempfile::TempDir;

use crate::workspace;

/// The files under a folder, by their paths inside it.
#[derive(Default, PartialEq)]
pub struct Tree(BTreeMap<PathBuf, String>);

impl Tree {
    pub fn read(folder: &Path) -> Result<Self> {
        let mut tree = Self::default();
        let mut pending = Vec::from_iter(folder.exists().then(|| folder.to_owned()));
        while let Some(path) = pending.pop() {
            let unreadable = || format!("cannot read {}", path.display());
            if path.is_dir() {
                for entry in fs::read_dir(&path).with_context(unreadable)? {
                    pending.push(entry?.path());
                }
            } else {
                // A checkout may have turned the line ends into CRLF.
                let text = String::from_utf8_lossy(&fs::read(&path).with_context(unreadable)?).replace("\r\n", "\n");
                tree.0.insert(path.strip_prefix(folder)?.to_owned(), text);
            }
        }
        Ok(tree)
    }

    pub fn text(&self, path: &str) -> Option<&str> {
        self.0.get(Path::new(path)).map(String::as_str)
    }

    /// The files that one of the trees lacks or has otherwise.
    pub fn differences<'a>(&'a self, other: &'a Self) -> BTreeSet<&'a PathBuf> {
        self.0.keys().chain(other.0.keys()).filter(|path| self.0.get(*path) != other.0.get(*path)).collect()
    }
}

/// Formatted files that wait beside the folder that they are to replace.
pub struct Staged {
    aside: TempDir,
    target: PathBuf,
}

impl Staged {
    pub fn write(target: &Path, files: &BTreeMap<PathBuf, String>, rustfmt_settings: &Path) -> Result<Self> {
        let parent = target.parent().context("the generated folder has no parent")?;
        let aside = tempfile::tempdir_in(parent).with_context(|| format!("cannot write in {}", parent.display()))?;
        let staged = Self { aside, target: target.to_owned() };
        for (path, text) in files {
            let path = staged.folder().join(path);
            let write = || fs::create_dir_all(path.parent().unwrap_or(parent)).and_then(|()| fs::write(&path, text));
            write().with_context(|| format!("cannot write {}", path.display()))?;
        }
        let mut rustfmt = Command::new("rustfmt");
        rustfmt.args(["--edition", "2024", "--config-path"]).arg(rustfmt_settings).arg(staged.folder().join("mod.rs"));
        workspace::run(&mut rustfmt)?;
        Ok(staged)
    }

    fn folder(&self) -> PathBuf {
        self.aside.path().join("new")
    }

    pub fn tree(&self) -> Result<Tree> {
        Tree::read(&self.folder())
    }

    pub fn install(self) -> Result<()> {
        let failed = || format!("cannot replace {}", self.target.display());
        let old = self.aside.path().join("old");
        if self.target.exists() {
            fs::rename(&self.target, &old).with_context(failed)?;
        }
        fs::rename(self.folder(), &self.target)
            .inspect_err(|_| drop(fs::rename(&old, &self.target)))
            .with_context(failed)
    }
}

//! The pinned release of the registry, and its checksum.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use sha2::{Digest, Sha256};
use tempfile::NamedTempFile;

pub const FILE: &str = "registry/pin.txt";
const HEADING: &str =
    "# The release of vk.xml that the generated code comes from. `cargo xtask regenerate --spec` moves it.";

pub struct Pin {
    pub version: String,
    sha256: String,
    sha256_line: usize,
}

impl Pin {
    pub fn of(version: &str, registry: &str) -> Self {
        Self { version: version.to_owned(), sha256: checksum(registry), sha256_line: 3 }
    }

    pub fn read(root: &Path) -> Result<Self> {
        let path = root.join(FILE);
        let text = std::fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
        let find = |key: &str| {
            let mut lines = text.trim_start_matches('\u{feff}').lines().zip(1..);
            let found = lines.find_map(|(line, number)| Some((line.strip_prefix(key)?.trim().to_owned(), number)));
            found.with_context(|| format!("{} has no `{key}` line", path.display()))
        };
        let ((version, _), (sha256, sha256_line)) = (find("version")?, find("sha256")?);
        Ok(Self { version, sha256, sha256_line })
    }

    pub fn verify(&self, root: &Path, path: &Path, registry: &str) -> Result<()> {
        let found = checksum(registry);
        ensure!(
            found == self.sha256,
            "{}:{}: the pinned checksum is {}, but {} has {found}; if that copy is damaged, delete it",
            root.join(FILE).display(),
            self.sha256_line,
            self.sha256,
            path.display(),
        );
        Ok(())
    }

    pub fn stage(&self, root: &Path) -> Result<Staged> {
        let target = root.join(FILE);
        let write = || -> std::io::Result<NamedTempFile> {
            let mut file = NamedTempFile::new_in(target.parent().unwrap_or(root))?;
            file.as_file().set_permissions(target.metadata()?.permissions())?;
            writeln!(file, "{HEADING}\nversion {}\nsha256 {}", self.version, self.sha256)?;
            Ok(file)
        };
        Ok(Staged { file: write().with_context(|| format!("cannot write beside {}", target.display()))?, target })
    }
}

/// A new pin, written aside.
pub struct Staged {
    file: NamedTempFile,
    target: PathBuf,
}

impl Staged {
    pub fn install(self) -> Result<()> {
        self.file.persist(&self.target).map(drop).with_context(|| format!("cannot replace {}", self.target.display()))
    }
}

/// That of the file as Khronos publishes it, even if a tool has added a byte-order mark or CRLF.
fn checksum(registry: &str) -> String {
    format!("{:x}", Sha256::digest(registry.trim_start_matches('\u{feff}').replace("\r\n", "\n")))
}

//! The licences of all that the packages link in.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::workspace;

/// They ask for no more than that their notice is passed on.
const PERMISSIVE: [&str; 9] = [
    "0BSD",
    "Apache-2.0",
    "Apache-2.0 WITH LLVM-exception",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "ISC",
    "MIT",
    "Unicode-3.0",
    "Zlib",
];

/// Whether each term of an SPDX expression offers a permissive choice. Deeper nesting is refused.
pub fn is_permissive(expression: &str) -> bool {
    expression.replace('/', " OR ").split(" AND ").all(|term| {
        let choices = term.strip_prefix('(').and_then(|term| term.strip_suffix(')')).unwrap_or(term);
        !choices.contains(['(', ')']) && choices.split(" OR ").any(|choice| PERMISSIVE.contains(&choice.trim()))
    })
}

fn notices_in(folder: &Path) -> Result<Vec<String>> {
    let is_notice = |name: String| ["LICEN", "COPYING", "NOTICE"].iter().any(|start| name.starts_with(start));
    let files =
        folder.read_dir()?.flatten().filter(|file| is_notice(file.file_name().to_string_lossy().to_uppercase()));
    let paths: BTreeSet<_> = files.map(|file| file.path()).filter(|path| path.is_file()).collect();
    paths.iter().map(|path| Ok(String::from_utf8_lossy(&std::fs::read(path)?).into_owned())).collect()
}

/// One text with every notice. Fails on a dependency whose licence is not permissive.
pub fn gather() -> Result<String> {
    let tree = ["tree", "--package=tachylite", "--edges=normal,no-proc-macro", "--prefix=none", "--format={p}"];
    let linked = workspace::output(workspace::cargo().args(tree))?;
    let metadata =
        workspace::output(workspace::cargo().args(["metadata", "--format-version=1", "--filter-platform=host-tuple"]))?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let mut text =
        format!("Tachylite is under these licences, at your choice.\n\n{}", notices_in(workspace::root())?.join("\n"));
    text += "\nIt contains these crates, whose notices follow.\n\n";
    let mut holders = BTreeMap::<String, Vec<String>>::new();
    for package in metadata["packages"].as_array().context("cargo's metadata lists no packages")? {
        let [name, version, licence, manifest] =
            ["name", "version", "license", "manifest_path"].map(|key| package[key].as_str().unwrap_or_default());
        if package["source"].is_null()
            || !linked.lines().any(|line| line.split(' ').take(2).eq([name, &format!("v{version}")]))
        {
            continue;
        }
        ensure!(is_permissive(licence), "{name} {version} is under `{licence}`, which is not known to be permissive");
        writeln!(text, "{name} {version}: {licence}")?;
        for notice in notices_in(Path::new(manifest).parent().context("a manifest has no folder")?)? {
            holders.entry(notice).or_default().push(name.to_owned());
        }
    }
    for (notice, names) in holders {
        write!(text, "\n===== {} =====\n\n{notice}", names.join(", "))?;
    }
    Ok(text)
}

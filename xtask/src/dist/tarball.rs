//! The tarball: the tree in one folder, to be unpacked anywhere.

use std::collections::BTreeSet;
use std::env::consts::{ARCH, OS};

use anyhow::Result;
use flate2::write::GzEncoder;
use tar::{EntryType, Header};

use super::{Contents, File, Package, VERSION};

/// The start of 2020. One fixed time makes each archive depend on its contents alone.
pub const MODIFIED: u64 = 1_577_836_800;

/// A compressed archive of `files` under `folder`, all owned by root.
pub fn archive(folder: &str, files: &[File]) -> Result<Vec<u8>> {
    let mut archive = tar::Builder::new(GzEncoder::new(Vec::new(), flate2::Compression::default()));
    let mut append = |path: &str, kind, mode, bytes: &[u8]| {
        let mut header = Header::new_gnu();
        header.set_entry_type(kind);
        header.set_mode(mode);
        header.set_size(bytes.len() as u64);
        header.set_mtime(MODIFIED);
        header.set_uid(0);
        header.set_gid(0);
        archive.append_data(&mut header, path, bytes)
    };
    let mut folders = BTreeSet::new();
    for file in files {
        let path = format!("{folder}{}", file.path);
        for parent in path.match_indices('/').map(|(end, _)| &path[..=end]) {
            if folders.insert(parent.to_owned()) {
                append(parent, EntryType::Directory, 0o755, &[])?;
            }
        }
        append(&path, EntryType::Regular, file.mode, &file.bytes)?;
    }
    Ok(archive.into_inner()?.finish()?)
}

pub fn package(contents: &Contents) -> Result<Package> {
    let name = format!("tachylite-{VERSION}-{ARCH}-{OS}");
    Ok(Package {
        bytes: archive(&format!("{name}/"), &contents.movable_files()?)?,
        file_name: format!("{name}.tar.gz"),
    })
}

//! The Debian package: the tree under `/usr`.

use anyhow::Result;

use super::tarball::{MODIFIED, archive};
use super::{Contents, File, LIBRARY, Package, SUMMARY, VERSION};

pub fn package(contents: &Contents) -> Result<Package> {
    let architecture = match std::env::consts::ARCH {
        "x86_64" => "amd64",
        "aarch64" => "arm64",
        other => other,
    };
    // The absolute path lets an administrator link the manifest into the loader's folder.
    let files = contents.files(&format!("/usr/{LIBRARY}"))?;
    let kibibytes: usize = files.iter().map(|file| file.bytes.len().div_ceil(1024)).sum();
    let control = [
        "Package: tachylite".to_owned(),
        format!("Version: {VERSION}"),
        format!("Architecture: {architecture}"),
        "Maintainer: The Tachylite project".to_owned(),
        format!("Installed-Size: {kibibytes}"),
        format!("Depends: libc6 (>= 2.{}), libgcc-s1", contents.glibc_minor),
        "Recommends: libvulkan1".to_owned(),
        "Section: libs".to_owned(),
        "Priority: optional".to_owned(),
        format!("Description: {SUMMARY}"),
        " Programs use it when they are started with `tachylite run -- PROGRAM`.\n".to_owned(),
    ];
    let members = [
        ("debian-binary", b"2.0\n".to_vec()),
        ("control.tar.gz", archive("", &[File::new("control", control.join("\n"))])?),
        ("data.tar.gz", archive("usr/", &files)?),
    ];
    let mut bytes = b"!<arch>\n".to_vec();
    for (name, member) in members {
        // Name, time, owner, group, mode and size, in fields of fixed width.
        bytes.extend(
            format!("{name:<16}{MODIFIED:<12}0     0     100644  {:<10}`\n", member.len()).bytes().chain(member),
        );
        bytes.resize(bytes.len().next_multiple_of(2), b'\n');
    }
    Ok(Package { file_name: format!("tachylite_{VERSION}_{architecture}.deb"), bytes })
}

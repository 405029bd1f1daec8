//! The Python wheel: the tree under the environment's prefix. It has no Python in it.

use std::io::{Cursor, Write};

use anyhow::Result;
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use sha2::{Digest, Sha256};
use zip::write::SimpleFileOptions;

use super::{Contents, File, Package, SUMMARY, VERSION};

pub fn package(contents: &Contents) -> Result<Package> {
    let name = format!("tachylite-{VERSION}");
    let tag = format!("py3-none-manylinux_2_{}_{}", contents.glibc_minor, std::env::consts::ARCH);
    let mut files = contents.movable_files()?;
    for file in &mut files {
        file.path = match file.path.strip_prefix("bin/") {
            Some(command) => format!("{name}.data/scripts/{command}"),
            None => format!("{name}.data/data/{}", file.path),
        };
    }
    let metadata = format!(
        "Metadata-Version: 2.1\nName: tachylite\nVersion: {VERSION}\nSummary: {SUMMARY}\nLicense: {}\n\
         Description-Content-Type: text/markdown\n\n{}",
        env!("CARGO_PKG_LICENSE"),
        contents.readme
    );
    let wheel = format!("Wheel-Version: 1.0\nGenerator: xtask\nRoot-Is-Purelib: false\nTag: {tag}\n");
    files.push(File::new(format!("{name}.dist-info/METADATA"), metadata));
    files.push(File::new(format!("{name}.dist-info/WHEEL"), wheel));
    let entry = |File { path, bytes, .. }: &File| {
        format!("{path},sha256={},{}\n", BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(bytes)), bytes.len())
    };
    let record = format!("{name}.dist-info/RECORD");
    files.push(File::new(&record, format!("{}{record},,\n", String::from_iter(files.iter().map(entry)))));

    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for file in files {
        archive.start_file(file.path, SimpleFileOptions::default().unix_permissions(file.mode))?;
        archive.write_all(&file.bytes)?;
    }
    Ok(Package { file_name: format!("{name}-{tag}.whl"), bytes: archive.finish()?.into_inner() })
}

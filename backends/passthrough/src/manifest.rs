//! A driver's manifest: the JSON file that names its library.

use std::path::{Path, PathBuf};

use serde_json::Value;

/// The library that a manifest names, as `dlopen` should get it.
pub fn library_of(manifest: &Path) -> Result<PathBuf, String> {
    let bytes = std::fs::read(manifest).map_err(|error| format!("the manifest cannot be read: {error}"))?;
    parse(&bytes, manifest.parent().unwrap_or(Path::new("")))
}

fn parse(bytes: &[u8], folder: &Path) -> Result<PathBuf, String> {
    if bytes.starts_with(b"\xff\xfe") || bytes.starts_with(b"\xfe\xff") {
        return Err("the manifest is UTF-16, and must be UTF-8".into());
    }
    let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let json: Value = serde_json::from_slice(text).map_err(|error| format!("the manifest is not JSON: {error}"))?;
    if let Some(bits) = json["ICD"]["library_arch"].as_str().filter(|bits| *bits != usize::BITS.to_string()) {
        return Err(format!("its library is for {bits} bits, and this process has {}", usize::BITS));
    }
    match json["ICD"]["library_path"].as_str() {
        None | Some("") => Err("the manifest has no ICD.library_path".into()),
        // A bare name is for the system to find, and any other path starts at the manifest.
        Some(path) if path.contains('/') => Ok(folder.join(path)),
        Some(name) => Ok(name.into()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn manifest(library: &str) -> String {
        format!(
            "\u{feff}{{\r\n \"file_format_version\": \"1.0.0\",\r\n \"ICD\": {{ \"library_path\": \"{library}\" }}\r\n}}\r\n"
        )
    }

    #[test]
    fn a_library_is_named_bare_absolutely_or_from_the_manifest() {
        for (named, found) in
            [("liba.so", "liba.so"), ("/lib/liba.so", "/lib/liba.so"), ("../liba.so", "/icd/../liba.so")]
        {
            assert_eq!(parse(manifest(named).as_bytes(), Path::new("/icd")), Ok(found.into()));
        }
    }

    #[test]
    fn each_fault_has_its_own_message() {
        let faults: [(&[u8], &str); 4] = [
            (b"{\n\"ICD\": ", "line 2"),
            (b"[1]", "no ICD.library_path"),
            (b"\xff\xfe{\0", "UTF-16"),
            (br#"{"ICD": {"library_path": "a", "library_arch": "16"}}"#, "for 16 bits"),
        ];
        for (bytes, part) in faults {
            assert!(parse(bytes, Path::new("")).unwrap_err().contains(part), "{part}");
        }
    }

    #[test]
    fn damage_outside_the_path_never_changes_the_library() {
        let (whole, mut rng) = (manifest("liba.so"), fastrand::Rng::with_seed(4));
        let path = whole.find("liba.so").map(|start| start..start + "liba.so".len()).unwrap();
        for _ in 0..2000 {
            let (mut bytes, at) = (whole.clone().into_bytes(), rng.usize(..whole.len()));
            bytes[at] = rng.u8(..);
            assert!(
                path.contains(&at) || parse(&bytes, Path::new("")).map_or(true, |found| found == Path::new("liba.so"))
            );
        }
    }
}

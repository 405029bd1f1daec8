//! Finds the manifests of native drivers, in the places and the order of the Vulkan loader on Linux.

use std::env::split_paths;
use std::ffi::OsString;
use std::path::PathBuf;

use tachylite_runtime::settings::Settings;

use crate::driver::is_named_like_us;
use crate::manifest;

pub fn manifests(settings: &Settings) -> Vec<PathBuf> {
    match &settings.native_drivers {
        Some(paths) => expand(paths.iter().cloned()),
        None => search(&|name| std::env::var_os(name).filter(|value| !value.is_empty())),
    }
}

fn search(variable: &dyn Fn(&str) -> Option<OsString>) -> Vec<PathBuf> {
    let list = |name| variable(name).map(|value| split_paths(&value).collect::<Vec<_>>());
    // An override that names only Tachylite is how the loader was told to use us, and says nothing of what lies below.
    let overridden = expand(list("VK_DRIVER_FILES").or_else(|| list("VK_ICD_FILENAMES")).unwrap_or_default());
    if overridden.iter().any(|path| !manifest::library_of(path).is_ok_and(|library| is_named_like_us(&library))) {
        return overridden;
    }
    let in_home = |folder| Vec::from_iter(variable("HOME").map(|home| PathBuf::from(home).join(folder)));
    let roots = [
        list("XDG_CONFIG_HOME").unwrap_or_else(|| in_home(".config")),
        list("XDG_CONFIG_DIRS").unwrap_or_else(|| vec!["/etc/xdg".into()]),
        vec!["/etc".into()],
        list("XDG_DATA_HOME").unwrap_or_else(|| in_home(".local/share")),
        list("XDG_DATA_DIRS").unwrap_or_else(|| vec!["/usr/local/share".into(), "/usr/share".into()]),
    ];
    let folders = roots.concat().into_iter().map(|root| root.join("vulkan/icd.d")).filter(|folder| folder.is_dir());
    expand(list("VK_ADD_DRIVER_FILES").unwrap_or_default().into_iter().chain(folders))
}

/// Replaces each folder by the manifests in it, in order of name, and names no file twice.
fn expand(paths: impl IntoIterator<Item = PathBuf>) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in paths.into_iter().filter(|path| !path.as_os_str().is_empty()) {
        let mut files: Vec<_> = match path.read_dir() {
            Ok(entries) => entries
                .flatten()
                .map(|entry| entry.path())
                .filter(|file| file.extension() == Some("json".as_ref()))
                .collect(),
            Err(_) => vec![path],
        };
        files.sort();
        files.retain(|file| !found.contains(file));
        found.extend(files);
    }
    found
}

#[cfg(test)]
mod tests {
    use std::fs;

    #[test]
    fn an_override_counts_unless_it_names_only_us() {
        let root = tempfile::tempdir().unwrap();
        let write = |name: &str, library: &str| {
            let path = root.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(&path, format!(r#"{{"ICD": {{"library_path": "{library}"}}}}"#)).unwrap();
            path
        };
        let (ours, chosen) = (write("ours.json", "libtachylite.so"), write("chosen.json", "libchosen.so"));
        let configured = write(".config/vulkan/icd.d/z.json", "libz.so");
        let installed =
            ["a", "b"].map(|name| write(&format!(".local/share/vulkan/icd.d/{name}.json"), "libinstalled.so"));
        write(".local/share/vulkan/icd.d/notes.txt", "");
        let search = |overridden: &std::path::Path| {
            let mut found = super::search(&|name| match name {
                "HOME" => Some(root.path().into()),
                "VK_DRIVER_FILES" => Some(overridden.into()),
                _ => None,
            });
            found.retain(|path| path.starts_with(root.path()));
            found
        };
        assert_eq!(search(&chosen), [chosen.as_path()]);
        assert_eq!(search(&ours), [configured, installed[0].clone(), installed[1].clone()]);
    }
}

//! Packages of stand-in binaries, unpacked by the tools that users have.

use std::process::Command;

use super::*;

#[test]
fn each_package_installs_a_command_and_a_manifest_that_names_the_library() -> Result<()> {
    let contents = Contents {
        command: b"#!/bin/sh\necho it runs".to_vec(),
        library: b"a library".to_vec(),
        glibc_minor: 17,
        readme: "Read me.".to_owned(),
        licences: String::new(),
    };
    for &format in Format::value_variants() {
        let (store, root) = (tempfile::tempdir()?, tempfile::tempdir()?);
        let (package, root) = (contents.write(format, store.path())?, root.path());
        let pip = [
            "install",
            "--quiet",
            "--isolated",
            "--no-index",
            "--ignore-installed",
            "--disable-pip-version-check",
            "--no-warn-script-location",
            "--prefix",
        ];
        match format {
            Format::Tarball => workspace::output(
                Command::new("tar").args(["--strip-components=1", "-xf"]).arg(package).current_dir(root),
            ),
            Format::Deb => {
                workspace::output(Command::new("dpkg-deb").arg("--raw-extract").arg(package).arg(root.join("deb")))
            }
            Format::Wheel => workspace::output(Command::new("pip3").args(pip).arg(root).arg(package)),
        }?;
        // Debian's pip adds `local` to a prefix.
        let prefix = ["", "local", "deb/usr"]
            .map(|inner| root.join(inner))
            .into_iter()
            .find(|prefix| prefix.join("bin").exists());
        let prefix = prefix.context("the package has no bin folder")?;
        assert_eq!(workspace::output(&mut Command::new(prefix.join("bin/tachylite")))?, "it runs\n");
        let folder = prefix.join("lib/tachylite");
        let manifest: serde_json::Value = serde_json::from_slice(&std::fs::read(folder.join("tachylite_icd.json"))?)?;
        let named = manifest["ICD"]["library_path"].as_str().unwrap_or_default();
        let library = named.strip_prefix("/usr/").map_or(folder.join(named), |path| prefix.join(path));
        assert_eq!(std::fs::read(library)?, contents.library);
    }
    Ok(())
}

#[test]
fn a_library_that_exports_or_links_too_much_is_refused() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let build = |name: &str, source: &str, flags: &[&str]| {
        std::fs::write(folder.path().join("source.c"), source)?;
        workspace::run(
            Command::new("cc").args(["-shared", "-fPIC", "source.c", "-o", name]).args(flags).current_dir(&folder),
        )?;
        Binary::strip(&folder.path().join(name))
    };
    let good = "int puts(const char *); void vk_icdHello(void) { puts(\"\"); }";
    let plain = build("libgood.so", good, &[])?;
    assert!(plain.check_as_driver().is_ok() && plain.glibc_minor() >= 2);
    let refusal = |binary: Binary| binary.check_as_driver().unwrap_err().to_string();
    assert!(refusal(build("a.so", &format!("{good} int stray;"), &[])?).contains("stray"));
    assert!(refusal(build("b.so", good, &["-Wl,--no-as-needed", "-L.", "-lgood"])?).contains("libgood.so"));
    Ok(())
}

#[test]
fn every_linked_crate_has_a_permissive_licence() -> Result<()> {
    let expressions =
        ["MIT/GPL-2.0", "(MIT OR GPL-2.0) AND Zlib", "MIT AND GPL-2.0", "GPL-2.0 AND (X AND Y OR MIT)", ""];
    assert_eq!(expressions.map(licences::is_permissive), [true, true, false, false, false]);
    let text = licences::gather()?;
    assert!(text.contains("\ncranelift-codegen 0.") && !text.contains("\nx11rb "));
    Ok(())
}

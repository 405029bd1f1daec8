//! Runs the command in a scratch workspace whose cache already holds the releases.

use std::fs;

use tempfile::TempDir;

use super::*;

const SMALL: &str = include_str!("../../../registry/tests/small.xml");

/// The small registry is release 1.1.7; this one has a command more and an extension less.
fn next_release() -> String {
    let pour = "<command><proto><type>void</type> <name>vkPour</name></proto></command>";
    SMALL
        .replace("</name> 7<", "</name> 8<")
        .replace(pour, &format!("{pour}{}", pour.replace("vkPour", "vkSip")))
        .replacen("<command name=\"vkPour\"/>", "<command name=\"vkPour\"/><command name=\"vkSip\"/>", 1)
        .replace("supported=\"vulkan\"", "supported=\"disabled\"")
}

fn workspace() -> TempDir {
    let scratch = tempfile::tempdir().unwrap();
    let root = scratch.path();
    for folder in ["registry", "runtime/src", "backends/passthrough/src", "target/registry"] {
        fs::create_dir_all(root.join(folder)).unwrap();
    }
    fs::copy(workspace::root().join("rustfmt.toml"), root.join("rustfmt.toml")).unwrap();
    fs::write(release::cached(root, "1.1.7"), SMALL).unwrap();
    fs::write(release::cached(root, "1.1.8"), next_release()).unwrap();
    fs::write(root.join(pin::FILE), "").unwrap();
    Pin::of("1.1.7", SMALL).stage(root).unwrap().install().unwrap();
    regenerate(root, &Arguments::default()).unwrap();
    scratch
}

fn check() -> Arguments {
    Arguments { check: true, ..Arguments::default() }
}

fn spec(version: &str) -> Arguments {
    Arguments { spec: Some(version.to_owned()), ..Arguments::default() }
}

/// The error, which must have left every file as it was.
fn failure(root: &Path, arguments: &Arguments) -> String {
    let before = Tree::read(root).unwrap();
    let error = regenerate(root, arguments).unwrap_err();
    assert!(Tree::read(root).unwrap() == before, "{error:#}");
    format!("{error:#}")
}

#[test]
fn check_finds_an_edited_or_a_stray_file_and_regenerating_mends_it() {
    let scratch = workspace();
    for file in ["lookup.rs", "stray.rs"] {
        regenerate(scratch.path(), &check()).unwrap();
        fs::write(scratch.path().join(GENERATED).join(file), "// by hand\n").unwrap();
        assert!(failure(scratch.path(), &check()).contains(file));
        regenerate(scratch.path(), &Arguments::default()).unwrap();
    }
    regenerate(scratch.path(), &check()).unwrap();
}

#[test]
fn another_release_moves_the_pin_and_its_changes_are_listed() {
    let scratch = workspace();
    let inventory = || fs::read_to_string(scratch.path().join(GENERATED).join(INVENTORY)).unwrap();
    let old = inventory();
    regenerate(scratch.path(), &spec("1.1.8")).unwrap();
    assert_eq!(changes(&old, &inventory()), "+ command vkSip\n- command vkBoilKHR\n- extension VK_KHR_boil\n");
    assert_eq!(Pin::read(scratch.path()).unwrap().version, "1.1.8");
    regenerate(scratch.path(), &check()).unwrap();
}

#[test]
fn a_byte_order_mark_and_crlf_keep_the_checksum_and_the_output() {
    let scratch = workspace();
    fs::write(release::cached(scratch.path(), "1.1.7"), format!("\u{feff}{}", SMALL.replace('\n', "\r\n"))).unwrap();
    regenerate(scratch.path(), &check()).unwrap();
}

#[test]
fn a_bad_registry_is_named_with_its_line_and_changes_nothing() {
    let scratch = workspace();
    let (root, file) = (scratch.path(), scratch.path().join("given.xml"));
    let given = Arguments { registry: Some(file.clone()), ..Arguments::default() };
    assert!(failure(root, &given).contains("given.xml"));
    for (bytes, place) in [
        (SMALL.lines().take(9).collect::<Vec<_>>().join("\n").into_bytes(), "given.xml:9: "),
        (SMALL.replace("<type name=\"char\"/>", "<type/>").into_bytes(), "given.xml:7: "),
        (b"<registry>\n\xff".to_vec(), "given.xml:2: not UTF-8"),
    ] {
        fs::write(&file, bytes).unwrap();
        let error = failure(root, &given);
        assert!(error.contains(place), "{error}");
    }
    assert!(failure(root, &spec("../1.1")).contains("is not a release"));
    fs::write(release::cached(root, "1.1.9"), SMALL).unwrap();
    assert!(failure(root, &spec("1.1.9")).contains("holds 1.1.7, not 1.1.9"));
    fs::write(release::cached(root, "1.1.7"), SMALL.replace("Kettle", "Teapot")).unwrap();
    assert!(failure(root, &Arguments::default()).contains("pin.txt:3: the pinned checksum"));
}

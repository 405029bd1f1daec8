//! `tachylite info` and `tachylite run`, installed away from the build.

use std::collections::BTreeMap;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

const BUILT_PROGRAM: &str = env!("CARGO_BIN_EXE_tachylite");

/// The program in `bin` of a folder whose name has a space.
struct Installation(TempDir);

impl Installation {
    fn new(library_folder: Option<&str>) -> Self {
        let this = Self(tempfile::Builder::new().prefix("a folder ").tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap());
        this.place(Path::new(BUILT_PROGRAM), "bin");
        if let Some(folder) = library_folder {
            this.place(&std::env::current_exe().unwrap().with_file_name("libtachylite.so"), folder);
        }
        this
    }

    fn path(&self, inside: &str) -> PathBuf {
        self.0.path().join(inside)
    }

    fn place(&self, file: &Path, folder: &str) {
        std::fs::create_dir_all(self.path(folder)).unwrap();
        std::fs::hard_link(file, self.path(folder).join(file.file_name().unwrap())).unwrap();
    }

    fn run(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(self.path("bin/tachylite"));
        command.env("XDG_CACHE_HOME", self.path("cache")).env("TMPDIR", self.0.path());
        command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").arg("run").args(arguments);
        command
    }
}

fn stdout(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    assert!(status.success(), "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

/// The exit code, and the one line of the message.
fn failure(command: &mut Command) -> (Option<i32>, String) {
    let output = command.output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(message.lines().count(), 1, "{message}");
    (output.status.code(), message)
}

#[test]
fn info_follows_the_settings_in_both_forms() {
    let info = |extra: &[&str]| {
        stdout(
            Command::new(BUILT_PROGRAM)
                .env("TACHYLITE_THREADS", "9")
                .args(["info", "--threads", "5", "--cpu-devices", "2"])
                .args(extra),
        )
    };
    let json: serde_json::Value = serde_json::from_str(&info(&["--json"])).unwrap();
    let devices = json["devices"].as_array().unwrap();
    assert_eq!(Vec::from_iter(devices.iter().map(|device| device["workers"].as_u64())), [Some(3), Some(2)]);
    assert_eq!(devices[0]["queue_families"][2]["flags"], serde_json::json!(["transfer", "sparse_binding"]));
    assert!(devices[0]["heaps"][0]["bytes"].as_u64() > Some(0) && devices[0]["instruction_set"].is_string());
    let text = info(&[]);
    assert!(
        ["Device 1: Tachylite CPU 1", "workers          3", "queue family 2", "GiB"]
            .iter()
            .all(|part| text.contains(part)),
        "{text}"
    );
}

#[test]
fn the_page_of_features_is_what_the_driver_reports() {
    const START: &str = "| kind |";
    let report = stdout(Command::new(BUILT_PROGRAM).args(["info", "--features"]));
    let mut rows = BTreeMap::<_, Vec<_>>::new();
    for (label, name) in report.lines().filter_map(|line| line.trim().split_once(' ')) {
        let (name, initial) = (name.trim(), name.trim()[..1].to_uppercase());
        let kind = match label {
            "extension" => format!("{} extensions", name.split('_').nth(1).unwrap()),
            "feature" => format!("features: {initial}"),
            _ => continue,
        };
        rows.entry(kind).or_default().push(format!("`{name}`"));
    }
    let rows: String = rows.iter().map(|(kind, names)| format!("| {kind} | {} |\n", names.join(", "))).collect();
    assert!(rows.contains("`VK_KHR_swapchain`") && rows.contains("`timelineSemaphore`"), "{report}");
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/features.md");
    let page = std::fs::read_to_string(path).unwrap();
    let expected = format!("{}{START} names |\n|---|---|\n{rows}", page.split(START).next().unwrap());
    if std::env::var_os("TACHYLITE_TEST_REFRESH").is_some() {
        std::fs::write(path, expected).unwrap();
    } else {
        assert_eq!(page, expected, "TACHYLITE_TEST_REFRESH=1 rewrites the page");
    }
}

#[test]
fn a_program_finds_the_driver_wherever_the_library_is_installed() {
    for folder in ["bin", "lib", "lib/tachylite"] {
        let summary =
            stdout(&mut Installation::new(Some(folder)).run(&["--threads", "3", "--", "vulkaninfo", "--summary"]));
        assert!(
            summary.contains("Tachylite CPU") && summary.contains("3 threads") && !summary.contains("llvmpipe"),
            "{summary}"
        );
    }
}

#[test]
fn a_cache_folder_that_cannot_be_used_does_no_harm() {
    let installation = Installation::new(Some("bin"));
    for cache in ["bin/tachylite", "with:colon"] {
        let summary =
            stdout(installation.run(&["vulkaninfo", "--summary"]).env("XDG_CACHE_HOME", installation.path(cache)));
        assert!(summary.contains("Tachylite CPU"), "{summary}");
    }
}

#[test]
fn the_programs_status_signal_and_variables_are_its_own() {
    let installation = Installation::new(Some("bin"));
    let shell = |script| installation.run(&["--validate", "sh", "-c", script]);
    assert_eq!(shell("exit 42").status().unwrap().code(), Some(42));
    assert_eq!(shell("kill -TERM $$").status().unwrap().signal(), Some(15));
    let mut echo =
        shell("echo $TACHYLITE_VALIDATE $WGPU_ALLOW_UNDERLYING_NONCOMPLIANT_ADAPTER $GGML_VK_VISIBLE_DEVICES");
    assert_eq!(
        stdout(echo.env_remove("WGPU_ALLOW_UNDERLYING_NONCOMPLIANT_ADAPTER").env("GGML_VK_VISIBLE_DEVICES", "7")),
        "on 1 7\n"
    );
}

#[test]
fn what_keeps_a_program_from_starting_is_said_in_one_line() {
    let (whole, bare) = (Installation::new(Some("bin")), Installation::new(None));
    let cases = [
        (whole.run(&["no-such-program"]), 127, "no-such-program"),
        (whole.run(&["/"]), 126, "cannot start /"),
        (whole.run(&["--threads", "many", "true"]), 1, "\"many\""),
        (bare.run(&["true"]), 1, "cargo xtask icd"),
    ];
    for (mut command, expected, cause) in cases {
        let (code, message) = failure(&mut command);
        assert!(code == Some(expected) && message.contains(cause), "{code:?}: {message}");
    }
}

//! `tachylite demo`, as a user runs it.

use std::path::Path;
use std::process::{Command, Output};

fn demo(output: &Path) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tachylite"));
    // With this, a loader would find no driver at all.
    command.env("VK_DRIVER_FILES", "none").args(["demo", "--width", "90", "--height", "50", "--output"]).arg(output);
    command.output().unwrap()
}

#[test]
fn the_demo_draws_beads_of_different_colours() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a picture.png");
    let output = demo(&path);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert!(String::from_utf8_lossy(&output.stdout).contains("Tachylite"));

    let mut reader = png::Decoder::new(std::io::Cursor::new(std::fs::read(path).unwrap())).read_info().unwrap();
    assert_eq!(reader.info().size(), (90, 50));
    let mut bytes = vec![0; 90 * 50 * 4];
    reader.next_frame(&mut bytes).unwrap();
    let pixels = bytes.as_chunks::<4>().0;
    assert!(pixels.iter().all(|&[.., alpha]| alpha == 255));
    let strongest = |x: usize, y: usize| (0..3).max_by_key(|&channel| pixels[90 * y + x][channel]);
    assert_eq!([strongest(27, 15), strongest(67, 26), strongest(21, 35)], [0, 1, 2].map(Some));
    assert!(pixels.iter().collect::<std::collections::HashSet<_>>().len() > 500);
}

#[test]
fn a_file_that_cannot_be_written_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let output = demo(&folder.path().join("absent/picture.png"));
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("absent/picture.png"));
}

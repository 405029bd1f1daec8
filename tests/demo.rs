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
fn the_demo_draws_a_glowing_knot_over_rocks_at_sunset() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a picture.png");
    let output = demo(&path);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert!(String::from_utf8_lossy(&output.stdout).contains("Tachylite"));

    let mut reader = png::Decoder::new(std::io::Cursor::new(std::fs::read(path).unwrap())).read_info().unwrap();
    assert_eq!(reader.info().size(), (90, 50));
    let mut bytes = vec![0; 90 * 50 * 3];
    reader.next_frame(&mut bytes).unwrap();
    let pixel = |x: usize, y: usize| bytes.as_chunks::<3>().0[90 * y + x];
    let ([red, _, blue], sun, rock) = (pixel(2, 1), pixel(78, 18), pixel(36, 40));
    assert!(blue > red + 20, "the high sky is {:?}", pixel(2, 1));
    assert!(sun.iter().all(|&channel| channel > 200), "the sun is {sun:?}");
    assert!(rock.iter().all(|channel| (10..130).contains(channel)), "the rock is {rock:?}");
    let is_molten = |[red, green, blue]: [u8; 3]| red > 150 && green < red - 50 && blue < 70;
    assert!((32..52).any(|x| (9..30).any(|y| is_molten(pixel(x, y)))), "the knot has no glowing crack");
}

#[test]
fn a_file_that_cannot_be_written_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let output = demo(&folder.path().join("absent/picture.png"));
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("absent/picture.png"));
}

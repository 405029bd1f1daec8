//! The store, under damage, crowding and sudden death.

use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use tachylite_host::store::{Key, Store};

const CAP: u64 = 256 << 10;
/// Set in the copies of this program that write until they are killed.
const WRITER: &str = "TACHYLITE_TEST_WRITE_TO";

fn key(number: u32) -> Key {
    Key::of(&number.to_le_bytes())
}

fn body(number: u32) -> Vec<u8> {
    number.to_le_bytes().repeat(1 + number as usize * 97 % 3000)
}

fn files(folder: &Path) -> impl Iterator<Item = PathBuf> {
    folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).filter(|path| !path.ends_with("usage"))
}

fn total_bytes(folder: &Path) -> u64 {
    files(folder).map(|path| path.metadata().unwrap().len()).sum()
}

#[test]
fn a_file_of_the_first_version_is_read_and_any_damage_is_a_miss() {
    let kept = include_bytes!("entry_v1.bin");
    assert_eq!((key(1).unseal(kept), key(2).unseal(kept)), (Some(&b"the body"[..]), None));
    for place in 0..kept.len() {
        let mut damaged = *kept;
        damaged[place] ^= 1;
        assert_eq!((key(1).unseal(&damaged), key(1).unseal(&kept[..place])), (None, None));
    }
}

#[test]
fn what_others_could_have_written_is_not_read() {
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("new/store");
    let store = Store::new(folder.clone(), CAP);
    store.write(key(1), &body(1)).unwrap();
    for path in [files(&folder).next().unwrap(), folder.clone()] {
        let private = path.metadata().unwrap().permissions();
        assert_eq!((private.mode() & 0o077, store.read(key(1))), (0, Some(body(1))));
        fs::set_permissions(&path, Permissions::from_mode(0o777)).unwrap();
        assert_eq!(store.read(key(1)), None);
        fs::set_permissions(&path, private).unwrap();
    }
}

#[test]
fn old_entries_make_room_for_new_ones() {
    let root = tempfile::tempdir().unwrap();
    let store = Store::new(root.path().join("store"), CAP);
    for number in 0..300 {
        store.write(key(number), &body(number)).unwrap();
        assert!(total_bytes(&root.path().join("store")) <= CAP);
        assert_eq!(store.read(key(number)), Some(body(number)));
    }
    assert_eq!(store.read(key(0)), None);
    assert!(store.write(key(0), &vec![0; CAP as usize]).is_err());
}

#[test]
fn writers_that_are_killed_leave_nothing_wrong() {
    const KEYS: u32 = 64;
    if let Some(folder) = std::env::var_os(WRITER) {
        let store = Store::new(folder.into(), CAP);
        eprint!("!");
        // A write fails if the other writer evicts its draft.
        std::iter::repeat_with(|| fastrand::u32(..KEYS)).for_each(|number| _ = store.write(key(number), &body(number)));
    }
    let (root, mut random, mut hits) = (tempfile::tempdir().unwrap(), fastrand::Rng::with_seed(1), 0);
    let folder = root.path().join("store");
    for _ in 0..100 {
        let writers = [(); 2].map(|()| {
            let mut command = Command::new(std::env::current_exe().unwrap());
            command.args(["--nocapture", "writers_that_are_killed"]).env(WRITER, &folder);
            let mut writer = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
            writer.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
            writer
        });
        for mut writer in writers {
            std::thread::sleep(Duration::from_micros(random.u64(..3000)));
            writer.kill().and_then(|()| writer.wait()).unwrap();
        }
        let store = Store::new(folder.clone(), CAP);
        let found = (0..KEYS).filter_map(|number| Some((number, store.read(key(number))?)));
        hits += found.inspect(|(number, found)| assert!(*found == body(*number))).count();
    }
    assert!(hits > 100 && total_bytes(&folder) < 2 * CAP, "{hits} hits, {} bytes", total_bytes(&folder));
}

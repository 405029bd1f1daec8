//! A folder of entries that many processes share, for compiled shaders. Whatever goes wrong is a miss.
//!
//! ```text
//! file     "Tachylite cache\n", version as a little-endian word, SHA-256 of the key and the body, body
//! name     the key, in hexadecimal
//! ```
//!
//! An entry is written under another name and then renamed, so it is there whole or not at all. The folder must be the
//! user's alone, since what it holds is run. The length of the file `usage` counts the blocks that have been written.

use std::ffi::{CString, OsStr};
use std::fs::{DirBuilder, File};
use std::io::{self, Read, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};

use rustix::fs::{AtFlags, Dir, Mode, OFlags};
use rustix::process::{Resource, geteuid, getrlimit};
use sha2::{Digest, Sha256};

const HEAD: &[u8] = b"Tachylite cache\n\x01\0\0\0";
const USAGE: &str = "usage";
/// What a file system gives even the smallest file.
const BLOCK_BYTES: u64 = 4096;
/// A pipe in the place of a file must not block, nor a link lead elsewhere.
const WARY: OFlags = OFlags::CLOEXEC.union(OFlags::NOFOLLOW).union(OFlags::NONBLOCK);

/// The SHA-256 of all that an entry depends on, so that no shader can be made to collide with another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key([u8; 32]);

impl Key {
    pub fn of(identity: &[u8]) -> Self {
        Self(Sha256::digest(identity).into())
    }

    pub fn to_bytes(self) -> [u8; 32] {
        self.0
    }

    fn file_name(self) -> String {
        self.0.iter().map(|byte| format!("{byte:02x}")).collect()
    }

    fn checksum(self, body: &[u8]) -> [u8; 32] {
        Sha256::new_with_prefix(self.0).chain_update(body).finalize().into()
    }

    /// The file that holds `body` under this key.
    pub fn seal(self, body: &[u8]) -> Vec<u8> {
        [HEAD, &self.checksum(body), body].concat()
    }

    /// The body of a file, if it is sound and was sealed with this key.
    pub fn unseal(self, file: &[u8]) -> Option<&[u8]> {
        let (checksum, body) = file.strip_prefix(HEAD)?.split_first_chunk()?;
        (*checksum == self.checksum(body)).then_some(body)
    }
}

#[derive(Clone, Debug)]
pub struct Store {
    folder: PathBuf,
    most_blocks: u64,
}

/// Opens a file or folder that only this user can have written.
fn open_private(folder: impl rustix::fd::AsFd, path: impl AsRef<OsStr>, flags: OFlags) -> io::Result<File> {
    let file = File::from(rustix::fs::openat(folder, path.as_ref(), flags | WARY, Mode::RUSR | Mode::WUSR)?);
    let metadata = file.metadata()?;
    let is_private = metadata.uid() == geteuid().as_raw() && metadata.mode() & 0o022 == 0;
    if is_private { Ok(file) } else { Err(io::ErrorKind::PermissionDenied.into()) }
}

impl Store {
    /// Nothing is touched until it is used. `folder` is the store's own: it removes any file there.
    pub fn new(folder: PathBuf, most_bytes: u64) -> Self {
        Self { folder, most_blocks: most_bytes / BLOCK_BYTES }
    }

    fn open(&self) -> io::Result<File> {
        open_private(rustix::fs::CWD, &self.folder, OFlags::DIRECTORY)
    }

    /// An entry may take this many, so that one cannot push out all others.
    fn most_blocks_of_one(&self) -> u64 {
        self.most_blocks / 8
    }

    pub fn read(&self, key: Key) -> Option<Vec<u8>> {
        let file = open_private(self.open().ok()?, key.file_name(), OFlags::RDONLY).ok()?;
        let length = file.metadata().ok()?.len().min(self.most_blocks_of_one() * BLOCK_BYTES);
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(length as usize).ok()?;
        file.take(length).read_to_end(&mut bytes).ok()?;
        bytes.drain(..bytes.len() - key.unseal(&bytes)?.len());
        Some(bytes)
    }

    pub fn write(&self, key: Key, body: &[u8]) -> io::Result<()> {
        static DRAFTS: AtomicU64 = AtomicU64::new(0);
        let bytes = key.seal(body);
        let blocks = (bytes.len() as u64).div_ceil(BLOCK_BYTES);
        // Passing the process's limit on a file's size would raise a signal that ends it.
        let is_limited = getrlimit(Resource::Fsize).current.is_some_and(|limit| limit < self.most_blocks * BLOCK_BYTES);
        if blocks > self.most_blocks_of_one() || is_limited {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let create = |_| DirBuilder::new().recursive(true).mode(0o700).create(&self.folder).and_then(|()| self.open());
        let folder = self.open().or_else(create)?;
        self.charge(&folder, blocks)?;
        let name = key.file_name();
        let draft = format!("{name}.{}.{}", std::process::id(), DRAFTS.fetch_add(1, Ordering::Relaxed));
        let mut file = open_private(&folder, &draft, OFlags::WRONLY | OFlags::CREATE | OFlags::EXCL)?;
        let placed = file.write_all(&bytes).and_then(|()| Ok(rustix::fs::renameat(&folder, &draft, &folder, name)?));
        placed.inspect_err(|_| _ = rustix::fs::unlinkat(&folder, &draft, AtFlags::empty()))
    }

    /// Counts `blocks` before they are written, and makes room for them. Appending is atomic, so it needs no lock.
    fn charge(&self, folder: &File, blocks: u64) -> io::Result<()> {
        let mut usage = open_private(folder, USAGE, OFlags::WRONLY | OFlags::CREATE | OFlags::APPEND)?;
        usage.write_all(&vec![0; blocks as usize])?;
        if usage.metadata()?.len() > self.most_blocks {
            usage.set_len(self.trim(folder)? + blocks)?;
        }
        Ok(())
    }

    /// Removes the files that were used longest ago, down to three quarters of the cap. Returns the blocks left.
    fn trim(&self, folder: &File) -> io::Result<u64> {
        let describe = |name: CString| {
            let status = rustix::fs::statat(folder, &name, AtFlags::SYMLINK_NOFOLLOW).ok()?;
            let used = (status.st_atime, status.st_atime_nsec).max((status.st_mtime, status.st_mtime_nsec));
            Some((used, (status.st_size as u64).div_ceil(BLOCK_BYTES), name))
        };
        let names = Dir::read_from(folder)?.flatten().map(|entry| entry.file_name().to_owned());
        let is_entry = |name: &CString| ![".", "..", USAGE].iter().any(|other| other.as_bytes() == name.as_bytes());
        let mut files: Vec<_> = names.filter(is_entry).filter_map(describe).collect();
        files.sort_unstable();
        let mut total = files.iter().fold(0, |total: u64, (_, blocks, _)| total + blocks);
        for (_, blocks, name) in files {
            if total <= self.most_blocks / 4 * 3 {
                break;
            }
            // Another process may have been quicker.
            let _ = rustix::fs::unlinkat(folder, &name, AtFlags::empty());
            total -= blocks;
        }
        Ok(total)
    }
}

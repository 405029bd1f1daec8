//! A native driver's library, opened and negotiated with as the loader would.

use std::collections::BTreeMap;
use std::ffi::{CStr, c_char};
use std::mem::transmute;
use std::path::{Path, PathBuf};
use std::ptr::null;
use std::sync::{Mutex, PoisonError};

use libloading::Library;
use tachylite_runtime::{Extension, ExtensionSet, icd, vk};

use crate::functions::{Functions, enumerate};
use crate::generated::functions::{EnumerateInstanceExtensionProperties, EnumerateInstanceVersion};

/// From version 3 a driver makes its own surfaces.
const INTERFACES: std::ops::RangeInclusive<u32> = 3..=7;
const NEGOTIATE: &CStr = c"vk_icdNegotiateLoaderICDInterfaceVersion";

type LookUp = unsafe extern "system" fn(vk::Instance, *const c_char) -> vk::PFN_vkVoidFunction;
type Negotiate = unsafe extern "system" fn(*mut u32) -> vk::Result;

pub struct Driver {
    look_up: LookUp,
    /// The commands that need no instance.
    pub functions: Functions,
    pub extensions: ExtensionSet,
    pub version: vk::Version,
}

pub fn is_named_like_us(library: &Path) -> bool {
    library.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"libtachylite"))
}

/// The extensions that the registry knows, with their revisions.
pub fn known_extensions(listed: &[vk::ExtensionProperties]) -> impl Iterator<Item = (Extension, u32)> {
    listed.iter().filter_map(|listed| {
        let name = listed.extension_name.map(|character| character as u8);
        Some((Extension::named(CStr::from_bytes_until_nul(&name).ok()?)?, listed.spec_version))
    })
}

impl Driver {
    /// `None` for a copy of Tachylite. A library stays loaded for good, since drivers leave threads and destructors behind.
    pub fn open(library: &Path) -> Result<Option<&'static Self>, String> {
        static OPENED: Mutex<BTreeMap<PathBuf, Option<&'static Driver>>> = Mutex::new(BTreeMap::new());
        if is_named_like_us(library) {
            return Ok(None);
        }
        let mut opened = OPENED.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&known) = opened.get(library) {
            return Ok(known);
        }
        // SAFETY: a manifest says that the library is a Vulkan driver, and the user chose to trust those.
        let driver = unsafe { Self::load(library) }?.map(|driver| &*Box::leak(Box::new(driver)));
        Ok(*opened.entry(library.into()).or_insert(driver))
    }

    /// # Safety
    /// The library must be a Vulkan driver, or harmless to load.
    unsafe fn load(path: &Path) -> Result<Option<Self>, String> {
        // SAFETY: the caller's duty; the signatures are those of the loader's interface.
        unsafe {
            let library: &Library = Box::leak(Box::new(Library::new(path).map_err(|error| error.to_string())?));
            let look_up: LookUp = *library.get(b"vk_icdGetInstanceProcAddr").map_err(|error| error.to_string())?;
            let global = |name: &CStr| look_up(vk::Instance::default(), name.as_ptr());
            let exported = library.get::<Negotiate>(NEGOTIATE.to_bytes()).ok().map(|symbol| *symbol);
            let negotiate =
                exported.or_else(|| transmute::<vk::PFN_vkVoidFunction, Option<Negotiate>>(global(NEGOTIATE)));
            let mut interface = *INTERFACES.end();
            if negotiate.is_none_or(|negotiate| negotiate(&raw mut interface) != vk::Result::SUCCESS)
                || !INTERFACES.contains(&interface)
            {
                return Err(format!("{} speaks no loader interface in {INTERFACES:?}", path.display()));
            }
            if global(icd::MARKER).is_some() {
                return Ok(None);
            }
            let functions = Functions::load(global);
            let list =
                functions.find::<EnumerateInstanceExtensionProperties>().ok_or("it lists no instance extensions")?;
            let listed = enumerate(|count, out| list(null(), count, out)).map_err(|error| error.to_string())?;
            let mut version = vk::Version::new(1, 0).pack();
            functions.find::<EnumerateInstanceVersion>().map(|ask| ask(&raw mut version));
            let extensions = known_extensions(&listed).map(|(extension, _)| extension).collect();
            Ok(Some(Self { look_up, functions, extensions, version: vk::Version::unpack(version) }))
        }
    }

    /// Whether two paths led to one library.
    pub fn is(&self, other: &Self) -> bool {
        std::ptr::fn_addr_eq(self.look_up, other.look_up)
    }

    /// # Safety
    /// `instance` must be a live one of this driver.
    pub unsafe fn instance_functions(&self, instance: vk::Instance) -> Functions {
        // SAFETY: the caller's duty.
        unsafe { Functions::load(|name| (self.look_up)(instance, name.as_ptr())) }
    }
}

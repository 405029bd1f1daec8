//! The shared library, opened as the loader opens it.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::ffi::CStr;
use std::path::PathBuf;
use std::process::Command;

use libloading::Library;
use tachylite::ash::{self, vk};

type Negotiate = unsafe extern "system" fn(*mut u32) -> vk::Result;
type Lookup = vk::PFN_vkGetInstanceProcAddr;

const NEGOTIATE: &CStr = c"vk_icdNegotiateLoaderICDInterfaceVersion";
const PHYSICAL_LOOKUP: &CStr = c"vk_icdGetPhysicalDeviceProcAddr";
const LOADER_MAGIC: usize = 0x01CD_C0DE;

/// Cargo builds the library beside the tests.
fn path() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name(format!("{DLL_PREFIX}tachylite{DLL_SUFFIX}"))
}

fn open() -> Library {
    unsafe { Library::new(path()) }.unwrap()
}

fn symbol<T: Copy>(library: &Library, name: &CStr) -> T {
    *unsafe { library.get::<T>(name.to_bytes_with_nul()) }.unwrap()
}

fn entry(library: &Library) -> ash::Entry {
    unsafe {
        ash::Entry::from_static_fn(ash::StaticFn {
            get_instance_proc_addr: symbol(library, c"vk_icdGetInstanceProcAddr"),
        })
    }
}

#[test]
fn interface_versions_5_to_7_are_agreed_to() {
    let library = open();
    let negotiate =
        |mut version| unsafe { symbol::<Negotiate>(&library, NEGOTIATE)(&mut version) }.result_with_success(version);
    assert_eq!(
        [4, 5, 6, 7, 99].map(negotiate),
        [Err(vk::Result::ERROR_INCOMPATIBLE_DRIVER), Ok(5), Ok(6), Ok(7), Ok(7)]
    );
    for name in [NEGOTIATE, PHYSICAL_LOOKUP] {
        let found = unsafe { entry(&library).get_instance_proc_addr(vk::Instance::null(), name.as_ptr()) };
        assert_eq!(found.map(|function| function as usize), Some(symbol(&library, name)));
    }
}

#[test]
fn handles_leave_room_for_the_loader_and_lookup_knows_their_level() {
    let library = open();
    unsafe {
        let instance = entry(&library).create_instance(&Default::default(), None).unwrap();
        let physical = instance.enumerate_physical_devices().unwrap()[0];
        for handle in [vk::Handle::as_raw(instance.handle()), vk::Handle::as_raw(physical)] {
            assert_eq!((handle as *mut usize).replace(1), LOADER_MAGIC);
        }
        assert_eq!(instance.get_physical_device_properties(physical).device_type, vk::PhysicalDeviceType::CPU);
        let is_physical =
            |name: &CStr| symbol::<Lookup>(&library, PHYSICAL_LOOKUP)(instance.handle(), name.as_ptr()).is_some();
        let names = [c"vkGetPhysicalDeviceFeatures", c"vkQueueSubmit", c"vkDestroyInstance", c"vkNothing"];
        assert_eq!(names.map(is_physical), [true, false, false, false]);
        instance.destroy_instance(None);
    }
}

/// Waiting leaves thread-local state of the driver's behind, which is freed when the thread ends.
#[test]
fn a_thread_that_has_waited_may_outlive_the_library() {
    let waited = std::thread::spawn(|| unsafe {
        let library = open();
        let instance = entry(&library).create_instance(&Default::default(), None).unwrap();
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        let device = instance.create_device(instance.enumerate_physical_devices().unwrap()[0], &info, None).unwrap();
        let fence = device.create_fence(&Default::default(), None).unwrap();
        let waited = device.wait_for_fences(&[fence], true, 1000);
        device.destroy_fence(fence, None);
        device.destroy_device(None);
        instance.destroy_instance(None);
        library.close().unwrap();
        waited
    });
    assert_eq!(waited.join().unwrap(), Err(vk::Result::TIMEOUT));
}

#[test]
fn a_linked_driver_offers_the_loader_its_interface_by_name() {
    let driver = tachylite::direct_driver(&tachylite::Builder::new().threads(1).entry().unwrap());
    let find = |name: &CStr| unsafe { driver.pfn_get_instance_proc_addr.unwrap()(vk::Instance::null(), name.as_ptr()) };
    let negotiate = unsafe { std::mem::transmute::<unsafe extern "system" fn(), Negotiate>(find(NEGOTIATE).unwrap()) };
    let mut version = 7;
    assert_eq!((unsafe { negotiate(&mut version) }, version), (vk::Result::SUCCESS, 7));
    assert!(find(PHYSICAL_LOOKUP).is_some());
}

#[test]
fn a_c_program_uses_the_library_with_no_loader() {
    let folder = tempfile::tempdir().unwrap();
    let (source, program) = (concat!(env!("CARGO_MANIFEST_DIR"), "/tests/api/dlopen.c"), folder.path().join("dlopen"));
    assert!(
        Command::new("cc").arg(source).arg("-o").arg(&program).arg("-ldl").status().expect("a C compiler").success()
    );
    let run =
        |backends| Command::new(&program).arg(path()).env_clear().env("TACHYLITE_BACKENDS", backends).output().unwrap();
    let (good, bad) = (run(" CPU "), run("abacus"));
    assert_eq!((good.status.code(), &good.stdout[..]), (Some(0), &b"Tachylite CPU\n"[..]));
    assert_eq!(bad.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&bad.stderr).contains("TACHYLITE_BACKENDS is \"abacus\""));
}

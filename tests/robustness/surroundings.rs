//! The driver in a process that is short of something, or in an odd state. Each test runs in a child, which must end
//! normally: with right results, or with a Vulkan error and a message.

use std::collections::BTreeMap;
use std::ffi::c_int;
use std::os::unix::fs::{DirEntryExt, FileExt};

use anyhow::Result;
use ash::vk;
use rustix::process::{Resource, Rlimit};
use seccompiler::{SeccompAction, SeccompCmpArgLen, SeccompCmpOp, SeccompCondition, SeccompFilter, SeccompRule};
use tachylite::Builder;
use tachylite_harness::{Device, DeviceOptions, Instance, InstanceOptions};

use crate::child::{self, Census, in_child, in_children, status};
use crate::work::{Outcome, Work};

const MIB: u64 = 1 << 20;

fn limit(resource: Resource, value: u64) -> Result<()> {
    Ok(rustix::process::setrlimit(resource, Rlimit { current: Some(value), maximum: Some(value) })?)
}

/// Has `calls` fail with `error` on this thread and on those that it starts: always, or where one of `rules` holds.
fn deny(calls: &[i64], rules: &[SeccompRule], error: c_int) -> Result<()> {
    let rules = calls.iter().map(|&call| (call, rules.to_vec())).collect();
    let refusal = SeccompAction::Errno(error as u32);
    let filter = SeccompFilter::new(rules, SeccompAction::Allow, refusal, std::env::consts::ARCH.try_into()?)?;
    Ok(seccompiler::apply_filter(&seccompiler::BpfProgram::try_from(filter)?)?)
}

#[test]
fn a_cap_on_address_space_is_an_error_until_it_leaves_enough() -> Result<()> {
    const AMPLE: u64 = 1024;
    in_children(&[2, 20, 33, 36, 44, 70, 100, 165, 172, 180, 200, 240, 300, 400, AMPLE], |spare| {
        let work = Work::prepare()?;
        limit(Resource::As, 1024 * status("VmSize")? + spare * MIB)?;
        match work.run(Builder::new().threads(8))? {
            Outcome::Right => assert!(spare > 32),
            refused => assert!(spare < AMPLE && refused.says("on address space"), "{refused:?}"),
        }
        Ok(())
    })
}

#[test]
fn memory_runs_out_before_the_driver_does() -> Result<()> {
    in_child(|| {
        let work = Work::prepare()?;
        let device =
            Device::new(&Instance::new(tachylite::entry(), InstanceOptions::default())?, DeviceOptions::default())?;
        work.run_on(&device)?;
        limit(Resource::As, 1024 * status("VmSize")? + 100 * MIB)?;
        let refusal = std::iter::repeat_with(|| device.buffer(MIB as usize)).find_map(Result::err);
        assert_eq!(refusal.and_then(|error| error.downcast().ok()), Some(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY));
        device.run(|_| {})
    })
}

#[test]
fn no_thread_to_be_had_is_an_error() -> Result<()> {
    in_child(|| {
        let work = Work::prepare()?;
        deny(&[libc::SYS_clone, libc::SYS_clone3], &[], libc::EAGAIN)?;
        let outcome = work.run(Builder::new())?;
        assert!(outcome.says("cannot start the queue's thread"), "{outcome:?}");
        Ok(())
    })
}

#[test]
fn no_descriptor_is_needed() -> Result<()> {
    in_child(|| {
        let work = Work::prepare()?;
        limit(Resource::Nofile, 0)?;
        assert_eq!(work.run(Builder::new())?, Outcome::Right);
        Ok(())
    })
}

#[test]
fn denied_executable_memory_is_an_error() -> Result<()> {
    in_child(|| {
        let (work, execute) = (Work::prepare()?, libc::PROT_EXEC as u64);
        let executable = SeccompCondition::new(2, SeccompCmpArgLen::Dword, SeccompCmpOp::MaskedEq(execute), execute)?;
        deny(&[libc::SYS_mmap, libc::SYS_mprotect], &[SeccompRule::new(vec![executable])?], libc::EACCES)?;
        let outcome = work.run(Builder::new())?;
        assert!(outcome.says("no executable memory"), "{outcome:?}");
        Ok(())
    })
}

#[test]
fn a_cache_folder_that_is_absent_read_only_or_full_does_no_harm() -> Result<()> {
    in_children(&[0, libc::EROFS, libc::ENOSPC], |error| {
        let work = Work::prepare()?;
        let mut builder = Builder::new();
        if error != 0 {
            let create = libc::O_CREAT as u64;
            let creating = SeccompCondition::new(2, SeccompCmpArgLen::Dword, SeccompCmpOp::MaskedEq(create), create)?;
            deny(&[libc::SYS_openat], &[SeccompRule::new(vec![creating])?], error)?;
            builder = builder.cache(std::env::current_dir()?);
        }
        assert_eq!((std::env::var_os("HOME"), work.run(builder)?), (None, Outcome::Right));
        Ok(())
    })
}

#[test]
fn a_limit_on_file_size_does_no_harm() -> Result<()> {
    in_child(|| {
        let work = Work::prepare()?;
        limit(Resource::Fsize, 100)?;
        assert_eq!(work.run(Builder::new().cache(std::env::current_dir()?))?, Outcome::Right);
        Ok(())
    })
}

#[test]
fn later_processes_run_cached_code_and_replace_what_is_damaged() -> Result<()> {
    const SHARED: &str = "TACHYLITE_TEST_CACHE";
    if let Some(folder) = std::env::var_os(SHARED) {
        let work = Work::prepare()?;
        for builder in [Builder::new(), Builder::new().isa(tachylite::Isa::Cranelift)] {
            assert_eq!(work.run(builder.cache(&folder))?, Outcome::Right);
        }
        child::finish();
    }
    let folder = tempfile::tempdir()?;
    // An entry that is written again is another file, or a later one.
    let run = || -> Result<BTreeMap<_, _>> {
        child::run_copy((SHARED, folder.path().as_os_str()))?;
        let entries = folder.path().join("shaders").read_dir()?.flatten().filter(|entry| entry.file_name() != "usage");
        entries.map(|entry| Ok((entry.path(), (entry.ino(), entry.metadata()?.modified()?)))).collect()
    };
    let cold = run()?;
    assert!(cold.len() >= 4, "{cold:?}");
    assert_eq!(run()?, cold);
    for path in cold.keys() {
        std::fs::OpenOptions::new().write(true).open(path)?.write_all_at(b"damage", 80)?;
    }
    assert!(run()?.iter().all(|(path, file)| cold[path] != *file));
    Ok(())
}

#[test]
fn an_affinity_mask_sizes_the_pool() -> Result<()> {
    in_child(|| {
        let mut one_core = rustix::thread::CpuSet::new();
        one_core.set(rustix::thread::sched_getcpu());
        rustix::thread::sched_setaffinity(None, &one_core)?;
        let device =
            Device::new(&Instance::new(tachylite::entry(), InstanceOptions::default())?, DeviceOptions::default())?;
        assert!(device.description().contains(" 1 thread"), "{}", device.description());
        assert_eq!(Work::prepare()?.run(Builder::new().threads(8))?, Outcome::Right);
        Ok(())
    })
}

#[test]
#[cfg(target_arch = "x86_64")]
fn the_applications_float_mode_changes_nothing_and_is_kept() -> Result<()> {
    fn exchange_mode(new: u32) -> u32 {
        let mut old = 0;
        // SAFETY: the test does no floating-point arithmetic of its own while the mode is odd.
        unsafe { std::arch::asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &raw mut old, in(reg) &raw const new) };
        old
    }
    // Flushing to zero and rounding towards it; and trapping on every exception, inexact results too.
    in_children(&[0xffc0, 0], |mode| {
        let work = Work::prepare()?;
        let usual = exchange_mode(mode);
        let outcome = work.run(Builder::new());
        assert_eq!((exchange_mode(usual) & !0x3f, outcome?), (mode, Outcome::Right));
        Ok(())
    })
}

#[test]
fn the_process_may_exit_with_work_in_flight() -> Result<()> {
    in_child(|| {
        let source = "#version 450
            layout(binding = 0) coherent volatile buffer Words { uint has_begun; };
            void main() { while (true) has_begun = 1; }";
        let device =
            Device::new(&Instance::new(tachylite::entry(), InstanceOptions::default())?, DeviceOptions::default())?;
        let flag = device.buffer_with(&[0u32])?;
        let kernel = device
            .kernel(&tachylite_harness::spirv::from_glsl(source)?, &[tachylite_harness::Resource::Storage(flag.raw)])?;
        let commands = device.record(|commands| {
            commands.bind(&kernel);
            commands.dispatch([64, 1, 1]);
        })?;
        device.submit(device.queue, &[commands], vk::Fence::null())?;
        while flag.read::<u32>() == [0] {
            std::thread::yield_now();
        }
        child::finish()
    })
}

#[test]
fn a_thousand_loads_leave_nothing_behind() -> Result<()> {
    in_child(|| {
        let (path, work) = (std::env::current_exe()?.with_file_name("libtachylite.so"), Work::prepare()?);
        let cycle = |round: u32| -> Result<()> {
            // SAFETY: it is our library, and the symbol has this type.
            let (library, entry) = unsafe {
                let library = libloading::Library::new(&path)?;
                let get_instance_proc_addr = *library.get(b"vk_icdGetInstanceProcAddr\0")?;
                (library, ash::Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr }))
            };
            let device = Device::new(&Instance::new(entry, InstanceOptions::default())?, DeviceOptions::default())?;
            match round % 250 {
                0 => work.run_on(&device)?,
                _ => device.run(|commands| commands.fill(device.buffer(4).expect("there is room").raw, 1))?,
            }
            drop(device);
            Ok(library.close()?)
        };
        cycle(0)?;
        let before = Census::take()?;
        (1..1000).try_for_each(cycle)?;
        before.expect_no_growth()
    })
}

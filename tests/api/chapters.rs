//! Keeps the table in `docs/devices-and-queues.md` true.

use std::ffi::CString;

use tachylite::ash::{self, vk};
use tachylite_runtime::reflect::{CommandInfo, Shape, StructInfo};
use tachylite_runtime::{Enabled, Extension};

const PAGE: &str = include_str!("../../docs/devices-and-queues.md");
const UNWRITTEN: u64 = 0xcdcd_cdcd_cdcd_cdcd;

/// The CPU device, on an instance that has all that it can have.
struct Driver {
    entry: ash::Entry,
    instance: ash::Instance,
    physical: vk::PhysicalDevice,
    reported: Enabled,
}

impl Driver {
    fn open() -> Self {
        let entry = tachylite::Builder::new().backends([tachylite::Backend::Cpu]).entry().unwrap();
        unsafe {
            let of_instance = entry.enumerate_instance_extension_properties(None).unwrap();
            let names: Vec<_> = of_instance.iter().map(|extension| extension.extension_name.as_ptr()).collect();
            let application =
                vk::ApplicationInfo::default().api_version(entry.try_enumerate_instance_version().unwrap().unwrap());
            let info = vk::InstanceCreateInfo::default().application_info(&application).enabled_extension_names(&names);
            let instance = entry.create_instance(&info, None).unwrap();
            let physical = instance.enumerate_physical_devices().unwrap()[0];
            let all = [instance.enumerate_device_extension_properties(physical).unwrap(), of_instance].concat();
            let reported = Enabled {
                version: tachylite_runtime::vk::Version::unpack(
                    instance.get_physical_device_properties(physical).api_version,
                ),
                extensions: all
                    .iter()
                    .map(|extension| Extension::named(extension.extension_name_as_c_str().unwrap()).unwrap())
                    .collect(),
                features: Default::default(),
            };
            Self { entry, instance, physical, reported }
        }
    }

    /// None if the `vulkan` API has no such name.
    fn offers(&self, name: &str) -> Option<bool> {
        if let Some(info) = StructInfo::all().iter().find(|info| info.name == name) {
            return Some(self.reported.allows(info.condition));
        }
        let c_name = CString::new(name).unwrap();
        let is_found = unsafe { self.entry.get_instance_proc_addr(self.instance.handle(), c_name.as_ptr()) }.is_some();
        CommandInfo::all().iter().any(|command| command.name == name).then_some(is_found)
    }

    /// Whether the driver writes to the struct. None if it extends none of the chapters' queries.
    fn answers(&self, info: &StructInfo) -> Option<bool> {
        let mut words = vec![info.structure_type?.word(), 0];
        words.resize(info.size.div_ceil(8), UNWRITTEN);
        // The driver writes through the pointers of an output.
        for field in info.fields.iter().filter(|field| matches!(field.shape, Shape::Array(_))) {
            words[field.offset as usize / 8] = 0;
        }
        let before = words.clone();
        let (p_next, instance) = (words.as_mut_ptr().cast(), &self.instance);
        unsafe {
            match info.extends.first()?.name {
                "VkPhysicalDeviceProperties2" => {
                    let mut out = vk::PhysicalDeviceProperties2 { p_next, ..Default::default() };
                    instance.get_physical_device_properties2(self.physical, &mut out);
                }
                "VkQueueFamilyProperties2" => {
                    let mut out = [vk::QueueFamilyProperties2 { p_next, ..Default::default() }];
                    instance.get_physical_device_queue_family_properties2(self.physical, &mut out);
                }
                "VkImageFormatProperties2" => {
                    let mut external = vk::PhysicalDeviceExternalImageFormatInfo::default()
                        .handle_type(vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD);
                    let image = vk::PhysicalDeviceImageFormatInfo2::default()
                        .format(vk::Format::R8_UNORM)
                        .ty(vk::ImageType::TYPE_2D);
                    let image = image.usage(vk::ImageUsageFlags::SAMPLED).push_next(&mut external);
                    let mut out = vk::ImageFormatProperties2 { p_next, ..Default::default() };
                    instance.get_physical_device_image_format_properties2(self.physical, &image, &mut out).unwrap();
                }
                _ => return None,
            }
        }
        Some(words[2..] != before[2..])
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        unsafe { self.instance.destroy_instance(None) };
    }
}

#[test]
fn each_row_says_what_the_driver_reports() {
    let driver = Driver::open();
    let rows = PAGE.lines().filter(|line| line.starts_with("| `"));
    let rows: Vec<Vec<&str>> =
        rows.map(|line| line.split('|').map(|cell| cell.trim_matches([' ', '`'])).collect()).collect();
    assert!(rows.len() > 90, "only {} rows were found", rows.len());
    for row in rows {
        let ["", name, from, status @ ("CPU" | "passthrough" | "none"), ""] = row[..] else { panic!("{row:?}") };
        let expected = (from != "Vulkan SC").then_some(status == "CPU");
        assert_eq!(driver.offers(name), expected, "{name}");
        if let Some(info) = StructInfo::all().iter().find(|info| info.name == name && status == "CPU") {
            assert_ne!(driver.answers(info), Some(false), "{name} is left as it was");
        }
    }
}

#[test]
fn each_reported_extension_has_what_it_depends_on() {
    let reported = Driver::open().reported;
    let unmet: Vec<_> =
        reported.extensions.iter().filter(|extension| !reported.meets_dependencies_of(*extension)).collect();
    assert_eq!(unmet, []);
}

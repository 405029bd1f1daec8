//! What the format queries promise.

use anyhow::Result;
use ash::vk::{self, Format, ImageCreateFlags as Flags, ImageType as Type, ImageUsageFlags as Usage};
use tachylite_harness::{DeviceOptions, Image};

use crate::support::{embedded_device, on_device};

#[test]
fn whatever_a_query_accepts_can_be_created() -> Result<()> {
    let usages = [Usage::TRANSFER_DST, Usage::SAMPLED, Usage::STORAGE, Usage::COLOR_ATTACHMENT];
    let flags = [
        Flags::empty(),
        Flags::CUBE_COMPATIBLE,
        Flags::MUTABLE_FORMAT,
        Flags::SPARSE_BINDING | Flags::SPARSE_RESIDENCY,
    ];
    on_device(|device| {
        let (mut random, mut accepted) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..3000 {
            let (format, kind) = (Format::from_raw(random.i32(1..=184)), Type::from_raw(random.i32(0..3)));
            let tiling = vk::ImageTiling::from_raw(random.i32(0..2));
            let (usage, flags) = (random.choice(usages).unwrap(), random.choice(flags).unwrap());
            let instance = &device.instance.raw;
            // SAFETY: all arguments are valid values of their types.
            let answer = unsafe {
                instance.get_physical_device_image_format_properties(
                    device.physical,
                    format,
                    kind,
                    tiling,
                    usage,
                    flags,
                )
            };
            let Ok(limits) = answer else {
                assert_eq!(answer.err(), Some(vk::Result::ERROR_FORMAT_NOT_SUPPORTED));
                continue;
            };
            assert!(
                limits.max_resource_size >= 1 << 31 && limits.max_mip_levels == limits.max_extent.width.ilog2() + 1
            );
            let vk::Extent3D { width, height, depth } = limits.max_extent;
            let cube = flags == Flags::CUBE_COMPATIBLE;
            let extent =
                vk::Extent3D { width: if cube { 4 } else { width }, height: height.min(4), depth: depth.min(2) };
            let info = Image::info_2d(format, [1, 1], usage).usage(usage).flags(flags).image_type(kind).tiling(tiling);
            let info =
                info.extent(extent).mip_levels(extent.width.ilog2() + 1).array_layers(limits.max_array_layers.min(6));
            // SAFETY: the description is within the limits that the query gave.
            unsafe {
                let image = device.raw.create_image(&info, None)?;
                assert!((1..=limits.max_resource_size).contains(&device.raw.get_image_memory_requirements(image).size));
                device.raw.destroy_image(image, None);
            }
            accepted += 1;
        }
        assert!(accepted > 300, "only {accepted} descriptions were accepted");
        Ok(())
    })
}

#[test]
fn an_image_over_the_resource_size_is_refused_with_a_reason() -> Result<()> {
    let device = embedded_device(DeviceOptions::default())?;
    let info = Image::info_2d(Format::R32G32B32A32_UINT, [16384, 16384], Usage::STORAGE).array_layers(2048);
    // SAFETY: each dimension is within its limit.
    assert_eq!(unsafe { device.raw.create_image(&info, None) }, Err(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY));
    assert!(device.instance.take_messages()[0].contains("maxResourceSize"));
    Ok(())
}

#[test]
fn an_attachment_may_be_in_a_feedback_loop() -> Result<()> {
    let device = embedded_device(DeviceOptions::default())?;
    let (kind, tiling) = (vk::ImageType::TYPE_2D, vk::ImageTiling::OPTIMAL);
    let (instance, usage) = (&device.instance.raw, Usage::SAMPLED | Usage::ATTACHMENT_FEEDBACK_LOOP_EXT);
    // SAFETY: the physical device is the instance's.
    let is_allowed = |format| unsafe {
        instance
            .get_physical_device_image_format_properties(device.physical, format, kind, tiling, usage, Flags::empty())
            .is_ok()
    };
    assert_eq!(
        [Format::R8G8B8A8_UNORM, Format::D32_SFLOAT, Format::BC1_RGB_UNORM_BLOCK].map(is_allowed),
        [true, true, false]
    );
    Ok(())
}

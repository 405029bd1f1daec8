//! Pipeline caches and their data.

use anyhow::Result;
use ash::vk;
use tachylite_harness::{Device, DeviceOptions, GraphicsOptions, PipelineOptions, Resource, spirv};

use crate::support::{code, embedded_device, glsl, on_device, zeros};

/// What the first release wrote for `SOURCE` with its constant at 7. Every later release must read it.
const KEPT_DATA: &[u8] = include_bytes!("pipeline_cache_v1.bin");
/// Where the SPIR-V starts in it.
const KEPT_SPIRV: usize = 96;
const HEADER_BYTES: usize = 32;

const SOURCE: &str = "layout(constant_id = 0) const uint answer = 0;
    layout(binding = 0) buffer Words { uint word; };
    void main() { word = answer; }";

fn cache(device: &Device, data: &[u8]) -> Result<vk::PipelineCache> {
    // SAFETY: the driver takes any bytes as initial data.
    Ok(device.own(unsafe {
        device.raw.create_pipeline_cache(&vk::PipelineCacheCreateInfo::default().initial_data(data), None)
    }?))
}

fn data(device: &Device, cache: vk::PipelineCache) -> Result<Vec<u8>> {
    // SAFETY: the cache is this device's.
    Ok(unsafe { device.raw.get_pipeline_cache_data(cache) }?)
}

fn answer(device: &Device, spirv: &[u32], options: PipelineOptions<'_>) -> Result<u32> {
    let output = zeros(device, 1)?;
    let (layout, set) = device.descriptor_set(&[Resource::Storage(output.raw)])?;
    let pipeline = device.pipeline(spirv, &[layout], options)?;
    device.run(|commands| {
        commands.bind(&(pipeline, set));
        commands.dispatch([1, 1, 1]);
    })?;
    Ok(output.read()[0])
}

#[test]
fn a_cache_spares_the_compile_only_for_the_same_constants() -> Result<()> {
    on_device(|device| {
        let (spirv, first, merged) = (glsl(SOURCE)?, cache(device, &[])?, cache(device, &[])?);
        let cached = |cache, constants| PipelineOptions {
            constants,
            cache,
            flags: vk::PipelineCreateFlags::FAIL_ON_PIPELINE_COMPILE_REQUIRED,
        };
        assert_eq!(answer(device, &spirv, PipelineOptions { constants: &[7], cache: first, ..Default::default() })?, 7);
        // SAFETY: both caches are this device's.
        unsafe { device.raw.merge_pipeline_caches(merged, &[first]) }?;
        assert_eq!(answer(device, &spirv, cached(merged, &[7]))?, 7);
        assert_eq!(code(answer(device, &spirv, cached(merged, &[8]))), Some(vk::Result::PIPELINE_COMPILE_REQUIRED));
        assert_eq!(data(device, merged)?, data(device, first)?);
        Ok(())
    })
}

#[test]
fn data_of_the_first_release_is_read_and_describes_the_same_pipeline() -> Result<()> {
    on_device(|device| {
        let (spirv, loaded) = (spirv::from_bytes(&KEPT_DATA[KEPT_SPIRV..])?, cache(device, KEPT_DATA)?);
        let before = data(device, loaded)?;
        assert!(before.len() > HEADER_BYTES);
        assert_eq!(
            answer(device, &spirv, PipelineOptions { constants: &[7], cache: loaded, ..Default::default() })?,
            7
        );
        assert_eq!(data(device, loaded)?, before, "the pipeline did not match the kept entry");
        Ok(())
    })
}

#[test]
fn data_holds_each_stage_of_a_graphics_pipeline_and_reads_back_whole() -> Result<()> {
    on_device(|device| {
        let vertex = &spirv::from_glsl_file("a.vert", "#version 460\nvoid main() { gl_Position = vec4(1); }")?;
        let fragment = "#version 460\nlayout(location = 0) out vec4 colour; void main() { colour = vec4(1); }";
        let (fragment, first) = (&spirv::from_glsl_file("a.frag", fragment)?, cache(device, &[])?);
        let attachments = &[device.attachment(vk::Format::R8G8B8A8_UNORM, [4, 4], 1)?];
        device.graphics_pipeline(GraphicsOptions {
            vertex,
            fragment,
            attachments,
            cache: first,
            ..Default::default()
        })?;
        let stored = data(device, first)?;
        let words: Vec<_> = stored.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect();
        assert!([vertex, fragment].iter().all(|code| words.windows(code.len()).any(|window| window == *code)));
        assert_eq!(data(device, cache(device, &stored)?)?, stored);
        Ok(())
    })
}

#[test]
fn damaged_or_foreign_data_gives_an_empty_cache() -> Result<()> {
    let device = embedded_device(DeviceOptions::default())?;
    for place in 0..KEPT_DATA.len() {
        let mut damaged = KEPT_DATA.to_vec();
        damaged[place] ^= 0x10;
        for bytes in [&damaged, &KEPT_DATA[..place]] {
            assert_eq!(data(&device, cache(&device, bytes)?)?.len(), HEADER_BYTES, "byte {place}");
        }
    }
    Ok(())
}

//! The rules of swapchains, which need no window.

use anyhow::Result;
use ash::vk::{self, PresentModeKHR as Mode};
use tachylite_harness::Image;

use crate::client::{Client, FORMAT, code, instance, pattern};

const SIZE: [u32; 2] = [21, 9];

fn client() -> Result<Client> {
    let instance = instance()?;
    let surfaces = ash::ext::headless_surface::Instance::new(&instance.entry, &instance.raw);
    // SAFETY: the extension is enabled.
    let mut client = Client::new(&instance, unsafe { surfaces.create_headless_surface(&Default::default(), None) }?)?;
    client.configure(SIZE, FORMAT, Mode::FIFO)?;
    Ok(client)
}

#[test]
fn acquiring_more_images_than_there_are_ends() -> Result<()> {
    let mut client = client()?;
    let images = (0..3).map(|_| Ok(client.acquire(0)?.0)).collect::<Result<Vec<_>>>()?;
    assert_eq!(images, [0, 1, 2]);
    let results = [0, 1000, u64::MAX].map(|timeout| code(client.acquire(timeout)));
    assert_eq!(results, [vk::Result::NOT_READY, vk::Result::TIMEOUT, vk::Result::ERROR_UNKNOWN].map(Some));
    assert!(client.device.instance.take_messages()[0].contains("holds every image"));
    client.present(1, 0)?;
    assert_eq!(client.acquire(u64::MAX)?, (1, false));
    Ok(())
}

#[test]
fn a_wait_ends_when_its_frame_is_shown() -> Result<()> {
    let mut client = client()?;
    let (id, _) = client.present(client.acquire(0)?.0, 0)?;
    assert_eq!([client.wait_for(id, u64::MAX), client.wait_for(id + 1, 1000)], [Ok(()), Err(vk::Result::TIMEOUT)]);
    Ok(())
}

#[test]
fn a_refused_swapchain_still_retires_the_old_one() -> Result<()> {
    let mut client = client()?;
    let (image, _) = client.acquire(0)?;
    assert_eq!(client.configure(SIZE, vk::Format::R8_UNORM, Mode::FIFO), Err(vk::Result::ERROR_INITIALIZATION_FAILED));
    let messages = client.device.instance.take_messages();
    assert!(messages[0].contains("cannot show VK_FORMAT_R8_UNORM"), "{messages:?}");
    assert_eq!(code(client.acquire(0)), Some(vk::Result::ERROR_OUT_OF_DATE_KHR));
    client.present(image, 0).map(drop)
}

#[test]
fn an_image_bound_to_the_swapchain_shares_its_texels() -> Result<()> {
    let mut client = client()?;
    client.show(5..6)?;
    let (device, (image_index, _)) = (&client.device, client.acquire(0)?);
    let mut link = vk::ImageSwapchainCreateInfoKHR::default().swapchain(client.swapchain);
    let info = Image::info_2d(FORMAT, SIZE, vk::ImageUsageFlags::empty()).push_next(&mut link);
    let mut binding =
        vk::BindImageMemorySwapchainInfoKHR::default().swapchain(client.swapchain).image_index(image_index);
    // SAFETY: the description is that of the swapchain's images.
    let alias = unsafe {
        let raw = device.own(device.raw.create_image(&info, None)?);
        device.raw.bind_image_memory2(&[vk::BindImageMemoryInfo::default().image(raw).push_next(&mut binding)])?;
        Image::describe(raw, &info)
    };
    let texels = device.buffer((4 * SIZE[0] * SIZE[1]) as usize)?;
    device.run(|commands| commands.download(&alias, &texels, alias.level_region(0)))?;
    let seen: Vec<_> = texels.read::<[u8; 4]>().into_iter().map(|[blue, green, red, _]| [red, green, blue]).collect();
    assert_eq!(seen, pattern(SIZE, 5));
    Ok(())
}

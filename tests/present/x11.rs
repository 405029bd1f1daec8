//! XCB and Xlib windows on Xvfb.

use std::ffi::{CString, c_char, c_int, c_void};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};
use ash::khr;
use ash::vk::{self, PresentModeKHR as Mode};
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConfigureWindowAux, ConnectionExt, ImageFormat, WindowClass};
use x11rb::rust_connection::RustConnection;

use crate::client::{Client, FORMAT, instance, pattern};
use crate::server::{Server, eventually};

/// Too large for one plain request, and with rows that the driver pads.
const SIZE: [u32; 2] = [333, 250];

#[derive(Clone, Copy)]
enum Library {
    Xcb,
    Xlib,
}

/// A server with one window, which is watched and changed through a connection that the driver does not use.
struct Desktop {
    control: RustConnection,
    window: u32,
    display: CString,
    server: Server,
}

impl Desktop {
    fn start(depth: u32, arguments: &[&str]) -> Result<Self> {
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", &format!("400x300x{depth}")]);
        let mut server = Server::start(command.args(arguments).stdout(Stdio::piped()).stderr(Stdio::null()))?;
        let mut display = ":".to_owned();
        let read = BufReader::new(server.0.stdout.as_mut().expect("it is piped")).read_line(&mut display)?;
        ensure!(read != 0, "Xvfb ended without opening a display");
        let (control, _) = x11rb::connect(Some(display.trim()))?;
        let (window, root, [width, height]) =
            (control.generate_id()?, control.setup().roots[0].root, SIZE.map(|side| side as u16));
        control.create_window(
            0,
            window,
            root,
            5,
            5,
            width,
            height,
            0,
            WindowClass::INPUT_OUTPUT,
            0,
            &Default::default(),
        )?;
        control.map_window(window)?.check()?;
        Ok(Self { control, window, display: CString::new(display.trim())?, server })
    }

    /// The client's connection is never closed, since Xlib ends the process if its server has gone by then.
    fn client(&self, library: Library) -> Result<Client> {
        let instance = instance()?;
        let (file, opener) = match library {
            Library::Xcb => ("libxcb.so.1", c"xcb_connect"),
            Library::Xlib => ("libX11.so.6", c"XOpenDisplay"),
        };
        // SAFETY: the signatures are those of the headers, and the library stays loaded.
        let surface = unsafe {
            let loaded = Box::leak(Box::new(libloading::Library::new(file)?));
            let (name, display) = (opener.to_bytes_with_nul(), self.display.as_ptr());
            match library {
                Library::Xcb => {
                    let open = loaded.get::<unsafe extern "C" fn(*const c_char, &mut c_int) -> *mut c_void>(name)?;
                    let info =
                        vk::XcbSurfaceCreateInfoKHR::default().connection(open(display, &mut 0)).window(self.window);
                    khr::xcb_surface::Instance::new(&instance.entry, &instance.raw).create_xcb_surface(&info, None)?
                }
                Library::Xlib => {
                    loaded.get::<unsafe extern "C" fn() -> c_int>(b"XInitThreads\0")?();
                    let open = loaded.get::<unsafe extern "C" fn(*const c_char) -> *mut c_void>(name)?;
                    let info = vk::XlibSurfaceCreateInfoKHR::default().dpy(open(display)).window(self.window.into());
                    khr::xlib_surface::Instance::new(&instance.entry, &instance.raw).create_xlib_surface(&info, None)?
                }
            }
        };
        let mut client = Client::new(&instance, surface)?;
        client.configure(SIZE, *client.formats()?.last().expect("the visual has a format"), Mode::FIFO)?;
        Ok(client)
    }

    fn expect(&self, size: [u32; 2], frame: u32) -> Result<()> {
        eventually("the frame to show", || {
            let [width, height] = size.map(|side| side as u16);
            let image = self.control.get_image(ImageFormat::Z_PIXMAP, self.window, 0, 0, width, height, !0)?.reply()?;
            let rows = image.data.chunks(image.data.len() / usize::from(height));
            let pixel_bytes = if image.depth == 16 { 2 } else { 4 };
            let seen = rows.flat_map(|row| row.chunks(pixel_bytes).take(width.into()));
            let agrees = |(seen, [red, green, blue]): (&[u8], [u8; 3])| match *seen {
                [low, high] => [high >> 3, (high << 5 | low >> 3) >> 2, low & 31] == [red >> 3, green >> 2, blue >> 3],
                _ => seen[..3] == [blue, green, red],
            };
            Ok(seen.zip(pattern(size, frame)).all(agrees).then_some(()))
        })
    }

    fn images_mapped_by_the_server(&self) -> Result<usize> {
        Ok(std::fs::read_to_string(format!("/proc/{}/maps", self.server.0.id()))?.matches("memfd:tachylite").count())
    }
}

#[test]
fn frames_reach_the_screen_with_and_without_shared_memory() -> Result<()> {
    for depth in [24, 16] {
        for (arguments, shared) in [(&[][..], 3), (&["-extension", "MIT-SHM"], 0)] {
            let desktop = Desktop::start(depth, arguments)?;
            for (library, frames) in [(Library::Xcb, 0..5), (Library::Xlib, 5..7)] {
                let mut client = desktop.client(library)?;
                assert!(!client.show(frames.clone())?);
                desktop.expect(SIZE, frames.end - 1)?;
                assert_eq!(desktop.images_mapped_by_the_server()?, shared);
                drop(client);
                eventually("the images to go", || Ok((desktop.images_mapped_by_the_server()? == 0).then_some(())))?;
            }
        }
    }
    Ok(())
}

#[test]
fn a_resized_window_is_suboptimal_until_the_swapchain_follows() -> Result<()> {
    let desktop = Desktop::start(24, &[])?;
    let mut client = desktop.client(Library::Xcb)?;
    for (size @ [width, height], mode) in [([120, 80], Mode::MAILBOX), ([390, 290], Mode::IMMEDIATE)] {
        desktop
            .control
            .configure_window(desktop.window, &ConfigureWindowAux::new().width(width).height(height))?
            .check()?;
        assert!(client.show(0..5)?);
        assert_eq!(client.capabilities()?.current_extent, vk::Extent2D { width, height });
        client.configure(size, FORMAT, mode)?;
        assert!(!client.show(0..2)?);
        desktop.expect(size, 1)?;
    }
    Ok(())
}

#[test]
fn a_closed_window_loses_the_surface() -> Result<()> {
    for library in [Library::Xcb, Library::Xlib] {
        let desktop = Desktop::start(24, &[])?;
        let mut client = desktop.client(library)?;
        client.show(0..2)?;
        desktop.control.destroy_window(desktop.window)?.check()?;
        client.expect_loss("is gone")?;
    }
    Ok(())
}

#[test]
fn a_frozen_server_times_out_and_a_dead_one_loses_the_surface() -> Result<()> {
    let mut desktop = Desktop::start(24, &[])?;
    let mut client = desktop.client(Library::Xcb)?;
    desktop.server.frozen(|| client.expect_timeout())?;
    client.show(0..2)?;
    desktop.expect(SIZE, 1)?;
    desktop.server.kill()?;
    client.expect_loss("connection to the X server is broken")
}

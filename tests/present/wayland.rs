//! Wayland windows on a headless Weston.

use std::fs::File;
use std::io::BufReader;
use std::os::unix::net::UnixStream;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use ash::vk::{self, PresentModeKHR as Mode};
use tempfile::TempDir;
use wayland_client::globals::{GlobalListContents, registry_queue_init};
use wayland_client::protocol::{wl_compositor::WlCompositor, wl_registry::WlRegistry, wl_surface::WlSurface};
use wayland_client::{Connection, Dispatch, Proxy, QueueHandle, delegate_noop};
use wayland_protocols::xdg::shell::client::xdg_surface::{self, XdgSurface};
use wayland_protocols::xdg::shell::client::{xdg_toplevel::XdgToplevel, xdg_wm_base::XdgWmBase};

use crate::client::{Client, FORMAT, instance, pattern};
use crate::server::{Server, eventually};

const SCREEN: [u32; 2] = [202, 150];
const SOCKET: &str = "wayland-test";

struct Window {
    is_configured: bool,
}

delegate_noop!(Window: WlCompositor);
delegate_noop!(Window: ignore WlSurface);
delegate_noop!(Window: ignore XdgWmBase);
delegate_noop!(Window: ignore XdgToplevel);

impl Dispatch<WlRegistry, GlobalListContents> for Window {
    fn event(
        _: &mut Self,
        _: &WlRegistry,
        _: <WlRegistry as Proxy>::Event,
        _: &GlobalListContents,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
    }
}

impl Dispatch<XdgSurface, ()> for Window {
    fn event(
        window: &mut Self,
        surface: &XdgSurface,
        event: xdg_surface::Event,
        _: &(),
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
        if let xdg_surface::Event::Configure { serial } = event {
            surface.ack_configure(serial);
            window.is_configured = true;
        }
    }
}

/// A compositor on whose screen a full-screen window is centred.
struct Desktop {
    connection: Connection,
    server: Server,
    folder: TempDir,
}

fn command(program: &str, folder: &TempDir) -> Command {
    let mut command = Command::new(program);
    command.env("XDG_RUNTIME_DIR", folder.path()).env("WAYLAND_DISPLAY", SOCKET).env_remove("XDG_PICTURES_DIR");
    command.stdout(Stdio::null()).stderr(Stdio::null());
    command
}

impl Desktop {
    fn start() -> Result<Self> {
        let folder = tempfile::tempdir()?;
        let server = Server::start(
            command("weston", &folder)
                .args(["--backend=headless-backend.so", "--use-pixman", "--no-config", "--debug"])
                .args([
                    format!("--socket={SOCKET}"),
                    format!("--width={}", SCREEN[0]),
                    format!("--height={}", SCREEN[1]),
                ]),
        )?;
        let socket = eventually("Weston to start", || Ok(UnixStream::connect(folder.path().join(SOCKET)).ok()))?;
        Ok(Self { connection: Connection::from_socket(socket)?, server, folder })
    }

    /// Without a role, the surface is never shown, and never asked for a frame.
    fn client(&self, has_role: bool) -> Result<Client> {
        let (globals, mut events) = registry_queue_init(&self.connection)?;
        let queue = events.handle();
        let surface = globals.bind::<WlCompositor, _, _>(&queue, 1..=4, ())?.create_surface(&queue, ());
        if has_role {
            globals
                .bind::<XdgWmBase, _, _>(&queue, 1..=1, ())?
                .get_xdg_surface(&surface, &queue, ())
                .get_toplevel(&queue, ())
                .set_fullscreen(None);
            surface.commit();
        }
        let mut window = Window { is_configured: !has_role };
        while !window.is_configured {
            events.blocking_dispatch(&mut window)?;
        }
        let instance = instance()?;
        let info = vk::WaylandSurfaceCreateInfoKHR::default()
            .display(self.connection.backend().display_ptr().cast())
            .surface(surface.id().as_ptr().cast());
        let surfaces = ash::khr::wayland_surface::Instance::new(&instance.entry, &instance.raw);
        // SAFETY: the surface lives as long as the connection, which outlives the client.
        let mut client = Client::new(&instance, unsafe { surfaces.create_wayland_surface(&info, None) }?)?;
        client.configure(SCREEN, FORMAT, Mode::FIFO)?;
        Ok(client)
    }

    fn screenshot(&self) -> Result<Vec<[u8; 3]>> {
        let folder = tempfile::tempdir()?;
        let status = command("weston-screenshooter", &self.folder).current_dir(folder.path()).status()?;
        ensure!(status.success(), "weston-screenshooter ended with {status}");
        let file = folder.path().read_dir()?.next().context("there is no screenshot")??.path();
        let mut reader = png::Decoder::new(BufReader::new(File::open(file)?)).read_info()?;
        let mut bytes = vec![0; reader.output_buffer_size().context("the screenshot is too large")?];
        let channels = reader.next_frame(&mut bytes)?.color_type.samples();
        Ok(bytes.chunks(channels).map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect())
    }

    fn expect(&self, size: [u32; 2], frame: u32) -> Result<()> {
        let [left, top] = [0, 1].map(|axis| (SCREEN[axis] - size[axis]) as usize / 2);
        eventually("the frame to show", || {
            let screen = self.screenshot()?;
            let rows = screen.chunks(SCREEN[0] as usize).skip(top).take(size[1] as usize);
            Ok(rows.flat_map(|row| &row[left..][..size[0] as usize]).eq(&pattern(size, frame)).then_some(()))
        })
    }
}

#[test]
fn frames_reach_the_screen_at_each_size() -> Result<()> {
    let desktop = Desktop::start()?;
    let mut client = desktop.client(true)?;
    assert_eq!(client.capabilities()?.current_extent.width, u32::MAX);
    client.show(0..8)?;
    desktop.expect(SCREEN, 7)?;
    client.configure([90, 60], vk::Format::B8G8R8A8_SRGB, Mode::MAILBOX)?;
    client.show(0..30)?;
    desktop.expect([90, 60], 29)
}

#[test]
fn a_hidden_window_keeps_presenting() -> Result<()> {
    let desktop = Desktop::start()?;
    assert!(!desktop.client(false)?.show(0..6)?);
    Ok(())
}

#[test]
fn a_frozen_compositor_times_out_and_a_dead_one_loses_the_surface() -> Result<()> {
    let mut desktop = Desktop::start()?;
    let mut client = desktop.client(true)?;
    desktop.server.frozen(|| client.expect_timeout())?;
    client.show(0..2)?;
    desktop.expect(SCREEN, 1)?;
    desktop.server.kill()?;
    client.expect_loss("connection to the compositor is broken")
}

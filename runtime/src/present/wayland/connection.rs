//! The application's connection to a compositor, with an event queue of our own on it.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::os::fd::{AsRawFd, BorrowedFd};
use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use smallvec::SmallVec;

use crate::present::library::library;
use crate::present::{await_input, surface_lost};
use crate::{Error, Result, vk};

type Raw = vk::PtrMut<c_void>;
/// `union wl_argument`
#[repr(C)]
#[derive(Clone, Copy)]
union RawArgument {
    number: u32,
    pointer: *const c_void,
}
/// The start of `struct wl_message`.
#[repr(C)]
struct Message {
    name: *const c_char,
    signature: *const c_char,
}
type Dispatcher = unsafe extern "C" fn(&Inbox, Raw, u32, &Message, *const RawArgument) -> c_int;

library! {
    Client from "libwayland-client.so.0" {
        wl_display_cancel_read: unsafe extern "C" fn(Raw),
        wl_display_create_queue: unsafe extern "C" fn(Raw) -> Raw,
        wl_display_dispatch_queue_pending: unsafe extern "C" fn(Raw, Raw) -> c_int,
        wl_display_flush: unsafe extern "C" fn(Raw) -> c_int,
        wl_display_get_error: unsafe extern "C" fn(Raw) -> c_int,
        wl_display_get_fd: unsafe extern "C" fn(Raw) -> c_int,
        wl_display_prepare_read_queue: unsafe extern "C" fn(Raw, Raw) -> c_int,
        wl_display_read_events: unsafe extern "C" fn(Raw) -> c_int,
        wl_event_queue_destroy: unsafe extern "C" fn(Raw),
        wl_proxy_add_dispatcher: unsafe extern "C" fn(Raw, Dispatcher, *const Inbox, Raw) -> c_int,
        wl_proxy_create_wrapper: unsafe extern "C" fn(Raw) -> Raw,
        wl_proxy_destroy: unsafe extern "C" fn(Raw),
        wl_proxy_marshal_array: unsafe extern "C" fn(Raw, u32, *mut RawArgument),
        wl_proxy_marshal_array_constructor: unsafe extern "C" fn(Raw, u32, *mut RawArgument, Raw) -> Raw,
        wl_proxy_set_queue: unsafe extern "C" fn(Raw, Raw),
        wl_proxy_wrapper_destroy: unsafe extern "C" fn(Raw),
        wl_buffer_interface: Raw,
        wl_callback_interface: Raw,
        wl_registry_interface: Raw,
        wl_shm_interface: Raw,
        wl_shm_pool_interface: Raw,
    }
}

/// The requests that make an object.
pub enum Make<'a> {
    /// On the display.
    Sync,
    /// On the display.
    Registry,
    /// On the registry, for the global of this name.
    Shm(u32),
    /// On `wl_shm`.
    Pool { file: BorrowedFd<'a>, size: u32 },
    /// On a pool.
    Buffer { offset: u32, size: vk::Extent2D, stride: u32, format: u32 },
    /// On a surface.
    Frame,
}

/// An event, with its first argument if that is a number, and its string if it has one.
pub struct Event {
    source: usize,
    pub opcode: u32,
    pub number: u32,
    pub text: CString,
}

type Inbox = Mutex<Vec<Event>>;

unsafe extern "C" fn receive(
    inbox: &Inbox,
    source: Raw,
    opcode: u32,
    message: &Message,
    all: *const RawArgument,
) -> c_int {
    let mut event = Event { source: source.as_ptr().addr(), opcode, number: 0, text: CString::default() };
    // SAFETY: the signature has a letter for each argument, which tells its type.
    unsafe {
        let letters = CStr::from_ptr(message.signature).to_bytes().iter().filter(|letter| letter.is_ascii_alphabetic());
        for (index, letter) in letters.enumerate() {
            let argument = *all.add(index);
            match letter {
                b'u' if index == 0 => event.number = argument.number,
                b's' if !argument.pointer.is_null() => event.text = CStr::from_ptr(argument.pointer.cast()).into(),
                _ => {}
            }
        }
    }
    inbox.lock().push(event);
    0
}

/// Valid usage keeps the display open for as long as its surface, and libwayland does its own locking.
pub struct Queue {
    client: &'static Client,
    display: Raw,
    raw: Raw,
    inbox: Inbox,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Farewell {
    /// It stands in for an object of the application's.
    Unwrap,
    Forget,
    Request(u32),
}

/// A protocol object whose events, and whose children's, come to our queue.
pub struct Proxy {
    queue: Arc<Queue>,
    raw: Raw,
    farewell: Farewell,
}

fn allocated(raw: Raw) -> Result<Raw> {
    let refused = || Error::new(vk::Result::ERROR_OUT_OF_HOST_MEMORY, "libwayland cannot make an object");
    if raw.is_null() { Err(refused()) } else { Ok(raw) }
}

fn number(number: u32) -> RawArgument {
    RawArgument { number }
}

fn pointer<T>(pointer: *const T) -> RawArgument {
    RawArgument { pointer: pointer.cast() }
}

impl Queue {
    pub fn new(display: Raw) -> Result<Arc<Self>> {
        if display.is_null() {
            return Err(surface_lost("the Wayland display is null"));
        }
        let client = Client::get()?;
        // SAFETY: the display is open.
        let raw = allocated(unsafe { (client.wl_display_create_queue)(display) })?;
        let queue = Self { client, display, raw, inbox: Inbox::default() };
        queue.flush().map(|()| queue.into())
    }

    /// `object` is the display, or the surface that came with it.
    pub fn wrap(self: &Arc<Self>, object: Raw) -> Result<Proxy> {
        if object.is_null() {
            return Err(surface_lost("the Wayland surface is null"));
        }
        // SAFETY: valid usage keeps the object alive.
        unsafe {
            let raw = allocated((self.client.wl_proxy_create_wrapper)(object))?;
            (self.client.wl_proxy_set_queue)(raw, self.raw);
            Ok(Proxy { queue: self.clone(), raw, farewell: Farewell::Unwrap })
        }
    }

    pub fn flush(&self) -> Result<()> {
        // SAFETY: the display is open.
        let (flushed, cause, error) = unsafe {
            let flushed = (self.client.wl_display_flush)(self.display);
            (flushed, std::io::Error::last_os_error(), (self.client.wl_display_get_error)(self.display))
        };
        let lost = |cause| Err(surface_lost(format!("the connection to the compositor is broken: {cause}")));
        match error {
            0 if flushed >= 0 || cause.kind() == std::io::ErrorKind::WouldBlock => Ok(()),
            0 => lost(cause),
            _ => lost(std::io::Error::from_raw_os_error(error)),
        }
    }

    /// The events that have come, after waiting up to `patience` for the first.
    pub fn events(&self, patience: Duration) -> Result<Vec<Event>> {
        let (Self { client, display, raw, .. }, start) = (self, Instant::now());
        loop {
            self.flush()?;
            // SAFETY: the display is open, and a prepared read is either done or cancelled.
            unsafe {
                if (client.wl_display_prepare_read_queue)(*display, *raw) == 0 {
                    let socket = BorrowedFd::borrow_raw((client.wl_display_get_fd)(*display));
                    match await_input(socket, patience.saturating_sub(start.elapsed())) {
                        true => _ = (client.wl_display_read_events)(*display),
                        false => (client.wl_display_cancel_read)(*display),
                    }
                }
                (client.wl_display_dispatch_queue_pending)(*display, *raw);
            }
            let events = std::mem::take(&mut *self.inbox.lock());
            if !events.is_empty() || start.elapsed() >= patience {
                return self.flush().map(|()| events);
            }
        }
    }
}

impl Drop for Queue {
    fn drop(&mut self) {
        // The farewells of its proxies go out now, if they still can.
        let _ = self.flush();
        // SAFETY: each proxy holds its queue, so none is left.
        unsafe { (self.client.wl_event_queue_destroy)(self.raw) };
    }
}

impl Proxy {
    pub fn sent(&self, event: &Event) -> bool {
        event.source == self.raw.as_ptr().addr()
    }

    /// `self` must be of the kind that `request` names.
    pub fn make(&self, request: Make) -> Result<Self> {
        let (client, new) = (self.queue.client, pointer::<()>(std::ptr::null()));
        let (opcode, arguments, interface, farewell): (_, &[_], _, _) = match request {
            Make::Sync => (0, &[new], client.wl_callback_interface, Farewell::Forget),
            Make::Registry => (1, &[new], client.wl_registry_interface, Farewell::Forget),
            Make::Shm(name) => (
                0,
                &[number(name), pointer(c"wl_shm".as_ptr()), number(1), new],
                client.wl_shm_interface,
                Farewell::Forget,
            ),
            Make::Pool { file, size } => (
                0,
                &[new, number(file.as_raw_fd() as u32), number(size)],
                client.wl_shm_pool_interface,
                Farewell::Request(1),
            ),
            Make::Buffer { offset, size, stride, format } => (
                0,
                &[new, number(offset), number(size.width), number(size.height), number(stride), number(format)],
                client.wl_buffer_interface,
                Farewell::Request(0),
            ),
            Make::Frame => (3, &[new], client.wl_callback_interface, Farewell::Forget),
        };
        let mut arguments = SmallVec::<[_; 6]>::from_slice(arguments);
        // SAFETY: the arguments are those of the core protocol, and the new proxy holds the inbox through its queue.
        unsafe {
            let raw = allocated((client.wl_proxy_marshal_array_constructor)(
                self.raw,
                opcode,
                arguments.as_mut_ptr(),
                interface,
            ))?;
            (client.wl_proxy_add_dispatcher)(raw, receive, &self.queue.inbox, Raw::NULL);
            Ok(Self { queue: self.queue.clone(), raw, farewell })
        }
    }

    /// On a surface: attaches `buffer`, damages everything, and commits.
    pub fn commit(&self, buffer: &Self) {
        const ATTACH: u32 = 1;
        const DAMAGE: u32 = 2;
        const COMMIT: u32 = 6;
        let (send, everything) = (self.queue.client.wl_proxy_marshal_array, i32::MAX as u32);
        // SAFETY: the arguments are those of the core protocol.
        unsafe {
            send(self.raw, ATTACH, [pointer(buffer.raw.as_ptr()), number(0), number(0)].as_mut_ptr());
            send(self.raw, DAMAGE, [0, 0, everything, everything].map(number).as_mut_ptr());
            send(self.raw, COMMIT, std::ptr::null_mut());
        }
    }
}

impl Drop for Proxy {
    fn drop(&mut self) {
        let client = self.queue.client;
        // SAFETY: the proxy is ours, and a destructor has no arguments.
        unsafe {
            match self.farewell {
                Farewell::Unwrap => return (client.wl_proxy_wrapper_destroy)(self.raw),
                Farewell::Forget => {}
                Farewell::Request(opcode) => (client.wl_proxy_marshal_array)(self.raw, opcode, std::ptr::null_mut()),
            }
            (client.wl_proxy_destroy)(self.raw);
        }
    }
}

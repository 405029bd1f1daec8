//! The application's connection to an X server. Requests and replies pass as the protocol's bytes.
//!
//! Errors of our requests never reach the application's event queue, where Xlib would end the process.

use std::ffi::{c_int, c_void};
use std::io::IoSliceMut;
use std::os::fd::{BorrowedFd, IntoRawFd, OwnedFd};
use std::ptr::{null, null_mut};
use std::time::{Duration, Instant};

use crate::present::library::library;
use crate::present::{SERVER_PATIENCE, await_input, surface_lost};
use crate::{Result, vk};

type Raw = vk::PtrMut<c_void>;

/// `xcb_protocol_request_t`
#[repr(C)]
struct Envelope {
    parts: usize,
    extension: *const c_void,
    opcode: u8,
    is_void: bool,
}

library! {
    Xcb from "libxcb.so.1" {
        xcb_connection_has_error: unsafe extern "C" fn(Raw) -> c_int,
        xcb_discard_reply64: unsafe extern "C" fn(Raw, u64),
        xcb_flush: unsafe extern "C" fn(Raw) -> c_int,
        xcb_generate_id: unsafe extern "C" fn(Raw) -> u32,
        xcb_get_file_descriptor: unsafe extern "C" fn(Raw) -> c_int,
        xcb_get_setup: unsafe extern "C" fn(Raw) -> *const u8,
        xcb_poll_for_reply64: unsafe extern "C" fn(Raw, u64, &mut *mut u8, &mut *mut u8) -> c_int,
        xcb_send_request_with_fds64: unsafe extern "C" fn(Raw, c_int, *mut IoSliceMut, &Envelope, u32, *mut c_int) -> u64,
    }
}

library! {
    Xlib from "libX11-xcb.so.1" {
        XGetXCBConnection: unsafe extern "C" fn(Raw) -> Raw,
    }
}

unsafe extern "C" {
    fn free(pointer: *mut c_void);
}

/// `XCB_REQUEST_CHECKED`: an error comes back as the request's answer.
const CHECKED: c_int = 1;
/// Another thread may take our reply from the socket, and then nothing wakes us.
const POLL_SLICE: Duration = Duration::from_millis(1);
/// The length of an error, and of a reply without its tail.
const PACKET_BYTES: usize = 32;

/// A request, in the host's byte order.
pub struct Request {
    pub bytes: Vec<u8>,
    has_reply: bool,
    file: Option<OwnedFd>,
}

impl Request {
    /// `detail` is the header's second byte: an extension's own opcode, or a small parameter.
    pub fn new(opcode: u8, detail: u8) -> Self {
        Self { bytes: vec![opcode, detail, 0, 0], has_reply: false, file: None }
    }

    pub fn with_reply(self) -> Self {
        Self { has_reply: true, ..self }
    }

    pub fn with_file(self, file: OwnedFd) -> Self {
        Self { file: Some(file), ..self }
    }

    pub fn bytes(mut self, values: &[u8]) -> Self {
        self.bytes.extend(values);
        self
    }

    pub fn shorts(self, values: &[u16]) -> Self {
        values.iter().fold(self, |request, value| request.bytes(&value.to_ne_bytes()))
    }

    pub fn words(self, values: &[u32]) -> Self {
        values.iter().fold(self, |request, value| request.bytes(&value.to_ne_bytes()))
    }
}

pub fn short_at(bytes: &[u8], offset: usize) -> u16 {
    bytes.get(offset..).and_then(<[u8]>::first_chunk).map_or(0, |bytes| u16::from_ne_bytes(*bytes))
}

pub fn word_at(bytes: &[u8], offset: usize) -> u32 {
    bytes.get(offset..).and_then(<[u8]>::first_chunk).map_or(0, |bytes| u32::from_ne_bytes(*bytes))
}

pub enum Answer {
    /// The start of the reply; zeros for a request that has none.
    Reply([u8; PACKET_BYTES]),
    Refusal,
}

/// A request that was sent. Dropping it drops its answer.
pub struct Sent {
    connection: Connection,
    /// None once the answer is taken.
    sequence: Option<u64>,
}

/// Valid usage keeps the connection open for as long as its surface, and libxcb does its own locking.
#[derive(Clone, Copy)]
pub struct Connection {
    xcb: &'static Xcb,
    raw: Raw,
}

impl Connection {
    pub fn of_xcb(raw: Raw) -> Result<Self> {
        if raw.is_null() {
            return Err(surface_lost("the X connection is null"));
        }
        let connection = Self { xcb: Xcb::get()?, raw };
        connection.check().map(|()| connection)
    }

    pub fn of_xlib(display: Raw) -> Result<Self> {
        // SAFETY: valid usage makes it an open display.
        Self::of_xcb(if display.is_null() { display } else { unsafe { (Xlib::get()?.XGetXCBConnection)(display) } })
    }

    fn check(self) -> Result<()> {
        // SAFETY: the connection is open.
        match unsafe { (self.xcb.xcb_connection_has_error)(self.raw) } {
            0 => Ok(()),
            _ => Err(surface_lost("the connection to the X server is broken")),
        }
    }

    /// What the server said of itself when the connection opened.
    pub fn setup(&self) -> &[u8] {
        // SAFETY: the connection is open, and keeps the block, whose head says how many words follow it.
        unsafe {
            let start = (self.xcb.xcb_get_setup)(self.raw);
            let Some(head) = start.cast::<[u8; 8]>().as_ref() else { return &[] };
            std::slice::from_raw_parts(start, head.len() + 4 * usize::from(short_at(head, 6)))
        }
    }

    fn socket(&self) -> Result<BorrowedFd<'_>> {
        // SAFETY: the connection is open, and keeps its socket even when it breaks.
        unsafe {
            let socket = (self.xcb.xcb_get_file_descriptor)(self.raw);
            self.check().map(|()| BorrowedFd::borrow_raw(socket))
        }
    }

    /// Only a local socket carries descriptors.
    pub fn is_local(self) -> bool {
        let address = self.socket().ok().and_then(|socket| rustix::net::getsockname(socket).ok());
        address.is_some_and(|address| address.address_family() == rustix::net::AddressFamily::UNIX)
    }

    pub fn new_id(self) -> u32 {
        // SAFETY: the connection is open.
        unsafe { (self.xcb.xcb_generate_id)(self.raw) }
    }

    /// The request may stay in the connection's buffer until the next flush.
    pub fn send(self, Request { mut bytes, has_reply, file }: Request) -> Sent {
        bytes.resize(bytes.len().next_multiple_of(4), 0);
        let envelope = Envelope { parts: 1, extension: null(), opcode: bytes[0], is_void: !has_reply };
        let mut files = Vec::from_iter(file.map(OwnedFd::into_raw_fd));
        // SAFETY: libxcb writes the length into the bytes, so the `iovec` is made from a mutable borrow. It
        // uses the two entries before ours as scratch, and closes the files.
        let sequence = unsafe {
            let mut parts = [&mut [][..], &mut [], &mut bytes].map(IoSliceMut::new);
            let ours = parts.as_mut_ptr().add(2);
            (self.xcb.xcb_send_request_with_fds64)(
                self.raw,
                CHECKED,
                ours,
                &envelope,
                files.len() as u32,
                files.as_mut_ptr(),
            )
        };
        Sent { connection: self, sequence: Some(sequence) }
    }

    pub fn flush(self) -> Result<()> {
        // SAFETY: the connection is open.
        unsafe { (self.xcb.xcb_flush)(self.raw) };
        self.check()
    }
}

impl Sent {
    /// None if there is no answer within `patience`. A request without a reply is answered only once a
    /// later one has been.
    pub fn poll(&mut self, patience: Duration) -> Result<Option<Answer>> {
        let (start, connection) = (Instant::now(), self.connection);
        connection.flush()?;
        while let Some(sequence) = self.sequence {
            let (mut reply, mut error) = (null_mut(), null_mut());
            // SAFETY: the connection is open. A reply is at least a packet long, and both are ours to free.
            let answer = unsafe {
                let is_done = (connection.xcb.xcb_poll_for_reply64)(connection.raw, sequence, &mut reply, &mut error);
                let bytes = reply.cast::<[u8; PACKET_BYTES]>().as_ref().copied().unwrap_or_default();
                [reply, error].into_iter().for_each(|packet| free(packet.cast()));
                (is_done != 0).then_some(if error.is_null() { Answer::Reply(bytes) } else { Answer::Refusal })
            };
            let (socket, left) = (connection.socket()?, patience.saturating_sub(start.elapsed()));
            if answer.is_some() {
                self.sequence = None;
                return Ok(answer);
            }
            if left.is_zero() {
                break;
            }
            await_input(socket, left.min(POLL_SLICE));
        }
        Ok(None)
    }

    pub fn answer(mut self) -> Result<Answer> {
        let silent = || surface_lost(format!("the X server has not answered for {SERVER_PATIENCE:?}"));
        self.poll(SERVER_PATIENCE)?.ok_or_else(silent)
    }
}

impl Drop for Sent {
    fn drop(&mut self) {
        if let Some(sequence) = self.sequence {
            // SAFETY: the connection is open.
            unsafe { (self.connection.xcb.xcb_discard_reply64)(self.connection.raw, sequence) };
        }
    }
}

//! Puts images into an X window: from memory shared through MIT-SHM, or else in plain requests.
//!
//! The server handles requests in order. So one question for the window's size also tells that it has
//! finished reading every image that was sent before.

use std::time::{Duration, Instant};

use parking_lot::Mutex;
use smallvec::SmallVec;

use super::Target;
use super::connection::{Answer, Request, Sent, short_at};
use super::visual::Visual;
use crate::present::images::Pixels;
use crate::present::{Need, News, Screen, surface_lost};
use crate::{Result, vk};

const CREATE_GC: u8 = 55;
const FREE_GC: u8 = 60;
const PUT_IMAGE: u8 = 72;
const QUERY_EXTENSION: u8 = 98;
const SHM_DETACH: u8 = 2;
const SHM_PUT_IMAGE: u8 = 3;
const SHM_ATTACH_FD: u8 = 6;
const Z_PIXMAP: u8 = 2;
const PUT_IMAGE_HEADER_BYTES: usize = 24;

/// While images are free, the server is asked no more often than this.
const FRESH: Duration = Duration::from_millis(2);

enum Transport {
    /// The extension's opcode, and a segment for each image.
    Shared(u8, Vec<u32>),
    Requests,
}

pub struct Painter {
    target: Target,
    visual: Visual,
    size: [u16; 2],
    context: u32,
    images: Vec<Pixels>,
    transport: Transport,
    /// The images that were sent since the last question.
    sent: Mutex<SmallVec<[usize; 4]>>,
    inquiry: Mutex<Inquiry>,
}

#[derive(Default)]
struct Inquiry {
    /// The open question, and the images that its answer releases.
    open: Option<(Sent, SmallVec<[usize; 4]>)>,
    answered: Option<Instant>,
}

impl Painter {
    pub(in crate::present) fn new(
        target: Target,
        info: &vk::SwapchainCreateInfoKHR,
        images: Vec<Pixels>,
    ) -> Result<Self> {
        let visual = target.visual()?.ok_or_else(|| surface_lost("no format fits the window's visual"))?;
        let context = target.connection.new_id();
        target.connection.send(Request::new(CREATE_GC, 0).words(&[context, target.window, 0]));
        let mut painter = Self {
            target,
            visual,
            size: [info.image_extent.width as u16, info.image_extent.height as u16],
            context,
            images,
            transport: Transport::Requests,
            sent: Mutex::default(),
            inquiry: Mutex::default(),
        };
        if target.connection.is_local() {
            painter.try_to_share()?;
        }
        Ok(painter)
    }

    /// A server may lack the extension, have an old one, or sit behind a proxy that drops descriptors.
    fn try_to_share(&mut self) -> Result<()> {
        const NAME: &[u8] = b"MIT-SHM";
        let connection = self.target.connection;
        let query = Request::new(QUERY_EXTENSION, 0).shorts(&[NAME.len() as u16, 0]).bytes(NAME).with_reply();
        let Answer::Reply([_, _, _, _, _, _, _, _, 1, opcode, ..]) = connection.send(query).answer()? else {
            return Ok(());
        };
        let Ok(files) = self.images.iter().map(|image| image.file.try_clone()).collect::<Result<Vec<_>, _>>() else {
            return Ok(());
        };
        let attach = |file| {
            let segment = connection.new_id();
            let request = Request::new(opcode, SHM_ATTACH_FD).words(&[segment]).bytes(&[true.into()]);
            (segment, connection.send(request.with_file(file)))
        };
        let (segments, requests): (_, Vec<_>) = files.into_iter().map(attach).unzip();
        self.transport = Transport::Shared(opcode, segments);
        self.target.ask_size().answer()?;
        for request in requests {
            if let Answer::Refusal = request.answer()? {
                self.stop_sharing();
            }
        }
        Ok(())
    }

    fn stop_sharing(&mut self) {
        if let Transport::Shared(opcode, segments) = std::mem::replace(&mut self.transport, Transport::Requests) {
            for segment in segments {
                self.target.connection.send(Request::new(opcode, SHM_DETACH).words(&[segment]));
            }
        }
    }

    fn put_shared(&self, image: &Pixels, opcode: u8, segment: u32) {
        let ([width, height], stride) = (self.size, (image.row_pitch / self.visual.pixel_bytes) as u16);
        let request = Request::new(opcode, SHM_PUT_IMAGE)
            .words(&[self.target.window, self.context])
            .shorts(&[stride, height, 0, 0, width, height, 0, 0])
            .bytes(&[self.visual.depth, Z_PIXMAP, false.into(), 0])
            .words(&[segment, image.offset as u32]);
        self.target.connection.send(request);
    }

    /// In bands, each as large as the server lets a request be.
    fn put_plainly(&self, image: &Pixels) {
        let [width, height] = self.size.map(usize::from);
        let row_bytes = width * self.visual.pixel_bytes;
        let padded_bytes = row_bytes.next_multiple_of(self.visual.row_alignment);
        let request_bytes = 4 * usize::from(short_at(self.target.connection.setup(), 26));
        let band = (request_bytes.saturating_sub(PUT_IMAGE_HEADER_BYTES) / padded_bytes).max(1);
        for top in (0..height).step_by(band) {
            let rows = top..height.min(top + band);
            let mut request = Request::new(PUT_IMAGE, Z_PIXMAP)
                .words(&[self.target.window, self.context])
                .shorts(&[width as u16, rows.len() as u16, 0, top as u16])
                .bytes(&[0, self.visual.depth, 0, 0]);
            request.bytes.reserve(rows.len() * padded_bytes);
            for row in rows {
                image.read_row(row, row_bytes, &mut request.bytes);
                request.bytes.resize(request.bytes.len() + padded_bytes - row_bytes, 0);
            }
            self.target.connection.send(request);
        }
    }
}

impl Screen for Painter {
    fn show(&self, image: usize) -> Result<()> {
        match &self.transport {
            Transport::Shared(opcode, segments) => self.put_shared(&self.images[image], *opcode, segments[image]),
            Transport::Requests => self.put_plainly(&self.images[image]),
        }
        self.sent.lock().push(image);
        self.target.connection.flush()
    }

    fn listen(&self, need: Need, patience: Duration) -> Result<News> {
        let mut inquiry = self.inquiry.lock();
        if need == Need::Status && inquiry.answered.is_some_and(|time| time.elapsed() < FRESH) {
            return Ok(News::default());
        }
        let (question, released) = inquiry.open.get_or_insert_with(|| {
            let released = std::mem::take(&mut *self.sent.lock());
            (self.target.ask_size(), released)
        });
        let Some(answer) = question.poll(patience)? else { return Ok(News::default()) };
        let released = std::mem::take(released);
        *inquiry = Inquiry { open: None, answered: Some(Instant::now()) };
        Ok(News { released, is_resized: Some(self.target.size_in(answer)? != self.size.map(u32::from)) })
    }
}

impl Drop for Painter {
    fn drop(&mut self) {
        self.stop_sharing();
        self.target.connection.send(Request::new(FREE_GC, 0).words(&[self.context]));
        // A broken connection has nothing left to free.
        let _ = self.target.connection.flush();
    }
}

//! The round that a swapchain's images make: to the application, a queue, the server, and back.

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::{Condvar, Mutex, RwLock};

use super::{Need, Screen};
use crate::{DeviceContext, Error, Result, vk};

/// How often a wait looks whether the device is lost.
const SLICE: Duration = Duration::from_millis(50);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Holder {
    Nobody,
    Application,
    Queue,
    Server,
}

pub struct Rotation {
    /// None once the swapchain is destroyed.
    screen: RwLock<Option<Box<dyn Screen>>>,
    state: Mutex<State>,
    /// Signalled when an image leaves its queue.
    moved: Condvar,
}

#[derive(Default)]
struct State {
    holders: Vec<Holder>,
    is_resized: bool,
    is_retired: bool,
    loss: Option<Error>,
    /// The greatest `VkPresentIdKHR` that has been shown.
    shown_id: u64,
}

impl State {
    fn status(&mut self) -> Result<vk::Result> {
        match &mut self.loss {
            // The reason is given once, and not for every later frame.
            Some(loss) => Err(std::mem::replace(loss, loss.code().into())),
            None if self.is_resized => Ok(vk::Result::SUBOPTIMAL_KHR),
            None => Ok(vk::Result::SUCCESS),
        }
    }

    fn first(&self, holder: Holder) -> Option<usize> {
        self.holders.iter().position(|&found| found == holder)
    }
}

/// An image that waits in a queue. If it is dropped without being shown, it is free again.
pub struct Ticket {
    rotation: Arc<Rotation>,
    image: Option<usize>,
    id: u64,
}

impl Ticket {
    pub fn show(mut self) {
        let Some(image) = self.image.take() else { return };
        // Before it is shown, since the server may release it at once.
        self.rotation.state.lock().holders[image] = Holder::Server;
        let shown = self.rotation.screen.read_recursive().as_ref().map_or(Ok(()), |screen| screen.show(image));
        let mut state = self.rotation.state.lock();
        match shown {
            Ok(()) => state.shown_id = state.shown_id.max(self.id),
            Err(error) => _ = state.loss.get_or_insert(error),
        }
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        if let Some(image) = self.image {
            self.rotation.state.lock().holders[image] = Holder::Nobody;
        }
        self.rotation.moved.notify_all();
    }
}

impl Rotation {
    pub fn new(screen: Box<dyn Screen>, images: usize) -> Self {
        let state = State { holders: vec![Holder::Nobody; images], ..State::default() };
        Self { screen: Some(screen).into(), state: state.into(), moved: Condvar::new() }
    }

    /// Ends all use of the window, which the application may destroy next.
    pub fn close(&self) {
        self.screen.write().take();
    }

    pub fn retire(&self) {
        self.state.lock().is_retired = true;
    }

    pub fn status(&self) -> Result<vk::Result> {
        self.state.lock().status()
    }

    pub fn shows_during_the_call(&self) -> bool {
        self.screen.read().as_ref().is_some_and(|screen| screen.shows_during_the_call())
    }

    /// The image, if one came in time, and the result for the application.
    pub fn acquire(&self, device: &DeviceContext, timeout: Duration) -> Result<(Option<usize>, vk::Result)> {
        let start = Instant::now();
        let slice = || timeout.saturating_sub(start.elapsed()).min(SLICE);
        loop {
            device.check()?;
            self.await_movement(slice())?;
            self.listen(slice());
            let mut state = self.state.lock();
            let status = state.status()?;
            // The first free image is the likeliest to be in the cache, and spares memory.
            if let Some(image) = state.first(Holder::Nobody) {
                state.holders[image] = Holder::Application;
                return Ok((Some(image), status));
            }
            if slice().is_zero() {
                return Ok((None, if timeout.is_zero() { vk::Result::NOT_READY } else { vk::Result::TIMEOUT }));
            }
            if timeout == Duration::from_nanos(u64::MAX) && state.holders.iter().all(|&it| it == Holder::Application) {
                return Err(Error::new(
                    vk::Result::ERROR_UNKNOWN,
                    "the application holds every image, so none can come",
                ));
            }
        }
    }

    /// Sleeps if no image is free, and the server has none to give back.
    fn await_movement(&self, patience: Duration) -> Result<()> {
        let mut state = self.state.lock();
        state.status()?;
        if state.is_retired {
            return Err(vk::Result::ERROR_OUT_OF_DATE_KHR.into());
        }
        if state.first(Holder::Nobody).or(state.first(Holder::Server)).is_none() {
            self.moved.wait_for(&mut state, patience);
        }
        Ok(())
    }

    fn listen(&self, patience: Duration) {
        let need = if self.state.lock().first(Holder::Nobody).is_some() { Need::Status } else { Need::Image };
        let Some(news) = self.screen.read().as_ref().map(|screen| screen.listen(need, patience)) else { return };
        let mut state = self.state.lock();
        match news {
            Ok(news) => {
                state.is_resized = news.is_resized.unwrap_or(state.is_resized);
                for image in news.released {
                    if state.holders[image] == Holder::Server {
                        state.holders[image] = Holder::Nobody;
                    }
                }
            }
            Err(error) => _ = state.loss.get_or_insert(error),
        }
    }

    /// Takes an image back from the application.
    pub fn enqueue(self: &Arc<Self>, image: usize, id: u64) -> Result<Ticket> {
        match self.state.lock().holders.get_mut(image) {
            Some(holder @ Holder::Application) => *holder = Holder::Queue,
            _ => return Err(Error::new(vk::Result::ERROR_UNKNOWN, format!("image {image} has not been acquired"))),
        }
        Ok(Ticket { rotation: self.clone(), image: Some(image), id })
    }

    pub fn wait_for_id(&self, device: &DeviceContext, id: u64, timeout: Duration) -> Result<vk::Result> {
        let (start, mut state) = (Instant::now(), self.state.lock());
        loop {
            device.check()?;
            let (status, left) = (state.status()?, timeout.saturating_sub(start.elapsed()));
            if state.shown_id >= id {
                return Ok(status);
            }
            if left.is_zero() {
                return Ok(vk::Result::TIMEOUT);
            }
            self.moved.wait_for(&mut state, left.min(SLICE));
        }
    }
}

//! Views through which shaders can write the blocks of a compressed image. Nothing tells which blocks they wrote, so
//! after each dispatch and render pass all that such a view shows is compared with what was last decoded.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Weak};

use parking_lot::Mutex;

use crate::execute::image::ImageCommand;

/// Keeps a view's blocks watched while it lives.
pub struct Watch {
    _decode: Arc<ImageCommand>,
}

/// The watches of one device.
#[derive(Default)]
pub struct Watches {
    /// Spares most devices the lock.
    may_have_any: AtomicBool,
    commands: Mutex<Vec<Weak<ImageCommand>>>,
}

impl Watches {
    pub fn add(&self, decode: ImageCommand) -> Watch {
        let (decode, mut commands) = (Arc::new(decode), self.commands.lock());
        commands.retain(|command| command.strong_count() > 0);
        commands.push(Arc::downgrade(&decode));
        self.may_have_any.store(true, Relaxed);
        Watch { _decode: decode }
    }

    /// What to run once shaders may have written.
    #[inline]
    pub fn commands(&self) -> Vec<Arc<ImageCommand>> {
        if !self.may_have_any.load(Relaxed) {
            return Vec::new();
        }
        self.commands.lock().iter().filter_map(Weak::upgrade).collect()
    }
}

//! The callbacks through which a program that links the driver hears of messages and calls.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use crate::settings::LogLevel;
use crate::vk;

/// Takes the level, the VUID if validation sent the message, and the text.
pub type OnMessage = dyn Fn(LogLevel, Option<&str>, &str) + Send + Sync;
/// Takes the command's name, its result, and how long it took.
pub type OnCall = dyn Fn(&'static str, vk::Result, Duration) + Send + Sync;

#[derive(Clone, Default)]
pub struct Observers {
    pub on_message: Option<Arc<OnMessage>>,
    pub on_call: Option<Arc<OnCall>>,
}

impl Observers {
    fn addresses(&self) -> [Option<*const ()>; 2] {
        [
            self.on_message.as_ref().map(|callback| Arc::as_ptr(callback).cast()),
            self.on_call.as_ref().map(|callback| Arc::as_ptr(callback).cast()),
        ]
    }
}

/// Closures are equal only to their own clones.
impl PartialEq for Observers {
    fn eq(&self, other: &Self) -> bool {
        self.addresses() == other.addresses()
    }
}

impl fmt::Debug for Observers {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_tuple("Observers").field(&self.addresses()).finish()
    }
}

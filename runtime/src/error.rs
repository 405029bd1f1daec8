//! A failed command: its result code, and the reason for the log.

use std::fmt;

use crate::vk;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Made from a bare `vk::Result`, it is an ordinary answer and is not logged.
#[derive(Clone, Debug)]
pub struct Error {
    code: vk::Result,
    reason: Option<Box<str>>,
}

impl Error {
    #[cold]
    pub fn new(code: vk::Result, reason: impl fmt::Display) -> Self {
        Self { code, reason: Some(reason.to_string().into()) }
    }

    pub fn code(&self) -> vk::Result {
        self.code
    }

    pub fn reason(&self) -> Option<&str> {
        self.reason.as_deref()
    }
}

impl From<vk::Result> for Error {
    fn from(code: vk::Result) -> Self {
        Self { code, reason: None }
    }
}

impl From<std::collections::TryReserveError> for Error {
    fn from(_: std::collections::TryReserveError) -> Self {
        vk::Result::ERROR_OUT_OF_HOST_MEMORY.into()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.reason {
            Some(reason) => write!(formatter, "{reason} ({:?})", self.code),
            None => write!(formatter, "{:?}", self.code),
        }
    }
}

impl std::error::Error for Error {}

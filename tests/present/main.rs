//! Presentation, on servers that the tests start, judged by the pixels on their screens.

mod client;
mod headless;
mod server;
mod wayland;
mod x11;

//! The state of the graphics pipeline, which pipelines and commands set alike, and what code it calls for.

pub mod keys;
pub mod state;
pub mod topology;
pub mod translate;

//! Why a command could not do its work.

use std::io;

/// The exit status when something is in error or cannot be read.
pub const TROUBLE: u8 = 2;

pub enum Failure {
    Refused(String),
    Output(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

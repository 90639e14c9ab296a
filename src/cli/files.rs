//! Opening the files and links named on the command line.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::failure::Failure;
use crate::design::{Design, MOST_BYTES, link, text_of};
use crate::text::library_decoder;
use crate::units::{Locale, Message};

pub fn label(file: &Path) -> String {
    crate::text::shorten(&file.to_string_lossy(), if file.exists() { usize::MAX } else { 100 })
}

pub fn refusal(file: &Path, why: &Message, locale: Locale) -> Failure {
    Failure::Refused(format!("{}: {}", label(file), why.show(locale)))
}

pub fn open(source: &Path) -> Result<Design, Message> {
    match source.to_str() {
        Some(address) if address.contains(link::MARKER) && !source.exists() => link::read(address),
        _ => link::or_file(&text_of(&read_bytes(source)?, None, library_decoder)?.text),
    }
}

/// Reads just past the limit, so that a huge file is refused at once.
pub fn read_bytes(source: &Path) -> Result<Vec<u8>, Message> {
    let read = || -> io::Result<Vec<u8>> {
        let reader: Box<dyn Read> =
            if source == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(source)?) };
        let mut bytes = Vec::new();
        reader.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    read().map_err(|error| Message::of(error.to_string()))
}

//! The zip archive that a Word file is. Writing one takes only the checksum and deflate that links need already.

use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::deflate::compress_to_vec;

const VERSION: u16 = 20;
const STORED: u16 = 0;
const DEFLATED: u16 = 8;
/// 1 January 1980, so that one design always gives one file.
const DATE: u16 = 0x21;

#[derive(Default)]
pub struct Archive {
    entries: Vec<u8>,
    directory: Vec<u8>,
    count: u16,
}

fn shorts(numbers: &[u16]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn longs(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|number| (*number as u32).to_le_bytes()).collect()
}

impl Archive {
    pub fn add_text(&mut self, name: &str, text: &str) {
        self.add(name, text.as_bytes(), DEFLATED, &compress_to_vec(text.as_bytes(), 3));
    }

    /// For what is compressed already.
    pub fn add_bytes(&mut self, name: &str, bytes: &[u8]) {
        self.add(name, bytes, STORED, bytes);
    }

    fn add(&mut self, name: &str, whole: &[u8], method: u16, packed: &[u8]) {
        let check = Crc::<u32>::new(&CRC_32_ISO_HDLC).checksum(whole) as usize;
        let header = [
            shorts(&[VERSION, 0, method, 0, DATE]),
            longs(&[check, packed.len(), whole.len()]),
            shorts(&[name.len() as u16, 0]),
        ]
        .concat();
        let place = [shorts(&[0, 0, 0]), longs(&[0, self.entries.len()])].concat();
        self.directory.extend([b"PK\x01\x02", &*shorts(&[VERSION]), &header, &place, name.as_bytes()].concat());
        self.entries.extend([b"PK\x03\x04", &*header, name.as_bytes(), packed].concat());
        self.count += 1;
    }

    pub fn finish(mut self) -> Vec<u8> {
        let (counts, place) =
            (shorts(&[0, 0, self.count, self.count]), longs(&[self.directory.len(), self.entries.len()]));
        self.entries.extend([&*self.directory, b"PK\x05\x06", &counts, &place, &shorts(&[0])].concat());
        self.entries
    }
}

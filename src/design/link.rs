//! The share link: `#d=`, then the design's JSON as raw DEFLATE and its checksum, in unpadded base64url.

use base64::Engine;
use base64::alphabet::URL_SAFE;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD};
use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZError, MZFlush, MZStatus};
use percent_encoding::percent_decode_str;

use super::{Design, MOST_BYTES};
use crate::text::{Text, quote, t};
use crate::units::{Message, say};

pub const MARKER: &str = "#d=";

/// Text may run on after a link, so its last letter need not end on a whole byte.
const BASE64: GeneralPurpose = GeneralPurpose::new(&URL_SAFE, NO_PAD.with_decode_allow_trailing_bits(true));

pub const NO_LINK: Text = t("This is not a link to a design: it has no “#d=”.", "นี่ไม่ใช่ลิงก์ของแบบ เพราะไม่มี “#d=”");
const CUT: Text = t("The link is cut short. Ask for the whole of it.", "ลิงก์ขาดหายไปบางส่วน โปรดขอลิงก์ฉบับเต็ม");
const GARBLED: Text = t("The link is garbled: its contents do not unpack.", "ลิงก์เสียหาย จึงคลายข้อมูลไม่ได้");
const ALTERED: Text = t(
    "The link is garbled: it was changed on the way, so its numbers cannot be trusted. Ask for it again.",
    "ลิงก์เสียหาย: มีตัวอักษรเปลี่ยนไประหว่างทาง ตัวเลขในแบบจึงเชื่อถือไม่ได้ โปรดขอลิงก์ใหม่",
);
const TOO_LARGE: Text = t("The link unpacks to more than the limit of 5 MB.", "ข้อมูลในลิงก์มีขนาดเกินขีดจำกัด 5 MB");

pub fn write(design: &Design, address: &str) -> String {
    let json = design.to_compact();
    let mut packed = compress_to_vec(json.as_bytes(), 9);
    packed.extend(checksum(json.as_bytes()));
    let page = address.split('#').next().unwrap_or_default();
    format!("{page}{MARKER}{}", BASE64.encode(packed))
}

/// Reads the link in `text`, whatever stands before or after it.
pub fn read(text: &str) -> Result<Design, Message> {
    let (_, after_marker) = text.split_once(MARKER).ok_or(NO_LINK)?;
    if after_marker.len() > 2 * MOST_BYTES {
        return Err(TOO_LARGE.into());
    }
    let payload = Payload::at_start_of(&percent_decode_str(after_marker).decode_utf8_lossy());
    let packed = payload.bytes();
    let (json, stream_length) = unpack(&packed).map_err(|why| match payload.stray {
        Some(stray) if why == CUT => say!(
            "The link is garbled: {0} cannot be part of it.",
            "ลิงก์เสียหาย: ไม่ควรมี {0} อยู่ในลิงก์",
            quote(&stray.to_string())
        ),
        _ => why.into(),
    })?;
    // As much of the checksum as is there must agree. A link may have none.
    let trailer = &packed[stream_length..payload.word_end_from(stream_length)];
    if trailer.iter().zip(checksum(&json)).any(|(written, computed)| *written != computed) {
        return Err(ALTERED.into());
    }
    let json = str::from_utf8(&json).map_err(|_| GARBLED)?;
    Design::read(json.trim_start_matches('\u{FEFF}'))
        .map_err(|why| say!("The link holds no usable design. {0}", "ลิงก์นี้ไม่มีแบบที่ใช้ได้ {0}", why))
}

/// Each link in `text`, and at least one outcome.
pub fn read_all(text: &str) -> Vec<Result<Design, Message>> {
    let links: Vec<_> = text.split(MARKER).skip(1).map(|rest| read(&format!("{MARKER}{rest}"))).collect();
    if links.is_empty() { vec![Err(NO_LINK.into())] } else { links }
}

/// A design file's text, or a text that holds a link.
pub fn or_file(text: &str) -> Result<Design, Message> {
    if text.contains(MARKER) && !text.trim_start().starts_with('{') { read(text) } else { Design::read(text) }
}

/// The CRC-32 of gzip, least significant byte first.
fn checksum(json: &[u8]) -> [u8; 4] {
    static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
    CRC.checksum(json).to_le_bytes()
}

/// The base64 after the marker. Mail wraps long lines, so it may be several words, and only the
/// DEFLATE stream can tell which is the link's last.
struct Payload {
    letters: String,
    /// How many letters there are up to the end of each word.
    word_ends: Vec<usize>,
    /// The character that ended it, if more base64 follows at once.
    stray: Option<char>,
}

impl Payload {
    fn at_start_of(text: &str) -> Self {
        let is_letter = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
        let (inside, rest) = text.split_at(text.find(|c| !is_letter(c) && !c.is_whitespace()).unwrap_or(text.len()));
        let (mut letters, mut word_ends) = (String::new(), Vec::new());
        for word in inside.split_whitespace() {
            letters.push_str(word);
            word_ends.push(letters.len());
        }
        let goes_on = !rest.starts_with('&') && rest.split_whitespace().next().is_some_and(|w| w.contains(is_letter));
        Self { letters, word_ends, stray: rest.chars().next().filter(|_| goes_on) }
    }

    fn bytes(&self) -> Vec<u8> {
        // A lone last letter holds no whole byte.
        let whole = self.letters.len() - usize::from(self.letters.len() % 4 == 1);
        BASE64.decode(&self.letters[..whole]).unwrap_or_default()
    }

    /// In bytes: the end of the word that holds the last of the first `length`.
    fn word_end_from(&self, length: usize) -> usize {
        self.word_ends.iter().map(|letters| letters * 3 / 4).find(|&end| end >= length).unwrap_or(length)
    }
}

/// The contents of the DEFLATE stream that starts `packed`, and that stream's length.
fn unpack(packed: &[u8]) -> Result<(Vec<u8>, usize), Text> {
    let mut state = InflateState::new_boxed(DataFormat::Raw);
    let (mut contents, mut length, mut chunk) = (Vec::new(), 0, vec![0; 1 << 15]);
    loop {
        let round = inflate(&mut state, &packed[length..], &mut chunk, MZFlush::None);
        length += round.bytes_consumed;
        contents.extend_from_slice(&chunk[..round.bytes_written]);
        match round.status {
            _ if contents.len() > MOST_BYTES => return Err(TOO_LARGE),
            Ok(MZStatus::StreamEnd) => return Ok((contents, length)),
            Ok(_) if round.bytes_consumed + round.bytes_written > 0 => {}
            Ok(_) | Err(MZError::Buf) => return Err(CUT),
            Err(_) => return Err(GARBLED),
        }
    }
}

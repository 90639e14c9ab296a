//! The bytes of a file as text, however an editor or a spreadsheet saved them.

/// Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and else a code page.
/// `None` when the bytes are none of these.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, _, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => match bytes.iter().position(|&byte| byte == 0) {
            Some(at) if at % 2 == 1 => utf16(bytes, u16::from_le_bytes),
            Some(_) => utf16(bytes, u16::from_be_bytes),
            None => str::from_utf8(bytes).map(str::to_owned).ok().or_else(|| code_page(bytes)),
        },
    }?;
    Some(text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}').to_owned())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (quads, []) = bytes.as_chunks() else { return None };
    quads.iter().map(|&quad| char::from_u32(unit(quad))).collect()
}

/// A code page is not marked in its file. Thai words (windows-874) are runs of high bytes, whereas a Western
/// page has lone ones (é, °, ·), and is read as Latin-1.
fn code_page(bytes: &[u8]) -> Option<String> {
    let is_thai = |byte: u8| matches!(byte, 0xA1..=0xDA | 0xDF..=0xFB);
    let runs = || bytes.split(|&byte| !is_thai(byte)).filter(|run| !run.is_empty());
    if runs().filter(|run| run.len() == 1).count() * 2 > runs().count() {
        return bytes.iter().map(|&byte| (!(0x80..0xA0).contains(&byte)).then_some(char::from(byte))).collect();
    }
    let letter = |&byte: &u8| match byte {
        0..=0x7F | 0xA0 => Some(char::from(byte)),
        0x80 => Some('€'),
        0x85 => Some('…'),
        0x91..=0x97 => "‘’“”•–—".chars().nth(usize::from(byte - 0x91)),
        _ if is_thai(byte) => char::from_u32(0x0E00 + u32::from(byte - 0xA0)),
        _ => None,
    };
    bytes.iter().map(letter).collect()
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn unicode_reads_the_same_in_every_form() {
        for text in ["{\"เพลา\"}", "\u{FEFF}{\"เพลา\"}"] {
            let forms: [Vec<u8>; 5] = [
                text.bytes().collect(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for bytes in forms {
                assert_eq!(decode(&bytes).as_deref(), Some("{\"เพลา\"}"));
            }
        }
    }

    #[test]
    fn the_thai_code_page_is_read_and_a_western_one_is_not_mistaken_for_it() {
        assert_eq!(decode(b"\xE0\xBE\xC5\xD2 1").as_deref(), Some("เพลา 1"));
        assert_eq!(decode(b"caf\xE9, 5 N\xB7m").as_deref(), Some("café, 5 N·m"));
    }
}

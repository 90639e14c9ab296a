//! The bytes of a file as text, however an editor or a spreadsheet saved them.

/// What Windows saves in when it does not use Unicode. The file does not say which.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodePage {
    Thai,
    Western,
}

impl CodePage {
    pub const ALL: [Self; 2] = [Self::Thai, Self::Western];

    /// Its name in the WHATWG Encoding Standard.
    pub fn label(self) -> &'static str {
        match self {
            Self::Thai => "windows-874",
            Self::Western => "windows-1252",
        }
    }
}

/// The page has the browser's, and the command line has a library's.
pub type Decoder = fn(CodePage, &[u8]) -> Option<String>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    pub text: String,
    /// `None` for Unicode.
    pub code_page: Option<CodePage>,
    /// The other code page is as likely, and gives other letters.
    pub is_doubtful: bool,
}

/// Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and else the code page that is `chosen`
/// or likeliest. `None` when the bytes are none of these.
pub fn decode(bytes: &[u8], chosen: Option<CodePage>, decoder: Decoder) -> Option<Decoded> {
    let unicode = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, _, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => match (bytes.iter().position(|&byte| byte == 0), str::from_utf8(bytes)) {
            (Some(at), _) if at % 2 == 1 => utf16(bytes, u16::from_le_bytes),
            (Some(_), _) => utf16(bytes, u16::from_be_bytes),
            (None, Ok(text)) => Some(text.to_owned()),
            (None, Err(_)) if chosen.is_none() && is_damaged_utf8(bytes) => None,
            (None, Err(_)) => return in_code_page(bytes, chosen, decoder),
        },
    }?;
    Some(Decoded { text: trimmed(&unicode), code_page: None, is_doubtful: false })
}

/// Read by a code page, its letters would all be garbled for the sake of a stray byte.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let letters = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count());
    let strays = bytes.utf8_chunks().map(|chunk| chunk.invalid().len());
    letters.sum::<usize>() > 2 * strays.sum::<usize>()
}

fn trimmed(text: &str) -> String {
    text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}').to_owned()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (quads, []) = bytes.as_chunks() else { return None };
    quads.iter().map(|&quad| char::from_u32(unit(quad))).collect()
}

fn in_code_page(bytes: &[u8], chosen: Option<CodePage>, decoder: Decoder) -> Option<Decoded> {
    // The standard gives control characters for the bytes that a page leaves unused.
    let read = |page| decoder(page, bytes).filter(|text| !text.contains(|c| ('\u{80}'..='\u{9F}').contains(&c)));
    let [thai, western] = CodePage::ALL.map(read);
    let (page, is_doubtful) = match (chosen, &thai, &western) {
        (Some(page), ..) => (page, false),
        (None, Some(thai), Some(western)) if thai != western => likeliest(western),
        (None, None, _) => (CodePage::Western, false),
        (None, Some(_), _) => (CodePage::Thai, false),
    };
    let text = if page == CodePage::Thai { thai } else { western }?;
    Some(Decoded { text: trimmed(&text), code_page: Some(page), is_doubtful })
}

/// From the text read as Western, with whether that is in doubt. Each run of letters beyond ASCII has a vote.
fn likeliest(western: &str) -> (CodePage, bool) {
    let letters: Vec<char> = western.chars().collect();
    let is_high = |c: &char| ('¡'..='ÿ').contains(c);
    let (mut at, mut votes) = (0_usize, [0_usize; 2]);
    for run in letters.chunk_by(|a, b| is_high(a) == is_high(b)) {
        let beside = [at.checked_sub(1).map(|before| letters[before]), letters.get(at + run.len()).copied()];
        at += run.len();
        if let Some(page) = is_high(&run[0]).then(|| vote(run, beside)).flatten() {
            votes[page as usize] += 1;
        }
    }
    let [thai, western] = votes;
    let page = if western > thai { CodePage::Western } else { CodePage::Thai };
    (page, 2 * thai.min(western) >= thai.max(western))
}

fn vote(run: &[char], beside: [Option<char>; 2]) -> Option<CodePage> {
    const SIGNS: &str = "°±²³µ·×Øø¼½¾£";
    let touches = |test: fn(&char) -> bool| beside.iter().flatten().any(test);
    match run {
        [_, _, _, ..] => Some(CodePage::Thai),
        _ if touches(char::is_ascii_alphabetic) => Some(CodePage::Western),
        // Thai writes short words with a full stop, as in มม. for millimetres.
        [.., last] if beside[1] == Some('.') && *last != '°' => Some(CodePage::Thai),
        _ if run.iter().all(|c| SIGNS.contains(*c)) => Some(CodePage::Western),
        // Groups are lettered ก, ข, ค, as they are A, B, C.
        [_, _] | ['¡'..='ª'] => Some(CodePage::Thai),
        _ => None,
    }
}

/// The decoder of the command line.
#[cfg(not(target_arch = "wasm32"))]
pub fn library_decoder(page: CodePage, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label(page.label().as_bytes())?;
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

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
                assert_eq!(decode(&bytes, None, library_decoder).unwrap().text, "{\"เพลา\"}");
            }
        }
    }

    #[test]
    fn each_code_page_is_told_from_the_other() {
        let thai = ["เพลา 1", "group,n\nก,1\nข,2", "2 ม.", "10 มม. – “ก”"].map(|text| (text, encoding_rs::WINDOWS_874));
        let western = ["café, 5 N·m", "Angle (°),30° – 45°", "Größe,Ø 25,mm²", "a – b €"];
        for (text, encoding) in thai.into_iter().chain(western.map(|text| (text, encoding_rs::WINDOWS_1252))) {
            let decoded = decode(&encoding.encode(text).0, None, library_decoder).unwrap();
            assert_eq!((&*decoded.text, decoded.is_doubtful), (text, false));
        }
    }

    #[test]
    fn utf8_with_a_stray_byte_is_refused_and_not_garbled() {
        assert_eq!(decode(&["สายพานขาด,".as_bytes(), b"\xB0"].concat(), None, library_decoder), None);
    }

    #[test]
    fn a_lone_letter_that_could_be_either_is_in_doubt_until_chosen() {
        assert!(decode(b"\xC0,1", None, library_decoder).unwrap().is_doubtful);
        let chosen = CodePage::ALL.map(|page| decode(b"\xC0,1", Some(page), library_decoder).unwrap().text);
        assert_eq!(chosen, ["ภ,1", "À,1"]);
    }
}

//! From a student's ID to their numbers. This rule is released: `docs/formats.md` states it, and it never changes.

/// What two ways of typing one ID have in common.
pub fn canonical(id: &str) -> String {
    let plain = |c: char| match c {
        '๐'..='๙' => char::from_digit(u32::from(c) - u32::from('๐'), 10),
        '-' | ' ' | '\t' | '\n' | '\r' | '\u{A0}' | '\u{200B}' | '\u{FEFF}' => None,
        _ => Some(c.to_ascii_uppercase()),
    };
    id.chars().filter_map(plain).collect()
}

/// Which of `count` values this student gets for the input `hook`.
pub fn draw(id: &str, hook: &str, count: usize) -> usize {
    // FNV-1a, whose low bits are poor, and then the finish of SplitMix64.
    let fold = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let mut hash = format!("{}\n{hook}", canonical(id)).bytes().fold(0xcbf2_9ce4_8422_2325, fold);
    hash = (hash ^ (hash >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    hash = (hash ^ (hash >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    ((hash ^ (hash >> 31)) % count as u64) as usize
}

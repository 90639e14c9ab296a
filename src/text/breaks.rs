//! Thai words that the dictionaries of browsers and word processors lack, and so break lines inside.

const WHOLE: [&str; 8] = ["พิเนียน", "สึกกร่อน", "แข็งแรง", "เสียดทาน", "แบริ่ง", "โมดูลัส", "พิตช์", "ไฮดรอลิก"];

/// The text in pieces, each with whether it is such a word.
pub fn unbreakable(mut text: &str) -> Vec<(&str, bool)> {
    let mut pieces = Vec::new();
    while let Some((at, word)) = WHOLE.iter().filter_map(|word| Some((text.find(word)?, *word))).min() {
        pieces.extend([(&text[..at], false), (word, true)]);
        text = &text[at + word.len()..];
    }
    pieces.push((text, false));
    pieces.retain(|(piece, _)| !piece.is_empty());
    pieces
}

#[cfg(test)]
mod tests {
    use super::unbreakable;

    #[test]
    fn the_pieces_are_the_text() {
        assert_eq!(
            unbreakable("ความแข็งแรงของพิเนียน"),
            [("ความ", false), ("แข็งแรง", true), ("ของ", false), ("พิเนียน", true)]
        );
        assert_eq!(unbreakable("shaft"), [("shaft", false)]);
    }
}

//! When two pieces of text are the same to a reader.

use super::normalise;

const NIKHAHIT: char = '\u{E4D}';
const SARA_AA: char = 'า';

/// A key that is equal for texts which differ only in case, spacing, or the keystrokes that gave the same shapes.
pub fn likeness(text: &str) -> String {
    let plain = normalise(text).replace("เเ", "แ").replace('\u{AD}', "");
    // One letter alone is a label, and a is not A.
    let plain = if plain.chars().nth(1).is_some() { plain.to_lowercase() } else { plain };
    let mut letters: Vec<char> = plain.chars().flat_map(in_parts).flatten().collect();
    // Marks on one letter stack the same way in whichever order, and however often, they are typed.
    for marks in letters.chunk_by_mut(|a, b| is_mark(*a) && is_mark(*b)) {
        marks.sort_unstable();
    }
    letters.dedup_by(|a, b| a == b && is_mark(*a));
    letters.into_iter().collect()
}

fn is_mark(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36F}' | '\u{E31}' | '\u{E34}'..='\u{E3A}' | '\u{E47}'..='\u{E4E}')
}

/// A letter that can also be typed as two, as those two.
fn in_parts(letter: char) -> [Option<char>; 2] {
    const ACCENTED: [(&str, &str, char); 6] = [
        ("àèìòù", "aeiou", '\u{300}'),
        ("áéíóúý", "aeiouy", '\u{301}'),
        ("âêîôû", "aeiou", '\u{302}'),
        ("ãñõ", "ano", '\u{303}'),
        ("äëïöüÿ", "aeiouy", '\u{308}'),
        ("ç", "c", '\u{327}'),
    ];
    if letter == 'ำ' {
        return [Some(NIKHAHIT), Some(SARA_AA)];
    }
    let split = |(whole, bare, accent): (&str, &str, char)| {
        whole.chars().zip(bare.chars()).find(|pair| pair.0 == letter).map(|(_, bare)| [Some(bare), Some(accent)])
    };
    ACCENTED.into_iter().find_map(split).unwrap_or([Some(letter), None])
}

#[cfg(test)]
mod tests {
    use super::likeness;

    #[test]
    fn texts_that_look_alike_are_one() {
        for (a, b) in [
            ("น้ำมันรั่ว", "น\u{E49}\u{E4D}ามันรั่ว"),
            ("น้ำมันรั่ว", "น\u{E4D}\u{E49}ามันร\u{E48}\u{E31}ว"),
            ("แบริ่ง", "เเบริ่\u{E48}ง"),
            ("Belt jam", " belt \u{A0}JAM\u{200B}"),
            ("Café", "CAFE\u{301}"),
            ("ชุด ๒", "ชุด 2"),
        ] {
            assert_eq!(likeness(a), likeness(b), "{a}");
        }
    }

    #[test]
    fn texts_that_differ_stay_apart() {
        for (a, b) in [("ข้าว", "ข่าว"), ("ขาว", "ข้าว"), ("A", "a"), ("Belt 1", "Belt 11"), ("role", "rôle")]
        {
            assert_ne!(likeness(a), likeness(b), "{a}");
        }
    }
}

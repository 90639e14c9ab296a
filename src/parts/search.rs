//! Finding a calculator by the words that people know it by.

use super::all;
use crate::text::Language::{English, Thai};
use crate::worksheet::Kind;

/// What people type beside the thing that they want.
const FILLERS: [&str; 11] =
    ["calculate", "calculator", "design", "size", "sizing", "คำนวณ", "คำนวน", "การคำนวณ", "ออกแบบ", "ขนาด", "หา"];

/// The calculators that answer to every word of `sought`, in their usual order.
pub fn search(sought: &str) -> Vec<&'static Kind> {
    let sought = sought.to_ascii_lowercase();
    let mut words: Vec<&str> = sought.split_whitespace().collect();
    if !words.iter().all(|word| FILLERS.contains(word)) {
        words.retain(|word| !FILLERS.contains(word));
    }
    let mut found: Vec<&Kind> = all().collect();
    for word in words {
        let within = thai_names_within(word);
        found.retain(|kind| description(kind).contains(word) || thai_names(kind).any(|name| within.contains(&name)));
    }
    found
}

fn description(kind: &Kind) -> String {
    let Kind { key, name, summary, also_called, .. } = *kind;
    [key, name.get(English), name.get(Thai), summary.get(English), summary.get(Thai), also_called]
        .join(" ")
        .to_ascii_lowercase()
}

fn thai_names(kind: &Kind) -> impl Iterator<Item = &'static str> + use<> {
    kind.also_called.split(' ').filter(|name| !name.is_ascii()).chain([kind.name.get(Thai)])
}

/// Thai has no spaces, so a word may be a whole phrase. A name within a longer one does not count: เฟืองโซ่ is no เฟือง.
fn thai_names_within(phrase: &str) -> Vec<&'static str> {
    let names: Vec<&str> = all().flat_map(thai_names).filter(|name| phrase.contains(name)).collect();
    let is_whole = |name: &&str| !names.iter().any(|other| other != name && other.contains(name));
    names.iter().copied().filter(is_whole).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(sought: &str) -> Vec<&'static str> {
        search(sought).iter().map(|kind| kind.key).collect()
    }

    #[test]
    fn everyday_words_find_their_calculator() {
        for (words, expected) in [
            ("ลูกปืน ตลับลูกปืน ตุ๊กตา Pillow", &["bearing"][..]),
            ("มู่เล่ย์ พูลเลย์ สายพานวี sheave", &["v_belt"]),
            ("สเตอร์ sprocket", &["roller_chain"]),
            ("เกียร์ทด gearbox", &["reducer"]),
            ("น็อต bolt", &["bolt", "bolt_group", "rod", "pin"]),
            ("เพลาขาว", &["shaft", "shaft_section"]),
            ("สปริง", &["spring"]),
        ] {
            for word in words.split(' ') {
                assert_eq!(keys(word), expected, "{word}");
            }
        }
    }

    #[test]
    fn a_name_is_found_within_a_thai_phrase() {
        assert_eq!(keys("คำนวณสายพาน"), ["v_belt", "wedge_belt", "timing_belt", "flat_belt", "belt_tension"]);
        assert_eq!(keys("ลูกปืนตุ๊กตา"), ["bearing"]);
        assert_eq!(keys("หาขนาดมอเตอร์"), ["motor"]);
    }

    #[test]
    fn a_name_within_a_longer_one_does_not_count() {
        assert_eq!(keys("ขนาดเฟืองโซ่"), ["roller_chain"]);
        assert_eq!(keys("ออกแบบสายพานลิ่ม"), ["v_belt"]);
    }

    #[test]
    fn every_word_but_a_filler_must_match() {
        assert_eq!(keys("flat belt"), ["flat_belt", "belt_tension"]);
        assert_eq!(keys("คำนวณ ลูกปืน"), ["bearing"]);
        assert!(keys("คำนวณ").contains(&"calculation"));
        assert!(keys("belt giraffe").is_empty());
        assert_eq!(keys(" ").len(), all().count());
    }

    #[test]
    fn every_calculator_answers_to_its_own_words_in_both_languages() {
        for kind in all() {
            let words = || kind.also_called.split(' ');
            assert!(words().any(str::is_ascii) && !words().all(str::is_ascii), "{}", kind.key);
            for word in words().chain([kind.name.get(English), kind.name.get(Thai)]) {
                assert!(keys(word).contains(&kind.key), "{word}");
            }
        }
    }
}

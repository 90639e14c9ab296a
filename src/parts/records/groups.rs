//! Rows that belong together, by a name that people type in more than one way.

use std::collections::BTreeMap;

use crate::parts::prelude::*;
use crate::text::shorten;
use crate::units::likeness;

pub const GROUP: Input = Input::words("group", t("Group", "กลุ่ม")).optional();
pub const MEAN: Text = t("Mean", "เฉลี่ย");
pub const MOST_CHARTED: usize = 7;
pub const ONLY_SOME_CHARTED: Text = t("The charts show the first seven groups.", "แผนภูมิแสดงเฉพาะเจ็ดกลุ่มแรก");

/// Each row's group. Those that look alike all go by one spelling, whatever the order of the rows.
pub fn groups_of(rows: &[Givens]) -> Vec<&str> {
    let likenesses: Vec<String> = rows.iter().map(|row| likeness(row.words(&GROUP))).collect();
    let mut spellings = BTreeMap::new();
    for (alike, spelling) in likenesses.iter().zip(rows.iter().map(|row| row.words(&GROUP))) {
        let least = spellings.entry(alike).or_insert(spelling);
        *least = spelling.min(least);
    }
    likenesses.iter().map(|alike| spellings[alike]).collect()
}

pub fn name_of(group: &str, unnamed: Text, most: usize) -> Message {
    if group.is_empty() { unnamed.into() } else { Message::of(shorten(group, most)) }
}

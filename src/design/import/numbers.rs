//! Deciding, for a whole sheet, whether 1,030 is a thousand or a one.

use crate::text::quote;
use crate::units::{Message, beyond_doubt, may_part_thousands, normalise, say};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// The digits and marks that a cell starts with.
fn numeral(cell: &str) -> &str {
    let unsigned = cell.trim_start_matches(['-', '+']);
    &unsigned[..unsigned.find(|c: char| !c.is_ascii_digit() && !".,".contains(c)).unwrap_or(unsigned.len())]
}

/// The one mark of a number such as 1,030 or 1.030, which could be either kind.
fn doubtful_mark(numeral: &str) -> Option<DecimalMark> {
    let (before, after) = numeral.split_once(['.', ','])?;
    may_part_thousands(before, after).then_some(if numeral.contains(',') {
        DecimalMark::Comma
    } else {
        DecimalMark::Point
    })
}

impl DecimalMark {
    /// From the numbers, each with its column, that can be read only one way; failing those, from the delimiter.
    pub fn of_sheet<'a>(cells: impl Iterator<Item = (usize, &'a str)>, delimiter: u8) -> Option<Self> {
        let (mut point, mut comma, mut doubtful_comma) = (false, false, false);
        // One bit for each column.
        let (mut padded, mut whole) = (0_u128, 0_u128);
        for (column, cell) in cells {
            let (cell, bit) = (normalise(cell), 1_u128.checked_shl(column as u32).unwrap_or(0));
            let numeral = numeral(&cell);
            if let Some(mark) = doubtful_mark(numeral) {
                doubtful_comma |= mark == Self::Comma;
                padded |= if mark == Self::Comma && numeral.ends_with('0') { bit } else { 0 };
            } else if let Some(last) = numeral.chars().rfind(|c| !c.is_ascii_digit()) {
                // A mark that is repeated parts thousands.
                let is_point = (last == '.') == (numeral.matches(last).count() == 1);
                (point, comma) = (point || is_point, comma || !is_point);
            } else if numeral.len() == 3 {
                whole |= bit;
            }
        }
        match (point, comma, delimiter) {
            (true, false, _) | (false, false, b',') => Some(Self::Point),
            // A column that padded 1,03 to 1,030 would have written 990 as 990,000.
            (false, false, b'\t') if !doubtful_comma || padded & whole != 0 => Some(Self::Point),
            (false, true, _) => Some(Self::Comma),
            _ => None,
        }
    }
}

/// The cell, written so that it can be read only one way.
pub fn with_decimal_point(cell: &str, mark: Option<DecimalMark>) -> Result<String, Message> {
    let plain = normalise(cell);
    match (doubtful_mark(numeral(&plain)), mark) {
        (None, _) => Ok(cell.into()),
        (Some(found), Some(mark)) => {
            let written = numeral(&plain);
            let sure = written.replacen(['.', ','], if found == mark { "." } else { "" }, 1);
            Ok(plain.replacen(written, &beyond_doubt(&sure), 1))
        }
        (Some(_), None) => Err(say!(
            "{0} could be thousands or a decimal. Say which mark is the decimal one.",
            "{0} อาจเป็นหลักพันหรือทศนิยมก็ได้ โปรดระบุว่าใช้เครื่องหมายใดเป็นทศนิยม",
            quote(cell)
        )),
    }
}

//! Between what a number field shows and what the design stores.

use crate::design::formula;
use crate::units::{Measure, System, digits, is_bare_number, read_quantity};
use crate::worksheet::{Fallback, Input};

/// A bare number takes the unit shown beside the field.
pub fn to_store(typed: &str, input: &Input, system: System) -> String {
    if typed.trim().is_empty() && input.fallback == Fallback::Auto {
        "auto".into()
    } else {
        with_unit(typed, input.measure().symbol(system))
    }
}

pub fn with_unit(typed: &str, unit: &str) -> String {
    if !unit.is_empty() && is_bare_number(typed) { format!("{} {unit}", typed.trim()) } else { typed.into() }
}

pub struct Shown {
    pub text: String,
    /// The text is a conversion, not what was typed.
    pub is_converted: bool,
}

/// With `converts`, a value in any other unit is shown in the unit beside the field.
pub fn to_show(stored: &str, input: &Input, system: System, converts: bool) -> Shown {
    let (measure, as_typed) = (input.measure(), |text: &str| Shown { text: text.into(), is_converted: false });
    if input.fallback == Fallback::Auto && stored.trim().eq_ignore_ascii_case("auto") {
        return as_typed("");
    }
    let spellings = [measure.symbol(system), if measure == Measure::Angle { "deg" } else { "" }];
    let bare = spellings.into_iter().filter(|unit| !unit.is_empty()).find_map(|unit| stored.trim().strip_suffix(unit));
    if let Some(number) = bare.or(spellings[0].is_empty().then_some(stored)).filter(|number| is_bare_number(number)) {
        return as_typed(number.trim());
    }
    // A file's 0.95 must not stand beside a % sign.
    let must_convert = converts || measure == Measure::Share;
    match read_quantity(stored, measure) {
        Ok(quantity) if must_convert && quantity.si.is_finite() && !formula::is_formula(stored) => {
            Shown { text: digits(measure.of(quantity.si).number(system), 5), is_converted: true }
        }
        _ => as_typed(stored),
    }
}

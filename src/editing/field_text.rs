//! Between what a number field shows and what the design stores.

use crate::formula;
use crate::units::{Measure, System, digits, is_bare_number, normalise, read_quantity};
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

#[derive(Clone, PartialEq)]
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
        // Such as 10 %, which may mean something else to this input.
        _ if input.notation.is_some_and(|read| read(&normalise(stored)).is_some()) => as_typed(stored),
        Ok(quantity) if must_convert && quantity.si.is_finite() && !formula::is_formula(stored) => {
            Shown { text: digits(measure.of(quantity.si).number(system), 5), is_converted: true }
        }
        _ => as_typed(stored),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::same;

    const POWER: Input = Input::number("power", "P", Measure::Power, same("Power"));

    #[test]
    fn a_bare_number_is_stored_with_the_unit_beside_its_field() {
        let stored = ["2", " 2 PS", "=motor.power", ""].map(|typed| to_store(typed, &POWER, System::Inch));
        assert_eq!(stored, ["2 hp", " 2 PS", "=motor.power", ""]);
        assert_eq!(to_store(" ", &POWER.auto(), System::Metric), "auto");
    }

    #[test]
    fn a_value_is_shown_as_typed_until_units_are_chosen() {
        let shown = |stored, converts| {
            let Shown { text, is_converted } = to_show(stored, &POWER, System::Metric, converts);
            (text, is_converted)
        };
        assert_eq!(shown("1,5 kW", true), ("1,5".into(), false));
        assert_eq!(shown("2 hp", false), ("2 hp".into(), false));
        assert_eq!(shown("2 hp", true), ("1.4914".into(), true));
        assert_eq!(shown("=motor.power", true), ("=motor.power".into(), false));
    }
}

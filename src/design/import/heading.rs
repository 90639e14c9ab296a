//! What a column's heading says: `speed_rpm`, `Feed (g)`, `เวลา [วินาที]`, `Minutes`.

use super::vocabulary::{aliases, has_word, mentions_total, words};
use crate::text::Language;
use crate::units::{Dimension, Measure, System, Unit, normalise};
use crate::worksheet::{Field, Input, Rows};

/// Longer ones first, since วินาที holds นาที.
const THAI_UNITS: [&str; 9] = ["วินาที", "นาที", "ชั่วโมง", "กิโลกรัม", "กรัม", "มิลลิเมตร", "เซนติเมตร", "เมตร", "นิ้ว"];

/// How surely a heading names its input. The surest comes first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    /// The user said so.
    Chosen,
    ByName,
    ByAlias,
    /// By one of its words, or by its unit.
    Loosely,
    #[default]
    Not,
}

#[derive(Clone, Default)]
pub struct Column {
    pub heading: String,
    /// `None` for a column that is left out.
    pub input: Option<&'static Input>,
    pub unit: Option<String>,
    pub naming: Naming,
}

/// A unit without its brackets. In brackets anything is a unit, so that a wrong one is refused, not passed over.
fn unit_in(text: &str) -> Option<&str> {
    let text = text.trim_start_matches([' ', ',', '/', ':', '-', '.']).trim_end();
    match text.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']'])) {
        Some(inside) => Some(inside.trim()),
        None => Some(text.strip_prefix("in ").unwrap_or(text)).filter(|unit| !Unit::readings(unit).is_empty()),
    }
}

fn names(input: &Input) -> impl Iterator<Item = (String, Naming)> {
    let own = [
        input.key.replace('_', " "),
        input.label.get(Language::English).into(),
        input.label.get(Language::Thai).into(),
    ];
    own.into_iter()
        .map(|name| (name, Naming::ByName))
        .chain(aliases(input.key).map(|alias| (alias.into(), Naming::ByAlias)))
}

impl Column {
    pub fn read(heading: &str, list: &Rows) -> Self {
        let plain = normalise(&heading.replace('_', " ")).replace("\u{E4D}า", "ำ");
        let (mut column, mut longest) = (Self { heading: heading.into(), ..Self::default() }, 0);
        for &input in list.columns {
            for (name, naming) in names(input) {
                let start =
                    plain.split_at_checked(name.len()).filter(|(start, _)| start.to_lowercase() == name.to_lowercase());
                // “Times” is not time in seconds.
                let unit = start
                    .map(|(_, rest)| rest)
                    .filter(|rest| !rest.starts_with(char::is_alphanumeric))
                    .and_then(unit_in);
                if let Some(unit) = unit.filter(|_| name.len() > longest) {
                    (column.input, column.unit, column.naming) =
                        (Some(input), (!unit.is_empty()).then(|| unit.into()), naming);
                    longest = name.len();
                }
            }
        }
        if column.input.is_none() {
            column.unit = plain.rfind(['(', '[']).and_then(|at| unit_in(&plain[at..])).map(String::from);
            column.input = column.loosely(&plain.to_lowercase(), list);
            column.naming = if column.input.is_some() { Naming::Loosely } else { Naming::Not };
        }
        column
    }

    /// The one input that a word of the heading names; failing that, the one that its unit suits.
    fn loosely(&self, lower: &str, list: &Rows) -> Option<&'static Input> {
        let only = |test: &dyn Fn(&Input) -> bool| {
            let mut found = list.columns.iter().copied().filter(|input| test(input));
            found.next().filter(|_| found.next().is_none())
        };
        let is_named = |input: &Input| {
            names(input).any(|(name, _)| name.chars().count() > 3 && has_word(lower, &name.to_lowercase()))
        };
        let has_its_unit = |input: &Input| self.has_unit_of(input.measure());
        // “Total weight” is a count times a mass, and “Start time” is no duration.
        let is_plain = !mentions_total(lower)
            && !["start", "end", "date", "เริ่ม", "วันที่"].into_iter().any(|word| has_word(lower, word));
        only(&is_named).or_else(|| only(&has_its_unit)).filter(|_| is_plain)
    }

    pub fn choose(&mut self, input: Option<&'static Input>) {
        (self.input, self.naming) = (input, Naming::Chosen);
    }

    pub fn has_unit_of(&self, measure: Measure) -> bool {
        let fits = |unit: &str| Unit::with_dimension(unit, measure.dimension()).is_ok();
        !measure.dimension().is(Dimension::NONE) && self.own_unit(measure).is_some_and(fits)
    }

    /// The unit after its name, or else a word of the heading that is a unit of this measure.
    pub fn own_unit(&self, measure: Measure) -> Option<&str> {
        let fits = |word: &&str| Unit::with_dimension(word, measure.dimension()).is_ok();
        let thai = THAI_UNITS.into_iter().filter(|unit| self.heading.contains(unit));
        // A letter alone is a symbol, and “in” is mostly not inches.
        let own = words(&self.heading).filter(|word| word.chars().count() > 1 && !word.eq_ignore_ascii_case("in"));
        self.unit.as_deref().or_else(|| own.chain(thai).find(fits))
    }

    pub fn unit_for(&self, measure: Measure, assumed: Option<System>) -> Option<&str> {
        self.own_unit(measure).or(assumed.map(|system| measure.symbol(system)))
    }

    /// Left out, and not by the user's choice.
    pub fn is_unknown(&self) -> bool {
        self.input.is_none() && self.naming == Naming::Not
    }

    pub fn is_numeric(&self) -> bool {
        self.input.is_some_and(|input| matches!(input.field, Field::Number(..) | Field::Quantity))
    }

    /// Where two claim one input, the surer keeps it. Two that are equally named by it are left for the user.
    pub fn settle(columns: &mut [Self]) {
        for at in 0..columns.len() {
            let (key, naming) = (columns[at].input.map(|input| input.key), columns[at].naming);
            let rank =
                |column: &Self| (column.naming, !column.input.is_some_and(|input| column.has_unit_of(input.measure())));
            let beats = |(other, rival): (usize, &Self)| {
                rival.input.map(|input| input.key) == key && (rank(rival), other) < (rank(&columns[at]), at)
            };
            if key.is_some() && naming > Naming::ByName && columns.iter().enumerate().any(beats) {
                (columns[at].input, columns[at].naming) = (None, Naming::Not);
            }
        }
    }

    /// Takes a line of units under the header, if that is what `cells` is.
    pub fn take_units(columns: &mut [Self], cells: &[String]) -> bool {
        let filled = || {
            columns.iter().zip(cells).enumerate().filter(|(_, (column, cell))| column.is_numeric() && !cell.is_empty())
        };
        let unit = |cell: &str| {
            unit_in(&normalise(cell))
                .filter(|unit| !unit.is_empty() && !Unit::readings(unit).is_empty())
                .map(String::from)
        };
        let units: Option<Vec<(usize, String)>> = filled().map(|(at, (_, cell))| Some((at, unit(cell)?))).collect();
        let units = units.unwrap_or_default();
        for (at, unit) in &units {
            columns[*at].unit = Some(unit.clone());
        }
        !units.is_empty()
    }
}

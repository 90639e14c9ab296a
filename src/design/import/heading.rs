//! What a column's heading says: `speed_rpm`, `Feed (g)`, `เวลา [วินาที]`.

use crate::text::Language;
use crate::units::{Unit, normalise};
use crate::worksheet::{Field, Input, Rows};

/// Other usual headings, each with the key that it stands for.
const ALIASES: [(&str, &str); 7] = [
    ("qty", "count"),
    ("quantity", "count"),
    ("inner diameter", "bore"),
    ("outer diameter", "diameter"),
    ("horizontal force", "horizontal"),
    ("vertical force", "vertical"),
    ("ความเร็วรอบ", "speed"),
];

#[derive(Clone, Default)]
pub struct Column {
    pub heading: String,
    /// `None` for a column that is left out.
    pub input: Option<&'static Input>,
    pub unit: Option<String>,
}

/// A unit without its brackets. In brackets anything is a unit, so that a wrong one is refused, not passed over.
fn unit_in(text: &str) -> Option<&str> {
    let text = text.trim_start_matches([' ', ',', '/', ':', '-']).trim_end();
    match text.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']'])) {
        Some(inside) => Some(inside.trim()),
        None => Some(text.strip_prefix("in ").unwrap_or(text)).filter(|unit| !Unit::readings(unit).is_empty()),
    }
}

impl Column {
    pub fn read(heading: &str, list: &Rows) -> Self {
        let plain = normalise(&heading.replace('_', " "));
        let (mut column, mut longest) = (Self { heading: heading.into(), ..Self::default() }, 0);
        for &input in list.columns {
            let key = input.key.replace('_', " ");
            let aliases = ALIASES.iter().filter(|(_, of)| *of == input.key).map(|(alias, _)| *alias);
            for name in
                [&key, input.label.get(Language::English), input.label.get(Language::Thai)].into_iter().chain(aliases)
            {
                let rest = plain
                    .split_at_checked(name.len())
                    .filter(|(start, _)| start.eq_ignore_ascii_case(name))
                    .map(|(_, rest)| rest);
                // “Times” is not time in seconds.
                let unit = rest.filter(|rest| !rest.starts_with(char::is_alphanumeric)).and_then(unit_in);
                if let Some(unit) = unit.filter(|_| name.len() > longest) {
                    (column.input, column.unit, longest) =
                        (Some(input), (!unit.is_empty()).then(|| unit.into()), name.len());
                }
            }
        }
        if column.input.is_none() {
            column.unit = plain.rfind(['(', '[']).and_then(|at| unit_in(&plain[at..])).map(String::from);
        }
        column
    }

    /// Takes a line of units under the header, if that is what `cells` is.
    pub fn take_units(columns: &mut [Self], cells: &[String]) -> bool {
        let is_numeric = |column: &Self| column.input.is_some_and(|input| matches!(input.field, Field::Number(..)));
        let filled = || {
            columns.iter().zip(cells).enumerate().filter(|(_, (column, cell))| is_numeric(column) && !cell.is_empty())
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

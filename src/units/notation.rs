//! Values that are more than a number and a unit: `5' 6"`, `1 h 30 min`, `1:30:00`, `30:1`, `Ø25`.

use super::{Dimension, Fractions, Measure, Unit, read_number};

/// The numbers of `a:b` or `a:b:c`, and what follows them.
pub fn between_colons(plain: &str) -> Option<(Vec<f64>, &str)> {
    let (mut numbers, mut rest) = (Vec::new(), plain);
    loop {
        let number = read_number(rest.trim_start(), Fractions::Never).filter(|number| number.value >= 0.0)?;
        numbers.push(number.value);
        match number.rest.trim_start().strip_prefix(':') {
            Some(after) if numbers.len() < 3 => rest = after,
            _ => return (numbers.len() > 1).then_some((numbers, number.rest.trim())),
        }
    }
}

/// A duration as a clock shows it, in seconds. `first` is the size of the first of only two fields.
pub fn on_a_clock(fields: &[f64], first: f64) -> Option<f64> {
    let first = if fields.len() == 3 { 3600.0 } else { first };
    let sizes = std::iter::successors(Some(first), |size| Some(size / 60.0));
    let is_valid = fields[1..].iter().all(|field| *field < 60.0) && fields[0].fract() == 0.0;
    is_valid.then(|| fields.iter().zip(sizes).map(|(field, size)| field * size).sum())
}

/// The sum of a quantity in falling units, each less than one of the last.
pub fn in_falling_units(plain: &str, wanted: Dimension) -> Option<f64> {
    let sign = if plain.starts_with('-') { -1.0 } else { 1.0 };
    let (mut rest, mut total, mut larger, mut count) = (plain.trim_start_matches('-'), 0.0, f64::INFINITY, 0);
    while !rest.is_empty() {
        let number = read_number(rest, Fractions::Any).filter(|number| number.value >= 0.0)?;
        let (word, after) =
            number.rest.split_at(number.rest.find(|c: char| c.is_ascii_digit()).unwrap_or(number.rest.len()));
        let unit = Unit::with_dimension(word.trim_end_matches([' ', '-']), wanted).ok()?;
        (unit.si < larger && number.value * unit.si < larger).then_some(())?;
        (rest, total, larger, count) = (after, total + number.value * unit.si, unit.si, count + 1);
    }
    (count > 1 && !wanted.fits(Dimension::NONE)).then_some(sign * total)
}

/// Without the sign that a drawing puts before a diameter.
pub fn without_diameter_sign(plain: &str, measure: Measure) -> &str {
    let is_length = measure.dimension().is(Measure::Length.dimension());
    plain.strip_prefix(['Ø', 'ø', '⌀', '∅', 'φ', 'Φ', 'ϕ']).filter(|_| is_length).map_or(plain, str::trim_start)
}

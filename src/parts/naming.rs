//! Sizes as a shop names them: a 25 mm shaft is that in either system of units, and a 1 in shaft too.

use crate::units::Measure::{Length, Millimetres};
use crate::units::{Message, Slot, System, digits, say};

const SIXTY_FOURTH: f64 = 0.0254 / 64.0;

fn is_multiple(size: f64, step: f64) -> bool {
    (size / step - (size / step).round()).abs() < 1e-6 * (size / step).max(1.0)
}

pub fn trade_size(size: f64) -> Message {
    trade_sizes(&[size])
}

/// Of something that is sold in inches, even where it is whole millimetres too: 10 in, not 254 mm.
pub fn inch_size(size: f64) -> Message {
    if is_multiple(size, SIXTY_FOURTH) { say!("{0} in", in_inches(size)) } else { trade_size(size) }
}

/// Such as “8 × 7 × 28 mm” or “1/4 × 1/4 × 1 1/2 in”. Sizes that are round in neither unit take the reader's.
pub fn trade_sizes(sizes: &[f64]) -> Message {
    let all_in = |step: f64| sizes.iter().all(|&size| is_multiple(size, step));
    let listed = |name: fn(f64) -> String| sizes.iter().map(|&size| name(size)).collect::<Vec<_>>().join(" × ");
    if all_in(SIXTY_FOURTH) && !all_in(0.001) {
        say!("{0} in", listed(in_inches))
    } else if all_in(0.000_05) {
        say!("{0} mm", listed(|size| digits(Millimetres.of(size).number(System::Metric), 6)))
    } else {
        let bare = sizes.iter().map(|&size| Message::of(Slot::Bare(Length.of(size))));
        let numbers = bare.reduce(|before, size| say!("{0} × {1}", before, size)).unwrap_or_else(|| Message::of(""));
        say!("{0} {1}", numbers, Slot::Symbol(Length))
    }
}

fn in_inches(size: f64) -> String {
    let count = (size / SIXTY_FOURTH).round() as u64;
    let (whole, part) = (count / 64, count % 64);
    let halvings = part.trailing_zeros().min(6);
    match (whole, part) {
        (_, 0) => whole.to_string(),
        (0, _) => format!("{}/{}", part >> halvings, 64 >> halvings),
        _ => format!("{whole} {}/{}", part >> halvings, 64 >> halvings),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Locale;

    #[test]
    fn a_size_keeps_the_unit_that_it_is_round_in() {
        let names = |sizes: &[f64]| {
            [System::Metric, System::Inch].map(|system| trade_sizes(sizes).show(Locale { system, ..Locale::default() }))
        };
        assert_eq!(names(&[0.008, 0.007, 0.028]), ["8 × 7 × 28 mm"; 2]);
        assert_eq!(names(&[0.006_35, 0.034_925, 0.0508]), ["1/4 × 1 3/8 × 2 in"; 2]);
        assert_eq!(names(&[0.012_34]), ["12.34 mm", "0.4858 in"]);
    }
}

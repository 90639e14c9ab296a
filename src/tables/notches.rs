//! Peterson's stress concentration factors of shoulders and grooves in a shaft.

use std::sync::LazyLock;

use super::{load, table};
use crate::units::at_least;

struct Fit {
    notch: &'static str,
    load: &'static str,
    from_ratio: f64,
    to_ratio: f64,
    /// For each power of the share cut away: the constant, and the factors of √(h/r) and h/r.
    coefficients: [[f64; 3]; 4],
}

static FITS: LazyLock<Vec<Fit>> = LazyLock::new(|| {
    load(table!("shaft_notch_factors"), |row| Fit {
        notch: row.text("notch"),
        load: row.text("load"),
        from_ratio: row.number("from_ratio"),
        to_ratio: row.number("to_ratio"),
        coefficients: [1, 2, 3, 4].map(|power| ['a', 'b', 'c'].map(|term| row.number(&format!("{term}{power}")))),
    })
});

/// For a notch h deep with a root of radius r, in a shaft of D: `ratio` is h/r, and `share` 2h/D.
/// `None` for one that is sharper than the fit covers.
pub fn concentration(notch: &str, load: &str, ratio: f64, share: f64) -> Option<f64> {
    let fit = FITS.iter().find(|fit| (fit.notch, fit.load) == (notch, load) && at_least(fit.to_ratio, ratio))?;
    let ratio = ratio.max(fit.from_ratio);
    let factor =
        fit.coefficients.iter().rev().fold(0.0, |sum, [a, b, c]| sum * share + a + b * ratio.sqrt() + c * ratio);
    Some(factor.max(1.0))
}

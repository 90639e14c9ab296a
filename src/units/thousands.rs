//! A comma or a point before three digits, which may part thousands or start decimals.

use super::number::Doubt;
use super::{Dimension, Message, Unit, beyond_doubt, close, digits, say};

/// Nobody gives three decimals of these, but thousands of them are everyday.
const SMALL_UNITS: [&str; 9] = ["N", "kgf", "lbf", "W", "rpm", "h", "Pa", "psi", "kg/m³"];

impl Doubt {
    /// What to say of `value`, as read, in `unit`. Nothing where the reading is the only likely one.
    pub fn warning(self, value: f64, unit: Unit) -> Option<Message> {
        let Self::PointAsDecimal { ends_in_zero } = self else {
            return Some(say!(
                "The comma was read as thousands: {0}. For a decimal, type a point.",
                "อ่านจุลภาคเป็นตัวคั่นหลักพัน ได้ {0} หากต้องการทศนิยมให้พิมพ์จุด",
                digits(value, 12)
            ));
        };
        let is = |symbol: &str| {
            let known = Unit::known(symbol);
            known.dimension.is(unit.dimension) && close(known.si, unit.si)
        };
        // Drawings give inches to three decimals, and 19.050 mm is ¾ in.
        let sixty_fourths = value.abs() * 64.0 / 25.4;
        let is_usual =
            is("in") || unit.dimension.fits(Dimension::NONE) || is("mm") && close(sixty_fourths, sixty_fourths.round());
        (!is_usual && (ends_in_zero || SMALL_UNITS.into_iter().any(is))).then(|| {
            say!(
                "The point was read as a decimal mark: {0}. If it parts thousands, type {1}; if not, {2}.",
                "อ่านจุดเป็นทศนิยม ได้ {0} หากเป็นตัวคั่นหลักพันให้พิมพ์ {1} หากไม่ใช่ให้พิมพ์ {2}",
                digits(value, 12),
                digits(value * 1000.0, 12),
                beyond_doubt(&digits(value, 12))
            )
        })
    }
}

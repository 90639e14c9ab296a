//! A result that other code refers to.

use crate::text::Text;
use crate::units::Measure;

/// Declared once, so that the step which writes it and whatever reads it cannot drift apart.
#[derive(Clone, Copy)]
pub struct Output {
    pub key: &'static str,
    pub symbol: &'static str,
    pub measure: Measure,
    pub label: Text,
}

impl Output {
    pub const fn new(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Self {
        Self { key, symbol, measure, label }
    }
}

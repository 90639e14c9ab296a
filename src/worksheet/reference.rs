//! A whole table, for a student to read a step from.

use super::expr::Value;
use crate::units::Message;

pub struct Reference {
    /// The key of the step that needs it.
    pub step: &'static str,
    pub title: Message,
    /// Each gives a column its symbol and its unit.
    pub columns: Vec<Value>,
    /// In SI, each after its name, which may be empty.
    pub rows: Vec<(&'static str, Vec<f64>)>,
}

//! What a formula is given, and what it gives.

use crate::units::{Dimension, Message};
use crate::worksheet::expr::{Expr, Value};

/// In characters. A longer formula is refused in a line, and in a field is worked out but not typeset.
pub const LONGEST_TYPESET: usize = 10_000;

/// Looks up `part.key`.
pub type Links<'a> = &'a dyn Fn(&str, &str) -> Result<Value, Message>;
/// Looks up a line by its name. `None` if there is none.
pub type Lines<'a> = &'a dyn Fn(&str) -> Option<Result<Value, Message>>;

/// What a formula may name, and what it should give.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub links: Links<'a>,
    /// `None` in a field, where a bare speed counts radians. In a calculation it has to say which it counts.
    pub lines: Option<Lines<'a>>,
    /// It only settles what can be read two ways: the result may have another.
    pub wanted: Option<Dimension>,
}

pub struct Worked {
    pub si: f64,
    pub dimension: Dimension,
    /// `None` for a formula that is too long to typeset.
    pub expr: Option<Expr>,
    pub warning: Option<Message>,
}

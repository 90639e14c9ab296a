//! Mathematics as it is printed. A formula is typeset once, and then written as `MathML`, LaTeX or a Word equation.

mod conversion;
mod latex;
mod mathml;
mod textbook;
mod tree;
mod typeset;
mod worked;

pub use latex::latex;
pub use mathml::mathml;
pub use textbook::unit_of_operand;
pub use tree::{Math, subscripted};
pub use typeset::symbol;
pub use worked::{Style, Worked};

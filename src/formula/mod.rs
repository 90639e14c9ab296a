//! The formula language of `=` in any field, and of the lines of a calculation.

mod functions;
mod lexer;
mod literal;
mod names;
mod parser;
mod readings;
mod scope;
mod speeds;
mod stumble;
mod term;
#[cfg(test)]
mod tests;
mod words;

pub use functions::FUNCTIONS;
pub use names::{
    is_formula, line_name, line_names, linked, looks_like_one, names, rename, rename_line, sole_name, symbol_of,
};
pub use term::BARE_ANGLE;
pub use words::is_valid_id;
pub use words::is_word;

pub use readings::evaluate;
pub use scope::{LONGEST_TYPESET, Scope, Worked};

//! `millwright example`.

use std::io::Write;

use super::failure::Failure;
use crate::design::EXAMPLES;
use crate::text::quote;
use crate::units::Locale;

pub fn run(name: Option<&str>, locale: Locale, out: &mut dyn Write) -> Result<(), Failure> {
    let Some(name) = name else {
        for example in EXAMPLES {
            writeln!(out, "{:<13}{}: {}", example.key, locale.text(example.name), locale.text(example.summary))?;
        }
        return Ok(());
    };
    let example = EXAMPLES.iter().find(|example| example.key.eq_ignore_ascii_case(name));
    let design = example.and_then(|example| example.design(locale.language)).ok_or_else(|| {
        Failure::Refused(format!("there is no example called {}; see `millwright example`", quote(name)))
    })?;
    Ok(write!(out, "{}", design.with_defaults().to_file())?)
}

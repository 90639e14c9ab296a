//! Feeds the parser that `MILLWRIGHT_PARSER` names. Run it with `scripts/fuzz`.
#![no_main]

use std::sync::LazyLock;

static PARSER: LazyLock<String> = LazyLock::new(|| std::env::var("MILLWRIGHT_PARSER").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| millwright::fuzz(&PARSER, bytes));

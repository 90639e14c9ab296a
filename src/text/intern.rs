//! Users' own names, kept for good so that they can stand wherever the program's names do.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

static KEPT: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());

/// Each distinct text is kept once, and never freed: give it only short names.
pub fn intern(text: &str) -> &'static str {
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    kept.get(text).copied().unwrap_or_else(|| {
        let text = &*Box::leak(Box::<str>::from(text));
        kept.insert(text);
        text
    })
}

//! The time, and dates as text.

use js_sys::{Date, JSON, Math};

use crate::editing::Clock;
use crate::text::{Language, t};

pub struct SystemClock;

impl Clock for SystemClock {
    fn now(&self) -> f64 {
        Date::now()
    }

    fn new_id(&self) -> String {
        format!("{:x}{:06x}", Date::now() as u64, (Math::random() * f64::from(1 << 24)) as u32)
    }
}

#[derive(Clone, Copy)]
pub enum Precision {
    Day,
    Minute,
    Second,
}

/// In the reader's calendar, which for Thai is the Buddhist one. Empty for a time that is no date.
pub fn date_text(milliseconds: f64, precision: Precision, language: Language) -> String {
    let options = match precision {
        Precision::Day => r#"{"dateStyle":"long"}"#,
        Precision::Minute => r#"{"dateStyle":"medium","timeStyle":"short"}"#,
        Precision::Second => r#"{"dateStyle":"medium","timeStyle":"medium"}"#,
    };
    let date = Date::new(&milliseconds.into());
    if date.get_time().is_nan() {
        return String::new();
    }
    date.to_locale_string(t("en-GB", "th-TH").get(language), &JSON::parse(options).unwrap_or_default()).into()
}

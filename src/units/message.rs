//! Sentences with values in them, kept apart from the reader's language and units until shown.

use super::{DIGITS, Dimension, HORSEPOWER, Measure, System, beyond_doubt, close, digits, pretty};
use crate::text::{Language, Text, same, t};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Locale {
    pub language: Language,
    pub system: System,
}

impl Locale {
    pub fn text(self, text: Text) -> &'static str {
        text.get(self.language)
    }

    pub fn t(self, english: &'static str, thai: &'static str) -> &'static str {
        self.text(t(english, thai))
    }

    pub fn show(self, message: impl Into<Message>) -> String {
        message.into().show(self)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    pub si: f64,
    pub measure: Measure,
}

impl Measure {
    pub fn of(self, si: f64) -> Amount {
        Amount { si, measure: self }
    }
}

impl Amount {
    /// The number that goes with the unit shown.
    pub fn number(self, system: System) -> f64 {
        self.si / self.measure.scale(system)
    }

    /// The significant digits that it is shown to. A machined size goes to 0.001 mm or 0.0001 in.
    pub fn significant(self, system: System) -> usize {
        const MOST: f64 = 9.0;
        if self.measure != Measure::Machined {
            return DIGITS;
        }
        let decimals = if system == System::Inch { 4.0 } else { 3.0 };
        (self.number(system).abs().log10().floor() + 1.0 + decimals).clamp(DIGITS as f64, MOST) as usize
    }

    pub fn show(self, system: System) -> String {
        self.show_to(DIGITS, system)
    }

    pub fn show_to(self, significant: usize, system: System) -> String {
        let significant = if significant == DIGITS { self.significant(system) } else { significant };
        // A deviation means nothing without its sign.
        let sign = if self.measure == Measure::Deviation && self.si > 0.0 { "+" } else { "" };
        self.with_unit(&format!("{sign}{}", pretty(self.number(system), significant)), system)
    }

    /// As `show_to`, for a result: one beyond its ceiling is only said to be so.
    pub fn as_result(self, significant: usize, locale: Locale) -> String {
        let shown = |amount: Self, system| amount.show_to(significant, system);
        match (self.measure.ceiling().filter(|ceiling| self.si > *ceiling), self.measure) {
            (Some(ceiling), measure) => {
                format!("{} {}", locale.t("over", "เกิน"), shown(measure.of(ceiling), locale.system))
            }
            (None, Measure::PulleySize) => {
                let other = if locale.system == System::Inch { System::Metric } else { System::Inch };
                format!("{} ({})", shown(self, locale.system), shown(self, other))
            }
            (None, _) => shown(self, locale.system),
        }
    }

    /// As it would stand in a design file.
    pub fn typed(self) -> String {
        let twenty_fourths = 24.0 * self.si / HORSEPOWER;
        if self.measure == Measure::Power && twenty_fourths >= 1.0 && close(twenty_fourths, twenty_fourths.round()) {
            return Measure::Horsepower.of(self.si).typed();
        }
        let number = digits(self.number(System::Metric), 12);
        let is_pure = self.measure.dimension().fits(Dimension::NONE);
        self.with_unit(&if is_pure { number } else { beyond_doubt(&number) }, System::Metric)
    }

    fn with_unit(self, number: &str, system: System) -> String {
        let symbol = self.measure.symbol(system);
        let gap = if symbol.is_empty() || symbol.starts_with('°') { "" } else { " " };
        format!("{number}{gap}{symbol}")
    }
}

/// What fills a `{0}` in a message.
#[derive(Clone, Debug, PartialEq)]
pub enum Slot {
    Amount(Amount),
    /// Without its unit, as in a belt's name.
    Bare(Amount),
    /// To every digit that matters, as in a limit of size.
    Exact(Amount),
    Symbol(Measure),
    Verbatim(String),
    Message(Message),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    template: Text,
    slots: Vec<Slot>,
}

/// A message in English and Thai. It does not compile unless both use every value given.
macro_rules! say {
    ($english:literal, $thai:literal $(, $slot:expr)* $(,)?) => {{
        const TEMPLATE: $crate::text::Text = $crate::text::t($english, $thai);
        const { assert!(TEMPLATE.has_slots(<[&str]>::len(&[$(stringify!($slot)),*]))) };
        $crate::units::Message::new(TEMPLATE, vec![$($crate::units::Slot::from($slot)),*])
    }};
    ($both:literal $(, $slot:expr)* $(,)?) => { $crate::units::say!($both, $both $(, $slot)*) };
}
pub(crate) use say;

impl Message {
    pub fn new(template: Text, slots: Vec<Slot>) -> Self {
        Self { template, slots }
    }

    /// One value, the same in both languages.
    pub fn of(slot: impl Into<Slot>) -> Self {
        Self::new(same("{0}"), vec![slot.into()])
    }

    pub fn show(&self, locale: Locale) -> String {
        let mut pieces = self.template.get(locale.language).split('{');
        let mut shown = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let filled =
                piece.split_once('}').and_then(|(n, rest)| Some((self.slots.get(n.parse::<usize>().ok()?)?, rest)));
            match filled {
                Some((slot, rest)) => shown.extend([&slot.show(locale), rest]),
                None => shown.extend(["{", piece]),
            }
        }
        shown
    }
}

impl Slot {
    fn show(&self, locale: Locale) -> String {
        match self {
            Self::Amount(amount) => amount.as_result(DIGITS, locale),
            Self::Bare(amount) => pretty(amount.number(locale.system), amount.significant(locale.system)),
            Self::Exact(amount) => amount.show_to(7, locale.system),
            Self::Symbol(measure) => measure.symbol(locale.system).into(),
            Self::Verbatim(text) => text.clone(),
            Self::Message(message) => message.show(locale),
        }
    }
}

impl From<Text> for Message {
    fn from(text: Text) -> Self {
        Self::new(text, Vec::new())
    }
}

macro_rules! slot_from {
    ($($source:ty => $convert:expr;)*) => {$(
        impl From<$source> for Slot {
            fn from(source: $source) -> Self {
                $convert(source)
            }
        }
    )*};
}

slot_from! {
    Amount => Self::Amount;
    Message => Self::Message;
    String => Self::Verbatim;
    &str => |text: &str| Self::Verbatim(text.into());
    Text => |text: Text| Self::Message(text.into());
    f64 => |number| Self::Amount(Measure::Number.of(number));
    usize => |count: usize| Self::Verbatim(count.to_string());
}

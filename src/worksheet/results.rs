//! A finished worksheet, as plain data.

use super::expr::{Expr, Node, Value};
use super::{Datum, Edit, FollowUp, Note, Purchase, RowOffer};
use crate::tables::credits::Listing;
use crate::text::{Text, t};
use crate::units::{Locale, Message, Slot, at_least, pretty, say};

#[derive(Clone, Default)]
pub struct Worksheet {
    pub steps: Vec<Step>,
    pub checks: Vec<Check>,
    pub warnings: Vec<Note>,
    pub errors: Vec<Note>,
    /// The result in a sentence.
    pub verdict: Option<Message>,
    /// What the method assumes or leaves out.
    pub notes: Vec<Text>,
    /// Advice on using the calculator, which a report leaves out.
    pub hints: Vec<Text>,
    pub purchases: Vec<Purchase>,
    /// Whether it has pieces to cut.
    pub has_outlines: bool,
    pub follow_ups: Vec<FollowUp>,
    pub row_offers: Vec<RowOffer>,
    /// Inputs whose value alone would mislead, each with how to print it.
    pub restated: Vec<(&'static str, Message)>,
    /// Which candidate each automatic choice took, so that figures and offers need not search again.
    pub chosen: Vec<usize>,
    /// Of a sheet in error: what could still be worked out, where its calculator keeps that.
    pub unfinished: Option<Box<Self>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Status {
    Pass,
    Fail,
    Error,
}

impl Status {
    #[cfg(not(target_arch = "wasm32"))]
    pub fn key(self) -> &'static str {
        ["pass", "fail", "error"][self as usize]
    }

    pub fn name(self) -> Text {
        [t("Pass", "ผ่าน"), t("Fail", "ไม่ผ่าน"), t("Error", "ผิดพลาด")][self as usize]
    }
}

/// A status as it is shown. Only a pass that can be relied on is green.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Standing {
    Pass,
    /// It passes its checks, with a warning.
    Caution,
    /// It passes on values that nobody has confirmed.
    Sample,
    Fail,
    Error,
}

impl Standing {
    pub fn key(self) -> &'static str {
        ["pass", "caution", "sample", "fail", "error"][self as usize]
    }

    pub fn name(self) -> Text {
        match self {
            Self::Pass => Status::Pass.name(),
            Self::Caution => t("Caution", "ควรระวัง"),
            Self::Sample => t("Sample", "ค่าตัวอย่าง"),
            Self::Fail => Status::Fail.name(),
            Self::Error => Status::Error.name(),
        }
    }

    /// For scripts, which know three: a pass that is withheld counts as a fail.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn status(self) -> Status {
        match self {
            Self::Pass | Self::Caution => Status::Pass,
            Self::Sample | Self::Fail => Status::Fail,
            Self::Error => Status::Error,
        }
    }
}

impl Worksheet {
    pub fn standing(&self) -> Standing {
        match self.status() {
            Status::Pass if self.warnings.is_empty() => Standing::Pass,
            Status::Pass => Standing::Caution,
            Status::Fail => Standing::Fail,
            Status::Error => Standing::Error,
        }
    }

    pub fn status(&self) -> Status {
        if !self.errors.is_empty() {
            Status::Error
        } else if self.checks.iter().all(Check::ok) {
            Status::Pass
        } else {
            Status::Fail
        }
    }

    pub fn passes(&self) -> bool {
        self.status() == Status::Pass
    }

    pub fn shown_steps(&self) -> impl Iterator<Item = &Step> {
        self.steps.iter().filter(|step| step.is_shown)
    }

    pub fn outputs(&self) -> impl Iterator<Item = &Step> {
        self.steps.iter().filter(|step| step.is_output)
    }

    pub fn output(&self, key: &str) -> Option<&Step> {
        self.outputs().find(|step| step.has_key(key))
    }

    pub fn number(&self, key: &str) -> Option<f64> {
        Some(self.output(key)?.result.value()?.si)
    }

    pub fn least_margin(&self) -> Option<f64> {
        self.checks.iter().filter(|check| !check.is_rule || !check.ok()).filter_map(Check::margin).reduce(f64::min)
    }

    /// The verdict, or else the first error.
    pub fn summary(&self) -> Message {
        let error = || self.errors.first().map(|error| error.message.clone());
        self.verdict.clone().or_else(error).unwrap_or_else(|| self.status().name().into())
    }
}

#[derive(Clone, PartialEq)]
pub struct Step {
    /// What links name an output by, and what answers are saved under. It is never printed as a symbol.
    pub key: &'static str,
    pub is_output: bool,
    pub is_shown: bool,
    /// Set on the first step of a section.
    pub heading: Option<Text>,
    pub label: Message,
    pub working: Working,
    pub result: Datum,
}

impl Step {
    /// The key, with the row's number where there is a step for each row: `reaction_2`.
    pub fn full_key(&self) -> String {
        match self.row() {
            0 => self.key.into(),
            row => format!("{}_{row}", self.key),
        }
    }

    /// `None` where it would say no more than i = i.
    pub fn formula(&self) -> Option<&Expr> {
        let Working::Formula(formula) = &self.working else { return None };
        let is_own =
            |value: &Value| self.result.value().is_some_and(|own| (own.symbol, own.row) == (value.symbol, value.row));
        (!matches!(formula.node(), Node::Value(value) if is_own(value))).then_some(formula)
    }

    /// It only restates what was typed, so there is nothing to work out.
    pub fn is_given(&self) -> bool {
        matches!(self.working, Working::Typed(_) | Working::Formula(_)) && self.formula().is_none()
    }

    fn row(&self) -> u16 {
        self.result.value().map_or(0, |value| value.row)
    }

    pub fn has_key(&self, key: &str) -> bool {
        if self.row() == 0 { self.key == key } else { key.starts_with(self.key) && self.full_key() == key }
    }
}

#[derive(Clone, PartialEq)]
pub enum Working {
    Formula(Expr),
    Lookup(Lookup),
    /// Chosen, searched for or taken from elsewhere, for this reason.
    Reason(Message),
    /// With where it came from, if that was said.
    Typed(Option<Message>),
}

#[derive(Clone, PartialEq)]
pub struct Lookup {
    pub table: Listing,
    /// Where the table was entered.
    pub at: Vec<Value>,
    /// The rows used; each has the same symbols.
    pub rows: Vec<Vec<Value>>,
}

#[derive(Clone, PartialEq)]
pub struct Check {
    pub key: &'static str,
    pub label: Message,
    pub value: Value,
    pub limit: Value,
    pub is_minimum: bool,
    /// A rule of size, met exactly as a matter of course: its margin says nothing of strength.
    pub is_rule: bool,
    /// What to change when it fails.
    pub advice: Message,
}

impl Check {
    /// What should be the greater, then the lesser.
    fn sides(&self) -> (f64, f64) {
        if self.is_minimum { (self.value.si, self.limit.si) } else { (self.limit.si, self.value.si) }
    }

    pub fn ok(&self) -> bool {
        let (capacity, demand) = self.sides();
        at_least(capacity, demand)
    }

    /// Capacity over demand, less one. `None` when there is no demand.
    pub fn margin(&self) -> Option<f64> {
        let (capacity, demand) = self.sides();
        let margin = if crate::units::close(capacity, demand) { 0.0 } else { capacity / demand - 1.0 };
        (demand > 0.0 && margin.is_finite()).then_some(margin)
    }

    /// The value and the limit, with digits enough to tell them apart in a failed check.
    pub fn shown_sides(&self, locale: Locale) -> [String; 2] {
        let sides = |digits| [self.value, self.limit].map(|side| side.amount().as_result(digits, locale));
        let digits = (4..12).find(|&digits| self.ok() || sides(digits)[0] != sides(digits)[1]).unwrap_or(12);
        sides(digits)
    }

    /// Such as “3 ≥ 2.571”.
    pub fn comparison(&self, locale: Locale) -> String {
        let relation = match (self.is_minimum, self.ok()) {
            (true, true) => '≥',
            (true, false) => '<',
            (false, true) => '≤',
            (false, false) => '>',
        };
        let [value, limit] = self.shown_sides(locale);
        format!("{value} {relation} {limit}")
    }

    pub fn standing(&self) -> Standing {
        if self.ok() { Standing::Pass } else { Standing::Fail }
    }

    pub fn sentence(&self, locale: Locale) -> String {
        let stated = format!("{}: {}.", self.label.show(locale), self.comparison(locale));
        if self.ok() { stated } else { format!("{stated} {}", self.advice.show(locale)) }
    }

    pub fn show_margin(margin: f64) -> Message {
        if margin >= 1000.0 {
            return say!("over × 1000", "เกิน × 1000");
        }
        if margin >= 10.0 {
            return say!("× {0}", pretty(margin + 1.0, 2));
        }
        let sign = if margin > 0.0 { "+" } else { "" };
        say!("{0}{1} %", sign, Slot::Verbatim(pretty(margin * 100.0, 2)))
    }
}

/// Other sizes with what each would give, to pick from.
#[derive(Clone)]
pub struct Offer {
    pub title: Text,
    pub columns: Vec<Message>,
    pub rows: Vec<Alternative>,
}

#[derive(Clone)]
pub struct Alternative {
    pub cells: Vec<Message>,
    pub standing: Standing,
    pub margin: Option<f64>,
    pub is_current: bool,
    pub edits: Vec<Edit>,
}

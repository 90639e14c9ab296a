//! How a calculator's working reads in a report.

use crate::text::Text;

pub struct WriteUp {
    /// The method in a sentence. It names only sources that `docs/methods` or `data/README.md` name.
    pub method: Text,
    /// The keys of the steps that a short report keeps. With none, it keeps all.
    pub main_steps: &'static [&'static str],
    /// The key of each figure, with that of the step that it follows, or `GIVENS`. Any other follows the last step.
    pub figures: &'static [(&'static str, &'static str)],
    /// What is said before the step with that key.
    pub premises: &'static [(&'static str, Text)],
    /// Its verdict names what to use better than its purchases do.
    pub recommends_verdict: bool,
    /// It records a test, which belongs in a chapter of its own.
    pub is_test: bool,
}

impl WriteUp {
    pub const GIVENS: &'static str = "";

    pub const fn new(method: Text, main_steps: &'static [&'static str]) -> Self {
        Self { method, main_steps, figures: &[], premises: &[], recommends_verdict: false, is_test: false }
    }

    pub const fn figures(self, figures: &'static [(&'static str, &'static str)]) -> Self {
        Self { figures, ..self }
    }

    pub const fn premises(self, premises: &'static [(&'static str, Text)]) -> Self {
        Self { premises, ..self }
    }

    pub const fn recommending_verdict(self) -> Self {
        Self { recommends_verdict: true, ..self }
    }

    pub const fn of_a_test(self) -> Self {
        Self { is_test: true, ..self }
    }

    pub fn is_main(&self, key: &str) -> bool {
        self.main_steps.is_empty() || self.main_steps.contains(&key)
    }
}

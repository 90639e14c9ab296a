//! Copying a step as LaTeX or `MathML`.

use leptos::prelude::*;
use leptos::task::spawn_local;
use maud::{Markup, html};
use web_sys::MouseEvent;

use crate::design::Solved;
use crate::report::{Notation, Style, step_source};
use crate::units::Locale;
use crate::web::platform::browser;
use crate::web::ui::clicked_attribute;
use crate::worksheet::Step;

const NOTATIONS: [(&str, Notation); 2] = [("LaTeX", Notation::Latex), ("MathML", Notation::MathMl)];

#[derive(Clone)]
struct Copied {
    step: String,
    source: String,
    is_on_clipboard: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Copier {
    is_on: RwSignal<bool>,
    last: RwSignal<Option<Copied>>,
}

impl Copier {
    pub fn is_on(self) -> bool {
        self.is_on.get()
    }

    pub fn toggle(self) {
        self.is_on.update(|is_on| *is_on = !*is_on);
        self.last.set(None);
    }

    /// Its buttons, for a step that has a formula.
    pub fn buttons(self, step: &Step, locale: Locale) -> Markup {
        if !self.is_on() || step.formula().is_none() {
            return Markup::default();
        }
        let key = step.full_key();
        html! {
            div.copy data-step=(key) {
                @for (name, _) in NOTATIONS { button type="button" data-copy=(name) { (name) } }
                output {
                    @match self.last.read().as_ref().filter(|last| last.step == key) {
                        Some(last) if last.is_on_clipboard => (locale.t("Copied.", "คัดลอกแล้ว")),
                        Some(last) => { (locale.t("Copy this: ", "โปรดคัดลอกข้อความนี้: ")) code { (last.source) } },
                        None => {},
                    }
                }
            }
        }
    }

    /// Acts on a click, if it was on one of its buttons.
    pub fn take(self, click: &MouseEvent, solved: &Solved, style: Style, locale: Locale) -> Option<()> {
        let (name, key) = (clicked_attribute(click, "data-copy")?, clicked_attribute(click, "data-step")?);
        let (_, notation) = NOTATIONS.into_iter().find(|(listed, _)| *listed == name)?;
        let step = solved.sheet.shown_steps().find(|step| step.full_key() == key)?;
        let source = step_source(step, notation, style, locale)?;
        spawn_local(async move {
            let is_on_clipboard = browser::copy(&source).await;
            self.last.try_set(Some(Copied { step: key, source, is_on_clipboard }));
        });
        Some(())
    }
}

//! Ticking the steps to ask.

use leptos::html::Div;
use leptos::prelude::*;
use maud::{Markup, html};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};

use crate::design::{Design, Solution, Solved};
use crate::editing::setting::ask;
use crate::report::words;
use crate::units::{Locale, say};
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Button, Rendered};
use crate::worksheet::Step;

#[component]
pub fn Asking() -> impl IntoView {
    let (editor, locale, holder) = (use_editor(), use_locale(), NodeRef::<Div>::new());
    let list = Signal::derive(move || steps_html(&editor.design().read(), &editor.solution().read(), locale));
    let toggle = move |event: Event| {
        let tick: HtmlInputElement = event_target(&event);
        let (hook, solution) = (tick.get_attribute("data-ask").unwrap_or_default(), editor.solution().get());
        editor.edit(|design| {
            ask(design, &solution, &|design, solved| {
                let asked = design.asked(solved);
                let is_asked =
                    |step: &&Step| if hook_of(solved, step) == hook { tick.checked() } else { asked.contains(step) };
                solved.questions().filter(is_asked).collect()
            });
        });
    };
    // Once a box has been clicked, it no longer follows its attribute.
    Effect::new(move || {
        list.track();
        request_animation_frame(move || {
            let ticks = holder.try_get_untracked().flatten().and_then(|holder| holder.query_selector_all("input").ok());
            for tick in ticks.iter().flat_map(|ticks| (0..ticks.length()).filter_map(|at| ticks.get(at))) {
                let tick: HtmlInputElement = tick.unchecked_into();
                tick.set_checked(tick.default_checked());
            }
        });
    });
    let ask_all = move |pick: for<'s> fn(&Design, &'s Solved) -> Vec<&'s Step>| {
        let solution = editor.solution().get();
        editor.edit(|design| ask(design, &solution, &pick));
    };
    view! {
        <div class="buttons">
            <Button label=locale.t("The main steps", "ขั้นตอนหลัก") on_click=move || ask_all(|_, solved| solved.main_questions()) />
            <Button label=locale.t("All", "ทั้งหมด") on_click=move || ask_all(|_, solved| solved.questions().collect()) />
            <Button label=locale.t("None", "ไม่เลือกเลย") on_click=move || ask_all(|_, _| Vec::new()) />
        </div>
        <div node_ref=holder on:change=toggle><Rendered html=list /></div>
        <p class="help">
            {locale.t(
                "A size that the calculator chooses is told to the student, unless you ask for it.",
                "ขนาดที่โปรแกรมเลือกให้จะบอกนักศึกษาไว้ในโจทย์ เว้นแต่คุณเลือกถามขั้นนั้น",
            )}
        </p>
    }
}

fn hook_of(solved: &Solved, step: &Step) -> String {
    format!("{}.{}", solved.part.id, step.full_key())
}

fn steps_html(design: &Design, solution: &Solution, locale: Locale) -> Markup {
    html! {
        @for solved in &solution.parts {
            @let asked = design.asked(solved);
            h3 { (locale.show(say!("{0}: {1} asked", "{0}: ถาม {1} ขั้น", solved.part.name(), asked.len()))) }
            div.ticks {
                @for step in solved.questions() {
                    label.choice {
                        input type="checkbox" data-ask=(hook_of(solved, step)) checked[asked.contains(&step)];
                        span { (words(&step.label.show(locale))) }
                    }
                }
            }
        }
    }
}

//! The steps of the open part. Their results follow every keystroke; their workings, each pause.

use std::collections::BTreeMap;

use leptos::prelude::*;
use maud::{Markup, html};

use super::copying::Copier;
use super::practice::Tally;
use crate::design::{Marked, Solved};
use crate::report::{Style, symbols_html, working_html};
use crate::units::{Locale, Measure, Message, say};
use crate::web::screens::answer::Answer;
use crate::web::screens::workbench::deferred::use_deferred_part;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::screens::workbench::view_state::use_view_state;
use crate::web::state::{use_editor, use_locale, use_settings};
use crate::web::ui::{Deferred, Freshness, GatedList, Keyed, Rendered, gated};
use crate::worksheet::{Datum, Step};

/// What a step asks for. Few keystrokes change it.
#[derive(Clone, Default, PartialEq)]
struct Question {
    key: String,
    heading: Option<&'static str>,
    name: Option<Message>,
    /// Of its result, if the step can be answered.
    measure: Option<Measure>,
    is_hidden: bool,
    is_output: bool,
}

fn is_hidden(step: &Step, solved: &Solved, is_practice: bool) -> bool {
    is_practice && !step.is_given() && !solved.is_tried_or_revealed(step)
}

impl Question {
    fn new(step: &Step, is_hidden: bool, locale: Locale) -> Self {
        let measure = step.result.value().map_or(Measure::Number, |value| value.measure);
        Self {
            key: step.full_key(),
            heading: step.heading.map(|heading| locale.text(heading)),
            name: Some(step.label.clone()),
            measure: (!step.is_given()).then_some(measure),
            is_hidden,
            is_output: step.is_output,
        }
    }
}

#[component]
pub fn Steps() -> impl IntoView {
    let (editor, locale, open, pinned) = (use_editor(), use_locale(), use_open_part(), use_view_state().pinned);
    let section = NodeRef::new();
    let wants_checking = RwSignal::new(!open.solved.read_untracked().part.answers.is_empty());
    let is_practice = gated(move || editor.is_practice());
    let is_checking = Memo::new(move |_| wants_checking.get() || is_practice.get());
    // A calculation's form shows its steps already.
    let most = move || if open.is_written() && !is_checking.get() { 0 } else { usize::MAX };
    let questions = gated(move || {
        let (solved, is_practice) = (open.solved.read(), editor.is_practice());
        let question = |step| Question::new(step, is_hidden(step, &solved, is_practice), locale);
        solved.sheet.shown_steps().take(most()).map(question).collect::<Vec<_>>()
    });
    let keys = Memo::new(move |_| {
        questions.read().iter().map(|question| question.key.clone()).enumerate().collect::<Vec<_>>()
    });
    let results = GatedList::new(move || {
        let (solved, is_practice) = (open.solved.read(), editor.is_practice());
        let result = |step: &Step| (!is_hidden(step, &solved, is_practice)).then(|| step.result.clone());
        solved.sheet.shown_steps().take(most()).map(result).collect::<Vec<_>>()
    });
    let Deferred { value: seen, freshness } = use_deferred_part(section);
    let marks = gated(move || open.solved.read().marks(&editor.solution().read()));
    let (settings, copier) = (use_settings(), Copier::default());
    let workings = Memo::new_with_compare(
        move |_| workings(&seen.read(), is_practice.get(), copier, settings.style(), locale),
        |_, _| true,
    );
    let copy = move |click| _ = copier.take(&click, &open.solved.read(), settings.style(), locale);
    let row = move |(at, key): (usize, String)| {
        let question = Memo::new(move |_| questions.read().get(at).cloned().unwrap_or_default());
        let result = results.at(at);
        let step = key.clone();
        let was = Signal::derive(move || {
            let pinned = pinned.read();
            let old = pinned
                .as_ref()?
                .part(&open.id())?
                .sheet
                .steps
                .iter()
                .find(|old| old.full_key() == question.read().key)?;
            Some(old.result.show(locale)).filter(|was| result.get().is_some_and(|now| now.show(locale) != *was))
        });
        let working = Signal::derive(move || workings.read().get(&key).cloned().unwrap_or_default());
        view! { <StepRow step question result freshness was working is_checking marks /> }
    };
    view! {
        <div class="steps" data-stale=move || freshness.get().mark() class:empty=move || keys.read().is_empty() && !open.is_written() node_ref=section on:click=copy>
            <div class="bar">
                <h2>{locale.t("Steps", "ขั้นตอนการคำนวณ")}</h2>
                <StyleButton />
                <button type="button" data-action="copy-steps" aria-pressed=move || copier.is_on().to_string() on:click=move |_| copier.toggle()>
                    {locale.t("Copy a step", "คัดลอกสมการ")}
                </button>
                <button type="button" data-action="check-working" aria-pressed=move || is_checking.get().to_string()
                    on:click=move |_| wants_checking.update(|wants| *wants = !*wants)>
                    {locale.t("Check my working", "ตรวจวิธีทำของฉัน")}
                </button>
            </div>
            <Show when=move || is_practice.get()><Tally /></Show>
            <For each=move || keys.get() key=Clone::clone children=row />
        </div>
    }
}

#[component]
fn StyleButton() -> impl IntoView {
    let (locale, settings) = (use_locale(), use_settings());
    let is_textbook = move || settings.style() == Style::Textbook;
    let toggle = move |_| {
        let other = if is_textbook() { Style::WithUnits } else { Style::Textbook };
        settings.choose(|chosen| chosen.style = Some(other));
    };
    let hint = locale.t(
        "Bare numbers, to key into a calculator that is set to degrees",
        "แทนค่าเฉพาะตัวเลข กดเครื่องคิดเลขตามได้เลย โดยตั้งเครื่องเป็นองศา",
    );
    view! {
        <button type="button" data-action="textbook" title=hint aria-pressed=move || is_textbook().to_string() on:click=toggle>
            {locale.t("Textbook style", "แทนค่าแบบตำรา")}
        </button>
    }
}

/// By the steps' keys.
fn workings(
    solved: &Solved,
    is_practice: bool,
    copier: Copier,
    style: Style,
    locale: Locale,
) -> BTreeMap<String, Markup> {
    let working = |step| {
        if is_hidden(step, solved, is_practice) {
            symbols_html(step, style, locale)
        } else {
            html! { (working_html(step, style, locale)) (copier.buttons(step, locale)) }
        }
    };
    solved.sheet.shown_steps().map(|step| (step.full_key(), working(step))).collect()
}

#[component]
fn StepRow(
    /// The step's key.
    step: String,
    question: Memo<Question>,
    /// `None` while it is hidden.
    result: Signal<Option<Datum>>,
    freshness: Signal<Freshness>,
    /// The pinned result, where it differs.
    was: Signal<Option<String>>,
    working: Signal<Markup>,
    is_checking: Memo<bool>,
    marks: Signal<Vec<Marked>>,
) -> impl IntoView {
    let (locale, open) = (use_locale(), use_open_part());
    let hook = format!("{}.{step}", open.id());
    let is_hooked = move || {
        question.with(|question| question.is_output && !question.is_hidden) && (!open.is_written() || open.is_hidden())
    };
    let hook = move || is_hooked().then(|| hook.clone());
    let si = move || is_hooked().then(|| result.get().map(si_hook)).flatten();
    let shown = Memo::new(move |before: Option<&String>| match (freshness.get(), before) {
        (Freshness::PutOff, Some(before)) => before.clone(),
        _ => result.read().as_ref().map(|datum| datum.show(locale)).unwrap_or_default(),
    });
    let name = move || question.read().name.as_ref().map(|name| name.show(locale)).unwrap_or_default();
    let asked = move || is_checking.get().then(|| question.read().measure).flatten();
    let answer = move |measure: Option<Measure>| {
        let (step, name, can_reveal) = (step.clone(), name(), Signal::derive(move || question.read().is_hidden));
        let mark =
            move || Signal::derive(move || marks.read().iter().find(|mark| mark.step == question.read().key).cloned());
        measure.map(|measure| view! { <Answer part=open.id() step name measure can_reveal mark=mark() /> })
    };
    view! {
        {move || question.read().heading.map(|heading| view! { <h3>{heading}</h3> })}
        <div class="step">
            <div class="step-name">{name}</div>
            <Rendered class="step-working" html=working />
            <div class="step-result" data-output=hook data-si=si>
                {shown}
            </div>
            <p class="was">{move || was.get().map(|was| locale.show(say!("was {0}", "เดิม {0}", was))).unwrap_or_default()}</p>
            <Keyed key=asked children=answer />
        </div>
    }
}

/// A number in SI, or a word's key.
fn si_hook(datum: Datum) -> String {
    match datum {
        Datum::Number(value) => value.si.to_string(),
        Datum::Word { key, .. } => key,
    }
}

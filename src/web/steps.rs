//! The steps of the open part, with the student's own values beside them.

use leptos::prelude::*;

use super::app::Ui;
use super::field_text::with_unit;
use super::widgets::{button, dynamic, html, live, nothing};
use super::workbench::Open;
use crate::design::{Marked, Solved};
use crate::report::{result_text, symbols_html, working_html};
use crate::units::{Measure, say};
use crate::worksheet::{Datum, Step, Working};

#[derive(Clone, Default, PartialEq)]
struct Shown {
    key: String,
    heading: &'static str,
    name: String,
    working: String,
    result: String,
    /// The pinned result, where it differs.
    was: String,
    /// For an output: its hook, and its value in SI.
    hook: Option<(String, String)>,
    /// Of its result, if the step can be answered.
    measure: Option<Measure>,
    is_hidden: bool,
}

fn shown(ui: Ui, solved: &Solved, step: &Step) -> Shown {
    let (id, key, is_typed) = (&solved.part.id, step.full_key(), matches!(step.working, Working::Typed));
    let named = Shown {
        heading: step.heading.map_or("", |heading| ui.text(heading)),
        name: step.label.show(ui.locale),
        measure: (!is_typed).then(|| step.result.value().map_or(Measure::Number, |value| value.measure)),
        key,
        ..Shown::default()
    };
    if ui.is_practice.get() && !is_typed && !solved.is_tried_or_revealed(&named.key) {
        return Shown { working: symbols_html(step, ui.locale), is_hidden: true, ..named };
    }
    let result = result_text(step, ui.locale);
    let pinned = ui.pinned.with(|pinned| {
        Some(
            pinned
                .as_ref()?
                .part(id)?
                .sheet
                .steps
                .iter()
                .find(|old| old.full_key() == named.key)?
                .result
                .show(ui.locale),
        )
    });
    let si = match &step.result {
        Datum::Number(value) => value.si.to_string(),
        Datum::Word { key, .. } => key.clone(),
    };
    Shown {
        working: working_html(step, ui.locale),
        was: pinned
            .filter(|old| *old != result)
            .map(|old| ui.show(say!("was {0}", "เดิม {0}", old)))
            .unwrap_or_default(),
        hook: step.is_output.then(|| (format!("{id}.{}", named.key), si)),
        result,
        ..named
    }
}

pub fn view(ui: Ui, open: Open) -> AnyView {
    let count = Memo::new(move |_| open.get().sheet.shown_steps().count());
    let wants_checking = RwSignal::new(!open.get_untracked().part.answers.is_empty());
    let is_checking = Memo::new(move |_| wants_checking.get() || ui.is_practice.get());
    let marks = Memo::new(move |_| ui.solution.with(|solution| open.get().marks(solution)));
    let one = move |at: usize| {
        let step = Memo::new(move |_| {
            open.with(|solved| {
                solved.sheet.shown_steps().nth(at).map(|step| shown(ui, solved, step)).unwrap_or_default()
            })
        });
        let asked = Memo::new(move |_| {
            step.with(|step| step.measure.filter(|_| is_checking.get()).map(|measure| (step.key.clone(), measure)))
        });
        row(
            step,
            dynamic(move || {
                asked
                    .get()
                    .map_or_else(nothing, |(key, measure)| untrack(|| answer(ui, open, step, marks, key, measure)))
            }),
        )
    };
    view! {
        <div class="steps">
            <div class="bar">
                <h2>{ui.t("Steps", "ขั้นตอนการคำนวณ")}</h2>
                <button type="button" data-action="check-working" aria-pressed=live(move || is_checking.get().to_string()) on:click=move |_| wants_checking.update(|wants| *wants = !*wants)>
                    {ui.t("Check my working", "ตรวจวิธีทำของฉัน")}
                </button>
            </div>
            <For each=move || 0..count.get() key=|at| *at children=one />
        </div>
    }
    .into_any()
}

fn row(step: Memo<Shown>, answer: AnyView) -> AnyView {
    let field = move |read: fn(&Shown) -> String| live(move || step.with(read));
    let hook = move |is_value: bool| {
        move || step.with(|step| step.hook.clone().map(|(hook, si)| if is_value { si } else { hook }))
    };
    let heading = field(|step| step.heading.into());
    view! {
        {dynamic(move || Some(heading.get()).filter(|heading| !heading.is_empty()).map(|heading| view! { <h3>{heading}</h3> }).into_any())}
        <div class="step">
            <div class="step-name">{field(|step| step.name.clone())}</div>
            {html("step-working", move || step.with(|step| step.working.clone()))}
            <div class="step-result" data-output=hook(false) data-si=hook(true)>{field(|step| step.result.clone())}</div>
            <p class="was">{field(|step| step.was.clone())}</p>
            {answer}
        </div>
    }
    .into_any()
}

/// An answer counts once it is entered, so that a half-typed number is neither marked nor gives the result away.
fn answer(ui: Ui, open: Open, step: Memo<Shown>, marks: Memo<Vec<Marked>>, key: String, measure: Measure) -> AnyView {
    let (id, key, unit) =
        (StoredValue::new(open.get().part.id.clone()), StoredValue::new(key), measure.symbol(ui.locale.system));
    let typed = live(move || open.get().answer(&key.get_value()).unwrap_or_default());
    let enter = move |event| {
        let typed = with_unit(&event_target_value(&event), unit);
        ui.app.edit_part(&id.get_value(), None, |part| {
            _ = if typed.trim().is_empty() {
                part.answers.shift_remove(&key.get_value())
            } else {
                part.answers.insert(key.get_value(), typed.into())
            }
        });
    };
    let mark = move |read: fn(&Marked, Ui) -> String| {
        live(move || {
            marks.get().iter().find(|mark| mark.step == key.get_value()).map(|mark| read(mark, ui)).unwrap_or_default()
        })
    };
    let hook = format!("{}.{}", id.get_value(), key.get_value());
    let field = format!(r#"[data-answer="{hook}"]"#);
    let is_hidden = Memo::new(move |_| step.with(|step| step.is_hidden));
    let reveal = dynamic(move || {
        let field = field.clone();
        let reveal = move || {
            ui.app.edit_part(&id.get_value(), None, |part| part.revealed.push(key.get_value()));
            super::browser::focus_soon(field.clone());
        };
        is_hidden.get().then(|| button("", ui.t("Reveal", "เฉลย"), reveal)).into_any()
    });
    let label = ui.show(say!("Your value: {0}", "ค่าของคุณ: {0}", step.get().name));
    view! {
        <div class="answer" data-own-undo data-grade=mark(|mark, _| mark.grade.key().into())>
            <span aria-live="polite">{mark(|mark, ui| mark.message.show(ui.locale))}</span>
            {reveal}
            <input type="text" data-answer=hook aria-label=label placeholder=format!("{} {unit}", ui.t("yours", "ค่าของคุณ")) prop:value=typed on:change=enter />
        </div>
    }
    .into_any()
}

/// What practice mode says in place of the results.
pub fn practice_notice(ui: Ui, open: Option<Open>) -> AnyView {
    let reveal_all = open.map(|open| {
        button("", ui.t("Reveal this part", "เฉลยชิ้นส่วนนี้"), move || {
            let solved = open.get_untracked();
            let hidden =
                solved.sheet.shown_steps().filter(|step| !matches!(step.working, Working::Typed)).map(Step::full_key);
            ui.app.edit_part(&solved.part.id, None, |part| {
                part.revealed.extend(hidden.filter(|key| !solved.is_tried_or_revealed(key)))
            });
        })
    });
    view! {
        <div class="box-section practice">
            <h2>{ui.t("Practice", "โหมดฝึกทำ")}</h2>
            <p>{ui.t(
                "Each result shows once you try or reveal its step, and the verdict once all are done. This is for practice, and keeps no secret: anyone can reveal everything.",
                "ผลแต่ละขั้นจะแสดงเมื่อลองตอบหรือกดเฉลย และข้อสรุปจะแสดงเมื่อครบทุกขั้น โหมดนี้มีไว้ฝึกทำ ไม่ได้เก็บคำตอบเป็นความลับ ใครก็เปิดดูได้ทั้งหมด",
            )}</p>
            <div class="buttons">{reveal_all}{button("", ui.t("Leave practice mode", "ออกจากโหมดฝึกทำ"), move || ui.app.edit(None, |design| design.is_practice = false))}</div>
        </div>
    }
    .into_any()
}

//! “What if”: a result against an input, and what has changed since the design was pinned.

use leptos::prelude::*;

use super::app::Ui;
use super::field_text::to_store;
use super::overview::{name, open_clicked, opener};
use super::widgets::{Opt, button, choice_field, dynamic, html, live, nothing, text_field};
use crate::design::{Address, Solution, Solved, Sweep};
use crate::report::{cells, element, table};
use crate::text::t;
use crate::units::{Measure, Message, digits, read_quantity, say};
use crate::worksheet::expr::Value;
use crate::worksheet::figure::{Axis, Figure};
use crate::worksheet::{Check, Field, Kind};

const MARGIN: &str = "*";
const MOST_ROWS_LISTED: usize = 8;
const MOST_CHANGES_LISTED: usize = 400;

/// What the reader has picked, kept while they look at other screens.
#[derive(Clone, Default)]
pub struct Question {
    input: String,
    output: String,
    /// With their units; empty for the usual range.
    ends: [String; 2],
}

/// Every number that can be varied, with its label and its value now.
fn numbers(solved: &Solved) -> Vec<(Address, Message, Value)> {
    let mut found = Vec::new();
    for input in solved.part.calculator().into_iter().flat_map(Kind::inputs).filter(|input| !input.is_unused) {
        let address = |input, cell| Address { part: solved.part.id.clone(), input, cell };
        let Field::Rows(list) = input.field else {
            found.extend(
                solved
                    .datum(input.key)
                    .and_then(|datum| datum.value())
                    .map(|value| (address(input, None), input.label.into(), value)),
            );
            continue;
        };
        for row in 0..solved.givens.rows(input).len().min(MOST_ROWS_LISTED) {
            for cell in list.columns.iter().map(|column| address(column, Some((input, row)))) {
                let label = say!("{0} {1}, {2}", "{0} {1} {2}", input.label, row + 1, cell.input.label);
                found.extend(cell.given(solved).and_then(|datum| datum.value()).map(|value| (cell, label, value)));
            }
        }
    }
    found
}

fn options(ui: Ui, solution: &Solution) -> [Vec<Opt>; 2] {
    let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
    for solved in &solution.parts {
        let (id, sheet) = (&solved.part.id, &solved.sheet);
        let group = format!("{} ({id})", solved.part.heading(ui.locale.language));
        let option =
            |hook: String, label: Message| Opt::new(hook, ui.show(say!("{0}: {1}", &**id, label))).under(&*group);
        inputs.extend(numbers(solved).into_iter().map(|(address, label, _)| option(address.hook(), label)));
        outputs.extend(
            sheet.least_margin().map(|_| option(format!("{id}.{MARGIN}"), t("Least margin", "ส่วนเผื่อน้อยที่สุด").into())),
        );
        let steps = sheet.shown_steps().filter(|step| step.is_output && step.result.value().is_some());
        outputs.extend(steps.map(|step| option(format!("{id}.{}", step.full_key()), step.label.clone())));
    }
    [inputs, outputs]
}

fn find_input(solution: &Solution, hook: &str) -> Option<(Address, Message, Value)> {
    numbers(solution.part(hook.split('.').next()?)?).into_iter().find(|(address, ..)| address.hook() == hook)
}

fn usual_ends(now: Value) -> [f64; 2] {
    let reach = if now.si == 0.0 { 10.0 * now.measure.scale(crate::units::System::Metric) } else { now.si.abs() / 2.0 };
    [now.si - reach, now.si + reach].map(|end| if now.measure == Measure::Count { end.round() } else { end })
}

fn answer(ui: Ui, solution: &Solution, question: &Question) -> Result<Figure, Message> {
    let unpicked = t("Pick an input and a result.", "โปรดเลือกค่าที่จะเปลี่ยนและผลลัพธ์");
    let ((input, x_label, now), (part, key)) =
        find_input(solution, &question.input).zip(question.output.split_once('.')).ok_or(unpicked)?;
    let end = |at: usize| match &*question.ends[at] {
        "" => Ok(usual_ends(now)[at]),
        typed => read_quantity(typed, now.measure).map(|quantity| quantity.si),
    };
    let range = (end(0)?, end(1)?);
    if range.0 >= range.1 || range.1 - range.0 > 1e15 || range.0.abs() > 1e15 {
        return Err(t(
            "The range must run from a smaller value to a larger, and be of a sane size.",
            "ช่วงต้องเริ่มจากค่าน้อยไปค่ามาก และมีขนาดสมเหตุสมผล",
        )
        .into());
    }
    let y = match solution.part(part).ok_or(unpicked)?.sheet.output(key) {
        Some(step) => {
            Axis::linear(say!("{0}: {1}", part, step.label.clone()), step.result.value().ok_or(unpicked)?.measure)
        }
        None => Axis::linear(say!("{0}: least margin", "{0}: ส่วนเผื่อน้อยที่สุด", part), Measure::Share),
    };
    let x = Axis::linear(say!("{0}: {1}", &*input.part, x_label), now.measure);
    let sweep = Sweep { input, range, part: part.into(), output: (key != MARGIN).then(|| key.into()) };
    let samples = ui.design.with(|design| sweep.run(design, solution));
    Ok(sweep.figure(&samples, x, y, sweep.result(solution).map(|result| (now.si, result))))
}

pub fn view(ui: Ui) -> AnyView {
    let question = ui.question;
    let choices = Memo::new(move |_| ui.solution.with(|solution| options(ui, solution)));
    let pickers = dynamic(move || {
        let [inputs, outputs] = choices.get();
        let weakest = ui
            .solution
            .with_untracked(|solution| solution.weakest().map(|solved| format!("{}.{MARGIN}", solved.part.id)));
        let settle = |options: &[Opt], wanted: [Option<String>; 2]| {
            let listed = wanted.into_iter().flatten().find(|hook| options.iter().any(|option| option.value == *hook));
            listed.or_else(|| options.first().map(|option| option.value.clone())).unwrap_or_default()
        };
        let was = question.get_untracked();
        let (input, output) =
            (settle(&inputs, [Some(was.input.clone()), None]), settle(&outputs, [Some(was.output), weakest]));
        let views = (
            choice_field(ui.t("Change", "เปลี่ยนค่า").into(), &inputs, &input, move |input| {
                question
                    .update(|asked| *asked = Question { input, output: asked.output.clone(), ..Question::default() })
            }),
            choice_field(
                ui.t("and see", "แล้วดูผลต่อ").into(),
                &outputs,
                &output,
                move |output| question.update(|asked| asked.output = output),
            ),
        );
        question.set(Question { ends: if input == was.input { was.ends } else { Default::default() }, input, output });
        views.into_any()
    });
    let answer = Memo::new(move |_| ui.solution.with(|solution| answer(ui, solution, &question.get())));
    let has_figure = Memo::new(move |_| answer.with(Result::is_ok));
    let figure = Memo::new(move |_| answer.get().ok());
    view! {
        <main class="overview" on:click=move |event| open_clicked(ui, &event)>
            <h1>{ui.t("What if", "ลองเปลี่ยนค่า")}</h1>
            <div class="question" data-own-undo>{pickers}{ends(ui)}</div>
            <div aria-live="polite"><p class="message error">{live(move || answer.get().err().map(|why| ui.show(why)).unwrap_or_default())}</p></div>
            <div class="figures">{dynamic(move || if has_figure.get() { untrack(|| super::figure::view(ui, "what-if", "what-if".into(), figure)) } else { nothing() })}</div>
            <p class="help">{ui.t("Sizes left to auto are chosen afresh at each point. Type a size to see where that size fails.", "ขนาดที่ตั้งเป็นอัตโนมัติจะถูกเลือกใหม่ทุกจุด หากต้องการดูว่าขนาดใดเริ่มไม่ผ่านตรงไหน ให้ป้อนขนาดนั้นไว้")}</p>
            {pinning(ui)}
        </main>
    }
    .into_any()
}

fn ends(ui: Ui) -> AnyView {
    let (question, system) = (ui.question, ui.locale.system);
    let hook = live(move || question.get().input);
    dynamic(move || {
        let hook = hook.get();
        let Some((address, _, now)) = ui.solution.with_untracked(|solution| find_input(solution, &hook)) else {
            return nothing();
        };
        let field = |at: usize, label: &'static str| {
            let stored = question.get_untracked().ends[at].clone();
            let shown = if stored.is_empty() {
                format!(
                    "{} {}",
                    digits(now.measure.of(usual_ends(now)[at]).number(system), 5),
                    now.measure.symbol(system)
                )
            } else {
                stored
            };
            let input = address.input;
            text_field(label, false, live(move || shown.trim().into()), move |typed| {
                question.update(|asked| asked.ends[at] = to_store(&typed, input, system))
            })
        };
        (field(0, ui.t("From", "จาก")), field(1, ui.t("To", "ถึง"))).into_any()
    })
}

fn pinning(ui: Ui) -> AnyView {
    let is_pinned = Memo::new(move |_| ui.pinned.with(Option::is_some));
    let unpin = dynamic(move || {
        is_pinned.get().then(|| button("", ui.t("Unpin", "เลิกปักหมุด"), move || ui.pinned.set(None))).into_any()
    });
    let changes = html("", move || {
        let hint = || {
            element(
                "p",
                ui.t(
                    "Pin the results, edit any part, and see here and beside each step what changed.",
                    "ปักหมุดผลลัพธ์ไว้ แล้วแก้ไขชิ้นส่วนใดก็ได้ ค่าที่เปลี่ยนจะแสดงที่นี่และข้างแต่ละขั้นตอน",
                ),
            )
        };
        ui.pinned
            .with(|pinned| pinned.as_ref().map_or_else(hint, |pinned| ui.solution.with(|now| changes(ui, pinned, now))))
    });
    view! {
        <section class="box-section">
            <div class="bar">
                <h2>{ui.t("Compare", "เปรียบเทียบ")}</h2>
                {unpin}
                {button("", ui.t("Pin the present state", "ปักหมุดค่าปัจจุบัน"), move || ui.pinned.set(Some(ui.solution.get_untracked())))}
            </div>
            {changes}
        </section>
    }
    .into_any()
}

fn changes(ui: Ui, pinned: &Solution, now: &Solution) -> String {
    let mut rows = Vec::new();
    for (after, before) in now.parts.iter().filter_map(|after| Some((after, pinned.part(&after.part.id)?))) {
        let mut compare = |label: String, was: String, is: String, change: Option<f64>| {
            if was != is {
                let change = change
                    .filter(|change| change.is_finite())
                    .map(|change| ui.show(Check::show_margin(change)))
                    .unwrap_or_default();
                rows.push(
                    element("td", &opener("link", after, &name(ui, after))) + &cells("td", [label, was, is, change]),
                );
            }
        };
        let [was, is] = [before, after].map(|solved| ui.text(solved.sheet.status().name()).into());
        compare(ui.t("Verdict", "ข้อสรุป").into(), was, is, None);
        for (step, old) in after.sheet.outputs().filter_map(|step| Some((step, before.sheet.output(&step.full_key())?)))
        {
            let change = step.result.value().zip(old.result.value()).map(|(is, was)| is.si / was.si - 1.0);
            compare(ui.show(step.label.clone()), old.result.show(ui.locale), step.result.show(ui.locale), change);
        }
    }
    let more = (rows.len() > MOST_CHANGES_LISTED)
        .then(|| element("p", &ui.show(say!("and {0} more", "และอีก {0} รายการ", rows.len() - MOST_CHANGES_LISTED))));
    rows.truncate(MOST_CHANGES_LISTED);
    let header = [
        ui.t("Part", "ชิ้นส่วน"),
        ui.t("Result", "ผลลัพธ์"),
        ui.t("Pinned", "ที่ปักหมุด"),
        ui.t("Now", "ปัจจุบัน"),
        ui.t("Change", "เปลี่ยนไป"),
    ];
    if rows.is_empty() {
        element("p", ui.t("Nothing has changed since the pin.", "ยังไม่มีค่าใดเปลี่ยนไปจากที่ปักหมุด"))
    } else {
        table("changes", header.map(String::from).into(), rows) + &more.unwrap_or_default()
    }
}

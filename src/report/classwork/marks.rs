//! A class's marks: a row for each file, on the screen and as CSV.

use maud::{Markup, html};

use crate::design::exercise::{Class, Flag, Row};
use crate::design::{Grade, Outcome, StepMark};
use crate::report::csv::{inert, written};
use crate::report::html::{cells, table};
use crate::text::{Text, shorten, t};
use crate::units::{Locale, say};

const AT_FIRST: Text = t("Right at first try", "ถูกตั้งแต่ครั้งแรก");
const REMARKS: Text = t("Remarks", "หมายเหตุ");
const WHO: [Text; 2] = [t("Student ID", "รหัสนักศึกษา"), t("Name", "ชื่อ")];

fn count_names() -> impl Iterator<Item = Text> {
    [t("Asked", "ถาม")].into_iter().chain(Outcome::ALL.map(Outcome::name)).chain([AT_FIRST])
}

/// Empty for a file that could not be marked.
fn counts(row: &Row) -> Vec<String> {
    let Some(work) = row.work() else { return count_names().map(|_| String::new()).collect() };
    let counts = [work.marks.len()]
        .into_iter()
        .chain(Outcome::ALL.map(|outcome| work.count(outcome)))
        .chain([work.right_at_first()]);
    counts.map(|count| count.to_string()).collect()
}

pub fn remarks(row: &Row, locale: Locale) -> String {
    let named = |hook: &String| {
        let label = || {
            let (design, (id, key)) = (&row.marked.as_ref().ok()?.0.design, hook.split_once('.')?);
            Some(design.part(id)?.calculator()?.input(key)?.label)
        };
        label().map_or_else(|| hook.clone(), |label| format!("{} ({hook})", locale.text(label)))
    };
    let flag = |flag: &Flag| match flag {
        Flag::Changed => format!(
            "{}: {}",
            locale.text(flag.name()),
            shorten(&row.changed.iter().map(named).collect::<Vec<_>>().join(", "), 200)
        ),
        _ => locale.text(flag.name()).into(),
    };
    let unmarked =
        row.marked.as_ref().err().map(|why| locale.show(say!("Not marked: {0}", "ตรวจไม่ได้: {0}", why.clone())));
    unmarked.into_iter().chain(row.flags.iter().map(flag)).collect::<Vec<_>>().join("; ")
}

/// The header, and then a row for each file.
pub fn summary_rows(class: &Class, locale: Locale) -> Vec<Vec<String>> {
    let header = [t("File", "ไฟล์")].into_iter().chain(WHO).chain(count_names()).chain([REMARKS]);
    let row = |row: &Row| {
        [vec![row.file.clone(), row.student.clone(), row.author.clone()], counts(row), vec![remarks(row, locale)]]
            .concat()
    };
    [header.map(|name| locale.text(name).into()).collect()].into_iter().chain(class.rows.iter().map(row)).collect()
}

pub fn marks_csv(class: &Class, locale: Locale) -> String {
    let (steps, mut rows) = (class.steps(), summary_rows(class, locale));
    rows[0].extend(steps.iter().map(|step| format!("{} ({}.{})", step.label.show(locale), step.part, step.step)));
    for (cells, row) in rows[1..].iter_mut().zip(&class.rows) {
        cells.extend(
            steps.iter().map(|step| own_mark(row, step).map_or("", |mark| locale.text(mark.outcome.name())).into()),
        );
    }
    written(&rows.iter().map(|row| row.iter().map(|cell| inert(cell)).collect::<Vec<_>>()).collect::<Vec<_>>())
}

fn own_mark<'a>(row: &'a Row, step: &StepMark) -> Option<&'a StepMark> {
    row.work()?.mark(&step.part, &step.step)
}

fn sign(outcome: Outcome) -> &'static str {
    ["✓", "→", "✗", "–", "?"][outcome as usize]
}

/// Students against steps, in the order of their IDs. A button carries its row's place in `data-row`.
pub fn grid_html(class: &Class, locale: Locale) -> Markup {
    let steps = class.steps();
    let has_many_parts = steps.iter().any(|step| step.part != steps[0].part);
    let mut order: Vec<usize> = (0..class.rows.len()).collect();
    order.sort_unstable_by_key(|at| (&class.rows[*at].student, *at));
    let was_mended = |mark: &StepMark| {
        mark.outcome == Outcome::Right && mark.first.as_ref().is_some_and(|first| first.grade != Grade::Right)
    };
    let line = |at: usize, row: &Row| {
        html! {
            tr {
                th scope="row" {
                    button.link type="button" data-row=(at) title=(row.file) { (shorten(if row.student.is_empty() { &row.file } else { &row.student }, 40)) }
                }
                td.words { (shorten(&row.author, 60)) }
                td.score { @if let Some(work) = row.work() { (work.count(Outcome::Right)) "/" (work.marks.len()) } }
            td.score { @if let Some(work) = row.work() { (work.count(Outcome::Carried)) } }
                @for step in &steps {
                    @match own_mark(row, step) {
                        Some(mark) => td class={ "outcome " (mark.outcome.key()) } data-row=(at) title=[mark.last.as_ref().map(|last| &last.typed)] {
                            (sign(mark.outcome)) @if was_mended(mark) { "*" }
                        },
                        None => td {},
                    }
                }
                td.words.remarks { (remarks(row, locale)) }
            }
        }
    };
    html! {
        p.help.legend {
            @for outcome in Outcome::ALL { span { span class={ "outcome " (outcome.key()) } { (sign(outcome)) } " " (locale.text(outcome.name())) } " " }
            span { (locale.t("* not at the first try", "* ถูกหลังแก้คำตอบ")) }
        }
        div.scrolls tabindex="0" {
            table.grid {
                thead { tr {
                    @for name in WHO.into_iter().chain([Outcome::Right.name(), Outcome::Carried.name()]) { th { (locale.text(name)) } }
                    @for step in &steps { th.upright { span { @if has_many_parts { (step.part) ": " } (step.label.show(locale)) } } }
                    th { (locale.text(REMARKS)) }
                } }
                tbody { @for at in order { (line(at, &class.rows[at])) } }
            }
        }
    }
}

pub fn slips_html(class: &Class, locale: Locale) -> Markup {
    let header = [t("Step", "ขั้นตอน"), t("Students", "จำนวนคน"), t("Likely causes", "สาเหตุที่น่าจะเป็น")];
    let rows = html! {
        @for slip in class.slips() {
            @let causes: Vec<String> = slip.causes.iter().map(|(cause, count)| format!("{} ({count})", locale.text(*cause))).collect();
            tr { (cells([format!("{} ({})", slip.step.label.show(locale), slip.step.part), slip.count.to_string(), causes.join(" ")])) }
        }
    };
    html! {
        @if !rows.0.is_empty() {
            h2 { (locale.t("The commonest slips, first tries included", "จุดที่ผิดบ่อยที่สุด นับรวมครั้งแรกที่ตอบ")) }
            (table("common-slips", &header.map(|name| locale.text(name)), rows))
        }
    }
}

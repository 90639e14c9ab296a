//! The answer key for a list of students.

use maud::{Markup, html};

use crate::design::Solved;
use crate::design::exercise::{Assigned, Exercise};
use crate::report::html::{cells, table};
use crate::units::Locale;

/// More than these, with the student, do not fit across a page.
const MOST_COLUMNS: usize = 6;

/// A column's heading, and its cell for each student.
type Column = (String, Vec<String>);

pub fn key_html(exercise: &Exercise, students: &[Assigned], locale: Locale) -> Markup {
    let has_many_parts = exercise.solution.parts.len() > 1;
    let heading = |solved: &Solved, label: String| {
        if has_many_parts { format!("{}: {label}", solved.part.heading(locale.language)) } else { label }
    };
    let mut givens: Vec<Column> = Vec::new();
    for varied in &exercise.varied {
        let address = &varied.address;
        let typed =
            |student: &Assigned| student.design.part(&address.part).map(|part| address.typed(part)).unwrap_or_default();
        let name = exercise
            .solution
            .part(&address.part)
            .map(|solved| heading(solved, address.label(&solved.part).show(locale)));
        givens.push((name.unwrap_or_default(), students.iter().map(typed).collect()));
    }
    let mut answers: Vec<Column> = Vec::new();
    for solved in &exercise.solution.parts {
        for step in exercise.design.asked(solved) {
            let key = step.full_key();
            let result = |student: &Assigned| {
                Some(
                    student
                        .solution
                        .part(&solved.part.id)?
                        .questions()
                        .find(|own| own.has_key(&key))?
                        .result
                        .show(locale),
                )
            };
            let results = students.iter().map(|student| result(student).unwrap_or_else(|| "–".into()));
            answers.push((heading(solved, step.label.show(locale)), results.collect()));
        }
    }
    let tables = |columns: &[Column]| html! { @for some in columns.chunks(MOST_COLUMNS) { (of_columns(some, students, locale)) } };
    html! {
        section.sheet {
            h1 { (locale.t("Answer key: ", "เฉลย: ")) (exercise.design.heading(locale.language)) }
            @for student in students {
                @if let Some(error) = student.error() { p.message.error { (student.design.student()) ": " (error.show(locale)) } }
            }
            @if !givens.is_empty() { h2 { (locale.t("Givens", "ค่าที่กำหนด")) } (tables(&givens)) }
            h2 { (locale.t("Answers", "คำตอบ")) }
            (tables(&answers))
        }
    }
}

fn of_columns(columns: &[Column], students: &[Assigned], locale: Locale) -> Markup {
    let header: Vec<&str> =
        [locale.t("Student", "นักศึกษา")].into_iter().chain(columns.iter().map(|(heading, _)| &**heading)).collect();
    let rows = html! {
        @for (at, student) in students.iter().enumerate() {
            tr { td { (student.design.student()) " " (student.design.author) } (cells(columns.iter().map(|(_, cells)| &cells[at]))) }
        }
    };
    table("key", &header, rows)
}

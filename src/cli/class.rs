//! `millwright assign` and `millwright mark`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::{Value as Json, json};

use super::failure::Failure;
use super::files::{label, open, refusal};
use crate::design::Outcome;
use crate::design::exercise::{Class, Exercise, Handed, Row};
use crate::report::classwork::{marks_csv, summary_rows};
use crate::text::{shorten, width};
use crate::units::{Locale, say};

#[derive(Args)]
pub struct Assign {
    /// The exercise, as a file or a link
    exercise: PathBuf,
    #[arg(long, value_name = "ID")]
    student: String,
    /// The student's name
    #[arg(long, default_value = "", hide_default_value = true)]
    name: String,
}

#[derive(Args)]
pub struct Mark {
    /// The lecturer's exercise, as a file or a link
    exercise: PathBuf,
    /// The students' files or links
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// One line of JSON for each file
    #[arg(long, conflicts_with = "csv")]
    json: bool,
    /// For a spreadsheet, with a column for each step
    #[arg(long)]
    csv: bool,
}

fn read(path: &Path, locale: Locale) -> Result<Exercise, Failure> {
    open(path).and_then(|design| Exercise::read(&design)).map_err(|why| refusal(path, &why, locale))
}

pub fn assign(
    Assign { exercise: path, student, name }: Assign,
    locale: Locale,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let assigned = read(&path, locale)?
        .assign(&student, &name)
        .map_err(|why| Failure::Refused(format!("--student: {}", why.show(locale))))?;
    write!(out, "{}", assigned.design.to_file())?;
    out.flush()?;
    assigned.error().map_or(Ok(()), |why| Err(refusal(&path, &why, locale)))
}

pub fn mark(mark: Mark, locale: Locale, out: &mut dyn Write) -> Result<(), Failure> {
    let exercise = read(&mark.exercise, locale)?;
    let files: Vec<Handed> = mark.files.iter().map(|file| Handed { name: label(file), design: open(file) }).collect();
    let class = Class::mark(&exercise, &files);
    if mark.json {
        class.rows.iter().try_for_each(|row| writeln!(out, "{}", row_json(row, locale)))?;
    } else if mark.csv {
        write!(out, "{}", marks_csv(&class, locale))?;
    } else {
        write_table(&class, locale, out)?;
    }
    Ok(())
}

fn row_json(row: &Row, locale: Locale) -> Json {
    let work = row.work().cloned().unwrap_or_default();
    let mut json = json!({"file": row.file, "student": row.student, "author": row.author, "asked": work.marks.len()});
    for outcome in Outcome::ALL {
        json[outcome.key()] = work.count(outcome).into();
    }
    json["right_at_first"] = work.right_at_first().into();
    json["changed"] = row.changed.clone().into();
    json["flags"] = row.flags.iter().map(|flag| flag.key()).collect();
    if let Err(why) = &row.marked {
        json["error"] = why.show(locale).into();
    }
    json
}

fn write_table(class: &Class, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    // A class's files are other people's text: no control character reaches the terminal.
    let tamed = |row: Vec<String>| row.iter().map(|cell| shorten(cell, 300)).collect();
    let rows: Vec<Vec<String>> = summary_rows(class, locale).into_iter().map(tamed).collect();
    let widths: Vec<usize> =
        (0..rows[0].len()).map(|at| rows.iter().map(|row| width(&row[at])).max().unwrap_or(0)).collect();
    for row in &rows {
        let cells = row.iter().zip(&widths).map(|(cell, room)| format!("{cell}{}", " ".repeat(room - width(cell))));
        writeln!(out, "{}", cells.collect::<Vec<_>>().join("  ").trim_end())?;
    }
    for slip in class.slips() {
        let causes: Vec<&str> = slip.causes.iter().map(|(cause, _)| locale.text(*cause)).collect();
        let line = say!(
            "Slips at {0}.{1}: {2}. {3}",
            "ผิดที่ {0}.{1}: {2} คน {3}",
            &*slip.step.part,
            &*slip.step.step,
            slip.count,
            causes.join(" ")
        );
        writeln!(out, "{}", line.show(locale).trim_end())?;
    }
    Ok(())
}

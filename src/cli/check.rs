//! `millwright check`.

use std::io::{self, Write};
use std::path::PathBuf;

use serde_json::{Map, Value as Json, json};

use super::{TROUBLE, label, open};
use crate::design::{Solution, Solved};
use crate::text::{shorten, t};
use crate::units::Locale;
use crate::worksheet::{Datum, Note, Status};

pub fn run(files: &[PathBuf], as_json: bool, locale: Locale, out: &mut dyn Write) -> io::Result<u8> {
    let mut worst = 0;
    for file in files {
        match open(file) {
            Ok(design) => {
                let solution = Solution::of(&design);
                worst = worst.max(solution.status() as u8);
                if as_json {
                    let parts: Vec<Json> = solution.parts.iter().map(|solved| part_json(solved, locale)).collect();
                    writeln!(out, "{}", json!({"status": solution.status().key(), "parts": parts}))?;
                } else {
                    writeln!(
                        out,
                        "{}: {} [{}]",
                        label(file),
                        shorten(&design.name, 100),
                        verdict(solution.status(), locale)
                    )?;
                    solution.parts.iter().try_for_each(|solved| write_part(solved, locale, out))?;
                }
            }
            Err(why) => {
                worst = TROUBLE;
                out.flush()?;
                eprintln!("millwright: {}: {}", label(file), why.show(locale));
                if as_json {
                    writeln!(out, "{}", json!({"status": "error", "parts": [], "error": why.show(locale)}))?;
                }
            }
        }
    }
    Ok(worst)
}

fn verdict(status: Status, locale: Locale) -> String {
    status.name().get(locale.language).to_uppercase()
}

fn part_json(Solved { part, sheet, .. }: &Solved, locale: Locale) -> Json {
    let datum = |datum: &Datum| match datum {
        Datum::Number(value) if value.measure == crate::units::Measure::Count && value.si < 1e15 => {
            json!(value.si as u64)
        }
        Datum::Number(value) => json!(value.si),
        Datum::Word { key, .. } => json!(key),
    };
    let notes = |notes: &[Note]| -> Vec<Json> {
        notes.iter().map(|note| json!({"input": note.input, "message": note.message.show(locale)})).collect()
    };
    let outputs: Map<String, Json> = sheet.outputs().map(|step| (step.full_key(), datum(&step.result))).collect();
    let checks: Vec<Json> = sheet
        .checks
        .iter()
        .map(|check| json!({"key": check.key, "ok": check.ok(), "message": check.sentence(locale)}))
        .collect();
    json!({
        "id": part.id, "kind": part.kind, "status": sheet.status().key(), "outputs": outputs, "checks": checks,
        "warnings": notes(&sheet.warnings), "errors": notes(&sheet.errors),
    })
}

fn write_part(Solved { part, sheet, .. }: &Solved, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    // A class's files are other people's text: no control character reaches the terminal.
    let mut line = |text: String| writeln!(out, "{}", shorten(text.trim_end(), usize::MAX));
    let summary = sheet.verdict.as_ref().map(|verdict| verdict.show(locale)).unwrap_or_default();
    line(format!("  {} ({}) [{}] {summary}", part.id, part.kind, verdict(sheet.status(), locale)))?;
    for (notes, kind) in [(&sheet.errors, t("error", "ผิดพลาด")), (&sheet.warnings, t("warning", "คำเตือน"))]
    {
        for note in notes {
            let input = note.input.as_ref().map(|input| format!(" [{input}]")).unwrap_or_default();
            line(format!("    {}{input}: {}", kind.get(locale.language), note.message.show(locale)))?;
        }
    }
    for check in &sheet.checks {
        line(format!("    {} {}", if check.ok() { '✓' } else { '✗' }, check.sentence(locale)))?;
    }
    for step in sheet.outputs() {
        line(format!("      {:<26}{}", step.full_key(), step.result.show(locale)))?;
    }
    sheet.notes.iter().try_for_each(|note| line(format!("    {}", note.get(locale.language))))
}

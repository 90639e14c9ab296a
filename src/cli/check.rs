//! `millwright check`.

use std::io::{self, Write};
use std::path::PathBuf;

use serde_json::{Map, Value as Json, json};

use super::failure::TROUBLE;
use super::files::{label, open};
use crate::design::{Cure, Design, Grade, Marked, Solution, Solved};
use crate::text::{shorten, t};
use crate::units::{Locale, say};
use crate::worksheet::{Datum, Note, Standing};

pub fn run(files: &[PathBuf], as_json: bool, locale: Locale, out: &mut dyn Write) -> io::Result<u8> {
    let mut worst = 0;
    for file in files {
        match open(file) {
            Ok(design) => {
                let solution = Solution::of(&design);
                worst = worst.max(solution.status() as u8);
                if as_json {
                    let parts: Vec<Json> =
                        solution.parts.iter().map(|solved| part_json(solved, &design, &solution, locale)).collect();
                    writeln!(out, "{}", json!({"status": solution.status().key(), "parts": parts}))?;
                } else {
                    writeln!(
                        out,
                        "{}: {} [{}]",
                        label(file),
                        shorten(&design.name, 100),
                        verdict(solution.standing(), locale)
                    )?;
                    if design.is_assignment() {
                        let caveat = locale.t(
                            "This takes the file's givens on trust. Mark a student's work with `millwright mark`.",
                            "คำสั่งนี้เชื่อค่าที่กำหนดในไฟล์ การตรวจงานนักศึกษาให้ใช้ `millwright mark`",
                        );
                        writeln!(out, "  {caveat}")?;
                    }
                    solution.parts.iter().try_for_each(|solved| write_part(solved, &design, &solution, locale, out))?;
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

fn verdict(standing: Standing, locale: Locale) -> String {
    standing.name().get(locale.language).to_uppercase()
}

fn part_json(solved: &Solved, design: &Design, solution: &Solution, locale: Locale) -> Json {
    let Solved { part, sheet, .. } = solved;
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
    let mut checks: Vec<Json> = sheet
        .checks
        .iter()
        .map(|check| json!({"key": check.key, "ok": check.ok(), "message": check.sentence(locale)}))
        .collect();
    let withheld = solution.why_withheld(solved).map(|why| why.show(locale));
    checks.extend(withheld.map(|why| json!({"key": "samples", "ok": false, "message": why})));
    let mut json = json!({
        "id": part.id, "kind": part.kind, "status": solved.standing().status().key(), "outputs": outputs, "checks": checks,
        "warnings": notes(&sheet.warnings), "errors": notes(&sheet.errors),
    });
    let cure = |cure: Cure| {
        let changes =
            cure.changes.iter().map(|change| json!({"part": change.part, "input": change.cell.map_or_else(|| change.key.into(), |(row, column)| format!("{}.{}.{column}", change.key, row + 1)), "value": change.typed}));
        json!({"message": cure.label.show(locale), "changes": changes.collect::<Json>()})
    };
    let cures: Vec<Json> = solution.cures(design, &part.id).into_iter().map(cure).collect();
    if !cures.is_empty() {
        json["cures"] = cures.into();
    }
    if !part.answers.is_empty() || !part.revealed.is_empty() {
        let answer = |mark: Marked| json!({"step": mark.step, "typed": mark.typed, "grade": mark.grade.key(), "message": mark.message.show(locale)});
        json["answers"] = solved.marks(solution).into_iter().map(answer).collect();
        json["revealed"] = part.revealed.clone().into();
    }
    json
}

fn write_part(
    solved: &Solved,
    design: &Design,
    solution: &Solution,
    locale: Locale,
    out: &mut dyn Write,
) -> io::Result<()> {
    let Solved { part, sheet, .. } = solved;
    // A class's files are other people's text: no control character reaches the terminal.
    let mut line = |text: String| writeln!(out, "{}", shorten(text.trim_end(), usize::MAX));
    let summary = sheet.verdict.as_ref().map(|verdict| verdict.show(locale)).unwrap_or_default();
    line(format!("  {} ({}) [{}] {summary}", part.id, part.kind, verdict(solved.standing(), locale)))?;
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
    if let Some(why) = solution.why_withheld(solved) {
        line(format!("    ✗ {}", why.show(locale)))?;
    }
    for cure in solution.cures(design, &part.id) {
        line(format!("    {}", locale.show(say!("To pass: {0}", "วิธีแก้ให้ผ่าน: {0}", cure.label))))?;
    }
    for step in sheet.outputs().filter(|step| step.is_shown) {
        line(format!("      {:<25} {}", step.full_key(), step.result.show(locale)))?;
    }
    for table in solved.tables() {
        let header = table.header.iter().map(|heading| heading.show(locale)).collect();
        let rows = table.rows.iter().map(|row| row.cells.iter().map(|cell| cell.show(locale)).collect());
        line(format!("    {}", table.title.show(locale)))?;
        [header]
            .into_iter()
            .chain(rows)
            .try_for_each(|cells: Vec<String>| line(format!("      {}", cells.join(" | "))))?;
    }
    if !part.answers.is_empty() || !part.revealed.is_empty() {
        let marks = solved.marks(solution);
        let [right, slips, carried] = [Grade::Right, Grade::Slip, Grade::Carried]
            .map(|grade| marks.iter().filter(|mark| mark.grade == grade).count());
        let tally = say!(
            "Answers: {0} of {1} right; slips: {2}; carried forward: {3}; revealed: {4}; not answered: {5}",
            "คำตอบ: ถูก {0} จาก {1} ผิด {2} ผิดต่อเนื่องจากขั้นก่อน {3} เปิดเฉลย {4} ไม่ได้ตอบ {5}",
            right,
            marks.len(),
            slips,
            carried,
            part.revealed.len(),
            design.asked(solved).iter().filter(|step| !solved.is_tried_or_revealed(step)).count()
        );
        line(format!("    {}", tally.show(locale)))?;
        for mark in marks {
            line(format!("      {:<26}{}: {}", mark.step, shorten(&mark.typed, 40), mark.message.show(locale)))?;
        }
    }
    sheet.notes.iter().chain(&sheet.hints).try_for_each(|note| line(format!("    {}", note.get(locale.language))))
}

//! What `scripts/fuzz` feeds: each parser, and all that is then made of what it read. Each panics on a fault.

use std::sync::Arc;

use serde_json::json;

use crate::design::exercise::{Class, Exercise, Handed, Trial};
use crate::design::import::{Options, Spreadsheet};
use crate::design::{Contents, Design, Part, Solution, link, read_file, text_of};
use crate::editing::{Route, lines};
use crate::parts;
use crate::report::classwork::marks_csv;
use crate::report::{Chapter, Options as ReportOptions, Request, chapter_html, results_csv, word_file};
use crate::text::{Language, library_decoder};
use crate::units::{Locale, System, read_any, read_quantity};
use crate::worksheet::Field;

const LOCALE: Locale = Locale { language: Language::Thai, system: System::Inch };

/// Feeds `bytes` to the parser with this name.
///
/// # Panics
/// On a fault in the parser, or an unknown name.
pub fn fuzz(parser: &str, bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    match parser {
        "values" => values(&text),
        "formulas" => formulas(&text),
        "links" => links(&text, bytes),
        "designs" => designs(bytes),
        "sheets" => sheets(bytes),
        _ => panic!("there is no parser called {parser}"),
    }
}

/// The first character picks the kind, and the second its input.
fn values(text: &str) {
    let mut characters = text.chars();
    let mut pick = |count: usize| characters.next().map_or(0, |c| c as usize % count);
    let Some(kind) = parts::all().nth(pick(parts::all().count())) else { return };
    let Some(input) = kind.inputs().nth(pick(kind.inputs().count())) else { return };
    let typed = characters.as_str();
    if let Ok((_, measure)) = read_any(typed, None) {
        assert!(read_quantity(typed, measure).is_ok());
    }
    let mut part = Part::sample(kind, "a".into());
    part.inputs.insert(input.key.into(), typed.into());
    solve(&Design { parts: vec![Arc::new(part)], ..Design::default() });
}

fn formulas(text: &str) {
    let given =
        [("n", "600 rpm"), ("d", "20 mm"), ("P", "1 kW")].map(|(name, value)| json!({"name": name, "value": value}));
    let own = lines::from_text(text)
        .unwrap_or_else(|| vec![json!({"name": "x", "value": format!("={text}"), "at_most": "=2*x"})]);
    let design = json!({"millwright": 1, "parts": [
        {"id": "c", "kind": "calculation", "inputs": {"lines": ([&given[..], &own].concat())}},
        {"id": "a", "kind": "load", "inputs": {"torque": "1 N·m", "speed": "60 rpm"}},
        {"id": "m", "kind": "measurements", "inputs": {"readings": [{"value": format!("={text}")}]}},
        {"id": "b", "kind": "load", "inputs": {"torque": "1 N·m", "speed": format!("={text}")}}]});
    let mut design = Design::read(&design.to_string()).expect("the design is well formed");
    solve(&design);
    lines::rename(&mut design, "c", 1, "D");
    design.rename_part("a", "z");
}

/// As an address, and as the bytes inside one, which a search would take long to spell in base64.
fn links(text: &str, bytes: &[u8]) {
    use base64::Engine;
    _ = Route::parse(text);
    let packed = format!("#d={}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bytes));
    for design in [text, &packed].into_iter().filter_map(|text| link::read(text).ok()) {
        assert!(link::read(&link::write(&design, "")).is_ok_and(|again| again.to_compact() == design.to_compact()));
    }
}

fn designs(bytes: &[u8]) {
    match text_of(bytes, None, library_decoder).and_then(|decoded| read_file(&decoded.text)) {
        Ok(Contents::Design(design)) => {
            solve(&design);
            mark(design);
        }
        Ok(Contents::Backup { designs, .. }) => designs.iter().for_each(solve),
        Err(why) => _ = why.show(LOCALE),
    }
}

/// As the lecturer's exercise, and as the work handed in for it.
fn mark(design: Design) {
    if let Ok(exercise) = Exercise::read(&design) {
        exercise.try_next(&mut Trial::default());
        marks_csv(&Class::mark(&exercise, &[Handed { name: String::new(), design: Ok(design) }]), LOCALE);
    }
}

/// The first byte picks the list.
fn sheets(bytes: &[u8]) {
    let inputs = parts::all().flat_map(crate::worksheet::Kind::inputs);
    let lists: Vec<_> =
        inputs.filter_map(|input| if let Field::Rows(list) = input.field { Some(list) } else { None }).collect();
    let Some((first, bytes)) = bytes.split_first() else { return };
    let list = lists[usize::from(*first) % lists.len()];
    if let Ok(sheet) = text_of(bytes, None, library_decoder).and_then(|decoded| Spreadsheet::read(&decoded.text, list))
    {
        _ = sheet.rows(list, Options { assumed: Some(System::Metric), skips_incomplete: true, mark: None });
    }
}

fn solve(design: &Design) {
    let solution = Solution::of(design);
    for solved in &solution.parts {
        let steps = solved.sheet.steps.iter().chain(&solved.worked);
        assert!(steps.filter_map(|step| step.result.value()).all(|value| value.si.is_finite()), "{:?}", solved.part);
        _ = solved.marks(&solution);
    }
    let options = &ReportOptions::of(design);
    let chapter =
        Chapter::of(Request { design, solution: &solution, parts: &solution.parts, options, date: "", locale: LOCALE });
    word_file(&chapter, &[]);
    let report = chapter_html(&chapter).into_string();
    // This is how a number that is not finite would be typeset.
    assert!(!report.contains("<mn>–</mn>"), "{design:?}");
    _ = results_csv(&solution.parts, LOCALE);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_once_broke_a_parser_no_longer_does() {
        let finds: Vec<(String, String)> =
            serde_json::from_str(include_str!("../tests/fixtures/fuzz-finds.json")).unwrap();
        for (parser, text) in finds {
            fuzz(&parser, text.as_bytes());
        }
    }
}

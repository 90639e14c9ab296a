//! Editing the lines of a calculation as text.

use serde_json::{Map, Value as Json};

use crate::design::{Design, MOST_ROWS, Part, Solution, typed_text};
use crate::formula::{self, FUNCTIONS, is_word};
use crate::parts::calculation::{KIND, LABEL, LINES, NAME, STARTERS, Starter, VALUE};
use crate::text::Language;
use crate::units::{Locale, normalise};
use crate::worksheet::{Input, Kind};

const MOST_COMPLETIONS: usize = 7;

pub fn rows(part: &Part) -> &[Json] {
    part.inputs.get(LINES.key).and_then(Json::as_array).map_or(&[], |rows| rows)
}

pub fn cell(part: &Part, at: usize, column: &Input) -> String {
    rows(part).get(at).and_then(|row| row.get(column.key)).map(|cell| typed_text(cell).into_owned()).unwrap_or_default()
}

pub fn is_blank(part: &Part, at: usize) -> bool {
    rows(part)
        .get(at)
        .and_then(Json::as_object)
        .is_none_or(|cells| cells.values().all(|cell| typed_text(cell).trim().is_empty()))
}

pub fn change(part: &mut Part, change: impl FnOnce(&mut Vec<Json>)) {
    let list = part.inputs.entry(LINES.key).or_insert(Json::Null);
    let mut rows = if let Json::Array(rows) = list.take() { rows } else { Vec::new() };
    change(&mut rows);
    *list = rows.into();
}

/// The line after the last is made by writing in it.
pub fn write(part: &mut Part, at: usize, column: &Input, text: String) {
    change(part, |rows| {
        if at == rows.len() && at < MOST_ROWS {
            rows.push(Map::new().into());
        }
        if let Some(cells) = rows.get_mut(at).and_then(Json::as_object_mut) {
            cells.insert(column.key.into(), text.into());
        }
    });
}

/// On paper, a formula needs no `=` of its own.
pub fn value_to_store(typed: &str) -> String {
    if formula::looks_like_one(typed) { format!("={}", typed.trim_start()) } else { typed.into() }
}

/// Gives a line its new name, and every formula that names it too, unless that would mix two lines up.
pub fn rename(design: &mut Design, id: &str, at: usize, typed: &str) {
    let Some(part) = design.part_mut(id) else { return };
    let old = formula::line_name(&cell(part, at, &NAME));
    write(part, at, &NAME, typed.into());
    let (Ok(old), Ok(new)) = (old, formula::line_name(typed)) else { return };
    let names_another = |name: &str| {
        (0..rows(part).len())
            .any(|row| row != at && formula::line_name(&cell(part, row, &NAME)).is_ok_and(|own| own == name))
    };
    if old == new || names_another(&old) || names_another(&new) {
        return;
    }
    let users: Vec<String> = design.users_of(id).map(|user| user.id.clone()).chain([id.into()]).collect();
    for user in users {
        if let Some(part) = design.part_mut(&user) {
            part.rewrite_formulas(|typed| formula::rename_line(typed, id, user == id, [&old, &new]));
        }
    }
}

/// A starter takes the place of the sample or of another starter, and goes after any lines of the user's own.
/// Its values are samples until they are changed.
pub fn start_from(part: &mut Part, starter: &Starter, language: Language) {
    let sample = Part::sample(&KIND, String::new()).inputs[LINES.key].take();
    let mut ready_made = STARTERS.iter().map(|starter| starter.lines(language)).chain([sample]);
    let is_own = !ready_made.any(|lines| part.inputs.get(LINES.key) == Some(&lines));
    let added = starter.lines(language).as_array().cloned().unwrap_or_default();
    let is_given = |line: &&Json| !formula::is_formula(&typed_text(&line[VALUE.key]));
    let givens: Json =
        added.iter().filter(is_given).map(|line| serde_json::json!({VALUE.key: line[VALUE.key]})).collect();
    change(part, |rows| {
        rows.retain(|_| is_own);
        rows.extend(added);
    });
    part.samples = serde_json::json!({LINES.key: givens});
}

/// Text as lines of `name = value`, each perhaps with `# what it is`. `None` unless some line has that form.
pub fn from_text(text: &str) -> Option<Vec<Json>> {
    let line = |line: &str| {
        let (written, label) = line.split_once('#').or_else(|| line.split_once("//")).unwrap_or((line, ""));
        let cells = match written.split_once(['=', '＝']).filter(|(name, _)| !name.trim().is_empty()) {
            Some((name, value)) => vec![
                (&NAME, name.trim().trim_end_matches(':').trim().into()),
                (&VALUE, value_to_store(value.trim())),
                (&LABEL, label.trim().into()),
            ],
            None => vec![(&LABEL, line.trim().trim_start_matches(['#', ' ']).to_owned())],
        };
        cells
            .into_iter()
            .filter(|(_, text)| !text.is_empty())
            .map(|(column, text)| (column.key.into(), text.into()))
            .collect::<Map<_, _>>()
    };
    let lines: Vec<Map<String, Json>> = text.lines().map(line).filter(|cells| !cells.is_empty()).collect();
    lines.iter().any(|cells| cells.contains_key(NAME.key)).then(|| lines.into_iter().map(Json::from).collect())
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    /// What takes the place of the word that is being typed.
    pub text: String,
    pub hint: String,
}

/// The name that is being typed at the end of `before`. Straight after a number it is a unit, and there is none.
pub fn word_at_end(before: &str) -> Option<&str> {
    let rest = before.trim_end_matches(|c| is_word(c) || c == '.');
    let word = &before[rest.len()..];
    let unit_from = rest.trim_end_matches(|c: char| c.is_alphabetic() || "/·".contains(c)).trim_end();
    let follows_number = unit_from.ends_with(|c: char| c.is_ascii_digit())
        && (rest.ends_with(' ')
            || rest[unit_from.len()..].starts_with(' ') && !rest[unit_from.len()..].starts_with(" /"));
    (word.starts_with(|c: char| c.is_alphabetic() || c == '_') && !follows_number).then_some(word)
}

/// What `word` could become in line `at` of the part `id`: lines first, then other parts' values, then functions.
pub fn completions(solution: &Solution, id: &str, at: usize, word: &str, locale: Locale) -> Vec<Completion> {
    let (mut found, lower) = (Vec::new(), normalise(word).to_lowercase());
    let mut offer = |text: String, hint: &dyn Fn() -> String| {
        if found.len() < MOST_COMPLETIONS && normalise(&text).to_lowercase().starts_with(&lower) {
            found.push(Completion { text, hint: hint() });
        }
    };
    if let Some(own) = solution.part(id) {
        for row in (0..rows(&own.part).len()).filter(|&row| row != at) {
            offer(cell(&own.part, row, &NAME), &|| cell(&own.part, row, &LABEL));
        }
    }
    let barred = solution.downstream_of(id);
    for other in solution.parts.iter().filter(|other| !barred.contains(&*other.part.id)) {
        let id = &other.part.id;
        if word.split_once('.').is_none_or(|(typed, _)| typed != id) {
            offer(format!("{id}."), &|| other.part.heading(locale.language).into());
            continue;
        }
        let inputs = other
            .part
            .calculator()
            .into_iter()
            .flat_map(Kind::inputs)
            .filter(|input| other.sheet.output(input.key).is_none());
        let inputs = inputs.filter_map(|input| Some((input.key.into(), other.given(input)?)));
        for (key, datum) in other
            .sheet
            .outputs()
            .map(|step| (step.full_key(), step.result.clone()))
            .chain(inputs)
            .filter(|(_, datum)| datum.value().is_some())
        {
            offer(format!("{id}.{key}"), &|| datum.show(locale));
        }
    }
    for function in FUNCTIONS {
        offer(format!("{function}("), &String::new);
    }
    // A name that is whole needs no completing.
    if found.iter().any(|completion| completion.text == word) { Vec::new() } else { found }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn design() -> Design {
        let lines = from_text("d = 20 mm # Diameter\nD := 2*d\n\nA note\ntau_d = 1/2 in").unwrap();
        let parts = json!([{"id": "c", "kind": "calculation", "inputs": {"lines": lines}},
            {"id": "rod", "kind": "rod", "inputs": {"force": "1 N", "strength": "90 MPa", "diameter": "=c.d"}},
            {"id": "load", "kind": "load", "inputs": {"torque": "1 N·m", "speed": "60 rpm"}}]);
        Design::read(&json!({"millwright": 1, "parts": parts}).to_string()).unwrap()
    }

    #[test]
    fn pasted_text_becomes_lines() {
        let expected = json!([{"name": "d", "value": "20 mm", "label": "Diameter"}, {"name": "D", "value": "=2*d"}, {"label": "A note"}, {"name": "tau_d", "value": "1/2 in"}]);
        assert_eq!(design().parts[0].inputs["lines"], expected);
        assert_eq!(from_text("=a + b"), None);
    }

    #[test]
    fn a_rename_reaches_every_formula_but_never_takes_another_lines_name() {
        let renamed = |name| {
            let mut design = design();
            rename(&mut design, "c", 0, name);
            [cell(&design.parts[0], 1, &VALUE), typed_text(&design.parts[1].inputs["diameter"]).into_owned()]
        };
        assert_eq!(renamed("ขนาด"), ["=2*ขนาด", "=c.ขนาด"]);
        assert_eq!([renamed("D"), renamed("")], [["=2*d", "=c.d"]; 2]);
    }

    #[test]
    fn names_complete_but_units_do_not() {
        let words = ["=2*ta", "=2 m", "=2 N/m", "=2/ta", "=2 / ta", "=load.po", "=1.5"].map(word_at_end);
        assert_eq!(words, [Some("ta"), None, None, Some("ta"), Some("ta"), Some("load.po"), None]);
        let solution = Solution::of(&design());
        let offered = |word| {
            completions(&solution, "c", 1, word, Locale::default()).into_iter().map(|one| one.text).collect::<Vec<_>>()
        };
        assert_eq!(
            [offered("ta"), offered("load.po"), offered("rod"), offered("d")],
            [vec!["tau_d", "tan("], vec!["load.power"], vec![], vec![]]
        );
    }
}

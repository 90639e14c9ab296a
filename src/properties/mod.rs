//! Properties that every kind must have. The parts tried are made from each kind's declaration.

mod answers;
mod as_printed;
mod chapter;
mod declared;
mod drawn;
mod figures;
mod fitting;
mod generate;
mod honest;
mod linked;
mod links;
mod machines;
mod search;
mod sheets;
mod statics;
mod step_keys;
mod stepped;
mod tabs;
mod thai;
mod trains;

use std::collections::BTreeSet;

use generate::{Temper, for_every_kind, solve};
use serde_json::Value as Json;

use crate::design::{Design, Part, Solution, Solved};
use crate::parts;
use crate::report::{Style, results_csv, working_html};
use crate::text::Language;
use crate::units::{Locale, System, read_quantity};
use crate::worksheet::expr::Value;
use crate::worksheet::{Datum, Field, Input, Kind, Rows, Status, Working};

const STYLES: [Style; 2] = [Style::WithUnits, Style::Textbook];
const LOCALES: [Locale; 2] = [
    Locale { language: Language::English, system: System::Metric },
    Locale { language: Language::Thai, system: System::Inch },
];

#[test]
fn every_sample_passes_with_no_warning_and_has_a_verdict() {
    for kind in parts::all() {
        let solved = solve(Part::sample(kind, "a".into()));
        let sheet = &solved.sheet;
        assert!(sheet.passes() && sheet.verdict.is_some(), "{}: {}", kind.key, sheet.summary().show(LOCALES[0]));
        assert!(sheet.warnings.is_empty(), "{}: {}", kind.key, sheet.warnings[0].message.show(LOCALES[0]));
        assert!(!solved.figures().is_empty() || kind.key == "calculation", "{} has no figure", kind.key);
        let keys: BTreeSet<_> = kind.inputs().map(|input| input.key).collect();
        assert_eq!(keys.len(), kind.inputs().count(), "{} declares an input twice", kind.key);
        for input in kind.inputs() {
            assert!(
                LOCALES.iter().all(|locale| !input.help.get(locale.language).is_empty()),
                "{}.{} has no help",
                kind.key,
                input.key
            );
        }
    }
}

#[test]
fn every_picker_gives_values_that_are_read() {
    for kind in parts::all() {
        for preset in kind.inputs().filter_map(|input| input.presets).flat_map(|presets| presets()) {
            let mut part = Part::sample(kind, "a".into());
            part.inputs.extend(preset.edits.iter().map(|edit| (edit.input.key.into(), edit.typed().into())));
            let sheet = &solve(part).sheet;
            assert!(
                sheet.errors.is_empty(),
                "{}, {}: {}",
                kind.key,
                preset.label.show(LOCALES[0]),
                sheet.summary().show(LOCALES[0])
            );
        }
    }
}

#[test]
fn no_input_panics_or_shows_nan() {
    for_every_kind(Temper::Wild, 120, |part| {
        let solved = [solve(part)];
        let sheet = &solved[0].sheet;
        assert!(sheet.steps.iter().filter_map(|step| step.result.value()).all(|value| value.si.is_finite()));
        assert_eq!(sheet.verdict.is_none(), sheet.status() == Status::Error);
        // What is typed is quoted back, and may itself be “NaN”.
        if sheet.errors.is_empty() {
            let shown = chapter::printed(&solved[0], &[], LOCALES[1]) + &results_csv(&solved, LOCALES[0]);
            // `digits` shows what is not finite as a dash.
            for fault in ["NaN", "inf<", "inf ", ">–", "– ", "{0}", "{1}", "2147483647", "-2147483648"] {
                assert!(!shown.contains(fault), "the report shows {fault}");
            }
        }
    });
}

#[test]
fn other_units_give_the_same_result() {
    fn in_inches(input: &Input, value: &mut Json) {
        match (input.field, value) {
            (Field::Number(measure, _), Json::String(typed)) => {
                if let Ok(quantity) = read_quantity(typed, measure) {
                    *typed =
                        format!("{:e} {}", measure.of(quantity.si).number(System::Inch), measure.symbol(System::Inch));
                }
            }
            (Field::Rows(Rows { columns, .. }), Json::Array(rows)) => {
                for (row, column) in (0..rows.len()).flat_map(|row| columns.iter().map(move |column| (row, column))) {
                    rows[row].get_mut(column.key).into_iter().for_each(|cell| in_inches(column, cell));
                }
            }
            _ => {}
        }
    }
    for_every_kind(Temper::Sensible, 40, |part| {
        let mut converted = part.clone();
        for input in part.calculator().iter().flat_map(|kind| kind.inputs()) {
            converted.inputs.get_mut(input.key).into_iter().for_each(|value| in_inches(input, value));
        }
        assert_same_results(&solve(part), &solve(converted));
    });
}

fn assert_same_results(a: &Solved, b: &Solved) {
    let (a, b) = (&a.sheet, &b.sheet);
    assert_eq!(
        (a.status(), a.warnings.len(), a.outputs().count()),
        (b.status(), b.warnings.len(), b.outputs().count())
    );
    for (a, b) in a.outputs().zip(b.outputs()) {
        match (&a.result, &b.result) {
            (Datum::Number(x), Datum::Number(y)) => {
                assert!((x.si - y.si).abs() <= 1e-6 * x.si.abs() + 1e-12, "{}: {} and {}", a.key, x.si, y.si)
            }
            (x, y) => assert_eq!(x.show(LOCALES[0]), y.show(LOCALES[0])),
        }
    }
}

#[test]
fn each_step_worked_as_printed_gives_its_printed_result() {
    for_every_kind(Temper::Sensible, 25, |part| {
        for (step, locale) in solve(part).sheet.steps.iter().flat_map(|step| LOCALES.map(|locale| (step, locale))) {
            let result = step.result.value().map(|value| value.amount().show(locale.system)).unwrap_or_default();
            for style in STYLES {
                as_printed::assert_gives(&working_html(step, style, locale).into_string(), &result, style);
            }
        }
    });
}

fn input_values(kind: &Kind, solved: &Solved) -> Vec<Value> {
    let of = |input: &'static Input| match input.field {
        Field::Rows(Rows { columns, .. }) => solved
            .givens
            .rows(input)
            .iter()
            .flat_map(|row| columns.iter().filter_map(|column| row.optional(column)))
            .collect(),
        Field::Number(..) => solved.givens.optional(input).into_iter().collect(),
        _ => Vec::new(),
    };
    kind.inputs().flat_map(of).collect()
}

#[test]
fn every_symbol_in_a_formula_has_been_introduced_and_means_one_thing() {
    for_every_kind(Temper::Sensible, 25, |part| {
        let (kind, solved) = (part.calculator().unwrap(), solve(part));
        // There the symbols are the user's, in any order.
        if kind.key == "calculation" {
            return;
        }
        let mut known = input_values(kind, &solved);
        for step in &solved.sheet.steps {
            if let Working::Formula(formula) = &step.working {
                for used in formula.values().iter().filter(|value| !value.symbol.is_empty()) {
                    assert!(known.contains(used), "{} uses {}, which nothing explains", step.key, used.symbol);
                }
            }
            if let Some(result) = step.result.value() {
                let is_rival = |other: &Value| {
                    (other.symbol, other.row) == (result.symbol, result.row)
                        && other.si.to_bits() != result.si.to_bits()
                };
                assert!(!known.iter().any(is_rival), "{} has two meanings", result.symbol);
                known.push(result);
            }
        }
    });
}

//! Calculations, and the examples that are built on them.

use serde_json::{Value as Json, json};

use super::generate::solve;
use super::{LOCALES, as_printed};
use crate::design::import::{Options, Spreadsheet};
use crate::design::{Design, Part, Solution};
use crate::editing::lines;
use crate::parts::{self, calculation};
use crate::report::working_html;
use crate::text::Language;
use crate::worksheet::{Field, Standing};

fn written(text: &str) -> Part {
    let mut part = Part::sample(&calculation::KIND, "a".into());
    part.inputs["lines"] = lines::from_text(text).unwrap().into();
    part
}

fn shown(part: Part) -> Vec<String> {
    let solved = solve(part);
    let sheet = solved.sheet.unfinished.as_deref().unwrap_or(&solved.sheet);
    let steps = sheet.steps.iter().map(|step| format!("{} = {}", step.key, step.result.show(LOCALES[0])));
    steps.chain(solved.sheet.errors.iter().map(|error| error.message.show(LOCALES[0]))).collect()
}

#[test]
fn a_given_keeps_its_unit_and_a_result_takes_the_usual_one() {
    let lines =
        shown(written("l = 2 in\nE = 200 GPa\nI = l^4/12\nk = E*I\nT = 100 ft-lb\nf = turns(60 rpm)\nx = 1000*l"));
    assert_eq!(
        lines,
        ["l = 2 in", "E = 200 GPa", "I = 554975 mm⁴", "k = 110995 N·m²", "T = 100 ft-lb", "f = 1 1/s", "x = 50.8 m"]
    );
}

#[test]
fn lines_that_do_not_need_a_faulty_one_keep_their_values() {
    let lines = shown(written("c = b + a\na = 2\nb = sqrt(-a)\nd = 2*a\nx = y\ny = x\na = 3"));
    let expected = [
        "a = 2",
        "d = 4",
        "Row 3, Value: b: The formula takes a root",
        "Row 6, Value: y: The lines make a cycle",
        "Row 7, Name: Line 2",
    ];
    assert!(lines.len() == 5 && lines.iter().zip(expected).all(|(line, start)| line.starts_with(start)), "{lines:?}");
}

#[test]
fn ten_thousand_lines_may_each_need_the_next() {
    let text: Vec<String> =
        (1..10_000).map(|at| format!("x{at} = x{} + 1", at + 1)).chain(["x10000 = 1".into()]).collect();
    assert_eq!(solve(written(&text.join("\n"))).sheet.number("x1"), Some(10_000.0));
}

#[test]
fn a_unit_of_another_dimension_is_refused_and_so_is_rpm_for_a_frequency() {
    for (value, unit, result) in [
        ("=2 m*3 m", "cm2", Some("60000 cm²")),
        ("=omega(60 rpm)", "rad/s", Some("6.283 rad/s")),
        ("10 lb", "N", Some("44.48 N")),
        ("=2 m", "kg", None),
        ("=turns(60 rpm)", "rpm", None),
    ] {
        let mut part = written("x = 1");
        part.inputs["lines"] = json!([{"name": "x", "value": value, "unit": unit}]);
        assert_eq!(solve(part).datum("x").map(|datum| datum.show(LOCALES[0])).as_deref(), result, "{value}");
    }
}

#[test]
fn every_starter_passes_works_as_printed_and_is_a_sample_until_changed() {
    for starter in &calculation::STARTERS {
        let mut part = Part::sample(&calculation::KIND, "a".into());
        lines::start_from(&mut part, starter, Language::Thai);
        assert_eq!(part.inputs["lines"], starter.lines(Language::Thai));
        let solved = solve(part);
        assert_eq!((solved.sheet.standing(), solved.standing()), (Standing::Pass, Standing::Sample));
        for step in solved.sheet.steps.iter().filter(|step| step.key != "theta") {
            for style in super::STYLES {
                as_printed::assert_gives(
                    &working_html(step, style, LOCALES[0]).into_string(),
                    &step.result.show(LOCALES[0]),
                    style,
                );
            }
        }
    }
}

#[test]
fn a_size_that_is_too_small_is_cured_at_its_line() {
    let mut design = Design::of_one(&calculation::KIND, Language::English);
    lines::write(design.part_mut("calc").unwrap(), 5, &calculation::VALUE, "10 mm".into());
    let cure = Solution::of(&design).cures(&design, "calc").remove(0);
    cure.apply(&mut design);
    assert_eq!((cure.label.show(LOCALES[0]), Solution::of(&design).standing()), ("D → 16 mm".into(), Standing::Pass));
}

#[test]
fn a_field_cannot_take_itself_or_a_result_of_its_own_part() {
    for (force, strength) in
        [("=a.force", "90 MPa"), ("=a.strength*1 mm2", "=a.force/1 mm2"), ("=a.stress*1 mm2", "90 MPa")]
    {
        let mut part = Part::sample(parts::find("rod").unwrap(), "a".into());
        part.inputs.extend([("force".into(), force.into()), ("strength".into(), strength.into())]);
        assert!(solve(part).sheet.errors.iter().any(|error| error.is_on("force")), "{force}");
    }
}

#[test]
fn a_wide_sheet_of_readings_becomes_a_row_for_each() {
    let Field::Rows(list) = parts::find("measurements").unwrap().input("readings").unwrap().field else { panic!() };
    let imported = |text: &str| Spreadsheet::read(text, list).unwrap().rows(list, Options::default()).ok().unwrap();
    let expected = json!([{"level": "200 rpm", "value": "3 N·m"}, {"level": "200 rpm", "value": "4 N·m"}, {"level": "300 rpm", "value": "5 N·m"}]);
    for text in [
        "ความเร็วรอบ (rpm),ครั้งที่ 1 (N·m),ครั้งที่ 2 (N·m),เฉลี่ย\n200,3,4,3.5\n300,5,-,5\nเฉลี่ย,4,4,4.25",
        "Speed (rpm)\tTorque (N·m)\n\t1\t2\tMean\n200\t3\t4\t3.5\n300\t5\t\t5",
    ] {
        let sheet = imported(text);
        assert_eq!(Json::from(sheet.rows), expected, "{text}");
        assert!(sheet.remarks[0].show(LOCALES[0]).contains("left out"));
    }
    let long = imported("No.,Speed (rpm),Torque (N·m)\n1,200,3\n2,200,4\n3,300,5");
    assert_eq!((Json::from(long.rows), long.remarks.len()), (expected, 0));
}

#[test]
fn a_new_machine_passes_once_its_load_is_given() {
    let mut design = Design::starter(Language::English).unwrap();
    assert!(Solution::of(&design).parts.iter().all(|solved| solved.standing() == Standing::Sample));
    for (torque, speed) in [("5 N·m", "700 rpm"), ("35 N·m", "400 rpm"), ("90 N·m", "500 rpm")] {
        design
            .part_mut("load")
            .unwrap()
            .inputs
            .extend([("torque".into(), torque.into()), ("speed".into(), speed.into())]);
        assert_eq!(Solution::of(&design).standing(), Standing::Pass, "{torque}");
    }
}

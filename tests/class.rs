//! Setting and marking a class, on the command line.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::{check, millwright};
use serde_json::{Value as Json, json};

const EXERCISE: &str = "tests/fixtures/exercise-1.json";

fn exercise() -> Json {
    serde_json::from_str(include_str!("fixtures/exercise-1.json")).unwrap()
}

fn assigned(id: &str) -> Json {
    serde_json::from_str(&millwright(&["assign", EXERCISE, "--student", id], b"").out).unwrap()
}

fn marked(files: &[String], flag: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let write = |(at, text): (usize, &String)| {
        let path = folder.path().join(format!("{at}.json"));
        std::fs::write(&path, text).unwrap();
        path.to_str().unwrap().to_owned()
    };
    let paths: Vec<String> = files.iter().enumerate().map(write).collect();
    let run = millwright(
        &["mark", EXERCISE, flag].into_iter().chain(paths.iter().map(|path| &**path)).collect::<Vec<_>>(),
        b"",
    );
    assert_eq!(run.status, 0, "{}", run.errors);
    run.out
}

fn rows(files: &[Json]) -> Vec<Json> {
    let files: Vec<String> = files.iter().map(Json::to_string).collect();
    marked(&files, "--json").lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn counts(row: &Json) -> [u64; 6] {
    ["asked", "right", "carried", "slips", "blank", "revealed"].map(|key| row[key].as_u64().unwrap())
}

#[test]
fn an_id_gives_the_numbers_that_it_always_has() {
    let draws: Json = serde_json::from_str(include_str!("fixtures/exercise-1-draws.json")).unwrap();
    for (id, expected) in draws.as_object().unwrap() {
        let design = assigned(id);
        let inputs = &design["parts"][0]["inputs"];
        assert_eq!((&json!([inputs["power"], inputs["speed"]]), &design["student"]), (expected, &json!(id.trim())));
    }
}

#[test]
fn released_work_is_still_marked() {
    let row = &rows(&[serde_json::from_str(include_str!("fixtures/handed-in-1.json")).unwrap()])[0];
    assert_eq!((counts(row), &row["right_at_first"]), ([7, 1, 1, 1, 3, 1], &json!(0)));
    assert_eq!(
        [&row["student"], &row["author"], &row["changed"], &row["flags"]],
        [&json!("6512345"), &json!("สมชาย ใจดี"), &json!([]), &json!([])]
    );
}

#[test]
fn marks_come_from_the_lecturers_exercise_whatever_the_file_says() {
    let mut eased = assigned("1");
    eased["parts"][0]["inputs"]["power"] = json!("1 kW");
    eased["parts"][0]["answers"] = json!({"design_power": "1.2 kW"});
    let mut shortened = assigned("2");
    shortened["exercise"]["ask"] = json!({"belt": ["x"]});
    // An answer to a step that was not asked would make any later one follow.
    let mut planted = assigned("3");
    planted["parts"][0]["answers"] =
        json!({"ratio": "1e9", "output_speed": "0 rpm", "centre_distance": "215 mm", "x": "1"});
    let mut respelt = assigned("4");
    respelt["parts"][0]["inputs"]["driver_diameter"] = json!("14 cm");
    respelt["parts"][0]["inputs"]["service_factor"] = json!(1.2);
    let rows = rows(&[eased, shortened, planted, respelt, assigned("๔")]);
    assert_eq!((counts(&rows[0]), &rows[0]["changed"]), ([7, 0, 0, 1, 6, 0], &json!(["belt.power"])));
    assert_eq!((counts(&rows[1])[0], &rows[1]["flags"]), (7, &json!(["other_exercise"])));
    assert_eq!(counts(&rows[2]), [7, 0, 0, 2, 5, 0]);
    assert_eq!(
        [&rows[3]["changed"], &rows[3]["flags"], &rows[4]["flags"]],
        [&json!([]), &json!(["duplicate"]), &json!(["duplicate"])]
    );
}

#[test]
fn a_look_up_or_a_stock_size_that_follows_from_a_slip_is_carried() {
    let grades = |answers: Json| {
        let mut design = exercise();
        design["parts"][0]["answers"] = answers;
        let marks = check(&design)["parts"][0]["answers"].clone();
        marks.as_array().unwrap().iter().map(|mark| mark["grade"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    // The table gives 0.89 at 0.7, and 0.82 at 1. Stock A belts include 2000 mm inside, which is 2030 mm at the pitch line.
    assert_eq!(grades(json!({"x": "1", "arc_factor": "0.82"})), ["slip", "carried"]);
    assert_eq!(grades(json!({"belts": "1.99"})), ["slip"]);
    assert_eq!(grades(json!({"x": "1", "arc_factor": "0.89"})), ["slip", "slip"]);
    assert_eq!(
        grades(json!({"trial_length": "2025 mm", "inside_length": "2000 mm", "pitch_length": "2030 mm"})),
        ["slip", "carried", "carried"]
    );
}

#[test]
fn an_unreadable_file_gets_a_row_and_the_csv_is_safe_for_excel() {
    let mut odd = assigned("6512345");
    odd["author"] = json!("=1+1 สมชาย");
    let link = millwright(&["link", "-"], assigned("7").to_string().as_bytes()).out;
    let files = ["{".into(), exercise().to_string(), odd.to_string(), format!("ส่งงานครับ {link}")];
    let rows: Vec<Json> = marked(&files, "--json").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(rows.iter().map(|row| row["error"].is_string()).collect::<Vec<_>>(), [true, true, false, false]);
    let csv = marked(&files, "--csv");
    assert!(
        csv.starts_with('\u{FEFF}')
            && csv.contains(r#",6512345,"'=1+1 สมชาย",7,0,0,0,7,0,"#)
            && csv.lines().count() == 5,
        "{csv}"
    );
    assert!(marked(&files, "--thai").contains("ไม่มีรหัสนักศึกษา"));
}

#[test]
fn an_exercise_that_cannot_be_meant_is_refused_with_the_reason() {
    for (stated, reason) in [
        (json!({"vary": {"belt.powr": ["1 kW"]}}), "no input “belt.powr”"),
        (json!({"vary": {"belt.power": []}}), "at least one value"),
        (json!({"vary": {"belt.power": {"from": "2 kW", "to": "1 kW", "step": "1 kW"}}}), "must rise"),
        (json!({"vary": {"belt.power": {"from": "1 kW", "to": "2 m", "step": "1 kW"}}}), "same kind"),
        (json!({"vary": {"belt.power": {"from": "1 kW", "to": "9 kW", "step": "1 W"}}}), "more than 1000"),
        (json!({"vary": {"belt.power": ["-3 kW"]}}), "above zero"),
        (json!({"ask": {"belt": ["sped"]}}), "no such step"),
        (json!({"ask": {}}), "asks no step"),
        (json!(7), "not an exercise"),
    ] {
        let mut design = exercise();
        design["exercise"] = stated;
        let run = millwright(&["assign", "-", "--student", "1"], design.to_string().as_bytes());
        assert!(run.status == 2 && run.errors.contains(reason), "{reason}: {}", run.errors);
    }
    assert_eq!(millwright(&["assign", EXERCISE, "--student", " "], b"").status, 2);
}

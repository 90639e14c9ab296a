//! What scripts rely on: exit codes, JSON, links, limits and the released formats.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use base64::Engine;
use common::{check, millwright};
use serde_json::{Value as Json, json};

const DESIGN: &str = include_str!("fixtures/design-1.json");

fn belts(count: u32) -> Json {
    let inputs = json!({"power": "5.5 kW", "speed": "1450 rpm", "section": "A", "driver_diameter": "140 mm", "driven_diameter": "355 mm", "belts": count});
    json!({"millwright": 1, "name": "Belt", "parts": [{"id": "belt", "kind": "v_belt", "inputs": inputs}]})
}

fn refusal(file: &[u8]) -> String {
    let run = millwright(&["check", "-"], file);
    assert_eq!((run.status, &*run.out), (2, ""));
    run.errors
}

#[test]
fn the_exit_code_is_the_worst_result_and_each_file_has_its_line() {
    let folder = tempfile::tempdir().unwrap();
    let paths = [3, 1, 0].map(|count| {
        let path = folder.path().join(format!("{count}.json"));
        std::fs::write(&path, belts(count).to_string()).unwrap();
        path.to_str().unwrap().to_owned()
    });
    for (status, path) in (0..).zip(&paths) {
        assert_eq!(millwright(&["check", path], b"").status, status);
    }
    let run = millwright(&["check", "--json", &paths[0], "missing.json", &paths[1]], b"");
    let statuses: Vec<Json> =
        run.out.lines().map(|line| serde_json::from_str::<Json>(line).unwrap()["status"].clone()).collect();
    assert_eq!((run.status, statuses), (2, vec![json!("pass"), json!("error"), json!("fail")]));
    assert!(run.errors.contains("missing.json"));
}

#[test]
fn results_are_printed_in_either_language_and_system() {
    let design = belts(1).to_string();
    let english = millwright(&["check", "-"], design.as_bytes()).out;
    assert!(english.contains("[FAIL] 1 × A-62 (inside 1575 mm") && english.contains("Use 3 belts"), "{english}");
    let thai = millwright(&["check", "-", "--thai", "--inch"], design.as_bytes()).out;
    assert!(thai.contains("ระยะห่างระหว่างศูนย์กลาง 15.72 in") && thai.contains("A-62"), "{thai}");
}

#[test]
fn a_link_stands_for_its_file() {
    let link = millwright(&["link", "-", "--base", "https://example.org/mw/"], DESIGN.as_bytes()).out;
    assert!(link.starts_with("https://example.org/mw/#d="));
    let expected = millwright(&["check", "-", "--json"], DESIGN.as_bytes()).out;
    assert_eq!(millwright(&["check", link.trim(), "--json"], b"").out, expected);
}

#[test]
fn the_first_released_file_and_link_still_open() {
    for run in [
        millwright(&["check", "-", "--json"], DESIGN.as_bytes()),
        millwright(&["check", include_str!("fixtures/link-1.txt").trim(), "--json"], b""),
        millwright(&["check", include_str!("fixtures/link-1-checksum.txt").trim(), "--json"], b""),
    ] {
        let result: Json = serde_json::from_str(&run.out).unwrap();
        assert_eq!((run.status, &result["parts"][0]["outputs"]["section"]), (0, &json!("A")));
        let speed = result["parts"][1]["outputs"]["output_speed"].as_f64().unwrap();
        assert!((speed - 19.9607).abs() < 1e-3, "{speed}");
    }
}

#[test]
fn a_file_saved_by_another_editor_reads_the_same() {
    let expected = millwright(&["check", "-"], DESIGN.as_bytes()).out;
    assert!(expected.contains("เครื่องสีข้าว"));
    let windows = format!("\u{FEFF}{}", DESIGN.replace('\n', "\r\n"));
    for bytes in [windows.clone().into_bytes(), windows.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        assert_eq!(millwright(&["check", "-"], &bytes).out, expected);
    }
}

#[test]
fn what_is_not_a_design_is_refused_by_its_cause() {
    let part = |id: &str| json!({"id": id, "kind": "v_belt"});
    let with_parts = |parts: Vec<Json>| json!({"millwright": 1, "parts": parts}).to_string();
    for (file, cause) in [
        (String::new(), "empty"),
        ("power,speed\n1,2".into(), "not JSON"),
        (DESIGN[..25].into(), "cut short"),
        ("{\n\"millwright\": 1,,}".into(), "line 2"),
        (r#"{"name": "x"}"#.into(), "not a Millwright design"),
        (r#"{"millwright": 2}"#.into(), "newer version"),
        ("[".repeat(100_000), "not valid JSON"),
        (with_parts(vec![part("Belt 1")]), "lower-case"),
        (with_parts(vec![part("a"), part("a")]), "Two parts"),
        (with_parts((0..1001).map(|n| part(&format!("p{n}"))).collect()), "limit is 1000"),
        (" ".repeat(6_000_000), "5 MB"),
    ] {
        assert!(refusal(file.as_bytes()).contains(cause), "{cause}: {}", refusal(file.as_bytes()));
    }
}

#[test]
fn a_link_that_unpacks_past_the_limit_is_refused() {
    let packed = miniz_oxide::deflate::compress_to_vec(&vec![b' '; 6_000_000], 1);
    let run =
        millwright(&["check", &format!("#d={}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(packed))], b"");
    assert!(run.status == 2 && run.errors.contains("5 MB"), "{}", run.errors);
}

#[test]
fn an_unknown_kind_is_an_error_on_that_part_alone() {
    let mut design = belts(3);
    design["parts"].as_array_mut().unwrap().push(json!({"id": "x", "kind": "warp_drive"}));
    let result = check(&design);
    assert_eq!([&result["parts"][0]["status"], &result["parts"][1]["status"]], ["pass", "error"]);
}

#[test]
fn kinds_lists_calculators_and_inputs() {
    assert!(millwright(&["kinds"], b"").out.contains("roller_chain"));
    let one = millwright(&["kinds", "v_belt"], b"").out;
    assert!(
        one.lines().any(|line| line.contains("service_factor") && line.contains("1.2"))
            && !one.contains("roller_chain")
    );
    assert_eq!(millwright(&["kinds", "warp_drive"], b"").status, 2);
}

#[test]
fn each_example_is_listed_and_prints_as_a_design() {
    let listed = millwright(&["example"], b"").out;
    let names: Vec<&str> = listed.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names, ["shredder", "sheller", "dynamometer", "conveyor", "tractor"]);
    for name in names {
        let design = millwright(&["example", name, "--thai"], b"").out;
        assert_eq!(millwright(&["check", "-"], design.as_bytes()).status, i32::from(name == "conveyor"), "{name}");
    }
    assert_eq!(millwright(&["example", "lathe"], b"").status, 2);
}

#[test]
fn a_report_is_written_whatever_its_verdict_and_a_bad_name_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let mut design = belts(1);
    design["report"] = json!({"chapter": "last", "title": "<Sizing>"});
    let report = |flags: &[&str]| millwright(&[&["report", "-"], flags].concat(), design.to_string().as_bytes());
    let run = report(&["--output", &path("a.html"), "--inch", "--chapter", "7"]);
    assert!(run.status == 1 && run.errors.contains("“last”"), "{}", run.errors);
    let page = std::fs::read_to_string(path("a.html")).unwrap();
    for words in ["Chapter 7", "&lt;Sizing&gt;", "(7.1)", "15.72 in", "must not be used"] {
        assert!(page.contains(words), "{words} is missing");
    }
    for flags in [
        &["--output", &path("a.pdf")][..],
        &["--output", &path("b.html"), "--chapter", "0"],
        &["--output", &path("no/c.html")],
    ] {
        assert_eq!(report(flags).status, 2);
    }
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

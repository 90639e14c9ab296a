//! `millwright import`: rows from spreadsheets as people really save them.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::{check, millwright};
use serde_json::Value as Json;

const TRIALS: &str = include_str!("fixtures/sheller_trials.csv");

fn outputs(arguments: &[&str], file: &[u8]) -> Json {
    let run = millwright(&[&["import"], arguments, &["-"]].concat(), file);
    assert_eq!(run.status, 0, "{}", run.errors);
    check(&serde_json::from_str(&run.out).unwrap())["parts"][0]["outputs"].clone()
}

fn resaved(delimiter: &str, cells: impl Fn(usize, Vec<&str>) -> Vec<String>) -> String {
    TRIALS
        .lines()
        .enumerate()
        .map(|(row, line)| cells(row, line.split(',').collect()).join(delimiter) + "\r\n")
        .collect()
}

fn with_numbers(delimiter: &str, number: impl Fn(&str) -> String) -> String {
    resaved(delimiter, |_, cells| {
        cells.iter().map(|&cell| if cell.parse::<f64>().is_ok() { number(cell) } else { cell.into() }).collect()
    })
}

fn with_header(header: &str) -> String {
    format!("{header}\n{}", TRIALS.split_once('\n').unwrap().1)
}

#[test]
fn the_trials_give_one_result_however_they_are_saved() {
    let expected = outputs(&["trials"], TRIALS.as_bytes());
    assert_eq!(expected["best_group"], "dried 2 h");
    assert!((expected["best_efficiency"].as_f64().unwrap() - 2608.0 / 2632.0).abs() < 1e-12);
    let thousands = |cell: &str, mark: &str| {
        if cell.len() == 4 { format!("{}{mark}{}", &cell[..1], &cell[1..]) } else { cell.into() }
    };
    let thai = with_header("กลุ่ม,รอบ (รอบ/นาที),ป้อน (กรัม),ได้ (กรัม),ตกค้าง (กรัม),เวลา (วินาที)");
    let texts = [
        with_numbers(";", |cell| format!("{cell},0")),
        with_numbers(";", |cell| format!("{},00", thousands(cell, "."))),
        with_numbers(",", |cell| format!("\"{cell},0\"")),
        with_numbers(",", |cell| format!("\"{}\"", thousands(cell, ","))),
        with_numbers("\t", |cell| thousands(cell, ",")),
        resaved("\t", |_, cells| cells.iter().rev().map(|cell| format!(" {cell} ")).collect()),
        resaved(",", |row, cells| {
            [String::new(), format!("note {row}")].into_iter().chain(cells.into_iter().map(String::from)).collect()
        }),
        format!("sep=;\n{}", TRIALS.replace(',', ";")),
        format!("\u{FEFF}Sheller trials; by speed, 2567\n\n,,,\n{}", TRIALS.replace('\n', "\n\n,,,,,\n")),
        with_header("GROUP,Speed (RPM),Feed [g],\"Good, g\",missed/g,Time in s"),
        with_header("group,speed,feed,good,missed,time\n,rpm,g,g,g,(s)"),
        TRIALS.replace('\n', "\r"),
        thai.clone(),
    ];
    let utf16 = format!("\u{FEFF}{}", thai.replace(',', "\t")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_874 =
        thai.chars().map(|c| if c.is_ascii() { c as u8 } else { (c as u32 - 0x0E00 + 0xA0) as u8 }).collect();
    for (at, file) in texts.map(String::into_bytes).into_iter().chain([utf16, windows_874]).enumerate() {
        assert_eq!(outputs(&["trials"], &file), expected, "form {at}");
    }
}

#[test]
fn what_is_ambiguous_is_refused_with_its_row_and_cause() {
    for (file, cause) in [
        ("cause;duration (h)\nBelt;2\n\nJam;1,250", "Row 4, Duration: “1,250” could be thousands or a decimal"),
        ("cause,duration (h)\nBelt,2,5", "Row 2 does not fit the columns"),
        ("cause,duration\nBelt,2", "Row 2, Duration: “2” has no unit"),
        ("cause,duration (mm)\nBelt,2", "Row 2, Duration: “mm” measures a length"),
        ("cause,duration_h\nBelt,\n", "Row 2, Duration: This is required. Add --skip-incomplete"),
        ("cause,cost\nBelt,2", "no column “duration”"),
        ("cause,duration_h,Duration (min)\nBelt,2,3", "Two columns"),
        ("duration_h,cause\n2,\"Belt\n3,Jam\n", "quote left open"),
        ("cause,duration_h\nBelt,2\nTotal,3", "Row 3 looks like a total"),
        ("What,How bad\nBelt,2 h", "--column HEADING=KEY"),
        ("Belt,2 h", "No row names the columns"),
    ] {
        let run = millwright(&["import", "downtime", "-"], file.as_bytes());
        assert!(run.status == 2 && run.out.is_empty() && run.errors.contains(cause), "{file}: {}", run.errors);
    }
}

#[test]
fn an_inch_mark_wins_over_its_columns_unit() {
    let mass = outputs(&["weight"], b"Length (mm),Width (mm),Height (mm),Qty\n1000,1000,\"1\"\"\",2")["mass"]
        .as_f64()
        .unwrap();
    assert!((mass - 2.0 * 7850.0 * 0.0254).abs() < 1e-9, "{mass}");
}

#[test]
fn whole_numbers_in_one_column_say_nothing_of_the_commas_in_another() {
    let run = millwright(&["import", "beam", "-"], b"position (m)\tforce (N)\n1,250\t500");
    assert!(run.status == 2 && run.errors.contains("thousands or a decimal"), "{}", run.errors);
}

#[test]
fn the_decimal_mark_can_be_given() {
    let total = |mark| outputs(&["downtime", "--decimal", mark], b"cause;duration (s)\nJam;1,250")["total"].as_f64();
    assert_eq!([total("comma"), total("point")], [Some(1.25), Some(1250.0)]);
}

#[test]
fn the_header_picks_which_of_a_kinds_lists_is_filled() {
    let run = millwright(&["import", "shaft", "-"], b"to_mm,from_mm,torque_N_m\n200,0,15");
    let design: Json = serde_json::from_str(&run.out).unwrap();
    assert_eq!(design["parts"][0]["inputs"]["torques"][0]["torque"], "15 N m");
}

/// The total in hours, and what was said of the sheet.
fn downtime(arguments: &[&str], file: &str) -> (f64, String) {
    let said = millwright(&[&["import", "downtime", "-"], arguments].concat(), file.as_bytes()).errors;
    (outputs(&[&["downtime"], arguments].concat(), file.as_bytes())["total"].as_f64().unwrap() / 3600.0, said)
}

#[test]
fn totals_are_left_out_and_said_to_be() {
    for (rows, hours, remark) in [
        (
            "Belt,2\nJam,4\nTotal for March,6\nPump,1\nFan,7\nรวมเดือนเมษายน,8\nGrand total:,14",
            14.0,
            "total of the rows above: row 4, 7, 8",
        ),
        ("Belt,2\nJam,4\n,6\nPump,1", 7.0, "total of the rows above: row 4"),
        ("Belt,2\nJam,4\nSub-total,6\nPump,1\nSubtotal,1\nยอดรวมทั้งสิ้น,7", 7.0, "row 4, 6, 7"),
        ("Belt,2\nJam,4\nAll stops,6", 12.0, "Kept, though equal to the sum of the rows above: row 4"),
        ("Belt,2\nJam,4\nTotal power failure,5\nเฉลี่ย,3.67", 11.0, "Left out as a mean: row 5"),
    ] {
        let (total, said) = downtime(&[], &format!("Reason,Hours\n{rows}"));
        assert!((total - hours).abs() < 1e-9 && said.contains(remark), "{rows}: {total}, {said}");
    }
}

#[test]
fn pieces_with_no_names_are_not_taken_for_totals() {
    assert_eq!(outputs(&["weight"], b"Mass (kg)\n1\n2\n3\n6")["mass"], 12.0);
}

#[test]
fn a_heading_gives_its_unit_however_it_is_mapped() {
    for (arguments, file) in [
        (&[][..], "Reason,Minutes\nJam,90"),
        (&[], "ปัญหา,จำนวนนาที\nติด,90"),
        (&[], "Date,Start time,Stop reason,Minutes lost\n1/3/2025,08:00,Jam,90"),
        (&[], "cause,duration\nJam,1:30:00"),
        (&[], "cause,Downtime (h)\nJam,1:30"),
        (&["--column", "What=cause", "--column", "Total minutes=duration"], "What,Total minutes\nJam,90"),
    ] {
        assert!((downtime(arguments, file).0 - 1.5).abs() < 1e-9, "{file}");
    }
}

#[test]
fn incomplete_rows_are_skipped_when_asked() {
    let (total, said) = downtime(&["--skip-incomplete"], "cause,duration_h\nBelt,2\nJam,-\n,7\nPump,1");
    assert!((total - 3.0).abs() < 1e-9 && said.contains("Skipped as incomplete: row 3, 4"), "{said}");
}

#[test]
fn a_bill_of_materials_is_read_by_its_usual_headings() {
    for header in [
        "No.,Part,Length (mm),Width (mm),Thickness (mm),Pcs,Weight (kg)",
        "ลำดับ,รายการ,ความยาว (มม.),ความกว้าง (มม.),ความหนา (มม.),จำนวน (ชิ้น),น้ำหนัก (กก.)",
    ] {
        let mass = outputs(&["weight"], format!("{header}\n1,Base,1000,500,2,3,23.55").as_bytes());
        assert!((mass["mass"].as_f64().unwrap() - 23.55).abs() < 1e-9, "{header}");
    }
}

#[test]
fn a_size_or_a_count_is_never_dropped_quietly() {
    let tube = b"Length (mm),OD (mm),Wall (mm),Lots\n1000,30,2,4";
    let refused = millwright(&["import", "weight", "-"], tube);
    assert!(refused.status == 2 && refused.errors.contains("“Wall (mm)” holds sizes"), "{}", refused.errors);
    let taken = millwright(&["import", "weight", "-", "--column", "Wall (mm)="], tube);
    assert!(
        taken.status == 0 && taken.errors.contains("“Lots” are left out, and each row counts once"),
        "{}",
        taken.errors
    );
}

#[test]
fn runs_need_no_group() {
    let runs = outputs(&["trials"], b"speed_rpm,feed_g,good_g,missed_g,time_s\n200,100,90,10,5");
    assert_eq!(runs["best_efficiency"], 0.9);
}

#[test]
fn a_code_page_in_doubt_is_asked_for() {
    let top =
        |arguments: &[&str], file: &[u8]| outputs(&[&["downtime"], arguments].concat(), file)["top_cause"].clone();
    assert_eq!(top(&[], b"cause,duration_h\n\xA1,2\n\xA2,1"), "ก");
    assert_eq!(top(&[], b"cause,duration_h\nOver 90\xB0 \x96 hot,2"), "Over 90° – hot");
    let doubtful = b"cause,duration_h\n\xC0,2";
    assert!(millwright(&["import", "downtime", "-"], doubtful).errors.contains("--encoding"));
    assert_eq!(top(&["--encoding", "windows-1252"], doubtful), "À");
}

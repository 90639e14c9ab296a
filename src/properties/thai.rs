//! What a reader of Thai is shown.

use crate::design::Design;
use crate::parts;
use crate::text::Language::Thai;

#[test]
fn the_names_in_a_thai_sample_are_thai() {
    for (key, list, column) in [("weight", "pieces", "name"), ("downtime", "stops", "cause")] {
        let design = Design::of_one(parts::find(key).unwrap(), Thai);
        for row in design.parts[0].inputs[list].as_array().unwrap() {
            assert!(!row[column].as_str().unwrap().is_ascii(), "{row}");
        }
    }
}

#[test]
fn no_input_has_a_label_that_misnames_its_value() {
    const MISNOMERS: [&str; 9] = [
        "ตัวประกอบการดัด",
        "ตัวประกอบการบิด",
        "พิกัดแรงพลวัต",
        "พิกัดแรงสถิต",
        "ความเค้นหนาแน่น",
        "ความเค้นพิเนียน",
        "ความเสียดทาน",
        "ความเสียดทานของยาง",
        "ลูกกลิ้ง",
    ];
    for input in parts::all().flat_map(crate::worksheet::Kind::inputs) {
        assert!(!MISNOMERS.contains(&input.label.get(Thai)), "{}", input.key);
    }
}

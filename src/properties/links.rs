//! Links and files: what goes in comes out, and damage is refused.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::strategy::Union;

use super::generate::{Temper, check, parts_of, solve};
use crate::design::{Contents, Design, Part, backup, link, read_file};
use crate::parts;
use crate::units::Locale;

fn designs() -> impl Strategy<Value = Design> {
    let part = (Union::new(parts::all().map(|kind| parts_of(kind, Temper::Wild).boxed())), any::<String>());
    (any::<String>(), "[ก-๙ \n\"]{0,30}", prop::collection::vec(part, 0..4)).prop_map(|(name, notes, parts)| {
        let number = |(at, (part, title))| Arc::new(Part { id: format!("p{at}"), title, ..part });
        Design { name, notes, parts: parts.into_iter().enumerate().map(number).collect(), ..Design::default() }
    })
}

#[test]
fn a_design_survives_its_link_its_file_and_a_backup() {
    check(60, &designs(), |design| {
        assert_eq!(link::read(&link::write(&design, "https://example.org/a/#old")).as_ref(), Ok(&design));
        assert_eq!(Design::read(design.to_file().as_bytes()).as_ref(), Ok(&design));
        let Ok(Contents::Backup { designs, unreadable }) =
            read_file(backup(std::slice::from_ref(&design), &["{".into()])[0].as_bytes())
        else {
            panic!("the backup was refused");
        };
        assert_eq!((designs, unreadable), (vec![design], vec!["{".into()]));
    });
}

#[test]
fn a_link_cut_anywhere_is_refused_as_cut() {
    check(60, &(designs(), 0.0..1.0), |(design, share): (Design, f64)| {
        let link = link::write(&design, "");
        let kept = link::MARKER.len() + ((link.len() - link::MARKER.len() - 1) as f64 * share) as usize;
        let refusal = link::read(&link[..kept]).unwrap_err().show(Locale::default());
        assert!(refusal.contains("cut short"), "{refusal}");
    });
}

#[test]
fn any_text_in_a_field_is_read_or_refused_on_that_field() {
    let text = prop_oneof![
        any::<String>(),
        "=?[-+*/()0-9๐-๙ .,eE²½a-zA-Z°·\"'ั^]{0,24}",
        "=?[0-9., /-]{1,8}(kW|hp|N|m|s|/|-|2|\\.| |per|sq){0,6}"
    ];
    check(3000, &text, |typed| {
        let mut part = Part::sample(parts::find("spur_gear").unwrap(), "a".into());
        part.inputs.extend([("module".into(), "3 mm".into()), ("power".into(), typed.into())]);
        let sheet = &solve(part).sheet;
        assert!(sheet.errors.iter().all(|error| error.is_on("power")));
        assert!(sheet.number("output_power").is_none_or(|power| power > 0.0 && power.is_finite()));
    });
}

#[test]
fn a_backup_too_large_for_one_file_is_split() {
    let large = Design { notes: "x".repeat(2_000_000), ..Design::default() };
    let count = |file: &String| match read_file(file.as_bytes()) {
        Ok(Contents::Backup { designs, .. }) => designs.len(),
        _ => 0,
    };
    assert_eq!(backup(&[large.clone(), large.clone(), large], &[]).iter().map(count).collect::<Vec<_>>(), [2, 1]);
}

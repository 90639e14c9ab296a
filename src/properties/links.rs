//! Links and files: what goes in comes out, and damage is refused.

use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec;
use proptest::prelude::*;
use proptest::strategy::Union;

use super::generate::{Temper, check, parts_of, solve};
use crate::design::{Contents, Design, Part, backup, link, read_file};
use crate::parts;
use crate::text::Language;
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
        assert_eq!(Design::read(&design.to_file()).as_ref(), Ok(&design));
        let Ok(Contents::Backup { designs, unreadable }) =
            read_file(&backup(std::slice::from_ref(&design), &["{".into()])[0])
        else {
            panic!("the backup was refused");
        };
        assert_eq!((designs, unreadable), (vec![design], vec!["{".into()]));
    });
}

/// Six letters hold the checksum, and may hold the last bits of the design.
const CHECKSUM_LETTERS: usize = 6;

#[test]
fn a_link_cut_before_its_checksum_is_refused_as_cut() {
    check(60, &(designs(), 0.0..1.0), |(design, share): (Design, f64)| {
        let link = link::write(&design, "");
        let kept = link::MARKER.len() + ((link.len() - link::MARKER.len() - CHECKSUM_LETTERS) as f64 * share) as usize;
        let refusal = link::read(&link[..kept]).unwrap_err().show(Locale::default());
        assert!(refusal.contains("cut short"), "{refusal}");
    });
}

#[test]
fn no_change_of_one_letter_opens_another_design() {
    let design = Design::of_one(parts::find("v_belt").unwrap(), Language::English).with_defaults();
    let link = link::write(&design, "");
    let mut caught_by_checksum = 0;
    for at in link::MARKER.len()..link.len() {
        for letter in ('A'..='Z').chain('a'..='z').chain('0'..='9').chain("-_. &".chars()) {
            match link::read(&format!("{}{letter}{}", &link[..at], &link[at + 1..])) {
                Ok(opened) => assert_eq!(opened, design, "{letter} at {at}"),
                Err(why) => caught_by_checksum += usize::from(why.show(Locale::default()).contains("on the way")),
            }
        }
    }
    assert!(caught_by_checksum > 1000, "{caught_by_checksum}");
}

#[test]
fn a_link_opens_whatever_follows_it_and_wherever_it_is_wrapped() {
    const ENDINGS: [&str; 12] = [
        ".",
        ").",
        "%20",
        "%20thanks",
        "ครับ",
        "%E0%B8%84%E0%B8%A3%E0%B8%B1%E0%B8%9A",
        "&fbclid=IwAR0_x-Y",
        "?utm_source=line",
        " a good belt, is it not?",
        "\r\nSent from my phone",
        "==",
        "\u{200B}>",
    ];
    check(40, &(designs(), 1..80_usize), |(design, width): (Design, usize)| {
        let unchecked = URL_SAFE_NO_PAD.encode(compress_to_vec(design.to_compact().as_bytes(), 6));
        for payload in [link::write(&design, "").replace(link::MARKER, ""), unchecked] {
            let lines: Vec<_> = payload.as_bytes().chunks(width).map(String::from_utf8_lossy).collect();
            for (payload, ending) in [payload.clone(), lines.join("\r\n")].iter().flat_map(|p| ENDINGS.map(|e| (p, e)))
            {
                let sentence = format!("ดูแบบนี้ (https://example.org/#d={payload}{ending}");
                assert_eq!(link::read(&sentence).as_ref(), Ok(&design), "{ending}");
            }
        }
    });
}

#[test]
fn a_reader_that_knows_no_checksum_opens_a_link() {
    check(20, &designs(), |design| {
        let packed = URL_SAFE_NO_PAD.decode(&link::write(&design, "")[link::MARKER.len()..]).unwrap();
        assert_eq!(Design::read(str::from_utf8(&decompress_to_vec(&packed).unwrap()).unwrap()), Ok(design));
    });
}

#[test]
fn a_file_keeps_unknown_fields_and_takes_any_type_for_text() {
    let file = r#"{"millwright":"1","later":[1,{"a":null}],"name":7,"notes":null,"practice":"true",
        "parts":[{"colour":18446744073709551615,"id":5,"inputs":null,"revealed":["a",2]}]}"#;
    assert_eq!(
        Design::read(file).unwrap().to_compact(),
        r#"{"millwright":1,"name":"7","practice":true,"parts":[{"id":"5","inputs":{},"revealed":["a","2"],"#.to_owned()
            + r#""colour":18446744073709551615}],"later":[1,{"a":null}]}"#
    );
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
    let count = |file: &String| match read_file(file) {
        Ok(Contents::Backup { designs, .. }) => designs.len(),
        _ => 0,
    };
    assert_eq!(backup(&[large.clone(), large.clone(), large], &[]).iter().map(count).collect::<Vec<_>>(), [2, 1]);
}

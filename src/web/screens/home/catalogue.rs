//! The home page's cards, as plain markup: the build also puts them in the page that shows before the module arrives.

use maud::{Markup, html};

use super::emblems::emblem;
use crate::design::{EXAMPLES, STARTER};
use crate::editing::{Route, Screen, Source};
use crate::parts;
use crate::text::{Text, t};
use crate::units::Locale;
use crate::worksheet::{Group, Kind};

pub const MORE: Text = t("More calculators", "ตัวคำนวณอื่น ๆ");

/// So many calculators head the page.
const LEADING: usize = 4;

pub fn title(locale: Locale) -> Markup {
    html! {
        h1 { (locale.t("Size a machine, and see every step", "ออกแบบเครื่องจักรกล เห็นทุกขั้นตอน")) }
        p.lede {
            (locale.t(
                "Pick a calculator: it opens with a working sample. Everything stays in this browser.",
                "เลือกตัวคำนวณแล้วเริ่มจากตัวอย่างได้ทันที ข้อมูลทั้งหมดอยู่ในเบราว์เซอร์นี้เท่านั้น",
            ))
        }
    }
}

pub fn introduction(locale: Locale) -> Markup {
    html! {
        div.cards.lead { @for kind in parts::all().take(LEADING) { (calculator(kind, locale)) } }
        div.cards.whole {
            a.card.wizard href=(Route::Design(Source::Sample(STARTER.key.into()), None).fragment()) {
                strong { (locale.text(STARTER.name)) }
                span { (locale.text(STARTER.summary)) }
            }
            a.card.wizard href=(Route::Search(Vec::new()).fragment()) {
                strong { (locale.t("Design it for me", "ออกแบบชุดขับอัตโนมัติ")) }
                span {
                    (locale.t(
                        "Give the power and two speeds, and choose among whole drives.",
                        "ระบุกำลัง ความเร็วรอบขาเข้าและขาออก แล้วเลือกจากชุดขับที่จัดให้",
                    ))
                }
            }
            a.card.wizard href=(Route::Class.fragment()) {
                strong { (locale.t("Mark a class", "ตรวจงานทั้งชั้น")) }
                span { (locale.t("Set any design as an exercise, then drop the students' files here.", "ตั้งแบบใดก็ได้เป็นแบบฝึกหัด แล้วนำไฟล์ของนักศึกษามาตรวจที่นี่")) }
            }
        }
    }
}

/// Those that match `sought`, by group. With nothing sought, those that the introduction leaves out.
pub fn calculators(sought: &str, locale: Locale) -> Markup {
    let introduced = if sought.trim().is_empty() { LEADING } else { 0 };
    let found: Vec<&Kind> = parts::search(sought).into_iter().skip(introduced).collect();
    html! {
        @if found.is_empty() { p role="status" { (locale.t("No calculator matches.", "ไม่พบตัวคำนวณที่ตรงกับคำค้น")) } }
        @for group in Group::ALL {
            @let members: Vec<_> = found.iter().filter(|kind| kind.group == group).collect();
            @if !members.is_empty() {
                h3 { (locale.text(group.name())) }
                div.cards { @for kind in members { (calculator(kind, locale)) } }
            }
        }
    }
}

pub fn examples(locale: Locale) -> Markup {
    html! {
        section {
            div.bar { h2 { (locale.t("Example machines", "ตัวอย่างเครื่องจักร")) } }
            div.cards {
                @for example in EXAMPLES {
                    @let route = Route::Design(Source::Example(example.key.into()), Some(Screen::Overview));
                    (card(&route, example.name, example.summary, locale))
                }
            }
        }
    }
}

fn calculator(kind: &Kind, locale: Locale) -> Markup {
    html! {
        a.card.pictured href=(Route::Design(Source::Sample(kind.key.into()), None).fragment()) {
            (emblem(kind))
            strong { (locale.text(kind.name)) }
            span { (locale.text(kind.summary)) }
        }
    }
}

fn card(route: &Route, name: Text, summary: Text, locale: Locale) -> Markup {
    html! { a.card href=(route.fragment()) { strong { (locale.text(name)) } span { (locale.text(summary)) } } }
}

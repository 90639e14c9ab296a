//! The home page's cards, as plain markup: the build also puts them in the page that shows before the module arrives.

use maud::{Markup, html};

use crate::design::{EXAMPLES, STARTER};
use crate::editing::{Route, Screen, Source};
use crate::parts;
use crate::text::{Text, t};
use crate::units::Locale;
use crate::worksheet::{Group, Kind};

pub const MORE: Text = t("More calculators", "ตัวคำนวณอื่น ๆ");

pub fn introduction(locale: Locale) -> Markup {
    html! {
            h1 { (locale.t("Size a machine, and see every step", "ออกแบบเครื่องจักรกล เห็นทุกขั้นตอน")) }
            p.lede {
                (locale.t(
                    "Pick a calculator: it opens with a working sample. Everything stays in this browser.",
                    "เลือกตัวคำนวณแล้วเริ่มจากตัวอย่างได้ทันที ข้อมูลทั้งหมดอยู่ในเบราว์เซอร์นี้เท่านั้น",
                ))
            }
            div.cards.lead {
                @for (kind, emblem) in parts::all().zip(emblems()) {
                    a.card href=(to_sample(kind).fragment()) {
                        span.emblem aria-hidden="true" { svg viewBox="0 0 100 64" { (emblem) } }
                        strong { (locale.text(kind.name)) }
                        span { (locale.text(kind.summary)) }
                    }
                }
            }
    div.cards.whole {
            a.card.wizard href=(Route::Design(Source::Sample(STARTER.key.into()), None).fragment()) {
                strong { (locale.text(STARTER.name)) }
                span { (locale.text(STARTER.summary)) }
            }
            a.card.wizard href=(Route::Search.fragment()) {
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
    let introduced = if sought.trim().is_empty() { emblems().len() } else { 0 };
    let found: Vec<&Kind> = parts::search(sought).into_iter().skip(introduced).collect();
    html! {
        @if found.is_empty() { p role="status" { (locale.t("No calculator matches.", "ไม่พบตัวคำนวณที่ตรงกับคำค้น")) } }
        @for group in Group::ALL {
            @let members: Vec<_> = found.iter().filter(|kind| kind.group == group).collect();
            @if !members.is_empty() {
                h3 { (locale.text(group.name())) }
                div.cards { @for kind in members { (card(&to_sample(kind), kind.name, kind.summary, locale)) } }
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

fn to_sample(kind: &Kind) -> Route {
    Route::Design(Source::Sample(kind.key.into()), None)
}

fn card(route: &Route, name: Text, summary: Text, locale: Locale) -> Markup {
    html! { a.card href=(route.fragment()) { strong { (locale.text(name)) } span { (locale.text(summary)) } } }
}

/// Pictures for the first four calculators, which head the page.
fn emblems() -> [Markup; 4] {
    let wheel = |x: u8, radius: u8| html! { circle cx=(x) cy="32" r=(radius) {} };
    [
        html! {
            (wheel(22, 9)) (wheel(70, 21))
            path.bold d="M18.75 19.41L63.75 7.8A25 25 0 1 1 63.75 56.2L18.75 44.59A13 13 0 0 1 18.75 19.41z" {}
            path d="M19 32h6M22 29v6M66 32h8M70 28v8" {}
        },
        html! {
            (wheel(24, 12)) (wheel(65, 23))
            circle.teeth cx="24" cy="32" r="14.5" pathLength="24" stroke-dashoffset=".5" {}
            circle.teeth cx="65" cy="32" r="25.5" pathLength="44" stroke-dashoffset="-.5" {}
            path d="M21 32h6M24 29v6M61 32h8M65 28v8" {}
        },
        html! {
            (wheel(20, 8)) (wheel(72, 17))
            path.links pathLength="34" d="M17.75 19.2L68.2 10.33A22 22 0 1 1 68.2 53.67L17.75 44.8A13 13 0 0 1 17.75 19.2z" {}
            path d="M17 32h6M20 29v6M68 32h8M72 28v8" {}
        },
        html! { path.bold d="M6 31h14M6 39h14M27 37l5-3 8 22 8-47h47" {} path d="M55 35h36M66 15h14M73 15v15M67 42l12 14M79 42L67 56" {} },
    ]
}

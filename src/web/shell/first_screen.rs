//! The home page as it shows before the module arrives.

use maud::html;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::text::Language;
use crate::units::Locale;
use crate::web::screens::home::catalogue;

/// The build calls this, and writes the result into `index.html`.
#[wasm_bindgen]
pub fn first_screen(thai: bool) -> String {
    let locale = Locale { language: if thai { Language::Thai } else { Language::English }, ..Locale::default() };
    let screen = html! {
        header.top { a.brand href="#" { "Millwright" } }
        main.home {
            (catalogue::title(locale))
            (catalogue::introduction(locale))
            section {
                div.bar { h2 { (locale.text(catalogue::MORE)) } }
                (catalogue::calculators("", locale))
            }
            (catalogue::examples(locale))
        }
    };
    screen.into_string()
}

//! Buttons that open a part, from a table about the whole design.

use maud::{Markup, html};
use web_sys::MouseEvent;

use crate::design::Solved;
use crate::editing::Screen;
use crate::units::Locale;
use crate::web::platform::browser;
use crate::web::state::Editor;
use crate::web::ui::clicked_attribute;

pub fn part_link(solved: &Solved, locale: Locale) -> Markup {
    html! { button.link type="button" data-open=(solved.part.id) { (solved.part.heading(locale.language)) } }
}

/// For a click anywhere round such buttons.
pub fn open_clicked(editor: Editor, click: &MouseEvent) {
    if let Some(id) = clicked_attribute(click, "data-open") {
        editor.show(Screen::Part(id));
        focus_open_entry();
    }
}

/// For when the control that had the focus has gone with its screen.
pub fn focus_open_entry() {
    browser::focus_soon(".side [aria-current=true]");
}

pub fn focus_first_field() {
    browser::focus_soon(".form [data-input]");
}

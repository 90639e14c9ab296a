//! Moving and removing the open part.

use leptos::prelude::*;

use crate::editing::Screen;
use crate::text::quote;
use crate::units::{Locale, say};
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::screens::workbench::part_links::focus_open_entry;
use crate::web::state::{Editor, use_editor, use_locale};
use crate::web::ui::{IconButton, Picture};

const MOST_USERS_NAMED: usize = 12;

#[component]
pub fn Toolbar() -> impl IntoView {
    let (editor, locale, open) = (use_editor(), use_locale(), use_open_part());
    let shift = move |by: isize| {
        editor.edit(|design| {
            let Some(from) = design.position(&open.id()) else { return };
            if let Some(to) = from.checked_add_signed(by).filter(|&to| to < design.parts.len()) {
                design.parts.swap(from, to);
            }
        });
    };
    view! {
        <IconButton picture=Picture::Up label=locale.t("Move up", "เลื่อนขึ้น") on_click=move || shift(-1) />
        <IconButton picture=Picture::Down label=locale.t("Move down", "เลื่อนลง") on_click=move || shift(1) />
        <IconButton picture=Picture::Remove label=locale.t("Remove this part", "ลบชิ้นส่วนนี้")
            on_click=move || remove(editor, &open.id(), locale) />
    }
}

fn remove(editor: Editor, id: &str, locale: Locale) {
    let design = editor.design().get();
    let users: Vec<&str> = design.users_of(id).take(MOST_USERS_NAMED).map(|user| &*user.id).collect();
    let question = say!(
        "These parts take values from {0}, and will be in error without it: {1}. Remove it?",
        "ชิ้นส่วนเหล่านี้รับค่าจาก {0} และจะผิดพลาดหากลบออก: {1} ต้องการลบหรือไม่",
        quote(id),
        users.join(", ")
    );
    if users.is_empty() || window().confirm_with_message(&locale.show(question)).unwrap_or(false) {
        let at = design.position(id).unwrap_or_default();
        let neighbour = design.parts.get(at + 1).or_else(|| design.parts.get(at.checked_sub(1)?));
        let next = neighbour.map_or(Screen::Overview, |part| Screen::Part(part.id.clone()));
        editor.edit_and_move(next, |design| design.parts.retain(|part| part.id != id));
        focus_open_entry();
    }
}

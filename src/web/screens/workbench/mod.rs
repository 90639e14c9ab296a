//! An open design: its list of parts, and the screen beside it.

mod comparison;
mod deferred;
mod form;
mod open_part;
mod overview;
mod part_links;
mod parts_list;
mod results;
mod side_list;
mod view_state;
mod what_if;

use leptos::prelude::*;

use crate::editing::Screen;
use crate::web::platform::browser;
use crate::web::screens::exercise::ExerciseScreen;
use crate::web::screens::report::Preview;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Button, Keyed};
use crate::worksheet::Field;
use form::Form;
use open_part::OpenPart;
use overview::Overview;
use results::{PracticeNotice, Results};
use side_list::SideList;
pub use view_state::ViewState;
use what_if::WhatIf;

#[component]
pub fn Workbench() -> impl IntoView {
    let editor = use_editor();
    // Another tab, or an undo, may put a part of another kind under the same id.
    let showing = move || {
        let screen = editor.screen();
        let kind = screen.part().and_then(|id| Some(editor.design().read().part(id)?.kind.clone()));
        let is_hidden = kind.is_none() && editor.hides_any();
        (screen, is_hidden, kind)
    };
    let screen = |(screen, is_hidden, _)| match screen {
        _ if is_hidden => view! { <main class="overview"><PracticeNotice /></main> }.into_any(),
        Screen::Part(id) => view! { <PartScreen id /> }.into_any(),
        Screen::Overview => view! { <Overview /> }.into_any(),
        Screen::Report => view! { <Preview /> }.into_any(),
        Screen::Exercise => view! { <ExerciseScreen /> }.into_any(),
        Screen::WhatIf => view! { <WhatIf /> }.into_any(),
    };
    view! {
        <div class="workbench" class:practising=move || editor.hides_any()>
            <SideList />
            <Keyed key=showing children=screen />
        </div>
    }
}

#[component]
fn PartScreen(id: String) -> impl IntoView {
    let open = OpenPart::follow(id)?;
    provide_context(open);
    let has_lists = open.kind.is_some_and(|kind| kind.inputs().any(|input| matches!(input.field, Field::Rows(_))));
    Some(
        view! { <main class="part" class:has-lists=has_lists class:written=open.is_written()><Jumps /><Form /><Results /></main> },
    )
}

/// For a phone, where the form, the results and the steps stand one under another.
#[component]
fn Jumps() -> impl IntoView {
    let locale = use_locale();
    let places = [
        (locale.t("Inputs", "ข้อมูล"), ".form"),
        (locale.t("Result", "ผลลัพธ์"), ".results"),
        (locale.t("Steps", "ขั้นตอน"), ".steps"),
    ];
    view! {
        <nav class="jumps" aria-label=locale.t("On this page", "ในหน้านี้")>
            {places.map(|(label, place)| view! { <Button class="plain" label on_click=move || browser::scroll_to(place) /> })}
        </nav>
    }
}

//! What stands round the screens, and which of them shows.

mod design_bar;
mod export;
mod first_screen;
mod header;
mod host_app;
mod notices;
mod scopes;
mod share;
mod shortcuts;

use leptos::prelude::*;

use super::screens::assignment::Assignment;
use super::screens::class::ClassScreen;
use super::screens::home::Home;
use super::screens::search::Search;
use super::screens::workbench::{ViewState, Workbench};
use super::state::{self, Page, use_editor, use_navigator};
use header::Header;
use host_app::HostAppHint;
use notices::NoticeList;
use scopes::{Localised, WithEditor};

#[component]
pub fn App() -> impl IntoView {
    let report = NodeRef::new();
    state::provide(report);
    let navigator = use_navigator();
    name_the_tab();
    view! {
        <div id="report" class="report" node_ref=report></div>
        <div class="app">
            <Localised><HostAppHint /></Localised>
            <Header />
            <Localised>
                <NoticeList />
                <Show when=move || navigator.page() == Page::Home><Home /></Show>
                <Show when=move || navigator.page() == Page::Search><Search /></Show>
                <Show when=move || navigator.page() == Page::Class><ClassScreen /></Show>
            </Localised>
            <WithEditor><DesignPage /></WithEditor>
        </div>
    }
}

#[component]
fn DesignPage() -> impl IntoView {
    let editor = use_editor();
    provide_context(ViewState::default());
    shortcuts::listen(editor);
    let is_assignment = Memo::new(move |_| editor.design().read().is_assignment());
    view! {
        <Show when=move || editor.is_on_show()>
            <Localised><Show when=move || is_assignment.get() fallback=Workbench><Assignment /></Show></Localised>
        </Show>
    }
}

fn name_the_tab() {
    let (navigator, settings) = (use_navigator(), state::use_settings());
    let title = Memo::new(move |_| match navigator.editor().filter(|editor| editor.is_on_show()) {
        Some(editor) => format!("{} · Millwright", editor.design().read().heading(settings.locale().language)),
        None => "Millwright".into(),
    });
    Effect::new(move || document().set_title(&title.read()));
}

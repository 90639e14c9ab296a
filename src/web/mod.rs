//! The page: the only code that knows the browser.

mod app;
mod browser;
mod editing;
mod export;
mod field;
mod field_text;
mod figure;
mod form;
mod header;
mod home;
mod keeping;
mod library;
mod notices;
mod offline;
mod overview;
mod patch;
mod results;
mod routes;
mod rows;
mod rows_import;
mod search;
mod settings;
mod share;
mod sources;
mod steps;
mod store;
mod what_if;
mod widgets;
mod workbench;

use leptos::prelude::*;

use app::{App, Ui};
use widgets::dynamic;

/// Starts the page in the document's body.
pub fn mount_page() {
    console_error_panic_hook::set_once();
    if let Some(splash) = document().get_element_by_id("splash") {
        splash.remove();
    }
    mount_to_body(|| {
        patch::watch_typing();
        let app = App::start();
        let page = dynamic(move || {
            let ui = Ui { app, locale: app.settings.locale.get() };
            app.settings.system.track();
            match app.visit.get() {
                Some(_) => untrack(|| workbench::view(ui)),
                None if app.is_searching.get() => untrack(|| search::view(ui)),
                None => untrack(|| home::view(ui)),
            }
        });
        view! {
            <div class="app">{header::view(app)} {notices::view(app)} {page}</div>
            <div id="report" class="report"></div>
        }
    });
}

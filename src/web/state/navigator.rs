//! Following the address: which page shows, and which design is open.

use std::time::Duration;

use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;

use super::asking::Asking;
use super::editor::Editor;
use super::library::{Library, use_library};
use super::notices::{Notice, Notices, Topic, use_notices};
use super::printer::Printer;
use super::settings::{Settings, use_settings};
use crate::editing::{Clock, Document, Route, SaveState, Source};
use crate::units::Message;
use crate::web::platform::address;
use crate::web::platform::clock::SystemClock;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    Home,
    Search,
    Class,
    Design,
}

#[derive(Clone, Copy)]
pub struct Navigator {
    page: RwSignal<Page>,
    /// That of the design last opened, with the owner of its signals.
    editor: RwSignal<Option<(Editor, Printer, Owner)>>,
    pub asking: Asking,
    printed: NodeRef<Div>,
    root: StoredValue<Owner>,
    library: Library,
    notices: Notices,
    settings: Settings,
}

pub fn use_navigator() -> Navigator {
    expect_context()
}

impl Navigator {
    pub(super) fn start(printed: NodeRef<Div>) -> Self {
        let navigator = Self {
            page: RwSignal::new(Page::Home),
            editor: RwSignal::new(None),
            asking: Asking::new(),
            printed,
            root: StoredValue::new(Owner::new()),
            library: use_library(),
            notices: use_notices(),
            settings: use_settings(),
        };
        navigator.follow_address();
        // It fires for a link to a fragment too.
        _ = use_event_listener(window(), ev::popstate, move |_| navigator.follow_new_address());
        navigator
    }

    pub fn page(self) -> Page {
        self.page.get()
    }

    /// The editor of the design last opened, whether or not it is on show.
    pub fn editor(self) -> Option<Editor> {
        self.editor.read().as_ref().map(|(editor, ..)| *editor)
    }

    /// Gives the open design's editor and printer to the components under the caller.
    pub fn provide_open_design(self) -> Option<()> {
        let (editor, printer, _) = self.editor.get_untracked()?;
        provide_context(editor);
        provide_context(printer);
        Some(())
    }

    pub fn go(self, route: &Route) {
        address::push(&route.fragment(), None);
        untrack(|| self.follow_new_address());
    }

    fn follow_new_address(self) {
        // Going back, the browser restores the place by itself.
        if address::visit().is_none() {
            address::scroll_to_top();
        }
        self.follow_address();
    }

    fn follow_address(self) {
        self.notices.dismiss(&Topic::Link);
        self.editor().inspect(|editor| editor.leave());
        let page = Route::parse(&address::fragment()).and_then(|route| match route {
            Route::Home => Ok(Page::Home),
            Route::Search(asked) => {
                self.asking.follow(asked);
                Ok(Page::Search)
            }
            Route::Class => Ok(Page::Class),
            Route::Design(source, screen) => {
                self.editor_for(source)?.enter(screen);
                Ok(Page::Design)
            }
        });
        let page = page.unwrap_or_else(|why| {
            self.notices.post(Notice::trouble(Topic::Link, why));
            Page::Home
        });
        if page != Page::Design {
            address::replace(None, "");
        }
        self.page.set(page);
    }

    /// The editor that already has this design, or else a new one.
    fn editor_for(self, source: Source) -> Result<Editor, Message> {
        let visit = address::visit().filter(|visit| !visit.is_empty());
        let source = visit.as_deref().and_then(address::saved_key).map_or(source, Source::Saved);
        let has_it = |editor: &Editor| {
            let is_saved = matches!(editor.save_state(), SaveState::Saved | SaveState::Refused);
            visit == Some(editor.visit()) || is_saved && editor.source() == source
        };
        if let Some(editor) = self.editor().filter(has_it) {
            return Ok(editor);
        }
        let language = self.settings.locale().language;
        let document = self.library.write(|shelf| Document::open(source, language, shelf))?;
        let owner = self.root.read_value().child();
        let editor = owner.with(|| Editor::new(document, visit.unwrap_or_else(|| SystemClock.new_id())));
        let printer = owner.with(|| Printer::start(editor, self.printed));
        let replaced = self.editor.write().replace((editor, printer, owner));
        // Its views read its signals until they are gone.
        set_timeout(move || drop(replaced), Duration::ZERO);
        Ok(editor)
    }
}

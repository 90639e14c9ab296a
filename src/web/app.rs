//! The state that the whole page shares.

use std::ops::Deref;

use leptos::prelude::*;

use super::editing::History;
use super::keeping::Slot;
use super::notices::Notices;
use super::settings::Settings;
use super::store::Store;
use super::{browser, export, offline, what_if};
use crate::design::{Design, Solution, Solved};
use crate::text::{Text, t};
use crate::units::{Locale, Message};

/// What a design shows beside its list of parts.
#[derive(Clone, PartialEq, Eq)]
pub enum Screen {
    Part(String),
    Overview,
    WhatIf,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Panel {
    Share,
    Export,
}

pub struct App {
    pub settings: Settings,
    pub notices: Notices,
    pub store: Store,
    /// Counts the designs opened; `None` on the home page.
    pub visit: RwSignal<Option<u32>>,
    pub design: RwSignal<Design>,
    pub solution: Memo<Solution>,
    pub is_practice: Memo<bool>,
    /// Whether the search stands in place of the home page, and what it is asked.
    pub is_searching: RwSignal<bool>,
    pub duty: RwSignal<serde_json::Map<String, serde_json::Value>>,
    pub screen: RwSignal<Screen>,
    pub panel: RwSignal<Option<Panel>>,
    pub history: RwSignal<History>,
    pub slot: RwSignal<Slot>,
    pub shows_more: RwSignal<bool>,
    pub report: RwSignal<export::ReportOptions>,
    pub question: RwSignal<what_if::Question>,
    /// The results to compare with.
    pub pinned: RwSignal<Option<Solution>>,
    pub is_offline_ready: RwSignal<bool>,
    pub fonts_loaded: RwSignal<bool>,
}

impl App {
    /// It lives as long as the page, so every view can hold a plain reference.
    pub fn start() -> &'static Self {
        let design = RwSignal::new(Design::default());
        let solve = move |before: Option<&Solution>| {
            design.with(|design| before.unwrap_or(&Solution::default()).updated(design))
        };
        let app: &'static Self = Box::leak(Box::new(Self {
            settings: Settings::load(),
            notices: Notices::default(),
            store: Store::default(),
            visit: RwSignal::new(None),
            design,
            solution: Memo::new_with_compare(solve, |_, _| true),
            is_practice: Memo::new(move |_| design.with(|design| design.is_practice)),
            is_searching: RwSignal::new(false),
            duty: RwSignal::new(super::search::sample_duty()),
            screen: RwSignal::new(Screen::Overview),
            panel: RwSignal::new(None),
            history: RwSignal::default(),
            slot: RwSignal::default(),
            shows_more: RwSignal::new(false),
            report: RwSignal::default(),
            question: RwSignal::default(),
            pinned: RwSignal::new(None),
            is_offline_ready: RwSignal::new(false),
            fonts_loaded: RwSignal::new(false),
        }));
        app.watch_storage();
        app.watch_keys();
        app.watch_address();
        export::watch_printing(app);
        // Precaching would compete with the first result for a cheap laptop's cores.
        browser::after_first_paint(move || offline::start(app));
        browser::when_fonts_load(move || app.fonts_loaded.set(true));
        Effect::new(move || {
            let name = app.visit.get().map(|_| app.design.with(|design| app.name_of(design)));
            document().set_title(&name.map_or("Millwright".into(), |name| format!("{name} · Millwright")));
        });
        app
    }

    pub fn locale(&self) -> Locale {
        self.settings.locale.get_untracked()
    }

    pub fn name_of(&self, design: &Design) -> String {
        let untitled = t("Untitled", "ไม่มีชื่อ").get(self.locale().language);
        if design.name.trim().is_empty() { untitled.into() } else { design.name.clone() }
    }

    /// Whether practice mode still hides this part's outcome.
    pub fn hides(&self, solved: &Solved) -> bool {
        self.is_practice.get() && !solved.is_worked_through()
    }

    pub fn hides_any(&self) -> bool {
        self.solution.with(|solution| solution.parts.iter().any(|solved| self.hides(solved)))
    }

    pub fn open_id(&self) -> Option<String> {
        if let Screen::Part(id) = self.screen.get() { Some(id) } else { None }
    }
}

/// The app, in one language and system of units. The page is built anew when either changes.
#[derive(Clone, Copy)]
pub struct Ui {
    pub app: &'static App,
    pub locale: Locale,
}

impl Deref for Ui {
    type Target = App;

    fn deref(&self) -> &App {
        self.app
    }
}

impl Ui {
    pub fn text(self, text: Text) -> &'static str {
        text.get(self.locale.language)
    }

    pub fn t(self, english: &'static str, thai: &'static str) -> &'static str {
        self.text(t(english, thai))
    }

    pub fn show(self, message: impl Into<Message>) -> String {
        message.into().show(self.locale)
    }
}

//! What printing the page prints.

use std::sync::Arc;

use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use maud::{Markup, html};

use super::editor::Editor;
use super::settings::{Settings, use_settings};
use crate::design::exercise::{Assigned, Exercise};
use crate::design::{Design, Outcome, Solved, Work};
use crate::editing::{Clock, Screen};
use crate::report::classwork::{answers_html, key_html, worksheet_html};
use crate::report::{Chapter, Options, Request, chapter_html, parts_list_html};
use crate::units::Locale;
use crate::web::platform::clock::{Precision, SystemClock, date_text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Printout {
    Report,
    PartsList,
    /// These two are for the class of an exercise that is being set.
    Worksheets,
    Key,
}

#[derive(Clone, Copy)]
pub struct Printer {
    holder: NodeRef<Div>,
    printout: StoredValue<Printout>,
    open_part_only: RwSignal<bool>,
    /// The part that was open when the preview was asked for.
    previewed_from: RwSignal<Option<String>>,
    /// Today's, unless typed over.
    typed_date: RwSignal<Option<String>>,
    editor: Editor,
    settings: Settings,
}

pub fn use_printer() -> Printer {
    expect_context()
}

impl Printer {
    /// From now on, printing the page prints what is written into `holder`.
    pub(super) fn start(editor: Editor, holder: NodeRef<Div>) -> Self {
        let settings = use_settings();
        let (printout, open_part_only) = (StoredValue::new(Printout::Report), RwSignal::new(false));
        let (previewed_from, typed_date) = (RwSignal::new(None), RwSignal::new(None));
        let printer = Self { holder, printout, open_part_only, previewed_from, typed_date, editor, settings };
        _ = use_event_listener(window(), ev::beforeprint, move |_| printer.write());
        _ = use_event_listener(window(), ev::afterprint, move |_| printout.set_value(Printout::Report));
        // Some phones change the medium without that event.
        if let Ok(Some(medium)) = window().match_media("print") {
            _ = use_event_listener(medium.clone(), ev::change, move |_| _ = medium.matches().then(|| printer.write()));
        }
        // Phones also print without waiting, so what was written stays until the design changes.
        Effect::new(move || {
            editor.design().track();
            editor.is_on_show();
            printout.set_value(Printout::Report);
            if let Some(holder) = holder.get().filter(|holder| holder.has_child_nodes()) {
                holder.set_inner_html("");
            }
        });
        printer
    }

    pub fn print(self, printout: Printout) {
        self.printout.set_value(printout);
        self.write();
        _ = window().print();
    }

    pub fn is_for_open_part(self) -> bool {
        self.open_part_only.get()
    }

    pub fn set_for_open_part(self, only: bool) {
        self.open_part_only.set(only);
    }

    pub fn preview(self) {
        self.previewed_from.set(self.open_part());
        self.editor.show(Screen::Report);
    }

    /// The one that “this part” means.
    pub fn open_part(self) -> Option<String> {
        match self.editor.screen() {
            Screen::Report => self.previewed_from.get().filter(|id| self.editor.design().read().part(id).is_some()),
            screen => screen.part().map(String::from),
        }
    }

    pub fn chapter(self) -> Chapter {
        let (design, solution) = (self.editor.design().get(), self.editor.solution().get());
        let (parts, options, date) = (&self.parts(), &Options::of(&design), &self.date());
        Chapter::of(Request {
            design: &design,
            solution: &solution,
            parts,
            options,
            date,
            locale: self.settings.locale(),
        })
    }

    /// Those that a report covers.
    pub fn parts(self) -> Vec<Arc<Solved>> {
        let only = self.open_part().filter(|_| self.is_for_open_part());
        let is_reported =
            |solved: &Arc<Solved>| only.as_ref().is_none_or(|id| *id == solved.part.id) && !self.editor.hides(solved);
        self.editor.solution().get().parts.into_iter().filter(is_reported).collect()
    }

    pub fn date(self) -> String {
        self.typed_date
            .get()
            .unwrap_or_else(|| date_text(SystemClock.now(), Precision::Day, self.settings.locale().language))
    }

    pub fn set_date(self, typed: String) {
        self.typed_date.set(Some(typed));
    }

    /// Straight into the page, since printing does not wait for effects to run.
    fn write(self) {
        let Some(holder) = self.holder.get().filter(|_| self.editor.is_on_show()) else { return };
        let (design, solution, locale) =
            (self.editor.design().get(), self.editor.solution().get(), self.settings.locale());
        let html = match self.printout.get_value() {
            Printout::Worksheets => for_class(
                &design,
                locale,
                &|_, students| html! { @for student in students { (worksheet_html(student, locale)) } },
            ),
            Printout::Key => for_class(&design, locale, &|exercise, students| key_html(exercise, students, locale)),
            Printout::Report if design.is_assignment() => own_work(Assigned { design, solution }, locale),
            Printout::Report if design.is_practice => html! {
                (own_work(Assigned { design, solution }, locale))
                @if !self.parts().is_empty() { (chapter_html(&self.chapter())) }
            },
            Printout::Report => chapter_html(&self.chapter()),
            Printout::PartsList => {
                parts_list_html(&design, &solution.parts_list(|_| true, locale), &self.date(), locale)
            }
        };
        holder.set_inner_html(&html.into_string());
    }
}

/// A student's answers and marks, or the worksheet while there are none.
fn own_work(assigned: Assigned, locale: Locale) -> Markup {
    let Assigned { design, solution } = &assigned;
    let work = Work::of(design, solution, design);
    if work.marks.iter().all(|mark| mark.outcome == Outcome::Blank && mark.first.is_none() && mark.last.is_none()) {
        return worksheet_html(&assigned, locale);
    }
    answers_html(&assigned, [&design.student(), &design.author], &work, false, locale)
}

/// With no students listed, it is for the lecturer's own values.
fn for_class(design: &Design, locale: Locale, write: &dyn Fn(&Exercise, &[Assigned]) -> Markup) -> Markup {
    let written = Exercise::read(design).and_then(|exercise| {
        let students = exercise.assign_all(&design.class_list())?;
        let own = [Assigned { design: exercise.design.clone(), solution: exercise.solution.clone() }];
        Ok(write(&exercise, if students.is_empty() { &own } else { &students }))
    });
    written.unwrap_or_else(|why| html! { p { (why.show(locale)) } })
}

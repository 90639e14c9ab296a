//! One input: its control, its unit, its pickers and its messages.

use leptos::prelude::*;
use serde_json::Value as Json;

use super::app::Ui;
use super::field_text::{to_show, to_store};
use super::widgets::{Opt, live, menu, nothing, options_html};
use super::workbench::Open;
use super::{rows, sources};
use crate::design::{Address, Solved};
use crate::report::symbol_html;
use crate::units::{DIGITS, is_bare_number, pretty, say};
use crate::worksheet::{Choice, Datum, Fallback, Field, Given, Input, Note, Preset};

/// An input of the open part, or one cell of a list.
#[derive(Clone, Copy)]
pub struct Place {
    pub ui: Ui,
    pub open: Open,
    /// The part's, kept apart since reading `open` costs more the more fields follow it.
    pub id: StoredValue<String>,
    pub upstream: sources::Upstream,
    pub input: &'static Input,
    /// The list, and the row counted from 0.
    pub cell: Option<(&'static Input, usize)>,
}

impl Place {
    pub fn part_id(self) -> String {
        self.id.get_value()
    }

    fn address(self) -> Address {
        Address { part: self.part_id(), input: self.input, cell: self.cell }
    }

    pub fn hook(self) -> String {
        self.address().hook()
    }

    pub fn stored(self) -> String {
        self.address().typed(&self.open.get().part)
    }

    /// Keystrokes are undone together; any other change, alone.
    pub fn store(self, value: Json, is_keystroke: bool) {
        let address = self.address();
        self.ui.app.edit_part(&address.part, is_keystroke.then(|| address.hook()).as_deref(), |part| {
            address.write(part, value)
        });
    }

    fn given(self) -> Option<Datum> {
        self.address().given(&self.open.get())
    }

    fn concerns(self, note: &Note) -> bool {
        match self.cell {
            None => note.is_on(self.input.key),
            Some((list, row)) => {
                note.is_on(list.key)
                    && note.cell.as_ref().is_some_and(|(at, key)| usize::from(*at) == row + 1 && key == self.input.key)
            }
        }
    }

    fn is_invalid(self) -> Memo<String> {
        live(move || self.open.with(|solved| solved.sheet.errors.iter().any(|error| self.concerns(error))).to_string())
    }

    fn described_by(self) -> String {
        format!("about-{}", self.cell.map_or(self.input.key, |(list, _)| list.key))
    }

    /// A cell has no label of its own.
    pub fn name(self) -> String {
        match self.cell {
            None => self.ui.text(self.input.label).into(),
            Some((_, row)) => self.ui.show(say!("Row {0}, {1}", "แถว {0} {1}", row + 1, self.input.label)),
        }
    }

    /// What an empty field stands for.
    fn placeholder(self) -> String {
        let ui = self.ui;
        match self.input.fallback {
            Fallback::Auto => {
                let chosen = self.open.with(|solved| {
                    Some(
                        solved
                            .sheet
                            .output(self.input.key)
                            .filter(|_| !solved.givens.has(self.input) && !ui.hides(solved))?
                            .result
                            .clone(),
                    )
                });
                let chosen = chosen.map(|datum| {
                    datum.value().map_or_else(
                        || datum.show(ui.locale),
                        |value| pretty(value.amount().number(ui.locale.system), DIGITS),
                    )
                });
                chosen.map_or_else(
                    || ui.t("auto", "อัตโนมัติ").into(),
                    |chosen| ui.show(say!("auto {0}", "อัตโนมัติ {0}", chosen)),
                )
            }
            Fallback::Default(usual) if self.cell.is_some() => usual.into(),
            Fallback::Optional if self.cell.is_none() => ui.t("optional", "ไม่บังคับ").into(),
            _ => String::new(),
        }
    }
}

pub fn view(place: Place) -> AnyView {
    let Place { ui, input, .. } = place;
    if let Field::Rows(declared) = input.field {
        return rows::view(rows::List { place, declared });
    }
    let presets = input.presets.map(|presets| picker(place, presets()));
    view! {
        <div class="field">
            <label for=place.hook()>{ui.text(input.label)}" "<span inner_html=symbol_html(input.symbol)></span></label>
            {control(place)}
            <div class="under">
                {about(place)}
                <span class="pickers">{presets}{sources::view(place)}</span>
            </div>
        </div>
    }
    .into_any()
}

/// The line of help, and the input's errors and warnings.
pub fn about(place: Place) -> AnyView {
    let Place { ui, open, input, .. } = place;
    let messages = move |class: &'static str, notes: fn(&Solved) -> &[Note]| {
        let lines = move |solved: &Solved| {
            notes(solved)
                .iter()
                .filter(|note| place.concerns(note))
                .map(|note| note.message.show(ui.locale))
                .collect::<Vec<_>>()
        };
        view! { <p class=class>{live(move || open.with(|solved| lines(solved).join("\n")))}</p> }
    };
    view! {
        <div id=place.described_by()>
            <p class="help">{ui.text(input.help)}</p>
            <div aria-live="polite">
                {messages("message error", |solved| &solved.sheet.errors)}
                {messages("message warning", |solved| &solved.sheet.warnings)}
            </div>
        </div>
    }
    .into_any()
}

pub fn control(place: Place) -> AnyView {
    match place.input.field {
        Field::Number(..) | Field::Words => text_box(place),
        Field::Choice(options) => select(place, options()),
        Field::Flag => checkbox(place),
        Field::Rows(_) => nothing(),
    }
}

fn text_box(place: Place) -> AnyView {
    let Place { ui, input, .. } = place;
    let (system, converts) = (ui.locale.system, ui.settings.system.get_untracked().is_some());
    let is_number = matches!(input.field, Field::Number(..));
    // What was last typed here, and what that stored. It is shown for as long as the design agrees.
    let draft = RwSignal::new(None::<(String, String)>);
    let shown = Memo::new(move |_| {
        let stored = place.stored();
        match draft.get().filter(|(_, drafted)| *drafted == stored) {
            Some((typed, _)) => (typed, None),
            None if !is_number => (stored, None),
            None => {
                let shown = to_show(&stored, input, system, converts);
                (shown.text, shown.is_converted.then_some(stored))
            }
        }
    });
    let on_input = move |event| {
        let typed = event_target_value(&event);
        let stored = to_store(&typed, input, system);
        draft.set(Some((typed, stored.clone())));
        place.store(stored.into(), true);
    };
    let has_own_unit = move || shown.with(|(text, _)| !text.trim().is_empty() && !is_bare_number(text));
    let unit = live(move || if has_own_unit() { String::new() } else { input.measure().symbol(system).into() });
    let echo = live(move || match (shown.get().1, place.given()) {
        (Some(typed), _) if place.cell.is_none() => ui.show(say!("typed as {0}", "ป้อนไว้ {0}", typed)),
        (_, Some(datum)) if is_number && has_own_unit() => format!("= {}", datum.show(ui.locale)),
        _ => String::new(),
    });
    view! {
        <div class="control">
            <span class={if is_number { "box" } else { "box words" }}>
                <input type="text" id=place.hook() data-input=place.hook() autocomplete="off" autocapitalize="off" spellcheck="false"
                    aria-label=place.cell.map(|_| place.name()) aria-invalid=place.is_invalid() aria-describedby=place.described_by()
                    placeholder=live(move || place.placeholder()) prop:value=live(move || shown.get().0) on:input=on_input />
                {(place.cell.is_none() && is_number).then(|| view! { <span class="unit">{unit}</span> })}
            </span>
            <span class="echo">{echo}</span>
        </div>
    }
    .into_any()
}

fn select(place: Place, choices: Vec<Choice>) -> AnyView {
    let Place { ui, input, .. } = place;
    let inside = live(move || {
        let (stored, given) = (place.stored(), place.given());
        let blank = if input.fallback == Fallback::Auto { "auto" } else { "" };
        let chosen = match given {
            Some(Datum::Word { key, .. }) if !crate::design::formula::is_formula(&stored) => key,
            _ if stored.trim().is_empty() || stored.trim().eq_ignore_ascii_case(blank) => blank.into(),
            _ => stored,
        };
        let mut options: Vec<Opt> = choices.iter().map(|choice| Opt::new(choice.key, ui.text(choice.label))).collect();
        if matches!(input.fallback, Fallback::Auto | Fallback::Optional) {
            options.insert(0, Opt::new(blank, place.placeholder()));
        }
        if options.iter().all(|option| option.value != chosen) {
            options.insert(0, Opt::new(&*chosen, &*chosen));
        }
        options_html(&options, &chosen)
    });
    view! {
        <div class="control">
            <select id=place.hook() data-input=place.hook() aria-label=place.cell.map(|_| place.name()) aria-invalid=place.is_invalid()
                aria-describedby=place.described_by() inner_html=move || inside.get() on:change=move |event| place.store(event_target_value(&event).into(), false)></select>
        </div>
    }
    .into_any()
}

fn checkbox(place: Place) -> AnyView {
    let is_on = move || place.open.with(|solved| solved.givens.find(place.input) == Some(&Given::Flag(true)));
    view! {
        <div class="control">
            <input type="checkbox" id=place.hook() data-input=place.hook() aria-invalid=place.is_invalid() aria-describedby=place.described_by()
                prop:checked=is_on on:change=move |event| place.store(event_target_checked(&event).into(), false) />
        </div>
    }
    .into_any()
}

fn picker(place: Place, presets: Vec<Preset>) -> AnyView {
    let ui = place.ui;
    let option = |(at, preset): (usize, &Preset)| {
        Opt::new(at.to_string(), preset.label.show(ui.locale)).under(preset.group.map_or("", |group| ui.text(group)))
    };
    let options: Vec<Opt> = presets.iter().enumerate().map(option).collect();
    let name = ui.show(say!("Usual values: {0}", "ค่าที่ใช้กันทั่วไป: {0}", place.name()));
    menu("", ui.t("Pick", "เลือก"), name, Memo::new(move |_| options.clone()), move |at| {
        if let Some(preset) = at.parse().ok().and_then(|at: usize| presets.get(at)) {
            ui.app.apply(&place.part_id(), &preset.edits);
        }
    })
}

//! One input: its label, its control, its pickers and its messages.

use leptos::prelude::*;

use super::control::Control;
use super::place::Place;
use super::sources::Sources;
use crate::report::symbol_html;
use crate::units::say;
use crate::web::platform::browser;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{LiveMessage, Menu, MenuItem};
use crate::worksheet::{Field, Note, Preset};

#[component]
pub fn SingleField(place: Place) -> impl IntoView {
    let input = place.input;
    view! {
        <div class="field">
            <label for=place.hook()>
                {use_locale().text(input.label)} " " <span inner_html=symbol_html(input.symbol).into_string()></span>
            </label>
            <Control place />
            <div class="under">
                <Description place />
                <span class="pickers">
                    {input.presets.map(|presets| view! { <Presets place presets=presets() /> })}
                    <Sources place />
                </span>
            </div>
        </div>
    }
}

/// The line of help, and the input's errors and warnings.
#[component]
pub fn Description(place: Place) -> impl IntoView {
    let locale = use_locale();
    let lines = move |notes: &[Note]| {
        let own = notes.iter().filter(|note| place.concerns(note));
        own.map(|note| note.message.show(locale)).collect::<Vec<_>>().join("\n")
    };
    let [error, warning] =
        [place.open.errors, place.open.warnings].map(|notes| Signal::derive(move || lines(&notes.read())));
    view! {
        <div id=place.description_id()>
            <p class="help">{locale.text(place.input.help)}</p>
            <LiveMessage error warning />
            <Fixes place notes=Signal::derive(move || place.open.errors.get().into_iter().filter(|note| place.concerns(note)).collect()) />
        </div>
    }
}

/// A button for each way to mend the formulas that `notes` are about, which are at `place` or in its cells.
#[component]
pub fn Fixes(place: Place, notes: Signal<Vec<Note>>) -> impl IntoView {
    let locale = use_locale();
    let fixes = move || {
        let of_note =
            |note: Note| note.fixes.into_iter().map(move |fix| (note.cell.clone(), fix.label.show(locale), fix.typed));
        notes.get().into_iter().flat_map(of_note).collect::<Vec<_>>()
    };
    let button = move |(cell, label, typed): (Option<(u16, String)>, String, String)| {
        let at = match (cell, place.input.field) {
            (Some((row, key)), Field::Rows(list)) => list
                .columns
                .iter()
                .find(|column| column.key == key)
                .map(|column| place.at(usize::from(row) - 1, column)),
            _ => Some(place),
        }?;
        let apply = move |_| {
            at.set(typed.clone());
            browser::focus_soon(format!(r#"[data-input="{}"]"#, at.hook()));
        };
        Some(view! { <button type="button" data-action="fix" on:click=apply>{label}</button> })
    };
    view! { <div class="buttons fixes"><For each=fixes key=Clone::clone children=button /></div> }
}

#[component]
fn Presets(place: Place, presets: Vec<Preset>) -> impl IntoView {
    let (editor, locale) = (use_editor(), use_locale());
    let item = |(at, preset): (usize, &Preset)| {
        MenuItem::new(at.to_string(), preset.label.show(locale))
            .under(preset.group.map_or("", |group| locale.text(group)))
    };
    let items: Vec<MenuItem> = presets.iter().enumerate().map(item).collect();
    let apply = move |at: String| {
        if let Some(preset) = at.parse().ok().and_then(|at: usize| presets.get(at)) {
            editor.apply(&place.open.id(), &preset.edits);
        }
    };
    let name = locale.show(say!("Usual values: {0}", "ค่าที่ใช้กันทั่วไป: {0}", place.name()));
    view! { <Menu label=locale.t("Pick", "เลือก") name items on_pick=Callback::new(apply) /> }
}

//! The boxes that a line's name and value are typed in.

use leptos::html;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::cursor::Cursor;
use crate::design::Design;
use crate::editing::lines::{self, Completion};
use crate::parts::calculation::{NAME, VALUE};
use crate::web::state::{use_editor, use_locale};

#[component]
pub fn NameBox(cursor: Cursor, at: usize, stored: Memo<String>, is_invalid: Memo<bool>) -> impl IntoView {
    let (editor, locale, place) = (use_editor(), use_locale(), cursor.list.at(at, &NAME));
    // The design before this name was first typed over, and after the last key. Each key renames from the first,
    // so that the names passed on the way capture no formula.
    let span = StoredValue::new(None::<(Design, Design)>);
    let on_input = move |event| {
        // A phone's keyboard sends no key for =, so it is found in the text.
        let whole = event_target_value(&event);
        let (typed, value) =
            whole.split_once('=').map_or((&*whole, None), |(name, value)| (name.trim(), Some(value.trim())));
        editor.type_in(&place.hook(), |design| {
            let before = span
                .get_value()
                .filter(|(_, after)| after == design)
                .map_or_else(|| design.clone(), |(before, _)| before);
            *design = before.clone();
            lines::rename(design, &cursor.open().id(), at, typed);
            if let Some((part, value)) =
                design.part_mut(&cursor.open().id()).zip(value.filter(|value| !value.is_empty()))
            {
                lines::write(part, at, &VALUE, lines::value_to_store(value));
            }
            span.set_value(Some((before, design.clone())));
        });
        if value.is_some() {
            event_target::<web_sys::HtmlInputElement>(&event).set_value(typed);
            cursor.go(at, &VALUE);
        }
    };
    view! {
        <input type="text" class="line-name" data-input=place.hook() aria-label=place.name() placeholder=locale.t("name", "ชื่อ")
            autocomplete="off" autocapitalize="off" spellcheck="false" aria-invalid=move || is_invalid.get().to_string()
            prop:value=stored on:input=on_input on:blur=move |_| _ = span.try_set_value(None) on:keydown=move |key| cursor.on_key(at, &NAME, &key) />
    }
}

#[component]
pub fn ValueBox(cursor: Cursor, at: usize, stored: Memo<String>, is_invalid: Memo<bool>) -> impl IntoView {
    let (editor, locale, place, field) =
        (use_editor(), use_locale(), cursor.list.at(at, &VALUE), NodeRef::<html::Input>::new());
    // What was typed, which may lack the = that was stored.
    let draft = RwSignal::new(String::new());
    let shown = move || {
        Some(draft.get())
            .filter(|draft| !draft.is_empty() && lines::value_to_store(draft) == *stored.read())
            .unwrap_or_else(|| stored.get())
    };
    let (offered, chosen) = (RwSignal::new(Vec::<Completion>::new()), RwSignal::new(None::<usize>));
    let halves = move || {
        let field = field.get_untracked()?;
        let (units, caret): (Vec<u16>, _) = (field.value().encode_utf16().collect(), field.selection_start().ok()??);
        units.split_at_checked(caret as usize).map(|(before, after)| [before, after].map(String::from_utf16_lossy))
    };
    let take = move |typed: String| {
        let found = halves().and_then(|[before, _]| {
            Some(lines::completions(
                &editor.solution().read_untracked(),
                &cursor.open().id(),
                at,
                lines::word_at_end(&before)?,
                locale,
            ))
        });
        if found.is_some() || !offered.read_untracked().is_empty() {
            offered.set(found.unwrap_or_default());
            chosen.set(None);
        }
        cursor.open().type_in(&place.hook(), |part| lines::write(part, at, &VALUE, lines::value_to_store(&typed)));
        draft.set(typed);
    };
    let complete = move |number: usize| {
        let ([before, after], field) = halves().zip(field.get_untracked())?;
        let head = format!(
            "{}{}",
            before.strip_suffix(lines::word_at_end(&before)?)?,
            offered.read_untracked().get(number)?.text
        );
        let caret = head.encode_utf16().count() as u32;
        field.set_value(&format!("{head}{after}"));
        field.set_selection_range(caret, caret).ok()?;
        take(field.value());
        Some(())
    };
    let on_key = move |key: KeyboardEvent| {
        let (count, now) = (offered.read_untracked().len(), chosen.get_untracked());
        match &*key.key() {
            _ if count == 0 || key.is_composing() => return cursor.on_key(at, &VALUE, &key),
            "ArrowDown" => chosen.set(Some(now.map_or(0, |now| (now + 1) % count))),
            "ArrowUp" => chosen.set(Some(now.unwrap_or(0).checked_sub(1).unwrap_or(count - 1))),
            "Escape" => offered.set(Vec::new()),
            "Tab" if !key.shift_key() => _ = complete(now.unwrap_or(0)),
            "Enter" if now.is_some() => _ = now.and_then(complete),
            _ => return cursor.on_key(at, &VALUE, &key),
        }
        key.prevent_default();
    };
    let option = move |(number, Completion { text, hint }): (usize, Completion)| {
        view! {
            <li role="option" id=format!("completion-{number}") aria-selected=move || (chosen.get().unwrap_or(0) == number).to_string()
                on:mousedown=move |press| { press.prevent_default(); complete(number); }>{text}<small>{hint}</small></li>
        }
    };
    let list = move || {
        let options = Some(offered.get())
            .filter(|offered| !offered.is_empty())?
            .into_iter()
            .enumerate()
            .map(option)
            .collect_view();
        Some(
            view! { <ul class="completions" id="completions" role="listbox" aria-label=locale.t("Names", "ชื่อ")>{options}</ul> },
        )
    };
    let leave = move |_| {
        offered.try_set(Vec::new());
        draft.try_set(String::new());
    };
    view! {
        <span class="line-value">
            <input type="text" node_ref=field data-input=place.hook() aria-label=place.name() placeholder=locale.t("value or formula", "ค่าหรือสูตร")
                autocomplete="off" autocapitalize="off" spellcheck="false" role="combobox" aria-autocomplete="list" aria-controls="completions"
                aria-expanded=move || (!offered.read().is_empty()).to_string() aria-activedescendant=move || chosen.get().map(|number| format!("completion-{number}"))
                aria-invalid=move || is_invalid.get().to_string() prop:value=shown
                on:input=move |event| take(event_target_value(&event)) on:keydown=on_key on:blur=leave />
            {list}
        </span>
    }
}

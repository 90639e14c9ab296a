//! Small controls. They take and return erased types, which keeps the download small.

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::{File, HtmlSelectElement};

use super::app::Ui;
use super::browser;
use crate::worksheet::Status;

/// A view that is built anew whenever what it reads changes.
pub fn dynamic(build: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    fn erased(build: Arc<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
        // Alternating sides makes Leptos build afresh; it would else patch the old elements and keep their state.
        let round = std::sync::atomic::AtomicUsize::new(0);
        (move || {
            let built = build();
            if round.fetch_add(1, std::sync::atomic::Ordering::Relaxed).is_multiple_of(2) {
                leptos::either::Either::Left(built)
            } else {
                leptos::either::Either::Right(built)
            }
        })
        .into_any()
    }
    erased(Arc::new(build))
}

/// Text that follows what it reads, and touches the page only when it changes.
pub fn live(text: impl Fn() -> String + Send + Sync + 'static) -> Memo<String> {
    fn erased(text: Box<dyn Fn() -> String + Send + Sync>) -> Memo<String> {
        Memo::new(move |_| text())
    }
    erased(Box::new(text))
}

pub fn nothing() -> AnyView {
    ().into_any()
}

#[derive(Clone, Copy)]
pub enum Icon {
    Close,
    Undo,
    Redo,
    Up,
    Down,
    Remove,
    Copy,
    Rename,
    Download,
    Theme,
}

pub fn icon(icon: Icon) -> AnyView {
    let path = match icon {
        Icon::Close => "M4 4l8 8M12 4l-8 8",
        Icon::Undo => "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7",
        Icon::Redo => "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
        Icon::Up => "M4 10l4-4 4 4",
        Icon::Down => "M4 6l4 4 4-4",
        Icon::Remove => "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
        Icon::Copy => "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
        Icon::Rename => "M3 13l.7-3L11 2.7 13.3 5 6 12.3z",
        Icon::Download => "M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 13.5h10",
        Icon::Theme => "M13.5 9.5A5.8 5.8 0 116.5 2.5a4.7 4.7 0 007 7z",
    };
    view! { <span class="icon" aria-hidden="true" inner_html=format!(r#"<svg viewBox="0 0 16 16"><path d="{path}"/></svg>"#)></span> }.into_any()
}

pub fn button(class: &'static str, label: impl Into<String>, act: impl Fn() + 'static) -> AnyView {
    erased_button(class, label.into().into_any(), None, Box::new(act))
}

pub fn icon_button(picture: Icon, label: impl Into<String>, act: impl Fn() + 'static) -> AnyView {
    erased_button("plain", icon(picture), Some(label.into()), Box::new(act))
}

fn erased_button(class: &'static str, content: AnyView, label: Option<String>, act: Box<dyn Fn()>) -> AnyView {
    view! { <button type="button" class=class aria-label=label.clone() title=label on:click=move |_| act()>{content}</button> }.into_any()
}

pub fn file_button(label: &'static str, accept: &'static str, take: impl Fn(File) + 'static) -> AnyView {
    let take: Box<dyn Fn(File)> = Box::new(take);
    view! {
        <label class="button">
            {label}
            <input type="file" class="unseen" accept=accept multiple on:change=move |event| browser::take_files(&event).into_iter().for_each(&take) />
        </label>
    }
    .into_any()
}

pub fn badge(ui: Ui, status: Status) -> AnyView {
    view! { <span class=format!("badge {}", status.key())>{ui.text(status.name())}</span> }.into_any()
}

/// HTML from `report`, which escapes all text.
pub fn html(class: &'static str, html: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    fn erased(class: &'static str, html: Memo<String>) -> AnyView {
        let (holder, first) = (NodeRef::<leptos::html::Div>::new(), html.get_untracked());
        let built_with = first.clone();
        Effect::new(move |shown: Option<String>| {
            let (old, new) = (shown.unwrap_or_else(|| built_with.clone()), html.get());
            match holder.get() {
                Some(element) if old != new => super::patch::patch(&element, &old, &new),
                _ => return old,
            }
            new
        });
        view! { <div class=class node_ref=holder inner_html=first></div> }.into_any()
    }
    erased(class, live(html))
}

/// A labelled text field, for names and notes.
pub fn text_field(
    label: &'static str,
    multiline: bool,
    value: Memo<String>,
    write: impl Fn(String) + 'static,
) -> AnyView {
    erased_text_field(label, multiline, value, Box::new(write))
}

fn erased_text_field(label: &'static str, multiline: bool, value: Memo<String>, write: Box<dyn Fn(String)>) -> AnyView {
    let on_input = move |event| write(event_target_value(&event));
    let control = if multiline {
        view! { <textarea rows="3" prop:value=value on:input=on_input></textarea> }.into_any()
    } else {
        view! { <input type="text" prop:value=value on:input=on_input /> }.into_any()
    };
    view! { <label class="stacked"><span>{label}</span>{control}</label> }.into_any()
}

/// A labelled select whose options do not change.
pub fn choice_field(label: String, options: &[Opt], chosen: &str, pick: impl Fn(String) + 'static) -> AnyView {
    fn erased(label: String, options: String, pick: Box<dyn Fn(String)>) -> AnyView {
        view! { <label class="stacked"><span>{label.clone()}</span><select aria-label=label inner_html=options on:change=move |event| pick(event_target_value(&event))></select></label> }.into_any()
    }
    erased(label, options_html(options, chosen), Box::new(pick))
}

#[derive(Clone, PartialEq)]
pub struct Opt {
    pub group: String,
    pub value: String,
    pub label: String,
}

impl Opt {
    pub fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { group: String::new(), value: value.into(), label: label.into() }
    }

    pub fn under(self, group: impl Into<String>) -> Self {
        Self { group: group.into(), ..self }
    }
}

/// The inside of a `select`.
pub fn options_html(options: &[Opt], chosen: &str) -> String {
    use crate::text::escape;
    let option = |Opt { value, label, .. }: &Opt| {
        format!(
            r#"<option value="{}"{}>{}</option>"#,
            escape(value),
            if value == chosen { " selected" } else { "" },
            escape(label)
        )
    };
    let group = |members: &[Opt]| match (&*members[0].group, members.iter().map(option).collect::<String>()) {
        ("", inside) => inside,
        (name, inside) => format!(r#"<optgroup label="{}">{inside}</optgroup>"#, escape(name)),
    };
    options.chunk_by(|a, b| a.group == b.group).map(group).collect()
}

/// A native menu behind a label. It runs `pick` with the value chosen, then shows its label again.
pub fn menu(
    class: &'static str,
    label: &'static str,
    name: String,
    options: Memo<Vec<Opt>>,
    pick: impl Fn(&str) + 'static,
) -> AnyView {
    erased_menu(class, label, name, options, Box::new(pick))
}

fn erased_menu(
    class: &'static str,
    label: &'static str,
    name: String,
    options: Memo<Vec<Opt>>,
    pick: Box<dyn Fn(&str)>,
) -> AnyView {
    let inside = live(move || options_html(&[vec![Opt::new("", label)], options.get()].concat(), ""));
    let on_change = move |event| {
        let select: HtmlSelectElement = event_target(&event);
        let value = select.value();
        select.set_value("");
        if !value.is_empty() {
            pick(&value);
        }
    };
    // On Windows and Linux an arrow key picks from a closed select, which here would act at once.
    let on_key = |event: web_sys::KeyboardEvent| {
        if event.key().starts_with("Arrow") && !event.alt_key() && show_picker(&event_target(&event)) {
            event.prevent_default();
        }
    };
    view! {
        <span class=format!("menu {class}")>
            <span aria-hidden="true">{label}</span>
            <select aria-label=name inner_html=move || inside.get() on:change=on_change on:keydown=on_key></select>
        </span>
    }
    .into_any()
}

fn show_picker(select: &HtmlSelectElement) -> bool {
    let method = js_sys::Reflect::get(select, &"showPicker".into()).map(js_sys::Function::from);
    method.is_ok_and(|method| method.is_function() && method.call0(select).is_ok())
}

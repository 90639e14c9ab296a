//! Where the page is running, and small services of the document.

use js_sys::{Function, Promise, Reflect};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, HtmlElement, HtmlSelectElement, ScrollIntoViewOptions, ScrollLogicalPosition};

/// Outside a secure context, `navigator` lacks the clipboard, service workers and more.
pub fn navigator_has(feature: &str) -> bool {
    Reflect::get(&window().navigator(), &feature.into()).is_ok_and(|found| found.is_object())
}

pub fn is_single_file() -> bool {
    document().document_element().is_some_and(|root| root.has_attribute("data-single-file"))
}

pub fn is_local_file() -> bool {
    window().location().protocol().is_ok_and(|protocol| protocol == "file:")
}

/// An app that shows pages in a browser of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HostApp {
    Line,
    Other,
}

pub fn host_app() -> Option<HostApp> {
    const OTHERS: [&str; 8] =
        ["FBAN", "FBAV", "FB_IAB", "Instagram", "MicroMessenger", "musical_ly", "Twitter", "; wv)"];
    let agent = window().navigator().user_agent().ok()?;
    if agent.contains(" Line/") {
        Some(HostApp::Line)
    } else {
        OTHERS.iter().any(|mark| agent.contains(mark)).then_some(HostApp::Other)
    }
}

/// Whether it worked. It does not on plain http.
pub async fn copy(text: &str) -> bool {
    navigator_has("clipboard") && JsFuture::from(window().navigator().clipboard().write_text(text)).await.is_ok()
}

/// A canvas does not load fonts by itself.
pub async fn load_fonts() {
    _ = JsFuture::from(document().fonts().load_with_text("12px 'Millwright Sans', 'Millwright Math'", "aกπ")).await;
}

/// Lets the page be drawn, in the midst of a long job.
pub async fn breathe() {
    _ = JsFuture::from(Promise::new(&mut |resolve, _| _ = window().set_timeout_with_callback(&resolve))).await;
}

/// Waits until the page has been drawn.
pub async fn next_frame() {
    _ = JsFuture::from(Promise::new(&mut |resolve, _| _ = window().request_animation_frame(&resolve))).await;
    breathe().await;
}

pub fn set_root_attribute(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        _ = root.set_attribute(name, value);
    }
}

/// Moves the focus to what another component shows, once the page has caught up with the last change.
pub fn focus_soon(selector: impl Into<String>) {
    let selector = selector.into();
    request_animation_frame(move || {
        if let Ok(Some(element)) = document().query_selector(&selector) {
            _ = element.unchecked_into::<HtmlElement>().focus();
        }
    });
}

/// Moves the focus from `element` to the next that matches. Returns whether there is one.
pub fn focus_after(element: &Element, selector: &str) -> bool {
    let Ok(all) = document().query_selector_all(selector) else { return false };
    let mut later =
        (0..all.length()).filter_map(|at| all.get(at)).skip_while(|node| !node.is_same_node(Some(element))).skip(1);
    later.next().is_some_and(|next| next.unchecked_into::<HtmlElement>().focus().is_ok())
}

/// Whether this browser can open a select's list.
pub fn show_picker(select: &HtmlSelectElement) -> bool {
    let method = Reflect::get(select, &"showPicker".into()).and_then(JsCast::dyn_into::<Function>);
    method.is_ok_and(|method| method.call0(select).is_ok())
}

/// At once if the element is there, and otherwise as `focus_soon`.
pub fn focus(selector: String) {
    match document().query_selector(&selector) {
        Ok(Some(element)) => _ = element.unchecked_into::<HtmlElement>().focus(),
        _ => focus_soon(selector),
    }
}

/// Keeps an element at its present height, or lets it go, so that what is under it stays put.
pub fn hold_height(selector: &str, is_held: bool) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        let element: HtmlElement = element.unchecked_into();
        let height = if is_held { format!("{}px", element.offset_height()) } else { String::new() };
        _ = HtmlElement::style(&element).set_property("height", &height);
        _ = element.toggle_attribute_with_force("data-held", is_held);
    }
}

pub fn scroll_to(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        element.scroll_into_view();
    }
}

/// Scrolls no further than it takes to show an element, once the page has caught up with the last change.
pub fn reveal_soon(selector: &'static str) {
    request_animation_frame(move || {
        if let Ok(Some(element)) = document().query_selector(selector) {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
}

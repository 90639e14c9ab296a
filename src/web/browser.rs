//! Thin wrappers round the browser's own services.

use js_sys::{Array, Date, Math, Reflect, Uint8Array};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, Event, EventTarget, File, HtmlAnchorElement, HtmlElement, HtmlInputElement, Url};

use crate::design::{MOST_BYTES, too_large};
use crate::text::{Language, t};
use crate::units::Message;

/// Listens for as long as the page lives.
pub fn listen(target: &EventTarget, event: &str, handler: impl FnMut(Event) + 'static) {
    let handler = Closure::<dyn FnMut(Event)>::new(handler).into_js_value();
    _ = target.add_event_listener_with_callback(event, handler.unchecked_ref());
}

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

pub fn address() -> String {
    window().location().href().unwrap_or_default()
}

/// Unique enough to name a design or a revision.
pub fn new_id() -> String {
    format!("{:x}{:06x}", Date::now() as u64, (Math::random() * 16_777_216.0) as u32)
}

/// In the reader's calendar, which for Thai is the Buddhist one.
pub fn date_text(milliseconds: f64, language: Language, with_time: bool) -> String {
    let options = if with_time { r#"{"dateStyle":"medium","timeStyle":"short"}"# } else { r#"{"dateStyle":"long"}"# };
    let options = js_sys::JSON::parse(options).unwrap_or_default();
    Date::new(&milliseconds.into()).to_locale_string(t("en-GB", "th-TH").get(language), &options).into()
}

pub fn download(name: &str, media_type: &str, text: &str) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options);
    if let Ok(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) {
        download_url(name, &url);
        set_timeout(move || _ = Url::revoke_object_url(&url), std::time::Duration::from_secs(60));
    }
}

pub fn download_url(name: &str, url: &str) {
    if let Ok(anchor) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        anchor.set_href(url);
        anchor.set_download(name);
        anchor.click();
    }
}

pub async fn fetch_text(address: &str) -> Option<String> {
    let response: web_sys::Response = JsFuture::from(window().fetch_with_str(address)).await.ok()?.unchecked_into();
    JsFuture::from(response.text().ok().filter(|_| response.ok())?).await.ok()?.as_string()
}

pub async fn copy(text: &str) -> bool {
    navigator_has("clipboard") && JsFuture::from(window().navigator().clipboard().write_text(text)).await.is_ok()
}

/// The files that a file input has just been given. It is emptied, so that the same can be chosen again.
pub fn take_files(event: &Event) -> Vec<File> {
    let input: HtmlInputElement = event_target(event);
    let files = input.files().map(|list| (0..list.length()).filter_map(|at| list.get(at)).collect());
    input.set_value("");
    files.unwrap_or_default()
}

pub async fn read_bytes(file: &File) -> Result<Vec<u8>, Message> {
    if file.size() > MOST_BYTES as f64 {
        return Err(too_large());
    }
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| t("It cannot be read.", "อ่านไฟล์ไม่ได้"))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// A canvas does not load fonts by itself.
pub fn when_fonts_load(then: impl FnOnce() + 'static) {
    let loading = document().fonts().load_with_text("12px 'Millwright Sans', 'Millwright Math'", "aกπ");
    spawn_local(async move {
        _ = JsFuture::from(loading).await;
        then();
    });
}

pub fn after_first_paint(then: impl FnOnce() + 'static) {
    request_animation_frame(|| set_timeout(then, std::time::Duration::from_millis(50)));
}

/// Moves the focus once the page has caught up with the last change.
pub fn focus_soon(selector: String) {
    request_animation_frame(move || {
        if let Ok(Some(element)) = document().query_selector(&selector) {
            _ = element.unchecked_into::<HtmlElement>().focus();
        }
    });
}

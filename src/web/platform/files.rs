//! Files in and out.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, DragEvent, File, FileList, HtmlAnchorElement, HtmlInputElement, Response, TextDecoder,
    TextDecoderOptions, Url,
};

use crate::design::{Design, MOST_BYTES, link, text_of, too_large};
use crate::report::file_name;
use crate::text::{CodePage, Decoded, Language, t};
use crate::units::Message;

pub fn download(name: &str, media_type: &str, content: impl AsRef<[u8]>) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(content.as_ref())), &options);
    if let Ok(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) {
        download_url(name, &url);
        set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
    }
}

pub fn download_design(design: &Design, language: Language) {
    let name = match design.student() {
        student if student.is_empty() => design.heading(language).into(),
        student => format!("{student} {} - {}", design.author.trim(), design.heading(language)),
    };
    download(&file_name(&name, "json"), "application/json", design.to_file());
}

pub fn download_url(name: &str, url: &str) {
    if let Ok(anchor) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        anchor.set_href(url);
        anchor.set_download(name);
        anchor.click();
    }
}

pub async fn fetch_text(address: &str) -> Option<String> {
    let response: Response = JsFuture::from(window().fetch_with_str(address)).await.ok()?.unchecked_into();
    JsFuture::from(response.text().ok().filter(|_| response.ok())?).await.ok()?.as_string()
}

/// The files that an input has just been given. It is emptied, so that the same can be chosen again.
pub fn take_files(input: &HtmlInputElement) -> Vec<File> {
    let files = listed(input.files());
    input.set_value("");
    files
}

pub fn dropped_files(drop: &DragEvent) -> Vec<File> {
    listed(drop.data_transfer().and_then(|carried| carried.files()))
}

fn listed(list: Option<FileList>) -> Vec<File> {
    list.map(|list| (0..list.length()).filter_map(|at| list.get(at)).collect()).unwrap_or_default()
}

/// The design in a file, or in the link that it holds.
pub async fn read_design(file: &File) -> Result<Design, Message> {
    link::or_file(&decode(&read_bytes(file).await?, None)?.text)
}

pub async fn read_bytes(file: &File) -> Result<Vec<u8>, Message> {
    if file.size() > MOST_BYTES as f64 {
        return Err(too_large());
    }
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| t("It cannot be read.", "อ่านไฟล์ไม่ได้"))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// In the code page that is `chosen` or likeliest, if the bytes are not Unicode.
pub fn decode(bytes: &[u8], chosen: Option<CodePage>) -> Result<Decoded, Message> {
    text_of(bytes, chosen, |page, bytes| {
        let options = TextDecoderOptions::new();
        options.set_fatal(true);
        TextDecoder::new_with_label_and_options(page.label(), &options).ok()?.decode_with_u8_array(bytes).ok()
    })
}

//! What the crash screen needs. It is plain JavaScript, since the module may be past running by then.

use js_sys::{Object, Reflect};
use leptos::prelude::window;
use wasm_bindgen::JsValue;

pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        _ = Reflect::set(&window(), &"millwrightPanic".into(), &panic.to_string().into());
        console_error_panic_hook::hook(panic);
    }));
}

/// Leaves the open design where the crash screen can offer it as a file.
pub fn keep_for_rescue(file_name: &str, text: &str) {
    let file = Object::new();
    _ = Reflect::set(&file, &"name".into(), &file_name.into());
    _ = Reflect::set(&file, &"text".into(), &text.into());
    set_rescued(&file);
}

pub fn keep_nothing() {
    set_rescued(&JsValue::UNDEFINED);
}

fn set_rescued(file: &JsValue) {
    _ = Reflect::set(&window(), &"millwrightDesign".into(), file);
}

//! `localStorage`, and whether the browser means to keep it.

use leptos::prelude::window;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DomException, StorageManager};

use super::browser::navigator_has;
use crate::editing::{Refusal, Storage};

pub struct BrowserStorage;

fn opened() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

pub fn is_blocked() -> bool {
    opened().is_none()
}

impl Storage for BrowserStorage {
    fn get(&self, key: &str) -> Option<String> {
        opened()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, text: &str) -> Result<(), Refusal> {
        opened().ok_or(Refusal::Blocked)?.set_item(key, text).map_err(|error| {
            let is_forbidden = error.dyn_ref::<DomException>().is_some_and(|error| error.name() == "SecurityError");
            if is_forbidden { Refusal::Blocked } else { Refusal::Full }
        })
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = opened() {
            _ = storage.remove_item(key);
        }
    }

    fn keys(&self) -> Vec<String> {
        let Some(storage) = opened() else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?).collect()
    }
}

/// Whether the browser has promised not to clear the site's storage by itself.
pub async fn is_persistent() -> bool {
    answer(StorageManager::persisted).await
}

/// Asks for that promise, and returns whether it was given.
pub async fn persist() -> bool {
    answer(StorageManager::persist).await
}

async fn answer(ask: fn(&StorageManager) -> Result<js_sys::Promise, JsValue>) -> bool {
    let Some(Ok(asked)) = navigator_has("storage").then(|| ask(&window().navigator().storage())) else { return false };
    JsFuture::from(asked).await.is_ok_and(|answer| answer.is_truthy())
}

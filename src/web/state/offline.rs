//! Whether the page would work with no network, and offering an update.

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_event_listener::use_event_listener;
use leptos_use_interval_fn::use_interval_fn;

use super::notices::{Notice, Topic, use_notices};
use crate::text::t;
use crate::web::platform::{browser, worker};

/// Nothing announces that a cache was deleted, so the worker is asked this often.
const CHECK_EVERY_MS: u64 = 5000;

/// Starts the service worker. The signal says whether its cache holds the whole site.
pub fn use_offline() -> Signal<bool> {
    let notices = use_notices();
    let (is_cached, has_worker) = (RwSignal::new(false), StoredValue::new(false));
    let check = move || {
        if has_worker.get_value() {
            spawn_local(async move { is_cached.set(worker::fill_cache().await) });
        }
    };
    let on_change = move || {
        has_worker.set_value(true);
        check();
        spawn_local(async move {
            if worker::has_update().await {
                let ready = t("A new version of Millwright is ready.", "Millwright รุ่นใหม่พร้อมใช้งานแล้ว");
                let update = || spawn_local(worker::update());
                notices.post(Notice::news(Topic::Update, ready).offering(t("Update", "อัปเดต"), update));
            }
        });
    };
    // Filling the cache would compete with the first result for a cheap laptop's cores.
    request_animation_frame(move || spawn_local(async move { _ = worker::register(on_change).await }));
    let check_if_shown = move || {
        if !document().hidden() {
            check();
        }
    };
    use_interval_fn(check_if_shown, CHECK_EVERY_MS);
    _ = use_event_listener(window(), ev::focus, move |_| check());
    _ = use_event_listener(window(), ev::online, move |_| check());
    Memo::new(move |_| browser::is_local_file() || is_cached.get()).into()
}

//! Talking to the service worker, which is `site/worker/sw.js`.

use js_sys::{Array, Promise};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{EventTarget, MessageChannel, MessageEvent, ServiceWorkerRegistration, ServiceWorkerState};

use super::browser;

/// `on_change` runs whenever a worker arrives or moves on. Where this fails the page still works online.
pub async fn register(on_change: impl Fn() + Copy + 'static) -> Option<()> {
    (!browser::is_single_file() && browser::navigator_has("serviceWorker")).then_some(())?;
    let registering = window().navigator().service_worker().register("sw.js");
    let registration: ServiceWorkerRegistration = JsFuture::from(registering).await.ok()?.dyn_into().ok()?;
    let target = registration.clone();
    let watch = move || {
        for worker in [registration.installing(), registration.waiting(), registration.active()].into_iter().flatten() {
            listen(&worker, "statechange", on_change);
        }
        on_change();
    };
    watch();
    listen(&target, "updatefound", watch);
    Some(())
}

async fn registration() -> Option<ServiceWorkerRegistration> {
    JsFuture::from(window().navigator().service_worker().get_registration()).await.ok()?.dyn_into().ok()
}

pub async fn has_update() -> bool {
    registration().await.is_some_and(|found| found.active().is_some() && found.waiting().is_some())
}

/// Has the worker fetch whatever its cache lacks, and returns whether every file is there.
pub async fn fill_cache() -> bool {
    let answer = async {
        let worker = registration().await?.active().filter(|active| active.state() == ServiceWorkerState::Activated)?;
        let channel = MessageChannel::new().ok()?;
        let answered = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
        worker.post_message_with_transferable(&"fill".into(), &Array::of1(&channel.port2())).ok()?;
        let message: MessageEvent = JsFuture::from(answered).await.ok()?.unchecked_into();
        channel.port1().close();
        message.data().as_bool()
    };
    answer.await == Some(true)
}

/// Only the tab that asks is reloaded; the others go on with the version that they have loaded.
pub async fn update() {
    let reload = || _ = window().location().reload();
    let Some(worker) = registration().await.and_then(|found| found.waiting()) else { return reload() };
    let watched = worker.clone();
    listen(&worker, "statechange", move || {
        if watched.state() == ServiceWorkerState::Activated {
            reload();
        }
    });
    _ = worker.post_message(&"take over".into());
}

/// For as long as the target lives, which no reactive owner knows.
fn listen(target: &EventTarget, event: &str, handler: impl Fn() + 'static) {
    _ = target
        .add_event_listener_with_callback(event, Closure::<dyn Fn()>::new(handler).into_js_value().unchecked_ref());
}

//! The service worker: working with no network, and offering an update.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ServiceWorkerRegistration, ServiceWorkerState};

use super::app::App;
use super::browser;
use crate::text::t;

pub fn start(app: &'static App) {
    if browser::is_local_file() {
        return app.is_offline_ready.set(true);
    }
    if browser::is_single_file() || !browser::navigator_has("serviceWorker") {
        return;
    }
    spawn_local(async move {
        let workers = window().navigator().service_worker();
        // Where this fails the page still works online, and the sign stays off.
        let Ok(registration) = JsFuture::from(workers.register("sw.js")).await else { return };
        let Ok(registration) = registration.dyn_into::<ServiceWorkerRegistration>() else { return };
        watch(app, &registration);
        let watched = registration.clone();
        browser::listen(&registration, "updatefound", move |_| watch(app, &watched));
    });
}

fn watch(app: &'static App, registration: &ServiceWorkerRegistration) {
    report_state(app, registration);
    for worker in [registration.installing(), registration.waiting(), registration.active()].into_iter().flatten() {
        let registration = registration.clone();
        browser::listen(&worker, "statechange", move |_| report_state(app, &registration));
    }
}

fn report_state(app: &'static App, registration: &ServiceWorkerRegistration) {
    let Some(active) = registration.active() else { return };
    if active.state() == ServiceWorkerState::Activated {
        app.is_offline_ready.set(true);
    }
    if registration.waiting().is_some() {
        let message = t("A new version of Millwright is ready.", "Millwright รุ่นใหม่พร้อมใช้งานแล้ว");
        app.notices.offer("update", message.into(), t("Update", "อัปเดต"), || spawn_local(update()));
    }
}

/// Only the tab that asks is reloaded; the others go on with the version that they have loaded.
async fn update() {
    let workers = window().navigator().service_worker();
    let registration = JsFuture::from(workers.get_registration()).await.ok();
    let waiting = registration.and_then(|found| found.dyn_into::<ServiceWorkerRegistration>().ok()?.waiting());
    let reload = || _ = window().location().reload();
    let Some(worker) = waiting else { return reload() };
    let watched = worker.clone();
    browser::listen(&worker, "statechange", move |_| {
        if watched.state() == ServiceWorkerState::Activated {
            reload();
        }
    });
    _ = worker.post_message(&"take over".into());
}

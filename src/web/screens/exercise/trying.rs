//! Trying the exercise's combinations, a few at a time so that the page stays quick.

use std::time::Duration;

use leptos::prelude::*;
use maud::{Markup, html};

use crate::design::exercise::{Exercise, MOST_TRIED, Trial};
use crate::editing::Clock;
use crate::units::{Locale, Message, pretty, say};
use crate::web::platform::clock::SystemClock;
use crate::web::state::use_locale;
use crate::web::ui::Rendered;

const SLICE_MS: f64 = 25.0;
const MOST_NAMED: usize = 20;

#[component]
pub fn Trying(exercise: Memo<Result<Exercise, Message>>) -> impl IntoView {
    let (locale, trial) = (use_locale(), RwSignal::new(Trial::default()));
    Effect::new(move || {
        exercise.track();
        trial.set(Trial::default());
    });
    let is_waiting = StoredValue::new(false);
    Effect::new(move || {
        let has_more = exercise.read().as_ref().is_ok_and(|exercise| trial.read().tried < exercise.to_try());
        if has_more && !std::mem::replace(&mut *is_waiting.write_value(), true) {
            set_timeout(
                move || _ = is_waiting.try_set_value(false).is_none().then(|| try_some(exercise, trial)),
                Duration::ZERO,
            );
        }
    });
    let html = Signal::derive(move || match &*exercise.read() {
        Ok(exercise) => outcome_html(exercise, &trial.read(), locale),
        Err(why) => {
            html! { p.message.error { (locale.show(say!("It cannot be handed out yet. {0}", "ยังแจกโจทย์ไม่ได้ {0}", why.clone()))) } }
        }
    });
    view! { <Rendered class="trial" html /> }
}

fn try_some(exercise: Memo<Result<Exercise, Message>>, trial: RwSignal<Trial>) {
    let (until, mut trial) = (SystemClock.now() + SLICE_MS, trial.write());
    if let Ok(exercise) = &*exercise.read_untracked() {
        while trial.tried < exercise.to_try() && SystemClock.now() < until {
            exercise.try_next(&mut trial);
        }
    }
}

fn outcome_html(exercise: &Exercise, trial: &Trial, locale: Locale) -> Markup {
    let all = pretty(exercise.combinations() as f64, 4);
    let tried = say!(
        "Combinations tried: {0} of {1}. The most that are tried is {2}.",
        "ลองคำนวณแล้ว {0} จาก {1} ชุด (ลองไม่เกิน {2} ชุด)",
        trial.tried,
        all,
        MOST_TRIED
    );
    let is_done = trial.tried == exercise.to_try();
    html! {
        p data-tried=(trial.tried) {
            (tried.show(locale))
            @if is_done && trial.errors.is_empty() { " " (locale.t("None of those ends in an error.", "คำนวณได้ทุกชุดที่ลอง")) }
        }
        @if exercise.combinations() == 1 { p.help { (locale.t("Every student gets the same numbers.", "นักศึกษาทุกคนจะได้ค่าชุดเดียวกัน")) } }
        @if !trial.errors.is_empty() {
            p.message.error { (locale.show(say!("These end in an error, so a student who gets one cannot work it: {0}", "ชุดที่คำนวณไม่ได้ ซึ่งนักศึกษาที่ได้รับจะทำไม่ได้: {0} ชุด", trial.errors.len()))) }
            ul {
                @for (values, why) in trial.errors.iter().take(MOST_NAMED) { li { strong { (values) } " " (why.show(locale)) } }
                @if trial.errors.len() > MOST_NAMED { li { "…" } }
            }
        }
        @if trial.failing > 0 {
            p.message.warning { (locale.show(say!("Those that can be worked, but fail a check: {0}", "ชุดที่คำนวณได้แต่ไม่ผ่านการตรวจสอบ: {0} ชุด", trial.failing))) }
        }
        @if trial.shortened > 0 {
            p.message.warning { (locale.show(say!("Those in which an asked step does not arise, and is left out: {0}", "ชุดที่ไม่มีขั้นตอนบางขั้นที่ถาม จึงข้ามขั้นนั้น: {0} ชุด", trial.shortened))) }
        }
    }
}

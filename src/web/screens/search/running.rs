//! Searching in short slices, and afresh whenever what is asked changes, so that typing never waits.

use std::cell::Cell;
use std::sync::Arc;

use futures::future::{AbortHandle, abortable};
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_fn_debounce_throttle::use_debounce_fn;
use serde_json::{Map, Value as Json};

use super::cards::Card;
use crate::design::search::whole::{NearMiss, chart, search};
use crate::editing::Clock;
use crate::units::Locale;
use crate::web::platform::browser;
use crate::web::platform::clock::SystemClock;
use crate::web::state::Asking;
use crate::worksheet::Note;
use crate::worksheet::figure::Figure;

/// The search waits for this long a pause in the typing.
const PAUSE_MS: f64 = 200.0;
/// It lets the page answer after working for this long.
const SLICE_MS: f64 = 6.0;

#[derive(Default)]
struct Outcome {
    cards: Vec<Arc<Card>>,
    chart: Option<Figure>,
    errors: Vec<Note>,
    warnings: Vec<Note>,
    near_miss: Option<NearMiss>,
}

#[derive(Clone, Copy)]
pub struct Running {
    /// That of the last search to finish.
    outcome: RwSignal<Outcome>,
    is_busy: RwSignal<bool>,
    locale: Locale,
}

impl Running {
    pub fn start(asking: Asking, locale: Locale) -> Self {
        let running = Self { outcome: RwSignal::default(), is_busy: RwSignal::new(true), locale };
        let under_way = StoredValue::new(None::<AbortHandle>);
        let stop = move || _ = under_way.try_update_value(|handle| handle.take().inspect(AbortHandle::abort));
        let run = move || {
            if !under_way.is_disposed() {
                let (task, handle) = abortable(running.run(asking.typed().get_untracked()));
                under_way.set_value(Some(handle));
                spawn_local(async move { _ = task.await });
            }
        };
        let run_soon = use_debounce_fn(run, PAUSE_MS);
        run();
        Effect::watch(
            move || asking.typed().track(),
            move |(), _, _| {
                stop();
                running.is_busy.set(true);
                run_soon();
            },
            false,
        );
        on_cleanup(stop);
        running
    }

    async fn run(self, typed: Map<String, Json>) {
        let since = Cell::new(f64::MIN);
        let pause = async || {
            // Timers are slowed in a tab that is out of sight, and there nobody is typing.
            if SystemClock.now() - since.get() > SLICE_MS && !document().hidden() {
                browser::breathe().await;
                since.set(SystemClock.now());
            }
        };
        match search(&typed, self.locale.language, &pause).await {
            Err(errors) => _ = self.outcome.try_set(Outcome { errors, ..Outcome::default() }),
            Ok(found) => {
                let (chart, warnings) = (Some(chart(&found.offers)), found.warnings);
                self.outcome.try_set(Outcome { chart, warnings, near_miss: found.near_miss, ..Outcome::default() });
                // One at a time, since to lay out and paint them all would hold a key up.
                for offer in found.offers {
                    let card = Arc::new(Card::of(&offer, self.locale));
                    self.outcome.try_update(|outcome| outcome.cards.push(card));
                    if !document().hidden() {
                        browser::next_frame().await;
                    }
                }
            }
        }
        self.is_busy.try_set(false);
    }

    pub fn is_busy(self) -> bool {
        self.is_busy.get()
    }

    pub fn cards(self) -> Vec<Arc<Card>> {
        self.outcome.read().cards.clone()
    }

    pub fn chart(self) -> Option<Figure> {
        self.outcome.read().chart.clone()
    }

    pub fn near_miss(self) -> Option<NearMiss> {
        self.outcome.read().near_miss.clone()
    }

    /// Empty if there is none. With no input, it is of the search as a whole.
    pub fn error_on(self, input: Option<&str>) -> String {
        self.shown(input, &self.outcome.read().errors)
    }

    pub fn warning_on(self, input: Option<&str>) -> String {
        self.shown(input, &self.outcome.read().warnings)
    }

    fn shown(self, input: Option<&str>, notes: &[Note]) -> String {
        notes
            .iter()
            .find(|note| note.input.as_deref() == input)
            .map(|note| note.message.show(self.locale))
            .unwrap_or_default()
    }
}

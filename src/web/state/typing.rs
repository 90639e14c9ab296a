//! Whether the user is in the middle of typing.

use leptos::prelude::*;
use leptos_use_fn_debounce_throttle::use_debounce_fn;

/// The keys of one number come closer together than this, and what lies between them is no design.
const BURST_MS: f64 = 250.0;
const PAUSE_MS: f64 = 600.0;

#[derive(Clone, Copy)]
pub struct Typing {
    burst: Spell,
    whole: Spell,
}

/// It is on from a keystroke until so long after the last.
#[derive(Clone, Copy)]
struct Spell {
    is_on: RwSignal<bool>,
    end_later: Callback<()>,
}

impl Spell {
    fn lasting(milliseconds: f64) -> Self {
        let is_on = RwSignal::new(false);
        let end_later = use_debounce_fn(move || _ = is_on.try_set(false), milliseconds);
        Self { is_on, end_later: Callback::new(move |()| _ = end_later()) }
    }

    fn prolong(self) {
        if !self.is_on.get_untracked() {
            self.is_on.set(true);
        }
        self.end_later.run(());
    }
}

impl Typing {
    pub(super) fn new() -> Self {
        Self { burst: Spell::lasting(BURST_MS), whole: Spell::lasting(PAUSE_MS) }
    }

    pub(super) fn note_keystroke(self) {
        self.burst.prolong();
        self.whole.prolong();
    }

    pub fn is_in_burst(self) -> Signal<bool> {
        self.burst.is_on.into()
    }

    pub fn is_going_on(self) -> Signal<bool> {
        self.whole.is_on.into()
    }
}

//! Whether the user is in the middle of typing.

use leptos::prelude::*;
use leptos_use_fn_debounce_throttle::use_debounce_fn;

/// The keys of one number come closer together than this, and what lies between them is no design.
const BURST_MS: f64 = 250.0;
/// The typing is over when a burst is followed by this much more of a pause.
const PAUSE_MS: f64 = 350.0;

#[derive(Clone, Copy)]
pub struct Typing {
    is_in_burst: RwSignal<bool>,
    is_going_on: RwSignal<bool>,
    end_burst_later: Callback<()>,
}

impl Typing {
    pub(super) fn new() -> Self {
        let (is_in_burst, is_going_on) = (RwSignal::new(false), RwSignal::new(false));
        let end_unless_resumed = move || {
            if is_in_burst.try_get_untracked() == Some(false) {
                is_going_on.set(false);
            }
        };
        let end_later = use_debounce_fn(end_unless_resumed, PAUSE_MS);
        let end_burst = move || {
            is_in_burst.try_set(false);
            end_later();
        };
        let end_burst_later = use_debounce_fn(end_burst, BURST_MS);
        Self { is_in_burst, is_going_on, end_burst_later: Callback::new(move |()| _ = end_burst_later()) }
    }

    pub(super) fn note_keystroke(self) {
        for flag in [self.is_in_burst, self.is_going_on] {
            if !flag.get_untracked() {
                flag.set(true);
            }
        }
        self.end_burst_later.run(());
    }

    pub fn is_in_burst(self) -> Signal<bool> {
        self.is_in_burst.into()
    }

    pub fn is_going_on(self) -> Signal<bool> {
        self.is_going_on.into()
    }
}

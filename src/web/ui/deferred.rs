//! Keeping a keystroke cheap: the numbers come first, and the rest catches up when the typing pauses.

use std::sync::Arc;

use leptos::html::Div;
use leptos::prelude::*;
use leptos_use_intersection_observer::use_intersection_observer;

use super::gate::{gated, gated_by};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Freshness {
    Current,
    /// In sight, and about to catch up.
    Waiting,
    /// Out of sight, until the typing is over.
    PutOff,
}

impl Freshness {
    /// For `data-stale`, by which the style sheet fades or hides whatever is out of date.
    pub fn mark(self) -> Option<&'static str> {
        match self {
            Self::Current => None,
            Self::Waiting => Some("waiting"),
            Self::PutOff => Some("put-off"),
        }
    }
}

pub struct Deferred<T: Send + Sync + 'static> {
    pub value: Signal<Arc<T>>,
    pub freshness: Signal<Freshness>,
}

/// Follows `source`, except in a burst of keys, and while `is_typing` with `element` outside the window.
pub fn use_deferred<T: Send + Sync + 'static>(
    element: NodeRef<Div>,
    source: Signal<Arc<T>>,
    is_in_burst: Signal<bool>,
    is_typing: Signal<bool>,
) -> Deferred<T> {
    let is_in_sight = use_is_in_sight(element);
    let now = move || match is_in_sight.get() {
        true if is_in_burst.get() => Freshness::Waiting,
        false if is_typing.get() => Freshness::PutOff,
        _ => Freshness::Current,
    };
    let follow = move |before: Option<&Arc<T>>| match (now(), before) {
        (Freshness::Waiting | Freshness::PutOff, Some(before)) => before.clone(),
        _ => source.get(),
    };
    let followed = Memo::new_with_compare(follow, |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr));
    Deferred { value: gated_by(move || followed.get(), Arc::ptr_eq), freshness: gated(now) }
}

fn use_is_in_sight(element: NodeRef<Div>) -> ReadSignal<bool> {
    let (is_in_sight, set_in_sight) = signal(true);
    use_intersection_observer(element, move |changes, _| {
        if let Some(last) = changes.last() {
            set_in_sight.try_set(last.is_intersecting());
        }
    });
    is_in_sight
}

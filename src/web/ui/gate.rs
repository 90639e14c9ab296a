use leptos::prelude::*;

/// As a memo, for a value that has many readers and seldom changes. A memo wakes every effect below it
/// whenever its sources might have changed; this wakes them only when it has, a moment later.
pub fn gated<T: Clone + PartialEq + Send + Sync + 'static>(value: impl Fn() -> T + Send + Sync + 'static) -> Signal<T> {
    gated_by(value, T::eq)
}

pub fn gated_by<T: Clone + Send + Sync + 'static>(
    value: impl Fn() -> T + Send + Sync + 'static,
    is_same: fn(&T, &T) -> bool,
) -> Signal<T> {
    let passed = RwSignal::new(untrack(&value));
    Effect::new(move || {
        let new = value();
        if !is_same(&passed.read_untracked(), &new) {
            passed.set(new);
        }
    });
    passed.into()
}

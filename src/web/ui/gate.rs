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

/// As `gated`, for each item of a list, with one effect for them all. An item past the end is the default.
pub struct GatedList<T: Send + Sync + 'static>(StoredValue<Vec<ArcRwSignal<T>>>);

impl<T: Send + Sync> Clone for GatedList<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for GatedList<T> {}

impl<T: Clone + Default + PartialEq + Send + Sync> GatedList<T> {
    pub fn new(list: impl Fn() -> Vec<T> + 'static) -> Self {
        let gates = Self(StoredValue::new(untrack(&list).into_iter().map(ArcRwSignal::new).collect()));
        Effect::new(move || {
            let mut items = list();
            items.resize_with(items.len().max(gates.0.read_value().len()), T::default);
            for (at, item) in items.into_iter().enumerate() {
                let gate = gates.gate(at);
                if *gate.read_untracked() != item {
                    gate.set(item);
                }
            }
        });
        gates
    }

    pub fn at(self, at: usize) -> Signal<T> {
        self.gate(at).into()
    }

    fn gate(self, at: usize) -> ArcRwSignal<T> {
        let mut gates = self.0.write_value();
        let count = gates.len().max(at + 1);
        gates.resize_with(count, ArcRwSignal::default);
        gates[at].clone()
    }
}

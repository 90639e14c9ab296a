use std::sync::Arc;

use leptos::prelude::*;

/// Builds its children afresh whenever `key` changes. A plain closure would patch the old elements,
/// and so keep what was typed or opened in them.
#[component]
pub fn Keyed<K, V>(
    key: impl Fn() -> K + Send + Sync + 'static,
    children: impl Fn(K) -> V + Send + Sync + 'static,
) -> impl IntoView
where
    K: Clone + PartialEq + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let key = Memo::new(move |_| key());
    let round = Memo::new(move |before: Option<&usize>| key.with(|_| before.map_or(0, |round| round + 1)));
    for_each_round(round, Arc::new(move || untrack(|| children(key.get()).into_any())))
}

fn for_each_round(round: Memo<usize>, children: ChildrenFn) -> impl IntoView {
    view! { <For each=move || [round.get()] key=|round| *round children=move |_| children() /> }
}

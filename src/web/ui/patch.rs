//! Changing rendered markup in place.

use leptos::prelude::document;
use maud::{Markup, PreEscaped};
use web_sys::Element;

/// `NodeFilter.SHOW_TEXT`.
const TEXT_NODES: u32 = 4;

/// Each tag, with the text after it.
fn pieces(html: &str) -> impl Iterator<Item = (&str, &str)> {
    html.split('<').map(|piece| piece.split_once('>').unwrap_or(("", piece)))
}

/// Turns an element that holds `old` into one that holds `new`. Mostly just numbers differ, and
/// rewriting those spares the browser parsing and styling it all again.
pub fn patch(element: &Element, PreEscaped(old): &Markup, PreEscaped(new): &Markup) {
    let shape = |(tag, text): (_, &str)| (tag, text.is_empty());
    if !pieces(old).map(shape).eq(pieces(new).map(shape)) || rewrite_text(element, old, new).is_none() {
        element.set_inner_html(new);
    }
}

fn rewrite_text(element: &Element, old: &str, new: &str) -> Option<()> {
    let walker = document().create_tree_walker_with_what_to_show(element, TEXT_NODES).ok()?;
    let mut unvisited = 0;
    for ((_, old), (_, new)) in pieces(old).zip(pieces(new)).filter(|((_, text), _)| !text.is_empty()) {
        unvisited += 1;
        if old != new {
            let node = std::iter::from_fn(|| walker.next_node().ok()?).take(std::mem::take(&mut unvisited)).last()?;
            // Text with an entity in it is left to the parser, as is a page that something else has changed.
            (!new.contains('&') && node.node_value()? == old).then(|| node.set_node_value(Some(new)))?;
        }
    }
    Some(())
}

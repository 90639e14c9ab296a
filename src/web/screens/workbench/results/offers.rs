//! Other sizes, with what each would give.

use leptos::prelude::*;
use maud::{Markup, html};
use web_sys::MouseEvent;

use crate::report::{badge_html, cells, margin_text, table};
use crate::units::{Locale, say};
use crate::web::platform::browser;
use crate::web::screens::workbench::deferred::use_deferred_part;
use crate::web::screens::workbench::open_part::use_open_part;
use crate::web::state::{use_editor, use_locale};
use crate::web::ui::{Deferred, Rendered, clicked_attribute};
use crate::worksheet::Offer;

#[component]
pub fn Offers() -> impl IntoView {
    let (editor, locale, open, section) = (use_editor(), use_locale(), use_open_part(), NodeRef::new());
    let Deferred { value: solved, freshness } = use_deferred_part(section);
    let offers = Memo::new_with_compare(move |_| solved.read().offers(), |_, _| true);
    let count = Memo::new(move |_| offers.read().len());
    let table = move |at: usize| {
        let html =
            Signal::derive(move || offers.read().get(at).map(|offer| offer_html(offer, locale)).unwrap_or_default());
        let pick = move |click: MouseEvent| {
            let row = clicked_attribute(&click, "data-offer").and_then(|row| row.parse::<usize>().ok());
            if let Some(edits) = row.and_then(|row| Some(offers.read().get(at)?.rows.get(row)?.edits.clone())) {
                let changes = open.solved.get_untracked().changes(&edits);
                let resizing = editor.solution().read().resizing(&editor.design().read(), &open.solved.read(), &edits);
                if let Some(resizing) = resizing {
                    editor.edit(|design| resizing.apply(design));
                } else if changes.iter().any(|change| change.cell.is_some()) {
                    // The field of a single input shows what became of its link; many cells would go unseen.
                    editor.apply_or_ask(changes, say!("these sizes", "ขนาดเหล่านี้"));
                } else {
                    editor.apply(&open.id(), &edits);
                }
                browser::focus_soon(format!(".offer:nth-child({})", at + 1));
            }
        };
        view! { <div class="offer" tabindex="-1" on:click=pick><Rendered html /></div> }
    };
    view! {
        <div class="offers" data-stale=move || freshness.get().mark() node_ref=section>
            <For each=move || 0..count.get() key=|at| *at children=table />
        </div>
    }
}

fn offer_html(offer: &Offer, locale: Locale) -> Markup {
    let extra = [locale.t("Margin", "ส่วนเผื่อ"), locale.t("Result", "ผล"), locale.t("Choose", "เลือก")];
    let header: Vec<String> =
        offer.columns.iter().map(|column| column.show(locale)).chain(extra.map(String::from)).collect();
    let rows = html! {
        @for (at, row) in offer.rows.iter().enumerate() {
            tr {
                (cells(row.cells.iter().map(|cell| cell.show(locale))))
                td { (margin_text(row.margin, locale)) }
                td { (badge_html(row.standing, locale)) }
                td {
                    @if row.is_current {
                        strong { (locale.t("In use", "ใช้อยู่")) }
                    } @else {
                        button type="button" data-offer=(at) { (locale.t("Use", "ใช้")) }
                    }
                }
            }
        }
    };
    html! { h2 { (locale.text(offer.title)) } (table("", &header, rows)) }
}

//! The results of the open part: verdict, checks, figures, other sizes and steps.

use std::sync::Arc;

use leptos::prelude::*;

use super::app::Ui;
use super::widgets::{badge, button, dynamic, html, live};
use super::workbench::Open;
use super::{browser, figure, steps};
use crate::report::checks_html;
use crate::worksheet::{Check, FollowUp, Note, Offer, Worksheet};

pub type Full = Memo<Arc<Worksheet>>;

pub fn view(ui: Ui, open: Open) -> AnyView {
    let is_hidden = Memo::new(move |_| ui.hides(&open.get()));
    let outcome =
        dynamic(
            move || {
                if is_hidden.get() { steps::practice_notice(ui, Some(open)) } else { untrack(|| outcome(ui, open)) }
            },
        );
    view! { <section class="results" aria-label=ui.t("Results", "ผลลัพธ์")>{outcome}{steps::view(ui, open)}</section> }
        .into_any()
}

fn outcome(ui: Ui, open: Open) -> AnyView {
    let sheet: Full = Memo::new_with_compare(move |_| Arc::new(open.get().in_full()), |_, _| true);
    let status = Memo::new(move |_| sheet.get().status());
    let verdict = live(move || match &sheet.get().verdict {
        Some(verdict) => verdict.show(ui.locale),
        None => ui.t("No result until the inputs are mended", "ยังไม่มีผลลัพธ์จนกว่าจะแก้ไขข้อมูล").into(),
    });
    let method_notes = live(move || sheet.get().notes.iter().map(|note| ui.text(*note)).collect::<Vec<_>>().join("\n"));
    view! {
            <div class=live(move || format!("verdict {}", status.get().key()))>
                <p class="verdict-line" role="status">{dynamic(move || badge(ui, status.get()))}<span>{verdict}</span></p>
                {html("", move || checks_html(&sheet.get().checks, ui.locale))}
                {notes(ui, open)}
                {follow_ups(ui, open, sheet)}
            </div>
            <p class="prose">{live(move || open.get().part.notes.clone())}</p>
            {figures(ui, open, sheet)}
            <p class="prose help">{method_notes}</p>
            {offers(ui, open, sheet)}

    }
    .into_any()
}

/// Errors and warnings, each leading to its field.
fn notes(ui: Ui, open: Open) -> AnyView {
    let listed = Memo::new(move |_| open.with(|solved| (solved.sheet.errors.clone(), solved.sheet.warnings.clone())));
    let item = move |class: &'static str, note: Note| {
        let part = open.get_untracked().part.clone();
        let field = note.input.and_then(|key| part.calculator()?.input(&key)).map(|input| {
            button("link", ui.text(input.label), move || {
                ui.shows_more.update(|shown| {
                    *shown |= part.calculator().is_some_and(|kind| kind.more.iter().any(|other| other.key == input.key))
                });
                let hook = format!("{}.{}", part.id, input.key);
                browser::focus_soon(format!(
                    r#"input[data-input="{hook}"], select[data-input="{hook}"], [data-input="{hook}"] input"#
                ));
            })
        });
        view! { <p class=class>{field}" "{ui.show(note.message)}</p> }
    };
    dynamic(move || {
        let (errors, warnings) = listed.get();
        let errors = errors.into_iter().map(|note| item("message error", note));
        errors.chain(warnings.into_iter().map(|note| item("message warning", note))).collect_view().into_any()
    })
}

fn follow_ups(ui: Ui, open: Open, sheet: Full) -> AnyView {
    let offered = Memo::new(move |_| sheet.get().follow_ups.clone());
    let one = move |next: FollowUp| {
        button("", ui.text(next.label), move || {
            if let Some(part) =
                ui.design.get_untracked().follow_up(&open.get_untracked().part.id, &next, ui.locale.language)
            {
                ui.app.add_part(part);
            }
        })
    };
    view! { <div class="buttons follow-ups">{dynamic(move || offered.get().into_iter().map(one).collect_view().into_any())}</div> }.into_any()
}

fn figures(ui: Ui, open: Open, sheet: Full) -> AnyView {
    let keys = Memo::new(move |_| sheet.get().figures.iter().map(|figure| figure.key).collect::<Vec<_>>());
    let one = move |key: &'static str| {
        let current = Memo::new(move |_| sheet.get().figures.iter().find(|figure| figure.key == key).cloned());
        figure::view(ui, key, format!("{}-{key}", open.get_untracked().part.id), current)
    };
    let all = dynamic(move || keys.get().into_iter().map(|key| untrack(|| one(key))).collect_view().into_any());
    view! { <div class="figures">{all}</div> }.into_any()
}

fn offers(ui: Ui, open: Open, sheet: Full) -> AnyView {
    // One listener serves every button, so that the tables can be plain HTML.
    let pick = move |event: web_sys::MouseEvent| {
        let place = event_target::<web_sys::Element>(&event).get_attribute("data-offer").unwrap_or_default();
        let numbers = place
            .split_once(' ')
            .and_then(|(offer, row)| Some((offer.parse::<usize>().ok()?, row.parse::<usize>().ok()?)));
        let sheet = sheet.get_untracked();
        if let Some((offer, row)) =
            numbers.and_then(|(offer, row)| Some((offer, sheet.offers.get(offer)?.rows.get(row)?)))
        {
            ui.app.apply(&open.get_untracked().part.id, &row.edits);
            browser::focus_soon(format!(".offer:nth-child({})", offer + 1));
        }
    };
    let tables = html("offers", move || {
        sheet.get().offers.iter().enumerate().map(|(at, offer)| offer_html(ui, at, offer)).collect()
    });
    view! { <div on:click=pick>{tables}</div> }.into_any()
}

fn offer_html(ui: Ui, number: usize, offer: &Offer) -> String {
    use crate::report::{badge_html, cells, element, table};
    let extra = [ui.t("Margin", "ส่วนเผื่อ"), ui.t("Result", "ผล"), ui.t("Choose", "เลือก")].map(String::from);
    let header = offer.columns.iter().map(|column| column.show(ui.locale)).chain(extra).collect();
    let rows = offer.rows.iter().enumerate().map(|(at, row)| {
        let margin = row.margin.map(|margin| ui.show(Check::show_margin(margin))).unwrap_or_default();
        let action = if row.is_current {
            element("strong", ui.t("In use", "ใช้อยู่"))
        } else {
            format!(r#"<button type="button" data-offer="{number} {at}">{}</button>"#, ui.t("Use", "ใช้"))
        };
        let values = cells("td", row.cells.iter().map(|cell| cell.show(ui.locale)).chain([margin]));
        values + &element("td", &badge_html(row.status, ui.locale)) + &element("td", &action)
    });
    format!(
        r#"<div class="offer" tabindex="-1"><h2>{}</h2>{}</div>"#,
        ui.text(offer.title),
        table("", header, rows.collect())
    )
}

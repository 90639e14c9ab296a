//! One offer, as a card that opens it.

use std::sync::Arc;

use leptos::prelude::*;
use maud::html;

use crate::design::link;
use crate::design::search::whole::Offer;
use crate::editing::{Route, Screen, Source};
use crate::report::words;
use crate::units::Locale;
use crate::web::state::{use_locale, use_settings};
use crate::web::ui::StillFigure;
use crate::worksheet::figure::Figure;

pub struct Card {
    address: String,
    name: String,
    /// These two are HTML.
    merits: String,
    details: String,
    drawing: Option<Figure>,
}

impl Card {
    /// Two cards with the same are the same.
    pub fn contents(&self) -> String {
        [&*self.address, &self.merits, &self.details].concat()
    }

    pub fn of(offer: &Offer, locale: Locale) -> Self {
        let merits = html! { @for merit in &offer.merits { " " span.merit { (locale.text(*merit)) } } };
        let details = html! {
            p.reason { (words(&offer.reason.show(locale))) }
            p { (words(&offer.facts().show(locale))) }
            ul { @for line in offer.lines() { li { (words(&line.show(locale))) } } }
            @for caution in &offer.cautions { p { (words(locale.text(*caution))) } }
        };
        Self {
            address: Route::Design(Source::Link(link::write(&offer.design, "")), Some(Screen::Overview)).fragment(),
            name: offer.design.name.clone(),
            merits: merits.into_string(),
            details: details.into_string(),
            drawing: offer.solution.machine(),
        }
    }
}

#[component]
pub fn OfferCard(number: usize, card: Arc<Card>) -> impl IntoView {
    let (locale, theme) = (use_locale(), use_settings().theme());
    view! {
        <a class="card" data-machine=number href=card.address.clone()>
            <strong>{format!("{number}. {}", card.name)}<span inner_html=card.merits.clone()></span></strong>
            <div inner_html=card.details.clone()></div>
            {card.drawing.clone().map(|figure| view! { <StillFigure figure locale theme /> })}
        </a>
    }
}

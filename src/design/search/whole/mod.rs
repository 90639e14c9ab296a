//! Whole machines that a workshop would build: motor, stages, shafts, bearings and keys.

mod advice;
mod assembly;
pub mod brief;
mod candidates;
mod cautions;
mod element;
mod offer;
mod rank;
mod shafts;
mod stage;
mod train;

pub use advice::NearMiss;
use brief::Brief;
pub use offer::Offer;
use serde_json::{Map, Value as Json};

use crate::text::{Language, t};
use crate::units::{Measure, Message};
use crate::worksheet::Note;
use crate::worksheet::figure::{Axis, Figure, Ink, Plot, Shape};

#[derive(Clone, PartialEq)]
pub struct Found {
    pub offers: Vec<Offer>,
    pub warnings: Vec<Note>,
    pub near_miss: Option<NearMiss>,
}

/// `Err` has what is wrong with the inputs, or, on no input, what stands in the way.
/// It awaits `pause` every few milliseconds, so that a page can go on answering.
pub async fn search(typed: &Map<String, Json>, language: Language, pause: &impl AsyncFn()) -> Result<Found, Vec<Note>> {
    let (brief, warnings) = Brief::read(typed)?;
    let trains = offer::trains(&brief, pause).await;
    let offers = offer::short_list(&trains, &brief, language, pause).await;
    let Some(easiest) = offers.first() else { return Err(vec![Note::on_part(advice::obstacle(&brief, pause).await)]) };
    Ok(Found { near_miss: advice::near_miss(&brief, easiest.effort), offers, warnings })
}

/// As `search`, with no pauses.
#[cfg(not(target_arch = "wasm32"))]
pub fn search_at_once(typed: &Map<String, Json>, language: Language) -> Result<Found, Vec<Note>> {
    futures::executor::block_on(search(typed, language, &async || {}))
}

pub fn chart(offers: &[Offer]) -> Figure {
    let mut plot = Plot::chart(
        Axis::linear(t("Overall length", "ความยาวรวม"), Measure::Length),
        Axis::linear(t("Least margin", "ส่วนเผื่อความปลอดภัยต่ำสุด"), Measure::Share),
    );
    for (at, offer) in offers.iter().enumerate() {
        plot.add(Ink::Series(at), Shape::Spot((offer.size, offer.margin))).labelled(Message::of(at + 1));
    }
    Figure::new("search", t("Margin against size", "ส่วนเผื่อความปลอดภัยเทียบกับขนาด"), plot)
}

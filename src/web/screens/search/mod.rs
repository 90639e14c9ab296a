//! “Design it for me”: a duty goes in, and a short list of whole machines comes out.

mod cards;
mod form;
mod running;

use cards::OfferCard;
use form::Form;
use leptos::prelude::*;
use running::Running;

use crate::design::TRIAL_SHAFTS;
use crate::design::search::TOLERANCE;
use crate::design::search::whole::NearMiss;
use crate::units::say;
use crate::web::state::{use_locale, use_navigator, use_settings};
use crate::web::ui::{FigureCard, Keyed, LiveMessage};

#[component]
pub fn Search() -> impl IntoView {
    let (locale, theme, asking) = (use_locale(), use_settings().theme(), use_navigator().asking);
    let running = Running::start(asking, locale);
    let chart = Memo::new(move |_| running.chart());
    let near_miss = Memo::new(move |_| running.near_miss());
    let hint = move |NearMiss { hint, tolerance }| {
        let allow = move |_| asking.fill(&TOLERANCE, tolerance.typed());
        view! {
            <p class="near-miss">
                {locale.show(hint)} " "
                <button type="button" on:click=allow>{locale.show(say!("Allow {0}", "ยอมให้คลาดเคลื่อน {0}", tolerance))}</button>
            </p>
        }
    };
    view! {
        <main class="home search">
            <h1>{locale.t("Design it for me", "ออกแบบชุดขับอัตโนมัติ")}</h1>
            <p class="lede">
                {locale.t(
                    "Whole machines from common sizes, the easiest to build first. Each opens as a linked design that you can change.",
                    "เครื่องทั้งชุดจากขนาดที่หาซื้อได้ทั่วไป เรียงจากแบบที่สร้างง่ายที่สุด เปิดแต่ละแบบเพื่อแก้ไขต่อได้",
                )}
            </p>
            <div class="searching">
                <div class="asking"><Keyed key=move || asking.arrivals() children=move |_| view! { <Form asking running /> } /></div>
                <div class="found" aria-busy=move || running.is_busy().to_string() inert=move || running.is_busy()>
                    <LiveMessage error=Signal::derive(move || running.error_on(None)) />
                    {move || near_miss.get().map(hint)}
                    <div class="drives">
                        <For each=move || running.cards().into_iter().zip(1..) key=|(card, number)| (*number, card.contents())
                            children=|(card, number)| view! { <OfferCard number card /> } />
                    </div>
                    <Show when=move || chart.read().is_some()>
                        <p class="caveat">
                            {locale.t(
                                "The order is: stock parts before cut gears, fewer shafts, then size.",
                                "เรียงลำดับโดยให้ชิ้นส่วนมาตรฐานมาก่อนเฟืองที่ต้องกัด แล้วจึงดูจำนวนเพลาและขนาด",
                            )}
                            " " {locale.text(TRIAL_SHAFTS)}
                        </p>
                        <div class="figures"><FigureCard figure=chart hook="search" file_stem="drives" locale theme /></div>
                    </Show>
                </div>
            </div>
        </main>
    }
}

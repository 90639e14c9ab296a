//! “Design it for me”: a duty goes in, and a short list of drives comes out.

use std::time::Duration;

use leptos::prelude::*;
use serde_json::{Map, Value as Json};

use super::app::Ui;
use super::field_text::{to_show, to_store};
use super::widgets::{Opt, choice_field, dynamic, html, live, nothing};
use crate::design::search::{DUTY, Drive, INPUTS, chart, search};
use crate::design::{link, typed_text};
use crate::report::{cells, element};
use crate::text::escape;
use crate::units::{Measure, say};
use crate::worksheet::{Check, Field, Input, Note};

/// The search waits for a pause in the typing.
const PAUSE: Duration = Duration::from_millis(200);

pub fn sample_duty() -> Map<String, Json> {
    let typed = ["1.5 kW", "1450 rpm", "60 rpm", "2 %", "medium"];
    INPUTS.iter().zip(typed).map(|(input, typed)| (input.key.into(), typed.into())).collect()
}

pub fn view(ui: Ui) -> AnyView {
    let asked = RwSignal::new(None::<Map<String, Json>>);
    Effect::new(move |waiting: Option<Option<TimeoutHandle>>| {
        let duty = ui.duty.get();
        waiting.flatten().inspect(TimeoutHandle::clear);
        asked.set(None);
        set_timeout_with_handle(move || _ = asked.try_set(Some(duty)), PAUSE).ok()
    });
    let found = Memo::new(move |_| asked.get().map(|duty| search(&duty, ui.locale.language)));
    let notes = move |input: Option<&'static str>, wants_errors: bool| {
        live(move || {
            let notes =
                found.get().map(|found| (found.is_err(), found.map_or_else(|errors| errors, |found| found.warnings)));
            let notes =
                notes.filter(|(is_error, _)| *is_error == wants_errors).map(|(_, notes)| notes).unwrap_or_default();
            notes
                .into_iter()
                .find(|note: &Note| note.input.as_deref() == input)
                .map(|note| ui.show(note.message))
                .unwrap_or_default()
        })
    };
    let drives = Memo::new(move |_| found.get().and_then(Result::ok).map(|found| found.drives).unwrap_or_default());
    let figure =
        Memo::new(move |_| Some(drives.get()).filter(|drives| !drives.is_empty()).map(|drives| chart(&drives)));
    let has_figure = Memo::new(move |_| figure.with(Option::is_some));
    view! {
        <main class="home search">
            <h1>{ui.t("Design it for me", "ออกแบบชุดขับให้")}</h1>
            <p class="lede">{ui.t("Trains of one to three stages of belts, gears and chains, from stock sizes. Each opens as a design that you can change.", "ชุดขับหนึ่งถึงสามขั้นจากสายพาน เฟือง และโซ่ขนาดมาตรฐาน เปิดแต่ละแบบเพื่อแก้ไขต่อได้")}</p>
            <div class="question">{INPUTS.map(|input| field(ui, input, [true, false].map(|errors| notes(Some(input.key), errors)))).into_iter().collect_view()}</div>
            <div aria-live="polite"><p class="message error">{notes(None, true)}</p></div>
            <div class="found">
                {html("drives", move || drives.get().iter().enumerate().map(|(at, drive)| card(ui, at + 1, drive)).collect())}
                <div class="figures">{dynamic(move || if has_figure.get() { untrack(|| super::figure::view(ui, "search", "drives".into(), figure)) } else { nothing() })}</div>
            </div>
        </main>
    }
    .into_any()
}

fn field(ui: Ui, input: &'static Input, [error, warning]: [Memo<String>; 2]) -> AnyView {
    let (system, stored) = (ui.locale.system, ui.duty.with_untracked(|duty| typed_text(&duty[input.key]).into_owned()));
    let store = move |typed: String| ui.duty.update(|duty| duty[input.key] = typed.into());
    if let Field::Choice(options) = input.field {
        let options: Vec<Opt> = options().iter().map(|option| Opt::new(option.key, ui.text(option.label))).collect();
        return choice_field(ui.text(DUTY.label).into(), &options, &stored, store);
    }
    view! {
        <div>
            <label class="stacked">
                <span>{format!("{} ({})", ui.text(input.label), input.measure().symbol(system))}</span>
                <input type="text" data-input=format!("search.{}", input.key) value=to_show(&stored, input, system, true).text
                    on:input=move |event| store(to_store(&event_target_value(&event), input, system)) />
            </label>
            <div aria-live="polite"><p class="message error">{error}</p><p class="message warning">{warning}</p></div>
        </div>
    }
    .into_any()
}

fn card(ui: Ui, number: usize, drive: &Drive) -> String {
    let merits: String =
        drive.merits.iter().flat_map(|merit| [r#" <span class="merit">"#, ui.text(*merit), "</span>"]).collect();
    let facts = say!(
        "{0} · {1} long · least margin {2} · {3} parts",
        "{0} · ยาวรวม {1} · ส่วนเผื่อน้อยที่สุด {2} · {3} ชิ้น",
        Measure::Speed.of(drive.output_speed),
        Measure::Length.of(drive.size),
        Check::show_margin(drive.margin),
        drive.pieces
    );
    let heading = element("strong", &format!("{number}. {}{merits}", escape(&drive.design.name)));
    let stages = element("ol", &cells("li", drive.verdicts.iter().map(|verdict| verdict.show(ui.locale))));
    format!(
        r#"<a class="card" href="{}">{heading}{}{stages}</a>"#,
        link::write(&drive.design, ""),
        cells("span", [ui.show(facts)])
    )
}

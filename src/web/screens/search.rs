//! “Design it for me”: a duty goes in, and a short list of drives comes out.

use leptos::prelude::*;
use leptos_use_fn_debounce_throttle::use_debounce_fn;
use serde_json::{Map, Value as Json};

use crate::design::search::{Drive, Found, INPUTS, chart, search};
use crate::design::{link, typed_text};
use crate::editing::field_text::{to_show, to_store};
use crate::units::{Measure, say};
use crate::web::state::{use_locale, use_settings};
use crate::web::ui::{ChoiceField, FigureCard, Keyed, LiveMessage, MenuItem};
use crate::worksheet::{Check, Field, Input, Note};

/// The search waits for this long a pause in the typing.
const PAUSE_MS: f64 = 200.0;

/// What the search is asked. It is kept while the reader looks at a drive.
#[derive(Clone, Copy)]
pub struct Duty(RwSignal<Map<String, Json>>);

impl Default for Duty {
    fn default() -> Self {
        let typed = ["1.5 kW", "1450 rpm", "60 rpm", "2 %", "medium"];
        Self(RwSignal::new(INPUTS.iter().zip(typed).map(|(input, typed)| (input.key.into(), typed.into())).collect()))
    }
}

/// `None` while the search waits.
type Outcome = Memo<Option<Result<Found, Vec<Note>>>>;

#[component]
pub fn Search(duty: Duty) -> impl IntoView {
    let (locale, theme, asked) = (use_locale(), use_settings().theme(), RwSignal::new(None));
    let ask_soon = use_debounce_fn(move || _ = asked.try_set(Some(duty.0.get_untracked())), PAUSE_MS);
    Effect::new(move || {
        duty.0.track();
        asked.set(None);
        ask_soon();
    });
    let outcome: Outcome = Memo::new(move |_| asked.read().as_ref().map(|duty| search(duty, locale.language)));
    let drives = Memo::new(move |_| outcome.get().and_then(Result::ok).map(|found| found.drives).unwrap_or_default());
    let figure = Memo::new(move |_| drives.with(|drives| (!drives.is_empty()).then(|| chart(drives))));
    let cards = |drives: Vec<Drive>| {
        drives.into_iter().zip(1..).map(|(drive, number)| view! { <DriveCard number drive /> }).collect_view()
    };
    let obstacle = move || match outcome.get() {
        Some(Err(errors)) => note_on(None, &errors).map(|note| note.message.show(locale)).unwrap_or_default(),
        _ => String::new(),
    };
    view! {
        <main class="home search">
            <h1>{locale.t("Design it for me", "ออกแบบชุดขับอัตโนมัติ")}</h1>
            <p class="lede">
                {locale.t(
                    "Trains of one to three stages of belts, gears and chains, from stock sizes. Each opens as a design that you can change.",
                    "ชุดขับหนึ่งถึงสามขั้นจากสายพาน เฟือง และโซ่ขนาดมาตรฐาน เปิดแต่ละแบบเพื่อแก้ไขต่อได้",
                )}
            </p>
            <div class="question">{INPUTS.map(|input| view! { <DutyField duty input outcome /> }).into_iter().collect_view()}</div>
            <LiveMessage error=Signal::derive(obstacle) />
            <div class="found">
                <div class="drives"><Keyed key=move || drives.get() children=cards /></div>
                <div class="figures">
                    <Show when=move || figure.read().is_some()>
                        <FigureCard figure hook="search" file_stem="drives" locale theme />
                    </Show>
                </div>
            </div>
        </main>
    }
}

fn note_on<'a>(input: Option<&str>, notes: &'a [Note]) -> Option<&'a Note> {
    notes.iter().find(|note| note.input.as_deref() == input)
}

#[component]
fn DutyField(duty: Duty, input: &'static Input, outcome: Outcome) -> impl IntoView {
    let locale = use_locale();
    let stored = typed_text(&duty.0.read_untracked()[input.key]).into_owned();
    let store = move |typed: String| duty.0.update(|duty| duty[input.key] = typed.into());
    if let Field::Choice(choices) = input.field {
        let items = choices().iter().map(|choice| MenuItem::new(choice.key, locale.text(choice.label))).collect();
        return view! { <ChoiceField label=locale.text(input.label) items chosen=stored on_change=Callback::new(store) /> }
            .into_any();
    }
    let shown = move |notes: Option<Vec<Note>>| {
        note_on(Some(input.key), &notes.unwrap_or_default()).map(|note| note.message.show(locale)).unwrap_or_default()
    };
    let error = move || shown(outcome.get().and_then(Result::err));
    let warning = move || shown(outcome.get().and_then(Result::ok).map(|found| found.warnings));
    view! {
        <div>
            <label class="stacked">
                <span>{format!("{} ({})", locale.text(input.label), input.measure().symbol(locale.system))}</span>
                <input type="text" data-input=format!("search.{}", input.key) value=to_show(&stored, input, locale.system, true).text
                    on:input=move |event| store(to_store(&event_target_value(&event), input, locale.system)) />
            </label>
            <LiveMessage error=Signal::derive(error) warning=Signal::derive(warning) />
        </div>
    }
    .into_any()
}

#[component]
fn DriveCard(number: usize, drive: Drive) -> impl IntoView {
    let locale = use_locale();
    let facts = say!(
        "{0} · {1} long · least margin {2} · {3} parts",
        "{0} · ยาวรวม {1} · ส่วนเผื่อความปลอดภัยต่ำสุด {2} · {3} ชิ้น",
        Measure::Speed.of(drive.output_speed),
        Measure::Length.of(drive.size),
        Check::show_margin(drive.margin),
        drive.pieces
    );
    let merits = drive.merits.into_iter().map(|merit| view! { " " <span class="merit">{locale.text(merit)}</span> });
    view! {
        <a class="card" href=link::write(&drive.design, "")>
            <strong>{format!("{number}. {}", drive.design.name)}{merits.collect_view()}</strong>
            <span>{locale.show(facts)}</span>
            <ol>{drive.verdicts.into_iter().map(|verdict| view! { <li>{locale.show(verdict)}</li> }).collect_view()}</ol>
        </a>
    }
}

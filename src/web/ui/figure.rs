//! A figure on a canvas, with its exports and its table of values.

use leptos::prelude::*;
use maud::Markup;
use web_sys::KeyboardEvent;

use super::button::Button;
use super::canvas::png_url;
use super::chart::{Chart, Gesture};
use super::rendered::Rendered;
use crate::figures::{Theme, height, is_wide, lay_out, svg};
use crate::report::{file_name, values_html};
use crate::units::Locale;
use crate::web::platform::files;
use crate::worksheet::figure::Figure;

const EXPORT_WIDTH: f64 = 560.0;
const EXPORT_SCALE: f64 = 3.0;

#[component]
pub fn FigureCard(
    /// It may be `None` for the moment before the card is taken away.
    #[prop(into)]
    figure: Signal<Option<Figure>>,
    /// Its `data-chart` hook.
    hook: &'static str,
    #[prop(into)] file_stem: String,
    locale: Locale,
    theme: Signal<Theme>,
    #[prop(optional)] on_gesture: Option<Callback<Gesture>>,
) -> impl IntoView {
    let (pose, shows_values, is_enlarged) = (RwSignal::new(0), RwSignal::new(false), RwSignal::new(false));
    let scene = move |width: f64| Some(lay_out(figure.read().as_ref()?, pose.get(), width, locale));

    let title = Memo::new(move |_| figure.read().as_ref().map(|figure| figure.title.show(locale)).unwrap_or_default());
    let shape =
        Memo::new(move |_| figure.read().as_ref().map_or((false, 0.0), |figure| (is_wide(figure), height(figure))));
    let (svg_name, png_name) = (file_name(&file_stem, "svg"), file_name(&file_stem, "png"));
    let save_svg = move || {
        if let Some(scene) = scene(EXPORT_WIDTH) {
            files::download(&svg_name, "image/svg+xml", svg(&scene, &title.get()).into_string());
        }
    };
    let save_png = move || {
        if let Some(url) = scene(EXPORT_WIDTH).and_then(|scene| png_url(&scene, EXPORT_SCALE)) {
            files::download_url(&png_name, &url);
        }
    };
    let values = move || {
        let table = |figure: &Figure| match figure.motion {
            Some(_) => values_html(figure.plots.get(pose.get()..=pose.get()).unwrap_or_default(), locale),
            None => values_html(&figure.plots, locale),
        };
        if shows_values.get() { figure.read().as_ref().map(table).unwrap_or_default() } else { Markup::default() }
    };
    let motion = figure.read_untracked().as_ref().and_then(|figure| Some((figure.motion?, figure.plots.len())));
    // A stack keeps its height, and scrolls if the window is lower.
    let tall = Signal::derive(move || match (is_enlarged.get(), shape.get()) {
        (true, (_, own)) => format!("max({own}px, 100dvh - 76px)"),
        (false, (_, own)) => format!("{own}px"),
    });
    let shrink_on_escape = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            is_enlarged.set(false);
        }
    };
    view! {
        <figure class:wide=move || shape.get().0 class:enlarged=is_enlarged on:keydown=shrink_on_escape>
            <Chart figure pose=pose.read_only() hook title height=tall on_gesture locale theme />
            {motion.map(|(label, count)| view! { <PoseControl label=locale.text(label) count pose /> })}
            <figcaption>
                <span>{title}</span>
                <button type="button" class="link" aria-expanded=move || shows_values.get().to_string()
                    on:click=move |_| shows_values.update(|shown| *shown = !*shown)>
                    {locale.t("Values", "ตารางค่า")}
                </button>
                <button type="button" class="link" data-action="enlarge" on:click=move |_| is_enlarged.update(|is| *is = !*is)>
                    {move || if is_enlarged.get() { locale.t("Close", "ปิด") } else { locale.t("Enlarge", "ขยาย") }}
                </button>
                <Button class="link" label="SVG" on_click=save_svg />
                <Button class="link" label="PNG" on_click=save_png />
                <Rendered class="figure-values" html=Signal::derive(values) />
            </figcaption>
        </figure>
    }
}

/// A switch between two poses, or a slider over more.
#[component]
fn PoseControl(label: &'static str, count: usize, pose: RwSignal<usize>) -> impl IntoView {
    if count == 2 {
        let flip = move |event| pose.set(event_target_checked(&event).into());
        return view! { <label class="choice slider"><input type="checkbox" on:change=flip />{label}</label> }
            .into_any();
    }
    let slide = move |event| pose.set(event_target_value(&event).parse().unwrap_or(0));
    view! {
        <label class="bar slider">
            {label}<input type="range" min="0" max=(count - 1).to_string() value="0" on:input=slide />
        </label>
    }
    .into_any()
}

//! A figure on a canvas, with its exports and its table of values.

use leptos::html::Canvas;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_device_pixel_ratio::use_device_pixel_ratio;
use leptos_use_resize_observer::use_resize_observer;
use maud::Markup;

use super::button::Button;
use super::canvas::{paint, png_url};
use super::rendered::Rendered;
use crate::figures::{Scene, Theme, height, is_wide, lay_out, svg};
use crate::report::{file_name, values_html};
use crate::units::Locale;
use crate::web::platform::{browser, files};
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
) -> impl IntoView {
    let (canvas, pose, shows_values) = (NodeRef::<Canvas>::new(), RwSignal::new(0), RwSignal::new(false));
    let scene = move |width: f64| Some(lay_out(figure.read().as_ref()?, pose.get(), width, locale));
    keep_painted(canvas, scene, theme);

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
    view! {
        <figure class:wide=move || shape.get().0>
            <canvas node_ref=canvas data-chart=hook role="img" aria-label=title
                style:height=move || format!("{}px", shape.get().1)></canvas>
            {motion.map(|(label, count)| view! { <PoseControl label=locale.text(label) count pose /> })}
            <figcaption>
                <span>{title}</span>
                <button type="button" class="link" aria-expanded=move || shows_values.get().to_string()
                    on:click=move |_| shows_values.update(|shown| *shown = !*shown)>
                    {locale.t("Values", "ตารางค่า")}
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

/// Paints the scene for the canvas's width, and again whenever the picture would differ.
fn keep_painted(
    canvas: NodeRef<Canvas>,
    scene_for: impl Fn(f64) -> Option<Scene> + Send + Sync + 'static,
    theme: Signal<Theme>,
) {
    let (width, scale, fonts_loaded) = (RwSignal::new(None), use_device_pixel_ratio(), RwSignal::new(false));
    // The observer calls after layout; to measure any sooner would force one more.
    use_resize_observer(canvas, move |changes, _| {
        width.try_set(changes.last().map(|change| change.content_rect().width()).filter(|width| *width > 0.0));
    });
    spawn_local(async move {
        browser::load_fonts().await;
        fonts_loaded.try_set(true);
    });
    let scene = Memo::new(move |_| width.get().and_then(&scene_for));
    Effect::new(move || {
        fonts_loaded.track();
        if let Some((canvas, scene)) = canvas.get().zip(scene.read().as_ref()) {
            paint(&canvas, scene, scale.get(), theme.get());
        }
    });
}

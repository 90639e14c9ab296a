//! A figure on a canvas, with its exports and its table of values.

use leptos::html::Canvas;
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ResizeObserver};

use super::app::Ui;
use super::browser;
use super::widgets::{button, html, live};
use crate::figures::{Scene, Theme, height, is_wide, lay_out, paint, svg};
use crate::report::{file_name, values_html};
use crate::worksheet::figure::Figure;

const EXPORT_WIDTH: f64 = 560.0;
const EXPORT_SCALE: f64 = 3.0;

pub fn view(ui: Ui, key: &'static str, file_stem: String, figure: Memo<Option<Figure>>) -> AnyView {
    let (canvas, pose, shows_values) = (NodeRef::<Canvas>::new(), RwSignal::new(0), RwSignal::new(false));
    let width = watch_width(canvas);
    let scene = move |width: f64| figure.with(|figure| Some(lay_out(figure.as_ref()?, pose.get(), width, ui.locale)));
    Effect::new(move || {
        ui.fonts_loaded.track();
        let (width, scale) = width.get();
        if let Some((canvas, scene)) =
            canvas.get().filter(|_| width > 0.0).and_then(|canvas| Some((canvas, scene(width)?)))
        {
            draw(&canvas, &scene, scale, ui.settings.theme.get());
        }
    });
    let about = move |read: fn(&Figure, Ui) -> String| {
        live(move || figure.with(|figure| figure.as_ref().map(|figure| read(figure, ui)).unwrap_or_default()))
    };
    let title = about(|figure, ui| figure.title.show(ui.locale));
    let (svg_name, png_name) = (file_name(&file_stem, "svg"), file_name(&file_stem, "png"));
    let save_svg = move || {
        if let Some(scene) = untrack(|| scene(EXPORT_WIDTH)) {
            browser::download(&svg_name, "image/svg+xml", &svg(&scene, &title.get_untracked()));
        }
    };
    let save_png = move || {
        if let Some(url) = untrack(|| scene(EXPORT_WIDTH)).and_then(|scene| png(&scene)) {
            browser::download_url(&png_name, &url);
        }
    };
    let values = html("figure-values", move || {
        let table = |figure: &Figure| {
            values_html(
                if figure.motion.is_some() { &figure.plots[pose.get()..=pose.get()] } else { &figure.plots },
                ui.locale,
            )
        };
        if shows_values.get() {
            figure.with(|figure| figure.as_ref().map(table).unwrap_or_default())
        } else {
            String::new()
        }
    });
    let motion = figure
        .with_untracked(|figure| figure.as_ref().and_then(|figure| Some((figure.motion?, figure.plots.len() - 1))));
    let slider = motion.map(|(label, last)| {
        if last == 1 {
            let flip = move |event| pose.set(event_target_checked(&event).into());
            return view! { <label class="choice slider"><input type="checkbox" on:change=flip />{ui.text(label)}</label> }.into_any();
        }
        let slide = move |event| pose.set(event_target_value(&event).parse().unwrap_or(0));
        view! { <label class="bar slider">{ui.text(label)}<input type="range" min="0" max=last.to_string() value="0" on:input=slide /></label> }.into_any()
    });
    let css_height = about(|figure, _| format!("{}px", height(figure)));
    view! {
        <figure class=about(|figure, _| if is_wide(figure) { "wide" } else { "" }.into())>
            <canvas node_ref=canvas data-chart=key role="img" aria-label=title style:height=move || css_height.get()></canvas>
            {slider}
            <figcaption>
                <span>{title}</span>
                <button type="button" class="link" aria-expanded=move || shows_values.get().to_string() on:click=move |_| shows_values.update(|shown| *shown = !*shown)>
                    {ui.t("Values", "ตารางค่า")}
                </button>
                {button("link", "SVG", save_svg)}
                {button("link", "PNG", save_png)}
                {values}
            </figcaption>
        </figure>
    }
    .into_any()
}

/// The canvas's width in CSS pixels, and how many pixels to draw for each.
fn watch_width(canvas: NodeRef<Canvas>) -> Memo<(f64, f64)> {
    let size = RwSignal::new((0.0, 0.0));
    canvas.on_load(move |canvas| {
        // Measured only when the observer calls, after layout: any sooner would force one more.
        let measured = canvas.clone();
        let measure =
            move || _ = size.try_set((f64::from(measured.client_width()), window().device_pixel_ratio().max(2.0)));
        if let Ok(observer) = ResizeObserver::new(Closure::<dyn Fn()>::new(measure).into_js_value().unchecked_ref()) {
            observer.observe(&canvas);
            let observer = StoredValue::new_local(observer);
            on_cleanup(move || _ = observer.try_with_value(ResizeObserver::disconnect));
        }
    });
    Memo::new(move |_| size.get())
}

fn draw(canvas: &HtmlCanvasElement, scene: &Scene, scale: f64, theme: Theme) -> Option<()> {
    let size = [scene.width, scene.height].map(|length| (length * scale).round() as u32);
    if size != [canvas.width(), canvas.height()] {
        canvas.set_width(size[0]);
        canvas.set_height(size[1]);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    // Clearing first lets the browser drop the drawing commands that it has recorded.
    context.clear_rect(0.0, 0.0, size[0].into(), size[1].into());
    context.set_line_join("round");
    paint(scene, &mut CanvasBackend::with_canvas_object(canvas.clone())?, scale, theme).then_some(())
}

fn png(scene: &Scene) -> Option<String> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    draw(&canvas, scene, EXPORT_SCALE, Theme::Light)?;
    canvas.to_data_url().ok()
}

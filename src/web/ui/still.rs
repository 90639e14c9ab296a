//! A figure on a canvas, kept painted at the canvas's size.

use leptos::html::Canvas;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_device_pixel_ratio::use_device_pixel_ratio;
use leptos_use_resize_observer::use_resize_observer;

use super::canvas::paint;
use crate::figures::{Scene, Theme, lay_out_in};
use crate::units::Locale;
use crate::web::platform::browser;
use crate::worksheet::figure::{Figure, Point};

/// One that is only to look at. The style sheet gives its size.
#[component]
pub fn StillFigure(figure: Figure, locale: Locale, theme: Signal<Theme>) -> impl IntoView {
    let (canvas, title, hook) = (NodeRef::<Canvas>::new(), figure.title.show(locale), figure.key);
    let size = use_size(canvas);
    keep_painted(canvas, Memo::new(move |_| Some(lay_out_in(&figure, 0, size.get()?, locale))), theme);
    view! { <canvas node_ref=canvas data-chart=hook role="img" aria-label=title></canvas> }
}

pub fn use_size(canvas: NodeRef<Canvas>) -> ReadSignal<Option<Point>> {
    let size = RwSignal::new(None);
    // The observer calls after layout; to measure any sooner would force one more.
    use_resize_observer(canvas, move |changes, _| {
        let measured = changes.last().map(|change| (change.content_rect().width(), change.content_rect().height()));
        size.try_set(measured.filter(|size| size.0 > 0.0));
    });
    size.read_only()
}

/// Paints the scene, and again whenever the picture would differ.
pub fn keep_painted(canvas: NodeRef<Canvas>, scene: Memo<Option<Scene>>, theme: Signal<Theme>) {
    let (scale, fonts_loaded) = (use_device_pixel_ratio(), RwSignal::new(false));
    spawn_local(async move {
        browser::load_fonts().await;
        fonts_loaded.try_set(true);
    });
    Effect::new(move || {
        fonts_loaded.track();
        if let Some((canvas, scene)) = canvas.get().zip(scene.read().as_ref()) {
            paint(&canvas, scene, scale.get(), theme.get());
        }
    });
}

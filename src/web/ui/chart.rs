//! A figure on a canvas, which reads out under the pointer or the arrow keys, and takes clicks and drags.

use leptos::html::Canvas;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent, TouchEvent};

use super::still::{keep_painted, use_size};
use crate::figures::{Grip, Key, Readout, Scene, Theme, lay_out_in, read_out, step};
use crate::units::{Amount, Locale};
use crate::web::platform::browser;
use crate::worksheet::figure::{Action, Figure, Handle, Point};

/// A press that moves less than so many pixels is a click.
const STILL: f64 = 6.0;

#[derive(Clone)]
pub enum Gesture {
    Click(Action),
    Grab,
    /// With the new values, as they are too when it is let go.
    Move(Vec<(Handle, Amount)>),
    Drop(Vec<(Handle, Amount)>),
}

#[derive(Clone, Copy)]
struct Pointer {
    figure: Signal<Option<Figure>>,
    scene: Memo<Option<Scene>>,
    readout: RwSignal<Option<Readout>>,
    can_grab: RwSignal<bool>,
    grip: RwSignal<Option<Grip>>,
    /// Where in the window the press began.
    pressed: StoredValue<Option<Point>>,
    may_click: StoredValue<bool>,
    /// Where the arrow keys go on from.
    cursor: StoredValue<Option<Point>>,
    on_gesture: Option<Callback<Gesture>>,
    locale: Locale,
}

fn within(event: &PointerEvent) -> Point {
    (f64::from(event.offset_x()), f64::from(event.offset_y()))
}

fn in_window(event: &PointerEvent) -> Point {
    (f64::from(event.client_x()), f64::from(event.client_y()))
}

impl Pointer {
    fn with<T>(self, read: impl FnOnce(&Figure, &Scene) -> Option<T>) -> Option<T> {
        read(self.figure.read_untracked().as_ref()?, self.scene.read_untracked().as_ref()?)
    }

    fn tell(self, gesture: Gesture) {
        if let Some(on_gesture) = self.on_gesture {
            on_gesture.run(gesture);
        }
    }

    fn grip_at(self, at: Point) -> Option<Grip> {
        self.on_gesture.and_then(|_| self.with(|figure, scene| Grip::at(figure, scene, at)))
    }

    fn point_at(self, at: Option<Point>) {
        // A canvas loses the focus as it is taken off the page, by when its signals are gone.
        if self.readout.is_disposed() {
            return;
        }
        self.cursor.set_value(at);
        let readout = at.and_then(|at| self.with(|figure, scene| read_out(figure, scene, at, self.locale)));
        if *self.readout.read_untracked() != readout {
            self.readout.set(readout);
            self.can_grab.set(at.and_then(|at| self.grip_at(at)).is_some());
        }
    }

    fn travelled(self, event: &PointerEvent) -> Option<Point> {
        let (from, to) = (self.pressed.get_value()?, in_window(event));
        Some((to.0 - from.0, to.1 - from.1))
    }

    fn press(self, event: &PointerEvent) {
        if event.button() == 0 {
            let action = || self.readout.read_untracked().as_ref().and_then(|readout| readout.action.clone());
            let before = action();
            self.pressed.set_value(Some(in_window(event)));
            self.point_at(Some(within(event)));
            // A finger cannot hover, so its first tap only reads.
            let only_reads =
                event.pointer_type() == "touch" && matches!(action(), Some(Action::Choose(_))) && action() != before;
            self.may_click.set_value(!only_reads);
            if let Some(grip) = self.grip_at(within(event)) {
                _ = event_target::<web_sys::Element>(event).set_pointer_capture(event.pointer_id());
                self.grip.set(Some(grip));
                self.tell(Gesture::Grab);
            }
        }
    }

    fn slide(self, event: &PointerEvent) {
        let Some((grip, by)) = self.grip.get_untracked().zip(self.travelled(event)) else {
            return self.point_at(Some(within(event)));
        };
        let (at, values) = grip.moved(by, self.locale.system);
        let text = values.iter().map(|(handle, amount)| {
            format!("{}: {}", self.locale.text(handle.input.label), amount.show(self.locale.system))
        });
        let readout = Some(Readout {
            text: text.collect::<Vec<_>>().join(" · "),
            at,
            frame_top: grip.map.frame.top,
            action: None,
        });
        if *self.readout.read_untracked() != readout {
            self.readout.set(readout);
            self.tell(Gesture::Move(values));
        }
    }

    /// A press that the browser took back, as for a scroll, changes nothing.
    fn release(self, event: &PointerEvent, counts: bool) {
        if self.grip.is_disposed() {
            return;
        }
        let by = self.travelled(event).filter(|_| counts);
        self.pressed.set_value(None);
        if let Some(grip) = self.grip.get_untracked() {
            self.grip.set(None);
            self.readout.set(None);
            self.cursor.set_value(None);
            self.tell(Gesture::Drop(grip.moved(by.unwrap_or_default(), self.locale.system).1));
        } else if self.may_click.get_value() && by.is_some_and(|(x, y)| x.hypot(y) < STILL) {
            self.click();
        }
    }

    fn click(self) {
        let action = self.readout.read_untracked().as_ref().and_then(|readout| readout.action.clone());
        if let Some(action) = action {
            self.tell(Gesture::Click(action));
        }
    }

    fn key(self, event: &KeyboardEvent) {
        let key = match &*event.key() {
            "ArrowLeft" => Key::Left,
            "ArrowRight" => Key::Right,
            "ArrowUp" => Key::Up,
            "ArrowDown" => Key::Down,
            "Enter" => return self.click(),
            "Escape" => return self.point_at(None),
            _ => return,
        };
        if !event.alt_key() {
            event.prevent_default();
            self.point_at(self.with(|figure, scene| step(figure, scene, self.cursor.get_value(), key)));
            browser::reveal_soon("canvas:focus + * .cursor");
        }
    }
}

#[component]
pub fn Chart(
    figure: Signal<Option<Figure>>,
    pose: ReadSignal<usize>,
    hook: &'static str,
    title: Memo<String>,
    /// As a CSS length.
    height: Signal<String>,
    on_gesture: Option<Callback<Gesture>>,
    locale: Locale,
    theme: Signal<Theme>,
) -> impl IntoView {
    let (canvas, grip) = (NodeRef::<Canvas>::new(), RwSignal::new(None::<Grip>));
    let size = use_size(canvas);
    let scene = Memo::new(move |before: Option<&Option<Scene>>| {
        let new = lay_out_in(figure.read().as_ref()?, pose.get(), size.get()?, locale);
        // The axes stay put under the hand.
        let would_jump = grip.get().is_some_and(|grip| {
            new.maps.iter().all(|map| map.plot != grip.map.plot || !map.is_like(&grip.map, grip.is_level()))
        });
        if would_jump { before.cloned().flatten() } else { Some(new) }
    });
    keep_painted(canvas, scene, theme);

    let (readout, can_grab) = (RwSignal::new(None), RwSignal::new(false));
    let pointer = Pointer {
        figure,
        scene,
        readout,
        can_grab,
        grip,
        pressed: StoredValue::new(None),
        may_click: StoredValue::new(true),
        cursor: StoredValue::new(None),
        on_gesture,
        locale,
    };
    // What it read may have changed.
    Effect::watch(
        move || scene.track(),
        move |(), _, _| {
            if grip.read_untracked().is_none() {
                pointer.point_at(pointer.cursor.get_value())
            }
        },
        false,
    );
    let can_click = move || {
        on_gesture.is_some() && readout.read().as_ref().is_some_and(|readout: &Readout| readout.action.is_some())
    };
    view! {
        <div class="chart" class:can-grab=can_grab class:can-click=can_click>
            <canvas node_ref=canvas data-chart=hook role="img" aria-label=title tabindex="0" style:height=move || height.get()
                on:pointerdown=move |event| pointer.press(&event)
                on:pointermove=move |event| pointer.slide(&event)
                on:pointerup=move |event| pointer.release(&event, true)
                on:pointercancel=move |event| { pointer.release(&event, false); pointer.point_at(None) }
                on:pointerleave=move |event: PointerEvent| if event.pointer_type() != "touch" { pointer.point_at(None) }
                on:touchstart=move |event: TouchEvent| if grip.read_untracked().is_some() { event.prevent_default() }
                on:keydown=move |event| pointer.key(&event)
                on:blur=move |_| pointer.point_at(None)></canvas>
            <ReadoutBox readout=readout.read_only() size />
        </div>
    }
}

/// The cursor, with the text over the top of its plot, where neither it nor a finger covers the other.
#[component]
fn ReadoutBox(readout: ReadSignal<Option<Readout>>, size: ReadSignal<Option<Point>>) -> impl IntoView {
    let at = move || readout.read().as_ref().map(|readout| readout.at).unwrap_or_default();
    let is_shown = move || readout.read().as_ref().is_some_and(|readout| !readout.text.is_empty());
    let top = move || readout.read().as_ref().map_or(0.0, |readout| (readout.frame_top - 42.0).max(2.0));
    let is_to_the_right = move || at().0 > size.get().unwrap_or_default().0 / 2.0;
    view! {
        <div aria-live="polite">
            <Show when=is_shown>
                <span class="cursor-line" style:left=move || format!("{}px", at().0)></span>
                <span class="cursor" style:left=move || format!("{}px", at().0) style:top=move || format!("{}px", at().1)></span>
                <p data-readout="" class:right=is_to_the_right style:top=move || format!("{}px", top())>
                    {move || readout.read().as_ref().map(|readout| readout.text.clone())}
                </p>
            </Show>
        </div>
    }
}

//! One line of “My designs”.

use leptos::html::Input;
use leptos::prelude::*;

use crate::design::Design;
use crate::editing::{Entry, Origin, Route, Source};
use crate::report::file_name;
use crate::text::{quote, t};
use crate::units::{Locale, Message, say};
use crate::web::platform::clock::{Precision, date_text};
use crate::web::platform::{browser, files};
use crate::web::state::{Library, Listed, use_library, use_locale};
use crate::web::ui::{Button, IconButton, Picture};

const MOST_PARTS_NAMED: usize = 4;

#[component]
pub fn SavedDesign(listed: Listed, entry: Entry) -> impl IntoView {
    let (library, locale, is_renaming) = (use_library(), use_locale(), RwSignal::new(false));
    let name = entry.design.heading(locale.language).to_owned();
    let (detail, marks) = (detail(&entry, locale), marks(entry.stamp.origin, locale));
    let full_name = [std::slice::from_ref(&name), &marks].concat().join(", ");
    let labelled = move |action: &str| format!("{action}: {full_name}");
    let address = Route::Design(Source::Saved(listed.key.clone()), None).fragment();
    let (key, design, name) = (StoredValue::new(listed.key), StoredValue::new(entry.design), StoredValue::new(name));
    let duplicate = move || {
        let name = locale.show(say!("{0} (copy)", "{0} (สำเนา)", name.get_value()));
        library.add(Design { name, ..design.get_value() });
    };
    let link = move || view! { <a href=address.clone()>{name.get_value()}</a> };
    view! {
        <li>
            <div>
                <Show when=move || is_renaming.get() fallback=link>
                    <NameField name=name.get_value() on_change=Callback::new(move |name| library.rename(&key.read_value(), name))
                        on_leave=move || _ = is_renaming.try_set(false) />
                </Show>
                <span class="help">{detail}</span>
                <span class="marks">
                    {marks.into_iter().map(|mark| view! { <span class="merit">{mark}</span> }).collect_view()}
                    {listed.is_refused.then(|| view! { <span class="badge fail">{locale.t("Not saved", "ยังไม่ได้บันทึก")}</span> })}
                </span>
            </div>
            <IconButton picture=Picture::Rename label=labelled(locale.t("Rename", "เปลี่ยนชื่อ")) on_click=move || is_renaming.set(true) />
            <IconButton picture=Picture::Copy label=labelled(locale.t("Duplicate", "ทำสำเนา")) on_click=duplicate />
            <IconButton picture=Picture::Download label=labelled(locale.t("Export", "ส่งออก"))
                on_click=move || files::download_design(&design.read_value(), locale.language) />
            <IconButton picture=Picture::Remove label=labelled(locale.t("Delete", "ลบ"))
                on_click=move || delete(library, key.get_value(), Message::of(quote(&name.read_value()))) />
        </li>
    }
}

#[component]
fn NameField(name: String, on_change: Callback<String>, #[prop(into)] on_leave: Callback<()>) -> impl IntoView {
    let field = NodeRef::<Input>::new();
    field.on_load(|field| {
        request_animation_frame(move || {
            field.select();
            _ = field.focus();
        });
    });
    view! {
        <input type="text" node_ref=field aria-label=use_locale().t("New name", "ชื่อใหม่") value=name
            on:change=move |event| _ = on_change.try_run(event_target_value(&event)) on:blur=move |_| _ = on_leave.try_run(()) />
    }
}

#[component]
pub fn UnreadableDesign(listed: Listed, why: Message) -> impl IntoView {
    let (library, locale, Listed { key, text, .. }) = (use_library(), use_locale(), listed);
    let name = file_name(&format!("millwright-{key}"), "json");
    view! {
        <li>
            <div role="alert">
                <strong>
                    {locale.t("A saved design cannot be opened, and is left as it is", "มีแบบที่บันทึกไว้แต่เปิดไม่ได้ ข้อมูลเดิมยังอยู่ครบ")}
                </strong>
                <span class="help">{locale.show(why)}</span>
            </div>
            <Button label=locale.t("Download", "ดาวน์โหลด") on_click=move || files::download(&name, "application/json", &text) />
            <IconButton picture=Picture::Remove label=locale.t("Delete", "ลบ")
                on_click=move || delete(library, key.clone(), t("the entry", "รายการ").into()) />
        </li>
    }
}

fn delete(library: Library, key: String, name: Message) {
    library.delete(key, name);
    browser::focus_soon(".notice:last-child button");
}

/// Its first parts, and when it was last changed.
fn detail(Entry { design, stamp }: &Entry, locale: Locale) -> String {
    let named = design.parts.iter().take(MOST_PARTS_NAMED).map(|part| part.heading(locale.language));
    let parts: Vec<&str> = named.chain((design.parts.len() > MOST_PARTS_NAMED).then_some("…")).collect();
    let when = stamp.at.map(|at| date_text(at, Precision::Minute, locale.language)).unwrap_or_default();
    [parts.join(", "), when].into_iter().filter(|piece| !piece.is_empty()).collect::<Vec<_>>().join(" · ")
}

/// What tells it from another of the same name.
fn marks(origin: Origin, locale: Locale) -> Vec<String> {
    let when = |at: f64| date_text(at, Precision::Second, locale.language);
    let crossed =
        origin.crossed.map(|at| say!("Copy from another tab, {0}", "สำเนาจากการแก้ไขพร้อมกันสองแท็บ {0}", when(at)));
    let restored = origin.restored.map(|at| say!("Restored {0}", "กู้คืนเมื่อ {0}", when(at)));
    crossed.into_iter().chain(restored).map(|mark| locale.show(mark)).collect()
}

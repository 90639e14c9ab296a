//! What the report covers, how it is laid out, and its buttons.

use leptos::prelude::*;

use super::word::WordButton;
use crate::editing::Screen;
use crate::report::{Options, Switch, USUAL_TITLE};
use crate::text::Language;
use crate::web::state::{Printout, use_editor, use_locale, use_printer};
use crate::web::ui::{Button, CheckField, ChoiceField, LiveMessage, MenuItem, TextField};

/// A design may name a later one.
const CHAPTERS_OFFERED: u16 = 12;

#[component]
pub fn ReportForm() -> impl IntoView {
    let (editor, locale, printer) = (use_editor(), use_locale(), use_printer());
    let options = Memo::new(move |_| Options::of(&editor.design().read()));
    let offered = 1..=options.read_untracked().chapter.max(CHAPTERS_OFFERED);
    let chapters = offered.map(|number| MenuItem::new(number.to_string(), number.to_string())).collect();
    let renumber = move |number: String| {
        editor.edit(|design| Options::store(design, Options::CHAPTER, number.parse::<u16>().ok().into()))
    };
    let retitle = move |typed: String| {
        editor.type_in("report title", |design| Options::store(design, Options::TITLE, typed.into()))
    };
    let switch = move |switch: Switch| {
        let store = move |is_on: bool| editor.edit(|design| Options::store(design, switch.key(), is_on.into()));
        let value = Signal::derive(move || options.read().has(switch));
        view! { <CheckField label=locale.text(switch.label()) value on_change=Callback::new(store) /> }
    };
    let is_offered = |switch: &Switch| *switch != Switch::OtherFigureWord || locale.language == Language::Thai;
    let faults = move || options.read().faults.iter().map(|fault| fault.show(locale)).collect::<Vec<_>>().join(" ");
    view! {
        <div class="report-form">
            <div class="pair">
                <ChoiceField label=locale.t("Chapter", "บทที่") items=chapters chosen=Signal::derive(move || options.read().chapter.to_string())
                    on_change=Callback::new(renumber) />
                <TextField label=locale.t("Its title", "ชื่อบท") placeholder=locale.text(USUAL_TITLE)
                    value=Signal::derive(move || options.read().title.clone()) on_input=Callback::new(retitle) />
            </div>
            <TextField label=locale.t("Author", "ผู้จัดทำ") value=Signal::derive(move || editor.design().read().author.clone())
                on_input=Callback::new(move |typed| editor.type_in("author", |design| design.author = typed)) />
            <TextField label=locale.t("Date", "วันที่") value=Signal::derive(move || printer.date())
                on_input=Callback::new(move |typed| printer.set_date(typed)) />
            <Show when=move || printer.open_part().is_some()><Scope /></Show>
            <div>{Switch::ALL.into_iter().filter(is_offered).map(switch).collect_view()}</div>
            <LiveMessage error=Signal::derive(faults) />
            <Show when=move || editor.hides_any()>
                <p class="help">
                    {locale.t(
                        "In practice mode, a part is reported once all its steps are tried or revealed.",
                        "ในโหมดฝึกทำ รายงานจะมีเฉพาะชิ้นส่วนที่ตอบหรือเฉลยครบทุกขั้นแล้ว",
                    )}
                </p>
            </Show>
            <div class="buttons">
                <WordButton />
                <Button label=locale.t("Print or save as PDF", "พิมพ์หรือบันทึกเป็น PDF") on_click=move || printer.print(Printout::Report) />
                <Show when=move || editor.screen() != Screen::Report && !editor.hides_any()>
                    <Button label=locale.t("Preview", "ดูตัวอย่าง") on_click=move || printer.preview() />
                </Show>
            </div>
        </div>
    }
}

#[component]
fn Scope() -> impl IntoView {
    let (locale, printer) = (use_locale(), use_printer());
    let scope = move |open_part_only: bool, label: &'static str| {
        view! {
            <label class="choice">
                <input type="radio" prop:checked=move || printer.is_for_open_part() == open_part_only
                    name="scope" on:change=move |_| printer.set_for_open_part(open_part_only) />
                {label}
            </label>
        }
    };
    view! {
        <div class="buttons">
            {scope(false, locale.t("Whole design", "ทุกชิ้นส่วน"))} {scope(true, locale.t("This part", "เฉพาะชิ้นส่วนนี้"))}
        </div>
    }
}

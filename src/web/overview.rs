//! The design at a glance: the power's path, every verdict, and what to buy.

use std::sync::Arc;

use leptos::prelude::*;

use super::app::{Screen, Ui};
use super::widgets::{html, live, text_field};
use crate::design::{PowerPath, Solution, Solved, shaft_keys};
use crate::report::{badge_html, cells, element, purchases_html, table};
use crate::text::escape;
use crate::units::say;
use crate::worksheet::Check;

pub fn view(ui: Ui) -> AnyView {
    let notes = live(move || ui.design.with(|design| design.notes.clone()));
    let section = move |title: &'static str, inside: fn(Ui, &Solution) -> String| {
        html("box-section", move || {
            Some(ui.solution.with(|solution| inside(ui, solution)))
                .filter(|inside| !inside.is_empty())
                .map(|inside| element("h2", title) + &inside)
                .unwrap_or_default()
        })
    };
    view! {
        <main class="overview" on:click=move |event| open_clicked(ui, &event)>
            <h1>{ui.t("Overview", "ภาพรวม")}</h1>
            {text_field(ui.t("Notes", "บันทึก"), true, notes, move |typed| ui.app.edit(Some("notes"), |design| design.notes = typed))}
            {section(ui.t("The power's path", "เส้นทางการส่งกำลัง"), paths)}
            {section(ui.t("Verdicts", "สรุปผล"), verdicts)}
            {section(ui.t("Parts to buy", "รายการที่ต้องซื้อ"), |ui, solution| purchases_html(&solution.parts, ui.locale))}
        </main>
    }
    .into_any()
}

/// Opens the part whose `data-open` button was clicked.
pub fn open_clicked(ui: Ui, event: &web_sys::MouseEvent) {
    let clicked = event_target::<web_sys::Element>(event).closest("[data-open]").ok().flatten();
    if let Some(id) = clicked.and_then(|button| button.get_attribute("data-open")) {
        ui.app.show(Screen::Part(id));
        super::browser::focus_soon(".side [aria-current=true]".into());
    }
}

pub fn opener(class: &str, solved: &Solved, inside: &str) -> String {
    format!(r#"<button type="button" class="{class}" data-open="{}">{inside}</button>"#, escape(&solved.part.id))
}

pub fn name(ui: Ui, solved: &Solved) -> String {
    escape(solved.part.heading(ui.locale.language))
}

fn weakest_mark(ui: Ui, weakest: Option<&Arc<Solved>>, solved: &Arc<Solved>) -> String {
    let mark = format!(r#"<span class="weakest">▲ {}</span>"#, ui.t("Least margin", "ส่วนเผื่อน้อยที่สุด"));
    if weakest.is_some_and(|weakest| Arc::ptr_eq(weakest, solved)) { mark } else { String::new() }
}

fn paths(ui: Ui, solution: &Solution) -> String {
    let weakest = solution.weakest();
    let stage = |solved: &Arc<Solved>| {
        let shown = |key: &str| solved.sheet.output(key).map(|step| step.result.show(ui.locale));
        let [power, speed, torque] = shaft_keys(&solved.part).unwrap_or_default().map(shown);
        let ratio = shown("ratio").map(|ratio| format!("i = {ratio}"));
        let inside = [
            element("strong", &name(ui, solved)),
            cells("span", [ratio, speed, torque, power].into_iter().flatten()),
            badge_html(solved.sheet.status(), ui.locale),
            weakest_mark(ui, weakest, solved),
        ];
        element("li", &opener("stage", solved, &inside.concat()))
    };
    let path = |(from, stages): PowerPath| {
        let branch =
            from.map(|from| ui.show(say!("also from {0}", "แยกจาก {0}", from.part.heading(ui.locale.language))));
        let branch = branch.map(|branch| format!(r#"<li class="branch">{}</li>"#, escape(&branch))).unwrap_or_default();
        format!(r#"<ol class="path">{branch}{}</ol>"#, stages.into_iter().map(stage).collect::<String>())
    };
    solution.power_paths().into_iter().map(path).collect()
}

fn verdicts(ui: Ui, solution: &Solution) -> String {
    let weakest = solution.weakest();
    let row = |solved: &Arc<Solved>| {
        let margin = solved.sheet.least_margin().map(|margin| ui.show(Check::show_margin(margin))).unwrap_or_default();
        let columns = [
            opener("link", solved, &name(ui, solved)),
            escape(&ui.show(solved.sheet.summary())),
            format!("{margin} {}", weakest_mark(ui, weakest, solved)),
            badge_html(solved.sheet.status(), ui.locale),
        ];
        columns.map(|cell| element("td", &cell)).concat()
    };
    let header = [ui.t("Part", "ชิ้นส่วน"), ui.t("Verdict", "ข้อสรุป"), ui.t("Margin", "ส่วนเผื่อ"), ui.t("Result", "ผล")];
    if solution.parts.is_empty() {
        String::new()
    } else {
        table("summary", header.map(String::from).into(), solution.parts.iter().map(row).collect())
    }
}

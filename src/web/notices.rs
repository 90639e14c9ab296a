//! Messages about links, files and storage, at the foot of the window.

use std::sync::Arc;

use leptos::prelude::*;

use super::app::{App, Ui};
use super::widgets::{Icon, button, dynamic, icon_button};
use crate::text::{Text, t};
use crate::units::Message;

#[derive(Clone)]
struct Notice {
    /// A new notice replaces the one on the same topic.
    topic: String,
    message: Message,
    is_trouble: bool,
    action: Option<(Text, Arc<dyn Fn() + Send + Sync>)>,
}

#[derive(Default)]
pub struct Notices(RwSignal<Vec<Notice>>);

impl Notices {
    pub fn alert(&self, topic: &str, message: impl Into<Message>) {
        self.post(Notice { topic: topic.into(), message: message.into(), is_trouble: true, action: None });
    }

    pub fn tell(&self, topic: &str, message: Message) {
        self.post(Notice { topic: topic.into(), message, is_trouble: false, action: None });
    }

    pub fn offer(&self, topic: &str, message: Message, label: Text, action: impl Fn() + Send + Sync + 'static) {
        self.post(Notice { topic: topic.into(), message, is_trouble: false, action: Some((label, Arc::new(action))) });
    }

    fn post(&self, notice: Notice) {
        // A screen reader would otherwise repeat it at every keystroke.
        let is_shown = |shown: &Notice| shown.topic == notice.topic && shown.message == notice.message;
        if notice.action.is_some() || !self.0.with_untracked(|notices| notices.iter().any(is_shown)) {
            self.dismiss(&notice.topic);
            self.0.update(|notices| notices.push(notice));
        }
    }

    pub fn dismiss(&self, topic: &str) {
        if let Some(at) = self.0.with_untracked(|notices| notices.iter().position(|notice| notice.topic == topic)) {
            self.0.update(|notices| _ = notices.remove(at));
        }
    }
}

pub fn view(app: &'static App) -> AnyView {
    let list = dynamic(move || {
        let ui = Ui { app, locale: app.settings.locale.get() };
        app.notices.0.get().into_iter().map(|notice| one(ui, notice)).collect_view().into_any()
    });
    view! { <div class="notices">{list}</div> }.into_any()
}

fn one(ui: Ui, Notice { topic, message, is_trouble, action }: Notice) -> AnyView {
    let dismiss = move || ui.notices.dismiss(&topic);
    let action = action.map(|(label, act)| {
        let dismiss = dismiss.clone();
        button("primary", ui.text(label), move || {
            dismiss();
            act();
        })
    });
    view! {
        <div class={if is_trouble { "notice trouble" } else { "notice" }}>
            <p role="alert">{ui.show(message)}</p>
            {action}
            {icon_button(Icon::Close, ui.text(t("Dismiss", "ปิด")), dismiss)}
        </div>
    }
    .into_any()
}

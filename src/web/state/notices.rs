//! Messages about links, files and storage.

use std::sync::Arc;

use leptos::prelude::*;

use crate::text::Text;
use crate::units::Message;

/// A new notice replaces the one on the same topic.
#[derive(Clone, PartialEq, Eq)]
pub enum Topic {
    Link,
    File,
    Storage,
    Tabs,
    Parts,
    Update,
    /// Whether to replace a link.
    Overwrite,
    /// A drag stopped short.
    Drag,
    /// The open design is no longer saved.
    Gone,
    /// The entry with this key was deleted here.
    Deleted(String),
}

#[derive(Clone)]
pub struct Notice {
    pub topic: Topic,
    pub message: Message,
    pub is_trouble: bool,
    pub action: Option<(Text, Arc<dyn Fn() + Send + Sync>)>,
}

impl Notice {
    pub fn news(topic: Topic, message: impl Into<Message>) -> Self {
        Self { topic, message: message.into(), is_trouble: false, action: None }
    }

    pub fn trouble(topic: Topic, message: impl Into<Message>) -> Self {
        Self { is_trouble: true, ..Self::news(topic, message) }
    }

    pub fn offering(self, label: Text, action: impl Fn() + Send + Sync + 'static) -> Self {
        Self { action: Some((label, Arc::new(action))), ..self }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Notices {
    shown: RwSignal<Vec<(usize, Notice)>>,
    posted: StoredValue<usize>,
}

pub fn use_notices() -> Notices {
    expect_context()
}

impl Notices {
    /// Each with a number of its own, oldest first.
    pub fn shown(self) -> Vec<(usize, Notice)> {
        self.shown.get()
    }

    pub fn post(self, notice: Notice) {
        // A screen reader would otherwise repeat it at every keystroke.
        let is_same = |(_, shown): &(usize, Notice)| shown.topic == notice.topic && shown.message == notice.message;
        if notice.action.is_some() || !self.shown.read_untracked().iter().any(is_same) {
            self.dismiss(&notice.topic);
            *self.posted.write_value() += 1;
            self.shown.write().push((self.posted.get_value(), notice));
        }
    }

    pub fn dismiss(self, topic: &Topic) {
        let found = self.shown.read_untracked().iter().position(|(_, notice)| notice.topic == *topic);
        if let Some(at) = found {
            self.shown.write().remove(at);
        }
    }
}

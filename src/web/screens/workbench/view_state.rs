use leptos::prelude::*;

use crate::design::Solution;
use crate::editing::question::Question;

/// What the workbench remembers from screen to screen. None of it is saved with the design.
#[derive(Clone, Copy, Default)]
pub struct ViewState {
    /// Whether the form's “More” is open.
    pub(super) shows_more: RwSignal<bool>,
    pub(super) question: RwSignal<Question>,
    /// The results to compare with.
    pub(super) pinned: RwSignal<Option<Solution>>,
}

pub(super) fn use_view_state() -> ViewState {
    expect_context()
}

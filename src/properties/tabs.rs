//! Two tabs on one design, in every order that a browser could run them.

use proptest::prelude::*;

use super::generate::check;
use crate::editing::testing::{Browser, entries, two_tabs};
use crate::editing::{Document, SaveState, Source};
use crate::text::Language;

#[derive(Clone, Copy, Debug)]
enum Move {
    Edit(usize),
    /// The tab's view of storage takes in the next write.
    Deliver(usize),
    /// The tab handles its storage events, which a tab in the background does late.
    CatchUp(usize),
    /// The tab leaves the design, once nothing is in flight, and opens it again.
    Reopen(usize),
    Retry(usize),
    SetFull(bool),
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let one = prop_oneof![
        4 => (0..2_usize).prop_map(Move::Edit),
        6 => (0..2_usize).prop_map(Move::Deliver),
        4 => (0..2_usize).prop_map(Move::CatchUp),
        1 => (0..2_usize).prop_map(Move::Reopen),
        1 => (0..2_usize).prop_map(Move::Retry),
        1 => any::<bool>().prop_map(Move::SetFull),
    ];
    prop::collection::vec(one, 0..40)
}

#[test]
fn no_interleaving_of_two_tabs_loses_an_edit() {
    check(3000, &moves(), |moves: Vec<Move>| {
        let browser = Browser::default();
        let ((mut tabs, key), mut edits) = (two_tabs(&browser), Vec::new());
        for (number, next) in moves.into_iter().enumerate() {
            match next {
                Move::Edit(tab) => {
                    tabs[tab].write(&number.to_string());
                    edits.push(format!("[{number}]"));
                }
                Move::Deliver(tab) => browser.deliver_one(tab),
                Move::CatchUp(tab) => _ = tabs[tab].catch_up(),
                Move::Reopen(tab) => {
                    browser.deliver_all();
                    let tab = &mut tabs[tab];
                    tab.catch_up();
                    tab.document = Document::open(Source::Saved(key.clone()), Language::Thai, &mut tab.shelf).unwrap();
                }
                Move::Retry(tab) => tabs[tab].shelf.retry(),
                Move::SetFull(is_full) => browser.set_full(is_full),
            }
        }
        browser.set_full(false);
        for tab in [0, 1, 0, 1] {
            browser.deliver_all();
            tabs[tab].catch_up();
            tabs[tab].shelf.retry();
        }
        browser.deliver_all();
        let stored: String = entries(&browser.shelf(0)).into_iter().map(|entry| entry.design.notes).collect();
        assert!(edits.iter().all(|edit| stored.contains(edit)), "{edits:?} in {stored}");
        assert!(tabs.iter().all(|tab| tab.state() == SaveState::Saved));
    });
}

use super::*;
use crate::editing::testing::{Browser, Tab, entries, named, two_tabs};

#[test]
fn a_sample_is_saved_at_its_first_edit_and_undo_returns_to_the_screen_of_the_edit() {
    let mut shelf = Browser::default().shelf(0);
    let document = Document::open(Source::Sample("v_belt".into()), Language::Thai, &mut shelf).unwrap();
    let mut tab = Tab { shelf, document };
    assert_eq!(tab.document.change_to(tab.document.design().clone(), None, &mut tab.shelf), Event::Nothing);
    assert_eq!((tab.state(), tab.document.can_undo()), (SaveState::Unedited, false));

    assert_eq!([tab.write("a"), tab.write("b")], [Event::Created, Event::Nothing]);
    tab.document.show(Some(Screen::WhatIf));
    tab.document.undo(&mut tab.shelf);
    assert_eq!((tab.notes_saved(), tab.state()), (vec!["[a]".into()], SaveState::Saved));
    assert!(tab.document.route().fragment().starts_with("#design="));
    assert_eq!(tab.document.screen(), &Screen::Part("belt".into()));
    tab.document.redo(&mut tab.shelf);
    assert_eq!(tab.notes_saved(), ["[a][b]"]);
}

#[test]
fn tabs_that_take_turns_keep_one_design_and_cannot_undo_each_other() {
    let browser = Browser::default();
    let ([mut first, mut second], _) = two_tabs(&browser);
    first.write("a");
    browser.deliver_all();
    assert_eq!(second.catch_up(), Event::Followed);
    second.write("b");
    browser.deliver_all();
    assert_eq!((first.catch_up(), first.document.can_undo()), (Event::Followed, false));
    assert_eq!(first.notes_saved(), ["[a][b]"]);
}

#[test]
fn a_crossed_copy_is_marked_until_it_is_renamed() {
    let browser = Browser::default();
    let ([mut first, mut second], _) = two_tabs(&browser);
    first.write("a");
    second.write("b");
    browser.deliver_all();
    assert_eq!([first.catch_up(), second.catch_up()], [Event::Crossed, Event::Nothing]);
    first.write("c");
    let marks = |tab: &Tab| entries(&tab.shelf).iter().map(|entry| entry.stamp.origin.crossed.is_some()).collect();
    assert_eq!((first.notes_saved(), marks(&first)), (vec!["[b]".into(), "[a][c]".into()], vec![false, true]));

    first.document.change_to(named("Fan"), None, &mut first.shelf);
    assert_eq!(marks(&first), [false, false]);
}

#[test]
fn a_design_deleted_in_another_tab_is_not_called_saved() {
    let browser = Browser::default();
    let ([mut first, mut second], key) = two_tabs(&browser);
    let text = second.shelf.remove(&key).unwrap();
    browser.deliver_all();
    assert_eq!((first.catch_up(), first.state()), (Event::Nothing, SaveState::Deleted));

    first.write("a");
    browser.deliver_all();
    second.shelf.put_back(&key, text);
    assert_eq!((first.state(), second.notes_saved()), (SaveState::Saved, vec!["[a]".into(), String::new()]));
}

#[test]
fn an_edit_that_storage_refused_is_saved_once_there_is_room() {
    let browser = Browser::default();
    let ([mut tab, _], _) = two_tabs(&browser);
    browser.set_full(true);
    tab.write("a");
    assert_eq!(tab.state(), SaveState::Refused);
    browser.set_full(false);
    tab.shelf.retry();
    assert_eq!((tab.state(), tab.write("b")), (SaveState::Saved, Event::Nothing));
    assert_eq!(tab.notes_saved(), ["[a][b]"]);
}

//! Backing the shelf up, and restoring it.

use super::entry::{Entry, Origin, Stamp};
use super::shelf::Shelf;
use crate::design::{Design, backup};

/// What became of a backup's entries.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Restored {
    pub added: usize,
    pub already_here: usize,
    /// Storage would not take these, so they last only until the page closes.
    pub refused: usize,
}

impl Shelf {
    /// The backup files. Each design keeps its date and its origin.
    pub fn back_up(&self) -> Vec<String> {
        let (mut designs, mut unreadable) = (Vec::new(), Vec::new());
        for (_, text) in self.texts() {
            match Entry::read(&text) {
                Ok(Entry { design, stamp: Stamp { at, origin, .. } }) => {
                    designs.push(Entry { design, stamp: Stamp { at, origin, ..Stamp::default() } }.packed());
                }
                Err(_) => unreadable.push(text),
            }
        }
        backup(&designs, &unreadable)
    }

    /// Adds what is not here already, and replaces nothing.
    pub fn restore(&mut self, designs: Vec<Design>, unreadable: Vec<String>) -> Restored {
        self.retry();
        let contents = |text: String| Entry::read(&text).map(|entry| entry.design).map_err(|_| text);
        let here: Vec<_> = self.texts().into_iter().map(|(key, text)| (key, contents(text))).collect();
        let mut incoming: Vec<_> = designs.into_iter().map(|design| self.as_restored(design)).collect();
        incoming.extend(unreadable);
        let mut restored = Restored::default();
        for text in incoming {
            let sought = contents(text.clone());
            let twin = here.iter().find(|(_, contents)| *contents == sought).map(|(key, _)| key.clone());
            let is_new = twin.is_none();
            let key = twin.unwrap_or_else(|| self.put_anew(text));
            match (self.is_refused(&key), is_new) {
                (true, _) => restored.refused += 1,
                (false, true) => restored.added += 1,
                (false, false) => restored.already_here += 1,
            }
        }
        restored
    }

    fn as_restored(&self, design: Design) -> String {
        let Entry { design, stamp: was } = Entry::unpacked(design);
        let stamp = self.stamp("", Origin { restored: Some(self.clock.now()), ..was.origin });
        Entry { design, stamp: Stamp { at: was.at.or(stamp.at), ..stamp } }.text()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::design::{Contents, read_file};
    use crate::editing::testing::{Browser, entries, named};

    fn restore(shelf: &mut Shelf, file: &str) -> Restored {
        let Ok(Contents::Backup { designs, unreadable }) = read_file(file) else { panic!("no backup") };
        shelf.restore(designs, unreadable)
    }

    #[test]
    fn a_restored_design_keeps_its_date_and_says_where_it_came_from() {
        let mut shelf = Browser::default().shelf(0);
        let key = shelf.add(named("Pump"));
        let (before, file) = (entries(&shelf).remove(0), shelf.back_up().remove(0));
        assert_eq!(restore(&mut shelf, &file), Restored { already_here: 1, ..Restored::default() });

        shelf.rename(&key, "Fan".into());
        assert_eq!(restore(&mut shelf, &file), Restored { added: 1, ..Restored::default() });
        let [renamed, restored] = &entries(&shelf)[..] else { panic!("not two designs") };
        assert_eq!((&restored.design, restored.stamp.at), (&before.design, before.stamp.at));
        assert!(restored.stamp.origin.restored > renamed.stamp.at && renamed.stamp.origin == Origin::default());
    }

    #[test]
    fn what_full_storage_refuses_is_not_counted_as_restored() {
        let (browser, file) = (Browser::default(), include_str!("../../tests/fixtures/backup-1.json"));
        let mut shelf = browser.shelf(0);
        browser.set_full(true);
        for _ in 0..2 {
            assert_eq!(restore(&mut shelf, file), Restored { refused: 2, ..Restored::default() });
        }
        browser.set_full(false);
        assert_eq!(restore(&mut shelf, file), Restored { already_here: 2, ..Restored::default() });
        assert_eq!((shelf.refusal(), shelf.texts().len()), (None, 2));
    }

    #[test]
    fn a_backup_with_dates_opens() {
        let mut shelf = Browser::default().shelf(0);
        restore(&mut shelf, include_str!("../../tests/fixtures/backup-1-dated.json"));
        let dates: Vec<_> = entries(&shelf).iter().map(|entry| (entry.stamp.at, entry.stamp.origin.crossed)).collect();
        assert_eq!(dates, [(Some(1.7e12), None), (Some(1.76e12), Some(1.75e12))]);
    }
}

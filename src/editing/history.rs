//! Undo and redo.

use std::collections::VecDeque;

const MOST_UNDOS: usize = 200;
/// Keystrokes in one field this close together are undone as one.
const PAUSE_MS: f64 = 1500.0;

/// A field whose name starts so is a drag, which is undone as one however long it pauses.
pub const DRAG: &str = "drag ";

pub struct Keystroke {
    pub field: String,
    /// In milliseconds.
    pub at: f64,
}

/// The states before and after the present one, which the caller holds.
pub struct History<State> {
    past: VecDeque<State>,
    future: Vec<State>,
    last_keystroke: Option<Keystroke>,
}

impl<State> Default for History<State> {
    fn default() -> Self {
        Self { past: VecDeque::new(), future: Vec::new(), last_keystroke: None }
    }
}

impl<State> History<State> {
    /// Notes a change away from `before`.
    pub fn record(&mut self, before: State, keystroke: Option<Keystroke>) {
        let goes_on = |(last, now): (&Keystroke, &Keystroke)| {
            last.field == now.field && (now.at - last.at < PAUSE_MS || now.field.starts_with(DRAG))
        };
        if !self.last_keystroke.as_ref().zip(keystroke.as_ref()).is_some_and(goes_on) {
            if self.past.len() == MOST_UNDOS {
                self.past.pop_front();
            }
            self.past.push_back(before);
        }
        self.future.clear();
        self.last_keystroke = keystroke;
    }

    pub fn undo(&mut self, present: State) -> Option<State> {
        self.last_keystroke = None;
        self.past.pop_back().inspect(|_| self.future.push(present))
    }

    pub fn redo(&mut self, present: State) -> Option<State> {
        self.last_keystroke = None;
        self.future.pop().inspect(|_| self.past.push_back(present))
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(field: &str, at: f64) -> Option<Keystroke> {
        Some(Keystroke { field: field.into(), at })
    }

    fn undo_all(history: &mut History<usize>, present: usize) -> Vec<usize> {
        std::iter::successors(Some(present), |&state| history.undo(state)).skip(1).collect()
    }

    #[test]
    fn a_run_of_keystrokes_in_one_field_is_one_step() {
        let mut history = History::default();
        let changes =
            [key("a", 0.0), key("a", 1000.0), key("a", 2000.0), key("b", 2100.0), key("b", 4000.0), None, None];
        for (before, keystroke) in changes.into_iter().enumerate() {
            history.record(before, keystroke);
        }
        assert_eq!(undo_all(&mut history, 7), [6, 5, 4, 3, 0]);
    }

    #[test]
    fn redo_returns_until_something_else_is_changed() {
        let mut history = History::default();
        history.record(0, key("a", 0.0));
        assert_eq!((history.undo(1), history.redo(0), history.redo(1)), (Some(0), Some(1), None));
        history.record(1, key("a", 1.0));
        assert_eq!(history.undo(2), Some(1));
        history.record(1, None);
        assert!(!history.can_redo());
        assert_eq!(undo_all(&mut history, 3), [1, 0]);
        assert!(!history.can_undo());
    }

    #[test]
    fn only_the_oldest_steps_are_forgotten() {
        let mut history = History::default();
        (0..250).for_each(|before| history.record(before, None));
        assert_eq!(undo_all(&mut history, 250), (50..250).rev().collect::<Vec<_>>());
    }
}

//! The exercise and the files on the Class screen. They last until the page is closed.

use leptos::prelude::*;

use crate::design::Design;
use crate::design::exercise::Handed;

#[derive(Clone, Copy, Default)]
pub struct Marking {
    exercise: RwSignal<Option<Design>>,
    files: RwSignal<Vec<Handed>>,
}

pub fn use_marking() -> Marking {
    expect_context()
}

impl Marking {
    pub fn exercise(self) -> ReadSignal<Option<Design>> {
        self.exercise.read_only()
    }

    pub fn files(self) -> ReadSignal<Vec<Handed>> {
        self.files.read_only()
    }

    pub fn set_exercise(self, design: Design) {
        self.exercise.set(Some(design));
    }

    /// A file that is given again, just as it was, is not counted twice.
    pub fn add(self, new: Vec<Handed>) {
        self.files.update(|files| {
            for file in new {
                if !files.iter().any(|known| known.name == file.name && known.design == file.design) {
                    files.push(file);
                }
            }
        });
    }

    pub fn remove(self, at: usize) {
        self.files.update(|files| _ = (at < files.len()).then(|| files.remove(at)));
    }

    pub fn clear(self) {
        self.files.set(Vec::new());
    }
}

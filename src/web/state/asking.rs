//! What “Design it for me” is asked. It is kept in the address, and while the reader looks at an offer.

use leptos::prelude::*;
use serde_json::{Map, Value as Json};

use crate::design::search::whole::brief;
use crate::design::typed_text;
use crate::editing::Route;
use crate::web::platform::address;
use crate::worksheet::Input;

const TO_START: [(&str, &str); 9] = [
    ("power", "1.5 kW"),
    ("torque", "200 N·m"),
    ("pull", "2000 N"),
    ("velocity", "0.5 m/s"),
    ("drum_diameter", "200 mm"),
    ("speed", "1450 rpm"),
    ("output_speed", "60 rpm"),
    ("tolerance", "2 %"),
    ("duty", "medium"),
];

#[derive(Clone, Copy)]
pub struct Asking {
    typed: RwSignal<Map<String, Json>>,
    /// Counts the times that an address or a button has replaced what was typed.
    arrivals: RwSignal<u32>,
}

fn starting_with(asked: Vec<(String, String)>) -> Map<String, Json> {
    let start = TO_START.into_iter().map(|(key, typed)| (key.into(), typed.into()));
    start.chain(asked).map(|(key, typed): (String, String)| (key, typed.into())).collect()
}

impl Asking {
    pub(super) fn new() -> Self {
        Self { typed: RwSignal::new(starting_with(Vec::new())), arrivals: RwSignal::new(0) }
    }

    /// An address that asks nothing goes on from the last search.
    pub(super) fn follow(self, asked: Vec<(String, String)>) {
        if !asked.is_empty() {
            self.typed.set(starting_with(asked));
            self.arrivals.update(|count| *count += 1);
        }
        self.write_address();
    }

    pub fn typed(self) -> ReadSignal<Map<String, Json>> {
        self.typed.read_only()
    }

    pub fn arrivals(self) -> u32 {
        self.arrivals.get()
    }

    pub fn set(self, input: &Input, text: String) {
        self.typed.update(|typed| _ = typed.insert(input.key.into(), text.into()));
        self.write_address();
    }

    /// As `set`, for text that is not in the field already.
    pub fn fill(self, input: &Input, text: String) {
        self.set(input, text);
        self.arrivals.update(|count| *count += 1);
    }

    fn write_address(self) {
        let typed = self.typed.read_untracked();
        let in_use = brief::inputs().filter(|input| brief::applies(input, &typed));
        let asked = in_use.filter_map(|input| Some((input.key.into(), typed_text(typed.get(input.key)?).into_owned())));
        address::replace(Some(&Route::Search(asked.collect()).fragment()), "");
    }
}

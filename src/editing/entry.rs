//! A design as it is stored: its file, with a `saved` field added.

use serde::{Deserialize, Serialize};

use crate::design::Design;
use crate::units::Message;

const FIELD: &str = "saved";

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub design: Design,
    pub stamp: Stamp,
}

/// Times are milliseconds since 1970.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Stamp {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<f64>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub revision: String,
    /// The last revision that the writing tab had read, which tells a sequel from a rival.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub base: String,
    #[serde(flatten)]
    pub origin: Origin,
}

/// What tells a copy from its namesake, until it is given a name of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Origin {
    /// When it was split from a design that another tab had changed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub crossed: Option<f64>,
    /// When it came out of a backup.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub restored: Option<f64>,
}

impl Entry {
    pub fn read(text: &str) -> Result<Self, Message> {
        Design::read(text).map(Self::unpacked)
    }

    pub fn text(&self) -> String {
        self.packed().to_compact()
    }

    /// Takes the stamp out of a design's unknown fields. The design matters more, so a bad stamp counts as none.
    pub fn unpacked(mut design: Design) -> Self {
        let stamp = design.extra.shift_remove(FIELD).and_then(|stamp| serde_json::from_value(stamp).ok());
        Self { design: design.with_defaults(), stamp: stamp.unwrap_or_default() }
    }

    pub fn packed(&self) -> Design {
        let mut design = self.design.clone();
        design.extra.insert(FIELD.into(), serde_json::to_value(&self.stamp).unwrap_or_default());
        design
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn released_entries_are_read_with_their_stamps() {
        let first = Entry::read(include_str!("../../tests/fixtures/stored-1.json")).unwrap();
        assert_eq!(first.stamp, Stamp { at: Some(1.7e12), revision: "18bcfe56800a1b2c3".into(), ..Stamp::default() });
        assert_eq!((first.design.parts.len(), first.design.extra.len()), (3, 0));

        let copy = Entry::read(include_str!("../../tests/fixtures/stored-1-copy.json")).unwrap();
        assert_eq!(copy.stamp.origin, Origin { crossed: Some(1.75e12), restored: Some(1.79e12) });
        assert_eq!(Entry::read(&copy.text()), Ok(copy));
    }

    #[test]
    fn a_bad_stamp_does_not_cost_the_design() {
        let entry = Entry::read(r#"{"millwright": 1, "name": "Pump", "parts": [], "saved": {"at": "noon"}}"#).unwrap();
        assert_eq!((&*entry.design.name, entry.stamp), ("Pump", Stamp::default()));
    }
}

//! Making the part that a follow-up describes.

use serde_json::{Map, Value as Json};

use super::{Design, Part, formula};
use crate::text::{Language, Text, t};
use crate::units::{Measure, digits};
use crate::worksheet::{Fill, FollowUp, Own, Source};

const GUESSED_LAYOUT: Text =
    t("The lengths here are only a start: set them from your layout.", "ระยะต่าง ๆ เป็นเพียงค่าเริ่มต้น โปรดแก้ตามแบบของคุณ");

impl Design {
    /// The part that `next` describes, linked to the part `id` that offered it.
    pub fn follow_up(&self, id: &str, next: &FollowUp, language: Language) -> Part {
        let has_rows = next.fills.iter().any(|fill| matches!(fill.source, Source::Rows(_)));
        Part {
            id: self.free_id(next.kind),
            kind: next.kind.key.into(),
            notes: if has_rows { GUESSED_LAYOUT.get(language) } else { "" }.into(),
            inputs: self.filled(id, &next.fills),
            ..Part::default()
        }
    }

    fn filled(&self, id: &str, fills: &[Fill]) -> Map<String, Json> {
        let typed = |fill: &Fill| match &fill.source {
            Source::Own(terms) => {
                format!("={}", terms.iter().map(|own| term(id, own)).collect::<Vec<_>>().join(" + ")).into()
            }
            // With no stage to give a speed, the field is left empty and asks for one.
            Source::ShaftSpeed => self.shaft_speed(id).unwrap_or_default().into(),
            Source::Number(si) => number(*si, fill.input.measure()),
            Source::Blank => "".into(),
            Source::Rows(rows) => rows.iter().map(|cells| self.filled(id, cells)).collect(),
        };
        fills.iter().map(|fill| (fill.input.key.into(), typed(fill))).collect()
    }

    /// A formula for the speed of a shaft: that of the stage whose torque it carries.
    fn shaft_speed(&self, id: &str) -> Option<String> {
        self.part(id)?.formulas().flat_map(|(_, typed)| formula::names(typed)).find_map(|(source, key)| {
            let stage = self.part(&source)?;
            let outlet = stage.outlet()?;
            (key == outlet.torque.key).then(|| stage.link_to(&outlet.speed))
        })
    }
}

fn term(id: &str, own: &Own) -> String {
    let factor = match own.factor {
        1.0 => String::new(),
        -1.0 => "-".into(),
        factor => format!("{} * ", digits(factor, 12)),
    };
    let divisor = own.divisor.map(|divisor| format!(" / {}", divisor.typed())).unwrap_or_default();
    format!("{factor}{id}.{}{divisor}", own.key)
}

/// A value with no unit is a JSON number, as in the samples.
fn number(si: f64, measure: Measure) -> Json {
    let typed = measure.of(si).typed();
    typed.parse().map_or_else(|_| typed.into(), Json::Number)
}

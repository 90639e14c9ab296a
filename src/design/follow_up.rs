//! Making the parts that a follow-up describes.

use serde_json::{Map, Value as Json};

use super::{Design, Part, formula};
use crate::text::{Language, Text, t};
use crate::units::{Measure, digits};
use crate::worksheet::{Fill, FollowUp, NewPart, Own, Source};

const TRIAL_LAYOUT: Text = t(
    "This is a trial layout: set the positions from your own, and add the forces of the work.",
    "นี่เป็นผังสมมติ โปรดแก้ตำแหน่งตามแบบของคุณ และเพิ่มแรงจากงานที่ทำ",
);

impl Design {
    /// The parts that `next` describes, linked to the part `id` that offered them.
    pub fn follow_up(&self, id: &str, next: &FollowUp, language: Language) -> Vec<Part> {
        let mut grown = self.clone();
        let make = |NewPart { kind, id: stem, title, fills }: &NewPart| {
            let own_id = stem.map_or_else(|| grown.free_id(kind), |stem| grown.free_id_like(stem));
            let mut part = Part::new(kind, own_id, self.filled(id, fills, language));
            part.title = title.map(|title| title.get(language)).unwrap_or_default().into();
            if fills.iter().any(|fill| matches!(fill.source, Source::Rows(_))) {
                part.notes = TRIAL_LAYOUT.get(language).into();
            }
            part.mark_as_samples(
                fills.iter().filter(|fill| matches!(fill.source, Source::Sample(_))).map(|fill| fill.input.key),
            );
            grown.parts.push(part.clone().into());
            part
        };
        next.parts.iter().map(make).collect()
    }

    fn filled(&self, id: &str, fills: &[Fill], language: Language) -> Map<String, Json> {
        let typed = |fill: &Fill| match &fill.source {
            Source::Own(terms) => {
                format!("={}", terms.iter().map(|own| term(id, own)).collect::<Vec<_>>().join(" + ")).into()
            }
            // With no stage to give a speed, the field is left empty and asks for one.
            Source::ShaftSpeed => self.shaft_speed(id).unwrap_or_default().into(),
            Source::Number(si) | Source::Sample(si) => number(*si, fill.input.measure()),
            Source::Words(words) => words.get(language).into(),
            Source::Yes => true.into(),
            Source::Blank => "".into(),
            Source::Rows(rows) => rows.iter().map(|cells| self.filled(id, cells, language)).collect(),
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

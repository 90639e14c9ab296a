//! How the workshop measures the teeth that it cuts.

use super::geometry::{Contact, Cut, Mesh};
use super::inputs::SPAN_TEETH;
use crate::parts::drives::gearing::paired::{Both, paired};
use crate::parts::prelude::*;

pub const SPAN: Text = t("Span", "ระยะวัดคร่อมฟัน");
pub const CHORD: Text = t("Chordal thickness", "ความหนาฟันตามคอร์ด");
pub const CHORD_HEIGHT: Text = t("Chordal height", "ความสูงถึงคอร์ด");
/// Of the face, for the caliper's jaws.
const MARGIN: f64 = 0.002;

#[derive(Clone, Copy)]
pub enum Gauge {
    Span { teeth: Value, span: Value },
    Chord { chord: Value, height: Value },
}

pub fn gauges(sheet: &Sheet, cut: &Cut, mesh: &Mesh, contact: &Contact, z_n: Both) -> Both<Gauge> {
    let (&Cut { z, m, b, alpha, inv_t, beta_b, d, d_b, .. }, &Mesh { x, x_e, d_a, .. }) = (cut, mesh);
    sheet.heading(t("Measuring the teeth", "การวัดฟัน"));
    let k = [0, 1].map(|i| {
        let middle = paired!("α_x", Angle, t("Pressure angle at mid-height", "มุมกดที่กึ่งกลางความสูงฟัน")).line(sheet, i);
        let alpha_x = middle.hidden_if(sheet.has(SPAN_TEETH[i])).is(acos(min(1.0, d_b[i] / (d[i] + 2.0 * x[i] * m))));
        let arc = tan(alpha_x) / cos(beta_b).pow(2.0) - 2.0 * x[i] * tan(alpha) / z[i] - inv_t;
        sheet.auto(SPAN_TEETH[i]).is(max(2.0, floor(1.0 + z[i] / PI * arc)))
    });
    let spans = paired!("span", "W_", Machined, SPAN)
        .are(sheet, &|i| m * cos(alpha) * (PI * (k[i] - 0.5) + z[i] * inv_t) + 2.0 * x_e[i] * m * sin(alpha));
    let psi = paired!("ψ_", Angle, t("Half the tooth's angle", "ครึ่งมุมของฟัน"))
        .are(sheet, &|i| HALF_TURN / PI * ((PI / 2.0 + 2.0 * x_e[i] * tan(alpha)) / z_n[i]));
    let chords = paired!("chord", "s_c", Machined, CHORD).are(sheet, &|i| m * z_n[i] * sin(psi[i]));
    let heights = paired!("chord_height", "h_c", Machined, CHORD_HEIGHT)
        .are(sheet, &|i| (d_a[i] - d[i]) / 2.0 + m * z_n[i] * (1.0 - cos(psi[i])) / 2.0);
    [0, 1].map(|i| {
        let touches_at = spans[i].si * beta_b.si.cos() / 2.0;
        let is_on_the_flank =
            at_least(touches_at, contact.line.si - contact.g[1 - i].si) && at_least(contact.g[i].si, touches_at);
        let line = paired!("gauge", "", Number, t("Measure by", "วัดด้วย")).line(sheet, i);
        if is_on_the_flank && at_least(b.si, spans[i].si * beta_b.si.sin() + MARGIN) {
            line.word(
                "span",
                SPAN.into(),
                say!("A caliper's jaws both rest on the flanks.", "ปากเวอร์เนียร์ทั้งสองแตะหน้าฟันได้"),
            );
            return Gauge::Span { teeth: k[i], span: spans[i] };
        }
        let why = say!(
            "A caliper's jaws cannot both rest on the flanks over {0} teeth.",
            "ปากเวอร์เนียร์แตะหน้าฟันทั้งสองข้างไม่ได้เมื่อวัดคร่อม {0} ฟัน",
            k[i]
        );
        if sheet.has(SPAN_TEETH[i]) {
            sheet.warn(SPAN_TEETH[i], why.clone());
        }
        line.word("chord", CHORD.into(), why);
        Gauge::Chord { chord: chords[i], height: heights[i] }
    })
}

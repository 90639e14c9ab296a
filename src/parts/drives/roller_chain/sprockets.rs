//! The sprockets' teeth, after ISO 606: midway between its least and its greatest gap.

use std::f64::consts::TAU;

use super::method::Drive;
use crate::parts::drives::wheels::{self, HalfPitch, Wheel};
use crate::parts::prelude::*;
use crate::worksheet::outline::{boundary, bulge};

/// Checks the bores, and offers the outlines.
pub fn cut(sheet: &Sheet, drive: &Drive) -> Outcome {
    let chain = drive.chain;
    wheels::check_bores(sheet, drive.diameters.map(|pitch| Some((pitch.si - chain.roller_diameter) / 2.0)))?;
    sheet.outlines(|| {
        let mut outlines = wheels::outlines(sheet, both(drive).each_ref())?;
        let thickness = chain.inner_width * if at_least(0.0127, chain.pitch) { 0.93 } else { 0.95 };
        outlines.remarks.push(say!(
            "{0} and {1} teeth for No. {2} chain. Cut from plate {3} thick.",
            "{0} และ {1} ฟัน สำหรับโซ่เบอร์ {2} ตัดจากแผ่นหนา {3}",
            drive.teeth[0],
            drive.teeth[1],
            chain.key,
            Millimetres.of(crate::units::rounded(thickness, 3))
        ));
        if drive.strands.si > 1.0 {
            outlines.remarks.push(
                t(
                    "That is for one strand. For several, take the widths from the chain's maker.",
                    "ความหนานี้สำหรับโซ่ชั้นเดียว โซ่หลายชั้นให้ใช้ความกว้างของผู้ผลิต",
                )
                .into(),
            );
        }
        Ok(outlines)
    });
    Ok(())
}

pub fn both(&Drive { chain, teeth, diameters, outsides, centres, .. }: &Drive) -> [Wheel; 2] {
    [(0, 0.0), (1, centres.si)].map(|(at, x)| {
        let pitch_radius = diameters[at].si / 2.0;
        let half = half_pitch(teeth[at].si, chain.roller_diameter, pitch_radius, outsides[at].si / 2.0);
        Wheel { half, centre: (x, 0.0), gap_at: 0.0, pitch_radius }
    })
}

fn half_pitch(teeth: f64, roller: f64, pitch_radius: f64, outside: f64) -> HalfPitch {
    let seat = 0.505 * roller + 0.0345e-3 * (roller * 1000.0).cbrt();
    let flank = roller * (0.06 * (teeth + 2.0) + 0.004 * (teeth * teeth + 180.0));
    let (root, spanned) = (pitch_radius - roller / 2.0, (130.0 - 90.0 / teeth).to_radians() / 2.0);
    let (seat_centre, joint) = ((root + seat, 0.0), LEFT - spanned);
    let flank_centre = polar(seat_centre, seat + flank, joint);
    let on_flank = |sweep: f64| {
        let (x, y) = polar(flank_centre, flank, joint + LEFT + sweep);
        (x.hypot(y), y.atan2(x))
    };
    let sweep = boundary(0.0, spanned, &|sweep| on_flank(sweep).0 < outside && on_flank(sweep).1 < TAU / teeth / 2.0);
    let corners = vec![((root, 0.0), bulge(-spanned)), (polar(seat_centre, seat, joint), bulge(sweep))];
    let (tip, angle) = on_flank(sweep);
    HalfPitch::with_tip(teeth, corners, tip, angle)
}

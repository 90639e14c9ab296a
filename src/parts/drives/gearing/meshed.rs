//! A pair of gears in mesh, seen along their axes: as a figure, and to cut.

use super::teeth::Gear;
use crate::parts::drives::wheels::{self, Wheel};
use crate::parts::prelude::*;

pub struct Meshed {
    /// The pinion, then the gear.
    pub gears: [Gear; 2],
    pub teeth: [Value; 2],
    pub centres: Value,
    pub is_internal: bool,
    pub gear_drives: bool,
}

/// Square to the flank.
pub fn usual_backlash(centres: Value, module: Value) -> Expr {
    2.0 * (Length.constant(6e-5) + 0.0005 * centres + 0.03 * module) / 3.0
}

impl Meshed {
    /// Checks the bores, and offers the outlines.
    pub fn cut(&self, sheet: &Sheet) -> Outcome {
        let [pinion, gear] = self.gears;
        wheels::check_bores(sheet, self.driver_first([Some(pinion.root()), (!self.is_internal).then(|| gear.root())]))?;
        sheet.outlines(|| {
            if let Some(why) = self.fouling() {
                return Err(why.into());
            }
            let mut outlines = wheels::outlines(sheet, self.driver_first(self.wheels().each_ref()))?;
            let [driver, driven] = self.driver_first(self.teeth);
            let module = Millimetres.of(pinion.rack.module);
            outlines.remarks.push(say!(
                "{0} and {1} teeth, module {2}, centres {3}",
                "{0} และ {1} ฟัน โมดูล {2} ระยะศูนย์กลาง {3}",
                driver,
                driven,
                module,
                Machined.of(self.centres.si)
            ));
            if pinion.rack.helix_angle > 0.0 {
                let helix = Angle.of(pinion.rack.helix_angle);
                outlines.remarks.push(say!(
                    "This is the section across teeth with a helix of {0}.",
                    "นี่คือภาพตัดขวางของฟันที่มีมุมเฉียง {0}",
                    helix
                ));
            }
            Ok(outlines)
        });
        Ok(())
    }

    fn driver_first<T>(&self, mut pair: [T; 2]) -> [T; 2] {
        if self.gear_drives {
            pair.reverse();
        }
        pair
    }

    /// The driver is at the origin, and a tooth of the pinion sits in the middle of a gap.
    fn wheels(&self) -> [Wheel; 2] {
        let [pinion, gear] = self.gears;
        let [at_pinion, at_gear] = self.driver_first([(0.0, 0.0), (self.centres.si, 0.0)]);
        let to_the_mesh = if self.gear_drives == self.is_internal { RIGHT } else { LEFT };
        let (half, gap_at) =
            if self.is_internal { (gear.internal(), to_the_mesh) } else { (gear.external(), to_the_mesh + LEFT) };
        [
            Wheel {
                half: pinion.external(),
                centre: at_pinion,
                gap_at: to_the_mesh + LEFT / pinion.teeth,
                pitch_radius: pinion.pitch_radius(),
            },
            Wheel { half, centre: at_gear, gap_at, pitch_radius: gear.pitch_radius() },
        ]
    }

    fn fouling(&self) -> Option<Text> {
        let [pinion, gear] = self.gears;
        if self.is_internal {
            return pinion.fouls_ring(gear).then_some(t(
                "The pinion's tips would foul the ring's as they leave the mesh. Give the ring more teeth, or use stub or 25° teeth.",
                "ยอดฟันของพิเนียนจะชนยอดฟันของวงแหวนขณะออกจากการขบ ให้เพิ่มฟันของวงแหวน หรือใช้ฟันสั้นหรือมุมกด 25°",
            ));
        }
        let line = (self.centres.si.powi(2) - (pinion.base() + gear.base()).powi(2)).sqrt();
        let meets_the_fillet = |own: Gear, mate: Gear| {
            own.form_roll() > 0.0 && exceeds(own.form_roll(), line - (mate.tip.powi(2) - mate.base().powi(2)).sqrt())
        };
        (meets_the_fillet(pinion, gear) || meets_the_fillet(gear, pinion)).then_some(t(
            "A tip would foul the fillet at its mate's root. Use a smaller root radius, a deeper dedendum or less shift.",
            "ยอดฟันจะชนส่วนโค้งที่โคนฟันของเฟืองคู่ขบ ให้ลดรัศมีโคนฟัน เพิ่มดีเดนดัม หรือลดการเลื่อนโปรไฟล์",
        ))
    }

    pub fn figure(&self, givens: &Givens) -> Figure {
        let (mut plot, wheels) = (Plot::drawing(), self.wheels());
        let [pinion, gear] = &wheels;
        let outside =
            if self.is_internal { gear.pitch_radius + 4.0 * self.gears[1].rack.module } else { self.gears[1].tip };
        if self.is_internal {
            plot.add(Ink::Series(1), Shape::Area(circle(gear.centre, outside)));
        }
        plot.add(
            Ink::Series(1),
            if self.is_internal { Shape::Hole(gear.points()) } else { Shape::Area(gear.points()) },
        );
        plot.add(Ink::Series(0), Shape::Area(pinion.points()));
        wheels::draw_bores(&mut plot, givens, self.driver_first([pinion, gear]));
        for (&Wheel { centre, pitch_radius, .. }, teeth) in wheels.iter().zip(self.teeth) {
            plot.line(Ink::Faint, Stroke::Thin, circle(centre, pitch_radius));
            plot.line(Ink::Faint, Stroke::Thin, vec![(centre.0, outside), (centre.0, -outside)]);
            plot.add(Ink::Plain, Shape::Dots(vec![centre]));
            let label = say!("{0} = {1} · Ø {2}", &teeth.symbol[..1], teeth, Length.of(2.0 * pitch_radius));
            plot.add(Ink::Plain, Shape::Above((centre.0, outside))).labelled(label);
        }
        plot.dimension((0.0, -outside), (self.centres.si, -outside), -12.0, sized(self.centres));
        Figure::new("gear-drawing", t("The pair, to scale", "คู่เฟืองตามมาตราส่วน"), plot)
    }
}

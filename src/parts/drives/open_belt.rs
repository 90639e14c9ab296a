//! What every open belt on two pulleys has in common.

use std::f64::consts::FRAC_PI_2;

use super::loop_drawing::Loop;
use super::stage;
use crate::parts::prelude::*;
use crate::units::Amount;

pub const TRIAL_CENTRE: Input =
    Input::number("trial_centre", "C_0", Length, t("Trial centres", "ระยะห่างระหว่างศูนย์กลางเบื้องต้น"))
        .auto()
        .help(t("The stock belt sets the real distance.", "ระยะจริงขึ้นกับสายพานมาตรฐานที่เลือก"));
pub const CENTRES: Input = Input::number("centre_distance", "C", Length, stage::CENTRES.label)
    .help(t("From shaft to shaft.", "จากเพลาถึงเพลา"));

pub const DESIGN_POWER: Output = Output::new("design_power", "P_d", Power, stage::DESIGN_POWER);
pub const BELT_SPEED: Output = Output::new("belt_speed", "v", Velocity, stage::BELT_SPEED);
pub const TRIAL_LENGTH: Output = Output::new("trial_length", "L_0", Length, t("Trial length", "ความยาวพิตช์โดยประมาณ"));
pub const PITCH_LENGTH: Output = Output::new("pitch_length", "L", Length, t("Pitch length", "ความยาวพิตช์"));
pub const OUTSIDES: [Output; 2] = [
    Output::new("driver_outside", "D_1", Length, t("Driver, outside", "ขนาดนอกของล้อสายพานขับ")),
    Output::new("driven_outside", "D_2", Length, t("Driven, outside", "ขนาดนอกของล้อสายพานตาม")),
];
pub const PULL: Output = Output::new("effective_pull", "F", Force, t("Effective pull", "แรงดึงส่งกำลัง"));
pub const PULLEY_WIDTH: Output = Output::new("pulley_width", "B", Length, t("Pulley width", "ความกว้างล้อสายพาน"));
pub const STRAND_TENSION: Output =
    Output::new("strand_tension", "T", Force, t("Tension in a strand at rest", "แรงดึงในสายพานข้างหนึ่งขณะหยุด"));
pub const INITIAL_TENSION: Output = Output::new("initial_tension", "F_i", Force, t("Initial tension", "แรงดึงขั้นต้น"));
pub const TENSIONING_TRAVEL: Output =
    Output::new("tensioning_travel", "x_t", Length, t("Travel to tighten it", "ระยะเลื่อนออกเพื่อตึงสายพาน"));
pub const LENGTH_HEADING: Text = t("Belt length", "ความยาวสายพาน");
pub const FORCES_HEADING: Text = t("Forces", "แรง");
pub const FITTING_HEADING: Text = t("Fitting and tensioning", "การติดตั้งและตั้งความตึง");
pub const OTHER_LENGTHS: Text = t("Shorter and longer stock belts", "สายพานมาตรฐานที่สั้นกว่าและยาวกว่า");

/// Ordinary belts and pulleys go no faster.
pub const TOP_SPEED: Value = Velocity.constant(30.0);
pub const SECOND: FixedUnit = FixedUnit { symbol: "s", si: 1.0 };

#[derive(Clone, Copy)]
pub struct Pair {
    /// The driver's, then the driven pulley's.
    pub diameters: [Value; 2],
    pub speeds: [Value; 2],
}

impl Pair {
    /// Of two things, the driver's first: the smaller pulley's, then the larger's.
    pub fn by_size<T>(&self, [driver, driven]: [T; 2]) -> [T; 2] {
        if exceeds(self.diameters[0].si, self.diameters[1].si) { [driven, driver] } else { [driver, driven] }
    }

    pub fn sizes(&self) -> [Value; 2] {
        self.by_size(self.diameters)
    }

    pub fn small_speed(&self) -> Value {
        self.by_size(self.speeds)[0]
    }

    pub fn drawing(&self, centres: Value) -> Figure {
        Figure::new("belt-drawing", stage::TO_SCALE, self.plot(centres, Stroke::Thick).1)
    }

    pub fn drawing_with_tensions(&self, centres: Value, [tight, slack]: [Value; 2]) -> Figure {
        let ((drive, mut plot), [d1, d2]) = (self.plot(centres, Stroke::Solid), self.diameters);
        let (angle, [driver, driven]) = (drive.leaving_angle(), drive.hubs());
        for (side, label) in [(1.0, say!("slack {0}", "หย่อน {0}", slack)), (-1.0, say!("tight {0}", "ตึง {0}", tight))]
        {
            let (from, to) = (polar(driver, d1.si / 2.0, side * angle), polar(driven, d2.si / 2.0, side * angle));
            plot.add(Ink::Alert, Shape::ArrowFrom(from, side * (angle - FRAC_PI_2)));
            plot.add(Ink::Alert, Shape::Above((from.0.midpoint(to.0), from.1.midpoint(to.1)))).labelled(label);
        }
        Figure::new("belt-tensions", t("The drive with its tensions", "ชุดขับและแรงดึง"), plot)
    }

    fn plot(&self, centres: Value, stroke: Stroke) -> (Loop, Plot) {
        let drive = Loop::new(self.diameters[0], self.diameters[1], centres);
        let labels = [0, 1].map(|side| say!("Ø {0} · {1}", self.diameters[side], self.speeds[side]));
        let plot = drive.finish(drive.with_pulleys(), stroke, labels);
        (drive, plot)
    }
}

/// Writes the angle of the strands, and gives the belt's length with no approximation.
pub fn exact_length(sheet: &Sheet, [small, large]: [Value; 2], centres: Value) -> Expr {
    let label = t("Slope of the strands", "มุมเอียงของสายพาน");
    let phi = sheet.step("φ", "φ", Angle, label).is(asin((large - small) / (2.0 * centres)));
    2.0 * centres * cos(phi) + PI * (large + small) / 2.0 + phi.per(RADIAN) * (large - small)
}

pub fn running_tensions(sheet: &Sheet, tight: Expr, slack: Expr) -> [Value; 2] {
    [
        sheet.step("F_1", "F_1", Force, t("Tight side, running", "แรงดึงด้านตึงขณะทำงาน")).is(tight),
        sheet.step("F_2", "F_2", Force, t("Slack side, running", "แรงดึงด้านหย่อนขณะทำงาน")).is(slack),
    ]
}

/// Of the pulls in two strands that wrap a pulley.
pub fn resultant(tight: Value, slack: Value, wrap: Value) -> Expr {
    sqrt(tight.pow(2.0) + slack.pow(2.0) - 2.0 * tight * slack * cos(wrap))
}

pub fn span_length(sheet: &Sheet, centres: Value, wrap: Value) -> Value {
    sheet
        .output("span_length", "S", Length, t("Free length of a strand", "ความยาวช่วงตรงของสายพาน"))
        .is(centres * sin(wrap / 2.0))
}

/// In cycles a second, which is a plain number here.
pub fn span_frequency(sheet: &Sheet, tension: Value, mass: Value, span: Value) -> Value {
    let label = t("Note of a plucked strand, in Hz", "ความถี่เมื่อดีดสายพาน หน่วย Hz");
    sheet.output("span_frequency", "f_s", Number, label).is(sqrt(tension / mass) / (2.0 * span) * SECOND)
}

/// The error when no automatic choice passes. If every one ended in an error, it is the first one's.
pub fn none_passes(sheet: &Sheet, failed: &[Worksheet], why: Text) -> Stop {
    let first = failed.first().filter(|_| failed.iter().all(|trial| !trial.errors.is_empty()));
    first
        .and_then(|first| sheet.report_shared_errors(std::slice::from_ref(first)))
        .unwrap_or_else(|| sheet.error(&stage::POWER, why))
}

/// For inputs that mean nothing until `choice` is typed.
pub fn refuse_without(sheet: &Sheet, choice: &Input, inputs: &[&Input]) -> Outcome {
    match inputs.iter().find(|input| sheet.has(input) && !sheet.has(choice)) {
        Some(input) => Err(sheet.error(
            input,
            say!("Choose “{0}” too, or leave this to auto.", "โปรดเลือก “{0}” ด้วย หรือปล่อยค่านี้เป็นอัตโนมัติ", choice.label),
        )),
        None => Ok(()),
    }
}

pub fn warn_of_wide_belt(sheet: &Sheet, input: &Input, width: Value, small: Value) {
    if exceeds(width.si, small.si) {
        sheet.warn(
            input,
            say!(
                "The belt is wider than its small pulley, {0}: use larger pulleys.",
                "สายพานกว้างกว่าขนาดล้อเล็ก {0} ควรใช้ล้อใหญ่ขึ้น",
                small
            ),
        );
    }
}

pub fn warn_of_odd_centres(sheet: &Sheet, centres: Value, [near, far]: [Amount; 2]) {
    if exceeds(near.si, centres.si) || exceeds(centres.si, far.si) {
        sheet.warn(
            &TRIAL_CENTRE,
            say!(
                "Centres of {0} are outside the usual {1} to {2}.",
                "ระยะห่างระหว่างศูนย์กลาง {0} อยู่นอกช่วงที่แนะนำ {1} ถึง {2}",
                centres,
                near,
                far
            ),
        );
    }
}

/// The tight side and the slack side, less what the belt's own mass adds.
pub fn tensions_at_slip(sheet: &Sheet, power: Value, v: Value, k: Value) -> [Value; 2] {
    let f2 = sheet
        .step("F_2", "F_2", Force, t("Slack side, less centrifugal", "แรงดึงด้านหย่อน ไม่รวมแรงหนีศูนย์กลาง"))
        .is(power / (v * (k - 1.0)));
    let f1 =
        sheet.step("F_1", "F_1", Force, t("Tight side, less centrifugal", "แรงดึงด้านตึง ไม่รวมแรงหนีศูนย์กลาง")).is(k * f2);
    [f1, f2]
}

/// The centrifugal tension, and each side with it.
pub fn with_centrifugal(sheet: &Sheet, [f1, f2]: [Value; 2], centrifugal: Expr) -> [Value; 3] {
    let fc = sheet
        .output("centrifugal_tension", "F_c", Force, t("Centrifugal tension", "แรงดึงจากแรงหนีศูนย์กลาง"))
        .is(centrifugal);
    let tight = sheet.output("tight_tension", "F_t", Force, t("Tight side", "แรงดึงด้านตึง")).is(f1 + fc);
    let slack = sheet.output("slack_tension", "F_s", Force, t("Slack side", "แรงดึงด้านหย่อน")).is(f2 + fc);
    [fc, tight, slack]
}

/// For a belt that is over `TOP_SPEED`.
pub fn warn_of_speed(sheet: &Sheet, v: Value) {
    sheet.warn(
        &stage::SPEED,
        say!(
            "The belt runs at {0}; ordinary belts and pulleys stop at {1}.",
            "ความเร็วสายพานคือ {0} แต่สายพานและล้อสายพานทั่วไปใช้ได้ไม่เกิน {1}",
            v,
            TOP_SPEED
        ),
    );
}

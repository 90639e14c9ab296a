//! Whether one answer is right, and if not, the likely cause.

use std::f64::consts::{PI, TAU};

use crate::text::{Language, Text, t};
use crate::units::{GRAVITY, HORSEPOWER, Locale, Measure, Message, close, normalise, say};
use crate::worksheet::expr::Expr;
use crate::worksheet::{Datum, Step};

const TOLERANCE: f64 = 0.01;

/// Ratios that give a slip away, either way up.
const CAUSES: [(&[f64], Text); 7] = [
    (&[2.0, 4.0, 8.0, 16.0], t("A diameter for a radius, or the reverse?", "สลับเส้นผ่านศูนย์กลางกับรัศมีหรือเปล่า")),
    (&[60.0 / TAU, 3600.0 / (TAU * TAU), TAU], t("rpm for rad/s, or the reverse?", "สลับ rpm กับ rad/s หรือเปล่า")),
    (&[60.0], t("Minutes for seconds, or the reverse?", "สลับนาทีกับวินาทีหรือเปล่า")),
    (&[1000.0 / HORSEPOWER], t("hp for kW, or the reverse?", "สลับแรงม้ากับกิโลวัตต์หรือเปล่า")),
    (&[GRAVITY], t("kg for N, or the reverse?", "สลับกิโลกรัมกับนิวตันหรือเปล่า")),
    (
        &[1e3, 1e6, 1e9, 1e12],
        t("mm for m, or another factor of 1000, such as W for kW?", "สลับมิลลิเมตรกับเมตร หรือหน่วยอื่นที่ต่างกันพันเท่าหรือเปล่า"),
    ),
    (&[180.0 / PI], t("Degrees for radians, or the reverse?", "สลับองศากับเรเดียนหรือเปล่า")),
];

const NOT_THE_ONE: Text = t("That is not the one.", "ยังไม่ใช่คำตอบนี้");
const WRONG_SIGN: Text = t("The sign is wrong.", "เครื่องหมายผิด");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    Right,
    /// Off, and not explained by an earlier slip.
    Slip,
    /// Off, but right for the student's own earlier values.
    Carried,
    Unreadable,
}

impl Grade {
    pub fn key(self) -> &'static str {
        ["right", "slip", "carried", "unreadable"][self as usize]
    }
}

pub struct Graded {
    pub grade: Grade,
    pub message: Message,
    /// Of a slip, where its ratio gives it away.
    pub cause: Option<Text>,
}

impl Graded {
    pub fn plain(grade: Grade, message: impl Into<Message>) -> Self {
        Self { grade, message: message.into(), cause: None }
    }
}

fn agrees(value: f64, expected: f64) -> bool {
    expected.is_finite() && (value - expected).abs() <= TOLERANCE * expected.abs() * (1.0 + 1e-9)
}

/// Whether a word is called so, in either language.
pub fn is_called(word: &Datum, typed: &str) -> bool {
    let Datum::Word { key, label } = word else { return false };
    let labels =
        [Language::English, Language::Thai].map(|language| label.show(Locale { language, ..Locale::default() }));
    labels.iter().chain([key]).any(|name| name.eq_ignore_ascii_case(&normalise(typed)))
}

/// `following` is what the student's own earlier values give.
pub fn grade(own: &Datum, step: &Step, following: Option<&Datum>) -> Graded {
    let truth = &step.result;
    let matches = |expected: &Datum| match (own, expected) {
        (Datum::Number(own), Datum::Number(expected)) if expected.measure == Measure::Count => {
            close(own.si, expected.si)
        }
        (Datum::Number(own), Datum::Number(expected)) => agrees(own.si, expected.si),
        (Datum::Word { key, .. }, _) => is_called(expected, key),
        _ => false,
    };
    if matches(truth) {
        return Graded::plain(Grade::Right, t("Right.", "ถูกต้อง"));
    }
    if following.is_some_and(matches) {
        let why = t(
            "Off, but it follows from your earlier values: a slip carried forward.",
            "คลาดเคลื่อน แต่คิดถูกตามค่าก่อนหน้าของคุณ จึงเป็นผลจากจุดที่ผิดมาก่อน",
        );
        return Graded::plain(Grade::Carried, why);
    }
    let Some(own) = own.value() else {
        return Graded::plain(Grade::Slip, NOT_THE_ONE);
    };
    let mut ratios = following.into_iter().chain([truth]).filter_map(Datum::value).map(|expected| own.si / expected.si);
    // The first cause needs a diameter to mistake.
    let operands = step.formula().map(Expr::values).unwrap_or_default();
    let has_length =
        operands.iter().chain([&own]).any(|value| value.measure.dimension().is(Measure::Length.dimension()));
    let cause = |ratio: f64| {
        let is_it =
            |factors: &[f64]| factors.iter().any(|&factor| agrees(ratio, factor) || agrees(1.0 / ratio, factor));
        let (_, cause) = CAUSES.iter().skip(usize::from(!has_length)).find(|(factors, _)| is_it(factors))?;
        Some((*cause, say!("It is {0} times what it should be. {1}", "ได้ {0} เท่าของค่าที่ควรเป็น {1}", ratio, *cause)))
    };
    let turned = |ratio: f64| agrees(ratio, -1.0).then(|| (WRONG_SIGN, WRONG_SIGN.into()));
    match ratios.find_map(|ratio| cause(ratio).or_else(|| turned(ratio))) {
        Some((cause, message)) => Graded { grade: Grade::Slip, message, cause: Some(cause) },
        None => Graded::plain(
            Grade::Slip,
            if own.measure == Measure::Count {
                NOT_THE_ONE
            } else {
                t("It is off by more than 1 %.", "คลาดเคลื่อนเกิน 1 %")
            },
        ),
    }
}

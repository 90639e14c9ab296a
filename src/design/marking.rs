//! “Check my working”: marking a student's own values against the steps.

use std::f64::consts::{PI, TAU};

use super::value::Sources;
use super::{Solution, Solved, typed_text};
use crate::formula;
use crate::parts::calculation;
use crate::text::{Language, Text, t};
use crate::units::{Dimension, GRAVITY, HORSEPOWER, Locale, Message, normalise, read_quantity, say};
use crate::worksheet::expr::Value;
use crate::worksheet::{Datum, Kind, Step, Working};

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

#[derive(Clone, PartialEq)]
pub struct Marked {
    pub step: String,
    pub typed: String,
    pub grade: Grade,
    pub message: Message,
}

fn agrees(value: f64, expected: f64) -> bool {
    (value - expected).abs() <= TOLERANCE * expected.abs() * (1.0 + 1e-9)
}

impl Solved {
    pub fn answer(&self, step: &str) -> Option<String> {
        self.part.answers.get(step).map(|typed| typed_text(typed).into_owned()).filter(|typed| !typed.trim().is_empty())
    }

    pub fn is_tried_or_revealed(&self, step: &str) -> bool {
        self.answer(step).is_some() || self.part.revealed.iter().any(|revealed| revealed == step)
    }

    /// Whether practice mode has nothing left to hide here.
    pub fn is_worked_through(&self) -> bool {
        self.sheet
            .shown_steps()
            .all(|step| matches!(step.working, Working::Typed(_)) || self.is_tried_or_revealed(&step.full_key()))
    }

    /// A mark for each step that has an answer, in the steps' order.
    pub fn marks(&self, solution: &Solution) -> Vec<Marked> {
        if self.part.answers.is_empty() {
            return Vec::new();
        }
        // Each true value that the student has otherwise, with theirs.
        let (mut theirs, mut marks) = (self.carried_in(solution), Vec::<Marked>::new());
        for step in self.sheet.shown_steps() {
            let own = |value: Value| {
                theirs.iter().rfind(|(truth, _)| is_same(*truth, value)).map_or(value.si, |(_, own)| *own)
            };
            let following = match (&step.working, step.result.value()) {
                (Working::Formula(formula), Some(truth)) => {
                    Some(formula.evaluate_with(&|value, _| own(value)) * truth.measure.si_per_formula_unit())
                }
                (_, truth) => truth.map(|truth| truth.si),
            };
            let typed = self.answer(&step.full_key());
            let truth = step.result.value();
            let read = typed
                .as_ref()
                .zip(truth)
                .map(|(typed, truth)| read_quantity(typed, truth.measure).map(|quantity| quantity.si));
            theirs.extend(truth.zip(read.clone().and_then(Result::ok).or(following)));
            let Some(typed) = typed else { continue };
            let is_first = marks.iter().all(|mark| !matches!(mark.grade, Grade::Slip | Grade::Carried));
            let (grade, message) = match read.zip(truth) {
                None => grade_word(step, &typed),
                Some((Err(why), _)) => (Grade::Unreadable, why),
                Some((Ok(value), truth)) => grade_number(value, truth.si, following.unwrap_or(truth.si)),
            };
            let message = match grade {
                Grade::Slip if is_first => say!("The first slip is here. {0}", "จุดแรกที่ผิดอยู่ที่นี่ {0}", message),
                Grade::Slip => say!("A new slip. {0}", "ผิดใหม่อีกจุด {0}", message),
                _ => message,
            };
            marks.push(Marked { step: step.full_key(), typed, grade, message });
        }
        marks
    }

    /// Linked inputs, as they come out from the student's answers in other parts.
    fn carried_in(&self, solution: &Solution) -> Vec<(Value, f64)> {
        let theirs = |id: &str, key: &str| {
            let source = solution.part(id)?;
            let truth = source.datum(key)?.value()?;
            let own = source.answer(key).and_then(|typed| read_quantity(&typed, truth.measure).ok());
            Some(Value { si: own.map_or(truth.si, |own| own.si), ..truth })
        };
        let look_up = |id: &str, key: &str| theirs(id, key).map(Datum::Number).ok_or(t("", "").into());
        let sources = Sources { own_id: &self.part.id, look_up: &look_up };
        let inputs = self.part.calculator().into_iter().flat_map(Kind::inputs);
        let linked = inputs.filter_map(|input| {
            let typed = self.part.inputs.get(input.key)?.as_str().filter(|typed| formula::is_formula(typed))?;
            Some((self.given(input)?.value()?, sources.work(typed, Some(input.measure().dimension())).ok()?.si))
        });
        let in_lines =
            self.givens.rows(&calculation::LINES).iter().filter_map(|line| line.written(&calculation::VALUE));
        let in_lines = in_lines
            .flat_map(|written| &written.links)
            .filter_map(|link| Some((link.value.clone()?.ok()?, theirs(&link.part, &link.key)?.si)));
        // A line may use one that comes after it.
        let answered = self.sheet.shown_steps().filter_map(|step| {
            let truth = step.result.value()?;
            Some((truth, read_quantity(&self.answer(&step.full_key())?, truth.measure).ok()?.si))
        });
        answered.chain(linked).chain(in_lines).collect()
    }
}

/// A formula may show a speed in another unit, or as ω.
fn is_same(truth: Value, used: Value) -> bool {
    let is_speed = |value: Value| value.measure.dimension().is(Dimension::TURNING) && !value.symbol.is_empty();
    truth == used
        || is_speed(truth)
            && is_speed(used)
            && truth.si.to_bits() == used.si.to_bits()
            && (truth.symbol == used.symbol || used.symbol.starts_with('ω'))
}

const RIGHT: Text = t("Right.", "ถูกต้อง");

fn grade_word(step: &Step, typed: &str) -> (Grade, Message) {
    let Datum::Word { key, label } = &step.result else { return (Grade::Unreadable, RIGHT.into()) };
    let labels =
        [Language::English, Language::Thai].map(|language| label.show(Locale { language, ..Locale::default() }));
    let is_right = labels.iter().chain([key]).any(|name| name.eq_ignore_ascii_case(&normalise(typed)));
    if is_right {
        (Grade::Right, RIGHT.into())
    } else {
        (Grade::Slip, say!("It is {0}.", "คำตอบคือ {0}", label.clone()))
    }
}

/// `following` is what the student's own earlier values give.
fn grade_number(value: f64, truth: f64, following: f64) -> (Grade, Message) {
    if !value.is_finite() {
        return (Grade::Unreadable, t("This is too large.", "ค่านี้มากเกินไป").into());
    }
    if agrees(value, truth) {
        return (Grade::Right, RIGHT.into());
    }
    if following.is_finite() && agrees(value, following) {
        return (
            Grade::Carried,
            t(
                "Off, but it follows from your earlier values: a slip carried forward.",
                "คลาดเคลื่อน แต่คิดถูกตามค่าก่อนหน้าของคุณ จึงเป็นผลจากจุดที่ผิดมาก่อน",
            )
            .into(),
        );
    }
    let ratios = [value / following, value / truth];
    let cause = |ratio: f64| {
        CAUSES
            .iter()
            .find(|(factors, _)| factors.iter().any(|&factor| agrees(ratio, factor) || agrees(1.0 / ratio, factor)))
    };
    let message = match ratios.into_iter().find_map(|ratio| Some((ratio, cause(ratio)?.1))) {
        Some((ratio, cause)) => {
            say!("It is {0} times what it should be. {1}", "ได้ {0} เท่าของค่าที่ควรเป็น {1}", ratio, cause)
        }
        None if agrees(-value, truth) => t("The sign is wrong.", "เครื่องหมายผิด").into(),
        None => t("It is off by more than 1 %.", "คลาดเคลื่อนเกิน 1 %").into(),
    };
    (Grade::Slip, message)
}

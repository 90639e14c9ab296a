//! An input that differs from student to student, and the values that it takes.

use serde_json::Value as Json;

use crate::design::{Address, Design, typed_text};
use crate::text::{quote, t};
use crate::units::{DUST, Fractions, Message, beyond_doubt, digits, normalise, read_any, read_number, say};

const MOST_VALUES: usize = 1000;
pub const RANGE_KEYS: [&str; 3] = ["from", "to", "step"];

#[derive(Clone)]
pub struct Varied {
    pub hook: String,
    pub address: Address,
    /// As they are typed into the design. There is at least one.
    pub values: Vec<Json>,
}

impl Varied {
    pub fn read(design: &Design, hook: &str, stated: &Json) -> Result<Self, Message> {
        let address = Address::find(design, hook)
            .ok_or_else(|| say!("The design has no input {0}.", "แบบนี้ไม่มีช่องข้อมูล {0}", quote(hook)))?;
        let is_single = |value: &Json| !value.is_array() && !value.is_object() && !typed_text(value).trim().is_empty();
        let values = match stated {
            Json::Array(values) if values.is_empty() => {
                Err(t("List at least one value.", "โปรดระบุอย่างน้อยหนึ่งค่า").into())
            }
            Json::Array(values) if values.len() > MOST_VALUES => Err(too_many()),
            Json::Array(values) if values.iter().all(is_single) => Ok(values.clone()),
            Json::Object(_) => range(&RANGE_KEYS.map(|key| typed_text(&stated[key]).into_owned())),
            _ => Err(t(
                "Give a list of values, or a range with from, to and step.",
                "โปรดระบุเป็นรายการค่า หรือเป็นช่วงที่มี from, to และ step",
            )
            .into()),
        };
        Ok(Self { hook: hook.into(), address, values: values? })
    }
}

fn too_many() -> Message {
    say!("That is more than {0} values.", "มีค่าเกิน {0} ค่า", MOST_VALUES)
}

/// In the unit of its first value.
fn range([from, to, step]: &[String; 3]) -> Result<Vec<Json>, Message> {
    let from = normalise(from);
    let unread = || Message::from(t("From, to and step each need a number.", "ต้องระบุตัวเลขทั้งค่าเริ่ม ค่าสุดท้าย และระยะห่าง"));
    let first = read_number(&from, Fractions::Any).ok_or_else(unread)?;
    let unit = first.rest.trim();
    let (one, measure) = read_any(&format!("1 {unit}"), None)?;
    let in_its_unit = |typed: &str| {
        let typed = normalise(typed);
        let number = read_number(&typed, Fractions::Any).ok_or_else(unread)?;
        if [unit, ""].contains(&number.rest.trim()) {
            return Ok(number.value);
        }
        let (quantity, own) = read_any(&typed, None)?;
        let unlike =
            t("From, to and step must be the same kind of quantity.", "ค่าเริ่ม ค่าสุดท้าย และระยะห่าง ต้องเป็นปริมาณชนิดเดียวกัน");
        if own.dimension().fits(measure.dimension()) { Ok(quantity.si / one.si) } else { Err(Message::from(unlike)) }
    };
    let (last, step) = (in_its_unit(to)?, in_its_unit(step)?);
    if !(step > 0.0 && step.is_finite() && last >= first.value) {
        return Err(
            t("The range must rise, by a step above zero.", "ช่วงต้องเรียงจากน้อยไปมาก และระยะห่างต้องมากกว่าศูนย์").into()
        );
    }
    let steps = ((last - first.value) / step * (1.0 + DUST)).floor();
    if steps.is_nan() || steps >= MOST_VALUES as f64 {
        return Err(too_many());
    }
    let value = |at: usize| {
        let number = first.value + at as f64 * step;
        let number = digits(if number.abs() < DUST * step { 0.0 } else { number }, 10);
        Json::from(format!("{} {unit}", beyond_doubt(&number)).trim_end())
    };
    Ok((0..=steps as usize).map(value).collect())
}

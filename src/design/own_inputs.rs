//! A field may name another input of its own part, as in `=beam.length/360`.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::Part;
use super::read::Reading;
use super::value::Sources;
use crate::text::quote;
use crate::units::{Message, say};
use crate::worksheet::{Datum, Field, Kind};

pub type LookUp<'a> = &'a dyn Fn(&str, &str) -> Result<Datum, Message>;

pub struct OwnInputs<'a> {
    part: &'a Part,
    kind: &'static Kind,
    others: LookUp<'a>,
    /// Each that has been asked for. While it is being read, it holds the error of a cycle.
    read: RefCell<BTreeMap<&'static str, Result<Datum, Message>>>,
}

impl<'a> OwnInputs<'a> {
    pub fn new(part: &'a Part, kind: &'static Kind, others: LookUp<'a>) -> Self {
        Self { part, kind, others, read: RefCell::default() }
    }

    pub fn with_sources<T>(&self, read: impl FnOnce(Sources) -> T) -> T {
        let look_up = |id: &str, key: &str| if id == self.part.id { self.datum(key) } else { (self.others)(id, key) };
        read(Sources { own_id: &self.part.id, look_up: &look_up })
    }

    fn datum(&self, key: &str) -> Result<Datum, Message> {
        let name = || quote(&format!("{}.{key}", self.part.id));
        let not_given = || {
            say!(
                "The formula makes a cycle: a part can take its own typed inputs, and {0} is not one.",
                "สูตรอ้างอิงวนกัน: ชิ้นส่วนรับค่าจากตัวเองได้เฉพาะช่องที่ป้อนค่าไว้ แต่ {0} ไม่ใช่ช่องเช่นนั้น",
                name()
            )
        };
        let input =
            self.kind.input(key).filter(|input| !matches!(input.field, Field::Rows(_))).ok_or_else(not_given)?;
        if let Some(known) = self.read.borrow().get(input.key) {
            return known.clone();
        }
        let cycle = say!("The formula makes a cycle: {0} needs itself.", "สูตรอ้างอิงวนกัน: {0} ต้องใช้ค่าของตัวเอง", name());
        self.read.borrow_mut().insert(input.key, Err(cycle.clone()));
        let (mut reading, typed) =
            (Reading::default(), self.part.inputs.get(input.key).filter(|typed| !typed.is_null()));
        let datum = match self.with_sources(|sources| reading.read(input, typed, sources)) {
            Ok(()) => reading.givens.datum(input).ok_or_else(not_given),
            Err(fault) if fault.message == cycle => Err(cycle),
            Err(_) => Err(say!("This needs {0}, which has an error.", "ค่านี้ต้องใช้ {0} ซึ่งยังมีข้อผิดพลาด", name())),
        };
        self.read.borrow_mut().insert(input.key, datum.clone());
        datum
    }
}

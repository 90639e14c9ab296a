//! Units that a user chose, which are shown as they were typed in either system.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Unit, close};
use crate::text::intern;

/// A unit's number in the register, which keeps a `Measure` small enough to copy about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OwnUnit(u16);

struct Register {
    units: Vec<(&'static str, Unit)>,
    by_symbol: BTreeMap<&'static str, Vec<OwnUnit>>,
}

fn register() -> MutexGuard<'static, Register> {
    static REGISTER: Mutex<Register> = Mutex::new(Register { units: Vec::new(), by_symbol: BTreeMap::new() });
    REGISTER.lock().unwrap_or_else(PoisonError::into_inner)
}

impl OwnUnit {
    /// `None` once the register is full.
    pub(super) fn new(symbol: &str, unit: Unit) -> Option<Self> {
        let mut register = register();
        let is_same = |own: &OwnUnit| {
            let (_, known) = register.units[usize::from(own.0)];
            close(known.si, unit.si) && known.dimension.is(unit.dimension)
        };
        if let Some(known) = register.by_symbol.get(symbol).and_then(|alike| alike.iter().copied().find(is_same)) {
            return Some(known);
        }
        let (own, symbol) = (Self(register.units.len().try_into().ok()?), intern(symbol));
        register.units.push((symbol, unit));
        register.by_symbol.entry(symbol).or_default().push(own);
        Some(own)
    }

    pub(super) fn entry(self) -> (&'static str, Unit) {
        register().units[usize::from(self.0)]
    }
}

/// A typed unit, set for reading: `N*mm^2` as `N·mm²`.
pub fn set_for_reading(typed: &str) -> String {
    let raise = |c: char| match c {
        '^' => None,
        '*' => Some('·'),
        '2'..='4' => "²³⁴".chars().nth(c as usize - '2' as usize),
        _ => Some(c),
    };
    match typed.trim() {
        "deg" => "°".into(),
        "um" => "µm".into(),
        // A minus there may be a power's, which is left whole.
        typed if typed.contains('-') => typed.into(),
        typed => typed.chars().filter_map(raise).collect(),
    }
}

//! A step that is worked for the pinion, and then for the gear.

use crate::parts::prelude::*;
use crate::units::Measure;

/// The pinion's, then the gear's.
pub type Both<T = Value> = [T; 2];

#[derive(Clone, Copy)]
pub struct Paired {
    pub keys: Both<&'static str>,
    pub symbols: Both<&'static str>,
    pub measure: Measure,
    pub label: Text,
    pub is_output: bool,
}

/// Outputs `pinion_KEY` and `gear_KEY`, whose symbols end in 1 and 2. With no key, two steps on the way.
macro_rules! paired {
    ($key:literal, $stem:literal, $measure:ident, $label:expr) => {
        $crate::parts::drives::gearing::paired::Paired {
            keys: [concat!("pinion_", $key), concat!("gear_", $key)],
            is_output: true,
            ..paired!($stem, $measure, $label)
        }
    };
    ($stem:literal, $measure:ident, $label:expr) => {
        $crate::parts::drives::gearing::paired::Paired {
            keys: [concat!($stem, "1"), concat!($stem, "2")],
            symbols: [concat!($stem, "1"), concat!($stem, "2")],
            measure: $measure,
            label: $label,
            is_output: false,
        }
    };
}
pub(crate) use paired;

impl Paired {
    pub const fn output(&self, at: usize) -> Output {
        Output::new(self.keys[at], self.symbols[at], self.measure, self.label)
    }

    pub fn line<'s>(&self, sheet: &'s Sheet, at: usize) -> Line<'s> {
        let label = match at {
            _ if sheet.is_trial() => self.label.into(),
            0 => say!("{0}, pinion", "{0} (พิเนียน)", self.label),
            _ => say!("{0}, gear", "{0} (เฟืองตาม)", self.label),
        };
        let line = sheet.output_named(self.keys[at], self.symbols[at], self.measure, label);
        if self.is_output { line } else { line.private() }
    }

    /// By a formula, which is given 0 for the pinion and 1 for the gear.
    pub fn are(&self, sheet: &Sheet, formula: &dyn Fn(usize) -> Expr) -> Both {
        [0, 1].map(|at| self.line(sheet, at).is(formula(at)))
    }
}

pub const DIAMETERS: Paired = paired!("diameter", "d_", Length, t("Pitch diameter", "เส้นผ่านศูนย์กลางพิตช์"));
pub const TIP_DIAMETERS: Paired = paired!("tip_diameter", "d_a", Length, t("Tip diameter", "เส้นผ่านศูนย์กลางยอดฟัน"));
pub const THRUST_MOMENTS: Paired =
    paired!("thrust_moment", "M_a", Torque, t("Couple of the thrust on the shaft", "โมเมนต์ของแรงในแนวแกนบนเพลา"));

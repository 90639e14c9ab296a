//! The lines of a calculation.

use crate::parts::prelude::*;

pub const NAME: Input = Input::words("name", t("Name", "ชื่อ")).optional();
pub const VALUE: Input = Input::written("value", t("Value", "ค่า")).optional();
pub const LABEL: Input = Input::words("label", t("What it is", "ความหมาย")).optional();
pub const SOURCE: Input = Input::words("source", t("Where from", "ที่มา")).optional();
pub const UNIT: Input = Input::words("unit", t("Show in", "แสดงในหน่วย")).optional();
pub const AT_LEAST: Input = Input::written("at_least", t("At least", "ไม่น้อยกว่า")).optional();
pub const AT_MOST: Input = Input::written("at_most", t("At most", "ไม่เกิน")).optional();

const CELLS: &[&Input] = &[&NAME, &VALUE, &LABEL, &SOURCE, &UNIT, &AT_LEAST, &AT_MOST];
/// No cell is required here, since a line that is half written must not stop the others.
const ROWS: Rows =
    Rows { columns: CELLS, forms: &[RowForm { label: t("Line", "บรรทัด"), needs: &[], may_have: CELLS }] };
pub const LINES: Input = Input::rows("lines", t("Lines", "บรรทัด"), &ROWS).restated().help(t(
    "A value with its unit, or a formula such as =P/omega(n). Enter starts the next line.",
    "ค่าพร้อมหน่วย หรือสูตร เช่น =P/omega(n) กด Enter เพื่อขึ้นบรรทัดใหม่",
));

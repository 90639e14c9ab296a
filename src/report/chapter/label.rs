//! The numbers of chapters, sections, equations, figures and tables.

use crate::text::{Language, t};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Division {
    Chapter(u16),
    Appendix,
}

/// Each is numbered by itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Series {
    Section,
    Equation,
    Figure,
    Table,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Label {
    pub series: Series,
    pub division: Division,
    pub count: usize,
}

/// What things are called by number.
#[derive(Clone, Copy)]
pub struct Wording {
    pub language: Language,
    /// ภาพที่, where a faculty wants it for รูปที่.
    pub has_other_figure_word: bool,
}

impl Wording {
    pub fn name(self, series: Series) -> &'static str {
        let name = match series {
            Series::Section => t("Section", "หัวข้อ"),
            Series::Equation => t("Equation", "สมการที่"),
            Series::Figure if self.has_other_figure_word => t("Figure", "ภาพที่"),
            Series::Figure => t("Figure", "รูปที่"),
            Series::Table => t("Table", "ตารางที่"),
        };
        name.get(self.language)
    }

    pub fn division_name(self, division: Division) -> &'static str {
        if division == Division::Appendix {
            t("Appendix", "ภาคผนวก")
        } else {
            t("Chapter", "บทที่")
        }
        .get(self.language)
    }

    pub fn division_number(self, division: Division) -> String {
        match division {
            Division::Chapter(number) => number.to_string(),
            Division::Appendix => t("A", "ก").get(self.language).into(),
        }
    }

    /// Such as 3.7.
    pub fn number(self, label: Label) -> String {
        format!("{}.{}", self.division_number(label.division), label.count)
    }
}

impl Series {
    /// What stands before and after a number.
    pub fn brackets(self) -> [&'static str; 2] {
        if self == Self::Equation { ["(", ")"] } else { ["", ""] }
    }
}

//! How a section ends: its checks, what to beware of, and what to use.

use super::draft::Draft;
use super::glossary::Glossary;
use super::model::Block;
use super::prose::{Inline, Prose};
use crate::design::{ListLine, Solved};
use crate::text::{Text, t};
use crate::units::{DIGITS, Locale, Message, pretty, say};
use crate::worksheet::{Check, Note, Standing};

pub const CHECKS: Text = t("Checks", "การตรวจสอบ");

impl Draft<'_> {
    pub fn checks(&mut self, solved: &Solved, lead: Prose, glossary: &Glossary) {
        let sentence = |check| glossary.prose(&in_words(check, self.locale).show(self.locale));
        self.list(lead, solved.sheet.checks.iter().map(sentence).collect());
    }

    /// Warnings or errors, each with the input that it is on.
    pub fn faults(&mut self, solved: &Solved, lead: Text, notes: &[Note]) {
        let locale = self.locale;
        let fault = |note: &Note| {
            let input = solved.part.calculator().zip(note.input.as_ref()).and_then(|(kind, key)| kind.input(key));
            Prose::of(input.map_or("", |input| locale.text(input.label)))
                .join(": ", Prose::of(&note.message.show(locale)))
        };
        self.list(strong(locale.text(lead)), notes.iter().map(fault).collect());
    }

    pub fn method_notes(&mut self, solved: &Solved) {
        let locale = self.locale;
        let notes = solved.sheet.notes.iter().map(|note| locale.text(*note)).filter(|note| self.noted.insert(note));
        let notes = notes.map(Prose::of).collect();
        self.list(Prose::of(locale.t("Notes", "หมายเหตุ")), notes);
    }

    pub fn conclusion(&mut self, solved: &Solved, glossary: &Glossary) {
        let locale = self.locale;
        let verdict = solved.sheet.summary().show(locale);
        let purchases = self.solution.parts_list(|listed| listed.part.id == solved.part.id, locale);
        let recommends_verdict = solved.part.calculator().is_some_and(|kind| kind.write_up.recommends_verdict);
        let standing = purchases.iter().map(|line| line.standing).fold(solved.standing(), Standing::max);
        let (therefore, to_use) = (locale.t("Therefore", "ดังนั้น"), locale.t("Therefore use", "ดังนั้น เลือกใช้"));
        // Some Thai verdicts begin with the verb themselves.
        let thing = verdict.strip_prefix("ใช้").unwrap_or(&verdict);
        let (opening, what) = match standing {
            Standing::Fail | Standing::Error => (
                locale.t(
                    "Therefore this does not pass, and must not be used as it stands",
                    "ดังนั้น ไม่ผ่านเกณฑ์ และยังนำไปใช้ไม่ได้",
                ),
                thing.into(),
            ),
            Standing::Sample => (
                locale.t(
                    "This rests on sample values that nobody has confirmed, so it is not yet a result to use",
                    "ผลนี้มาจากค่าตัวอย่างที่ยังไม่ได้ยืนยัน จึงยังนำไปใช้ไม่ได้",
                ),
                thing.into(),
            ),
            _ if recommends_verdict => (to_use, thing.into()),
            _ if purchases.is_empty() => (therefore, verdict.clone()),
            _ => (
                to_use,
                purchases.iter().map(|line| counted(line, locale)).collect::<Vec<_>>().join(locale.t("; ", " และ ")),
            ),
        };
        let proviso = match (standing, solved.sheet.warnings.is_empty()) {
            (Standing::Caution, false) => locale.t(", subject to the cautions above", " ทั้งนี้ต้องพิจารณาข้อควรระวังข้างต้น"),
            (Standing::Caution, true) => {
                locale.t(", though the size of its shaft is not yet settled", " ทั้งนี้ขนาดเพลาของชิ้นส่วนนี้ยังไม่ลงตัว")
            }
            _ => "",
        };
        let sentence = strong(opening).words(locale.t(": ", " ")).then(glossary.prose(&what)).words(proviso);
        self.blocks.push(Block::Paragraph(self.sentence(sentence)));
    }
}

pub fn strong(words: &'static str) -> Prose {
    Prose::default().with(Inline::Strong(words))
}

fn counted(line: &ListLine, locale: Locale) -> String {
    match pretty(line.count, DIGITS) {
        count if count == "1" => line.item.clone(),
        count => locale.show(say!("{0} × {1}", "{1} จำนวน {0} ชิ้น", count, &*line.item)),
    }
}

fn in_words(check: &Check, locale: Locale) -> Message {
    let relation = match (check.is_minimum, check.ok()) {
        (true, true) => t("is not less than", "ไม่น้อยกว่า"),
        (true, false) => t("is less than", "น้อยกว่า"),
        (false, true) => t("is not more than", "ไม่เกิน"),
        (false, false) => t("is more than", "เกิน"),
    };
    let outcome = if check.ok() {
        t("passes", "ผ่านเกณฑ์")
    } else {
        t("fails", "ไม่ผ่านเกณฑ์")
    };
    let [value, limit] = check.shown_sides(locale);
    say!(
        "{0}: {1} {2} {3}, so it {4}.",
        "{0} มีค่า {1} ซึ่ง{2} {3} จึง{4}",
        check.label.clone(),
        value,
        relation,
        limit,
        outcome
    )
}

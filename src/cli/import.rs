//! `millwright import`.

use std::path::PathBuf;
use std::sync::Arc;

use clap::{Args, ValueEnum};

use super::files::read_bytes;
use crate::design::import::{DecimalMark, Imported, Naming, Options, Refusal, Spreadsheet};
use crate::design::{Design, Part, text_of};
use crate::text::{CodePage, library_decoder, quote};
use crate::units::{Locale, Message, likeness, say};
use crate::worksheet::{Field, Input, Kind, Rows};

#[derive(Args)]
pub struct Import {
    pub kind: String,
    pub file: PathBuf,
    /// The decimal mark, where the file leaves it in doubt
    #[arg(long)]
    decimal: Option<Mark>,
    /// The code page, where the file leaves it in doubt
    #[arg(long)]
    encoding: Option<Encoding>,
    /// What a column is, such as "Lost=duration"; with nothing after the =, it is left out
    #[arg(long = "column", value_name = "HEADING=KEY")]
    columns: Vec<String>,
    /// Skip rows that lack a cell that they need
    #[arg(long)]
    skip_incomplete: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    Point,
    Comma,
}

#[derive(Clone, Copy, ValueEnum)]
enum Encoding {
    #[value(name = "windows-874")]
    Thai,
    #[value(name = "windows-1252")]
    Western,
}

impl Import {
    /// A design of one part, whose list holds the file's rows. How they were read goes to standard error.
    pub fn design(&self, kind: &Kind, locale: Locale) -> Result<Design, Message> {
        let (input, list, sheet) = self.best_list(kind, &self.text()?)?;
        for column in sheet.columns.iter().filter(|column| !column.heading.is_empty()) {
            let reading = column.input.map_or_else(
                || say!("left out", "ไม่นำเข้า"),
                |read| {
                    let unit = column.own_unit(read.measure()).map(|unit| format!(" ({unit})"));
                    say!("{0}.{1}{2}", input.key, read.key, unit.unwrap_or_default())
                },
            );
            eprintln!("{}: {}", quote(&column.heading), reading.show(locale));
        }
        let mark = self.decimal.map(|mark| match mark {
            Mark::Point => DecimalMark::Point,
            Mark::Comma => DecimalMark::Comma,
        });
        let Imported { rows, remarks } = sheet
            .rows(list, Options { mark, assumed: None, skips_incomplete: self.skip_incomplete })
            .map_err(with_way_out)?;
        for remark in remarks {
            eprintln!("{}", remark.show(locale));
        }
        let mut part = Part { id: Design::default().free_id(kind), kind: kind.key.into(), ..Part::default() };
        part.inputs.insert(input.key.into(), rows.into());
        Ok(Design { name: kind.name.get(locale.language).into(), parts: vec![Arc::new(part)], ..Design::default() }
            .with_defaults())
    }

    fn text(&self) -> Result<String, Message> {
        let page = self.encoding.map(|encoding| match encoding {
            Encoding::Thai => CodePage::Thai,
            Encoding::Western => CodePage::Western,
        });
        let decoded = text_of(&read_bytes(&self.file)?, page, library_decoder)?;
        if decoded.is_doubtful {
            return Err(say!(
                "Its letters could be Thai or Western. Add --encoding windows-874 or --encoding windows-1252.",
                "ตัวอักษรอาจเป็นภาษาไทยหรือภาษาตะวันตกก็ได้ โปรดเพิ่ม --encoding windows-874 หรือ --encoding windows-1252"
            ));
        }
        Ok(decoded.text)
    }

    /// Of a kind's lists, the one that the header names the most columns of.
    fn best_list(&self, kind: &Kind, text: &str) -> Result<(&'static Input, &'static Rows, Spreadsheet), Message> {
        let lists = kind
            .inputs()
            .filter_map(|input| if let Field::Rows(list) = input.field { Some((input, list)) } else { None });
        let mut sheets = lists
            .map(|(input, list)| Ok((input, list, Spreadsheet::read(text, list)?)))
            .collect::<Result<Vec<_>, Message>>()?;
        for said in &self.columns {
            let (heading, key) = said.rsplit_once('=').unwrap_or((said, "?"));
            let mut is_understood = false;
            for (_, list, sheet) in &mut sheets {
                let input = list.columns.iter().copied().find(|input| input.key == key);
                let column = sheet.columns.iter_mut().find(|column| likeness(&column.heading) == likeness(heading));
                if let Some(column) = column.filter(|_| input.is_some() || key.is_empty()) {
                    column.choose(input);
                    is_understood = true;
                }
            }
            if !is_understood {
                return Err(say!(
                    "--column {0} names no heading of the file, or no key of the list.",
                    "--column {0} ไม่ตรงกับหัวคอลัมน์ในไฟล์หรือคีย์ของรายการ",
                    quote(said)
                ));
            }
        }
        let named = |sheet: &Spreadsheet| {
            sheet.columns.iter().filter(|column| column.input.is_some() && column.naming != Naming::Not).count()
        };
        let best = sheets.into_iter().rev().max_by_key(|(_, _, sheet)| named(sheet));
        let (input, list, sheet) =
            best.ok_or_else(|| say!("{0} has no list of rows to import into.", "{0} ไม่มีรายการแถวให้นำเข้า", kind.key))?;
        if named(&sheet) == 0 {
            let keys: Vec<&str> = list.columns.iter().map(|column| column.key).collect();
            return Err(say!(
                "No row names the columns. Add a header, or say what each is with --column HEADING=KEY. The keys are: {0}.",
                "ไม่มีแถวหัวคอลัมน์ที่รู้จัก โปรดเพิ่มแถวหัว หรือระบุแต่ละคอลัมน์ด้วย --column HEADING=KEY คีย์ที่ใช้ได้: {0}",
                keys.join(", ")
            ));
        }
        Ok((input, list, sheet))
    }
}

fn with_way_out(Refusal { why, is_incomplete }: Refusal) -> Message {
    if is_incomplete {
        say!("{0} Add --skip-incomplete to skip such rows.", "{0} เพิ่ม --skip-incomplete เพื่อข้ามแถวแบบนี้", why)
    } else {
        say!(
            "{0} (--column HEADING=KEY says what a column is.)",
            "{0} (ระบุว่าคอลัมน์ใดคืออะไรได้ด้วย --column HEADING=KEY)",
            why
        )
    }
}

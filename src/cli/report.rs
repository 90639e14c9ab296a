//! `millwright report`.

use std::fs;
use std::path::PathBuf;

use clap::Args;

use super::failure::Failure;
use super::files::{label, open, refusal};
use super::pictures::Painter;
use crate::design::Solution;
use crate::report::{Chapter, Options, Request, Switch, UNDRAWN, chapter_page, word_file};
use crate::text::t;
use crate::units::{Locale, Message};

#[derive(Args)]
pub struct Report {
    /// A design file or a share link; - is standard input
    file: PathBuf,
    /// The file to write: NAME.docx or NAME.html
    #[arg(long, short, value_name = "NAME")]
    output: PathBuf,
    /// The chapter's number [default: the design's, or 3]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=i64::from(*Options::CHAPTERS.end())))]
    chapter: Option<u16>,
    /// The chapter's title
    #[arg(long)]
    title: Option<String>,
    /// The main steps only
    #[arg(long)]
    short: bool,
    /// The date under the title
    #[arg(long, default_value = "", hide_default_value = true)]
    date: String,
}

pub fn run(report: Report, locale: Locale) -> Result<u8, Failure> {
    let refuse = |why: Message| refusal(&report.output, &why, locale);
    let is_word = match report.output.extension().map(std::ffi::OsStr::to_ascii_lowercase) {
        Some(extension) if extension == "docx" => true,
        Some(extension) if extension == "html" || extension == "htm" => false,
        _ => return Err(refuse(t("The name must end in .docx or .html.", "ชื่อไฟล์ต้องลงท้ายด้วย .docx หรือ .html").into())),
    };
    let design = open(&report.file).map_err(|why| refusal(&report.file, &why, locale))?;
    let warn = |why: &Message| eprintln!("millwright: {}: {}", label(&report.file), why.show(locale));
    let mut options = Options::of(&design);
    options.faults.iter().for_each(warn);
    options.chapter = report.chapter.unwrap_or(options.chapter);
    options.title = report.title.clone().unwrap_or(options.title);
    options.switched_on.extend(report.short.then_some(Switch::Short));
    let solution = Solution::of(&design);
    let chapter = Chapter::of(Request {
        design: &design,
        solution: &solution,
        parts: &solution.parts,
        options: &options,
        date: &report.date,
        locale,
    });
    let bytes = if is_word { word(&chapter, warn).map_err(refuse)? } else { chapter_page(&chapter).0.into_bytes() };
    fs::write(&report.output, bytes).map_err(|error| refuse(Message::of(error.to_string())))?;
    Ok(solution.status() as u8)
}

fn word(chapter: &Chapter, warn: impl Fn(&Message)) -> Result<Vec<u8>, Message> {
    let painter = Painter::new();
    if chapter.pictures().any(|picture| painter.lacks_a_font_for(&picture.scene)) {
        warn(&Message::from(t(
            "Text in the figures may be missing. Install a font such as Noto Sans Thai, or export from the page.",
            "ข้อความในรูปอาจขาดหาย โปรดติดตั้งฟอนต์ เช่น Noto Sans Thai หรือส่งออกจากหน้าเว็บ",
        )));
    }
    let pictures: Option<Vec<_>> = chapter.pictures().map(|picture| painter.png(&picture.scene)).collect();
    Ok(word_file(chapter, &pictures.ok_or(UNDRAWN)?))
}

//! `millwright draw`.

use std::fs;
use std::path::PathBuf;

use clap::Args;

use super::failure::Failure;
use super::files::{open, refusal};
use crate::design::{KERF, Solution, Solved};
use crate::report::{outlines_dxf, outlines_svg};
use crate::text::{quote, t};
use crate::units::{Locale, Message, say};
use crate::worksheet::Status;

#[derive(Args)]
pub struct Draw {
    /// A design file or a share link; - is standard input
    file: PathBuf,
    /// The id of the part [default: the only one that has an outline]
    #[arg(long, value_name = "ID")]
    part: Option<String>,
    /// The file to write: NAME.dxf or NAME.svg
    #[arg(long, short, value_name = "NAME")]
    output: PathBuf,
}

pub fn run(draw: Draw, locale: Locale) -> Result<u8, Failure> {
    let refuse = |why: Message| refusal(&draw.output, &why, locale);
    let write = match draw.output.extension().map(std::ffi::OsStr::to_ascii_lowercase) {
        Some(extension) if extension == "dxf" => outlines_dxf,
        Some(extension) if extension == "svg" => outlines_svg,
        _ => return Err(refuse(t("The name must end in .dxf or .svg.", "ชื่อไฟล์ต้องลงท้ายด้วย .dxf หรือ .svg").into())),
    };
    let blame_the_design = |why: Message| refusal(&draw.file, &why, locale);
    let solution = Solution::of(&open(&draw.file).map_err(blame_the_design)?);
    let solved = chosen(&solution, draw.part.as_deref()).map_err(blame_the_design)?;
    let outlines =
        solution.outlines(solved).map_err(|why| blame_the_design(say!("{0}: {1}", &*solved.part.id, why)))?;
    fs::write(&draw.output, write(&outlines, locale)).map_err(|error| refuse(Message::of(error.to_string())))?;
    eprintln!("{}", locale.text(KERF));
    if solved.sheet.status() == Status::Fail {
        eprintln!(
            "millwright: {}",
            locale.show(say!("{0} fails its checks.", "{0} ไม่ผ่านการตรวจสอบ", &*solved.part.id))
        );
    }
    Ok(solved.sheet.status() as u8)
}

fn chosen<'a>(solution: &'a Solution, id: Option<&str>) -> Result<&'a Solved, Message> {
    let drawn: Vec<&Solved> =
        solution.parts.iter().map(|solved| &**solved).filter(|solved| solved.sheet.has_outlines).collect();
    match (id, &drawn[..], &solution.parts[..]) {
        (Some(id), ..) => solution
            .part(id)
            .map(|solved| &**solved)
            .ok_or_else(|| say!("There is no part called {0}.", "ไม่มีชิ้นส่วนชื่อ {0}", quote(id))),
        (None, [only], _) => Ok(only),
        (None, _, [only]) => Ok(only),
        (None, [], _) => Err(t("No part of it has an outline to cut.", "ไม่มีชิ้นส่วนใดมีแบบสำหรับตัด").into()),
        (None, ..) => {
            let ids: Vec<&str> = drawn.iter().map(|solved| &*solved.part.id).collect();
            Err(say!("Name one of these with --part: {0}.", "กรุณาระบุชิ้นส่วนด้วย --part: {0}", ids.join(", ")))
        }
    }
}

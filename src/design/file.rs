//! The design file and the backup file: JSON in, JSON out.

use std::collections::BTreeSet;

use serde::Serialize;
use serde_json::{Map, Value as Json};

use super::{Design, typed_text};
use crate::formula;
use crate::text::{CodePage, Decoded, Decoder, decode, quote, t};
use crate::units::{Message, say};

const FORMAT: u64 = 1;
pub const MOST_BYTES: usize = 5 * 1024 * 1024;
pub const MOST_PARTS: usize = 1000;
pub const MOST_ROWS: usize = 10_000;

pub fn too_large() -> Message {
    t("It is larger than the limit of 5 MB.", "มีขนาดเกินขีดจำกัด 5 MB").into()
}

/// What a file holds.
pub enum Contents {
    Design(Design),
    /// With the stored entries that could not be read when it was made, as they were.
    Backup {
        designs: Vec<Design>,
        unreadable: Vec<String>,
    },
}

pub fn read_file(text: &str) -> Result<Contents, Message> {
    let mut fields = read_object(text)?;
    let is_backup = !fields.contains_key("parts");
    let Some(Json::Array(entries)) = is_backup.then(|| fields.shift_remove("designs")).flatten() else {
        return Design::from_fields(fields).map(Contents::Design);
    };
    take_version(&mut fields)?;
    let design = |(at, entry): (usize, Json)| {
        let design = if let Json::Object(fields) = entry { Design::from_fields(fields) } else { Err(not_a_design()) };
        design.map_err(|why| say!("Design {0} of the backup: {1}", "แบบที่ {0} ในไฟล์สำรอง: {1}", at + 1, why))
    };
    let unreadable = fields.get("unreadable").and_then(Json::as_array).into_iter().flatten();
    Ok(Contents::Backup {
        designs: entries.into_iter().enumerate().map(design).collect::<Result<_, _>>()?,
        unreadable: unreadable.map(|entry| typed_text(entry).into_owned()).collect(),
    })
}

#[derive(Default, Serialize)]
struct Backup<'a> {
    designs: Vec<Versioned<'a, Design>>,
    unreadable: Vec<&'a str>,
}

/// Backup files that hold all of these. There is one, unless it would be too large to open.
pub fn backup(designs: &[Design], unreadable: &[String]) -> Vec<String> {
    /// More than the commas and field names round an entry.
    const PUNCTUATION: usize = 64;
    let (mut files, mut file, mut used) = (Vec::new(), Backup::default(), 0);
    let mut make_room = |file: &mut Backup, entry: String| {
        let size = entry.len() + PUNCTUATION;
        if used > 0 && used + size > MOST_BYTES {
            files.push(compact(&std::mem::take(file)));
            used = 0;
        }
        used += size;
    };
    for design in designs {
        make_room(&mut file, design.to_compact());
        file.designs.push(versioned(design));
    }
    for text in unreadable {
        make_room(&mut file, Json::from(text.as_str()).to_string());
        file.unreadable.push(text);
    }
    files.push(compact(&file));
    files
}

fn not_a_design() -> Message {
    t(
        "This is not a Millwright design: it has no “millwright” version number.",
        "ข้อมูลนี้ไม่ใช่แบบของ Millwright เพราะไม่มีหมายเลขรุ่น “millwright”",
    )
    .into()
}

/// The text of a file of any kind.
pub fn text_of(bytes: &[u8], code_page: Option<CodePage>, decoder: Decoder) -> Result<Decoded, Message> {
    if bytes.len() > MOST_BYTES {
        return Err(too_large());
    }
    let not_text = t(
        "It is not text in UTF-8, UTF-16, Thai windows-874 or Western windows-1252.",
        "ไม่ใช่ข้อความในรหัส UTF-8, UTF-16, windows-874 หรือ windows-1252",
    );
    decode(bytes, code_page, decoder).ok_or(not_text.into())
}

fn read_object(text: &str) -> Result<Map<String, Json>, Message> {
    match serde_json::from_str(text) {
        Ok(Json::Object(fields)) => Ok(fields),
        Ok(_) => Err(not_a_design()),
        Err(_) if text.trim().is_empty() => Err(t("It is empty.", "ไม่มีข้อมูลอยู่เลย").into()),
        Err(_) if !text.trim_start().starts_with(['{', '[']) => {
            Err(t("This is not a Millwright design: it is not JSON.", "ข้อมูลนี้ไม่ใช่แบบของ Millwright เพราะไม่ใช่ JSON")
                .into())
        }
        Err(error) if error.is_eof() => {
            Err(t("It is cut short: the JSON ends too soon.", "ข้อมูลขาดหาย: JSON จบก่อนกำหนด").into())
        }
        Err(error) => Err(say!(
            "It is not valid JSON at line {0}, column {1}.",
            "JSON ไม่ถูกต้องที่บรรทัด {0} ตำแหน่ง {1}",
            error.line(),
            error.column()
        )),
    }
}

fn take_version(fields: &mut Map<String, Json>) -> Result<(), Message> {
    let version = fields.shift_remove("millwright").ok_or_else(not_a_design)?;
    match typed_text(&version).parse::<f64>() {
        Ok(1.0) => Ok(()),
        Ok(newer) if newer > FORMAT as f64 && newer.is_finite() => Err(say!(
            "It was made by a newer version of Millwright (format {0}). Update Millwright to open it.",
            "สร้างด้วย Millwright รุ่นใหม่กว่า (รูปแบบ {0}) โปรดอัปเดตก่อนจึงจะเปิดได้",
            newer
        )),
        _ => Err(not_a_design()),
    }
}

/// What is written: the format's number, then the fields of `contents`.
#[derive(Serialize)]
struct Versioned<'a, T> {
    millwright: u64,
    #[serde(flatten)]
    contents: &'a T,
}

fn versioned<T>(contents: &T) -> Versioned<'_, T> {
    Versioned { millwright: FORMAT, contents }
}

const ALWAYS_JSON: &str = "a design holds only JSON values under text keys";

fn compact(contents: &impl Serialize) -> String {
    serde_json::to_string(&versioned(contents)).expect(ALWAYS_JSON)
}

impl Design {
    pub fn read(text: &str) -> Result<Self, Message> {
        Self::from_fields(read_object(text)?)
    }

    fn from_fields(mut fields: Map<String, Json>) -> Result<Self, Message> {
        take_version(&mut fields)?;
        check_parts(fields.get("parts"))?;
        serde_json::from_value(fields.into()).map_err(|_| not_a_design())
    }

    pub fn to_json(&self) -> Json {
        serde_json::to_value(versioned(self)).expect(ALWAYS_JSON)
    }

    pub fn to_compact(&self) -> String {
        compact(self)
    }

    /// Indented for reading, unless that would take it over the limit.
    pub fn to_file(&self) -> String {
        Some(format!("{:#}\n", self.to_json())).filter(|text| text.len() <= MOST_BYTES).unwrap_or_else(|| compact(self))
    }
}

/// Finds, in the reader's language, whatever would keep the parts from being read or told apart.
fn check_parts(parts: Option<&Json>) -> Result<(), Message> {
    let parts =
        parts.and_then(Json::as_array).ok_or(t("The design has no list of “parts”.", "แบบนี้ไม่มีรายการ “parts”"))?;
    if parts.len() > MOST_PARTS {
        return Err(say!("It has {0} parts; the limit is 1000.", "มี {0} ชิ้นส่วน เกินขีดจำกัด 1000", parts.len()));
    }
    let mut ids = BTreeSet::new();
    for (at, part) in parts.iter().enumerate() {
        check_part(part).map_err(|why| say!("Part {0}: {1}", "ชิ้นส่วนที่ {0}: {1}", at + 1, why))?;
        if let Some(id) = ids.replace(typed_text(&part["id"])) {
            return Err(say!("Two parts have the id {0}.", "มีชิ้นส่วนสองชิ้นใช้รหัส {0} ซ้ำกัน", quote(&id)));
        }
    }
    Ok(())
}

fn check_part(part: &Json) -> Result<(), Message> {
    if !part.is_object() {
        return Err(t("it must be a JSON object.", "ต้องเป็นอ็อบเจกต์ JSON").into());
    }
    let id = typed_text(&part["id"]);
    if !formula::is_valid_id(&id) {
        return Err(say!(
            "its id {0} must be lower-case letters, digits and _.",
            "รหัส {0} ต้องประกอบด้วยอักษรอังกฤษตัวเล็ก ตัวเลข และ _ เท่านั้น",
            quote(&id)
        ));
    }
    match ["inputs", "answers"].into_iter().find(|key| !part[key].is_null() && !part[key].is_object()) {
        Some(key) => Err(say!("its “{0}” must be a JSON object.", "“{0}” ต้องเป็นอ็อบเจกต์ JSON", key)),
        None => Ok(()),
    }
}

//! The design file and the backup file: JSON in, JSON out.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde_json::{Map, Value as Json, json};

use super::{Design, Part, typed_text};
use crate::text::{decode, quote, t};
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

pub fn read_file(bytes: &[u8]) -> Result<Contents, Message> {
    let mut fields = read_object(bytes)?;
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

/// Backup files that hold all of these. There is one, unless it would be too large to open.
pub fn backup(designs: &[Design], unreadable: &[String]) -> Vec<String> {
    let empty = || json!({"millwright": FORMAT, "designs": [], "unreadable": []});
    let entries = designs.iter().map(|design| ("designs", design.to_json()));
    let (mut files, mut file, mut room) = (Vec::new(), empty(), MOST_BYTES);
    for (list, entry) in entries.chain(unreadable.iter().map(|text| ("unreadable", text.as_str().into()))) {
        let size = entry.to_string().len() + 64;
        if size > room && room < MOST_BYTES {
            files.push(std::mem::replace(&mut file, empty()).to_string());
            room = MOST_BYTES;
        }
        room = room.saturating_sub(size);
        if let Some(list) = file[list].as_array_mut() {
            list.push(entry);
        }
    }
    files.push(file.to_string());
    files
}

fn not_a_design() -> Message {
    t(
        "This is not a Millwright design: it has no “millwright” version number.",
        "ข้อมูลนี้ไม่ใช่แบบของ Millwright เพราะไม่มีหมายเลขรุ่น “millwright”",
    )
    .into()
}

fn read_object(bytes: &[u8]) -> Result<Map<String, Json>, Message> {
    if bytes.len() > MOST_BYTES {
        return Err(too_large());
    }
    let text = decode(bytes).ok_or(t(
        "This is not a design: it is not text in UTF-8, UTF-16 or Thai windows-874.",
        "ข้อมูลนี้ไม่ใช่แบบ เพราะไม่ใช่ข้อความในรหัส UTF-8, UTF-16 หรือ windows-874",
    ))?;
    match serde_json::from_str(&text) {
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

fn take_text(fields: &mut Map<String, Json>, key: &str) -> String {
    fields.shift_remove(key).map(|value| typed_text(&value).into_owned()).unwrap_or_default()
}

fn put_text(fields: &mut Map<String, Json>, key: &str, text: &str) {
    if !text.is_empty() {
        fields.insert(key.into(), text.into());
    }
}

impl Design {
    pub fn read(bytes: &[u8]) -> Result<Self, Message> {
        Self::from_fields(read_object(bytes)?)
    }

    fn from_fields(mut fields: Map<String, Json>) -> Result<Self, Message> {
        take_version(&mut fields)?;
        let Some(Json::Array(listed)) = fields.shift_remove("parts") else {
            return Err(t("The design has no list of “parts”.", "แบบนี้ไม่มีรายการ “parts”").into());
        };
        if listed.len() > MOST_PARTS {
            return Err(say!("It has {0} parts; the limit is 1000.", "มี {0} ชิ้นส่วน เกินขีดจำกัด 1000", listed.len()));
        }
        let (mut ids, mut parts) = (BTreeSet::new(), Vec::new());
        for (at, entry) in listed.into_iter().enumerate() {
            let part = Part::from_json(entry).map_err(|why| say!("Part {0}: {1}", "ชิ้นส่วนที่ {0}: {1}", at + 1, why))?;
            if !ids.insert(part.id.clone()) {
                return Err(say!("Two parts have the id {0}.", "มีชิ้นส่วนสองชิ้นใช้รหัส {0} ซ้ำกัน", quote(&part.id)));
            }
            parts.push(Arc::new(part));
        }
        let [name, author, notes] = ["name", "author", "notes"].map(|key| take_text(&mut fields, key));
        let is_practice = take_text(&mut fields, "practice") == "true";
        Ok(Self { name, author, notes, is_practice, parts, extra: fields })
    }

    pub fn to_json(&self) -> Json {
        let mut fields = Map::new();
        fields.insert("millwright".into(), FORMAT.into());
        fields.insert("name".into(), self.name.as_str().into());
        put_text(&mut fields, "author", &self.author);
        put_text(&mut fields, "notes", &self.notes);
        fields.extend(self.is_practice.then(|| ("practice".into(), true.into())));
        fields.insert("parts".into(), self.parts.iter().map(|part| part.to_json()).collect());
        fields.extend(self.extra.clone());
        Json::Object(fields)
    }

    /// Indented for reading, unless that would take it over the limit.
    pub fn to_file(&self) -> String {
        let json = self.to_json();
        Some(format!("{json:#}\n")).filter(|text| text.len() <= MOST_BYTES).unwrap_or_else(|| json.to_string())
    }
}

impl Part {
    fn from_json(entry: Json) -> Result<Self, Message> {
        let Json::Object(mut fields) = entry else {
            return Err(t("it must be a JSON object.", "ต้องเป็นอ็อบเจกต์ JSON").into());
        };
        let [id, kind, title, notes] = ["id", "kind", "title", "notes"].map(|key| take_text(&mut fields, key));
        if !Self::is_valid_id(&id) {
            return Err(say!(
                "its id {0} must be lower-case letters, digits and _.",
                "รหัส {0} ต้องประกอบด้วยอักษรอังกฤษตัวเล็ก ตัวเลข และ _ เท่านั้น",
                quote(&id)
            ));
        }
        let [inputs, answers] = ["inputs", "answers"].map(|key| match fields.shift_remove(key) {
            None | Some(Json::Null) => Ok(Map::new()),
            Some(Json::Object(values)) => Ok(values),
            Some(_) => Err(say!("its “{0}” must be a JSON object.", "“{0}” ต้องเป็นอ็อบเจกต์ JSON", key)),
        });
        let revealed = fields.shift_remove("revealed").unwrap_or_default();
        let revealed = revealed.as_array().into_iter().flatten().map(|step| typed_text(step).into_owned()).collect();
        Ok(Self { id, kind, title, notes, inputs: inputs?, answers: answers?, revealed, extra: fields })
    }

    fn to_json(&self) -> Json {
        let mut fields = Map::new();
        for (key, text) in [("id", &self.id), ("kind", &self.kind), ("title", &self.title), ("notes", &self.notes)] {
            put_text(&mut fields, key, text);
        }
        fields.insert("inputs".into(), self.inputs.clone().into());
        fields.extend((!self.answers.is_empty()).then(|| ("answers".into(), self.answers.clone().into())));
        fields.extend((!self.revealed.is_empty()).then(|| ("revealed".into(), self.revealed.clone().into())));
        fields.extend(self.extra.clone());
        Json::Object(fields)
    }
}

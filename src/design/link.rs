//! The share link: `#d=`, then the design's JSON as raw DEFLATE in unpadded base64url.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use super::{Design, MOST_BYTES};
use crate::text::{quote, t};
use crate::units::{Message, say};

pub const MARKER: &str = "#d=";

pub fn write(design: &Design, address: &str) -> String {
    let packed = compress_to_vec(design.to_json().to_string().as_bytes(), 9);
    let page = address.split('#').next().unwrap_or_default();
    format!("{page}{MARKER}{}", URL_SAFE_NO_PAD.encode(packed))
}

pub fn read(link: &str) -> Result<Design, Message> {
    let (_, payload) = link
        .split_once(MARKER)
        .ok_or(t("This is not a link to a design: it has no “#d=”.", "นี่ไม่ใช่ลิงก์ของแบบ เพราะไม่มี “#d=”"))?;
    let cut = t("The link is cut short. Ask for the whole of it.", "ลิงก์ขาดหายไปบางส่วน โปรดขอลิงก์ฉบับเต็ม");
    let garbled = t("The link is garbled: its contents do not unpack.", "ลิงก์เสียหาย จึงคลายข้อมูลไม่ได้");
    let too_large = t("The link unpacks to more than the limit of 5 MB.", "ข้อมูลในลิงก์มีขนาดเกินขีดจำกัด 5 MB");
    if payload.len() > 2 * MOST_BYTES {
        return Err(too_large.into());
    }
    // Mail wraps long lines, and some encoders pad.
    let payload: String = payload.trim_end().trim_end_matches('=').split_whitespace().collect();
    if let Some(stray) = payload.chars().find(|c| !c.is_ascii_alphanumeric() && !"-_".contains(*c)) {
        return Err(say!(
            "The link is garbled: {0} cannot be part of it.",
            "ลิงก์เสียหาย: ไม่ควรมี {0} อยู่ในลิงก์",
            quote(&stray.to_string())
        ));
    }
    let packed = URL_SAFE_NO_PAD.decode(payload).map_err(|_| cut)?;
    let json = decompress_to_vec_with_limit(&packed, MOST_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => too_large,
        TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => cut,
        _ => garbled,
    })?;
    // A file may be in a code page, but here that would turn damage into Thai letters.
    str::from_utf8(&json).map_err(|_| garbled)?;
    Design::read(&json).map_err(|why| say!("The link holds no usable design. {0}", "ลิงก์นี้ไม่มีแบบที่ใช้ได้ {0}", why))
}

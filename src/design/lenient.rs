//! People write design files by hand, so a field is read whichever JSON type it has.

use std::borrow::Cow;

use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value as Json};

/// An input or a cell as text, whichever JSON type it has.
pub fn typed_text(value: &Json) -> Cow<'_, str> {
    match value {
        Json::String(text) => text.into(),
        Json::Null => "".into(),
        other => other.to_string().into(),
    }
}

pub fn text<'de, D: Deserializer<'de>>(field: D) -> Result<String, D::Error> {
    Ok(typed_text(&Json::deserialize(field)?).into_owned())
}

pub fn flag<'de, D: Deserializer<'de>>(field: D) -> Result<bool, D::Error> {
    Ok(text(field)? == "true")
}

pub fn texts<'de, D: Deserializer<'de>>(field: D) -> Result<Vec<String>, D::Error> {
    let list = Json::deserialize(field)?;
    Ok(list.as_array().into_iter().flatten().map(|item| typed_text(item).into_owned()).collect())
}

/// `null` stands for an empty one.
pub fn object<'de, D: Deserializer<'de>>(field: D) -> Result<Map<String, Json>, D::Error> {
    Ok(Option::deserialize(field)?.unwrap_or_default())
}

/// Anything else stands for an empty one, where refusing it would keep an older file from opening.
pub fn any_object<'de, D: Deserializer<'de>>(field: D) -> Result<Map<String, Json>, D::Error> {
    Ok(if let Json::Object(fields) = Json::deserialize(field)? { fields } else { Map::new() })
}

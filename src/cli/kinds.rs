//! `millwright kinds`.

use std::io::{self, Write};

use super::failure::Failure;
use crate::parts;
use crate::text::quote;
use crate::units::{Locale, say};
use crate::worksheet::{Fallback, Field, Input, Kind};

pub fn find(key: &str) -> Result<&'static Kind, Failure> {
    parts::find(key).ok_or_else(|| {
        Failure::Refused(format!("there is no calculator called {}; see `millwright kinds`", quote(key)))
    })
}

pub fn run(only: Option<&str>, locale: Locale, out: &mut dyn Write) -> Result<(), Failure> {
    let language = locale.language;
    let kinds = only.map(find).transpose()?.map_or_else(|| parts::all().collect(), |kind| vec![kind]);
    for kind in kinds {
        writeln!(out, "{}  {}: {}", kind.key, kind.name.get(language), kind.summary.get(language))?;
        if only.is_some() {
            kind.inputs().try_for_each(|input| write_input(input, 2, locale, out))?;
        } else {
            writeln!(out, "    {}", kind.inputs().map(|input| input.key).collect::<Vec<_>>().join(", "))?;
        }
    }
    Ok(())
}

fn write_input(input: &Input, indent: usize, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let language = locale.language;
    let takes = match input.field {
        Field::Number(measure, _) => match measure.symbol(locale.system) {
            "" => measure.name().get(language).into(),
            unit => locale.show(say!("{0}, in {1}", "{0} หน่วย {1}", measure.name(), unit)),
        },
        Field::Choice(options) => options().iter().map(|option| option.key).collect::<Vec<_>>().join(" | "),
        Field::Quantity => "any quantity".into(),
        Field::Written => "a quantity or a formula".into(),
        Field::Flag => "true | false".into(),
        Field::Words => "text".into(),
        Field::Rows(_) => "rows".into(),
    };
    let fallback = match input.fallback {
        Fallback::Required => "required",
        Fallback::Optional => "optional",
        Fallback::Auto => "auto",
        Fallback::Default(typed) => typed,
    };
    let start = input.start.map(|start| locale.show(say!(" A new part starts with {0}.", " ชิ้นส่วนใหม่เริ่มที่ {0}", start)));
    let start = start.unwrap_or_default();
    let (key, label, help) = (input.key, input.label.get(language), input.help.get(language));
    writeln!(out, "{:indent$}{key:<24}{fallback:<12}{label} ({takes}). {help}{start}", "")?;
    if let Field::Rows(rows) = input.field {
        rows.columns.iter().try_for_each(|column| write_input(column, indent + 4, locale, out))?;
    }
    Ok(())
}

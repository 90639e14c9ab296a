//! `millwright search`.

use std::io::Write;

use clap::Args;
use serde_json::Value as Json;

use super::failure::Failure;
use crate::design::search::{INPUTS, search};
use crate::units::{Locale, Measure};
use crate::worksheet::{Check, Note};

#[derive(Args)]
pub struct Duty {
    /// Such as "1.5 kW"
    #[arg(long, allow_hyphen_values = true)]
    power: String,
    /// Of the input shaft, such as "1450 rpm"
    #[arg(long, allow_hyphen_values = true)]
    speed: String,
    #[arg(long, allow_hyphen_values = true)]
    output_speed: String,
    /// Of the output speed
    #[arg(long, default_value = "2 %", allow_hyphen_values = true)]
    tolerance: String,
    /// light, medium or heavy
    #[arg(long = "duty", default_value = "medium")]
    severity: String,
    /// One list of design files
    #[arg(long)]
    json: bool,
}

/// Exit 1 when nothing fits, 2 when an option cannot be read.
pub fn run(duty: Duty, locale: Locale, out: &mut dyn Write) -> Result<u8, Failure> {
    let typed = [duty.power, duty.speed, duty.output_speed, duty.tolerance, duty.severity];
    let typed = INPUTS.iter().zip(typed).map(|(input, typed)| (input.key.into(), typed.into())).collect();
    let said = |note: &Note| {
        note.input.as_ref().map(|key| format!("--{}: ", key.replace('_', "-"))).unwrap_or_default()
            + &note.message.show(locale)
    };
    let (drives, notes) = match search(&typed, locale.language) {
        Ok(found) => (found.drives, found.warnings),
        Err(notes) if notes[0].input.is_none() => (Vec::new(), notes),
        Err(notes) => return Err(Failure::Refused(notes.iter().map(said).collect::<Vec<_>>().join("\n"))),
    };
    for note in &notes {
        eprintln!("millwright: {}", said(note));
    }
    if duty.json {
        writeln!(out, "{}", drives.iter().map(|drive| drive.design.to_json()).collect::<Json>())?;
    }
    for (number, drive) in (1..).zip(&drives).filter(|_| !duty.json) {
        let merits: String = drive.merits.iter().flat_map(|merit| [" [", merit.get(locale.language), "]"]).collect();
        let [speed, size] = [Measure::Speed.of(drive.output_speed), Measure::Length.of(drive.size)]
            .map(|amount| amount.show(locale.system));
        writeln!(
            out,
            "{number}. {}{merits}: {speed}, {size}, {}",
            drive.design.name,
            Check::show_margin(drive.margin).show(locale)
        )?;
        drive.verdicts.iter().try_for_each(|verdict| writeln!(out, "     {}", verdict.show(locale)))?;
    }
    Ok(drives.is_empty().into())
}

//! `millwright search`.

use std::io::Write;

use clap::Args;
use clap::builder::PossibleValuesParser;
use serde_json::{Map, Value as Json};

use super::failure::Failure;
use crate::design::Design;
use crate::design::search::whole::brief::ELEMENTS;
use crate::design::search::{stages, whole};
use crate::text::Text;
use crate::units::{Locale, Measure};
use crate::worksheet::{Check, Note};

#[derive(Args)]
pub struct Duty {
    /// Of the motor, such as "1.5 kW"
    #[arg(long, allow_hyphen_values = true, required_unless_present_any = ["torque", "pull"], conflicts_with_all = ["torque", "pull"])]
    power: Option<String>,
    /// Of the input shaft, such as "1450 rpm"
    #[arg(long, allow_hyphen_values = true)]
    speed: String,
    #[arg(long, allow_hyphen_values = true, required_unless_present = "pull", conflicts_with = "pull")]
    output_speed: Option<String>,
    /// Of the output speed
    #[arg(long, default_value = "2 %", allow_hyphen_values = true)]
    tolerance: String,
    /// light, medium or heavy
    #[arg(long = "duty", default_value = "medium")]
    severity: String,
    /// One list of design files
    #[arg(long)]
    json: bool,
    /// Whole machines, with motor, shafts, bearings and keys, the easiest to build first
    #[arg(long)]
    whole: bool,
    #[command(flatten)]
    demands: Demands,
}

#[derive(Args)]
#[group(requires = "whole", multiple = true)]
#[command(next_help_heading = "With --whole")]
struct Demands {
    /// At the load, in place of --power
    #[arg(long, allow_hyphen_values = true, conflicts_with = "pull")]
    torque: Option<String>,
    /// On a drum, in place of --power and --output-speed
    #[arg(long, allow_hyphen_values = true, requires_all = ["velocity", "drum_diameter"])]
    pull: Option<String>,
    /// Of the pull, such as "0.5 m/s"
    #[arg(long, allow_hyphen_values = true, requires = "pull", conflicts_with = "output_speed")]
    velocity: Option<String>,
    #[arg(long, allow_hyphen_values = true, requires = "pull", conflicts_with = "output_speed")]
    drum_diameter: Option<String>,
    /// What can be got or made; all, unless given
    #[arg(long, value_delimiter = ',', value_parser = PossibleValuesParser::new(ELEMENTS.map(|input| input.key)))]
    elements: Vec<String>,
    /// Timing belts in place of V-belts
    #[arg(long)]
    no_slip: bool,
    /// The output against the motor: `any`, `parallel` or `right_angle`
    #[arg(long)]
    shafts: Option<String>,
    /// Pulleys and motors: metric or inch
    #[arg(long)]
    stock: Option<String>,
    /// Of any wheel, over its rim or teeth
    #[arg(long, allow_hyphen_values = true)]
    max_diameter: Option<String>,
    /// From the first shaft to the last
    #[arg(long, allow_hyphen_values = true)]
    min_distance: Option<String>,
    #[arg(long, allow_hyphen_values = true)]
    max_distance: Option<String>,
}

impl Duty {
    fn typed(self) -> Map<String, Json> {
        let Demands {
            torque,
            pull,
            velocity,
            drum_diameter,
            elements,
            no_slip,
            shafts,
            stock,
            max_diameter,
            min_distance,
            max_distance,
        } = self.demands;
        let given = torque.as_ref().map(|_| "torque").or(pull.as_ref().map(|_| "pull"));
        let options = [
            ("power", self.power),
            ("speed", Some(self.speed)),
            ("output_speed", self.output_speed),
            ("tolerance", Some(self.tolerance)),
            ("duty", Some(self.severity)),
            ("given", given.map(String::from)),
            ("torque", torque),
            ("pull", pull),
            ("velocity", velocity),
            ("drum_diameter", drum_diameter),
            ("no_slip", no_slip.then(|| "true".into())),
            ("shafts", shafts),
            ("stock", stock),
            ("max_diameter", max_diameter),
            ("min_distance", min_distance),
            ("max_distance", max_distance),
        ];
        let barred =
            ELEMENTS.iter().filter(|input| !elements.is_empty() && !elements.iter().any(|key| key == input.key));
        let all = options.into_iter().chain(barred.map(|input| (input.key, Some("false".into()))));
        all.filter_map(|(key, typed)| Some((key.into(), typed?.into()))).collect()
    }
}

/// One design, as it is printed.
struct Listed {
    design: Design,
    merits: Vec<Text>,
    facts: String,
    lines: Vec<String>,
}

type Outcome = Result<(Vec<Listed>, Vec<Note>), Vec<Note>>;

fn bare_stages(typed: &Map<String, Json>, locale: Locale) -> Outcome {
    let found = stages::search(typed, locale.language)?;
    let listed = found.drives.into_iter().map(|drive| {
        let [speed, size] = [Measure::Speed.of(drive.output_speed), Measure::Length.of(drive.size)]
            .map(|amount| amount.show(locale.system));
        Listed {
            facts: format!("{speed}, {size}, {}", Check::show_margin(drive.margin).show(locale)),
            lines: drive.verdicts.iter().map(|verdict| verdict.show(locale)).collect(),
            design: drive.design,
            merits: drive.merits,
        }
    });
    Ok((listed.collect(), found.warnings))
}

fn whole_machines(typed: &Map<String, Json>, locale: Locale) -> Outcome {
    let found = whole::search_at_once(typed, locale.language)?;
    let listed = found.offers.into_iter().map(|offer| Listed {
        facts: offer.facts().show(locale),
        lines: [&offer.reason]
            .into_iter()
            .chain(&offer.lines())
            .map(|line| line.show(locale))
            .chain(offer.cautions.iter().map(|caution| locale.text(*caution).into()))
            .collect(),
        design: offer.design,
        merits: offer.merits,
    });
    Ok((
        listed.collect(),
        found.warnings.into_iter().chain(found.near_miss.map(|miss| Note::on_part(miss.hint))).collect(),
    ))
}

/// Exit 1 when nothing fits, 2 when an option cannot be read.
pub fn run(duty: Duty, locale: Locale, out: &mut dyn Write) -> Result<u8, Failure> {
    let (as_json, search) = (duty.json, if duty.whole { whole_machines } else { bare_stages });
    let said = |note: &Note| {
        note.input.as_ref().map(|key| format!("--{}: ", key.replace('_', "-"))).unwrap_or_default()
            + &note.message.show(locale)
    };
    let (listed, notes) = match search(&duty.typed(), locale) {
        Ok(found) => found,
        Err(notes) if notes[0].input.is_none() => (Vec::new(), notes),
        Err(notes) => return Err(Failure::Refused(notes.iter().map(said).collect::<Vec<_>>().join("\n"))),
    };
    for note in &notes {
        eprintln!("millwright: {}", said(note));
    }
    if as_json {
        writeln!(out, "{}", listed.iter().map(|one| one.design.to_json()).collect::<Json>())?;
    }
    for (number, one) in (1..).zip(&listed).filter(|_| !as_json) {
        let merits: String = one.merits.iter().flat_map(|merit| [" [", merit.get(locale.language), "]"]).collect();
        writeln!(out, "{number}. {}{merits}: {}", one.design.name, one.facts)?;
        one.lines.iter().try_for_each(|line| writeln!(out, "     {line}"))?;
    }
    Ok(listed.is_empty().into())
}

//! A typed quantity: a number and its unit, checked against what the field measures.

use super::notation::{between_colons, in_falling_units, on_a_clock, without_diameter_sign};
use super::{Dimension, Fractions, Measure, Message, Slot, System, Unit, normalise, read_number, say};
use crate::text::quote;

pub struct Quantity {
    pub si: f64,
    pub warning: Option<Message>,
}

impl Quantity {
    pub fn sure(si: f64) -> Self {
        Self { si, warning: None }
    }
}

pub fn is_bare_number(typed: &str) -> bool {
    let plain = normalise(typed);
    read_number(without_diameter_sign(&plain, Measure::Length), Fractions::Any)
        .is_some_and(|number| number.rest.is_empty())
}

pub fn read_quantity(typed: &str, measure: Measure) -> Result<Quantity, Message> {
    let plain = normalise(typed);
    let plain = without_diameter_sign(&plain, measure);
    let Some(number) = read_number(plain, Fractions::Any) else {
        return Err(say!("{0} cannot be read as a number.", "อ่าน {0} เป็นตัวเลขไม่ได้", quote(typed)));
    };
    match read_unit(number.rest.trim(), measure) {
        Ok(unit) => {
            let warning = number.doubt.and_then(|doubt| doubt.warning(number.value, unit));
            Ok(Quantity { si: number.value * unit.si, warning })
        }
        Err(why) => {
            let summed = || in_falling_units(plain, measure.dimension()).map(Quantity::sure);
            with_colons(plain, measure).or_else(summed).ok_or(why)
        }
    }
}

/// A quantity of any dimension, with the measure that shows it in its own unit. `wanted` settles what a pound is.
pub fn read_any(typed: &str, wanted: Option<Dimension>) -> Result<(Quantity, Measure), Message> {
    let plain = normalise(typed);
    let number = read_number(without_diameter_sign(&plain, Measure::Length), Fractions::Any);
    let rest = number.map_or("", |number| number.rest.trim());
    let measure = match between_colons(&plain) {
        Some((fields, "")) if fields.len() == 2 => Measure::Number,
        Some(_) => Measure::Hours,
        None => {
            // In 5' 6", the last unit.
            let last = || {
                own_measure(rest.rsplit(|c: char| c.is_ascii_digit()).next().filter(|last| !last.is_empty())?, wanted)
                    .ok()
            };
            own_measure(rest, wanted).or_else(|why| last().ok_or(why))?
        }
    };
    Ok((read_quantity(typed, measure)?, measure))
}

/// The measure that shows values in this unit, which is normalised.
pub fn own_measure(text: &str, wanted: Option<Dimension>) -> Result<Measure, Message> {
    let as_wanted = wanted.and_then(|wanted| Unit::with_dimension(text, wanted).ok());
    let unit = as_wanted.or_else(|| Unit::likeliest(text, |dimension| Measure::listed(dimension).is_some()));
    let unit = unit.or_else(|| Unit::with_kelvin(text));
    let unit = unit.ok_or_else(|| say!("{0} is not a known unit.", "ไม่รู้จักหน่วย {0}", quote(text)))?;
    Ok(Measure::own(text, unit)?)
}

/// A ratio or a duration.
fn with_colons(plain: &str, measure: Measure) -> Option<Quantity> {
    let ((fields, unit), time) = (between_colons(plain)?, Measure::Time.dimension());
    if let (Measure::Number, [above, below], "") = (measure, &fields[..], unit) {
        return (*below > 0.0).then(|| Quantity::sure(above / below));
    }
    let first = match unit {
        _ if !measure.dimension().is(time) => return None,
        "" if measure == Measure::Time => 60.0,
        "" => 3600.0,
        unit => Unit::with_dimension(unit, time).ok().filter(|unit| [60.0, 3600.0].contains(&unit.si))?.si,
    };
    let si = on_a_clock(&fields, first)?;
    let warning = (fields.len() == 2 && unit.is_empty()).then(|| {
        say!(
            "This was read as {0}. To be sure, give hours, minutes and seconds, as in 0:01:30.",
            "อ่านได้ {0} เพื่อความแน่นอน โปรดพิมพ์ชั่วโมง นาที และวินาทีให้ครบ เช่น 0:01:30",
            measure.of(si)
        )
    });
    Some(Quantity { si, warning })
}

fn read_unit(text: &str, measure: Measure) -> Result<Unit, Message> {
    let wanted = measure.dimension();
    let (name, usual) = (measure.name(), Slot::Symbol(measure));
    let readings = match Unit::with_dimension(text, wanted) {
        Ok(unit) => return Ok(unit),
        Err(0) => Unit::readings(text),
        Err(_) => {
            return Err(say!(
                "{0} could be milli or mega. Mind the capitals, or spell it out.",
                "{0} อาจหมายถึงมิลลิหรือเมกะ โปรดใช้ตัวพิมพ์เล็กใหญ่ให้ถูกต้อง",
                quote(text)
            ));
        }
    };
    Err(match readings.first() {
        _ if text.is_empty() => say!("This needs a unit, such as {0}.", "ต้องระบุหน่วย เช่น {0}", usual),
        None if measure.symbol(System::Metric).is_empty() => {
            say!("Remove {0}: this takes {1}.", "โปรดลบ {0} ออก ช่องนี้รับ{1}", quote(text), name)
        }
        None => say!("{0} is not a known unit. Try {1}.", "ไม่รู้จักหน่วย {0} ลองใช้ {1}", quote(text), usual),
        Some(unit) if wanted.over(unit.dimension).is(Dimension::of(1, 0, -2, 0)) => say!(
            "{0} measures mass, but this takes {1}. For a weight, write kgf in place of kg, or tf for tonnes.",
            "{0} เป็นหน่วยของมวล แต่ช่องนี้รับ{1} หากเป็นน้ำหนักให้ใช้ kgf แทน kg หรือ tf แทนตัน",
            quote(text),
            name
        ),
        Some(unit) => say!(
            "{0} measures {1}, but this takes {2}.",
            "{0} เป็นหน่วยของ{1} แต่ช่องนี้รับ{2}",
            quote(text),
            Measure::name_of(unit.dimension),
            name
        ),
    })
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use super::Measure::*;
    use super::*;
    use crate::units::Locale;

    #[test]
    fn reads_what_people_type() {
        let rpm = TAU / 60.0;
        let table: &[(Measure, f64, &[&str])] = &[
            (
                Power,
                1500.0,
                &["1.5KW", "1,5 kilowatts", "１．５ ｋＷ", "1\u{202F}500 W", "1.500,0 W", "1,500.0 Watt", "1.5×10³ W"],
            ),
            (Power, 745.7, &["1 HP", "1 h.p.", "1 แรงม้า", "1 horse power"]),
            (Power, 2e6, &["2 MW", "2,000,000 W", "2.000.000 W", "2 000 000,0 W"]),
            (Power, 373.0, &["0,373 kW", ".373 kW", "+373. W"]),
            (
                Speed,
                1450.0 * rpm,
                &["1450 1/min", "1450/min", "1450 min⁻¹", "1450 min^-1", "1 450 1/min", "1450 r.p.m."],
            ),
            (Speed, 1450.0 * rpm, &["1450 rev/min", "1450 revolutions per minute", "๑๔๕๐ รอบต่อนาที"]),
            (Speed, 24.0 * TAU, &["24 Hz", "24 1/s", "24 rev/s", "24 s-1"]),
            (Length, 0.100_012_5, &["3-15/16 in", "3 15/16″", "63/16 inches", "3 15⁄16 นิ้ว", "3.9375''"]),
            (Length, -0.0381, &["−1½ in", "-38.1 MM", "-3.81 ซม.", "-1-1/2\""]),
            (Length, 2.0, &["2 ม.", "2 M", "2 Metres", "2000000 µm"]),
            (
                Torque,
                12.0,
                &["12 N·m", "12 N.m", "12Nm", "12 nm", "12 N-m", "12 N m", "12 N*m", "12 newton metres", "12000 Nmm"],
            ),
            (Torque, 1.355_818, &["1 ft-lb", "1 lbf·ft", "12 in.lbs", "1 foot-pound", "1 pound-force foot"]),
            (Torque, 9.806_65, &["1 kgf·m", "1 kg-m", "1 กก.-ม.", "100 kgf.cm"]),
            (
                Stress,
                98_066.5,
                &[
                    "1 kgf/cm²",
                    "1 kg/cm2",
                    "1 ksc",
                    "1 kg / cm^2",
                    "0.0980665 N/(mm2)",
                    "0.0980665 N/mm^2",
                    "0.0980665 mpa",
                    "1 กก./ตร.ซม.",
                ],
            ),
            (Stress, 6_894_757.0, &["1 ksi", "1000 PSI", "1000 lb/in2", "1000 pounds per square inch"]),
            (Force, 9.806_65, &["1 kgf", "1 kilogram-force", "0.00980665 KN"]),
            (Force, 4.448_222, &["1 lb", "1 lbf"]),
            (Mass, 0.453_592_4, &["1 lb", "453.5924 g", "0.4535924 กก."]),
            (Area, 1e-4, &["100 mm²", "1 cm2", "1 sq cm", "1 ตร.ซม."]),
            (Angle, PI / 6.0, &["30°", "30 deg", "30 องศา", "30º"]),
            (Twist, PI / 180.0, &["1 deg/m", "1°/m"]),
            (Velocity, 10.0, &["36 km/h", "10 m/s", "600 m/min", "36 กม./ชม."]),
            (Acceleration, 2.0, &["2 m/s2", "2 m/s/s", "2 metres per second squared"]),
            (Hours, 7200.0, &["2 h", "2 hrs", "2 ชม.", "120 mins"]),
            (Length, 1.6764, &["5' 6\"", "5'6\"", "5′-6″", "5 ft 6 in", "5 ฟุต 6 นิ้ว", "1 m 676.4 mm"]),
            (Length, 0.031_75, &["1.250 in", "Ø31.75 mm", "⌀ 1 1/4\"", "31.750 mm", "0' 1 1/4\""]),
            (Hours, 5400.0, &["1:30:00", "1:30 h", "90:00 min", "1 h 30 min", "1 ชม. 30 นาที"]),
            (Number, 30.0, &["30:1", "60 : 2", "30.000"]),
            (Power, 2237.1, &["3 แรง", "3แรงม้า"]),
            (LineLoad, 14.593_9, &["1 plf", "0.001 klf"]),
            (Torque, 29.682, &["29.682 N·m"]),
            (Share, 0.95, &["95 %", "95%", "0.95", "0,950"]),
            (Resistivity, 28.3e-9, &["28.3e-9 ohm·m", "2.83 µΩ·cm"]),
        ];
        for &(measure, si, forms) in table {
            for typed in forms {
                let read = read_quantity(typed, measure).unwrap_or_else(|why| panic!("{typed}: {why:?}"));
                assert!((read.si / si - 1.0).abs() < 1e-6, "{typed} gave {}", read.si);
                assert!(read.warning.is_none(), "{typed}");
            }
        }
    }

    #[test]
    fn a_temperature_is_a_difference_and_a_bare_one_is_in_si() {
        for (measure, si, spellings) in [
            (TemperatureRise, 55.0, &["55", "55 K", "55 °C", "99 °F"][..]),
            (HeatTransfer, 20.0, &["20", "20 W/(m²·K)", "20 W/(m2*K)"]),
            (Expansion, 11e-6, &["11e-6", "11e-6 K⁻¹"]),
        ] {
            for typed in spellings.iter().map(ToString::to_string).chain([measure.of(si).typed()]) {
                assert!(crate::units::close(read_quantity(&typed, measure).unwrap().si, si), "{typed}");
            }
        }
        assert!(read_quantity("55 mm", TemperatureRise).is_err());
    }

    #[test]
    fn a_comma_that_could_be_either_is_thousands_with_a_warning() {
        let read = read_quantity("1,450 mm", Length).unwrap();
        assert!((read.si - 1.45).abs() < 1e-12);
        assert!(read.warning.unwrap().show(Locale::default()).contains("thousands: 1450"));
    }

    #[test]
    fn a_point_that_could_part_thousands_is_a_decimal_with_a_warning() {
        for (typed, measure, si, hint) in [
            ("12.000 N", Force, 12.0, "type 12000; if not, 12."),
            ("1.425 rpm", Speed, 1.425 * TAU / 60.0, "type 1425; if not, 1.4250."),
            ("2.500 mm", Length, 0.0025, "type 2500"),
            ("1:30", Hours, 5400.0, "read as 1.5 h"),
        ] {
            let read = read_quantity(typed, measure).unwrap();
            assert!((read.si / si - 1.0).abs() < 1e-12, "{typed}");
            assert!(read.warning.unwrap().show(Locale::default()).contains(hint), "{typed}");
        }
        assert!(read_quantity(&Force.of(1.234).typed(), Force).unwrap().warning.is_none());
    }

    #[test]
    fn refuses_the_rest_and_says_why() {
        for (typed, measure, why) in [
            ("5", Power, "needs a unit, such as kW"),
            ("5 mm", Power, "measures a length, but this takes a power"),
            ("5 mw", Power, "milli or mega"),
            ("5 kg", Force, "kgf"),
            ("5 furlongs", Length, "not a known unit"),
            ("30 deg", Number, "measures an angle"),
            ("50 %", Angle, "takes an angle"),
            ("1.2.3 mm", Length, "cannot be read"),
            ("1,45,0 mm", Length, "cannot be read"),
            ("1234 567 mm", Length, "cannot be read"),
            ("1 45 mm", Length, "not a known unit"),
            ("10³ mm", Length, "not a known unit"),
            ("1/0 in", Length, "not a known unit"),
            ("5 mm/", Length, "not a known unit"),
            ("6 in 5 ft", Length, "not a known unit"),
            ("5' 14\"", Length, "not a known unit"),
            ("1:75:00", Hours, "not a known unit"),
            ("30:0", Number, "Remove"),
            ("inf mm", Length, "cannot be read"),
        ] {
            let message = read_quantity(typed, measure).err().unwrap_or_else(|| panic!("{typed} was read"));
            let message = message.show(Locale::default());
            assert!(message.contains(why), "{typed}: {message}");
        }
    }
}

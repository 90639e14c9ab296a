//! Every word for a unit.

use std::f64::consts::{PI, TAU};

use super::{Dimension, GRAVITY, HORSEPOWER};

const LENGTH: Dimension = Dimension::of(1, 0, 0, 0);
const VOLUME: Dimension = Dimension::of(3, 0, 0, 0);
const MASS: Dimension = Dimension::of(0, 1, 0, 0);
const TIME: Dimension = Dimension::of(0, 0, 1, 0);
const VELOCITY: Dimension = Dimension::of(1, 0, -1, 0);
const FLOW: Dimension = Dimension::of(3, 0, -1, 0);
const FORCE: Dimension = Dimension::of(1, 1, -2, 0);
const LINE_LOAD: Dimension = Dimension::of(0, 1, -2, 0);
const WORK: Dimension = Dimension::of(2, 1, -2, 0);
const POWER: Dimension = Dimension::of(2, 1, -3, 0);
const STRESS: Dimension = Dimension::of(-1, 1, -2, 0);
const CURRENT: Dimension = Dimension::of(0, 0, 0, 1);
const FLUX_DENSITY: Dimension = Dimension::of(0, 1, -2, -1);
const RESISTANCE: Dimension = Dimension::of(2, 1, -3, -2);

const INCH: f64 = 0.0254;
const FOOT: f64 = 12.0 * INCH;
const MILE: f64 = 5280.0 * FOOT;
const GALLON: f64 = 231.0 * INCH * INCH * INCH;
const POUND: f64 = 0.453_592_37;
const POUND_FORCE: f64 = POUND * GRAVITY;
const PSI: f64 = POUND_FORCE / (INCH * INCH);

/// Short symbols, long names (which take a plural s), size in SI, dimension.
/// A word in two rows is settled by the dimension wanted; where none is, the earlier row wins.
pub const NAMES: &[(&str, &str, f64, Dimension)] = &[
    ("%", "percent เปอร์เซ็นต์", 0.01, Dimension::NONE),
    ("m ม", "metre meter เมตร", 1.0, LENGTH),
    ("mm มม มิล", "millimetre millimeter มิลลิเมตร", 1e-3, LENGTH),
    ("cm ซม", "centimetre centimeter เซนติเมตร", 1e-2, LENGTH),
    ("dm", "decimetre decimeter", 0.1, LENGTH),
    ("km กม", "kilometre kilometer กิโลเมตร", 1e3, LENGTH),
    ("um", "micrometre micrometer micron ไมครอน ไมโครเมตร", 1e-6, LENGTH),
    ("in ins \" inches", "inch นิ้ว", INCH, LENGTH),
    ("ft ' feet", "foot ฟุต", FOOT, LENGTH),
    ("yd", "yard หลา", 3.0 * FOOT, LENGTH),
    ("mi", "mile ไมล์", MILE, LENGTH),
    ("thou", "", INCH / 1000.0, LENGTH),
    ("หุน", "", INCH / 8.0, LENGTH),
    ("L", "litre liter ลิตร", 1e-3, VOLUME),
    ("mL cc", "millilitre milliliter ซีซี มิลลิลิตร", 1e-6, VOLUME),
    ("gal", "gallon", GALLON, VOLUME),
    ("kg kgs กก", "kilogram kilogramme kilo กิโลกรัม", 1.0, MASS),
    ("g ก", "gram gramme กรัม", 1e-3, MASS),
    ("t", "tonne ตัน", 1e3, MASS),
    ("lb lbs lbm", "pound ปอนด์", POUND, MASS),
    ("oz", "ounce", POUND / 16.0, MASS),
    ("s", "sec second วินาที วิ", 1.0, TIME),
    ("ms", "millisecond", 1e-3, TIME),
    ("", "min minute นาที", 60.0, TIME),
    ("h ชม", "hr hour ชั่วโมง", 3600.0, TIME),
    ("", "day วัน", 86_400.0, TIME),
    ("yr", "year ปี", 365.0 * 86_400.0, TIME),
    ("", "rad radian เรเดียน", 1.0, Dimension::ANGLE),
    ("°", "deg degree องศา", PI / 180.0, Dimension::ANGLE),
    ("r", "rev revolution turn รอบ", TAU, Dimension::ANGLE),
    ("rpm", "", TAU / 60.0, Dimension::TURNING),
    ("rps Hz", "hertz เฮิรตซ์", TAU, Dimension::TURNING),
    ("kph kmh kmph", "", 1.0 / 3.6, VELOCITY),
    ("mph", "", MILE / 3600.0, VELOCITY),
    ("fpm", "", FOOT / 60.0, VELOCITY),
    ("fps", "", FOOT, VELOCITY),
    ("lpm", "", 1e-3 / 60.0, FLOW),
    ("gpm", "", GALLON / 60.0, FLOW),
    ("N", "newton นิวตัน", 1.0, FORCE),
    ("daN", "", 10.0, FORCE),
    ("kN", "kilonewton กิโลนิวตัน", 1e3, FORCE),
    ("MN", "meganewton", 1e6, FORCE),
    ("mN", "millinewton", 1e-3, FORCE),
    ("kgf kp", "kilopond กิโลกรัมแรง", GRAVITY, FORCE),
    ("gf", "", GRAVITY / 1000.0, FORCE),
    ("tf", "ตันแรง", GRAVITY * 1000.0, FORCE),
    ("lbf lb lbs", "pound ปอนด์ ปอนด์แรง", POUND_FORCE, FORCE),
    ("ozf oz", "ounce", POUND_FORCE / 16.0, FORCE),
    ("", "kip", 1000.0 * POUND_FORCE, FORCE),
    ("plf", "", POUND_FORCE / FOOT, LINE_LOAD),
    ("klf", "", 1000.0 * POUND_FORCE / FOOT, LINE_LOAD),
    ("J Nm", "joule จูล นิวตันเมตร", 1.0, WORK),
    ("kJ kNm", "kilojoule กิโลจูล", 1e3, WORK),
    ("Nmm", "", 1e-3, WORK),
    ("Ncm", "", 1e-2, WORK),
    ("kgfm kgm", "", GRAVITY, WORK),
    ("kgfcm kgcm", "", GRAVITY / 100.0, WORK),
    ("ftlb ftlbs ftlbf lbft lbfft", "", POUND_FORCE * FOOT, WORK),
    ("inlb inlbs inlbf lbin lbfin", "", POUND_FORCE * INCH, WORK),
    ("Wh", "", 3600.0, WORK),
    ("kWh", "", 3.6e6, WORK),
    ("W", "watt วัตต์", 1.0, POWER),
    ("kW", "kilowatt กิโลวัตต์", 1e3, POWER),
    ("MW", "megawatt", 1e6, POWER),
    ("mW", "milliwatt", 1e-3, POWER),
    ("hp bhp", "horsepower แรงม้า แรง", HORSEPOWER, POWER),
    ("PS CV", "", 75.0 * GRAVITY, POWER),
    ("Pa", "pascal ปาสคาล", 1.0, STRESS),
    ("kPa", "kilopascal กิโลปาสคาล", 1e3, STRESS),
    ("MPa", "megapascal เมกะปาสคาล", 1e6, STRESS),
    ("GPa", "gigapascal", 1e9, STRESS),
    ("", "bar บาร์", 1e5, STRESS),
    ("atm", "", 101_325.0, STRESS),
    ("ksc", "", GRAVITY * 1e4, STRESS),
    ("psi", "", PSI, STRESS),
    ("psf", "", PSI / 144.0, STRESS),
    ("ksi kpsi", "", 1e3 * PSI, STRESS),
    ("Mpsi Msi", "", 1e6 * PSI, STRESS),
    ("A", "amp ampere แอมป์ แอมแปร์", 1.0, CURRENT),
    ("mA", "milliamp", 1e-3, CURRENT),
    ("T", "tesla เทสลา", 1.0, FLUX_DENSITY),
    ("mT", "millitesla", 1e-3, FLUX_DENSITY),
    ("Ω", "ohm โอห์ม", 1.0, RESISTANCE),
    ("uΩ", "uohm microohm", 1e-6, RESISTANCE),
    ("nΩ", "nohm nanoohm", 1e-9, RESISTANCE),
];

/// Read only where a temperature is expected, since K, C and F are common names in formulas.
pub const THERMAL_NAMES: &[(&str, &str, f64, Dimension)] = &[
    ("K k °C C c degC เคลวิน องศา องศาเซลเซียส เซลเซียส", "kelvin", 1.0, Dimension::TEMPERATURE),
    ("°F F degF °R", "", 5.0 / 9.0, Dimension::TEMPERATURE),
    ("Btu BTU", "", 1_055.055_852_62, WORK),
];

/// Phrases that are one unit, in lower case. Workshops write kg for kgf in a stress or a torque.
pub const PHRASES: &[(&str, &str)] = &[
    ("r.p.m", "rpm"),
    ("h.p", "hp"),
    ("p.s.i", "psi"),
    ("horse power", "hp"),
    ("metric horsepower", "PS"),
    ("per cent", "%"),
    ("kg/cm2", "ksc"),
    ("kg/mm2", "kgf/mm2"),
    ("กก./ตร.ซม", "ksc"),
    ("กก./ซม.2", "ksc"),
    ("kg·m", "kgfm"),
    ("kg.m", "kgfm"),
    ("kg-m", "kgfm"),
    ("kg m", "kgfm"),
    ("kg·cm", "kgfcm"),
    ("kg.cm", "kgfcm"),
    ("kg-cm", "kgfcm"),
    ("kg cm", "kgfcm"),
    ("กก.-ม", "kgfm"),
    ("กก.-ซม", "kgfcm"),
    ("kg.mm", "kgf·mm"),
    ("kg-mm", "kgf·mm"),
    ("kgm2", "kg·m2"),
];

use std::f64::consts::{PI, TAU};

use super::*;
use crate::units::{Dimension, Locale, Measure, read_any};
use crate::worksheet::expr::Value;

const LINES: [(&str, &str); 9] = [
    ("n", "600 rpm"),
    ("n_2", "300 rpm"),
    ("d", "100 mm"),
    ("D", "200 mm"),
    ("P", "1 kW"),
    ("f", "50 Hz"),
    ("μ", "0.3"),
    ("น้ำหนัก", "5 N"),
    ("m", "2 kg"),
];

fn line(name: &str) -> Option<Result<Value, crate::units::Message>> {
    let (symbol, typed) = LINES.into_iter().find(|line| line.0 == name)?;
    Some(read_any(typed, None).map(|(quantity, measure)| measure.named(symbol, quantity.si)))
}

/// In a field every link is 10 N, or 10 rad/s if its key is n.
fn work(typed: &str, is_line: bool, wanted: Option<Dimension>) -> Result<Worked, (String, Vec<String>)> {
    let links = |_: &str, key: &str| Ok(if key == "n" { Measure::Speed } else { Measure::Force }.named("x", 10.0));
    let worked = evaluate(typed, Scope { links: &links, lines: is_line.then_some(&line), wanted });
    worked.map_err(|fault| {
        (fault.message.show(Locale::default()), fault.fixes.into_iter().map(|fix| fix.typed).collect())
    })
}

fn assert_gives(is_line: bool, cases: &[(&str, f64)]) {
    for (typed, expected) in cases {
        let worked = work(typed, is_line, None).unwrap_or_else(|why| panic!("{typed}: {why:?}"));
        let printed = worked.expr.unwrap().evaluate() * if worked.dimension.is(Dimension::TURNING) { TAU } else { 1.0 };
        assert!(
            [worked.si, printed].iter().all(|got| (got / expected - 1.0).abs() < 1e-8),
            "{typed} gave {} and {printed}",
            worked.si
        );
    }
}

#[test]
fn units_bind_to_their_number_and_leave_operators_alone() {
    assert_gives(
        false,
        &[
            ("=-a.f - 4.8 N", -14.8),
            ("= (a.f + 2 N*3) / 2 / 4", 2.0),
            ("=a.f/2/4", 1.25),
            ("=a.f-1N-2N", 7.0),
            ("=2 N/mm * 3 mm", 6.0),
            ("=20 N/m.f", 2.0),
            ("=2 * m.f", 20.0),
            ("=2 N.m / 4 m", 0.5),
            ("=1/2 in + 1 1/2 in", 0.0508),
            ("=1 kW / 60 rpm", 159.154_943),
            ("=50 % × 1st.f", 5.0),
            ("＝๒ มม. * 3", 0.006),
            ("=2 m/s2 * 1 kg", 2.0),
            ("=30/min + 30 1/min", TAU),
            ("=a.n*2 m", 20.0),
            ("=a.f/2*10^3", 0.005),
            ("=a.n*a.n", 100.0),
            ("=a.n + 5/(1 s)", 15.0),
            ("=30 deg/(2 s)", PI / 12.0),
            ("=2 μm", 2e-6),
        ],
    );
}

#[test]
fn every_value_that_a_field_reads_is_read() {
    assert_gives(
        true,
        &[
            ("=100 ft-lb", 135.581_794_8),
            ("=3-15/16 in", 0.100_012_5),
            ("=2*3-15/16 in", 0.200_025),
            ("=5' 6\"", 1.6764),
            ("=1:30:00", 5400.0),
            ("=30:1", 30.0),
            ("=Ø25 mm", 0.025),
            ("=1 h 30 min", 5400.0),
            ("=10^3 N", 1e3),
            ("=2×10³ N", 2e3),
            ("=3 mm²", 3e-6),
            ("=1,5 kW", 1500.0),
        ],
    );
}

#[test]
fn operators_and_functions_work_as_on_paper() {
    assert_gives(
        true,
        &[
            ("=-2^2", -4.0),
            ("=2^3^2", 512.0),
            ("=2^-1", 0.5),
            ("=8/2*10^3", 4000.0),
            ("=2*10^0.5", 6.324_555_32),
            ("=d²*4", 0.04),
            ("=(d+D)³", 0.027),
            ("=d^2*m", 0.02),
            ("=(d^3)^(1/3)", 0.1),
            ("=1/2*3/4/5*6", 0.45),
            ("=2 kg*g", 19.6133),
            ("=μ*น้ำหนัก", 1.5),
            ("=cbrt(-8)", -2.0),
            ("=round_up(d, 30 mm)", 0.12),
            ("=round_down(0.3, 0.1)", 0.3),
            ("=round_up(n, 250 rpm)", 12.5 * TAU),
            ("=max(1, 200, 3)", 200.0),
            ("=2 s*min(1, 2)", 2.0),
            ("=acos(0.5)+atan(1)", 7.0 * PI / 12.0),
            ("=ln(exp(2))*log10(1000)", 6.0),
            ("=sin(pi/2)", 1.0),
        ],
    );
}

#[test]
fn speeds_say_what_they_count() {
    assert_gives(
        true,
        &[
            ("=pi*d*turns(n)", PI),
            ("=omega(n)*d/2", PI),
            ("=omega(n+n_2)", 15.0 * TAU),
            ("=n*d/D", 5.0 * TAU),
            ("=(n*d)/D", 5.0 * TAU),
            ("=P*n/n_2", 2000.0),
            ("=(n/n_2)^2", 4.0),
            ("=2*f/4", 25.0 * TAU),
            ("=from_turns(2/(1 s))", 2.0 * TAU),
            ("=from_omega(2/(1 s))", 2.0),
            ("=n*5 mm/rev", 0.05),
            ("=max(n, n_2) - n_2", 5.0 * TAU),
        ],
    );
    for typed in ["=P/n", "=n*d", "=n^2", "=1/n", "=sqrt(n*n)", "=pi*n", "=(n+n_2)*d", "=n*d + n_2*d"] {
        let (_, fixes) = work(typed, true, None).err().unwrap_or_else(|| panic!("{typed} was worked out"));
        assert!(fixes.len() == 2 && fixes.iter().all(|fix| work(fix, true, None).is_ok()), "{typed}: {fixes:?}");
    }
    let (why, _) = work("=P/n", true, None).err().unwrap();
    assert!(why.contains("P/turns(n) = 100 N·m, or P/omega(n) = 15.92 N·m"), "{why}");
}

#[test]
fn a_pound_is_a_force_only_where_a_mass_will_not_do() {
    let si = |typed, measure: Measure| work(typed, false, Some(measure.dimension())).ok().unwrap().si;
    assert!((si("=100 ft-lb/2 ft", Measure::Force) - 222.411).abs() < 1e-3);
    assert!((si("=10 lb/ft2 * 3 ft2", Measure::Mass) - 13.608).abs() < 1e-3);
}

#[test]
fn what_may_be_a_slip_is_warned_of() {
    let warns =
        |typed, is_line| work(typed, is_line, None).unwrap_or_else(|why| panic!("{typed}: {why:?}")).warning.is_some();
    for typed in [
        "=3.14*200 mm*m.n",
        "=1 kW/(2*3.1416*m.n/60)",
        "=9550*2 kW/m.n",
        "=(m.n/60)*1 m",
        "=120*50 Hz/4",
        "=1 m/s + 6.283*m.n*1 m",
        "=a.f/2*10^3",
    ] {
        assert!(warns(typed, false), "{typed}");
    }
    for typed in ["=m.n/60", "=m.n/m.n*60", "=1 kW/m.n", "=3.1416*200 mm", "=60 rpm*100 mm", "=2*50 Hz/4", "=m.n*60 s"]
    {
        assert!(!warns(typed, false), "{typed}");
    }
    for typed in ["=turns(n)*d/60", "=120*f/4", "=2 m", "=10 N*m", "=max(1,5)", "=turns(n)*5 mm/rev", "=sin(100*μ)"] {
        assert!(warns(typed, true), "{typed}");
    }
    for typed in ["=2*m", "=10 N * m", "=n/60", "=pi*n/n_2", "=3.1416*d*turns(n)", "=max(n_2,5 rpm)"] {
        assert!(!warns(typed, true), "{typed}");
    }
}

#[test]
fn faults_are_named_and_mended() {
    let nested = |levels| format!("={}1{}", "(".repeat(levels), ")".repeat(levels));
    assert!(work(&nested(64), false, None).is_ok());
    for (typed, why, fixes) in [
        ("=a.f + 1 mm", "adds a force and a length", &[][..]),
        ("=a.f / 0", "divides by zero", &[]),
        ("=0^-1", "divides by zero", &[]),
        ("=(a.f", "unfinished", &[]),
        ("=", "unfinished", &[]),
        ("=a.f)", "stray “)”", &[]),
        ("=2 mw", "“mw” is not a known unit", &[]),
        ("=motor", "No line is called", &[]),
        (&nested(65), "64 levels", &[]),
        (&format!("={}2", "2^".repeat(99)), "64 levels", &[]),
        ("=sqrt(-1)", "root of a negative", &[]),
        ("=ln(0)", "logarithm", &[]),
        ("=d^0.5", "has no unit", &[]),
        ("=2^d", "pure number", &[]),
        ("=sqrt(2,5)", "commas part", &[]),
        ("=max(1,5, 2)", "commas part", &[]),
        ("=max(d, 1)", "a length and a pure number", &[]),
        ("=2 pi", "lacks an operator", &["=2*pi"]),
        ("=πd²/4", "lacks an operator", &["=π*d^2/4"]),
        ("=pi*d*n/60", "With π", &["=pi*d*turns(n)", "=pi*d*omega(n)"]),
        ("=9550*P/n", "turns or radians", &["=P/turns(n)", "=P/omega(n)"]),
        ("=2D", "lacks an operator", &["=2*D"]),
        ("=2(1+2)", "lacks an operator", &["=2*(1+2)"]),
        ("=log(10)", "two logarithms", &["=ln(10)", "=log10(10)"]),
        ("=sin(30)", "no unit", &["=sin(30 deg)", "=sin(30 rad)"]),
    ] {
        let (message, offered) = work(typed, true, None).err().unwrap_or_else(|| panic!("{typed} was worked out"));
        assert!(message.contains(why) && offered == fixes, "{typed}: {message} {offered:?}");
    }
}

#[test]
fn renaming_touches_whole_names_only() {
    assert_eq!(rename("=m.x + m_2.m * 2 m / m.y", "m", "motor"), "=motor.x + m_2.m * 2 m / motor.y");
    assert_eq!(rename_line("=m*2 m + c.m + x.m + mm", "c", true, ["m", "M"]), "=M*2 m + c.M + x.m + mm");
    assert_eq!(["tau_d", "Delta_x", "etaa", "ETA"].map(symbol_of), ["τ_d", "Δ_x", "etaa", "ETA"]);
}

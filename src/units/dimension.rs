/// Powers of the base units. They are floats so that a root of a quantity has a dimension too.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dimension {
    /// Of the metre, kilogram, second, ampere and kelvin.
    powers: [f32; 5],
    /// Kept apart: it stops “30°” passing as a factor, but counts for nothing in a formula.
    angle: f32,
}

impl Dimension {
    pub const NONE: Self = Self::of(0, 0, 0, 0);
    pub const ANGLE: Self = Self { angle: 1.0, ..Self::NONE };
    /// A difference of temperature: no unit here has a zero of its own.
    pub const TEMPERATURE: Self = Self { powers: [0.0, 0.0, 0.0, 0.0, 1.0], angle: 0.0 };
    pub const PER_TIME: Self = Self::of(0, 0, -1, 0);
    pub const TURNING: Self = Self { angle: 1.0, ..Self::PER_TIME };

    pub const fn of(metre: i8, kilogram: i8, second: i8, ampere: i8) -> Self {
        Self { powers: [metre as f32, kilogram as f32, second as f32, ampere as f32, 0.0], angle: 0.0 }
    }

    pub fn has_temperature(self) -> bool {
        self.powers[4] != 0.0
    }

    pub fn times(self, other: Self) -> Self {
        Self { powers: std::array::from_fn(|i| self.powers[i] + other.powers[i]), angle: self.angle + other.angle }
    }

    pub fn over(self, other: Self) -> Self {
        self.times(other.pow(-1.0))
    }

    pub fn pow(self, exponent: f32) -> Self {
        Self { powers: self.powers.map(|power| power * exponent), angle: self.angle * exponent }
    }

    pub fn without_angle(self) -> Self {
        Self { angle: 0.0, ..self }
    }

    /// Whether it is for each turn or radian, as a screw's lead is.
    pub fn is_per_angle(self) -> bool {
        self.angle < -0.5
    }

    /// To a power, unless that leaves a fraction of a base unit, or an absurd number of them.
    pub fn whole_power(self, exponent: f64) -> Option<Self> {
        let whole = |power: f32| {
            let raised = f64::from(power) * exponent;
            ((raised - raised.round()).abs() < 1e-6 && raised.abs() < 100.0).then_some(raised.round() as f32)
        };
        let [metre, kilogram, second, ampere, kelvin] = self.powers.map(whole);
        Some(Self { powers: [metre?, kilogram?, second?, ampere?, kelvin?], angle: whole(self.angle).unwrap_or(0.0) })
    }

    /// In SI units, with the newton where there is a force in it: `N·m²`.
    pub fn si_symbol(self) -> String {
        let has_force = self.powers[1] > 0.5 && self.powers[2] < -1.5;
        let [metre, kilogram, second, ampere, kelvin] =
            self.over(if has_force { Self::of(1, 1, -2, 0) } else { Self::NONE }).powers;
        let units = [
            ("N", f32::from(u8::from(has_force))),
            ("kg", kilogram),
            ("m", metre),
            ("s", second),
            ("A", ampere),
            ("K", kelvin),
        ];
        let side = |sign: f32| {
            let named = units.iter().filter_map(|(unit, power)| match (sign * power).round() as i64 {
                ..=0 => None,
                1 => Some((*unit).to_owned()),
                power => Some(format!("{unit}{}", super::show::raised(&power.to_string()))),
            });
            named.collect::<Vec<_>>().join("·")
        };
        match (side(1.0), side(-1.0)) {
            (above, below) if below.is_empty() => above,
            (above, below) => {
                let below = if below.contains('·') { format!("({below})") } else { below };
                format!("{}/{below}", if above.is_empty() { "1" } else { &above })
            }
        }
    }

    /// The same, where an angle counts as a pure number.
    pub fn fits(self, other: Self) -> bool {
        self.over(other).powers.iter().all(|power| power.abs() < 1e-3)
    }

    pub fn is(self, other: Self) -> bool {
        self.fits(other) && (self.angle - other.angle).abs() < 1e-3
    }
}

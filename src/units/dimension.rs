/// Powers of the base units. They are floats so that a root of a quantity has a dimension too.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dimension {
    /// Of the metre, kilogram, second and ampere.
    powers: [f32; 4],
    /// Kept apart: it stops “30°” passing as a factor, but counts for nothing in a formula.
    angle: f32,
}

impl Dimension {
    pub const NONE: Self = Self::of(0, 0, 0, 0);
    pub const ANGLE: Self = Self { angle: 1.0, ..Self::NONE };
    pub const PER_TIME: Self = Self::of(0, 0, -1, 0);
    pub const TURNING: Self = Self { angle: 1.0, ..Self::PER_TIME };

    pub const fn of(metre: i8, kilogram: i8, second: i8, ampere: i8) -> Self {
        Self { powers: [metre as f32, kilogram as f32, second as f32, ampere as f32], angle: 0.0 }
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

    /// The same, where an angle counts as a pure number.
    pub fn fits(self, other: Self) -> bool {
        self.over(other).powers.iter().all(|power| power.abs() < 1e-3)
    }

    pub fn is(self, other: Self) -> bool {
        self.fits(other) && (self.angle - other.angle).abs() < 1e-3
    }
}

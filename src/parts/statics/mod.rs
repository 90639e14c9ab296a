//! The bending of a straight, uniform member on any supports. Shafts and beams both use it.
//!
//! Forces and deflections are upward positive, couples clockwise, and a moment is positive when it
//! sags. Slopes and deflections are times EI, so that one solution serves every section.

pub mod diagrams;
mod polynomial;

pub use polynomial::Polynomial;

/// What happens at one position along the member.
#[derive(Clone, Copy, Default)]
pub struct Station {
    pub x: f64,
    pub force: f64,
    pub couple: f64,
    /// The change, from here on, in the distributed load.
    pub intensity_change: f64,
    pub support: Option<Support>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Support {
    Pin,
    Fixed,
}

/// The stations of a member, in order. Positions that differ by dust are one station.
#[derive(Clone)]
pub struct Stations(pub Vec<Station>);

impl Stations {
    pub fn at(mut positions: Vec<f64>) -> Self {
        positions.sort_unstable_by(f64::total_cmp);
        let dust = crate::units::DUST * positions.iter().fold(0.0, |most: f64, x| most.max(x.abs()));
        positions.dedup_by(|next, kept| *next - *kept <= dust);
        Self(positions.into_iter().map(|x| Station { x, ..Station::default() }).collect())
    }

    /// Of one of the positions that the stations were made from.
    pub fn index(&self, x: f64) -> usize {
        self.0.partition_point(|station| station.x <= x).saturating_sub(1)
    }

    pub fn get(&mut self, x: f64) -> &mut Station {
        let at = self.index(x);
        &mut self.0[at]
    }

    /// `None` for a mechanism.
    pub fn solve(&self) -> Option<Bending> {
        let stations = &self.0;
        let held: Vec<usize> = (0..stations.len()).filter(|&at| stations[at].support.is_some()).collect();
        let (&first, &last) = held.first().zip(held.last())?;
        if first == last && stations[first].support != Some(Support::Fixed) {
            return None;
        }
        let member = Member::new(stations);
        let end = stations.len() - 1;
        let free_start = State::default().past(&stations[0]);
        let before_first = if first == 0 { State::default() } else { member.march(0, first, free_start, None) };
        let after_last = member.overhang(last, end);
        let spans: Vec<Span> = held.windows(2).map(|pair| member.span(pair[0], pair[1])).collect();
        let supports: Vec<&Station> = held.iter().map(|&at| &stations[at]).collect();
        let slopes = slopes(&supports, &spans, before_first.moment, after_last.moment);

        let mut bending = Bending { pieces: Vec::new(), reactions: vec![0.0; stations.len()] };
        // The left overhang is tilted and lifted to meet the first support.
        let tilt = slopes[0] - before_first.slope;
        let lifted = State {
            slope: tilt,
            deflection: -before_first.deflection - tilt * (stations[first].x - stations[0].x),
            ..free_start
        };
        member.march(0, first, lifted, Some(&mut bending.pieces));
        let mut arriving = before_first;
        for (number, &at) in held.iter().enumerate() {
            let (leaving, to) = match spans.get(number) {
                Some(span) => (span.start(slopes[number], slopes[number + 1]), held[number + 1]),
                None => (State { slope: slopes[number], ..after_last }, end),
            };
            bending.reactions[at] = leaving.shear - arriving.shear - stations[at].force;
            arriving = member.march(at, to, leaving, Some(&mut bending.pieces));
        }
        Some(bending)
    }
}

pub struct Bending {
    /// One between each station and the next.
    pub pieces: Vec<Piece>,
    /// At each station.
    pub reactions: Vec<f64>,
}

impl Bending {
    /// The true deflections of a member on two pins, at `held`, each of whose pieces has its own EI.
    pub fn stepped(&self, stiffnesses: &[f64], held: [f64; 2]) -> Vec<Piece> {
        let (mut deflection, mut slope, mut at_pins) = (0.0, 0.0, [0.0; 2]);
        let mut curves = Vec::with_capacity(self.pieces.len());
        for (piece, stiffness) in self.pieces.iter().zip(stiffnesses) {
            let curve = piece.deflection.scaled(1.0 / stiffness).starting(deflection, slope);
            for (pin, x) in at_pins.iter_mut().zip(held).filter(|(_, x)| *x >= piece.from) {
                *pin = curve.at(x - piece.from);
            }
            (deflection, slope) = (curve.at(piece.length()), curve.derivative().at(piece.length()));
            curves.push(curve);
        }
        // The member is then tilted and lifted onto its pins.
        let tilt = (at_pins[0] - at_pins[1]) / (held[1] - held[0]);
        let placed = |(piece, curve): (&Piece, Polynomial)| Piece {
            deflection: curve.starting(
                curve.at(0.0) - at_pins[0] + tilt * (piece.from - held[0]),
                curve.derivative().at(0.0) + tilt,
            ),
            ..*piece
        };
        self.pieces.iter().zip(curves).map(placed).collect()
    }
}

pub struct Piece {
    pub from: f64,
    pub to: f64,
    /// Against the distance from `from`.
    pub deflection: Polynomial,
}

impl Piece {
    pub fn length(&self) -> f64 {
        self.to - self.from
    }

    pub fn moment(&self) -> Polynomial {
        self.deflection.derivative().derivative()
    }

    pub fn shear(&self) -> Polynomial {
        self.moment().derivative()
    }
}

/// Where the resultant of a curve in two planes is greatest, and how great.
pub fn greatest_resultant(planes: [&[Piece]; 2], curve: fn(&Piece) -> Polynomial) -> (f64, f64) {
    let squared = |at: usize| Polynomial::squared_resultant(&curve(&planes[0][at]), &curve(&planes[1][at]));
    let (x, square) = extreme(planes[0], &squared);
    (x, square.abs().sqrt())
}

/// The position and signed value where a curve along the pieces is furthest from zero; the first, on a tie.
pub fn extreme(pieces: &[Piece], curve: &dyn Fn(usize) -> Polynomial) -> (f64, f64) {
    let mut best = (pieces.first().map_or(0.0, |piece| piece.from), 0.0_f64);
    for (at, piece) in pieces.iter().enumerate() {
        let curve = curve(at);
        for along in [0.0].into_iter().chain(curve.derivative().roots(piece.length())).chain([piece.length()]) {
            let value = curve.at(along);
            if crate::units::exceeds(value.abs(), best.1.abs()) {
                best = (piece.from + along, value);
            }
        }
    }
    best
}

#[derive(Clone, Copy, Default)]
struct State {
    shear: f64,
    moment: f64,
    slope: f64,
    deflection: f64,
}

impl State {
    fn past(self, station: &Station) -> Self {
        Self { shear: self.shear + station.force, moment: self.moment + station.couple, ..self }
    }
}

struct Member<'a> {
    stations: &'a [Station],
    /// The distributed load after each station.
    intensities: Vec<f64>,
}

impl<'a> Member<'a> {
    fn new(stations: &'a [Station]) -> Self {
        let running = stations.iter().scan(0.0, |intensity, station| {
            *intensity += station.intensity_change;
            Some(*intensity)
        });
        Self { stations, intensities: running.collect() }
    }

    /// From the state just after one station to the state just before a later one.
    fn march(&self, from: usize, to: usize, mut state: State, mut pieces: Option<&mut Vec<Piece>>) -> State {
        for at in from..to {
            let State { shear, moment, slope, deflection } =
                if at == from { state } else { state.past(&self.stations[at]) };
            let curve = Polynomial::new(&[deflection, slope, moment / 2.0, shear / 6.0, self.intensities[at] / 24.0]);
            let piece = Piece { from: self.stations[at].x, to: self.stations[at + 1].x, deflection: curve };
            let [deflection, slope, moment, shear] =
                [curve, curve.derivative(), piece.moment(), piece.shear()].map(|curve| curve.at(piece.length()));
            state = State { shear, moment, slope, deflection };
            if let Some(pieces) = &mut pieces {
                pieces.push(piece);
            }
        }
        state
    }

    /// The state just after the last support that leaves nothing beyond the free end.
    fn overhang(&self, support: usize, end: usize) -> State {
        if support == end {
            return State::default();
        }
        let loads = self.march(support, end, State::default(), None).past(&self.stations[end]);
        State {
            shear: -loads.shear,
            moment: loads.shear * (self.stations[end].x - self.stations[support].x) - loads.moment,
            ..State::default()
        }
    }

    fn span(&self, from: usize, to: usize) -> Span {
        Span {
            length: self.stations[to].x - self.stations[from].x,
            loads: self.march(from, to, State::default(), None),
        }
    }
}

/// The member between two neighbouring supports.
struct Span {
    length: f64,
    /// What its own loads give at its far end, from rest at its near end.
    loads: State,
}

impl Span {
    /// The state at the near end that gives these end slopes and no deflection at either end.
    fn start(&self, near: f64, far: f64) -> State {
        let length = self.length;
        let (turn, drop) = (far - near - self.loads.slope, -near - self.loads.deflection / length);
        State {
            shear: (6.0 * turn - 12.0 * drop) / length.powi(2),
            moment: (6.0 * drop - 2.0 * turn) / length,
            slope: near,
            deflection: 0.0,
        }
    }

    /// The moments at both ends when neither turns.
    fn fixed_end_moments(&self) -> (f64, f64) {
        let start = self.start(0.0, 0.0);
        (start.moment, start.moment + start.shear * self.length + self.loads.moment)
    }
}

/// The slope at each support, by slope-deflection: at a pin the moments balance. The system is
/// tridiagonal and diagonally dominant, so it needs no pivoting.
fn slopes(supports: &[&Station], spans: &[Span], moment_before: f64, moment_after: f64) -> Vec<f64> {
    let mut eliminated: Vec<(f64, f64)> = Vec::with_capacity(supports.len());
    for (at, support) in supports.iter().enumerate() {
        if support.support == Some(Support::Fixed) {
            eliminated.push((0.0, 0.0));
            continue;
        }
        let left = at.checked_sub(1).map(|before| &spans[before]);
        let (below, arriving) =
            left.map_or((0.0, moment_before), |span| (2.0 / span.length, span.fixed_end_moments().1));
        let (above, leaving) =
            spans.get(at).map_or((0.0, moment_after), |span| (2.0 / span.length, span.fixed_end_moments().0));
        let (carried, known) = eliminated.last().copied().unwrap_or_default();
        let pivot = 2.0 * (below + above) - below * carried;
        eliminated.push((above / pivot, (leaving - arriving - support.couple - below * known) / pivot));
    }
    let mut slopes = vec![0.0; supports.len() + 1];
    for (at, (carried, known)) in eliminated.into_iter().enumerate().rev() {
        slopes[at] = known - carried * slopes[at + 1];
    }
    slopes
}

//! Shafts and beams are in equilibrium, and bend as their supports allow.

use proptest::prelude::*;
use serde_json::json;

use super::generate::{check, solve};
use crate::design::Part;
use crate::parts::statics::{Piece, Stations, Support, extreme};

#[test]
fn a_shaft_is_in_equilibrium_and_its_steps_agree_with_its_diagrams() {
    let load = (-300..900, -2000..2000, -2000..2000);
    check(
        200,
        &(-100..200, 250..700, prop::collection::vec(load, 1..6)),
        |(a, b, loads): (i32, i32, Vec<(i32, i32, i32)>)| {
            let rows: Vec<_> = loads.iter().map(|(x, h, v)| json!({"position": format!("{x} mm"), "horizontal": format!("{h} N"), "vertical": format!("{v} N")})).collect();
            let inputs = json!({"bearing_a": format!("{a} mm"), "bearing_b": format!("{b} mm"), "loads": rows});
            let solved =
                solve(Part { kind: "shaft".into(), inputs: inputs.as_object().unwrap().clone(), ..Part::default() });
            let output = |key: &str| solved.sheet.number(key).unwrap();
            for (plane, name) in ["horizontal", "vertical"].into_iter().enumerate() {
                let reactions =
                    [(a, "a"), (b, "b")].map(|(x, end)| (f64::from(x), output(&format!("reaction_{end}_{name}"))));
                let forces = loads.iter().map(|&(x, h, v)| (f64::from(x), f64::from([h, v][plane]))).chain(reactions);
                let (force, moment) = forces.fold((0.0, 0.0), |(force, moment), (x, f)| (force + f, moment + f * x));
                assert!(f64::abs(force) < 1e-6 && f64::abs(moment) < 1e-4, "{force} N, {moment} N·mm");
            }
            // With no torque, the critical moment (a printed sum) is the greatest (from the solver).
            assert!((output("critical_moment") - output("max_moment")).abs() < 1e-5);
        },
    );
}

#[test]
fn any_member_balances_and_bends_smoothly_through_its_supports() {
    let places = || (0..=20_u8).prop_map(|step| f64::from(step) / 5.0);
    let supports = prop::collection::vec((places(), any::<bool>()), 1..5);
    let loads = prop::collection::vec((places(), places(), -9.0..9.0_f64, 0..3_usize), 1..6);
    check(400, &(supports, loads), |(supports, loads)| {
        let positions = supports.iter().map(|support| support.0).chain(loads.iter().flat_map(|load| [load.0, load.1]));
        let mut stations = Stations::at(positions.chain([0.0, 4.0]).collect());
        for &(x, is_fixed) in &supports {
            stations.get(x).support = Some(if is_fixed { Support::Fixed } else { Support::Pin });
        }
        let mut total = 0.0;
        for &(x, other, size, kind) in &loads {
            match kind {
                0 => stations.get(x).force += size,
                1 => stations.get(x).couple += size,
                _ => [(x, size), (other, -size)]
                    .into_iter()
                    .for_each(|(end, change)| stations.get(end).intensity_change += change),
            }
            total += [size, 0.0, size * (other - x)][kind];
        }
        let held = || stations.0.iter().filter_map(|station| station.support);
        let Some(bending) = stations.solve() else { return assert!(held().eq([Support::Pin])) };
        let near = |a: f64, b: f64| assert!((a - b).abs() < 1e-7, "{a} is not {b}");
        near(bending.reactions.iter().sum(), -total);
        let state = |piece: &Piece, along| {
            [piece.deflection, piece.deflection.derivative(), piece.moment(), piece.shear()]
                .map(|curve| curve.at(along))
        };
        for (at, station) in stations.0.iter().enumerate() {
            let before = at.checked_sub(1).map(|last| state(&bending.pieces[last], bending.pieces[last].length()));
            let after = bending.pieces.get(at).map(|piece| state(piece, 0.0));
            let ([y, slope, ..], [y_after, slope_after, ..]) = (before.or(after).unwrap(), after.or(before).unwrap());
            near(y, if station.support.is_some() { 0.0 } else { y_after });
            near(y, y_after);
            near(slope, slope_after);
            let jump =
                |which: usize| after.map_or(0.0, |state| state[which]) - before.map_or(0.0, |state| state[which]);
            near(jump(3), station.force + bending.reactions[at]);
            if station.support == Some(Support::Fixed) { near(slope, 0.0) } else { near(jump(2), station.couple) }
        }
        let (_, most) = extreme(&bending.pieces, &|at| bending.pieces[at].deflection);
        let mut samples = bending
            .pieces
            .iter()
            .flat_map(|piece| (0..=40).map(|step| piece.deflection.at(piece.length() * f64::from(step) / 40.0)));
        assert!(samples.all(|sample| sample.abs() <= most.abs() + 1e-6));
    });
}

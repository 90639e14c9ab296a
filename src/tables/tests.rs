use super::*;

fn rises(values: &[f64]) -> bool {
    values.len() > 1 && values.is_sorted_by(|a, b| a < b)
}

#[test]
fn a_curve_interpolates_and_reports_its_edges() {
    let curve = Curve::new(vec![(1.0, 10.0), (2.0, 30.0), (4.0, 40.0)]);
    let read = |reading: Reading| (reading.value, reading.rows.len(), reading.edge);
    assert_eq!(read(curve.at(1.5)), (20.0, 2, None));
    assert_eq!(read(curve.at(4.0 + 1e-13)), (40.0, 1, None));
    assert_eq!(read(curve.at(5.0)), (40.0, 1, Some(Edge::Above)));
    assert_eq!(read(curve.at(0.5)), (10.0, 1, Some(Edge::Below)));
    assert_eq!(read(curve.extended_below(0.75)), (5.0, 2, Some(Edge::Below)));
}

/// `Span::find` searches by halves.
#[test]
fn factor_tables_are_in_order() {
    let factors = [&*chains::STRAND_FACTORS, &chains::PLATE_FACTORS, &bearings::RELIABILITY_FACTORS];
    assert!(factors.into_iter().chain(&*bearings::THRUST_FACTORS).all(|curve| rises(&curve.xs)));
    for (a, b) in gears::MATERIALS.iter().flat_map(|a| gears::MATERIALS.iter().map(move |b| (a, b))) {
        assert!(gears::surface_endurance(a, b).is_none_or(|curve| curve.xs.is_sorted()), "{} on {}", a.key, b.key);
    }
}

#[test]
fn belt_tables_are_in_order() {
    assert!(rises(&belts::PULLEYS) && rises(&belts::ARC_FACTORS.xs));
    assert_eq!(belts::SECTIONS.iter().map(|section| section.key).collect::<String>(), "YZABCDE");
    for section in belts::SECTIONS.iter() {
        assert!(rises(&section.inside_lengths) && rises(&section.rated_pulleys), "{}", section.key);
        assert!(rises(&section.length_factors.xs) && section.length_factors.ys.is_sorted(), "{}", section.key);
        assert!(section.usable_pulleys().next().is_some_and(|first| crate::units::close(first, section.min_pulley)));
    }
}

/// `Section::rating` finds the speed once, for both pulleys and both ratios.
#[test]
fn a_larger_pulley_is_rated_at_the_first_speeds_of_a_smaller() {
    for section in belts::SECTIONS.iter() {
        assert!(rises(&section.ratings[0][0].xs));
        for pair in section.ratings.windows(2) {
            assert!(pair[0][0].xs.starts_with(&pair[1][0].xs), "{}", section.key);
        }
        assert!(section.ratings.iter().all(|curves| curves.iter().all(|curve| curve.xs == curves[0].xs)));
    }
}

#[test]
fn form_factors_rise_towards_the_rack() {
    assert!(rises(&gears::MODULES));
    for column in gears::FORM_FACTORS.iter() {
        assert!(rises(&column.by_teeth.xs) && rises(&[&column.by_teeth.ys[..], &[column.rack]].concat()));
    }
}

#[test]
fn every_chain_has_a_plate_that_the_plate_table_covers() {
    for chain in chains::CHAINS.iter() {
        assert!(chain.pin_diameter < chain.roller_diameter && chain.roller_diameter < chain.pitch);
        assert_eq!(chains::PLATE_FACTORS.at(chain.pin_diameter / chain.plate_height).edge, None, "{}", chain.key);
    }
}

/// Automatic choices take the first that will do.
#[test]
fn threads_and_bolts_are_in_order() {
    for series in [&threads::METRIC, &threads::TRAPEZOIDAL] {
        assert!(rises(&series.iter().map(|thread| thread.diameter).collect::<Vec<_>>()));
    }
    assert!(rises(&bolts::LENGTHS));
    for class in bolts::CLASSES.iter() {
        assert!(class.iter().all(|own| rises(&[own.proof, own.yielding, own.tensile])), "{}", class.key);
        assert!(class.is_sorted_by_key(|own| own.to_diameter), "{}", class.key);
    }
    assert!(clutches::LININGS.iter().all(|lining| rises(&lining.friction) && rises(&lining.pressure)));
}

#[test]
fn a_notch_factor_rises_with_sharpness_and_ends_with_its_fit() {
    for (notch, load, sharpest) in [
        ("shoulder", "bending", 20.0),
        ("shoulder", "torsion", 4.0),
        ("groove", "bending", 50.0),
        ("groove", "torsion", 50.0),
    ] {
        let factors = [0.5, 1.0, 3.0, sharpest].map(|ratio| notches::concentration(notch, load, ratio, 0.2).unwrap());
        assert!(rises(&factors) && factors[0] > 1.0, "{notch} in {load}");
        assert_eq!(notches::concentration(notch, load, 1.01 * sharpest, 0.2), None);
    }
}

#[test]
fn what_is_off_the_shelf_is_in_order() {
    use off_the_shelf::{GEAR_TEETH, GEARBOXES, PULLEYS, SPROCKET_TEETH};
    assert!(rises(&PULLEYS) && rises(&SPROCKET_TEETH) && rises(&GEAR_TEETH));
    assert!(PULLEYS.iter().all(|pulley| belts::PULLEYS.contains(pulley)));
    for style in GEARBOXES.chunk_by(|a, b| a.style == b.style) {
        assert!(style.is_sorted_by(|a, b| a.ratio < b.ratio && a.efficiency >= b.efficiency), "{}", style[0].style);
    }
}

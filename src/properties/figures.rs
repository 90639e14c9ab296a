//! Every figure can be read: by eye, and by pointer or key.

use super::generate::{Temper, solve};
use super::{LOCALES, for_every_kind};
use crate::design::search::whole::search_at_once;
use crate::design::{EXAMPLES, Solution};
use crate::figures::{Item, Key, bounds_of, lay_out, read_out, step};
use crate::worksheet::figure::Figure;

fn assert_legible(figure: &Figure) {
    for (width, locale) in [(340.0, LOCALES[1]), (392.0, LOCALES[0]), (700.0, LOCALES[0])] {
        let (scene, mut taken) = (lay_out(figure, 0, width, locale), Vec::new());
        assert!(scene.items.len() > 3, "{} is empty", figure.key);
        for item in &scene.items {
            let Item::Text(at, text, align, _) = item else { continue };
            let bounds = bounds_of(*at, text, *align);
            let is_inside =
                bounds.left >= 0.0 && bounds.top >= 0.0 && bounds.right <= width && bounds.bottom <= scene.height;
            assert!(is_inside, "{}: “{text}” is clipped", figure.key);
            assert!(taken.iter().all(|other| !bounds.overlaps(*other)), "{}: “{text}” is covered", figure.key);
            taken.push(bounds);
        }
    }
}

fn assert_answers(figure: &Figure) {
    let scene = lay_out(figure, 0, 400.0, LOCALES[0]);
    let keys = [Key::Right, Key::Right, Key::Down, Key::Left, Key::Up];
    let by_key = keys.into_iter().scan(None, |at, key| {
        *at = step(figure, &scene, *at, key);
        *at
    });
    let by_pointer = [(0.0, 0.0), (0.3, 0.7), (0.6, 0.4), (1.0, 1.0)].map(|(x, y)| (x * scene.width, y * scene.height));
    let points: Vec<_> = by_key.chain(by_pointer).collect();
    assert_eq!(points.len(), 9, "{} takes no keys", figure.key);
    for at in points {
        let text = read_out(figure, &scene, at, LOCALES[0]).map(|readout| readout.text).unwrap_or_default();
        assert!(!text.is_empty() && !text.contains("NaN") && !text.contains("inf "), "{} reads “{text}”", figure.key);
    }
}

#[test]
fn every_figure_is_legible_and_reads_out_anywhere() {
    for_every_kind(Temper::Sensible, 8, |part| {
        for figure in solve(part).figures() {
            assert_legible(&figure);
            assert_answers(&figure);
        }
    });
}

#[test]
fn so_is_the_drawing_of_every_machine() {
    let examples = EXAMPLES.iter().map(|example| Solution::of(&example.design(LOCALES[1].language).unwrap()));
    let offers = ["3 rpm", "40 rpm", "600 rpm"].into_iter().flat_map(|speed| {
        let typed = serde_json::json!({"power": "2.2 kW", "speed": "1450 rpm", "output_speed": speed});
        search_at_once(typed.as_object().unwrap(), LOCALES[1].language).ok().unwrap().offers
    });
    let drawings: Vec<Figure> =
        examples.chain(offers.map(|offer| offer.solution)).filter_map(|solution| solution.machine()).collect();
    assert!(drawings.len() >= 10);
    for figure in drawings {
        assert_legible(&figure);
        assert_answers(&figure);
    }
}

//! Random parts, from nothing but a kind's declaration and its sample.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use serde_json::{Map, Value as Json};

use crate::design::{Design, Part, Solution, Solved, typed_text};
use crate::parts;
use crate::units::{Measure, System, read_any, read_quantity, rounded};
use crate::worksheet::{Fallback, Field, Input, Kind, Worksheet};

#[derive(Clone, Copy, PartialEq)]
pub enum Temper {
    /// Near the sample.
    Sensible,
    /// With extreme sizes and rubbish too.
    Wild,
}

const RUBBISH: [&str; 12] = ["", "0", "-1", "NaN", "inf", "1e999", "1e-400", "auto", "=a.b", "=1/0", "<b>", "๙ นิ้ว"];

pub fn check<S: Strategy>(cases: u32, strategy: &S, test: impl Fn(S::Value)) {
    let config = Config { cases, failure_persistence: None, max_shrink_iters: 0, ..Config::default() };
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|more| more.parse().ok()).unwrap_or(config.cases);
    let mut runner =
        TestRunner::new_with_rng(Config { cases, ..config }, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

pub fn solve(part: Part) -> Arc<Solved> {
    Solution::of(&Design { parts: vec![Arc::new(part)], ..Design::default() }).parts.remove(0)
}

/// Fails too if nearly every part tried is in error, since the test would then show little.
pub fn for_every_kind(temper: Temper, cases: u32, test: impl Fn(Part)) {
    let check_kind = |kind: &'static Kind| {
        let solved = Cell::new(0);
        check(cases, &parts_of(kind, temper), |part| {
            solved.set(solved.get() + u32::from(solve(part.clone()).sheet.errors.is_empty()));
            test(part);
        });
        assert!(solved.get() * 8 >= cases, "only {} of {cases} random {} parts solve", solved.get(), kind.key);
    };
    let fails = |kind: &&'static Kind| catch_unwind(AssertUnwindSafe(|| check_kind(kind))).is_err();
    let failing: Vec<&str> = parts::all().filter(fails).map(|kind| kind.key).collect();
    assert!(failing.is_empty(), "it fails for {failing:?}");
}

pub fn parts_of(kind: &'static Kind, temper: Temper) -> impl Strategy<Value = Part> {
    let mut sample = Part::sample(kind, "a".into());
    sample.fill_defaults();
    let results = solve(sample.clone()).sheet.clone();
    Just(()).prop_perturb(move |(), mut random| {
        let mut part = sample.clone();
        let boldness = [0.1, 0.25, 0.6][random.random_range(0..3)];
        let mut varier = Varier { random, temper, boldness, results: &results };
        varier.vary_all(&kind.inputs().collect::<Vec<_>>(), &mut part.inputs);
        // Among many inputs some two nearly always clash, so half the parts have changes taken back until they solve.
        let is_mended = varier.random.random_bool(0.5);
        while let Some(error) = is_mended.then(|| solve(part.clone()).sheet.errors.first().cloned()).flatten() {
            let changed: Vec<String> =
                part.inputs.keys().filter(|key| part.inputs.get(*key) != sample.inputs.get(*key)).cloned().collect();
            let key = error.input.filter(|key| changed.contains(key)).unwrap_or_else(|| varier.pick(&changed));
            match sample.inputs.get(&key) {
                Some(typed) => part.inputs.insert(key, typed.clone()),
                None => part.inputs.remove(&key),
            };
        }
        part
    })
}

struct Varier<'a> {
    random: TestRng,
    temper: Temper,
    /// The chance that an input changes.
    boldness: f64,
    results: &'a Worksheet,
}

impl Varier<'_> {
    fn vary_all(&mut self, inputs: &[&Input], typed: &mut Map<String, Json>) {
        for input in inputs {
            // Optional inputs often exclude each other, so they are added more rarely.
            let is_extra = input.fallback == Fallback::Optional && !typed.contains_key(input.key);
            if self.random.random_bool(if is_extra { self.boldness / 3.0 } else { self.boldness }) {
                let varied = self.vary(input, typed.get(input.key).unwrap_or(&Json::Null));
                typed.insert(input.key.into(), varied);
            }
        }
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.random.random_range(0..options.len())].clone()
    }

    fn vary(&mut self, input: &Input, now: &Json) -> Json {
        let is_wild = self.temper == Temper::Wild;
        if is_wild && !matches!(input.field, Field::Words) && self.random.random_bool(0.05) {
            return self.pick(&RUBBISH).into();
        }
        match input.field {
            Field::Number(measure, _) => {
                let typed = read_quantity(&typed_text(now), measure).ok().map(|quantity| quantity.si);
                let usual = typed.or_else(|| self.results.number(input.key)).filter(|si| *si != 0.0);
                let decades = if is_wild { self.pick(&[0.5, 0.5, 3.0, 12.0]) } else { 0.45 };
                let si = usual.unwrap_or(20.0 * measure.scale(System::Metric))
                    * 10_f64.powf(self.random.random_range(-decades..decades));
                // Round numbers land on the tables' own entries, where unit dust matters.
                let shown = rounded(measure.of(si).number(System::Metric), self.pick(&[1, 2, 5]));
                measure
                    .of(if measure == Measure::Count { shown.ceil() } else { shown * measure.scale(System::Metric) })
                    .typed()
                    .into()
            }
            Field::Choice(options) => self.pick(&options().iter().map(|option| option.key).collect::<Vec<_>>()).into(),
            Field::Quantity | Field::Written => match read_any(&typed_text(now), None) {
                Ok((quantity, measure)) => {
                    let decades = if is_wild { self.pick(&[0.5, 3.0, 12.0]) } else { 0.45 };
                    measure.of(quantity.si * 10_f64.powf(self.random.random_range(-decades..decades))).typed().into()
                }
                Err(_) => now.clone(),
            },
            Field::Flag => self.random.random_bool(0.5).into(),
            Field::Words if is_wild => self.pick(&["", "<b>", "เพลา", "A1", "zc18", "js01", "K2"]).into(),
            Field::Words => now.clone(),
            Field::Rows(list) => {
                let mut rows = now.as_array().cloned().unwrap_or_default();
                for _ in 0..self.random.random_range(0..3_usize).min(rows.len()) {
                    let copy = self.pick(&rows);
                    rows.push(copy);
                }
                rows.retain(|_| self.random.random_bool(0.9));
                rows.iter_mut().filter_map(Json::as_object_mut).for_each(|row| {
                    let used = list
                        .columns
                        .iter()
                        .copied()
                        .filter(|column| self.temper == Temper::Wild || row.contains_key(column.key));
                    self.vary_all(&used.collect::<Vec<_>>(), row);
                });
                rows.into()
            }
        }
    }
}

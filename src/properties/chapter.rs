//! What holds for the report of any part.

use std::collections::BTreeSet;
use std::sync::Arc;

use roxmltree::Document;

use super::generate::{Temper, for_every_kind, solve};
use super::{LOCALES, as_printed};
use crate::design::{Design, EXAMPLES, Part, Solution, Solved};
use crate::parts;
use crate::report::{Chapter, Options, Request, Style, Switch, chapter_html};
use crate::text::Language;
use crate::units::{Locale, System};
use crate::worksheet::{Working, WriteUp};

fn html_of(design: &Design, solution: &Solution, switches: &[Switch], locale: Locale) -> String {
    let options = &Options { switched_on: switches.into(), ..Options::of(design) };
    chapter_html(&Chapter::of(Request { design, solution, parts: &solution.parts, options, date: "", locale })).0
}

pub fn printed(solved: &Arc<Solved>, switches: &[Switch], locale: Locale) -> String {
    html_of(&Design::default(), &Solution { parts: vec![solved.clone()] }, switches, locale)
}

fn text_of(html: &str) -> String {
    let xml = html.replace("<br>", " ");
    let document = Document::parse(&xml).unwrap();
    document.descendants().filter(roxmltree::Node::is_text).filter_map(|node| node.text()).collect()
}

fn sample_text(kind: &str, inputs: &[(&str, &str)], switches: &[Switch]) -> String {
    let mut part = Part::sample(parts::find(kind).unwrap(), "a".into());
    part.inputs.extend(inputs.iter().map(|(key, typed)| ((*key).into(), (*typed).into())));
    text_of(&printed(&solve(part), switches, LOCALES[0]))
}

#[test]
fn a_write_up_names_steps_and_figures_that_exist() {
    for kind in parts::all() {
        let solved = solve(Part::sample(kind, "a".into()));
        let steps = solved.sheet.steps.iter().map(|step| step.key);
        let found: BTreeSet<_> = steps.chain(solved.figures().iter().map(|figure| figure.key)).collect();
        let WriteUp { main_steps, figures, premises, .. } = kind.write_up;
        let named = figures
            .iter()
            .flat_map(|(figure, step)| [figure, step])
            .chain(*main_steps)
            .chain(premises.iter().map(|(step, _)| step));
        for key in named.filter(|key| **key != WriteUp::GIVENS) {
            assert!(found.contains(key), "{} has no {key}", kind.key);
        }
    }
}

#[test]
fn each_short_substitution_can_be_keyed_into_a_calculator() {
    for_every_kind(Temper::Sensible, 12, |part| {
        let locale = Locale { system: System::Metric, ..LOCALES[0] };
        let xml = printed(&solve(part), &[Switch::Short, Switch::Newtons], locale).replace("<br>", " ");
        let document = Document::parse(&xml).unwrap();
        for cue in document.descendants().filter(|node| node.is_text() && node.text() == Some("Substituting ")) {
            let row = cue.ancestors().nth(2).unwrap();
            let pieces: Vec<_> = row.last_element_child().unwrap().children().collect();
            let (result, numbers) = pieces.split_last().unwrap();
            let numbers: String = numbers.iter().map(|piece| &xml[piece.range()]).collect();
            let result = text_of(&xml[result.range()].replace("<mo form=\"infix\">×</mo><msup><mn>10</mn>", "e<msup>"));
            as_printed::assert_gives(
                &format!(r#"<span class="numbers">{numbers}</span>"#),
                &result[1..],
                Style::Textbook,
            );
        }
    });
}

#[test]
fn an_example_says_nothing_meant_for_the_screen_and_cites_only_what_it_numbers() {
    for (example, language) in
        EXAMPLES.iter().flat_map(|example| [Language::English, Language::Thai].map(|language| (example, language)))
    {
        let design = example.design(language).unwrap();
        let (solution, locale) = (Solution::of(&design), Locale { language, system: System::Metric });
        for switches in [&[][..], &[Switch::Short]] {
            let text = text_of(&html_of(&design, &solution, switches, locale));
            let links = design.parts.iter().map(|part| format!("={}.", part.id));
            for unwanted in links.chain(["auto", "Auto", "อัตโนมัติ", "Set ", "_"].map(String::from))
            {
                let found = text.find(&unwanted).map(|at| text[at..].chars().take(40).collect::<String>());
                assert_eq!(found, None, "in {}", design.name);
            }
            for cited in text.split(locale.t("Equation ", "สมการที่ ")).skip(1) {
                let number = cited.split_inclusive(')').next().unwrap();
                assert!(
                    text.find(number) < text.find(&format!("{}{number}", locale.t("Equation ", "สมการที่ "))),
                    "{number}"
                );
            }
        }
    }
}

#[test]
fn givens_are_those_that_were_used() {
    let belt = sample_text("v_belt", &[], &[]);
    assert!(belt.contains("Service factor") && belt.contains("A (as calculated)"), "{belt}");
    let bearing = sample_text("bearing", &[("dynamic_rating", "14 kN"), ("static_rating", "7 kN")], &[]);
    assert!(bearing.contains("C = 14000 N") && !bearing.contains("Catalogue"), "{bearing}");
}

#[test]
fn only_a_part_that_passes_is_recommended() {
    assert!(sample_text("rod", &[], &[]).contains("Therefore use: Rod Ø 10 mm"));
    for (diameter, ending) in [("2 mm", "must not be used"), ("-2 mm", "could not be calculated")] {
        let text = sample_text("rod", &[("diameter", diameter)], &[]);
        assert!(text.contains(ending) && !text.contains("Therefore use"), "{text}");
    }
}

#[test]
fn a_short_form_gives_each_value_that_it_puts_in() {
    let text = sample_text("v_belt", &[], &[Switch::Short]);
    assert!(text.contains("Pr = Rating of one belt, from a table = ") && !text.contains("Pulley width"), "{text}");
}

#[test]
fn a_report_cites_only_standards_and_authors_that_the_docs_name() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = std::fs::read_dir(root.join("docs/methods")).unwrap().map(|page| page.unwrap().path());
    let docs: String = pages
        .chain([root.join("data/README.md")])
        .map(|page| std::fs::read_to_string(page).unwrap().to_lowercase())
        .collect();
    for kind in parts::all() {
        let solved = solve(Part::sample(kind, "a".into()));
        let sources = solved.sheet.steps.iter().filter_map(|step| match &step.working {
            Working::Lookup(lookup) => Some(lookup.table.source),
            _ => None,
        });
        for source in sources.chain([kind.write_up.method]).map(|source| source.get(Language::English)) {
            let words = source.split([' ', ',', ';', '\'']).skip(1).map(|word| word.trim_end_matches('.'));
            for name in words.filter(|word| word.starts_with(|c: char| c.is_uppercase() || c.is_ascii_digit())) {
                assert!(docs.contains(&name.to_lowercase()), "{} cites {name}", kind.key);
            }
        }
    }
}

//! The address's fragment says what is open.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::design::search::whole::brief;
use crate::design::{Design, link};
use crate::text::t;
use crate::units::Message;
use crate::worksheet::Field;

const ESCAPED_IN_A_KEY: &AsciiSet = &NON_ALPHANUMERIC.remove(b'_').remove(b'-').remove(b'.');
const WHAT_IF: &str = "what-if";
const REPORT: &str = "report";
const EXERCISE: &str = "exercise";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Route {
    Home,
    /// With what it is asked, by input, as typed.
    Search(Vec<(String, String)>),
    Class,
    /// With no screen named, an example opens on its overview, and any other on its first part.
    Design(Source, Option<Screen>),
}

/// Where a design comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    /// The sample of the kind with this key.
    Sample(String),
    Example(String),
    Saved(String),
    /// A share link, from its marker on.
    Link(String),
}

/// What a design shows beside its list of parts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Screen {
    Part(String),
    Overview,
    WhatIf,
    Report,
    Exercise,
}

impl Screen {
    pub fn first_of(design: &Design) -> Self {
        design.parts.first().map_or(Self::Overview, |part| Self::Part(part.id.clone()))
    }

    /// The overview stands in for a part that the design does not have.
    pub fn within(self, design: &Design) -> Self {
        if self.part().is_some_and(|id| design.part(id).is_none()) { Self::Overview } else { self }
    }

    pub fn part(&self) -> Option<&str> {
        if let Self::Part(id) = self { Some(id) } else { None }
    }
}

impl Route {
    /// Reads the address in `text`. Chat and mail add words and punctuation to it, which are passed over.
    pub fn parse(text: &str) -> Result<Self, Message> {
        let start = text.find(link::MARKER).or_else(|| text.find('#')).unwrap_or(text.len());
        let mut pairs = text[start..].split('&');
        let head = pairs.next().unwrap_or_default();
        let rest: Vec<_> = pairs.filter_map(|pair| pair.split_once('=')).collect();
        let parameter = |name: &str| rest.iter().find(|pair| pair.0 == name).map(|pair| first_word(pair.1));
        let source = match head.trim_start_matches('#').split_once('=') {
            Some(("d", _)) => Source::Link(head.into()),
            Some(("design", key)) => Source::Saved(percent_decode_str(key).decode_utf8_lossy().into()),
            Some(("new", kind)) => Source::Sample(first_word(kind)),
            Some(("example", name)) => Source::Example(first_word(name)),
            _ if matches!(head, "" | "#" | "#/") => return Ok(Self::Home),
            _ if first_word(&head[1..]) == "search" => return Ok(Self::Search(asked(&rest))),
            _ if first_word(&head[1..]) == "class" => return Ok(Self::Class),
            _ => return Err(t("The link is garbled: it names no design.", "ลิงก์เสียหาย: ไม่ได้ระบุแบบใดเลย").into()),
        };
        let screen = match (parameter("screen"), parameter("part")) {
            (Some(screen), _) if screen == WHAT_IF => Some(Screen::WhatIf),
            (Some(screen), _) if screen == REPORT => Some(Screen::Report),
            (Some(screen), _) if screen == EXERCISE => Some(Screen::Exercise),
            (_, part) => part.map(|id| if id.is_empty() { Screen::Overview } else { Screen::Part(id) }),
        };
        Ok(Self::Design(source, screen))
    }

    pub fn fragment(&self) -> String {
        let (source, screen) = match self {
            Self::Home => return "#".into(),
            Self::Search(asked) => {
                let pairs = asked.iter().flat_map(|(key, typed)| {
                    ["&".into(), key.clone(), "=".into(), utf8_percent_encode(typed, ESCAPED_IN_A_KEY).to_string()]
                });
                return std::iter::once("#search".into()).chain(pairs).collect();
            }
            Self::Class => return "#class".into(),
            Self::Design(source, screen) => (source, screen),
        };
        let head = match source {
            Source::Sample(kind) => format!("#new={kind}"),
            Source::Example(name) => format!("#example={name}"),
            Source::Saved(key) => format!("#design={}", utf8_percent_encode(key, ESCAPED_IN_A_KEY)),
            Source::Link(link) => link.clone(),
        };
        match screen {
            None => head,
            Some(Screen::Part(id)) => format!("{head}&part={id}"),
            Some(Screen::Overview) => format!("{head}&part="),
            Some(Screen::WhatIf) => format!("{head}&screen={WHAT_IF}"),
            Some(Screen::Report) => format!("{head}&screen={REPORT}"),
            Some(Screen::Exercise) => format!("{head}&screen={EXERCISE}"),
        }
    }
}

fn asked(parameters: &[(&str, &str)]) -> Vec<(String, String)> {
    let known = |&(key, value): &(&str, &str)| {
        let typed = match brief::inputs().find(|input| input.key == key)?.field {
            Field::Number(..) => {
                percent_decode_str(value.split_whitespace().next().unwrap_or_default()).decode_utf8_lossy().into()
            }
            _ => first_word(value),
        };
        Some((key.into(), typed))
    };
    parameters.iter().filter_map(known).collect()
}

fn first_word(text: &str) -> String {
    percent_decode_str(text).map(char::from).take_while(|c| c.is_ascii_alphanumeric() || "_-".contains(*c)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample(screen: Option<Screen>) -> Route {
        Route::Design(Source::Sample("v_belt".into()), screen)
    }

    fn search(asked: &[(&str, &str)]) -> Route {
        Route::Search(asked.iter().map(|&(key, typed)| (key.into(), typed.into())).collect())
    }

    #[test]
    fn released_addresses_keep_their_meaning() {
        for (address, route) in [
            ("", Route::Home),
            ("#/", Route::Home),
            ("#search", Route::Search(Vec::new())),
            (
                "#search&power=1%20hp&tolerance=5%20%25&fbclid=a&duty=heavy).",
                search(&[("power", "1 hp"), ("tolerance", "5 %"), ("duty", "heavy")]),
            ),
            ("#new=v_belt", sample(None)),
            ("#new=v_belt&part=belt", sample(Some(Screen::Part("belt".into())))),
            ("#example=sheller&part=", Route::Design(Source::Example("sheller".into()), Some(Screen::Overview))),
            ("#design=a%20%26", Route::Design(Source::Saved("a &".into()), None)),
        ] {
            assert_eq!(Route::parse(address), Ok(route), "{address}");
        }
    }

    #[test]
    fn every_route_is_read_back_from_its_address() {
        let sources = [
            Source::Sample("key".into()),
            Source::Example("tractor".into()),
            Source::Saved("แบบ #1&part=x".into()),
            Source::Link("#d=q1Y-_".into()),
        ];
        let screens = [
            None,
            Some(Screen::Overview),
            Some(Screen::WhatIf),
            Some(Screen::Report),
            Some(Screen::Exercise),
            Some(Screen::Part("belt_2".into())),
        ];
        let designs = sources.iter().flat_map(|source| screens.clone().map(|at| Route::Design(source.clone(), at)));
        for route in designs.chain([
            Route::Home,
            search(&[]),
            search(&[("power", "๒ แรงม้า &#d=x"), ("speed", "")]),
            Route::Class,
        ]) {
            assert_eq!(Route::parse(&route.fragment()).as_ref(), Ok(&route));
        }
    }

    #[test]
    fn what_a_chat_adds_is_passed_over() {
        for ending in [".", ")", "%20", "ครับ", "%E0%B8%84", "&fbclid=a_b", " is the one"] {
            assert_eq!(Route::parse(&format!("see https://example.org/#new=v_belt{ending}")), Ok(sample(None)));
            assert_eq!(Route::parse(&format!("#new=v_belt&part={ending}")), Ok(sample(Some(Screen::Overview))));
            assert_eq!(Route::parse(&format!("#search{ending}")), Ok(search(&[])));
        }
        let link = Route::Design(Source::Link("#d=abc".into()), None);
        assert_eq!(Route::parse("Belt #2 & its pulley: https://example.org/#d=abc&fbclid=x"), Ok(link));
    }

    #[test]
    fn an_address_that_names_nothing_is_refused() {
        for address in ["#nonsense", "#D=abc", "#ก"] {
            assert!(Route::parse(address).is_err(), "{address}");
        }
    }
}

//! Working a formula out as it is read.

use std::ops::Range;

use super::functions::{self, FUNCTIONS};
use super::lexer::{Lexer, Token};
use super::literal::{Dialect, Literal};
use super::scope::{LONGEST_TYPESET, Scope, Worked};
use super::speeds::{EITHER_WAY, Factors};
use super::stumble::Stumble;
use super::term::{BARE_ANGLE, Term};
use super::words::is_word;
use crate::text::{quote, shorten, t};
use crate::units::{Dimension, GRAVITY, Measure, Message, System, say};
use crate::worksheet::expr::{PI, Value};

const MOST_LEVELS: usize = 64;

type Outcome = Result<Term, Stumble>;

pub struct Parser<'a> {
    body: &'a str,
    tokens: Lexer<'a>,
    next: Option<Token<'a>>,
    /// Of the next token.
    place: Range<usize>,
    /// Where the last token ended.
    end: usize,
    level: usize,
    scope: Scope<'a>,
    is_typeset: bool,
    warning: Option<Message>,
}

impl<'a> Parser<'a> {
    pub fn run(body: &'a str, dialect: Dialect, scope: Scope<'a>) -> Result<Worked, Stumble> {
        let is_typeset = body.chars().nth(LONGEST_TYPESET).is_none();
        let tokens = Lexer::new(body, dialect);
        let mut parser =
            Self { body, tokens, next: None, place: 0..0, end: 0, level: 0, scope, is_typeset, warning: None };
        parser.advance();
        let whole = parser.sum()?;
        if parser.next.is_some() {
            return Err(parser.unexpected());
        }
        let Term { si, dimension, expr, .. } = parser.settled(whole, 0)?;
        Ok(Worked { si, dimension, expr, warning: parser.warning })
    }

    fn advance(&mut self) {
        self.end = self.place.end;
        let next = self.tokens.next();
        self.next = next.as_ref().map(|(_, token)| *token);
        self.place = next.map_or(self.end..self.end, |(place, _)| place);
    }

    fn take(&mut self, signs: &str) -> Option<char> {
        let Some(Token::Sign(sign)) = self.next else { return None };
        signs.contains(sign).then(|| {
            self.advance();
            sign
        })
    }

    /// The first warning stands.
    fn warn(&mut self, warning: Option<Message>) {
        self.warning = self.warning.take().or(warning);
    }

    /// Judges the speeds in a product that is whole, and began at `from`. It then counts as one value.
    fn settled(&mut self, term: Term, from: usize) -> Outcome {
        if let Some(why) = term.factors.refusal(term.dimension, self.scope.lines.is_some()) {
            return Err(Stumble::of_speed(why, &term.factors));
        }
        self.warn(term.factors.slip(term.dimension));
        let factors = Factors::of_value(term.dimension, from..self.end, false);
        Ok(Term { factors: factors.clone(), ..term.counting(factors.speeds) })
    }

    /// A single product is left unsettled, so that brackets round part of it change nothing.
    fn sum(&mut self) -> Outcome {
        let from = self.place.start;
        let first = self.product()?;
        if !matches!(self.next, Some(Token::Sign('+' | '-'))) {
            return Ok(first);
        }
        let mut total = self.settled(first, from)?;
        let mut size = total.si.abs();
        while let Some(sign) = self.take("+-") {
            let start = self.place.start;
            let term = self.product().and_then(|term| self.settled(term, start))?;
            let mixes_speeds = self.scope.lines.is_some() && term.factors.speeds != total.factors.speeds;
            if !term.dimension.fits(total.dimension) || mixes_speeds {
                return Err(
                    say!("The formula adds {0} and {1}.", "สูตรนี้นำ{0}มาบวกลบกับ{1}", total.name(), term.name()).into()
                );
            }
            if term.dimension.fits(Dimension::NONE) && !term.dimension.is(total.dimension) {
                self.warning = Some(BARE_ANGLE.into());
            }
            let term = term.counting(total.factors.speeds);
            let term = if sign == '+' { term } else { term.negated() };
            (total.si, size) = (total.si + term.si, size + term.si.abs());
            total.expr = total.expr.take().zip(term.expr).map(|(total, term)| total + term);
            total.is_typed &= term.is_typed;
        }
        // Terms that cancel leave rounding.
        let si = if total.si.abs() < 1e-13 * size { 0.0 } else { total.si };
        Ok(Term { si, factors: Factors::of_value(total.dimension, from..self.end, false), ..total })
    }

    fn product(&mut self) -> Outcome {
        let mut total = self.signed()?;
        while let Some(sign) = self.take("*/") {
            let factor = self.signed()?;
            total = if sign == '*' { total.times(factor) } else { total.over(factor)? };
        }
        Ok(total)
    }

    fn signed(&mut self) -> Outcome {
        let mut is_negative = false;
        while let Some(sign) = self.take("+-") {
            is_negative ^= sign == '-';
        }
        self.power().map(|term| if is_negative { term.negated() } else { term })
    }

    fn power(&mut self) -> Outcome {
        let from = self.place.start;
        let base = self.operand()?;
        if !matches!(self.next, Some(Token::Sign('^'))) {
            return Ok(base);
        }
        let base = self.settled(base, from).and_then(|base| self.without_bare_speed(base))?;
        self.advance();
        let from = self.place.start;
        let exponent = self.deeper(Self::signed).and_then(|exponent| self.settled(exponent, from))?;
        Ok(base.pow(exponent)?)
    }

    fn without_bare_speed(&self, term: Term) -> Outcome {
        if term.factors.speeds != 0 && self.scope.lines.is_some() {
            Err(Stumble::of_speed(EITHER_WAY, &term.factors))
        } else {
            Ok(term)
        }
    }

    fn deeper(&mut self, read: impl FnOnce(&mut Self) -> Outcome) -> Outcome {
        if self.level == MOST_LEVELS {
            return Err(t("The formula has more than 64 levels of brackets.", "สูตรมีวงเล็บซ้อนกันเกิน 64 ชั้น").into());
        }
        self.level += 1;
        let inner = read(self);
        self.level -= 1;
        inner
    }

    fn operand(&mut self) -> Outcome {
        let (token, place) = (self.next, self.place.clone());
        if matches!(token, None | Some(Token::Unknown(_))) || matches!(token, Some(Token::Sign(sign)) if sign != '(') {
            return Err(self.unexpected());
        }
        self.advance();
        match token {
            Some(Token::Link(part, key)) => Ok(self.named((self.scope.links)(part, key)?, place)),
            Some(Token::Number(literal)) => self.literal(literal, place),
            Some(Token::Word(name)) => self.word(name, place),
            _ => {
                let inner = self.deeper(Self::sum)?;
                self.take(")").map(|_| inner).ok_or_else(|| self.unexpected())
            }
        }
    }

    fn named(&self, value: Value, place: Range<usize>) -> Term {
        let (dimension, is_hertz) =
            (value.measure.dimension(), value.measure.symbol(System::Metric).eq_ignore_ascii_case("hz"));
        // The tree counts turns, so it cannot show a speed in rad/s.
        let measure = if dimension.is(Dimension::TURNING) && !is_hertz { Measure::Speed } else { value.measure };
        let expr = self.is_typeset.then(|| Value { measure, ..value }.into());
        Term { factors: Factors::of_value(dimension, place, is_hertz), ..Term::new(value.si, dimension, expr) }
    }

    fn literal(
        &mut self,
        Literal { value, unit, spelling, doubt, divides_whole }: Literal,
        place: Range<usize>,
    ) -> Outcome {
        self.warn(doubt.and_then(|doubt| doubt.warning(value, unit)));
        self.warn(divides_whole.then(|| {
            let whole = quote(&self.body[place.clone()]);
            say!(
                "All of {0} was taken as the divisor. Add brackets to be sure.",
                "ใช้ {0} ทั้งก้อนเป็นตัวหาร โปรดใส่วงเล็บเพื่อความแน่นอน",
                whole
            )
        }));
        if !Measure::Number.constant(value.abs().max(value * unit.si)).is_showable() {
            return Err(say!("{0} is too large.", "{0} มีค่ามากเกินไป", quote(&self.body[place])).into());
        }
        if spelling.is_empty() {
            let expr = self.is_typeset.then(|| value.into());
            return Ok(Term {
                factors: Factors::of_number(value),
                is_typed: true,
                ..Term::new(value, Dimension::NONE, expr)
            });
        }
        let is_line = |word: &&str| self.scope.lines.is_some_and(|lines| lines(word).is_some());
        self.warn(spelling.split(|c| !is_word(c)).find(is_line).map(|word| {
            say!(
                "In {0}, {1} was read as a unit, not as the line. For the line, write * with a space on each side.",
                "ใน {0} อ่าน {1} เป็นหน่วย ไม่ใช่ชื่อบรรทัด หากหมายถึงบรรทัด ให้ใส่ * โดยเว้นวรรคทั้งสองข้าง",
                quote(&self.body[place.clone()]),
                word
            )
        }));
        if self.is_typeset {
            return Ok(self.named(Measure::own(spelling, unit)?.constant(value * unit.si), place));
        }
        let factors = Factors::of_value(unit.dimension, place, spelling.eq_ignore_ascii_case("hz"));
        Ok(Term { factors, ..Term::new(value * unit.si, unit.dimension, None) })
    }

    fn word(&mut self, name: &str, place: Range<usize>) -> Outcome {
        if name == "log" {
            return Err(Stumble::at(
                &place,
                t("log can mean either of two logarithms.", "log หมายถึงลอการิทึมได้สองแบบ"),
                &["ln", "log10"],
            ));
        }
        if FUNCTIONS.contains(&name) {
            let unopened = || say!("{0} needs brackets, as in {0}(x).", "{0} ต้องมีวงเล็บ เช่น {0}(x)", name);
            self.take("(").ok_or_else(unopened)?;
            return self.deeper(|parser| parser.call(name, place.start));
        }
        match (self.scope.lines.and_then(|lines| lines(name)), name) {
            (Some(line), _) => Ok(self.named(line?, place)),
            (None, "pi" | "π") => {
                let expr = self.is_typeset.then(|| PI.into());
                Ok(Term { factors: Factors::PI, ..Term::new(std::f64::consts::PI, Dimension::NONE, expr) })
            }
            (None, "g") => Ok(self.named(Measure::Acceleration.named("g", GRAVITY), place)),
            _ if matches!(self.next, Some(Token::Sign('('))) => {
                Err(say!("There is no function called {0}.", "ไม่มีฟังก์ชันชื่อ {0}", quote(name)).into())
            }
            _ if self.scope.lines.is_some() => {
                Err(say!("No line is called {0}.", "ไม่มีบรรทัดชื่อ {0}", quote(name)).into())
            }
            _ => Err(say!(
                "The formula cannot be read from {0}. A name needs its part before it, as in calc.{1}.",
                "อ่านสูตรไม่ได้ตั้งแต่ {0} ชื่อต้องมีรหัสชิ้นส่วนนำหน้า เช่น calc.{1}",
                quote(name),
                shorten(name, 20)
            )
            .into()),
        }
    }

    /// From just inside its bracket.
    fn call(&mut self, name: &str, from: usize) -> Outcome {
        // For each comma, whether it stands between two digits, and whether a space follows it.
        let mut commas = Vec::new();
        let outcome = self.arguments(name, &mut commas).and_then(|arguments| Ok(functions::call(name, arguments)?));
        if commas.iter().any(|(may_be_decimal, _)| *may_be_decimal) {
            let why = t(
                "In a function, commas part the values. Write a decimal with a point, and no thousands mark.",
                "ในฟังก์ชัน จุลภาคใช้คั่นค่า ทศนิยมให้ใช้จุด และไม่ต้องคั่นหลักพัน",
            );
            if outcome.is_err() || commas.iter().any(|(_, is_spaced)| *is_spaced) {
                return Err(why.into());
            }
            self.warn(Some(why.into()));
        }
        let term = outcome?;
        let factors = Factors::of_value(term.dimension, from..self.end, false).times(term.factors.clone());
        Ok(Term { factors, ..term })
    }

    fn arguments(&mut self, name: &str, commas: &mut Vec<(bool, bool)>) -> Result<Vec<Term>, Stumble> {
        let mut arguments = Vec::new();
        loop {
            let from = self.place.start;
            let argument = self.sum().and_then(|argument| self.settled(argument, from));
            let (place, is_last) = (from..self.end, !matches!(self.next, Some(Token::Sign(','))));
            if !is_last {
                let (before, after) = (&self.body[..self.place.start], &self.body[self.place.end..]);
                let is_digit = |c: char| c.is_ascii_digit();
                let ends_number = before.ends_with(is_digit) && !before.trim_end_matches(is_digit).ends_with(is_word);
                commas.push((ends_number && after.starts_with(is_digit), after.starts_with(' ')));
            }
            let argument = argument?;
            if functions::takes_angle(name) && argument.is_typed && argument.si != 0.0 {
                let patterns: &[_] = if self.body[place.clone()].contains(['*', '/', '+', '(', '^']) {
                    &["({})*1 deg", "({})*1 rad"]
                } else {
                    &["{} deg", "{} rad"]
                };
                return Err(Stumble::at(&place, t("This angle has no unit.", "มุมนี้ไม่มีหน่วย"), patterns));
            }
            if functions::takes_angle(name)
                && argument.dimension.is(Dimension::NONE)
                && argument.si.abs() > std::f64::consts::TAU
            {
                self.warn(Some(BARE_ANGLE.into()));
            }
            arguments.push(if functions::takes_speed(name) { argument } else { self.without_bare_speed(argument)? });
            if self.take(",").is_none() {
                return self.take(")").map(|_| arguments).ok_or_else(|| self.unexpected());
            }
        }
    }

    fn unexpected(&self) -> Stumble {
        let is_known = |name: &str| {
            FUNCTIONS.contains(&name)
                || matches!(name, "pi" | "π" | "g")
                || self.scope.lines.is_some_and(|lines| lines(name).is_some())
        };
        match self.next {
            None => t("The formula is unfinished.", "สูตรยังไม่จบ").into(),
            Some(Token::Sign(sign)) if sign != '(' => {
                say!("The formula has a stray {0}.", "สูตรมี {0} อยู่ผิดที่", quote(&sign.to_string())).into()
            }
            Some(Token::Unknown(text)) => unreadable(text),
            Some(Token::Word(name)) if !is_known(name) => {
                let why = say!(
                    "{0} is not a known unit. If it is a name, the formula lacks a * before it.",
                    "ไม่รู้จักหน่วย {0} หากเป็นชื่อ สูตรขาดเครื่องหมาย * ข้างหน้า",
                    quote(name)
                );
                why.into()
            }
            Some(_) => {
                let why = t("The formula lacks an operator between two values.", "สูตรขาดเครื่องหมายระหว่างค่าสองค่า");
                Stumble::at(&(self.end..self.place.start), why, &["*"])
            }
        }
    }
}

fn unreadable(text: &str) -> Stumble {
    say!(
        "The formula cannot be read from {0}. Use names, numbers with units, + − * / ^, brackets and functions.",
        "อ่านสูตรไม่ได้ตั้งแต่ {0} ใช้ได้เฉพาะชื่อ ตัวเลขพร้อมหน่วย + − * / ^ วงเล็บ และฟังก์ชัน",
        quote(text)
    )
    .into()
}

//! Reading a number as people type it.

/// Typed text with its digits, signs and spaces in their plain forms.
pub fn normalise(typed: &str) -> String {
    let mut plain = String::with_capacity(typed.len());
    let mut raised = false;
    for c in typed.chars() {
        if c.is_ascii_graphic() {
            plain.push(c);
            raised = false;
            continue;
        }
        let superscript = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().position(|raised| raised == c);
        // 10³ is a power, and must not become 103.
        if superscript.is_some() && !raised && plain.ends_with(|c: char| c.is_ascii_digit()) {
            plain.push('^');
        }
        raised = superscript.is_some();
        match c {
            _ if raised => plain.extend(superscript.map(|at| char::from(b"0123456789-"[at]))),
            '๐'..='๙' => plain.extend(char::from_digit(c as u32 - '๐' as u32, 10)),
            '！'..='～' => plain.extend(char::from_u32(c as u32 - '！' as u32 + '!' as u32)),
            '−' | '–' | '‒' | '‐' | '‑' => plain.push('-'),
            '⁄' | '∕' => plain.push('/'),
            '⋅' | '•' | '∙' | '・' => plain.push('·'),
            '″' | '”' | '“' => plain.push('"'),
            '′' | '’' => plain.push('\''),
            'µ' | 'μ' => plain.push('u'),
            'º' | '˚' => plain.push('°'),
            '\u{2126}' => plain.push('Ω'),
            '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' => {}
            _ if c.is_whitespace() => push_space(&mut plain),
            _ => match "¼½¾⅛⅜⅝⅞⅓⅔".chars().position(|fraction| fraction == c) {
                Some(at) => {
                    if !plain.ends_with('-') {
                        push_space(&mut plain);
                    }
                    plain.push_str(["1/4", "1/2", "3/4", "1/8", "3/8", "5/8", "7/8", "1/3", "2/3"][at]);
                }
                None => plain.push(c),
            },
        }
    }
    plain.trim_end().to_owned()
}

fn push_space(text: &mut String) {
    if !text.is_empty() && !text.ends_with(' ') {
        text.push(' ');
    }
}

/// Which fractions to read: in a formula, `/` and `-` are mostly operators.
#[derive(Clone, Copy, PartialEq)]
pub enum Fractions {
    Any,
    WithoutHyphen,
    Never,
}

/// How a mark was read that could part thousands or start decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    CommaAsThousands,
    PointAsDecimal { ends_in_zero: bool },
}

pub struct Number<'a> {
    pub value: f64,
    pub doubt: Option<Doubt>,
    pub rest: &'a str,
}

/// The number at the start of normalised `text`.
pub fn read_number(text: &str, fractions: Fractions) -> Option<Number<'_>> {
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let text = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();
    let number = match fraction(text, fractions) {
        Some((value, rest)) => Number { value, doubt: None, rest },
        None => decimal(text)?,
    };
    Some(Number { value: sign * number.value, ..number })
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()))
}

fn whole(text: &str) -> Option<(f64, &str)> {
    let (digits, rest) = split_digits(text);
    Some((digits.parse().ok()?, rest))
}

fn fraction(text: &str, fractions: Fractions) -> Option<(f64, &str)> {
    fn simple(text: &str) -> Option<(f64, &str)> {
        let (above, rest) = whole(text)?;
        let (below, rest) = whole(rest.strip_prefix('/')?)?;
        (below > 0.0).then_some((above / below, rest))
    }
    let joiners: &[char] = match fractions {
        Fractions::Any => &[' ', '-'],
        Fractions::WithoutHyphen => &[' '],
        Fractions::Never => return None,
    };
    simple(text).or_else(|| {
        let (units, rest) = whole(text)?;
        let (part, rest) = simple(rest.strip_prefix(joiners)?)?;
        (part < 1.0).then_some((units + part, rest))
    })
}

fn decimal(text: &str) -> Option<Number<'_>> {
    let (written, rest) = text.split_at(digits_end(text));
    if let Some(value) = written.parse::<u32>().ok().filter(|_| power_of_ten(rest).is_none()) {
        return Some(Number { value: value.into(), doubt: None, rest });
    }
    let marks: Vec<(usize, &str)> = written.match_indices(['.', ',']).collect();
    let (decimal_at, doubt) = match marks[..] {
        [] => (None, None),
        [(_, ",")] if is_grouped(written) => (None, Some(Doubt::CommaAsThousands)),
        [(at, _)] if is_grouped(written) && power_of_ten(rest).is_none() => {
            (Some(at), Some(Doubt::PointAsDecimal { ends_in_zero: written.ends_with('0') }))
        }
        [(at, _)] => (Some(at), None),
        [.., (_, before), (at, last)] => ((before != last).then_some(at), None),
    };
    let (units, decimals) = decimal_at.map_or((written, ""), |at| (&written[..at], &written[at + 1..]));
    if units.contains([' ', '.', ',']) && !is_grouped(units) {
        return None;
    }
    let (power, rest) = power_of_ten(rest).unwrap_or(("0", rest));
    let plain = format!("{}.{}e{power}", units.replace([' ', '.', ','], ""), decimals.replace(' ', ""));
    Some(Number { value: plain.parse().ok()?, doubt, rest })
}

/// Where the digits, marks and spaces between thousands end.
fn digits_end(text: &str) -> usize {
    let belongs = |&(at, c): &(usize, char)| {
        c.is_ascii_digit() || c == '.' || c == ',' || c == ' ' && split_digits(&text[at + 1..]).0.len() == 3
    };
    text.char_indices().find(|entry| !belongs(entry)).map_or(text.len(), |(at, _)| at)
}

/// Whether this is a whole number in groups of three, parted by one kind of mark.
fn is_grouped(units: &str) -> bool {
    let Some(mark) = units.chars().find(|c| !c.is_ascii_digit()) else { return false };
    let mut groups = units.split(mark);
    let starts_well = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    starts_well && groups.all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()))
}

/// The exponent of `e3` or `× 10^3`, and what follows it.
fn power_of_ten(text: &str) -> Option<(&str, &str)> {
    let spelt_out = || text.trim_start().strip_prefix(['×', 'x', '*'])?.trim_start().strip_prefix("10^");
    let signed = text.strip_prefix(['e', 'E']).or_else(spelt_out)?;
    let (digits, rest) = split_digits(signed.strip_prefix(['-', '+']).unwrap_or(signed));
    (!digits.is_empty()).then(|| signed.split_at(signed.len() - rest.len()))
}

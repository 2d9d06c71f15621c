//! The names in a format string.

/// The names that a literal's placeholders use as values, widths and precisions, as slices of it.
/// `None` where an escape could hide one.
pub fn captures(literal: &str) -> Option<Vec<&str>> {
    let has_escapes = !literal.starts_with('r');
    let mut names = Vec::new();
    let mut rest = literal;
    while let Some(at) = rest.find(|it| it == '{' || (has_escapes && it == '\\')) {
        let (sign, after) = rest[at..].split_at(1);
        rest = match sign {
            "\\" => past_escape(after)?,
            _ if after.starts_with('{') => &after[1..],
            _ => {
                let Some((placeholder, after)) = split_placeholder(after) else { break };
                if has_escapes && placeholder.contains('\\') {
                    return None;
                }
                names.extend(placeholder_names(placeholder));
                after
            }
        };
    }
    Some(names)
}

/// `None` for an escape that stands for an opening brace.
fn past_escape(text: &str) -> Option<&str> {
    let (digits, rest) = match text.strip_prefix("u{") {
        Some(rest) => rest.split_once('}')?,
        None if text.starts_with('x') => text[1..].split_at_checked(2)?,
        None => return Some(&text[text.ceil_char_boundary(1)..]),
    };
    (u32::from_str_radix(digits, 16).ok()? != u32::from('{')).then_some(rest)
}

fn placeholder_names(placeholder: &str) -> impl Iterator<Item = &str> {
    let (argument, options) = placeholder.split_once(':').unwrap_or((placeholder, ""));
    let counts = options.split_inclusive('$').filter_map(|part| {
        let mut word =
            part.strip_suffix('$')?.rsplit(|it: char| !it.is_alphanumeric() && it != '_');
        // A zero before the width is a flag.
        word.next().map(|word| word.trim_start_matches('0'))
    });
    let is_name = |word: &&str| word.starts_with(|it: char| it.is_alphabetic() || it == '_');
    std::iter::once(argument.trim()).chain(counts).filter(is_name)
}

/// Any character may be the fill, as `}` is in `{:}>5}`.
fn split_placeholder(text: &str) -> Option<(&str, &str)> {
    let first = text.find('}')?;
    let is_fill = text[..first].ends_with(':') && text[first + 1..].starts_with(['<', '^', '>']);
    let end = if is_fill {
        text[first + 1..].find('}').map_or(first, |at| first + 1 + at)
    } else {
        first
    };
    Some((&text[..end], &text[end + 1..]))
}

#[cfg(test)]
mod tests {
    use super::captures;

    #[test]
    fn finds_values_widths_and_precisions() {
        let literal = r#""{{a}} {{{b}}} {0} {} {c:?} {d:x<0e$.f$} {:1$} \u{e9} \\{g} \" {:$>8}""#;
        assert_eq!(captures(literal).unwrap(), ["b", "c", "d", "e", "f", "g"]);
        assert_eq!(captures(r#"r"\u{a}""#).unwrap(), ["a"]);
    }

    #[test]
    fn gives_up_on_an_escaped_brace() {
        assert_eq!(captures(r#""\x7ba}""#), None);
        assert_eq!(captures(r#""\u{7b}a}""#), None);
    }
}

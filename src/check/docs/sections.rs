//! Lists of parameters below a heading, in the Google and NumPy styles.

use memchr::memmem;

/// The head of each entry under one of `headings`: a name, or several with commas between them.
pub fn entries<'t>(doc: &'t str, headings: &[String]) -> Vec<&'t str> {
    let places = headings.iter().filter(|it| doc.contains(it.as_str()));
    let Some(first) = places.filter_map(|it| memmem::find(doc.as_bytes(), it.as_bytes())).min()
    else {
        return Vec::new();
    };
    let lines: Vec<_> = doc[doc[..first].rfind('\n').map_or(0, |at| at + 1)..].lines().collect();
    let is_heading = |text: &str| headings.iter().any(|heading| heading == text);
    let mut found = Vec::new();
    let mut next = 0;
    while let Some(line) = lines.get(next) {
        next += 1;
        let text = line.trim();
        if text.strip_suffix(':').is_some_and(is_heading) {
            next += google(&lines[next..], indent(line), &mut found);
        } else if is_heading(text) && lines.get(next).is_some_and(|line| is_underline(line)) {
            next += 1 + numpy(&lines[next + 1..], indent(line), &mut found);
        }
    }
    found
}

/// Reads `name (type): text` entries that are indented under their heading. Returns the lines read.
fn google<'t>(lines: &[&'t str], heading_indent: usize, found: &mut Vec<&'t str>) -> usize {
    let first = lines.iter().find(|line| !is_blank(line));
    let entry_indent = first.map_or(0, |line| indent(line)).max(heading_indent + 1);
    let body = lines.iter().take_while(|line| is_blank(line) || indent(line) >= entry_indent);
    for line in body.clone().filter(|line| indent(line) == entry_indent) {
        let Some((head, text)) = line.split_once(':') else { continue };
        let names = head.split('(').next().unwrap_or(head).trim();
        // A capitalized word is prose, such as `Note:`, and `http://` is no entry.
        let is_prose = is_capitalized(names) && !head.contains('(');
        if is_name_list(names) && !is_prose && (text.is_empty() || text.starts_with(' ')) {
            found.push(names);
        }
    }
    body.count()
}

/// Reads `name : type` entries that are level with their heading. Returns the lines read.
fn numpy<'t>(lines: &[&'t str], heading_indent: usize, found: &mut Vec<&'t str>) -> usize {
    for (index, line) in lines.iter().enumerate().filter(|(_, line)| !is_blank(line)) {
        let next = lines.get(index + 1).copied().unwrap_or_default();
        if is_underline(next) || indent(line) < heading_indent {
            return index;
        }
        let names = line.split(':').next().unwrap_or(line).trim();
        let has_type = line.split_once(':').is_some_and(|(_, rest)| !is_blank(rest));
        let is_described = !is_blank(next) && indent(next) > heading_indent;
        let is_prose = is_capitalized(names) && !line.contains(" :");
        if indent(line) == heading_indent
            && is_name_list(names)
            && !is_prose
            && (has_type || is_described)
        {
            found.push(names);
        }
    }
    lines.len()
}

fn is_name_list(text: &str) -> bool {
    text.split(',').all(|name| {
        let name = name.trim().trim_start_matches(['*', '\\']);
        !name.starts_with(char::is_numeric)
            && !name.is_empty()
            && name.chars().all(|it| it.is_alphanumeric() || it == '_')
    })
}

fn is_capitalized(text: &str) -> bool {
    text.starts_with(char::is_uppercase) && text.contains(char::is_lowercase)
}

fn is_underline(line: &str) -> bool {
    line.trim().len() > 2 && line.trim().chars().all(|it| it == '-' || it == '=')
}

fn is_blank(line: &str) -> bool {
    line.trim_start().is_empty()
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

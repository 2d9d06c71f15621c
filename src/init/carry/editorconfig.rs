//! The `dotnet_naming` rules of an `.editorconfig`.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use globset::Glob;
use ini::Properties;

use super::files::{parse_ini, read};
use super::shape::{Shape, split_marks};
use crate::facts::Kind;
use crate::init::draft::Draft;
use crate::linters::{Entry, selector, values};
use crate::names::Case;
use crate::notation::Document;

const FILE: &str = ".editorconfig";

/// Each of .NET's kinds of symbol, with our kinds and traits.
const SYMBOLS: [(&str, (&[Kind], &str)); 14] = [
    ("namespace", (&[Kind::Module], "")),
    ("class", (&[Kind::Type], "!struct !interface !enum !delegate")),
    ("struct", (&[Kind::Type], "struct")),
    ("interface", (&[Kind::Type], "interface")),
    ("enum", (&[Kind::Type], "enum")),
    ("delegate", (&[Kind::Type], "delegate")),
    ("property", (&[Kind::Property], "!event")),
    ("method", (&[Kind::Method], "")),
    ("field", (&[Kind::Field, Kind::Constant], "member !tuple")),
    ("event", (&[Kind::Property], "event")),
    ("parameter", (&[Kind::Parameter], "")),
    ("type_parameter", (&[Kind::TypeParameter], "")),
    ("local", (&[Kind::Variable, Kind::Constant], "local")),
    ("local_function", (&[Kind::Function], "")),
];

const ACCESSIBILITIES: [(&str, &str); 9] = [
    ("public", "public"),
    ("internal", "!public !protected !private !local"),
    ("friend", "!public !protected !private !local"),
    ("private", "private !protected"),
    ("protected", "protected !internal !private"),
    ("protected_internal", "protected internal"),
    ("protected_friend", "protected internal"),
    ("private_protected", "private protected"),
    ("local", "local"),
];

/// Each with the traits of which one will do, since a constant counts as static and read-only.
const MODIFIERS: [(&str, &[&str]); 7] = [
    ("abstract", &["abstract"]),
    ("must_inherit", &["abstract"]),
    ("async", &["async"]),
    ("const", &["const"]),
    ("readonly", &["readonly", "const"]),
    ("static", &["static", "const"]),
    ("shared", &["static", "const"]),
];

/// The naming keys that hold for some files, in lower case.
#[derive(Clone, Default, PartialEq)]
struct Keys<'k>(BTreeMap<String, &'k str>);

struct NamingRule<'k> {
    name: &'k str,
    /// Empty for all, as are the accessibilities.
    symbols: Vec<(&'static [Kind], &'static str)>,
    accessibilities: Vec<&'static str>,
    modifiers: Vec<&'static [&'static str]>,
    shape: Shape,
}

pub fn carry(folder: &Path, draft: &mut Draft) {
    let has_rules = |document: &Document| document.text.contains("dotnet_naming");
    let parse = |it: &Document| has_rules(it).then(|| parse_ini(it, false)).transpose();
    let Some(ini) = read(folder, FILE, draft, parse).flatten() else { return };
    // In these globs `**` need not stand between slashes.
    let sections =
        ini.iter().filter_map(|(glob, keys)| Some((glob?.replace("**.", "**/*."), keys)));
    let (general, special): (Vec<_>, Vec<_>) = sections.partition(|(glob, _)| {
        Glob::new(glob).is_ok_and(|glob| glob.compile_matcher().is_match("a.cs"))
    });
    let mut everywhere = Keys::default();
    general.into_iter().for_each(|(_, section)| everywhere.add(section));
    let entries = everywhere.entries(draft);
    draft.add(Vec::new(), entries);
    for (glob, section) in special {
        let mut own = everywhere.clone();
        own.add(section);
        let is_usable =
            Glob::new(&glob).is_ok() && !glob.starts_with('!') && !glob.ends_with(".vb");
        if own == everywhere {
            continue;
        } else if is_usable {
            let entries = own.entries(draft);
            draft.add(vec![glob], entries);
        } else {
            draft.pass_over(format!("{FILE}: the section [{glob}]"));
        }
    }
}

impl<'k> Keys<'k> {
    fn add(&mut self, section: &'k Properties) {
        for (key, value) in section.iter().map(|(key, value)| (key.to_lowercase(), value)) {
            if key.starts_with("dotnet_naming_") {
                self.0.insert(key, value.split(['#', ';']).next().unwrap_or(value).trim());
            }
        }
    }

    fn entries(&self, draft: &mut Draft) -> Vec<Entry> {
        let names = self
            .0
            .keys()
            .filter_map(|key| key.strip_prefix("dotnet_naming_rule.")?.rsplit_once('.'));
        let mut rules = Vec::new();
        for name in names.map(|(name, _)| name).collect::<BTreeSet<_>>() {
            match self.rule(name) {
                Ok(rule) => rules.push(rule),
                Err(cause) => draft.pass_over(format!("{FILE}: the rule `{name}`, {cause}")),
            }
        }
        rules.sort_by_key(NamingRule::specificity);
        let entries = rules.iter().enumerate().map(|(index, rule)| {
            let overlapping = rules[..index].iter().filter(|earlier| earlier.shares_symbols(rule));
            rule.shape.demanded_by(rule.picking(), overlapping.map(|it| &it.shape))
        });
        entries.collect()
    }

    fn get(&self, table: &str, name: &str, key: &str) -> Option<&'k str> {
        self.0.get(&format!("dotnet_naming_{table}.{}.{key}", name.to_lowercase())).copied()
    }

    fn rule<'n>(&self, name: &'n str) -> Result<NamingRule<'n>, String> {
        let required = |key| self.get("rule", name, key).ok_or(format!("which has no `{key}`"));
        let (group, style, severity) =
            (required("symbols")?, required("style")?, required("severity")?);
        let list = |key| self.get("symbols", group, key);
        let kinds = list("applicable_kinds");
        if kinds.or(list("applicable_accessibilities")).or(list("required_modifiers")).is_none() {
            return Err(format!("whose symbols `{group}` are not defined"));
        }
        let is_shown = !matches!(&*severity.to_lowercase(), "none" | "silent" | "refactoring");
        Ok(NamingRule {
            name,
            symbols: translated(kinds, &SYMBOLS)?,
            accessibilities: translated(list("applicable_accessibilities"), &ACCESSIBILITIES)?,
            modifiers: translated(list("required_modifiers"), &MODIFIERS)?,
            shape: if is_shown { self.shape(style)? } else { Shape::FREE },
        })
    }

    fn shape(&self, style: &str) -> Result<Shape, String> {
        let get = |key| self.get("style", style, key).unwrap_or_default();
        let case = match (&*get("capitalization").to_lowercase(), get("word_separator")) {
            ("pascal_case", "") => Case::Pascal,
            ("pascal_case", "_") => Case::MixedSnake,
            ("camel_case", "") => Case::Camel,
            ("all_upper", "_") => Case::UpperSnake,
            ("all_upper", "") => Case::Upper,
            ("all_lower", "_") => Case::Snake,
            ("all_lower", "") => Case::Lower,
            ("", _) => return Err(format!("whose style `{style}` has no capitalization")),
            (other, "") => return Err(format!("since there is no case like `{other}`")),
            (other, sign) => {
                return Err(format!("since there is no case like `{other}` with `{sign}`"));
            }
        };
        Ok(Shape {
            case,
            prefix: get("required_prefix").into(),
            suffix: get("required_suffix").into(),
        })
    }
}

/// Looks up each word of a list. `*` gives nothing, as does no list.
fn translated<Meaning: Copy + PartialEq>(
    list: Option<&str>,
    known: &[(&str, Meaning)],
) -> Result<Vec<Meaning>, String> {
    let mut meanings = Vec::new();
    for word in
        list.unwrap_or_default().split(',').map(str::trim).filter(|it| !matches!(*it, "" | "*"))
    {
        let found = known.iter().find(|(other, _)| other.eq_ignore_ascii_case(word));
        let &(_, meaning) = found.ok_or(format!("since `{word}` is not known"))?;
        meanings.extend(Some(meaning).filter(|it| !meanings.contains(it)));
    }
    Ok(meanings)
}

impl NamingRule<'_> {
    /// In .NET the most specific rule wins, and here the last.
    fn specificity(&self) -> impl Ord + use<> {
        let breadth = |count: usize| Reverse(if count == 0 { usize::MAX } else { count });
        let is_const = self.modifiers.contains(&&["const"][..]);
        (
            is_const,
            self.modifiers.len(),
            breadth(self.accessibilities.len()),
            breadth(self.symbols.len()),
        )
    }

    fn shares_symbols(&self, other: &Self) -> bool {
        self.symbols.is_empty()
            || other.symbols.is_empty()
            || self.symbols.iter().any(|symbol| other.symbols.contains(symbol))
    }

    /// An entry that picks its symbols, and is yet to demand something.
    fn picking(&self) -> Entry {
        let picked = |kinds: &[Kind], marks| {
            let (with, without) = split_marks(marks);
            let kinds = values(kinds.iter().map(|kind| kind.id()));
            selector([("kind", kinds), ("with", values(with)), ("without", values(without))])
        };
        let accessible: Vec<_> = self.accessibilities.iter().map(|it| picked(&[], it)).collect();
        let is_limited = !accessible.is_empty();
        let lacking = self.modifiers.iter().map(|it| selector([("without", values(it.to_vec()))]));
        Entry::new(format!("From {FILE}: {}.", self.name))
            .set("language", ["csharp"])
            .set("when", self.symbols.iter().map(|(kinds, marks)| picked(kinds, marks)))
            .set("unless", lacking.chain(is_limited.then(|| selector([("not", accessible)]))))
    }
}

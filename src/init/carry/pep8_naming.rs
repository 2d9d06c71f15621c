//! The settings of pep8-naming's rules, which Ruff and Flake8 share.

use globset::Glob;

use crate::facts::Kind;
use crate::init::draft::Draft;
use crate::linters::{Entry, selector, values};
use crate::names::Case;

/// Where one of the codes applies, and the rule that it is here if that is not the kind's own.
struct Code {
    id: &'static str,
    kinds: &'static [Kind],
    with: Option<&'static str>,
    rule: Option<&'static str>,
}

const fn code(id: &'static str, kinds: &'static [Kind], with: Option<&'static str>) -> Code {
    Code { id, kinds, with, rule: None }
}

const RECEIVER: &str = "naming/receiver-name";
const CODES: [Code; 16] = [
    code("N801", &[Kind::Type], None),
    code("N802", &[Kind::Function, Kind::Method], None),
    code("N803", &[Kind::Parameter], None),
    Code { rule: Some(RECEIVER), ..code("N804", &[Kind::Parameter], Some("of-class")) },
    Code { rule: Some(RECEIVER), ..code("N805", &[Kind::Parameter], Some("of-instance")) },
    code("N806", &[Kind::Variable], Some("local")),
    Code { rule: Some("naming/reserved"), ..code("N807", &[Kind::Function], None) },
    code("N811", &[Kind::Import], Some("was-upper")),
    code("N812", &[Kind::Import], Some("was-lower")),
    code("N813", &[Kind::Import], Some("lowered")),
    code("N814", &[Kind::Import], Some("raised")),
    code("N815", &[Kind::Field, Kind::Constant, Kind::EnumMember], Some("member")),
    code("N816", &[Kind::Variable, Kind::Constant], Some("global")),
    code("N817", &[Kind::Import], Some("initials")),
    Code { rule: Some("naming/exception-suffix"), ..code("N818", &[Kind::Type], None) },
    code("N999", &[Kind::Module], None),
];

/// Each list of codes may hold prefixes of codes too.
#[derive(Default)]
pub struct Pep8Naming {
    pub select: Vec<String>,
    pub ignore: Vec<String>,
    pub ignore_by_glob: Vec<(String, Vec<String>)>,
    pub ignore_names: Vec<String>,
    pub classmethod_decorators: Vec<String>,
    pub staticmethod_decorators: Vec<String>,
}

impl Pep8Naming {
    pub fn carry(&self, file: &str, draft: &mut Draft) {
        for name in &self.ignore_names {
            if name.contains(['?', '[', '{']) {
                draft.pass_over(format!(
                    "{file}: the ignored name `{name}`; only `*` is a wildcard"
                ));
            } else if !draft.allow.contains(name) {
                draft.allow.push(name.clone());
            }
        }
        draft.add(Vec::new(), self.receivers(file));
        draft.add(Vec::new(), lifted(file, |code| self.is_off(code)));
        for (glob, codes) in &self.ignore_by_glob {
            let entries = lifted(file, |code| specificity(codes, code).is_some());
            match path_glob(glob) {
                Some(glob) => draft.add(vec![glob], entries),
                None if entries.is_empty() => {}
                None => draft.pass_over(format!("{file}: the rules that are ignored for `{glob}`")),
            }
        }
    }

    /// A team that selects none of the rules has said nothing about them, so they stay on.
    fn is_off(&self, code: &str) -> bool {
        let selects_some = CODES.iter().any(|code| specificity(&self.select, code.id).is_some());
        match (specificity(&self.select, code), specificity(&self.ignore, code)) {
            (Some(selected), Some(ignored)) => ignored >= selected,
            (Some(_), None) => false,
            (None, ignored) => ignored.is_some() || selects_some,
        }
    }

    fn receivers(&self, file: &str) -> Vec<Entry> {
        let entry = |decorators: &[String], what: &str| {
            let names = decorators.iter().filter_map(|path| path.rsplit('.').next());
            let method = selector([("annotated", values(names))]);
            let entry = Entry::new(format!("From {file}: these make {what} methods."))
                .set("language", ["python"])
                .set("with", ["receiver"])
                .set("when", [selector([("parent", vec![method])])])
                .set("rule", [RECEIVER]);
            (!decorators.is_empty()).then_some(entry)
        };
        let of_class = entry(&self.classmethod_decorators, "class")
            .map(|entry| entry.set("pattern", ["^cls$"]).set("message", ["should be `cls`"]));
        let of_none =
            entry(&self.staticmethod_decorators, "static").map(|it| it.cases([Case::Any]));
        of_class.into_iter().chain(of_none).collect()
    }
}

/// The length of the longest of `prefixes` that covers `code`.
fn specificity(prefixes: &[String], code: &str) -> Option<usize> {
    let prefixes = prefixes.iter().map(|prefix| if prefix == "ALL" { "" } else { prefix });
    prefixes.filter(|prefix| code.starts_with(prefix)).map(str::len).max()
}

/// `[rules]` would switch a rule off for every language, so conventions lift the demands instead.
fn lifted(file: &str, is_off: impl Fn(&str) -> bool) -> Vec<Entry> {
    let lift = |reason: String, kinds: &[Kind], with: Option<&str>, rule: Option<&str>| {
        let entry = Entry::new(reason).set("language", ["python"]).kinds(kinds).set("with", with);
        entry.set("rule", rule).cases([Case::Any])
    };
    if CODES.iter().all(|code| is_off(code.id)) {
        let mut rules: Vec<_> = CODES.iter().map(|code| code.rule).collect();
        rules.sort_unstable();
        rules.dedup();
        let reason = || format!("From {file}: the N rules are off.");
        return rules.into_iter().map(|rule| lift(reason(), &[], None, rule)).collect();
    }
    let off = CODES.iter().filter(|code| is_off(code.id));
    off.map(|it| lift(format!("From {file}: {} is off.", it.id), it.kinds, it.with, it.rule))
        .collect()
}

/// In their globs `*` reaches across folders.
fn path_glob(glob: &str) -> Option<String> {
    let widened = match glob.trim_start_matches("./").rsplit_once('/') {
        Some((folders, name)) => {
            let folders = folders.split('/').map(|it| if it == "*" { "**" } else { it });
            let folders = folders.collect::<Vec<_>>().join("/");
            let is_deep = name.starts_with("*.") && !folders.ends_with("**");
            [folders.as_str(), if is_deep { "/**/" } else { "/" }, name].concat()
        }
        None => glob.to_owned(),
    };
    (!glob.is_empty() && !glob.starts_with('!') && Glob::new(&widened).is_ok()).then_some(widened)
}

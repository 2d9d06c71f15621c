//! `suspicious/near-miss`: a hook that will never be called, as its name is slightly off.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use serde::Deserialize;

use super::scene::Scene;
use crate::check::catalogue::Rule;
use crate::check::naming::is_allowed;
use crate::check::violation::Violation;
use crate::facts::{DeclarationId, Kind, Selector, traits};
use crate::names::{Edit, mentions, split};
use crate::notation::{Globs, List};

pub const RULE: Rule = Rule::known("suspicious/near-miss");

/// In a shorter word, a replaced letter often makes another word, as `item` is to `iter`.
const LONG_WORD: usize = 7;
/// In a shorter word, so does a lost letter.
const FAIR_WORD: usize = 5;
/// And so does an added letter, as in `get` for `gt`.
const SHORT_WORD: usize = 4;

/// Names that something calls of its own accord.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Hook {
    by: String,
    #[serde(default)]
    names: List<String>,
    /// A first word that makes any name a hook.
    prefix: Option<String>,
    when: List<Selector>,
    #[serde(default)]
    also: Globs,
    #[serde(default)]
    instead: BTreeMap<String, String>,
    #[serde(default)]
    ignore_case: bool,
    /// The [`shape`] of each name that may be a slip of one of `names`.
    #[serde(skip)]
    near_shapes: OnceLock<[u64; 32]>,
}

pub fn check(scene: &Scene<'_, '_>, hooks: &[Hook]) -> Vec<Violation> {
    let mut found = Vec::new();
    for (id, own) in scene.all.iter().enumerate() {
        if !matches!(own.kind, Kind::Function | Kind::Method | Kind::Constant | Kind::Field) {
            continue;
        }
        let core = own.name.trim_matches('_');
        let missed = hooks.iter().filter(|it| it.is_for(own.kind)).find_map(|hook| {
            let meant = hook.meant_by(own.name, core)?;
            scene.pleading.selection.any(&hook.when, id).then_some((hook, meant))
        });
        let Some((Hook { by, .. }, meant)) = missed else { continue };
        if !has_purpose(scene, id, &meant) {
            let message = format!("{by} looks for `{meant}`, and never uses `{}`", own.name);
            let excuse = scene.pleading.family.bequeather(id);
            let violation = Violation::of(own, RULE, message);
            found.extend(
                excuse.is_none().then_some(Violation { suggestion: Some(meant), ..violation }),
            );
        }
    }
    found
}

/// Whether the code uses it, or has the real hook too.
fn has_purpose(scene: &Scene<'_, '_>, id: DeclarationId, meant: &str) -> bool {
    let own = &scene.all[id];
    let uses =
        mentions(own.name, scene.text).filter(|&at| scene.facts.comment_at(at as u32).is_none());
    let declared = scene.namesakes(own.name).count();
    own.traits.has(traits::OVERRIDE)
        || is_allowed(scene.context, id)
        || scene.namesakes(meant).any(|other| scene.all[other].parent == own.parent)
        || uses.take(declared + 1).count() > declared
}

impl Hook {
    fn is_for(&self, kind: Kind) -> bool {
        self.when.iter().any(|it| it.kind.is_empty() || it.kind.contains(&kind))
    }

    /// `core` is `name` without the underscores around it.
    fn meant_by(&self, name: &str, core: &str) -> Option<String> {
        let is_hook =
            |hook: &String| hook == name || (self.ignore_case && hook.eq_ignore_ascii_case(name));
        let meant = (self.instead.get(name).cloned())
            .or_else(|| self.near(core)?.iter().find(|hook| is_slip(hook, name, core)).cloned())
            .or_else(|| with_prefix(self.prefix.as_ref()?, name))?;
        (!self.names.iter().any(is_hook) && !self.also.matches(name, false)).then_some(meant)
    }

    /// Its names, unless `core` is far from them all, as most are.
    fn near(&self, core: &str) -> Option<&[String]> {
        let shapes = self.near_shapes.get_or_init(|| {
            let mut shapes = [0; 32];
            for own in self.names.iter().map(|it| it.trim_matches('_').as_bytes()) {
                for at in [0, 1] {
                    let (initial, length) = shape(own, at);
                    shapes[initial] |= length << 1 | length | length >> 1;
                }
            }
            shapes
        });
        let (initial, length) = shape(core.as_bytes(), 0);
        (shapes[initial] & length != 0).then_some(&self.names)
    }
}

/// A number for the letter `at`, in either case, and a bit for the length.
fn shape(core: &[u8], at: usize) -> (usize, u64) {
    (core.get(at).map_or(0, |it| usize::from(it % 32)), 1 << core.len().min(62))
}

/// The letters may be off, or else the underscores around them.
fn is_slip(hook: &str, name: &str, core: &str) -> bool {
    let own = hook.trim_matches('_');
    if own.len().abs_diff(core.len()) > 1 || !shares_a_start(own, core) {
        return false;
    }
    let underscores = |it: &str| {
        [it.trim_start_matches('_'), it.trim_end_matches('_')].map(|rest| it.len() - rest.len())
    };
    let (wanted, written) = (underscores(hook), underscores(name));
    if wanted != written {
        let same_sides = wanted.map(|it| it > 0) == written.map(|it| it > 0);
        return same_sides && own == core && written != [1, 1];
    }
    own.eq_ignore_ascii_case(core) || is_mistyped(own, core)
}

fn shares_a_start(a: &str, b: &str) -> bool {
    let start = |it: &str| [0, 1].map(|at| it.as_bytes().get(at).map(u8::to_ascii_lowercase));
    let (a, b) = (start(a), start(b));
    a[0] == b[0] || a == [b[1], b[0]]
}

fn is_mistyped(meant: &str, written: &str) -> bool {
    let [a, b] = [meant, written].map(str::to_ascii_lowercase);
    match Edit::between(a.as_bytes(), b.as_bytes()) {
        Some(Edit::Swap) => true,
        Some(Edit::Insert) => meant.len() >= SHORT_WORD,
        Some(Edit::Omit) => meant.len() >= FAIR_WORD,
        Some(Edit::Replace) => meant.len() >= LONG_WORD,
        _ => false,
    }
}

fn with_prefix(prefix: &str, name: &str) -> Option<String> {
    let first = *shares_a_start(prefix, name).then(|| split(name, &[]))?.first()?;
    let rest = name.strip_prefix(first).filter(|rest| !rest.is_empty())?;
    let is_doubled = || first.as_bytes().windows(2).any(|pair| pair[0] == pair[1]);
    let is_slip = match Edit::between(prefix.as_bytes(), first.as_bytes())? {
        Edit::Swap | Edit::Omit => true,
        Edit::Insert => is_doubled(),
        _ => false,
    };
    is_slip.then(|| [prefix, rest].concat())
}

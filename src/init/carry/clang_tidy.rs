//! The options of clang-tidy's `readability-identifier-naming`.

use std::collections::BTreeMap;
use std::path::Path;

use yaml_rust2::{Yaml, YamlLoader};

use super::files::read;
use super::shape::{Shape, split_marks};
use crate::facts::Kind;
use crate::facts::Kind::{
    Constant, EnumMember, Field, Function, Macro, Method, Module, Parameter, Type, TypeParameter,
    Variable,
};
use crate::init::draft::Draft;
use crate::linters::{Entry, selector, values};
use crate::names::Case;
use crate::notation::{Document, Mistake, Pattern};

const FILE: &str = ".clang-tidy";
const CHECK: &str = "readability-identifier-naming";

/// Each of its sorts of name, with our kinds and traits. Of those that are configured and match,
/// clang-tidy takes the last.
const SORTS: &[(&str, &[Kind], &str)] = &[
    ("MacroDefinition", &[Macro], ""),
    ("Namespace", &[Module], ""),
    ("Struct", &[Type], "class"),
    ("Class", &[Type], "!alias !typedef !enum !union !concept"),
    ("Struct", &[Type], "struct"),
    ("Union", &[Type], "union"),
    ("Enum", &[Type], "enum"),
    ("Typedef", &[Type], "typedef"),
    ("TypeAlias", &[Type], "alias"),
    ("Concept", &[Type], "concept"),
    ("TemplateParameter", &[TypeParameter], ""),
    ("Function", &[Function, Method], ""),
    ("GlobalFunction", &[Function], "!static"),
    ("ConstexprFunction", &[Function], "constexpr"),
    ("Method", &[Method], ""),
    ("PublicMethod", &[Method], "public"),
    ("ProtectedMethod", &[Method], "protected"),
    ("PrivateMethod", &[Method], "private"),
    ("VirtualMethod", &[Method], "virtual"),
    ("ClassMethod", &[Method], "static"),
    ("ConstexprMethod", &[Method], "constexpr"),
    ("Parameter", &[Parameter], ""),
    ("Variable", &[Variable, Constant], ""),
    ("Variable", &[Field], "static"),
    ("Member", &[Field], "!static"),
    ("PublicMember", &[Field], "public !static"),
    ("ProtectedMember", &[Field], "protected !static"),
    ("PrivateMember", &[Field], "private !static"),
    ("LocalVariable", &[Variable, Constant], "local"),
    ("StaticVariable", &[Variable, Constant], "local static"),
    ("GlobalVariable", &[Variable, Constant], "global"),
    ("GlobalPointer", &[Variable], "global pointer"),
    ("ClassMember", &[Field, Constant], "member static"),
    ("Constant", &[Constant, EnumMember], ""),
    ("Constant", &[Variable, Field], "const"),
    ("ConstantMember", &[Field], "const"),
    ("LocalConstant", &[Variable], "local const"),
    ("LocalConstant", &[Constant], "local"),
    ("StaticConstant", &[Constant], "local static"),
    ("GlobalConstant", &[Constant], "global"),
    ("ClassConstant", &[Constant], "member"),
    ("ConstexprVariable", &[Constant], "constexpr"),
    ("EnumConstant", &[EnumMember], ""),
];

pub fn carry(folder: &Path, draft: &mut Draft) {
    let Some(options) = read(folder, FILE, draft, naming_options) else { return };
    let mut untranslated = options.clone();
    let mut earlier = Vec::<(&[Kind], Shape)>::new();
    for &(sort, kinds, marks) in SORTS {
        let get = |key: &str| options.get(&[sort, key].concat());
        let mut mark_done = |key: &str| drop(untranslated.remove(&[sort, key].concat()));
        let Some(shape) = shape(get) else { continue };
        ["Case", "Prefix", "Suffix"].into_iter().for_each(&mut mark_done);

        let (with, without) = split_marks(marks);
        let entry = Entry::new(format!("From {FILE}: {sort}.")).set("language", ["c", "cpp"]);
        let entry = entry.kinds(kinds).set("with", with).set("without", without);
        earlier.push((kinds, shape.clone()));
        let overlapping =
            earlier.iter().filter(|(other, _)| other.iter().any(|it| kinds.contains(it)));
        let overlapping = overlapping.map(|(_, shape)| shape);
        draft.conventions.push(shape.demanded_by(entry.clone(), overlapping.clone()));

        let ignored = get("IgnoredRegexp").map(|pattern| format!("^(?:{pattern})$"));
        if let Some(pattern) = ignored.filter(|it| Pattern::try_from(it.clone()).is_ok()) {
            let entry = entry.set("when", [selector([("matching", values([pattern]))])]);
            draft.conventions.push(Shape::FREE.demanded_by(entry, overlapping));
            mark_done("IgnoredRegexp");
        }
    }
    for (key, value) in untranslated {
        draft.pass_over(format!("{FILE}: {CHECK}.{key} = {value}"));
    }
}

/// `None` where nothing is configured, or a case that we do not have.
fn shape<'o>(get: impl Fn(&str) -> Option<&'o String>) -> Option<Shape> {
    let [prefix, suffix] = ["Prefix", "Suffix"].map(&get);
    let case = match get("Case") {
        Some(word) => case(word)?,
        None => prefix.or(suffix).or(get("IgnoredRegexp")).map(|_| Case::Any)?,
    };
    let [prefix, suffix] = [prefix, suffix].map(|affix| affix.cloned().unwrap_or_default());
    Some(Shape { case, prefix, suffix })
}

fn case(word: &str) -> Option<Case> {
    Some(match word {
        "lower_case" => Case::Snake,
        "UPPER_CASE" => Case::UpperSnake,
        "camelBack" => Case::Camel,
        "CamelCase" => Case::Pascal,
        "Camel_Snake_Case" => Case::MixedSnake,
        "aNy_CasE" => Case::Any,
        _ => return None,
    })
}

/// `CheckOptions` is either a map, or a list of maps with a `key` and a `value`.
fn naming_options(document: &Document) -> Result<BTreeMap<String, String>, Mistake> {
    let parsed = YamlLoader::load_from_str(&document.text);
    let parsed = parsed.map_err(|error| Mistake::in_file(&document.path, error.to_string()))?;
    let pairs: Vec<_> = match parsed.first().map(|top| &top["CheckOptions"]) {
        Some(Yaml::Hash(map)) => map.iter().collect(),
        Some(Yaml::Array(list)) => list.iter().map(|it| (&it["key"], &it["value"])).collect(),
        _ => Vec::new(),
    };
    let options = pairs.into_iter().filter_map(|(key, value)| {
        let value = match value {
            Yaml::String(text) | Yaml::Real(text) => text.clone(),
            Yaml::Integer(number) => number.to_string(),
            Yaml::Boolean(truth) => truth.to_string(),
            _ => String::new(),
        };
        Some((key.as_str()?.strip_prefix(CHECK)?.strip_prefix('.')?.to_owned(), value))
    });
    Ok(options.filter(|(_, value)| !value.is_empty()).collect())
}

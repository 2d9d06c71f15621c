//! The modules of a configuration, in one flat list.

use std::collections::BTreeMap;

use crate::linters::formats::{Element, xml};

#[derive(Clone)]
pub struct Module {
    /// Without its package, and without `Check`.
    pub name: String,
    /// With the `severity` that it inherits.
    pub properties: BTreeMap<String, Property>,
}

#[derive(Clone)]
pub struct Property {
    pub value: String,
    /// What counts where the value is a variable that nobody sets.
    pub default: Option<String>,
}

pub fn parse(text: &str) -> Result<Vec<Module>, String> {
    let root = xml(text)?;
    // Checkstyle's own report often has the name of the settings.
    if root.name == "module" { Ok(flattened(&root, None)) } else { Err("it has no modules".into()) }
}

pub fn flattened(element: &Element, severity: Option<&Property>) -> Vec<Module> {
    let name = element.attribute("name").and_then(|it| it.rsplit('.').next()).unwrap_or_default();
    let own = element.all("property").filter_map(|it| {
        let default = it.attribute("default").map(str::to_owned);
        let property = Property { value: it.attribute("value")?.to_owned(), default };
        Some((it.attribute("name")?.to_owned(), property))
    });
    let inherited = severity.map(|it| ("severity".to_owned(), it.clone()));
    let properties: BTreeMap<_, _> = inherited.into_iter().chain(own).collect();
    let inner = element.all("module").flat_map(|it| flattened(it, properties.get("severity")));
    let mut modules: Vec<_> = inner.collect();
    modules.push(Module { name: name.trim_end_matches("Check").to_owned(), properties });
    modules
}

impl Module {
    pub fn get(&self, key: &str) -> Option<&str> {
        let Property { value, default } = self.properties.get(key)?;
        if value.contains("${") { default.as_deref() } else { Some(value) }
    }
}

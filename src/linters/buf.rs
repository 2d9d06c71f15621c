//! `buf.yaml`, in both of its versions.

use serde_json::Value;

use super::common::{below, everything, nearest, permit_those_off};
use super::formats::{items, strings};
use super::inquiry::Inquiry;
use super::terms::Terms;

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(layer) = nearest(inquiry, &["buf.yaml"], terms, |_| true) else { return };
    let (path, top) = (below(inquiry, layer.folder()), &*layer.value);
    let holds = |paths: &Value| {
        strings(paths).any(|it| it == "." || path.starts_with(it.trim_start_matches("./")))
    };
    let module =
        items(&top["modules"]).iter().find(|it| holds(&it["path"])).unwrap_or(&Value::Null);
    let lint = module.get("lint").unwrap_or(&top["lint"]);
    if [&lint["ignore"], &module["excludes"], &top["build"]["excludes"]].into_iter().any(holds) {
        return terms.permit(everything(format!("the paths in {}", layer.file)));
    }
    let categories = inquiry.data.get("categories").and_then(toml::Value::as_array);
    let categories: Vec<_> =
        categories.into_iter().flatten().filter_map(toml::Value::as_str).collect();
    permit_those_off(inquiry, &layer.file, false, terms, |check| {
        let names = [&categories[..], &[check]].concat();
        let is_in = |key: &str| strings(&lint[key]).any(|it| names.contains(&it));
        let is_on = (items(&lint["use"]).is_empty() || is_in("use")) && !is_in("except");
        Some(is_on && !names.iter().any(|it| holds(&lint["ignore_only"][it])))
    });
}

//! `analysis_options.yaml`, with the files that it includes.

use super::common::{Layer, below, everything, glob_covers, layers, nearest, permit_those_off};
use super::formats::strings;
use super::inquiry::Inquiry;
use super::terms::Terms;

pub fn read(inquiry: &Inquiry<'_>, terms: &mut Terms) {
    let Some(top) = nearest(inquiry, &["analysis_options.yaml"], terms, |_| true) else { return };
    let (file, path) = (top.file.clone(), below(inquiry, top.folder()));
    let chain = layers(inquiry, top, terms, includes);
    let mut excluded = chain.iter().flat_map(|it| strings(&it.value["analyzer"]["exclude"]));
    if excluded.any(|glob| glob_covers(inquiry, glob, &path, &file, terms)) {
        return terms.permit(everything(format!("the paths in {file}")));
    }
    // The usual packages of lints switch all of ours on.
    let is_whole = !chain.iter().flat_map(includes).any(|it| it.starts_with("package:"));
    permit_those_off(inquiry, &file, is_whole, terms, |check| {
        let is_ignored = |it: &Layer| it.value["analyzer"]["errors"][check] == "ignore";
        let switch = |it: &Layer| {
            let rules = &it.value["linter"]["rules"];
            rules[check].as_bool().or(strings(rules).any(|it| it == check).then_some(true))
        };
        chain.iter().any(is_ignored).then_some(false).or(chain.iter().rev().find_map(switch))
    });
}

fn includes(layer: &Layer) -> Vec<&str> {
    strings(&layer.value["include"]).collect()
}

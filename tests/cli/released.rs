//! What a user stored with a released version keeps its meaning. The project and its results in
//! `tests/fixtures/released/` are those of that version, and must never be edited.

use std::fs;

use serde_json::Value;

use crate::support::{Project, repository};

fn stored() -> (Project, Value) {
    let folder = repository().join("tests/fixtures/released");
    let results = fs::read_to_string(folder.join("results.json")).unwrap();
    (Project::copy_of(&folder.join("project")), serde_json::from_str(&results).unwrap())
}

/// Later versions may add fields, and rules that start as warnings in groups of their own.
#[test]
fn the_stored_project_gives_the_results_that_it_gave() {
    let (project, then) = stored();
    let run = project.run(&["--format", "json"]);
    let mut now = run.json();
    now["findings"].as_array_mut().unwrap().retain(|finding| {
        let group = finding["rule"].as_str().unwrap().split('/').next().unwrap();
        finding["level"] == "error" || ["naming", "pragma", "docs", "suppress"].contains(&group)
    });
    assert_eq!(run.code, 1, "{}", run.stderr);
    assert_holds(&now, &then);
}

#[test]
fn its_baseline_still_hides_what_it_hid() {
    let (project, _) = stored();
    assert!(project.run(&[]).stderr.contains("the baseline hides 2 findings\n"));
}

#[track_caller]
fn assert_holds(now: &Value, then: &Value) {
    match (now, then) {
        (Value::Object(_), Value::Object(fields)) => {
            fields.iter().for_each(|(key, then)| assert_holds(&now[key], then));
        }
        (Value::Array(now), Value::Array(then)) if now.len() == then.len() => {
            now.iter().zip(then).for_each(|(now, then)| assert_holds(now, then));
        }
        _ => assert_eq!(now, then),
    }
}

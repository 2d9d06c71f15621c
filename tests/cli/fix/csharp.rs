use super::{assert_fixes, assert_refuses};

#[test]
fn renames_locals_and_type_parameters() {
    assert_fixes(
        "A.cs",
        r#"class A {
    /// <typeparam name="«item→TItem»">What is held.</typeparam>
    «item→TItem» Take<«item→TItem»>(List<«item→TItem»> all) where «item→TItem» : class {
        var «Row_count→rowCount» = all.Count;
        foreach (var «One_row→oneRow» in all) Log($"{«One_row→oneRow»} of {«Row_count→rowCount»}");
        if (Find(out var «Was_found→wasFound»)) Log(«Was_found→wasFound», Row_count: all.Row_count);
        Log(new Page { Row_count = «Row_count→rowCount» }, new { Row_count = «Row_count→rowCount» });
        return null;
    }
}
"#,
    );
}

#[test]
fn keeps_a_name_that_shows_or_may_mean_a_member() {
    let texts = [
        "Log(nameof(row_count));",
        "Log(new { row_count });",
        "var pair = (row_count, 1);",
        "ArgumentNullException.ThrowIfNull(row_count);",
        "Require(() => row_count);",
        "Log(rowCount);",
        "Log(@row_count);",
    ];
    let texts = texts.map(|it| format!("class A {{ void F() {{ var row_count = 1; {it} }} }}"));
    assert_refuses("A.cs", "row_count", &texts.each_ref().map(String::as_str));
    assert_refuses(
        "A.cs",
        "row_count",
        &[
            "class A : B { void F() { { var row_count = 1; } Log(row_count); } }",
            "class A : B { void F() { foreach (var row_count in row_count) { } } }",
            "class A { void F() { Map(row_count => 1); } }",
            "class A { void F(int row_count) { } }",
        ],
    );
    assert_refuses("A.cs", "item", &["partial class A<item> { }"]);
}

use super::{assert_fixes, assert_refuses};

#[test]
fn renames_locals_and_follows_templates() {
    assert_fixes(
        "A.kt",
        r#"fun show(rows: List<Row>) {
    val «row_count→rowCount» = rows.size
    for («one_row→oneRow» in rows) println("$«one_row→oneRow» of ${«row_count→rowCount»}, row_count")
    draw(row_count = «row_count→rowCount», rows.row_count)
}
"#,
    );
}

#[test]
fn keeps_a_name_that_is_read_or_may_mean_a_member() {
    assert_refuses(
        "A.kt",
        "row_count",
        &[
            "fun f() {\n    val row_count by observed(1)\n}\n",
            "fun f() {\n    val row_count = row_count + 1\n}\n",
            "fun f() {\n    val row_count = 1\n    row_count()\n}\n",
            "fun f() {\n    val row_count = 1\n    println(\"$rowCount\")\n}\n",
            "fun f() {\n    val row_count = 1\n    val o = object : B() {\n        val a = row_count\n    }\n}\n",
        ],
    );
}

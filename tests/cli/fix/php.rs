use super::{SNAKE, assert_fixes_with, assert_refuses_with};

#[test]
fn renames_locals_in_strings_and_closures() {
    assert_fixes_with(
        SNAKE,
        "a.php",
        r#"<?php
function show() {
    /** @var int $«rowCount→row_count» */
    $«rowCount→row_count» = A::$rowCount + $a->rowCount;
    echo "$«rowCount→row_count» {$«rowCount→row_count»}", '$rowCount';
    return function () use ($«rowCount→row_count») { return draw(rowCount: $«rowCount→row_count»); };
}
"#,
    );
}

#[test]
fn keeps_a_name_that_is_read() {
    let bodies = [
        "return \\compact('a');",
        "$$a = 1;",
        "require 'view.php';",
        "extract($a);",
        "echo $row_count;",
    ];
    let texts = bodies.map(|it| format!("<?php function f() {{ $rowCount = 1; {it} }}"));
    assert_refuses_with(SNAKE, "a.php", "$rowCount", &texts.each_ref().map(String::as_str));
    let outer = [
        "<?php function f($rowCount) {}",
        "<?php $rowCount = 1; f(function () use ($rowCount) { $rowCount++; });",
    ];
    assert_refuses_with(SNAKE, "a.php", "$rowCount", &outer);
}

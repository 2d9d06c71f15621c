use super::{assert_fixes, assert_refuses};

#[test]
fn renames_locals_and_positional_parameters() {
    assert_fixes(
        "a.rb",
        "def show(«allRows→all_rows»)
  «rowCount→row_count» = «allRows→all_rows».rowCount
  «allRows→all_rows».each { |«oneRow→one_row»| puts \"#{«oneRow→one_row»} rowCount\" }
  draw(:rowCount, rowCount: «rowCount→row_count»)
end
",
    );
}

#[test]
fn keeps_a_name_that_is_read_or_may_mean_a_method() {
    let bodies =
        ["erb.result(binding)", "draw(rowCount:)", "row_count", "/(?<rowCount>a)/ =~ b", "eval(a)"];
    let texts = bodies.map(|it| format!("def f\n  rowCount = 1\n  {it}\nend\n"));
    assert_refuses("a.rb", "rowCount", &texts.each_ref().map(String::as_str));
    assert_refuses(
        "a.rb",
        "rowCount",
        &[
            "def f(rowCount:); end\n",
            "def f\n  a { rowCount = 1 }\n  rowCount\nend\n",
            "rowCount = 1\na { rowCount = 2 }\n",
            "a { rowCount = 1; puts <<~A }\n  #{rowCount}\nA\n",
        ],
    );
}

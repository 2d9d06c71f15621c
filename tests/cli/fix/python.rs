//! What is renamed in Python, and what is refused.

use super::{assert_fixes, assert_fixes_with, assert_refuses, assert_refuses_with};

#[test]
fn renames_every_way_of_binding_a_local() {
    assert_fixes(
        "a.py",
        r#"
def load(paths):
    «maxLen→max_len»: int = 3
    «ioError→io_error» = None
    for «onePath→one_path» in paths:
        with open(«onePath→one_path») as «inFile→in_file»:
            try:
                if («firstLine→first_line» := «inFile→in_file».readline()):
                    print(f"{«firstLine→first_line»!r:>{«maxLen→max_len»}} firstLine")
            except OSError as «ioError→io_error»:
                print(«ioError→io_error».ioError, ioError=«ioError→io_error»)
    match paths:
        case [«headPath→head_path», *«restPaths→rest_paths»]:
            return «headPath→head_path», «restPaths→rest_paths»
    del «maxLen→max_len»
"#,
    );
}

#[test]
fn follows_closures_and_stops_at_shadows() {
    assert_fixes(
        "a.py",
        r"
def outer():
    «runCount→run_count» = 0
    def bump():
        nonlocal «runCount→run_count»
        «runCount→run_count» += 1
    def own(runCount=«runCount→run_count»):
        return runCount
    def shared():
        global runCount
        return runCount
    class Counter:
        def read(self):
            return «runCount→run_count», self.runCount
    return lambda: [«runCount→run_count» for _ in range(«runCount→run_count»)]
",
    );
}

#[test]
fn renames_parameters_that_callers_cannot_name_and_their_tags() {
    assert_fixes(
        "a.py",
        r#"
def send(«userId→user_id», /, maxTries, *«moreIds→more_ids», **«moreOptions→more_options»):
    """Sends to userId.

    :param «userId→user_id»: who
    :type «userId→user_id»: int

    Args:
        maxTries: how often
        *«moreIds→more_ids»: who else
    """
    return «userId→user_id», maxTries, «moreIds→more_ids», «moreOptions→more_options»
"#,
    );
}

#[test]
fn renames_type_parameters() {
    let config = "[[convention]]\nkind = 'type-parameter'\ncase = 'Pascal'";
    let marked = "def first[«item→Item»](all: list[«item→Item»]) -> «item→Item»: ...\n";
    assert_fixes_with(config, "a.py", marked);
    assert_refuses_with(config, "a.py", "item", &["def first[item](all: 'list[item]'): ...\n"]);
}

#[test]
fn refuses_names_that_others_can_use() {
    assert_refuses(
        "a.py",
        "userId",
        &[
            "userId = 1\n",
            "def f(userId): ...\n",
            "def f(*, userId): ...\n",
            "@route\ndef f(userId, /): ...\n",
            "def f():\n    def userId(): ...\n",
            "def f():\n    class User:\n        userId = 1\n",
            "def f():\n    userId = 1\n    class User:\n        userId = userId\n",
            "def f():\n    userId = 1\n    import userId\n",
        ],
    );
}

#[test]
fn refuses_names_that_show() {
    for statement in [
        "return locals()",
        "return vars()",
        "return eval(text)",
        "exec(text)",
        "return f'{userId=}'",
        "return f'{userId + 1 = }'",
        "return sys._getframe().f_locals",
        "return table.query('id == @userId')",
        "return lambda: builtins.locals()",
    ] {
        assert_refuses(
            "a.py",
            "userId",
            &[&format!("def f():\n    userId = 1\n    {statement}\n")],
        );
    }
    let marked = "def f():\n    «aB→a_b» = 1\n    return vars(«aB→a_b»)\ndef g(): locals()\n";
    assert_fixes("a.py", marked);
}

#[test]
fn refuses_collisions_captures_and_built_ins_in_use() {
    assert_refuses(
        "a.py",
        "userId",
        &[
            "def f(user_id):\n    userId = 1\n",
            "def f():\n    userId = 1\n    return user_id\n",
            "def f():\n    userId = 1\n    return lambda user_id: userId\n",
            "def f():\n    userId = 1\n    return [userId for user_id in ()]\n",
            "import user_id\ndef f():\n    userId = 1\n",
        ],
    );
    assert_refuses("a.py", "List", &["def f(x):\n    List = list(x)\n"]);
    assert_fixes("a.py", "def f():\n    «List→list» = []\n    Class = 1\n");
    assert_fixes("a.py", "def f():\n    «userId→user_id» = 1\n    UserId = 2\n");
}

#[test]
fn refuses_a_file_with_syntax_errors() {
    assert_refuses("a.py", "userId", &["def f():\n    userId = 1\n\n\ndef g(:\n"]);
}

#[test]
fn every_way_to_read_the_locals_counts() {
    let ways = [
        ("", "inspect.stack()[0][0]"),
        ("from builtins import eval as run", "run('myVar')"),
        ("from inspect import stack", "stack(0)"),
        ("look = locals", "look()"),
        ("", "[vars][0]()"),
    ];
    for (head, way) in ways {
        assert_refuses(
            "a.py",
            "myVar",
            &[&format!("{head}\ndef f():\n    myVar = 1\n    return {way}\n")],
        );
    }
    assert_refuses("a.py", "_A__myVar", &["def f():\n    _A__myVar = 1\n"]);
    assert_fixes("a.py", "def f(dir):\n    «myVar→my_var» = vars(dir), np.stack(dir)\n");
}

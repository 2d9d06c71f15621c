//! Names that break a convention and are no finding.

use crate::support::{BAD, Project, text};

const HOOKS: &str = r#"
[[dictated]]
by = "the kiln"
when = { name = "on*", file = { text = "^import kiln" } }
"#;

fn reasons(project: &Project) -> Vec<String> {
    let report = project.run(&["--excused", "--format", "json"]).json();
    let line = |it| format!("{} {}", text(it, "name"), text(it, "reason"));
    report["excused"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn a_user_can_say_which_names_are_dictated() {
    let code = "def onFire(): ...\ndef coolDown(): ...\n";
    let project = Project::new(&[
        ("lint.toml", HOOKS),
        ("a.py", &format!("import kiln\n{code}")),
        ("b.py", code),
    ]);
    let expected = [
        "a.py:3 naming/function-case coolDown",
        "b.py:1 naming/function-case onFire",
        "b.py:2 naming/function-case coolDown",
    ];
    assert_eq!(project.findings(&[]), expected);
    assert_eq!(reasons(&project), ["onFire dictated by the kiln"]);
    assert!(project.run(&["--format", "json"]).json().get("excused").is_none());
}

#[test]
fn the_summary_counts_what_settings_permit() {
    let settings = "[[permit]]\nby = \"habit\"\nwhen = { case = \"camel\" }\n";
    let project = Project::new(&[("lint.toml", settings), ("a.py", BAD)]);
    let run = project.run(&[]);
    assert_eq!(run.code, 0);
    assert!(run.stderr.contains("Settings permit 1 more"), "{}", run.stderr);
    let listed = project.run(&["--excused"]).stderr;
    assert!(
        listed.starts_with(
            "a.py:1:5: excused from naming/function-case: `readAll` is permitted by habit\n"
        ),
        "{listed}"
    );
    assert!(listed.ends_with("Excused 1 permitted.\n"), "{listed}");
}

#[test]
fn a_name_that_its_own_declaration_excuses_is_listed() {
    let project =
        Project::new(&[("A.java", "class A extends B { @Override void read_all() {} }\n")]);
    assert_eq!(reasons(&project), ["read_all inherited from the declaration that it overrides"]);
}

#[test]
fn a_comment_on_an_excused_name_is_not_unused() {
    let project = Project::new(&[
        ("lint.toml", HOOKS),
        ("a.py", "import kiln\ndef onFire(): ...  # misnomer: ignore\n"),
        ("A.java", "class A extends B {\n  @Override void read_all() {} // misnomer: ignore\n}\n"),
    ]);
    assert_eq!(project.findings(&[]), [""; 0]);
}

#[test]
fn dictated_names_do_not_set_the_style_of_a_file() {
    let settings = "[[dictated]]\nby = \"the board\"\nwhen = { name = \"On*\" }\n";
    let functions = |stem: &str, count| {
        (0..count).map(|it| format!("void {stem}{it}(void) {{}}\n")).collect::<String>()
    };
    let code = functions("stir_pot", 10) + &functions("OnWire", 5) + &functions("boilWater", 1);
    let project = Project::new(&[("lint.toml", settings), ("a.c", &code)]);
    assert_eq!(project.findings(&[]), ["a.c:16 naming/function-case boilWater0"]);
}

#[test]
fn selectors_see_comments_and_mentions() {
    let settings = r#"
[[dictated]]
by = "a script"
when = [{ comment = "called by name" }, { mentioned = 'call\("(\w+)"\)' }]
"#;
    let code = "# called by name\ndef aB(): ...\ndef cD(): ...\ndef eF(): call(\"cD\")\n";
    let project = Project::new(&[("lint.toml", settings), ("a.py", code)]);
    assert_eq!(project.findings(&[]), ["a.py:4 naming/function-case eF"]);
}

#[test]
fn a_convention_can_be_a_warning() {
    let settings = "[[convention]]\nkind = \"function\"\ncase = \"Pascal\"\nlevel = \"warn\"\n";
    let run = Project::new(&[("lint.toml", settings), ("a.py", BAD)]).run(&["--format", "json"]);
    assert_eq!((run.code, text(&run.json()["findings"][0], "level")), (0, "warn"));
}

/// Each sample has one name that is excused, and one that is much like it and is not.
#[test]
fn frameworks_and_idioms_excuse_only_their_own_names() {
    for (path, code, reason, left) in [
        (
            "a.py",
            "class A:\n  def on_POST(self): ...\n  def on_Post(self): ...",
            "on_POST dictated by a dispatcher",
            "on_Post",
        ),
        (
            "a.py",
            "from twisted.web import x\n@implementer(I)\nclass A:\n  def getPeer(self): ...\nclass B:\n  def getHost(self): ...",
            "getPeer dictated by an interface of Twisted",
            "getHost",
        ),
        (
            "a.py",
            "import docutils\nclass A(HTMLTranslator):\n  def depart_Text(self): ...\n  def addText(self): ...",
            "depart_Text dictated by Docutils",
            "addText",
        ),
        (
            "a.py",
            "class A(GenericTypeCompiler):\n  def visit_BLOB(self): ...\n  def toSql(self): ...",
            "visit_BLOB dictated by SQLAlchemy",
            "toSql",
        ),
        (
            "a.py",
            "import markdown\ndef makeExtension(): ...\ndef makeRule(): ...",
            "makeExtension dictated by Python-Markdown",
            "makeRule",
        ),
        (
            "a.py",
            "import pyparsing\nclass A(Token):\n  def parseImpl(self): ...\n  def parseAll(self): ...",
            "parseImpl dictated by pyparsing",
            "parseAll",
        ),
        (
            "a.py",
            "class A(ServiceFramework):\n  def SvcStop(self): ...\n  def Halt(self): ...",
            "SvcStop dictated by pywin32",
            "Halt",
        ),
        (
            "a.py",
            "def test_raises_KeyError(): ...\ndef test_readAll(): ...",
            "test_raises_KeyError tolerated as a test",
            "test_readAll",
        ),
        (
            "a.py",
            "class A(TestCase):\n  def assertFile(self): ...\n  def makeFile(self): ...",
            "assertFile tolerated as an assertion",
            "makeFile",
        ),
        (
            "a.py",
            "from a import __version__ as A_VERSION, load as LOAD",
            "A_VERSION tolerated as the constant",
            "LOAD",
        ),
        (
            "a.py",
            "class A:\n  def setUp(self): ...\n  def setOff(self): ...",
            "setUp dictated by unittest",
            "setOff",
        ),
        (
            "a.js",
            "function f(task_id, row_count) {\n  g({\n    task_id,\n    rows: row_count,\n  })\n}",
            "task_id dictated by the key",
            "row_count",
        ),
        (
            "a.ts",
            "let retryCount_old, retry_count",
            "retryCount_old tolerated as a variant",
            "retry_count",
        ),
        (
            "a.ts",
            "/** @deprecated */\nexport function read_all() {}\nexport function write_all() {}",
            "read_all dictated by the code that still uses it",
            "write_all",
        ),
        (
            "A.java",
            "class A { @Deprecated void read_all() {} void write_all() {} }",
            "read_all dictated by the code that still uses it",
            "write_all",
        ),
        ("A.java", "package shop3.cart; class bad {}", "shop3.cart tolerated as a package", "bad"),
        ("A.java", "enum A { _404, _GONE }", "_404 tolerated as a number", "_GONE"),
        (
            "A.java",
            "class A { int user_id; Object o = g.fromJson(s, A.class); } class B { int row_id; }",
            "user_id dictated by a wire format",
            "row_id",
        ),
        (
            "A.java",
            "import com.google.gson.Gson;\nclass A { int row_id; static class B { int user_id; } }",
            "user_id dictated by a wire format",
            "row_id",
        ),
        (
            "A.cs",
            "class A { A() {} void Reset_NeedsLock() {} void Read_All() {} }",
            "Reset_NeedsLock tolerated as a variant",
            "Read_All",
        ),
        (
            "A.kt",
            "class A(val user_id: Int)\nclass B(val row_id: Int)\nval a = m.adapter(A::class.java)\n",
            "user_id dictated by a wire format",
            "row_id",
        ),
        (
            "A.cs",
            "class A { A() {} void Close_V2() {} void Read_All() {} }",
            "Close_V2 tolerated as a variant",
            "Read_All",
        ),
        (
            "a.php",
            "<?php class A { function last_login() { return $this->hasOne(B::class); } function read_all() {} }",
            "last_login dictated by Eloquent",
            "read_all",
        ),
        ("a.rb", "class V7_1; end\nclass Bad_One; end", "V7_1 tolerated as a version", "Bad_One"),
        (
            "a.rb",
            "class A\n  def visit_Table; end\n  def readAll; end\nend",
            "visit_Table dictated by a visitor",
            "readAll",
        ),
        (
            "a.rb",
            "class A\n  def test_raises_KeyError; end\n  def test_readAll; end\nend",
            "test_raises_KeyError tolerated as a test",
            "test_readAll",
        ),
        (
            "a.c",
            "#define no_argument 0\n#define no_limit 0\n",
            "no_argument dictated by getopt",
            "no_limit",
        ),
        (
            "a.swift",
            "func disabled_testA() {}\nfunc disabled_rows() {}",
            "disabled_testA tolerated as a test",
            "disabled_rows",
        ),
        (
            "a.py",
            "def f(Model, Count): return Model(Count)",
            "Model dictated by the class",
            "Count",
        ),
        ("b.kt", "fun f() { val ipv6_1 = 1; val ip_one = 1 }", "ipv6_1 tolerated", "ip_one"),
        ("b.ts", "type verify = Expect<A>;\ntype row = Array<A>;", "verify tolerated", "row"),
        (
            "a.py",
            "def f(a):\n  ModelClass = a.model\n  RowCount = 1",
            "ModelClass tolerated as the class",
            "RowCount",
        ),
        (
            "a.py",
            "class Request:\n  def POST(self): ...\nclass Form:\n  def FILES(self): ...",
            "POST dictated by Django",
            "FILES",
        ),
        (
            "a.php",
            "<?php class A { function aA() {} function bB() {} function cC() {} function dD() {}\n\
             function eE() {} function fF() {} function gG() {} function hH() {} function iI() {}\n\
             function goOn($k) { $m = \"add_{$k}\"; $this->$m(); } function add_cert() {} }\n\
             class B { function read_all() {} }",
            "add_cert dictated by a dispatcher",
            "read_all",
        ),
        (
            "a.sol",
            "pragma solidity 0.8.0;\nfunction f() { int log_sqrt2; int row_count; }",
            "log_sqrt2 tolerated as the notation",
            "row_count",
        ),
        (
            "b_test.go",
            "package a\nfunc (s *S) TestA_b() {}\nfunc (s *S) read_all() {}\n",
            "TestA_b dictated by `go test`",
            "read_all",
        ),
        ("a.go", "package a\nvar minTs, userId int\n", "minTs tolerated as a word", "userId"),
        (
            "a.c",
            "struct _Pane { int a; };\nG_DEFINE_TYPE(Pane, pane, G_TYPE_OBJECT)\nint __size;\n",
            "_Pane dictated by GObject",
            "__size",
        ),
        (
            "a.kt",
            "fun getUser_old() {}\nfun getUser_name() {}",
            "getUser_old tolerated as a variant",
            "getUser_name",
        ),
        (
            "A.java",
            "enum A { InOne, InTwo, InSix, InTen, InAll }\nenum B { IN_ONE, InEach }",
            "InOne tolerated as the style of its whole enum",
            "InEach",
        ),
        ("a.ts", "class A { @Column() Name = 1; Size = 1 }", "Name dictated by a schema", "Size"),
        (
            "a_test.go",
            "package a\nfunc TestA_b() {}\nfunc read_all() {}\n",
            "TestA_b dictated by `go test`",
            "read_all",
        ),
    ] {
        let project = Project::new(&[(path, code)]);
        let reasons = reasons(&project);
        assert!(reasons.iter().any(|it| it.starts_with(reason)), "{reason}: {reasons:?}");
        assert_eq!(project.flagged(&[]), [left], "{code}");
    }
}

#[test]
fn a_subcommand_is_dictated_only_beside_its_dispatcher() {
    let others = String::from_iter(('a'..='l').map(|it| format!("proc arc_{it} {{}} {{}}\n")));
    let code = others + "proc arc_move-source {} {}\n";
    assert_eq!(Project::new(&[("a.tcl", &code)]).flagged(&[]), ["arc_move-source"]);
    let dispatched = format!("{code}proc arc {{cmd}} {{ arc_$cmd }}\n");
    assert_eq!(reasons(&Project::new(&[("a.tcl", &dispatched)])).len(), 1);
}

#[test]
fn a_builder_of_keywords_is_tolerated_and_a_few_shouted_methods_are_not() {
    for (count, left) in [(3, 3), (10, 0)] {
        let methods = String::from_iter((0..count).map(|it| format!("void ORDER_BY{it}() {{}}")));
        let project = Project::new(&[("A.java", &format!("class A {{ {methods} }}"))]);
        assert_eq!(project.flagged(&[]).len(), left);
    }
}

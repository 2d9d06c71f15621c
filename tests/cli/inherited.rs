//! Names that a base declares. Each base has `old_name` and each heir `own_name` too, in the style
//! that the language flags.

use crate::support::{Project, text};

/// The last file holds the heir, in which only its own name is flagged.
#[track_caller]
fn assert_inherits(files: &[(&str, &str)], own: &str) -> Project {
    let (project, path) = (Project::new(files), files[files.len() - 1].0);
    project.git("init -q");
    assert_eq!(project.flagged(&[path]), [own], "{files:?}");
    let whole = project.findings(&[]);
    assert_eq!(whole.iter().filter(|it| it.starts_with(path)).count(), 1, "{whole:?}");
    project
}

const PYTHON_BASE: &str = "class Base:\n    def oldName(self, oldArg): ...\n";

fn python_heir(import: &str, base: &str) -> String {
    format!(
        "{import}\nclass Heir({base}):\n    def oldName(self, oldArg): ...\n    def ownName(self): ...\n"
    )
}

#[test]
fn python_follows_every_form_of_import() {
    for (import, base) in [
        ("from shop.core.base import Base", "Base"),
        ("from .core import (\n  Root as Top,\n)", "Top[int]"),
        ("from shop.core import *", "Root"),
        ("import shop.core.base", "shop.core.base.Base"),
        ("from .core import base", "base.Base"),
    ] {
        let heir = python_heir(import, base);
        let files = [
            ("src/shop/__init__.py", ""),
            ("src/shop/core/__init__.py", "from .base import Base as Root\n"),
            ("src/shop/core/base.py", PYTHON_BASE),
            ("src/shop/heir.py", &heir),
        ];
        assert_inherits(&files, "ownName");
    }
}

#[test]
fn the_base_is_still_judged_and_named_and_a_change_to_it_reaches_the_cache() {
    let heir = python_heir("from base import Base", "Base");
    let project = assert_inherits(&[("base.py", PYTHON_BASE), ("heir.py", &heir)], "ownName");
    assert_eq!(project.flagged(&[]), ["oldName", "oldArg", "ownName"]);
    let report = project.run(&["--excused", "--format", "json"]).json();
    assert_eq!(text(&report["excused"][0], "reason"), "inherited from `Base` in base.py");
    project.write("base.py", "class Base: ...\n");
    assert_eq!(project.flagged(&[]), ["oldName", "oldArg", "ownName"]);
    assert!(project.findings(&[])[0].starts_with("heir.py"));
}

#[test]
fn what_git_ignores_is_no_evidence() {
    let heir = python_heir("from base import Base", "Base");
    let project =
        Project::new(&[(".gitignore", "base.py"), ("base.py", PYTHON_BASE), ("heir.py", &heir)]);
    assert_eq!(project.flagged(&[]), ["oldName", "oldArg", "ownName"]);
}

#[test]
fn circles_and_long_chains_end() {
    let project = Project::new(&[
        ("a.py", &python_heir("from b import *\nfrom b import Heir as Other", "Other, Heir, Gone")),
        ("b.py", "from a import *\nfrom a import Heir\n"),
        ("c0.py", PYTHON_BASE),
    ]);
    for at in 1..300 {
        project.write(
            format!("c{at}.py"),
            format!("import c{0}\nclass Base(c{0}.Base): ...\n", at - 1),
        );
    }
    project.write("deep.py", python_heir("from c299 import Base", "Base"));
    assert_eq!(project.flagged(&["a.py", "deep.py"]), ["oldName", "oldArg", "ownName", "ownName"]);
}

#[test]
fn javascript_follows_re_exports_aliases_and_require() {
    for import in [
        "import Base from './core/base.js';",
        "import { Root as Base } from './core';",
        "import { Root as Base } from '@/all';",
        "const { Root: Base } = require('./core');",
    ] {
        let heir =
            format!("{import}\nclass Heir extends Base {{ old_name() {{}} own_name() {{}} }}");
        let files = [
            ("tsconfig.json", r#"{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }"#),
            ("src/core/base.ts", "export default class Base { old_name() {} }"),
            ("src/core/index.ts", "export { default as Root } from './base';"),
            ("src/all.ts", "export * from './core';"),
            ("src/heir.ts", &heir),
        ];
        assert_inherits(&files, "own_name");
    }
}

#[test]
fn a_namespace_tells_namesakes_apart() {
    let base = ("lib/a/Base.java", "package a;\npublic interface Base { void old_name(); }");
    let other = ("app/b/Base.java", "package b;\npublic class Base { void own_name() {} }");
    for head in [
        "import a.Base;\nclass Heir implements Base",
        "import a.*;\nclass Heir implements Base",
        "class Heir implements a.Base",
    ] {
        let heir =
            format!("package c;\n{head} {{ public void old_name() {{}} void own_name() {{}} }}");
        assert_inherits(&[base, other, ("app/c/Heir.java", &heir)], "own_name");
    }
}

#[test]
fn what_has_the_name_of_a_library_is_sought_only_nearby() {
    let heir = |module| python_heir(&format!("from {module}.base import Base"), "Base");
    let (own, standard) = (heir("shop"), heir("email"));
    assert_inherits(&[("far/shop/base.py", PYTHON_BASE), ("app/heir.py", &own)], "ownName");
    assert_inherits(&[("email/base.py", PYTHON_BASE), ("app/heir.py", &standard)], "ownName");
    let project = Project::new(&[("far/email/base.py", PYTHON_BASE), ("app/heir.py", &standard)]);
    assert_eq!(project.flagged(&["app"]), ["oldName", "oldArg", "ownName"]);

    let base = "package java.util;\npublic interface Base { void old_name(); }";
    let heir = "package java.io;\nimport java.util.Base;\n\
                class Heir implements Base { public void old_name() {} void own_name() {} }";
    assert_inherits(
        &[("src/java/util/Base.java", base), ("src/java/io/Heir.java", heir)],
        "own_name",
    );
}

#[test]
fn a_stub_of_an_android_class_is_found_in_another_module() {
    let stub = "package android.net;\npublic interface Base { void old_name(); }";
    let heir = "package shop;\nimport android.net.Base;\n\
                class Heir implements Base { public void old_name() {} void own_name() {} }";
    let files = [("stubs/android/net/Base.java", stub), ("app/shop/Heir.java", heir)];
    assert_inherits(&files, "own_name");
}

/// A listing of the project passes over the hidden folder that these lie in.
#[test]
fn a_base_in_a_root_beside_its_heirs_takes_no_listing() {
    let java = [
        (".a/main/java/shop/Base.java", "package shop;\ninterface Base { void old_name(); }"),
        (
            ".a/test/java/shop/Heir.java",
            "package shop;\nclass Heir implements Base { public void old_name() {} void own_name() {} }",
        ),
    ];
    let csharp = [
        (
            ".a/Shop.Core/Api/IBase.cs",
            "namespace Shop.Core.Api;\ninterface IBase { void old_name(); }",
        ),
        (
            ".a/Shop.Web/Heir.cs",
            "using Shop.Core.Api;\nnamespace Shop.Web;\n\
             class Heir : IBase { public void old_name() {} void own_name() {} }",
        ),
    ];
    for files in [java, csharp] {
        assert_eq!(Project::new(&files).flagged(&[files[1].0]), ["own_name"]);
    }
}

#[test]
fn the_order_of_parameters_is_that_of_a_far_base_unless_a_near_one_agrees() {
    let far = "package lib;\npublic interface Far { void move(int from, int to); }";
    let heir = "package app;\nimport lib.Far;\n\
                class Heir extends Near implements Far { @Override public void move(int to, int from) {} }";
    for (members, findings) in [("", 1), ("void move(int to, int from) {}", 0)] {
        let near = format!("package app;\nclass Near {{ {members} }}");
        let files = [("x/y/Far.java", far), ("app/Near.java", &near), ("app/Heir.java", heir)];
        assert_eq!(Project::new(&files).findings(&["app/Heir.java"]).len(), findings, "{near}");
    }
}

#[test]
fn the_other_languages() {
    for files in [
        [
            ("core/all.kt", "package core\nopen class Base { open fun old_name() {} }"),
            (
                "app/Heir.kt",
                "package app\nimport core.Base\nclass Heir : Base() {\n override fun old_name() {}\n fun own_name() {}\n}",
            ),
        ],
        [
            ("core/all.scala", "package core\ntrait Base { def old_name(old_arg: Int): Int }"),
            (
                "app/Heir.scala",
                "package app\nimport core.{Base => B}\nclass Heir extends B {\n def old_name(old_arg: Int) = 1\n def own_name() = 1\n}",
            ),
        ],
        [
            ("Core/IBase.cs", "namespace Core;\npublic interface IBase { void old_name(); }"),
            (
                "App/Heir.cs",
                "using Core;\nclass Heir : IBase { public void old_name() {} public void own_name() {} }",
            ),
        ],
        [
            ("Core/All.swift", "protocol Base { func old_name() }\nstruct Heir: Base {}"),
            ("App/More.swift", "extension Heir {\n func old_name() {}\n func own_name() {}\n}"),
        ],
        [
            (
                "lib/Base.php",
                "<?php\nnamespace Lib;\ntrait Base { abstract public function old_name(); }",
            ),
            (
                "app/Heir.php",
                "<?php\nnamespace App;\nuse Lib\\Base;\nclass Heir {\n  use Base;\n  function old_name() {}\n  function own_name() {}\n}",
            ),
        ],
    ] {
        assert_inherits(&files, "own_name");
    }
    let ruby = "class Heir < Shop::OldBase\n  def oldName; end\n  def otherName\n    super\n  end\n  def ownName; end\nend\n";
    assert_inherits(
        &[
            (
                "lib/shop/old_base.rb",
                "module Shop\n  class OldBase\n    def oldName; end\n  end\nend\n",
            ),
            ("app/heir.rb", ruby),
        ],
        "ownName",
    );
    let cpp = [
        ("lint.toml", "[[convention]]\nkind = 'method'\ncase = 'camel'"),
        ("lib/include/shop/base.hpp", "#pragma once\nstruct Base { virtual void old_name(); };"),
        ("app/all.hpp", "#pragma once\n#include <shop/base.hpp>"),
        (
            "app/heir.cpp",
            "#include \"all.hpp\"\nstruct Heir : Base { void old_name(); void own_name(); };",
        ),
    ];
    assert_inherits(&cpp, "own_name");
    let go = [
        ("go.mod", "module example.org/shop\n"),
        ("api/api.go", "package api\ntype Base interface {\n\tOldUrl()\n}\n"),
        (
            "heir.go",
            "package shop\nimport \"example.org/shop/api\"\nvar _ api.Base = heir{}\nfunc (heir) OldUrl() {}\nfunc (heir) OwnUrl() {}\n",
        ),
    ];
    assert_inherits(&go, "OwnUrl");
}

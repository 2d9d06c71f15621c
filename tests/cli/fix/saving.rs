//! Nothing about a file changes but its names.

use std::fs;

use super::command::LOCAL;
use super::{assert_fixes, versions};
use crate::support::{Project, utf16};

#[test]
fn keeps_line_ends_and_decomposed_accents() {
    for line_end in ["\r\n", "\r"] {
        assert_fixes("a.py", &format!("# cafe\u{301}\n{}", LOCAL.replace('\n', line_end)));
    }
    assert_fixes("a.py", LOCAL.trim_end());
}

#[test]
fn keeps_the_encoding_and_the_byte_order_mark() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| format!("\u{feff}# é\n{text}").into_bytes(),
        |text| utf16(&format!("\u{feff}# é\n{text}"), u16::to_le_bytes),
        |text| utf16(text, u16::to_be_bytes),
        |text| [b"# \xe9\x80\n", text.as_bytes()].concat(),
        |text| [b"# coding: shift_jis \x93\xfa\n", text.as_bytes()].concat(),
    ];
    for encode in encodings {
        let [before, after] = versions(LOCAL).map(|text| encode(&text));
        let project = Project::new(&[]);
        project.write("a.py", before);
        assert_eq!(project.run(&["--fix"]).code, 0);
        assert_eq!(fs::read(project.root().join("a.py")).unwrap(), after);
    }
}

#[track_caller]
fn assert_left_alone(project: &Project, reason: &str) {
    let before = fs::read(project.root().join("a.py")).unwrap();
    let run = project.run(&["--fix"]);
    assert_eq!(run.code, 1, "{}", run.stderr);
    assert!(run.stderr.contains(reason) && run.stderr.contains("`userId`"), "{}", run.stderr);
    assert_eq!(fs::read(project.root().join("a.py")).unwrap(), before);
}

#[test]
fn leaves_a_file_that_its_encoding_would_not_give_back() {
    let project = Project::new(&[]);
    project.write("a.py", [b"\xef\xbb\xbf# \xff\n", versions(LOCAL)[0].as_bytes()].concat());
    assert_left_alone(&project, "cannot be written back as UTF-8");
}

#[test]
fn leaves_a_read_only_file() {
    let project = Project::new(&[("a.py", &versions(LOCAL)[0])]);
    let path = project.root().join("a.py");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert_left_alone(&project, "read-only");
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

    use super::{LOCAL, versions};
    use crate::support::{Project, Run};

    #[test]
    fn replaces_the_file_behind_a_link_whole_and_keeps_its_permissions() {
        let [before, after] = versions(LOCAL);
        let project = Project::new(&[("real/a.py", &before)]);
        let (real, link) = (project.root().join("real/a.py"), project.root().join("link.py"));
        fs::set_permissions(&real, Permissions::from_mode(0o750)).unwrap();
        symlink("real/a.py", &link).unwrap();
        let reader = fs::File::open(&real).unwrap();

        assert_eq!(project.run(&["--fix", "link.py"]).code, 0);
        assert!(link.is_symlink());
        assert_eq!(project.read("real/a.py"), after);
        assert_eq!(fs::metadata(&real).unwrap().mode() & 0o777, 0o750);
        assert_eq!(std::io::read_to_string(reader).unwrap(), before);
        assert_eq!(fs::read_dir(project.root().join("real")).unwrap().count(), 1);
    }

    #[test]
    fn keeps_hard_links() {
        let [before, after] = versions(LOCAL);
        let project = Project::new(&[("a.py", &before)]);
        fs::hard_link(project.root().join("a.py"), project.root().join("twin.txt")).unwrap();
        assert_eq!(project.run(&["--fix"]).code, 0);
        assert_eq!(project.read("twin.txt"), after);
    }

    /// `--changed` asks git for the old text between the reading and the writing. A stand-in for
    /// git edits the file at that moment.
    #[test]
    fn skips_a_file_that_changed_since_it_was_read() {
        const GIT: &str = "#!/bin/sh\nPATH=${PATH#*:}\ncase \"$*\" in *cat-file*)\n\
                           read -r id; echo '# edited' >> a.py; echo \"$id\" | git \"$@\";;\n\
                           *) exec git \"$@\"; esac\n";
        let project = Project::new(&[("a.py", ""), (".bin/git", GIT)]);
        project.git("init -q");
        project.git("add .");
        project.git("commit -qm old");
        let (folder, [before, _]) = (project.root().join(".bin"), versions(LOCAL));
        fs::set_permissions(folder.join("git"), Permissions::from_mode(0o755)).unwrap();
        project.write("a.py", &before);

        let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
        let run = Run::of(project.command(&["--fix", "--changed", "HEAD"]).env("PATH", path), b"");
        assert!(run.stderr.contains("changed while it was being checked"), "{}", run.stderr);
        assert_eq!((run.code, project.read("a.py")), (1, format!("{before}# edited\n")));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn extended_attributes_stay() {
    let project = Project::new(&[("a.py", "def f():\n    myVar = 1\n")]);
    let path = project.root().join("a.py");
    xattr::set(&path, "user.origin", b"kept").unwrap();
    assert_eq!(project.run(&["--fix"]).code, 0);
    assert_eq!(xattr::get(&path, "user.origin").unwrap().unwrap(), b"kept");
}

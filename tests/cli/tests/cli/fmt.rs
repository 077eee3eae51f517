//! `cargo lombok fmt`

use crate::project::{Project, Run, TOOL, manifest};

fn pipe(project: &Project, args: &[&str], input: impl Into<Vec<u8>>) -> Run {
    let args = [&["fmt", "--stdin"], args].concat();
    project.run(&project.command(TOOL, &args).stdin_bytes(input))
}

/// Asserts that `input` becomes `expected`, which neither formatter then changes.
#[track_caller]
fn formats_in(project: &Project, input: &str, expected: &str) {
    project.write("src/lib.rs", input);
    assert_eq!(project.lombok(&["fmt"]).succeeds().stderr, "");
    let output = project.read("src/lib.rs");
    assert!(output == expected, "it became:\n{output}");
    project.lombok(&["fmt", "--check"]).succeeds();
    project.cargo(&["fmt", "--check"]).succeeds();
}

#[track_caller]
fn formats(input: &str, expected: &str) {
    formats_in(&Project::library(), input, expected);
}

#[test]
fn items_fields_defaults_and_bodies_are_rustfmts() {
    formats(
        r#"use lombok_rt::{lombok,cleanup};
lombok!{
@ Data   @Builder ( name=UserBuilder,derive ( Clone,Debug ), )
pub struct User<T:Clone>where T:Default{@Final   @Getter( copy )id:u64,
@Setter(name=set_age)
age:u32=9*2,limits:Limits=Limits{soft:1_000,hard:1_000_000},
motto:&'static str="a default that is too long to stay on the line of the field that it is for",extra:T}
struct Pair(@Into String,@ToString.Mask (u8,u8)=(1,2));
impl Pair{
@Builder fn go(&self,@Into to:String,speed:u8=1+1){cleanup!{let mut log=open( )=>close ;}}
fn len(&self)->usize=other :: len;}
}
fn  outside( ){lombok_rt::lombok!(@Value struct Unit ;);}
"#,
        r#"use lombok_rt::{cleanup, lombok};
lombok! {
    @Data @Builder(name = UserBuilder, derive(Clone, Debug))
    pub struct User<T: Clone>
    where
        T: Default,
    {
        @Final @Getter(copy) id: u64,
        @Setter(name = set_age)
        age: u32 = 9 * 2,
        limits: Limits = Limits {
            soft: 1_000,
            hard: 1_000_000,
        },
        motto: &'static str =
            "a default that is too long to stay on the line of the field that it is for",
        extra: T,
    }
    struct Pair(@Into String, @ToString.Mask (u8, u8) = (1, 2));
    impl Pair {
        @Builder fn go(&self, @Into to: String, speed: u8 = 1 + 1) {
            cleanup! { let mut log = open() => close; }
        }
        fn len(&self) -> usize = other::len;
    }
}
fn outside() {
    lombok_rt::lombok! { @Value struct Unit; }
}
"#,
    );
}

#[test]
fn what_does_not_fit_moves_to_lines_of_its_own() {
    formats_in(
        &Project::library().with("rustfmt.toml", "max_width = 50\n"),
        "lombok! {
@Getter @Setter @ToString @EqualsAndHashCode @Builder
@Validate(|it|{let n=it.n;check(n)},error=Box<dyn Error+Send>)
struct A<T> { @Getter(copy) @Setter(name = set_number) number: u8,
@Delegate(fn len(&self)->usize;fn map<A,B>(&self);) items: Vec<T>,
@Getter(pub (crate),on_method(#[cold]#[inline])) @Final
last: T }
@Builder fn connect(host: Host, port: u16 = 8000 + 80) {}
@ToString(bound(T:Debug+?Sized))
struct B<T>(T);
}",
        "lombok! {
    @Getter @Setter @ToString @EqualsAndHashCode
    @Builder
    @Validate(
        |it| {
            let n = it.n;
            check(n)
        },
        error = Box<dyn Error + Send>,
    )
    struct A<T> {
        @Getter(copy) @Setter(name = set_number)
        number: u8,
        @Delegate(
            fn len(&self) -> usize;
            fn map<A, B>(&self);
        )
        items: Vec<T>,
        @Getter(
            pub(crate),
            on_method(#[cold] #[inline]),
        )
        @Final
        last: T,
    }
    @Builder fn connect(
        host: Host,
        port: u16 = 8000 + 80,
    ) {
    }
    @ToString(bound(T: Debug + ?Sized))
    struct B<T>(T);
}
",
    );
}

#[test]
fn every_comment_is_kept() {
    formats(
        "lombok! {
// First.
@Data // On the annotation.
/* Between. */
@Builder(
        name=B, // Among the options.
    )
struct A {
@Final a: u8 = 1, // One.
longer: u8 = /* Before. */ 2,     // Two.

@Delegate( // Above.
fn len( &self ) -> usize; // After.
) b: Vec<u8> = f(/* Inside. */ 3),
// Last.
}
} // Outside.
",
        "lombok! {
    // First.
    @Data // On the annotation.
    /* Between. */
    @Builder(
        name=B, // Among the options.
    )
    struct A {
        @Final a: u8 = 1,             // One.
        longer: u8 = /* Before. */ 2, // Two.

        @Delegate(
            // Above.
            fn len(&self) -> usize; // After.
        )
        b: Vec<u8> = f(/* Inside. */ 3),
        // Last.
    }
} // Outside.
",
    );
}

#[test]
fn what_rustfmt_is_told_to_skip_stays() {
    let skipped = "#[rustfmt::skip]
lombok! { @Data   struct  A { a:u8=1 } }

#[rustfmt::skip]
mod whole { lombok! ( @Data   struct  B; ); }

#[rustfmt::skip::macros(lombok)]
mod by_name {
    lombok! { @Data   struct  C; }
}

lombok! {
    #[rustfmt::skip]
    @Data   @Builder( dynamic )
    struct  D ( @Into  String=f( ),   // Here.
                u8 =2 );

    struct E {
        #[cfg_attr(test, rustfmt::skip)] @Getter( copy )  grid: [u8;4] = [1,0,
                                                                          0,1],
        @Final other: u8 = 1,
    }
}
";
    formats(&skipped.replace("other: u8 = 1", "other:u8=1"), skipped);
    let all = "#![rustfmt::skip]\nlombok!{@Data  struct A{a:u8=1}}\n";
    assert_eq!(pipe(&Project::library(), &[], all).succeeds().stdout, all);
    let off = Project::library().with("rustfmt.toml", "disable_all_formatting = true\n");
    let call = all.split_once('\n').unwrap().1;
    formats_in(&off, call, call);
    assert_eq!(pipe(&off, &[], call).succeeds().stdout, call);
}

#[test]
fn calls_are_found_wherever_rustfmt_would_format_items() {
    formats(
        "use lombok_rt::lombok as declare;
impl A { declare! { @SneakyThrows fn f( &self ){
lombok!{struct B{b:u8=1}} } } }
macro_rules! make { ($name:ident) => { lombok! { @Data struct  $name; } }; }
",
        "use lombok_rt::lombok as declare;
impl A {
    declare! {
        @SneakyThrows fn f(&self) {
            lombok! {
                struct B {
                    b: u8 = 1,
                }
            }
        }
    }
}
macro_rules! make {
    ($name:ident) => {
        lombok! { @Data struct  $name; }
    };
}
",
    );
    let foreign = "cleanup! { some  other => crate }\n";
    formats(foreign, foreign);
}

#[test]
fn lines_that_rustfmt_cannot_place_do_not_set_the_two_at_odds() {
    let project = Project::library().with(
        "src/lib.rs",
        "mod inner {
lombok! {
#[rustfmt::skip]
struct A {
a: u8 = 1,
}
}
}
",
    );
    project.lombok(&["fmt"]).succeeds();
    project.lombok(&["fmt", "--check"]).succeeds();
    project.cargo(&["fmt", "--check"]).succeeds();
}

#[test]
fn no_string_is_altered() {
    let project = Project::library();
    let string = "\"one\ntwo\"";
    let default = format!("mod inner {{ lombok! {{ struct A {{ a: S = {string} }} }} }}");
    let run = pipe(&project, &[], default).succeeds();
    run.prints(&format!("            a: S = {string},"));
    // Plain rustfmt indents this one.
    let in_macro = format!("lombok! {{ fn f() {{ other! {{\nx {string}\n}} }} }}\n");
    let run = pipe(&project, &[], in_macro.clone()).succeeds();
    assert_eq!(run.says("alter a string").stdout, in_macro);
}

#[test]
fn the_settings_and_line_ends_are_the_users() {
    let input = "lombok! {\n@Data struct A{a:u8=1}\n}\n";
    let output = "lombok! {\n\t@Data struct A {\n\t\ta: u8 = 1,\n\t}\n}\n";
    let crlf = |text: &str| text.replace('\n', "\r\n");
    let project = Project::library().with(".rustfmt.toml", "hard_tabs = true\n");
    formats_in(&project, input, output);
    let marked = |text| format!("\u{feff}{}", crlf(text));
    formats_in(&project, &marked(input), &marked(output));
    project.write(
        ".rustfmt.toml",
        "hard_tabs = true\nnewline_style = \"Windows\"\n",
    );
    formats_in(&project, input, &crlf(output));
}

#[test]
fn check_prints_a_diff_of_the_chosen_packages_or_files() {
    let project = Project::workspace(&["a", "b"])
        .with(
            "crates/a/src/lib.rs",
            "mod plain;\n#[rustfmt::skip]\nmod kept;\n",
        )
        .with("crates/b/src/lib.rs", "\n")
        .with("crates/a/src/plain.rs", "fn  f() {}\n")
        .with("crates/a/src/kept.rs", "lombok! { struct  Kept; }\n")
        .with("crates/b/tests/it.rs", "lombok! { @Data  struct B; }\n");
    let before = project.files();
    let run = project.lombok(&["fmt", "--check"]).exits(1);
    assert_eq!(
        run.stdout,
        "--- a/crates/a/src/plain.rs\n+++ b/crates/a/src/plain.rs\n@@ -1 +1 @@\n\
         -fn  f() {}\n+fn f() {}\n\
         --- a/crates/b/tests/it.rs\n+++ b/crates/b/tests/it.rs\n@@ -1 +1 @@\n\
         -lombok! { @Data  struct B; }\n+lombok! { @Data struct B; }\n"
    );
    assert_eq!(project.files(), before);

    project.lombok(&["fmt", "-p", "b"]).succeeds();
    project.lombok(&["fmt", "--check", "-p", "b"]).succeeds();
    project.lombok(&["fmt", "--check", "-p", "a"]).exits(1);
    (project.lombok_in("crates/a", &["fmt", "src/plain.rs"])).succeeds();
    project.lombok(&["fmt", "--check", "--all"]).succeeds();
    project.refuses(&["fmt", "absent.rs"], 101, "does not exist");
    project.refuses(&["fmt", "-p", "a", "x.rs"], 2, "cannot be used with");
}

#[test]
fn a_call_that_does_not_parse_is_reported_and_the_rest_is_formatted() {
    let input = "lombok! { struct  A { a: } }\nlombok! { struct  B; }\nlombok! { fn  gen() {} }\n";
    let output = input.replace("struct  B", "struct B");
    let project = Project::library().with("src/lib.rs", input);
    (project.lombok(&["fmt"]).exits(1))
        .says("src/lib.rs:1:")
        .says("this call was left as it is")
        .says("rustfmt cannot format the code in this call")
        .says("src/lib.rs:3:1");
    assert_eq!(project.read("src/lib.rs"), output);
    let run = pipe(&project, &[], input).succeeds().says("<stdin>:1:");
    assert_eq!(run.stdout, output);

    project.write("src/lib.rs", "fn broken( {}\n");
    project.refuses(&["fmt"], 1, "unclosed delimiter");
}

#[test]
fn an_editors_buffer_is_never_lost() {
    let project = Project::library();
    for broken in [
        "lombok! { struct A {",
        "lombok! { struct  A; }\nfn f() { let }\n",
    ] {
        let run = pipe(&project, &[], broken)
            .exits(1)
            .says("rustfmt cannot format");
        assert_eq!(run.stdout, broken);
    }
    let run = pipe(&project, &[], *b"// \xff\n")
        .exits(101)
        .says("not UTF-8");
    assert_eq!(run.stdout, "// \u{fffd}\n");

    let text = "const RED: &str = \"\x1b[31m\";\n";
    assert_eq!(pipe(&project, &[], text).succeeds().stdout, text);
    let command = project.command(TOOL, &["fmt", "--stdin"]).stdin_bytes(text);
    let run = project.run(&command.env("RUSTFMT", project.path("absent")));
    assert_eq!(run.exits(101).says("could not run").stdout, text);
}

#[test]
fn stdin_takes_one_run_of_rustfmt_and_the_edition_from_the_manifests() {
    let inherits = manifest("new").replace("edition = \"2024\"", "edition.workspace = true");
    let project = Project::workspace(&["old"])
        .with(
            "crates/old/Cargo.toml",
            manifest("old").replace("2024", "2018"),
        )
        .with("crates/new/Cargo.toml", inherits);
    let root = project.read("Cargo.toml") + "[workspace.package]\nedition = \"2021\"\n";
    project.write("Cargo.toml", root);
    let text = "lombok! {\n    @Builder fn f(@Into a: A, b: u8 = 1 + 1) {}\n}\n";
    for (file, edition) in [
        ("crates/old/src/lib.rs", 2018),
        ("crates/new/src/unsaved.rs", 2021),
    ] {
        let run = pipe(&project, &["--verbose", file], text).succeeds();
        assert_eq!(run.stdout, text);
        let ran: Vec<&str> = run.stderr.lines().collect();
        assert!(
            matches!(ran[..], [only] if only.ends_with(&format!("--edition {edition}`"))),
            "{ran:?}"
        );
    }
    // At a virtual root that states none, only cargo knows the members.
    (pipe(&Project::workspace(&["a"]), &["--verbose"], text).succeeds()).says("--edition 2024");
    (pipe(&project, &["--check"], "fn  f() {}\n").exits(1)).prints("+fn f() {}");
}

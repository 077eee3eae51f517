//! `cargo lombok new-type`: the declaration that it writes.

use crate::project::Project;

/// `new-type` and the words of `line`.
pub fn command(line: &str) -> Vec<&str> {
    ["new-type"]
        .into_iter()
        .chain(line.split_whitespace())
        .collect()
}

#[track_caller]
fn printed(project: &Project, line: &str) -> String {
    let before = project.files();
    let run = project.lombok(&command(&format!("{line} --stdout")));
    assert_eq!(project.files(), before);
    run.succeeds().stdout
}

#[test]
fn each_type_gets_the_names_and_the_modes_that_suit_it() {
    let line = "model::User id:u64 firstName:String type:Option<String> age:Option<u8>=Some(18) \
                entries:Vec<String> caches:HashMap<String,Duration> avatar:Vec<u8> \
                token:String=\"none\" --builder --derive Clone,Debug --secret token";
    insta::assert_snapshot!(printed(&Project::library(), line), @r#"
    use std::collections::HashMap;
    use std::time::Duration;

    use lombok_rt::lombok;

    lombok! {
        @Data @Getter(auto) @Builder(name = UserBuilder)
        #[derive(Clone)]
        pub struct User {
            @Setter(name = set_id)
            id: u64,
            @Into @Setter(name = set_first_name)
            first_name: String,
            @Into @Setter(name = set_type)
            r#type: Option<String>,
            @Setter(name = set_age)
            age: Option<u8> = Some(18),
            @Singular(entry) @Setter(name = set_entries)
            entries: Vec<String>,
            @Singular(cache, map) @Setter(name = set_caches)
            caches: HashMap<String, Duration>,
            @Setter(name = set_avatar)
            avatar: Vec<u8>,
            @Into @ToString.Mask @Setter(name = set_token)
            token: String = String::from("none"),
        }
    }
    "#);
}

#[test]
fn each_kind_has_its_annotations() {
    let lines = [
        "Point x:f64 --kind value --with --derive Default,Ord,Copy",
        "Shape dot Circle(f64) Rect{sideA:u32,sideB:u32} --kind enum --derive Default",
        "parse_error --kind error",
        "Maths --kind utility",
    ];
    let project = Project::library();
    insta::assert_snapshot!(lines.map(|line| printed(&project, line)).concat(), @r"
    use lombok_rt::lombok;

    lombok! {
        @Value @Getter(auto) @EqualsAndHashCode(ord) @NoArgsConstructor @With
        #[derive(Clone, Copy)]
        pub struct Point {
            @With(name = with_x)
            x: f64,
        }
    }
    use lombok_rt::lombok;

    lombok! {
        @ToString @EqualsAndHashCode
        #[derive(Default)]
        pub enum Shape {
            #[default]
            Dot,
            Circle(f64),
            Rect {
                side_a: u32,
                side_b: u32,
            },
        }
    }
    use lombok_rt::lombok;

    lombok! {
        @StandardException
        pub struct ParseError;
    }
    use lombok_rt::lombok;

    lombok! {
        @UtilityClass
        pub struct Maths;
    }
    ");
}

#[test]
fn a_singular_that_cannot_be_told_is_asked_for() {
    let project = Project::with_runtime();
    let line = "Pond fish:Vec<String> --builder";
    project.refuses(&command(line), 2, "`--singular fish=one_fish`");
    project.refuses(
        &command("Post tag:u8 tags:Vec<String> --builder"),
        2,
        "--singular tags=",
    );
    assert!(
        printed(&project, &format!("{line} --singular fish=one_fish"))
            .contains("@Singular(one_fish)")
    );
    assert!(!printed(&project, &format!("{line} --singular fish=none")).contains("@Singular"));

    project.write("lombok.config", "lombok.singular.auto = false");
    project.refuses(
        &command("Post tags:Vec<String> --builder"),
        2,
        "--singular tags=",
    );
}

#[test]
fn the_keys_of_the_new_files_folder_apply() {
    let keys = "lombok.accessors.chain = true\nlombok.accessors.prefix += m_\nlombok.getter.noIsPrefix = false\n\
                lombok.builder.className = *Maker\nlombok.toString.includeFieldNames = false\n";
    let project = Project::with_runtime()
        .with("src/beans/lombok.config", keys)
        .with("src/fluent/lombok.config", "lombok.accessors.fluent = true")
        .with(
            "src/strict/lombok.config",
            "lombok.builder.flagUsage = error",
        )
        .with("src/faulty/lombok.config", "lombok.accessors.fluent = yes");
    insta::assert_snapshot!(printed(&project, "beans::Lamp m_watts:u32 on:bool --builder"), @r"
    use lombok_rt::lombok;

    lombok! {
        @Data @Getter(auto) @Builder(name = LampMaker) @Accessors(chain)
        @ToString(include_field_names = false)
        pub struct Lamp {
            @Builder.Setter(name = watts) @Getter(auto, name = watts) @Setter(name = set_watts)
            m_watts: u32,
            @Getter(auto, name = is_on) @Setter(name = set_on)
            on: bool,
        }
    }
    ");
    assert!(!printed(&project, "fluent::Lamp watts:u32 --with").contains("name ="));
    project.refuses(
        &command("strict::Lamp --builder"),
        1,
        "`@Builder` is not allowed here",
    );
    project.refuses(&command("faulty::Lamp"), 1, "src/faulty/lombok.config:1");
}

#[test]
fn a_bad_argument_is_refused_with_its_cause() {
    let project = Project::with_runtime();
    let cases = [
        ("Mod", "cannot be the name of a module"),
        ("Super", "cannot be the name of a module"),
        ("Con", "on Windows"),
        ("lpt1::Job", "on Windows"),
        ("Größe", "ASCII"),
        ("../Up", "cannot be the name of a type"),
        ("..::Up", "cannot be the name of a module"),
        ("Pair<T>", "cannot be the name of a type"),
        ("Option", "would hide"),
        ("Main", "a target of its own"),
        ("bin::tool::Main", "a target of its own"),
        ("A id", "expected `name:Type`"),
        ("A self:u8", "cannot be the name of a field"),
        ("A userId:u8 user_id:u8", "`user_id` is given twice"),
        ("A id:", "expected one type"),
        ("A id:u8,b:u8", "expected one type"),
        ("A id:u8=1;}}fn(){{", "closes nothing"),
        ("A id:u8=", "expected one type"),
        ("A name:String=anon", "text needs quotes"),
        ("A name:&str", "no lifetime parameter"),
        ("A name:Cow<'a,str>", "no lifetime parameter"),
        ("A name:str", "has no size"),
        ("A ids:Vec<_>", "spelled out"),
        ("A token:u8 --secret tokn", "did you mean `token`?"),
        (
            "A a:u8 xs:Vec<u16> --builder --singular xs=a",
            "`a` is given twice",
        ),
        ("A n:u8 --builder --singular n=one", "is not a collection"),
        ("A --derive Clone)]#[cfg(any()", "the name of a derive"),
        ("A name:Option<String> --derive Copy", "cannot be `Copy`"),
        ("A --kind enum", "at least one variant"),
        ("A --kind enum Red red", "`Red` is given twice"),
        ("A --kind enum id:u8", "expected `Name`"),
        ("A --kind enum Red --builder", "are for `--kind data`"),
        ("A --kind error code:u8", "take no fields"),
        ("A --bin server", "no binary `server`"),
    ];
    for (line, message) in cases {
        project.refuses(&command(line), 2, message);
    }
    let deep = format!("A id:{}u8{}", "(".repeat(300), ")".repeat(300));
    project.refuses(&command(&deep), 2, "which is the limit");
}

#[test]
fn a_comment_in_an_argument_swallows_nothing() {
    let text = printed(&Project::library(), "Note id:u8//x url:String=\"a//b\"//y");
    assert!(text.contains("id: u8,\n"), "{text}");
    assert!(
        text.contains("url: String = String::from(\"a//b\"),\n"),
        "{text}"
    );
}

#[test]
fn a_builder_takes_options() {
    let project = Project::library();
    let line = "Query limit:Option<u32> --kind value --builder=mutable,maybe,optional,error=String";
    let text = printed(&project, line);
    for part in [
        "@Builder(mutable, error = String, name = QueryBuilder) @Builder.Default",
        "@Builder.Setter(maybe = maybe_limit)",
    ] {
        assert!(text.contains(part), "{text}");
    }
    assert!(printed(&project, "Query --builder id:u8").contains("id: u8"));
    for (options, message) in [
        ("mutible", "did you mean `mutable`"),
        ("error=ApiError", "add `dynamic` or `mutable`"),
        ("dynamic,error=A)", "expected the name of a type"),
    ] {
        project.refuses(&command(&format!("Query --builder={options}")), 2, message);
    }
}

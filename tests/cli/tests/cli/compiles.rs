//! What `new-type` and `fix` write builds, and passes clippy, rustfmt and `verify`.

use crate::fix;
use crate::new_type::command;
use crate::project::{Project, manifest};

#[track_caller]
fn assert_clean(project: &Project) {
    let clippy = ["clippy", "--all-targets", "--", "--deny", "warnings"];
    project.cargo(&clippy).succeeds();
    project.cargo(&["fmt", "--all", "--check"]).succeeds();
    project.lombok(&["fmt", "--all", "--check"]).succeeds();
    project.lombok(&["verify", "--deny-unchecked"]).succeeds();
}

#[track_caller]
fn add_types(project: &Project, lines: &[&str]) {
    project.lombok(&["add"]).succeeds();
    for line in lines {
        let run = project.lombok(&command(line)).succeeds();
        assert!(!run.stderr.contains("warning"), "{}", run.stderr);
    }
}

#[test]
fn the_demo_runs_the_main_job() {
    let project = Project::empty();
    let demo = project.command(env!("CARGO_BIN_EXE_demo"), &[]);
    (project.run(&demo).succeeds())
        .prints("Order(id=7, type=retail, qty=2, entries=[tea])")
        .prints("Public signatures:");
}

#[test]
fn every_kind_is_clean_in_a_strict_library() {
    let root = "//! A shop.\n#![forbid(missing_docs, unused)]\n";
    let keys = "lombok.accessors.chain = true\nlombok.accessors.prefix += m_\nlombok.getter.noIsPrefix = false\n\
                lombok.toString.includeFieldNames = false\nlombok.toString.onlyExplicitlyIncluded = true\n";
    let project = Project::library()
        .with("src/lib.rs", root)
        .with("src/beans/lombok.config", keys);
    let types = [
        "model::Address street:String path:PathBuf note:Option<String> --kind value --with --derive Clone",
        "model::User id:u64 type:String age:Option<u8>=Some(18) home:Option<Address> score:f64 \
         entries:Vec<String> caches:HashMap<String,Duration> roles:BTreeSet<u8> avatar:Vec<u8> \
         token:String=\"none\" boss:Option<Box<Self>> --builder --with --secret token --derive Clone",
        "model::Clash build:u8 builder:u8 new:u8 set:u8 with:u8 clone:u8 fmt:u8 --builder --with",
        "Point x:i32 y:i32=1 --derive Copy,Default,Ord",
        "Wide a:u8 b:u8 c:u8 d:u8 e:u8 f:u8 g:u8 h:u8",
        "Empty --builder",
        "Pool idle:Arc<Mutex<u8>> hits:AtomicU64 heap:BinaryHeap<u8> \
         rate:f64=-1 cap:Option<f32>=2 label:Option<String>=\"x\" root:std::path::PathBuf=\"/\"",
        "Shape Dot Circle(f64) Rect{w:u32,h:u32} --kind enum --derive Default,Clone",
        "Label a:Box<str>=\"a\" b:Cow<'static,str>=\"b\" c:Option<Arc<str>>=\"c\" --builder",
        "Slot Free Held(u8,Mutex<u8>) Counted{hits:AtomicU64} --kind enum",
        "Level Low=1 High=3 --kind enum --derive Copy,Ord",
        "ParseError --kind error",
        "Maths --kind utility",
        "Query model:String limit:Option<u32> build:Option<u8> maybe_limit:u8 tags:Option<Vec<String>> \
         --singular tags=tag --builder=mutable,into,strip_option,maybe,default,optional,error=String",
        "beans::Lamp m_watts:u32 on:bool m_tags:Vec<String> key:String --builder --with --secret key",
    ];
    add_types(&project, &types);
    let hook = [
        "new-type",
        "Hook",
        "run:Box<dyn Fn(u8) -> u8>",
        "last:Option<Box<dyn std::error::Error>>",
    ];
    project.lombok(&hook).succeeds();
    let step = ["new-type", "Step", "Call(Box<dyn Fn()>)", "--kind", "enum"];
    project.lombok(&step).succeeds();
    assert_clean(&project);
}

#[test]
fn a_type_is_clean_in_an_old_binary_with_its_own_format() {
    let project = Project::empty()
        .with("Cargo.toml", manifest("shop").replace("2024", "2018"))
        .with("rustfmt.toml", "hard_tabs = true\n")
        .with("src/main.rs", "fn main() {}\n");
    let order = "shop::Order id:u64 type:String qty:u32=1 entries:Vec<String> --builder";
    add_types(&project, &[order]);
    assert_clean(&project);
}

#[test]
fn a_type_is_clean_without_std() {
    let project = Project::library().with("src/lib.rs", "#![no_std]\n\nextern crate alloc;\n");
    let probe = "Probe name:String wait:Duration readings:BTreeMap<u8,f32> --builder";
    add_types(&project, &[probe]);
    assert_clean(&project);
}

#[test]
fn what_fix_writes_is_clean() {
    let project = fix::every_key();
    project.lombok(&["fmt"]).succeeds();
    project.lombok(&["fix"]).succeeds();
    project.lombok(&["fmt", "--check"]).succeeds();
    project.lombok(&["verify", "--accept"]).succeeds();
    project.cargo(&["clippy", "--", "-Dwarnings"]).succeeds();
}

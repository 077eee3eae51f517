"""What a user of the runtime sees in rust-analyzer. `¦` is the cursor."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from lsp import Server

REPOSITORY = Path(__file__).resolve().parents[2]
SETTINGS = {
    "cachePriming": {"enable": False},
    "cargo": {"buildScripts": {"enable": False}},
    "checkOnSave": False,
    "diagnostics": {"experimental": {"enable": True}, "disabled": ["inactive-code"]},
    "procMacro": {"enable": False},
}
MANIFEST = """
[package]
name = "subject"
edition = "2024"
[dependencies]
lombok-rt = {{ path = "../path" }}
from-git = {{ package = "lombok-rt", git = "{git}" }}
[workspace]
"""


def copy_runtime(folder):
    shutil.copytree(REPOSITORY / "lombok-rt/src", folder / "src")
    manifest = (REPOSITORY / "cargo-lombok/src/project/vendor/manifest.toml").read_text()
    # Without the optional dependencies, cargo needs no registry.
    manifest = "".join(line for line in manifest.splitlines(True) if not line.startswith(("log ", "serde ")))
    (folder / "Cargo.toml").write_text(manifest.format(version="0.1.0", rust="1.85"))


class Editor(unittest.TestCase):
    """The example crate with one more module, and the runtime both by path and from git."""

    @classmethod
    def setUpClass(cls):
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory())).resolve()
        for name in ("path", "git"):
            copy_runtime(folder / name)
        author = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"]
        for command in (["init"], ["add", "."], [*author, "commit", "-mall"]):
            subprocess.run(["git", *command], cwd=folder / "git", check=True, capture_output=True)
        os.environ["CARGO_HOME"] = str(folder / "cargo")

        root = folder / "subject"
        cls.source = root / "src"
        shutil.copytree(REPOSITORY / "tests/example/src", cls.source, ignore=shutil.ignore_patterns("main.rs"))
        (root / "Cargo.toml").write_text(MANIFEST.format(git=(folder / "git").as_uri()))
        (cls.source / "scratch.rs").touch()
        with open(cls.source / "lib.rs", "a") as library:
            library.write("mod scratch;\n")
        cls.server = Server([os.environ["RUST_ANALYZER"]], root, SETTINGS)
        cls.addClassCleanup(cls.server.close)

    def at_cursor(self, method, line):
        document = self.server.show(self.source / "scratch.rs", "use lombok_rt::lombok;\n" + line.replace("¦", ""))
        return self.server.ask(method, textDocument=document, position={"line": 1, "character": line.index("¦")})

    def offers(self, line, *expected):
        with self.subTest(line):
            result = self.at_cursor("textDocument/completion", line) or {"items": []}
            offered = {item.get("filterText", item["label"]) for item in result["items"]}
            self.assertLessEqual(set(expected), offered)

    def explains(self, line, expected):
        with self.subTest(line):
            self.assertIn(expected, str(self.at_cursor("textDocument/hover", line)))

    def diagnostics(self, name, text):
        document = self.server.show(self.source / name, text)
        items = self.server.ask("textDocument/diagnostic", textDocument=document)["items"]
        return [f"{name}:{item['range']['start']['line'] + 1}: {item['message']}" for item in items]

    def test_annotations_are_offered(self):
        self.offers("lombok! { @Get¦ struct A { a: u8 } }", "Getter")
        self.offers("lombok! { @Data @¦ }", "Builder")
        self.offers("lombok! { @Data struct A { a: u8, @ToString.¦ b: u8 } }", "Mask", "Exclude")
        self.offers("lombok! { enum A { B { a: u8, @Tr¦ b: u8 } } }", "Transient")
        self.offers("lombok! { impl A { @Builder fn f(@In¦ a: u8) {} } }", "Into")
        self.offers("from_git::lombok! { @Get¦ struct A { a: u8 } }", "Getter")

    def test_options_are_offered(self):
        self.offers("lombok! { struct A { @Getter(co¦) a: u8 } }", "copy")
        self.offers("lombok! { struct A(@Getter(pub(crate), name = a, ¦) u8); }", "copy")
        self.offers("lombok! { @Validate(Self::check, err¦) struct A; }", "error")

    def test_hover_shows_the_entry(self):
        self.explains("lombok! { @Get¦ter struct A { a: u8 } }", "fn age(&self)")
        self.explains("lombok! { @Getter(co¦py) struct A { a: u8 } }", "fn age(&self)")
        self.explains("lombok! { @Data struct A { @ToString.Ma¦sk a: u8 } }", "***")
        self.explains("from_git::lombok! { @Da¦ta struct A { a: u8 } }", "static_constructor")

    def test_a_builder_is_completed(self):
        self.offers("fn f() { crate::order::Order::builder().¦ }", "customer", "line", "lines", "build")
        self.offers("lombok! { @Builder struct A { a: u8, b: u8 } } fn f() { A::builder().a(1).¦ }", "b")

    def test_plain_rust_is_completed_at_the_end_of_an_item(self):
        self.offers("lombok! { @Data struct A { a: u8, b: Stri¦ } }", "String")
        self.offers("lombok! { @Builder struct A { a: u8, b: String = String::ne¦ } }", "new")
        self.offers("lombok! { @Value struct A(u8, Stri¦); }", "String")
        self.offers("lombok! { @ToString enum A { B(Stri¦) } }", "String")
        self.offers("lombok! { @Builder fn f(a: Stri¦) {} }", "String")
        self.offers("lombok! { struct A; impl A { @Synchronized fn f(count: u8) { cou¦ } } }", "count")
        self.offers("lombok! { @ExtensionMethod(name = E) impl u8 { fn f() {} fn g(self) { self.¦ } } }", "pow")

    def test_a_half_typed_field_hides_no_other(self):
        for field in ("na", "name,", "name:", "name: Vec<", "name: u8", "name: u8 =", "@Getter(copy) name"):
            call = f"lombok! {{ @Getter struct A {{ a: u8, {field} @Getter(name = later) b: u8, last: u8 }} }}"
            self.offers(call + " fn f(a: A) { a.¦ }", "a", "later", "last")

    def test_the_example_has_no_diagnostics(self):
        files = [file for file in self.source.iterdir() if file.name != "scratch.rs"]
        self.assertEqual([found for file in files for found in self.diagnostics(file.name, file.read_text())], [])

    def test_only_mistakes_are_diagnosed(self):
        text = (Path(__file__).parent / "sound.rs").read_text()
        self.assertEqual(self.diagnostics("scratch.rs", text), [])
        mistaken = self.diagnostics("scratch.rs", text.replace("@Final", "@Fnial"))
        self.assertIn("unknown annotation", "".join(mistaken))


unittest.main()

//! What a library's users read in rustdoc.

use crate::rustc::Program;

const LIBRARY: &str = r#"
#![deny(missing_docs, warnings)]
//! A library.
lombok_rt::lombok! {
    /// A server.
    @Setter @With @Builder(name = ServerBuilder, to_builder, on_builder(#[doc = " Begin here."]))
    #[derive(Clone)]
    pub struct Server {
        /// Where it listens.
        @Final host: String,
        /// See [`Self::builder`](Server::builder).
        @With(none) port: u16 = 8 * 10,
        @Builder.Setter(name = via, strip_option, maybe = maybe_via) proxy: Option<String>,
        @Singular(header, map) headers: std::collections::BTreeMap<String, u8>,
        @ToString.Mask password: String = "hunter2".into(),
        /// Links to [`Nowhere`].
        #[cfg(any())] mode: u32,
        #[doc(hidden)] internal: u8 = 1,
        @Builder.Exclude serial: u8,
    }

    /// A child.
    @SuperBuilder(name = TlsBuilder)
    pub struct Tls { @Super base: Server, next: Option<Box<Self>> }

    /// One whose builder has no page.
    @Builder @Builder.Default(from = Self { width: 2, key: 4321 })
    pub struct Pen { width: u8, @ToString.Mask key: u16 }

    /// Connects.
    @Builder
    pub fn connect(#[doc = " Where to."] host: &str, port: u16 = 80) -> usize { host.len() + usize::from(port) }
}
"#;

/// The words of a page, up to the `impl`s that every type has.
fn text(html: &str) -> String {
    let (_, main) = html.split_once("<main").unwrap();
    let own = main
        .split("id=\"synthetic-implementations\"")
        .next()
        .unwrap();
    let pieces = own.split('<').filter_map(|piece| piece.split_once('>'));
    let plain = String::from_iter(pieces.map(|(_, text)| text));
    let plain = plain.replace("&lt;", "<").replace("&gt;", ">");
    Vec::from_iter(plain.split_whitespace()).join(" ")
}

#[test]
fn the_pages_list_the_fields_and_show_no_machinery_or_secret() {
    let folder = Program::new(LIBRARY).document();
    let page = |name: &str| {
        text(&std::fs::read_to_string(folder.path().join(format!("program/{name}.html"))).unwrap())
    };
    #[rustfmt::skip]
    let expected: [(&str, &[&str]); 7] = [
        ("struct.Server", &[
            "Begin here. Starts a builder with nothing set, which build finishes. \
             host Required. Where it listens. port Defaults to 8 * 10. See Self::builder. \
             via, maybe_via Defaults to None. headers, header Starts empty. password Optional. \
             mode (with cfg(any())) Required.",
            "Calls can be chained. port See Self::builder. proxy headers password",
            "each with its field’s name. host Where it listens. proxy headers",
            "-> ServerBuilder<Complete>",
        ]),
        ("struct.ServerBuilder", &[
            "Where it listens. Required.",
            "pub fn via(self, proxy: String) -> Self",
            "impl IntoIterator<Item = (String, u8)>",
            "Defaults to 8 * 10.",
            "pub fn build(self) -> ServerMakes the value.",
        ]),
        ("struct.Tls", &["base Required. next Defaults to None."]),
        ("struct.TlsBuilder", &["next: Option<Box<Tls>>", "the field’s own builder"]),
        ("struct.Pen", &["width Optional. key Optional."]),
        ("fn.connect", &["Connects.", "host Required. Where to. port Defaults to 80."]),
        ("struct.connect", &["pub fn call(self) -> usizeCalls the function."]),
    ];
    for (name, parts) in expected {
        let text = page(name);
        for part in parts {
            assert!(text.contains(part), "{name} lacks {part:?}: {text}");
        }
        let machinery = [
            "Initial",
            "Start<",
            "Finish",
            "BuiltFrom",
            "Filled<",
            "Resume",
            "Field<",
        ];
        for word in machinery.into_iter().chain(["hunter2", "4321", "internal"]) {
            assert!(!text.contains(word), "{name} shows {word:?}: {text}");
        }
    }
}

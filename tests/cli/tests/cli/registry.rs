//! A registry on loopback, with as much of cargo's protocol as publishing and building take.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::thread;

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::project::{Project, Run};

/// What cargo's configuration calls it.
pub const NAME: &str = "loopback";
pub const TOKEN: &str = "open-sesame";

/// What a `GET` of each path gives.
type Files = Arc<Mutex<HashMap<String, Vec<u8>>>>;

pub struct Registry {
    files: Files,
    /// A home for cargo, in which this registry also stands for the default one and for crates.io.
    home: Project,
}

impl Registry {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let config = json!({ "dl": format!("{url}/archives"), "api": url });
        let files = Files::default();
        (files.lock().unwrap()).insert("/config.json".into(), config.to_string().into());
        let served = Arc::clone(&files);
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let files = Arc::clone(&served);
                thread::spawn(move || answer(&stream, &files));
            }
        });
        let settings = format!(
            "registries.{NAME}.index = 'sparse+{url}/'\n\
             registry.default = '{NAME}'\n\
             source.crates-io.replace-with = '{NAME}'\n\
             http.proxy = ''\n"
        );
        let home = Project::empty().with("config.toml", settings);
        Self { files, home }
    }

    /// Runs `program`, which is the tool or cargo, where this is the only registry.
    pub fn run(&self, project: &Project, program: &str, args: &[&str]) -> Run {
        let args = [args, &["--config", "net.offline=false"]].concat();
        let command = project.command(program, &args);
        project.run(&command.env("CARGO_HOME", self.home.path("")))
    }

    /// The index's line for each version of `name`.
    pub fn versions(&self, name: &str) -> Vec<Value> {
        let files = self.files.lock().unwrap();
        let lines = files.get(&index_path(name)).map_or(&[][..], Vec::as_slice);
        let lines = serde_json::Deserializer::from_slice(lines).into_iter();
        lines.map(Result::unwrap).collect()
    }
}

/// For a name of four letters or more.
fn index_path(name: &str) -> String {
    format!("/{}/{}/{name}", &name[..2], &name[2..4])
}

fn answer(mut stream: &TcpStream, files: &Files) -> io::Result<()> {
    let mut reader = BufReader::new(stream);
    let lines = reader.by_ref().lines().map_while(Result::ok);
    let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
    let header = |wanted: &str| {
        let mut pairs = head.iter().filter_map(|line| line.split_once(": "));
        pairs.find_map(|(name, value)| name.eq_ignore_ascii_case(wanted).then_some(value))
    };
    if header("expect").is_some() {
        stream.write_all(b"HTTP/1.1 100 Continue\r\n\r\n")?;
    }
    let mut body = vec![0; header("content-length").map_or(0, |bytes| bytes.parse().unwrap())];
    reader.read_exact(&mut body)?;

    let request = head.first().map_or("", String::as_str);
    let mut files = files.lock().unwrap();
    let (status, reply) = match request.split(' ').collect::<Vec<_>>()[..] {
        ["GET", path, _] if files.contains_key(path) => ("200 OK", files[path].clone()),
        ["PUT", "/api/v1/crates/new", _] if header("authorization") == Some(TOKEN) => {
            store(&body, &mut files);
            ("200 OK", b"{}".to_vec())
        }
        ["PUT", ..] => ("403 Forbidden", Vec::new()),
        _ => ("404 Not Found", Vec::new()),
    };
    let length = reply.len();
    write!(
        stream,
        "HTTP/1.1 {status}\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n"
    )?;
    stream.write_all(&reply)
}

/// An upload is a description and an archive, each after its length.
fn store(upload: &[u8], files: &mut HashMap<String, Vec<u8>>) {
    let (length, rest) = upload.split_first_chunk().unwrap();
    let (description, rest) = rest.split_at(u32::from_le_bytes(*length) as usize);
    let archive = &rest[4..];
    let mut entry: Value = serde_json::from_slice(description).unwrap();
    for dependency in entry["deps"].as_array_mut().unwrap() {
        dependency["req"] = dependency["version_req"].take();
    }
    let digest = Sha256::digest(archive);
    entry["cksum"] = String::from_iter(digest.iter().map(|byte| format!("{byte:02x}"))).into();
    let [name, version] = ["name", "vers"].map(|key| entry[key].as_str().unwrap());
    let download = format!("/archives/{name}/{version}/download");
    files.insert(download, archive.to_vec());
    writeln!(files.entry(index_path(name)).or_default(), "{entry}").unwrap();
}

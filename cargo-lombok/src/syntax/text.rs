//! The one place that reads the user's files, and that knows their byte-order marks and line ends.

use std::fs::{self, File};
use std::io::{self, Read};

use anyhow::{Context, Result, bail};
use camino::{Utf8Path, Utf8PathBuf};

pub const MAX_FILE_MIB: u64 = 16;
const BOM: &str = "\u{feff}";

/// A UTF-8 file, as it was when it was read.
#[derive(Clone, Debug)]
pub struct TextFile {
    path: Utf8PathBuf,
    content: String,
}

impl TextFile {
    pub fn read(path: &Utf8Path) -> Result<Self> {
        Self::read_if_exists(path)?.with_context(|| format!("`{path}` does not exist"))
    }

    pub fn read_if_exists(path: &Utf8Path) -> Result<Option<Self>> {
        let Some(bytes) = read_bytes(path)? else {
            return Ok(None);
        };
        if bytes.starts_with(b"\xff\xfe") || bytes.starts_with(b"\xfe\xff") {
            bail!("`{path}` is UTF-16; save it as UTF-8");
        }
        match String::from_utf8(bytes) {
            Ok(content) => Ok(Some(Self::new(path, content))),
            Err(error) => {
                let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
                let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
                bail!("{path}:{line}: this line is not UTF-8; save the file as UTF-8")
            }
        }
    }

    /// A file that is known to hold `content`, or is about to.
    pub fn new(path: &Utf8Path, content: String) -> Self {
        Self {
            path: path.to_owned(),
            content,
        }
    }

    pub fn path(&self) -> &Utf8Path {
        &self.path
    }

    /// The text without its byte-order mark. Line ends are as on disk.
    pub fn text(&self) -> &str {
        self.content.strip_prefix(BOM).unwrap_or(&self.content)
    }

    /// Every byte, the byte-order mark too.
    pub fn content(&self) -> &str {
        &self.content
    }

    /// What [`content`](Self::content) would be if [`text`](Self::text) were `text`.
    pub fn content_with(&self, text: &str) -> String {
        let bom = if self.content.starts_with(BOM) {
            BOM
        } else {
            ""
        };
        format!("{bom}{text}")
    }

    /// `text` with the line ends that most of this file has, ready to be spliced into it.
    pub fn match_line_ends(&self, text: &str) -> String {
        let lines = self.content.matches('\n').count();
        if self.content.matches("\r\n").count() * 2 > lines {
            to_lf(text).replace('\n', "\r\n")
        } else {
            to_lf(text)
        }
    }
}

pub fn to_lf(text: &str) -> String {
    text.replace("\r\n", "\n")
}

/// The bytes of the regular file at `path`, or `None` if there is nothing there.
pub fn read_bytes(path: &Utf8Path) -> Result<Option<Vec<u8>>> {
    let context = || format!("could not read `{path}`");
    let metadata = match fs::metadata(path) {
        Err(error) if is_absent(&error) => return Ok(None),
        metadata => metadata.with_context(context)?,
    };
    // Opening a named pipe would block for ever.
    if !metadata.is_file() {
        bail!("`{path}` is not a regular file");
    }
    let limit = MAX_FILE_MIB << 20;
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .with_context(context)?;
    if bytes.len() as u64 > limit {
        bail!("`{path}` is larger than the limit of {MAX_FILE_MIB} MiB");
    }
    Ok(Some(bytes))
}

fn is_absent(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
    )
}

//! Keys and their values, as `cargo lombok config` prints them.

use camino::Utf8Path;

use super::Config;
use super::keys::{KEYS, STOP_BUBBLING};

/// With `origins_from`, each setting is followed by its origins, as paths from that folder.
pub fn settings(config: &Config, origins_from: Option<&Utf8Path>) -> String {
    let mut text = String::new();
    for key in KEYS.iter() {
        let values = config.list(&key.name);
        if values.is_empty() || key.name == STOP_BUBBLING {
            continue;
        }
        text += &(config.line(&key.name) + "\n");
        let remark = match key.effect {
            Some(_) => "",
            None => ", and has no effect in Rust",
        };
        for value in values {
            if let (Some(origin), Some(base)) = (&value.origin, origins_from) {
                let place = origin.describe(base);
                text += &format!("  # `{}` is from {place}{remark}\n", value.text);
            }
        }
    }
    text
}

pub fn every_key() -> String {
    let (mut effective, mut java_only) = (String::new(), String::new());
    for key in KEYS.iter() {
        let (name, value) = (&key.name, key.kind.expectation());
        let operator = if key.kind.is_list() { "+=" } else { "=" };
        match &key.effect {
            Some(effect) => effective += &format!("{name} {operator} <{value}>\n    {effect}\n"),
            None => java_only += &format!("    {name}\n"),
        }
    }
    format!("{effective}\nAccepted for files that Java shares, with no effect:\n{java_only}")
}

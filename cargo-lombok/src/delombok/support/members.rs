//! Drops the associated types that nothing names, such as the flags that no builder has fields for.

use std::collections::HashMap;

use crate::delombok::items::each_item;
use crate::syntax::tokens::{self, Token};

/// `module` without them. `is_used` says whether code outside it has a word.
pub fn prune(module: &str, is_used: impl Fn(&str) -> bool) -> String {
    let all = tokens::lex_file(module).unwrap_or_default();
    // How often each word stands where it is not being declared as a type.
    let mut uses: HashMap<&str, isize> = HashMap::new();
    let mut traits = Vec::new();
    tokens::each_suffix(&all, &mut |rest| {
        *uses.entry(rest[0].word().unwrap_or_default()).or_default() += 1;
        match (rest[0].keyword(), rest.get(1).and_then(Token::word)) {
            (Some("type"), Some(name)) => *uses.entry(name).or_default() -= 1,
            (Some("trait"), Some(name)) => traits.push(name),
            _ => {}
        }
    });
    let mut edits = Vec::new();
    tokens::each_suffix(&all, &mut |rest| {
        let (Some("trait" | "impl"), Some([head @ .., body])) =
            (rest[0].keyword(), each_item(rest).next())
        else {
            return;
        };
        if !trait_name(head).is_some_and(|name| traits.contains(&name)) {
            return;
        }
        let members = body.children().unwrap_or_default();
        for member in each_item(members) {
            if let [keyword, name, ..] = &member[tokens::attribute_count(member)..]
                && keyword.is_word("type")
                && name
                    .word()
                    .is_some_and(|name| uses[name] == 0 && !is_used(name))
                && let Some(span) = tokens::span_of(member)
            {
                edits.push((
                    module[..span.start].trim_end().len()..span.end,
                    String::new(),
                ));
            }
        }
    });
    tokens::splice(module, 0..module.len(), edits)
}

/// The trait that `head` declares or implements.
fn trait_name(head: &[Token]) -> Option<&str> {
    if head.first()?.is_word("trait") {
        return head.get(1)?.word();
    }
    let mut angles = tokens::Angles::default();
    let mut outer = head.iter().filter(|token| {
        angles.pass(token);
        angles.are_closed() && token.word().is_some()
    });
    let (name, keyword) = (outer.nth(1)?, outer.next()?);
    name.word().filter(|_| keyword.is_word("for"))
}

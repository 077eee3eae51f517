//! Finds the comments in an item, and the declaration that each belongs to.

use crate::declaration::{Declaration, Kind};
use crate::tokens::{self, Span, Token};

/// Where a comment goes, seen from its declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    Above,
    /// At the end of its line.
    Beside,
    /// Before the bracket that ends its list.
    Below,
}

/// The comments between two tokens.
pub struct Comment<'a> {
    /// Empty for a blank line between members.
    pub text: &'a str,
    pub offset: usize,
    /// Where an attribute would attach it to its declaration, if it has one.
    pub anchor: Option<usize>,
    pub placement: Placement,
}

/// The comments in `text[span]`, which holds `tokens` and is `item` if there is one.
pub fn find<'a>(
    text: &'a str,
    tokens: &[Token],
    span: &Span,
    item: Option<&Declaration>,
) -> Vec<Comment<'a>> {
    let mut gaps = Vec::new();
    collect_gaps(tokens, span.clone(), &mut gaps);
    let first_member = item.and_then(|item| item.members.first());
    let list = first_member.and_then(|first| {
        tokens
            .iter()
            .find(|token| token.span.contains(&first.start))
    });
    let members_start = list.map_or(0, |list| list.span.start + 1);
    let mut comments = Vec::new();
    for gap in gaps {
        let whole = &text[gap.clone()];
        // A comment that ends a line belongs to that line, and the rest to what follows.
        let first_line = whole.split_inclusive('\n').next().unwrap_or_default();
        let is_closed = first_line.matches("/*").count() == first_line.matches("*/").count();
        let ends_line =
            first_line.ends_with('\n') && (is_closed || first_line.trim_start().starts_with("//"));
        let (beside, rest) = whole.split_at(if ends_line { first_line.len() } else { 0 });
        let blank = rest
            .split_inclusive('\n')
            .next()
            .is_some_and(|line| line.ends_with('\n') && line.trim().is_empty());
        let mut push = |text: &'a str, is_beside: bool| {
            let owner = item.map(
                |item| match (item.start..members_start).contains(&gap.start) {
                    true => (item.start, Placement::Above),
                    false => owner(item, gap.start, is_beside),
                },
            );
            comments.push(Comment {
                text: text.trim(),
                offset: gap.start,
                anchor: owner.map(|(anchor, _)| anchor),
                placement: owner.map_or(Placement::Above, |(_, placement)| placement),
            });
        };
        if !beside.trim().is_empty() {
            push(beside, true);
        }
        if blank && item.is_some_and(|item| separates_data(item, &gap)) {
            push("", false);
        }
        if !rest.trim().is_empty() {
            push(rest, false);
        }
    }
    comments
}

fn collect_gaps(tokens: &[Token], span: Span, gaps: &mut Vec<Span>) {
    let mut end = span.start;
    for token in tokens {
        gaps.push(end..token.span.start);
        if let Some(children) = token.children() {
            collect_gaps(children, tokens::interior(&token.span), gaps);
        }
        end = token.span.end;
    }
    gaps.push(end..span.end);
}

/// Whether `gap` comes before a field or a variant other than the first.
fn separates_data(item: &Declaration, gap: &Span) -> bool {
    matches!(item.kind, Kind::Struct | Kind::Enum)
        && item
            .members
            .iter()
            .skip(1)
            .any(|member| member.span.start == gap.end)
}

fn owner(part: &Declaration, offset: usize, is_beside: bool) -> (usize, Placement) {
    if offset < part.start {
        let attributes = part.attributes.iter().map(|attribute| &attribute.span);
        let mut head = attributes.chain(part.annotations.iter().map(|annotation| &annotation.span));
        let around = head.find(|span| span.contains(&offset));
        return (around.map_or(offset, |span| span.start), Placement::Above);
    }
    // The runtime takes a function's parameters apart, and an attribute there could get in its way.
    let members = if part.kind == Kind::Function {
        &[]
    } else {
        &part.members[..]
    };
    let (before, after) =
        members.split_at(members.partition_point(|member| member.span.end <= offset));
    match (before.last(), after.first()) {
        (_, Some(next)) if next.span.start <= offset => owner(next, offset, is_beside),
        (Some(last), _) if is_beside && last.kind != Kind::Function => {
            (last.start, Placement::Beside)
        }
        (Some(last), _) if is_beside => (last.span.start, Placement::Above),
        (_, Some(next)) => (next.span.start, Placement::Above),
        (Some(last), None) => (last.start, Placement::Below),
        (None, None) => (part.start, Placement::Above),
    }
}

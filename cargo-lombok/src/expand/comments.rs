//! Finds the comments in an item, and the declaration that each belongs to.

use crate::syntax::declaration::{Declaration, Kind};
use crate::syntax::tokens::{self, Span, Token};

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
    let head = item.map_or(0..0, |item| item.start..members_start(item, tokens));
    let mut comments = Vec::new();
    for gap in gaps {
        let comment = |text: &'a str, placement| {
            let owner = item.map(|item| {
                if head.contains(&gap.start) {
                    (item.start, Placement::Above)
                } else {
                    owner(item, gap.start, placement)
                }
            });
            Comment {
                text: text.trim(),
                offset: gap.start,
                anchor: owner.map(|(anchor, _)| anchor),
                placement: owner.map_or(Placement::Above, |(_, placement)| placement),
            }
        };
        let (beside, rest) = split_after_line(&text[gap.clone()]);
        if !beside.trim().is_empty() {
            comments.push(comment(beside, Placement::Beside));
        }
        let starts_blank = (rest.split_once('\n')).is_some_and(|(line, _)| line.trim().is_empty());
        if starts_blank && item.is_some_and(|item| separates_data(item, &gap)) {
            comments.push(comment("", Placement::Above));
        }
        if !rest.trim().is_empty() {
            comments.push(comment(rest, Placement::Above));
        }
    }
    comments
}

/// The offset just inside the bracket before the first member of `item`, or 0 if it has none.
fn members_start(item: &Declaration, tokens: &[Token]) -> usize {
    let first = item.members.first();
    let list = first.and_then(|first| {
        tokens
            .iter()
            .find(|token| token.span.contains(&first.start))
    });
    list.map_or(0, |list| list.span.start + 1)
}

/// Splits a gap into what ends the line of the token before it, and what belongs to the next token.
fn split_after_line(gap: &str) -> (&str, &str) {
    let Some((line, _)) = gap.split_once('\n') else {
        return ("", gap);
    };
    let is_closed = line.matches("/*").count() == line.matches("*/").count();
    if is_closed || line.trim_start().starts_with("//") {
        gap.split_at(line.len() + 1)
    } else {
        ("", gap)
    }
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

/// The anchor and placement, within `part`, for a comment at `offset` that was `written` so.
fn owner(part: &Declaration, offset: usize, written: Placement) -> (usize, Placement) {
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
    let is_beside = written == Placement::Beside;
    match (before.last(), after.first()) {
        (_, Some(next)) if next.span.start <= offset => owner(next, offset, written),
        (Some(last), _) if is_beside && last.kind != Kind::Function => {
            (last.start, Placement::Beside)
        }
        (Some(last), _) if is_beside => (last.span.start, Placement::Above),
        (_, Some(next)) => (next.span.start, Placement::Above),
        (Some(last), None) => (last.start, Placement::Below),
        (None, None) => (part.start, Placement::Above),
    }
}

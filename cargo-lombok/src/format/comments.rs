//! Finds comments, and lines up those that follow fields.

use super::lines;
use crate::project::rustfmt::Style;
use crate::syntax::declaration::Declaration;
use crate::syntax::tokens::{self, Lexeme, Span};

/// The comments in `span` that are not docs.
pub fn within<'a>(text: &'a str, span: &Span) -> impl Iterator<Item = Span> + use<'a> {
    let lexemes = tokens::scan(text, span.clone()).flatten();
    lexemes.filter_map(|(lexeme, span)| (lexeme == Lexeme::Comment).then_some(span))
}

/// Where the first comment starts that runs to the end of its line.
fn line_comment(text: &str) -> Option<usize> {
    let mut starts = (tokens::scan(text, 0..text.len()).flatten()).map(|(_, span)| span.start);
    starts.find(|&start| text[start..].starts_with("//"))
}

pub fn has_line_comment(text: &str) -> bool {
    line_comment(text).is_some()
}

/// `line` without the comment that ends it.
pub fn code_of(line: &str) -> &str {
    line[..line_comment(line).unwrap_or(line.len())].trim_end()
}

/// rustfmt lines up the comments after neighbouring fields, but it saw markers where the annotations
/// and defaults are. This does so again in each list that has those. `items` are declared in `text`.
pub fn align(text: &str, items: &[Declaration], style: &Style) -> String {
    let mut edits = Vec::new();
    for item in items {
        align_members(text, item, style, &mut edits);
    }
    tokens::splice(text, 0..text.len(), edits)
}

fn align_members(text: &str, owner: &Declaration, style: &Style, edits: &mut Vec<(Span, String)>) {
    let is_skipped = |declaration: &Declaration| {
        let mut attributes = declaration.attributes.iter();
        attributes.any(|attribute| text[attribute.span.clone()].contains("rustfmt::skip"))
    };
    if is_skipped(owner) {
        return;
    }
    let members = &owner.members;
    for member in members {
        align_members(text, member, style, edits);
    }
    let has_default = |member: &Declaration| member.ty.is_some() && member.initialiser.is_some();
    if (members.iter()).all(|member| member.annotations.is_empty() && !has_default(member)) {
        return;
    }
    let gaps: Vec<Span> = members
        .iter()
        .filter_map(|member| gap(text, member.span.end))
        .collect();
    let are_neighbours =
        |above: &Span, below: &Span| text[above.end..below.start].matches('\n').count() == 1;
    for block in gaps.chunk_by(are_neighbours) {
        let column = |gap: &Span| style.width(lines::before(text, gap.start));
        let widest = block.iter().map(column).max().unwrap_or_default();
        let fits =
            |gap: &Span| widest + 1 + style.width(lines::after(text, gap.end)) <= style.max_width;
        let all_fit = block.iter().all(fits);
        for gap in block {
            let space = " ".repeat(1 + if all_fit { widest - column(gap) } else { 0 });
            let old_column = style.width(lines::before(text, gap.end));
            let shift = |line: &str| (column(gap) + space.len()).saturating_sub(style.width(line));
            // The further lines of a comment stand under its first.
            let mut end = gap.end + lines::after(text, gap.end).len();
            while let next = lines::skip_space(text, end)
                && text[next..].starts_with("//")
                && style.width(lines::before(text, next)) == old_column
            {
                let margin = lines::indentation(text, gap.start);
                let start = next - lines::before(text, next).len();
                edits.push((
                    start..next,
                    format!("{margin}{}", " ".repeat(shift(margin))),
                ));
                end = next + lines::after(text, next).len();
            }
            edits.push((gap.clone(), space));
        }
    }
}

/// The space between the comma at `end`, if there is one, and a comment that ends its line.
fn gap(text: &str, end: usize) -> Option<Span> {
    let start = end + usize::from(text[end..].starts_with(','));
    let comment = lines::skip_space(text, start);
    (lines::goes_on(text, start) && text[comment..].starts_with("//")).then_some(start..comment)
}

//! Turns what rustfmt made of the disguise back into calls.

use super::check::Contents;
use super::disguise::{ARROW, CALL, MARKER};
use super::piece::Host;
use super::plan::{Mark, Plan, Room};
use super::{comments, lines};
use crate::project::rustfmt::Style;
use crate::project::source::Macro;
use crate::syntax::declaration;
use crate::syntax::tokens::{self, Angles, Span, Token};

/// `fn`, a name, parameters and a body.
const FUNCTION_TOKENS: usize = 4;

/// The index of a call that did not come back whole.
pub struct Spoilt(pub usize);

/// Also brings the measures in `plans` up to date.
pub fn file(
    output: &str,
    source: &str,
    plans: &mut [Plan],
    style: &Style,
) -> Result<String, Spoilt> {
    if plans.is_empty() {
        return Ok(output.to_owned());
    }
    let outline = tokens::outline(output, 0).map_err(|_| Spoilt(0))?;
    let mut restorer = Restorer {
        output,
        source,
        plans,
        style,
    };
    restorer.part(0..output.len(), &outline.tokens)
}

struct Restorer<'a> {
    output: &'a str,
    source: &'a str,
    plans: &'a mut [Plan],
    style: &'a Style,
}

impl Restorer<'_> {
    /// `span` of the output, whose tokens are `list`, with its calls restored.
    fn part(&mut self, span: Span, list: &[Token]) -> Result<String, Spoilt> {
        let mut edits = Vec::new();
        self.search(list, &mut edits)?;
        Ok(tokens::splice(self.output, span, edits))
    }

    fn search(
        &mut self,
        mut list: &[Token],
        edits: &mut Vec<(Span, String)>,
    ) -> Result<(), Spoilt> {
        while let Some(first) = list.first() {
            let number = list
                .get(1)
                .and_then(|name| name.word()?.strip_prefix(CALL)?.parse().ok());
            let Some(index) = number.filter(|&index: &usize| index < self.plans.len()) else {
                self.search(first.children().unwrap_or_default(), edits)?;
                list = &list[1..];
                continue;
            };
            let length = FUNCTION_TOKENS * (1 + self.plans[index].pieces.len());
            let (functions, rest) = list.split_at_checked(length).ok_or(Spoilt(index))?;
            let span = first.span.start..functions[length - 1].span.end;
            edits.push((span, self.call(index, functions)?));
            list = rest;
        }
        Ok(())
    }

    fn call(&mut self, index: usize, functions: &[Token]) -> Result<String, Spoilt> {
        let was_skipped = self.output[functions[2].span.clone()].contains("( x )");
        if was_skipped || self.plans[index].contents.is_none() {
            return Ok(self.source[self.plans[index].call.span.clone()].to_owned());
        }
        let mut bodies = Vec::new();
        for body in functions
            .iter()
            .skip(FUNCTION_TOKENS - 1)
            .step_by(FUNCTION_TOKENS)
        {
            bodies.push(self.part(body.span.clone(), body.children().unwrap_or_default())?);
        }
        let margin = lines::indentation(self.output, functions[0].span.start);
        let plan = &mut self.plans[index];
        assemble(plan, &bodies, margin, self.source, self.style).ok_or(Spoilt(index))
    }
}

/// The call, from the bodies of its functions. `margin` is its indentation.
fn assemble(
    plan: &mut Plan,
    bodies: &[String],
    margin: &str,
    source: &str,
    style: &Style,
) -> Option<String> {
    let (block, hosts) = bodies.split_first()?;
    let mut pieces = Vec::new();
    for (piece, host) in plan.pieces.iter().zip(hosts) {
        pieces.push(piece.unwrap(lex(host)?.first()?, host)?);
    }
    let (block, items) = match plan.call.callee {
        Macro::Cleanup => (with_arrows(block)?, Vec::new()),
        Macro::Lombok => {
            let block = with_defaults(block, plan, &pieces, source)?;
            let block = with_annotations(&block, plan, &pieces, source, style)?;
            let items = declaration::parse(&block, 1..block.len() - 1).ok()?;
            (block, items)
        }
    };
    measure(&bodies[0], plan, &pieces, style)?;
    if Some(Contents::of(&block, &(0..block.len()), &items)) != plan.contents {
        return None;
    }
    let block = comments::align(&block, &items, style);

    let path = &plan.call.path;
    let input = block[1..block.len() - 1].trim();
    let one_line = format!("{path}! {{ {input} }}");
    let stays_on_one_line = lines::goes_on(source, plan.call.input.start)
        && !(input.is_empty() || input.contains('\n') || comments::has_line_comment(input))
        && style.fits(&format!("{margin}{one_line}"));
    Some(if stays_on_one_line {
        one_line
    } else {
        format!("{path}! {block}")
    })
}

fn lex(text: &str) -> Option<Vec<Token>> {
    tokens::lex(text, 0..text.len()).ok()
}

fn with_arrows(block: &str) -> Option<String> {
    let braces = lex(block)?;
    let arrow = |statement: &[Token]| match statement {
        [.., arrow, _, _] if arrow.is_word(ARROW) => Some((arrow.span.clone(), "=>".to_owned())),
        _ => None,
    };
    let statements = (braces.first()?.children()?).split_inclusive(|token| token.is_punct(';'));
    Some(tokens::splice(
        block,
        0..block.len(),
        statements.map(arrow).collect::<Option<_>>()?,
    ))
}

/// A mark's attribute in the output, or its two.
struct Marker<'a> {
    span: Span,
    /// Whether rustfmt left its declaration as it was.
    was_skipped: bool,
    /// The tokens after it in its list.
    rest: &'a [Token],
}

impl Marker<'_> {
    /// The field, parameter or signature that follows it.
    fn declaration(&self, terminator: char) -> Option<Span> {
        tokens::span_of(self.rest.split(Angles::outside(terminator)).next()?)
    }
}

/// One for each of `marks`. `list` is the tokens of `block`.
fn markers<'a>(list: &'a [Token], block: &str, marks: &[Mark]) -> Option<Vec<Marker<'a>>> {
    let mut attributes = Vec::new();
    tokens::each_suffix(list, &mut |rest| {
        if let Some((span, [name])) = tokens::attribute(rest)
            && name
                .word()
                .is_some_and(|name| name.trim_end_matches('_') == MARKER)
        {
            attributes.push((span, &rest[2..]));
        }
    });
    let mut attributes = attributes.into_iter();
    let marker = |mark: &Mark| {
        let first = attributes.next()?;
        let start = first.0.start;
        let (last, rest) = if mark.room == Room::Lines {
            attributes.next()?
        } else {
            first
        };
        Some(Marker {
            span: start..last.end,
            was_skipped: block[last].contains(' '),
            rest,
        })
    };
    let markers = marks.iter().map(marker).collect::<Option<_>>();
    markers.filter(|_| attributes.next().is_none())
}

fn with_defaults(block: &str, plan: &Plan, pieces: &[&str], source: &str) -> Option<String> {
    let list = lex(block)?;
    let mut edits = Vec::new();
    for (mark, marker) in plan.marks.iter().zip(markers(&list, block, &plan.marks)?) {
        if let Some(default) = &mark.default {
            let end = marker.declaration(default.terminator)?.end;
            let as_written = &source[plan.pieces[default.piece].span.clone()];
            let value = if marker.was_skipped {
                as_written
            } else {
                pieces[default.piece]
            };
            edits.push((end..end, value.to_owned()));
        }
    }
    Some(tokens::splice(block, 0..block.len(), edits))
}

/// Corrects the measures of `plan` by `block` and `pieces`, which rustfmt has made of it.
fn measure(block: &str, plan: &mut Plan, pieces: &[&str], style: &Style) -> Option<()> {
    let list = lex(block)?;
    let markers = markers(&list, block, &plan.marks)?;
    for (mark, marker) in plan.marks.iter_mut().zip(markers) {
        let terminator = (mark.default.as_ref()).map_or(',', |default| default.terminator);
        let declaration = marker.declaration(terminator)?;
        if let Some(default) = &mark.default {
            let line = format!(
                "{}{},",
                lines::before(block, declaration.end),
                pieces[default.piece]
            );
            // A default that fits on its line would come out the same, so that needs no other run.
            if line.contains('\n') || !style.fits(&line) {
                let lead = style.width(lines::last(&block[declaration.clone()]));
                plan.pieces[default.piece].host = Host::Value { lead };
            }
        }
        let asked = mark.room;
        mark.measure(pieces, style);
        // rustfmt would sooner break a type than give its marker a line.
        if matches!(asked, Room::Columns(_))
            && mark.room == asked
            && block[declaration].contains('\n')
        {
            (mark.room, mark.breaks_type) = (Room::Lines, true);
        }
    }
    Some(())
}

fn with_annotations(
    block: &str,
    plan: &Plan,
    pieces: &[&str],
    source: &str,
    style: &Style,
) -> Option<String> {
    let list = lex(block)?;
    let mut edits = Vec::new();
    for (mark, marker) in plan.marks.iter().zip(markers(&list, block, &plan.marks)?) {
        let Span { start, end } = marker.span;
        let next = lines::skip_space(block, end);
        edits.push(if marker.was_skipped {
            (start..end, source[mark.span.clone()].to_owned())
        } else if mark.annotations.is_empty() {
            (start..next, String::new())
        } else {
            let indent = lines::indentation(block, start);
            let is_mid_line = indent != lines::before(block, start);
            let text = annotations(mark, pieces, indent, style);
            let line = format!(
                "{indent}{text} {}",
                comments::code_of(lines::after(block, next))
            );
            let fits = !text.contains('\n') && style.fits(&line);
            if marker
                .rest
                .first()
                .is_none_or(|token| token.is_doc() || token.span.start != next)
            {
                (start..end, text)
            } else if is_mid_line || (mark.shares_line && fits) {
                (start..next, text + " ")
            } else {
                (start..next, format!("{text}\n{indent}"))
            }
        });
    }
    Some(tokens::splice(block, 0..block.len(), edits))
}

/// The annotations of `mark`, with as many on each line as fit.
fn annotations(mark: &Mark, pieces: &[&str], indent: &str, style: &Style) -> String {
    let mut rows: Vec<String> = Vec::new();
    for layout in &mark.annotations {
        let text = layout.print(pieces, indent, "", style);
        let takes_it = |row: &&mut String| {
            let line = format!("{indent}{row} {text}");
            !line.contains('\n') && style.fits(&line)
        };
        match rows.last_mut().filter(takes_it) {
            Some(row) => *row += &format!(" {text}"),
            None => rows.push(text),
        }
    }
    rows.join(&format!("\n{indent}"))
}

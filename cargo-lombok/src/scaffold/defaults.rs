//! A default as people type it, such as `1` for a float, made into a value of its field's type.

use anyhow::{Result, bail};
use syn::{Expr, Lit};

use super::types::Shapes;

/// `text`, which spells `default`, with what it needs to be a value of `ty`.
pub fn fit(ty: &syn::Type, default: &Expr, text: &str) -> Result<String> {
    let shapes = Shapes::STANDARD;
    let literal = literal(default);
    if let Some(inner) = shapes.in_option(ty).filter(|_| literal.is_some()) {
        return Ok(format!("Some({})", fit(inner, default, text)?));
    }
    let Some((name, _)) = shapes.standard_name(ty) else {
        return Ok(text.to_owned());
    };
    let is_text = shapes.is_made_from_str(shapes.in_option(ty).unwrap_or(ty));
    let is_bare_word = matches!(default, Expr::Path(_)) && !text.contains(char::is_uppercase);
    let is_whole_number = text.chars().all(|c| c.is_ascii_digit() || "-_".contains(c));
    Ok(match literal {
        None if is_text && is_bare_word => {
            bail!("text needs quotes that the shell leaves alone, as in 'name:String=\"{text}\"'")
        }
        Some(Lit::Str(_)) if is_text => {
            if matches!(ty, syn::Type::Path(ty) if ty.path.is_ident(&name)) {
                format!("{name}::from({text})")
            } else {
                format!("{text}.into()")
            }
        }
        Some(Lit::Int(_)) if is_whole_number && ["f32", "f64"].contains(&name.as_str()) => {
            format!("{text}.0")
        }
        _ => text.to_owned(),
    })
}

fn literal(expression: &Expr) -> Option<&Lit> {
    match expression {
        Expr::Lit(expression) => Some(&expression.lit),
        Expr::Unary(negated) => literal(&negated.expr),
        _ => None,
    }
}

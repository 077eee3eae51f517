//! Recognises what generated code says.

use quote::ToTokens;
use syn::{Expr, Lit, Path};

use crate::expand::{PRIVATE, RUNTIME_ROOT};

/// Whether `path` is the absolute `wanted`, whatever its generic arguments. `$` stands for the
/// runtime's support code, as in `$::text::Fields`.
pub fn is_path(path: &Path, wanted: &str) -> bool {
    let wanted = wanted.replace('$', &format!("{RUNTIME_ROOT}::{PRIVATE}"));
    let names = path
        .segments
        .iter()
        .map(|segment| segment.ident.to_string());
    path.leading_colon.is_some() && names.eq(wanted.split("::"))
}

/// The arguments of `expr`, if it calls the function at `path` with `N` of them.
pub fn call<'e, const N: usize>(expr: &'e Expr, path: &str) -> Option<[&'e Expr; N]> {
    let Expr::Call(call) = expr else { return None };
    let is_match = matches!(&*call.func, Expr::Path(function) if is_path(&function.path, path));
    Vec::from_iter(&call.args)
        .try_into()
        .ok()
        .filter(|_| is_match)
}

/// The receiver and the arguments of `expr`, if it calls the method `name` with `N` of them.
pub fn method<'e, const N: usize>(expr: &'e Expr, name: &str) -> Option<(&'e Expr, [&'e Expr; N])> {
    match expr {
        Expr::MethodCall(call) if call.method == name => {
            Some((&call.receiver, Vec::from_iter(&call.args).try_into().ok()?))
        }
        _ => None,
    }
}

/// `x` of `&x`.
pub fn borrowed(expr: &Expr) -> Option<&Expr> {
    match expr {
        Expr::Reference(reference) if reference.mutability.is_none() => Some(&reference.expr),
        _ => None,
    }
}

/// `x` of `&style::display(x).shown()`, for that `style`.
pub fn shown<'e>(expr: &'e Expr, style: &str) -> Option<&'e Expr> {
    let (chain, []) = method(borrowed(expr)?, "shown")?;
    call(chain, &format!("$::style::{style}")).map(|[value]| value)
}

/// `x` of `&show::mask(x)`.
pub fn masked(expr: &Expr) -> Option<&Expr> {
    call(borrowed(expr)?, "$::show::mask").map(|[secret]| secret)
}

pub fn variable(expr: &Expr) -> Option<&syn::Ident> {
    match expr {
        Expr::Path(name) if name.qself.is_none() => name.path.get_ident(),
        _ => None,
    }
}

/// The value of a string literal that is not the placeholder for another.
pub fn string(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Lit(syn::ExprLit {
            lit: Lit::Str(text),
            ..
        }) => Some(text.value()).filter(|text| !text.starts_with("__")),
        _ => None,
    }
}

/// The same, without the `r#` of a raw identifier.
pub fn name(expr: &Expr) -> Option<String> {
    string(expr).map(|name| name.strip_prefix("r#").unwrap_or(&name).to_owned())
}

/// For comparing code. It ignores a comma at the end of a list.
pub fn spelling(node: &impl ToTokens) -> String {
    let text = node.to_token_stream().to_string().replace(' ', "");
    text.replace(",)", ")").replace(",}", "}")
}

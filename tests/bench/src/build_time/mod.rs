//! Build time, for every stack in one run: the rows, and what is read from them.

mod measure;
mod table;

use anyhow::Result;

use self::measure::Measure::{Check, Cold, Edit};
pub use self::table::Size;
use self::table::{Row, Table};
use crate::product::Product;
use crate::stack::Stack::{
    self, Bon, DeriveBuilder, Dynamic, Hand, Lombok, Released, ReleasedDynamic, TypedBuilder,
};
use crate::workload::Features;

pub fn report(product: &Product, size: Size) -> Result<()> {
    let headline = Headline::measure(product, size)?;
    println!();
    let uniform = Uniform::measure(product, size)?;
    println!();
    print_ratios(&headline, &uniform);
    println!();
    print_budgets(&headline, &uniform);
    Ok(())
}

/// The rows of structs as `new-type` writes them.
struct Headline {
    check: Row,
    expansion_share: f64,
    cold: Row,
    cold_with_serde: Row,
}

impl Headline {
    fn measure(product: &Product, size: Size) -> Result<Self> {
        let stacks = [Lombok, Released, DeriveBuilder, TypedBuilder, Bon];
        let mut table = Table::new(product, size, Features::NewType, &stacks)?;
        table.check_api()?;
        let check = table.row(Check, 100, 10)?;
        let expansion_share = table.expansion_share(100, 10)?;
        let cold = table.row(Cold, 10, 10)?;
        table.switch_to(Features::Serde)?;
        Ok(Self {
            check,
            expansion_share,
            cold,
            cold_with_serde: table.row(Cold, 10, 10)?,
        })
    }
}

/// The rows of structs whose fields are all treated alike.
struct Uniform {
    many: Row,
    wide: Row,
    narrow: Row,
    widest: Row,
    edit: Row,
    defaults: Row,
    data: Row,
}

impl Uniform {
    fn measure(product: &Product, size: Size) -> Result<Self> {
        let ours = [Hand, Lombok, Released, Dynamic, ReleasedDynamic];
        let stacks = [&ours[..], &Stack::PEERS].concat();
        let mut table = Table::new(product, size, Features::Accessors, &stacks)?;
        let many = table.row(Check, 100, 10)?;
        let wide = table.row(Check, 10, 50)?;
        let narrow = table.row(Check, 1, 25)?;
        let widest = table.row(Check, 1, 250)?;
        let edit = table.row(Edit, 100, 10)?;
        table.switch_to(Features::Defaults)?;
        let defaults = table.row(Check, 100, 10)?;
        table.switch_to(Features::Data)?;
        let data = table.row(Check, 100, 10)?;
        Ok(Self {
            many,
            wide,
            narrow,
            widest,
            edit,
            defaults,
            data,
        })
    }

    /// For each row and builder, its label and our time over the release's.
    fn over_release(&self) -> impl Iterator<Item = (String, f64)> {
        let rows = [
            &self.many,
            &self.wide,
            &self.narrow,
            &self.widest,
            &self.edit,
            &self.defaults,
            &self.data,
        ];
        rows.into_iter().flat_map(|row| {
            [(Lombok, Released), (Dynamic, ReleasedDynamic)]
                .map(|(ours, theirs)| (label(row, ours), row.ratio(ours, &[theirs])))
        })
    }
}

fn label(row: &Row, ours: Stack) -> String {
    let kind = if ours == Dynamic { ", dynamic" } else { "" };
    format!("{}{kind}", row.title)
}

fn print_ratios(headline: &Headline, uniform: &Uniform) {
    let peers = ("the fastest peer", &Stack::PEERS[..]);
    let checked = (
        "the faster of bon and typed-builder",
        &[TypedBuilder, Bon][..],
    );
    let unchecked = (DeriveBuilder.name(), &[DeriveBuilder][..]);
    let hand = ("code written by hand", &[Hand][..]);
    let release = ("the release", &[Released][..]);
    println!("| our time over theirs | against | ratio |\n|---|---|---:|");
    for (row, ours, (against, theirs)) in [
        (&headline.cold, Lombok, peers),
        (&headline.cold_with_serde, Lombok, peers),
        (&headline.check, Lombok, checked),
        (&headline.check, Lombok, unchecked),
        (&headline.check, Lombok, release),
        (&uniform.many, Lombok, checked),
        (&uniform.wide, Lombok, checked),
        (&uniform.edit, Lombok, checked),
        (&uniform.many, Dynamic, unchecked),
        (&uniform.many, Lombok, hand),
        (&uniform.many, Dynamic, hand),
        (&uniform.defaults, Lombok, checked),
        (&uniform.defaults, Dynamic, unchecked),
        (&uniform.data, Lombok, checked),
    ] {
        let (label, ratio) = (label(row, ours), row.ratio(ours, theirs));
        println!("| {label} | {against} | {ratio:.3} |");
    }
    let Uniform { widest, narrow, .. } = uniform;
    let growth = widest.fastest(&[Lombok]) / narrow.fastest(&[Lombok]);
    println!(
        "| {} | our own {} | {growth:.3} |",
        widest.title, narrow.title
    );
    for (label, ratio) in uniform.over_release() {
        println!("| {label} | the release | {ratio:.3} |");
    }
}

fn print_budgets(headline: &Headline, uniform: &Uniform) {
    let Headline { check, cold, .. } = headline;
    let mut budgets = vec![
        (
            format!("{}, over bon", check.title),
            check.ratio(Lombok, &[Bon]),
            0.8,
        ),
        (
            "expansion's share of that check".to_owned(),
            headline.expansion_share,
            0.2,
        ),
        (
            format!("{}, over the fastest peer", cold.title),
            cold.ratio(Lombok, &Stack::PEERS),
            0.15,
        ),
    ];
    let worst = uniform.over_release().max_by(|a, b| a.1.total_cmp(&b.1));
    budgets.extend(worst.map(|(label, ratio)| {
        let name = format!("the worst uniform row over the release ({label})");
        (name, ratio, 1.15)
    }));
    println!("| budget | measured | at most | |\n|---|---:|---:|---|");
    for (name, measured, most) in budgets {
        let verdict = if measured <= most { "met" } else { "missed" };
        println!("| {name} | {measured:.3} | {most} | {verdict} |");
    }
}

//! A table of times: a column for each stack, and a row for each workload and measure.

use std::fmt;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use super::measure::{self, Measure};
use crate::product::Product;
use crate::project::Project;
use crate::stack::Stack;
use crate::workload::{self, Features, Workload};

/// Whether the workloads and rounds are the stated ones, or just enough to run every step.
#[derive(Clone, Copy)]
pub enum Size {
    Full,
    Smoke,
}

impl Size {
    fn workload(self, features: Features, structs: usize, fields: usize) -> Workload {
        let (structs, fields) = match self {
            Self::Full => (structs, fields),
            Self::Smoke => (structs.min(2), fields.min(10)),
        };
        Workload {
            features,
            structs,
            fields,
        }
    }

    fn rounds(self, measure: Measure) -> usize {
        match self {
            Self::Full => measure.rounds(),
            Self::Smoke => 1,
        }
    }

    /// A row gets further rounds until it has taken this long, as short times vary most.
    fn least_time(self) -> Duration {
        match self {
            Self::Full => Duration::from_secs(15),
            Self::Smoke => Duration::ZERO,
        }
    }
}

pub struct Row {
    pub title: String,
    /// There are none where a peer cannot compile the workload.
    seconds: Vec<(Stack, Option<f64>)>,
}

impl Row {
    pub fn fastest(&self, among: &[Stack]) -> f64 {
        let cells = (self.seconds.iter()).filter(|(stack, _)| among.contains(stack));
        cells
            .filter_map(|(_, seconds)| *seconds)
            .fold(f64::NAN, f64::min)
    }

    pub fn ratio(&self, ours: Stack, theirs: &[Stack]) -> f64 {
        self.fastest(&[ours]) / self.fastest(theirs)
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "| {} |", self.title)?;
        self.seconds.iter().try_for_each(|cell| match cell {
            (_, Some(seconds)) => write!(f, " {seconds:.2} |"),
            (_, None) => write!(f, " fails |"),
        })
    }
}

pub struct Table<'a> {
    product: &'a Product,
    size: Size,
    features: Features,
    columns: Vec<(Stack, Project)>,
}

impl<'a> Table<'a> {
    /// Prints the head.
    pub fn new(
        product: &'a Product,
        size: Size,
        features: Features,
        stacks: &[Stack],
    ) -> Result<Self> {
        let names: Vec<&str> = stacks.iter().map(|stack| stack.name()).collect();
        println!("| seconds; structs x fields | {} |", names.join(" | "));
        println!("|---|{}", "---:|".repeat(stacks.len()));
        let column = |&stack: &Stack| Ok((stack, stack.project(features, product)?));
        Ok(Self {
            product,
            size,
            features,
            columns: stacks.iter().map(column).collect::<Result<_>>()?,
        })
    }

    /// Makes the next rows those of `features`. Projects that need no other crates stay built.
    pub fn switch_to(&mut self, features: Features) -> Result<()> {
        for (stack, project) in &mut self.columns {
            let next = stack.project(features, self.product)?;
            if next.dependencies != project.dependencies {
                *project = next;
            }
        }
        self.features = features;
        Ok(())
    }

    /// Fails unless every stack gives the API of `new-type`'s structs.
    pub fn check_api(&self) -> Result<()> {
        let workload = self.size.workload(self.features, 1, 10);
        for (stack, project) in &self.columns {
            let source = self.source(workload, *stack, project)?;
            let test = workload::api_test(workload, *stack);
            Measure::Check
                .time(project, &(source + &test), 1)
                .with_context(|| format!("`{}` does not give the agreed API", stack.name()))?;
        }
        Ok(())
    }

    /// Measures every stack, and prints the row.
    pub fn row(&self, measure: Measure, structs: usize, fields: usize) -> Result<Row> {
        let workload = self.size.workload(self.features, structs, fields);
        let mut sources = Vec::new();
        let mut seconds = Vec::new();
        for (stack, project) in &self.columns {
            let source = self.source(workload, *stack, project)?;
            measure.prepare(project, &source)?;
            sources.push((project, source));
            seconds.push((*stack, Some(f64::INFINITY)));
        }
        let end = Instant::now() + self.size.least_time();
        let is_due = |round: &usize| *round <= self.size.rounds(measure) || Instant::now() < end;
        // The stacks take turns, so that a slow spell of the machine falls on them all.
        for round in (1..).take_while(is_due) {
            for ((stack, cell), (project, source)) in seconds.iter_mut().zip(&sources) {
                let Some(best) = *cell else { continue };
                *cell = match measure.time(project, source, round) {
                    Ok(time) => Some(best.min(time)),
                    Err(error) if Stack::PEERS.contains(stack) => {
                        eprintln!("{:.400}", error.to_string());
                        None
                    }
                    Err(error) => return Err(error),
                };
            }
        }
        let title = title(workload, measure);
        let row = Row { title, seconds };
        println!("{row}");
        Ok(row)
    }

    /// The part of our check that goes to expansion.
    pub fn expansion_share(&self, structs: usize, fields: usize) -> Result<f64> {
        let (stack, project) = (self.columns.iter())
            .find(|(stack, _)| *stack == Stack::Lombok)
            .context("the table has no column of ours")?;
        let workload = self.size.workload(self.features, structs, fields);
        let source = self.source(workload, *stack, project)?;
        measure::expansion_share(project, &source, self.size.rounds(Measure::Check))
    }

    fn source(&self, workload: Workload, stack: Stack, project: &Project) -> Result<String> {
        workload.source(stack, project, &self.product.tool)
    }
}

fn title(workload: Workload, measure: Measure) -> String {
    let Workload {
        structs, fields, ..
    } = workload;
    let features = match workload.features {
        Features::NewType => "`new-type`: ",
        Features::Serde => "`new-type` with serde: ",
        Features::Accessors => "",
        Features::Defaults => "defaults: ",
        Features::Data => "`@Data`: ",
    };
    format!("{features}{}, {structs} x {fields}", measure.name())
}

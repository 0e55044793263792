//! Whatever has no schema is a [`Grid`] of cells. `propose` guesses its layout, the user's choices edit that, and
//! `build` makes a draft of it without guessing.

mod benchmarks;
mod build;
mod chosen;
mod export;
mod fields;
mod grid;
mod layout;
mod numbers;
mod propose;
mod records;
mod stops;

pub(super) use fields::Fields;
pub(super) use grid::Grid;
pub(super) use records::Record;
pub(super) use stops::read_stops;

use super::context::Context;
use super::draft::Draft;
use super::error::Parsed;

pub fn read_text(text: &str, context: &mut Context) -> Parsed<Draft> {
    let separator = propose::separator_of(text, &chosen::Chosen::parse(context.choices)?);
    read(Grid::of_text(text, separator)?, context)
}

pub fn read(mut grid: Grid, context: &mut Context) -> Parsed<Draft> {
    if grid.keys.is_none()
        && let Some(draft) = benchmarks::read(&grid.rows, context)?
    {
        return Ok(draft);
    }
    let mut draft = Draft::default();
    let layout = propose::propose(&mut grid, &mut draft, context)?;
    build::build(layout, grid, draft, context)
}

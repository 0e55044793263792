//! The table that `write_csv` makes, read back as routes.

use super::chosen::Chosen;
use super::export::{column, is_export, whole};
use super::grid::Grid;
use super::layout::TableLayout;
use super::numbers::Decimals;
use super::propose::{is_data, listed, separator_of};
use crate::DEPOT;
use crate::formats::check::Call;
use crate::formats::error::{Fault, Parsed};

/// Reads the table of `write_csv` as routes. The rows may have been sorted in any way.
pub fn read_stops(text: &str) -> Parsed<Vec<Vec<Call>>> {
    let mut grid = Grid::of_text(text, separator_of(text, &Chosen::default()))
        .map_err(|_| Fault::NoRoutes.anywhere())?;
    let layout = listed(std::mem::take(&mut grid.rows), None, &Chosen::default(), grid.separator);
    let delivered =
        column(&layout, "delivered").filter(|_| is_export(&layout)).ok_or(Fault::NoRoutes.anywhere())?;
    grid.expect_end()?;
    let cells = layout.rows.iter().map(|row| row.cell(delivered));
    let layout = TableLayout { decimals: Decimals::of(cells, grid.separator, None), ..layout };
    let mut stops = Vec::new();
    for row in &layout.rows {
        let customer = if is_data(&layout, row)? { whole(&layout, row, "customer")? } else { DEPOT };
        if customer != DEPOT {
            let stop = Call { line: row.line, customer, amount: Some(layout.number(row, delivered)?) };
            stops.push(([whole(&layout, row, "route")?, whole(&layout, row, "stop")?], stop));
        }
    }
    stops.sort_by_key(|(position, _)| *position);
    let routes = stops.chunk_by(|([first, _], _), ([second, _], _)| first == second);
    Ok(routes.map(|route| route.iter().map(|(_, stop)| stop.clone()).collect()).collect())
}

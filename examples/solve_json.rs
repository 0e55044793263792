//! Solves natively. Each line of the input is `[problem, parameters]` in JSON, and gets a line with the solution.
//!
//! ```text
//! echo '[{"points": [[0, 0], [3, 4]], "demands": [0, 1], "capacity": 1}, {}]' | cargo run --example solve_json
//! ```

use portal_routes::{Instance, Parameters, Problem, solve};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for line in std::io::stdin().lines() {
        let (problem, parameters): (Problem, Parameters) = serde_json::from_str(&line?)?;
        println!("{}", serde_json::to_string(&solve(&Instance::new(problem)?, &parameters)?)?);
    }
    Ok(())
}

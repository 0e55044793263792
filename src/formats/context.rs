//! What every reader is given, and what it leaves besides the problem.

use super::error::{Fault, Parsed, Term, excerpt};
use super::roles::Role;
use super::{Choices, Constraint, Note, ReadOptions};
use serde::Serialize;

pub struct Context<'a> {
    pub options: &'a ReadOptions,
    pub choices: &'a Choices,
    pub notes: Vec<Note>,
    pub preview: Preview,
}

/// What someone needs to see in order to make their [`Choices`].
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "binding", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Preview {
    /// A spreadsheet's sheets, and the one that was read.
    pub sheets: Vec<String>,
    pub sheet: usize,
    pub header: Vec<String>,
    /// The first few rows. There are none unless the file is a list of places or of edges.
    pub rows: Vec<Vec<String>>,
    /// Each column's role, if it has one.
    #[cfg_attr(feature = "binding", tsify(type = "(Role | null)[]"))]
    pub roles: Vec<Option<Role>>,
    /// The name in each row, and the row that was taken as the depot.
    pub names: Vec<String>,
    pub depot: Option<usize>,
}

impl<'a> Context<'a> {
    pub fn new(options: &'a ReadOptions, choices: &'a Choices) -> Self {
        Self { options, choices, notes: Vec::new(), preview: Preview::default() }
    }

    /// The file has this constraint in `field`. That is an error, unless the user has chosen to go on without it.
    pub fn meet(&mut self, constraint: Constraint, field: &str, line: Option<usize>) -> Parsed<()> {
        let field = excerpt(field);
        if self.choices.ignore.contains(&constraint) {
            let note = Note::ConstraintIgnored { constraint, field };
            self.notes.extend((!self.notes.contains(&note)).then_some(note));
            return Ok(());
        }
        Err(match constraint {
            Constraint::Windows => Fault::TimeWindows { field }.on(line),
            Constraint::Distance => Fault::RouteLimit { field }.on(line),
            Constraint::Pickups => Term::Pickups { field }.unsupported(line),
            Constraint::Rules => Term::Rule { field }.unsupported(line),
        })
    }

    pub fn note_skipped(&mut self, lines: &[usize]) {
        match self.notes.iter_mut().find(|note| matches!(note, Note::SkippedLines { .. })) {
            Some(Note::SkippedLines { count, .. }) => *count += lines.len(),
            _ => self.notes.extend(Note::skipped(lines)),
        }
    }

    /// Names the columns or keys that had no effect.
    pub fn note_unused(&mut self, fields: &[String]) {
        match self.notes.iter_mut().find(|note| matches!(note, Note::Unused { .. })) {
            _ if fields.is_empty() => {}
            Some(Note::Unused { fields: earlier }) => *earlier = format!("{earlier}, {}", listed(fields)),
            _ => self.notes.push(Note::Unused { fields: listed(fields) }),
        }
    }
}

/// Keeps a name for a note, unless it is there already or the note would be cut short before it.
pub fn add_once(names: &mut Vec<String>, name: String) {
    const MOST_NAMES: usize = 50;
    names.extend((names.len() < MOST_NAMES && !names.contains(&name)).then_some(name));
}

/// Names from a file, for one line of a message.
pub fn listed(names: &[String]) -> String {
    const LENGTH: usize = 400;
    let mut line = String::new();
    for (index, name) in names.iter().enumerate() {
        if line.len() > LENGTH {
            return format!("{line}, … (+{})", names.len() - index);
        }
        line += if index > 0 { ", " } else { "" };
        line += &excerpt(name);
    }
    line
}

//! Results on stdout or in a file, and progress on stderr.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::Path;
use std::sync::LazyLock;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Returns whether anyone is still reading. A closed pipe is no error.
pub fn write(bytes: &[u8]) -> Result<bool> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        written => written.map(|()| true).context("cannot write the output"),
    }
}

pub fn print(text: &str) -> Result<()> {
    write(text.as_bytes()).map(drop)
}

/// Says something on stderr. If that is closed, there is nobody to tell.
pub fn warn(message: &str) {
    let _ = writeln!(io::stderr(), "sprng: {}", printable(message));
}

pub fn print_json(value: &serde_json::Value) -> Result<()> {
    print(&format!("{value:#}\n"))
}

/// Refuses, before any work is done, a file that cannot be written or that is the input.
pub fn check_destination(path: &Path, input: Option<&Path>) -> Result<()> {
    let folder = path.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."));
    ensure!(folder.is_dir(), "cannot write {}: there is no such folder", path.display());
    ensure!(!path.is_dir(), "cannot write {}: it is a folder", path.display());
    let real = |path: &Path| path.canonicalize().ok();
    let is_input = real(path).is_some() && input.and_then(real) == real(path);
    ensure!(!is_input, "{} is the input, and would be overwritten", path.display());
    Ok(())
}

pub fn save(path: &Path, bytes: &[u8]) -> Result<()> {
    std::fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

/// A user's text, without the characters that would drive a terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "?")
}

/// Rows of cells in aligned columns.
pub fn table<'a>(
    head: impl AsRef<[&'a str]>,
    rows: impl Iterator<Item = impl Into<Vec<String>>>,
) -> String {
    let head = head.as_ref().iter().map(|&cell| cell.into()).collect();
    let rows: Vec<Vec<_>> = [head].into_iter().chain(rows.map(Into::into)).collect();
    let width = |column| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell: &String| cell.chars().count())
            .max()
    };
    let widths: Vec<_> = (0..rows[0].len()).map(|column| width(column).unwrap_or(0) + 2).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}"));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

/// A bar that shows on a terminal only, and only once the work has proved long.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(task: &str, total: Option<u64>) -> Self {
        let style = ProgressStyle::with_template(match total {
            Some(_) => "{msg} {wide_bar} {percent}%, {eta} left",
            None => "{msg} {spinner} {human_pos}",
        });
        let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden());
        Self(bar.with_style(style.expect("the template is valid")).with_message(task.to_owned()))
    }

    pub fn advance(&self, steps: u64) {
        if self.0.is_hidden() && self.0.elapsed() > Duration::from_millis(500) && *IS_WATCHED {
            self.0.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.0.inc(steps);
    }

    /// Allows for more work.
    pub fn extend(&self, steps: u64) {
        self.0.inc_length(steps);
    }
}

static IS_WATCHED: LazyLock<bool> = LazyLock::new(|| io::stderr().is_terminal());

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}

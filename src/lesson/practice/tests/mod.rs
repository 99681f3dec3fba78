mod check;
mod exercises;
mod tasks;

use crate::engine::Table;
use crate::lesson::link::Link;
use crate::lesson::options::Options;

const WIDTH: i32 = 560;

fn here(table: Table) -> Link {
    Link::blank(table, Options::default())
}

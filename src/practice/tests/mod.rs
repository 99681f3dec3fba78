mod check;
mod exercises;
mod tasks;

use crate::engine::Table;
use crate::formats::link::Link;
use crate::formats::options::Options;

const WIDTH: i32 = 560;

fn here(table: Table) -> Link {
    Link::blank(table, Options::default())
}

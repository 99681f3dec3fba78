mod examples;
mod motion;
mod notations;
mod questions;
mod stage;
mod steps;
mod table;
mod window;

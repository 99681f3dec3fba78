mod examples;
mod motion;
mod notations;
mod stage;
mod steps;
mod table;

mod examples;
mod notations;
mod steps;

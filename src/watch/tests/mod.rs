mod examples;
mod steps;

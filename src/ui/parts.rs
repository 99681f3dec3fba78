//! The component for each [`Part`]. Everything that only this file uses goes into the second WebAssembly file.

use leptos::prelude::*;
use wasm_split_helpers::SplitLoaderError;

use super::later::{Part, Parts};
use super::state::start_runs;
use super::{deck, handout, help, inputs, learn, practice, present, share, stage, whole_table};

#[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(later, fallible))]
pub fn parts() -> Result<Parts, SplitLoaderError> {
    Ok(Parts { view, start_runs })
}

fn view(part: Part) -> AnyView {
    match part {
        Part::Learn => learn::Learn().into_any(),
        Part::Deck => deck::Deck().into_any(),
        Part::Practice => practice::Practice().into_any(),
        Part::Help => help::Help().into_any(),
        Part::Share => share::Share().into_any(),
        Part::Handout => handout::Handout().into_any(),
        Part::WholeTable => whole_table::WholeTable().into_any(),
        Part::PresentBar => present::PresentBar().into_any(),
        Part::Caption => present::Caption().into_any(),
        Part::AskButton => present::AskButton().into_any(),
        Part::Blank => present::Blank().into_any(),
        Part::Notices => inputs::Notices().into_any(),
        Part::SourceBar => inputs::SourceBar().into_any(),
        Part::CleanUpOffer => inputs::CleanUpOffer().into_any(),
        Part::NotationChoices => inputs::NotationChoices().into_any(),
        Part::ExampleChoices => inputs::ExampleChoices().into_any(),
        Part::AlgorithmSettings => inputs::AlgorithmSettings().into_any(),
        Part::FewerLanguages => super::watch::FewerLanguages().into_any(),
        Part::History => super::watch::History().into_any(),
        Part::ProofLink => super::watch::ProofLink().into_any(),
        Part::Panner => stage::Panner().into_any(),
        Part::Caveat => super::watch::Caveat().into_any(),
    }
}

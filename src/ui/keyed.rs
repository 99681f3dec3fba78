//! Views and state that belong to one question, one input or one program, and cannot outlive it.
//!
//! The thing that they belong to is their key. Use these instead of an effect that resets state: such
//! an effect runs late, and nothing notices if it stops running.

use leptos::prelude::*;

/// A number that goes up whenever `key` changes, even back to a value that it had before.
fn generation<K: PartialEq + Send + Sync + 'static>(key: Memo<K>) -> Memo<u64> {
    Memo::new(move |previous| {
        let _ = key.read();
        previous.map_or(0, |previous| previous + 1)
    })
}

/// Makes `view` again for each new key, with new signals and new elements.
///
/// A plain closure is not enough. Leptos would keep its elements, and so whatever is typed in them.
pub fn keyed_view<K: Clone + PartialEq + Send + Sync + 'static>(
    key: impl Fn() -> K + Send + Sync + 'static,
    view: impl Fn(K) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let key = Memo::new(move |_| key());
    each_generation(generation(key), Callback::new(move |()| untrack(|| view(key.get()))))
}

fn each_generation(generation: Memo<u64>, view: Callback<(), AnyView>) -> AnyView {
    view! { <For each=move || [generation.get()] key=|&number| number children=move |_| view.run(()) /> }
        .into_any()
}

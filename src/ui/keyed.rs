//! Views and state that belong to one question, one input or one program, and cannot outlive it.
//!
//! That question, input or program is called the key. Use these helpers instead of an effect that resets
//! state. Such an effect runs only after the change, and nothing notices if it stops running.

use std::sync::Arc;

use leptos::prelude::*;

/// A number that goes up whenever `key` changes, even back to a value that it had before.
fn generation<K: PartialEq + Send + Sync + 'static>(key: Memo<K>) -> Memo<u64> {
    Memo::new(move |previous| {
        let _ = key.read();
        previous.map_or(0, |previous| previous + 1)
    })
}

/// Rebuilds `view` whenever the key changes, with new signals and new elements.
///
/// A plain closure is not enough, because Leptos would reuse the elements and keep whatever is typed in them.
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

/// A value that resets to its default as soon as its key changes. Use it instead of [`keyed_view`] when the
/// elements must stay on the page, such as a field or a button that has the focus.
pub struct KeyedState<T> {
    generation: Memo<u64>,
    /// The value, with the generation in which it was set.
    latest: RwSignal<(u64, T)>,
}

impl<T> Clone for KeyedState<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for KeyedState<T> {}

impl<T: Clone + Default + Send + Sync + 'static> KeyedState<T> {
    pub fn new<K: PartialEq + Send + Sync + 'static>(key: impl Fn() -> K + Send + Sync + 'static) -> Self {
        Self { generation: generation(Memo::new(move |_| key())), latest: RwSignal::default() }
    }

    pub fn get(self) -> T {
        let now = self.generation.get();
        self.latest.with(|(then, value)| if *then == now { value.clone() } else { T::default() })
    }

    pub fn set(self, value: T) {
        self.latest.set((self.generation.get_untracked(), value));
    }
}

/// A key that is compared by pointer, so that the comparison takes constant time however long the text is.
pub struct Same<T: ?Sized>(pub Arc<T>);

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

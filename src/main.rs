//! The WebAssembly entry point.

fn main() {
    #[cfg(target_arch = "wasm32")]
    kmp_visualizer::start();
    #[cfg(not(target_arch = "wasm32"))]
    eprintln!("This program runs in a browser. Start it with scripts/serve.");
}

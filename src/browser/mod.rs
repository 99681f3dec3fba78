//! The browser's facilities behind small functions that never throw. It knows nothing of KMP.

pub mod address;
pub mod animation;
pub mod download;
pub mod events;
pub mod export;
pub mod files;
pub mod keys;
pub mod page;
pub mod storage;

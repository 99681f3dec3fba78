//! Small wrappers around browser APIs. They never throw, and they know nothing about KMP.

pub mod address;
pub mod animation;
pub mod download;
pub mod events;
pub mod export;
pub mod files;
pub mod keys;
pub mod page;
pub mod storage;

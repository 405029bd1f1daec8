//! Tachylite, a Vulkan driver.

//! The window systems' libraries, each opened on first use, so that the driver needs none of them.

/// Declares a struct of symbols from one library, and `get`, which opens the library once.
macro_rules! library {
    ($name:ident from $file:literal { $($symbol:ident: $type:ty,)* }) => {
        #[allow(non_snake_case)]
        struct $name {
            $($symbol: $type,)*
        }

        // SAFETY: they are functions and constant tables of a library that any thread may use.
        unsafe impl Send for $name {}
        // SAFETY: as above.
        unsafe impl Sync for $name {}

        impl $name {
            fn get() -> crate::Result<&'static Self> {
                static SYMBOLS: std::sync::OnceLock<$name> = std::sync::OnceLock::new();
                if let Some(symbols) = SYMBOLS.get() {
                    return Ok(symbols);
                }
                // SAFETY: these libraries run no harmful initialiser, and the types are their headers'.
                let open = || unsafe {
                    let library = libloading::Library::new($file)?;
                    let symbols = Self { $($symbol: *library.get(concat!(stringify!($symbol), "\0").as_bytes())?,)* };
                    // The symbols are kept for good, and so the library is.
                    std::mem::forget(library);
                    Ok(symbols)
                };
                let failed = |error: libloading::Error| crate::present::surface_lost(format!("cannot use {}: {error}", $file));
                open().map(|symbols| SYMBOLS.get_or_init(|| symbols)).map_err(failed)
            }
        }
    };
}

pub(super) use library;

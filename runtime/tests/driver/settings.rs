//! Reading the `TACHYLITE_*` variables.

use std::ffi::OsString;
use std::os::unix::ffi::OsStringExt;
use std::time::Duration;

use ash::vk;
use tachylite_runtime::Result;
use tachylite_runtime::settings::{Cache, Isa, LogLevel, Settings, variable::*};

use crate::backend::{self, SETUP};
use crate::client::{Messages, messenger_info};

fn read(name: &str, value: impl Into<OsString>) -> Result<Settings> {
    let value = value.into();
    Settings::read(&|other| (other == name).then(|| value.clone()))
}

#[test]
fn an_empty_variable_gives_the_default() {
    let defaults = Settings::read(&|_| None).unwrap();
    assert_eq!(Settings::read(&|_| Some(" ".into())).unwrap(), defaults);
    assert_eq!((defaults.validate, defaults.cpu_devices, defaults.log), (false, 1, LogLevel::Warning));
    assert_eq!((defaults.timeout, defaults.cache), (Some(Duration::from_secs(60)), Cache::UserFolder));
}

#[test]
fn case_and_spaces_matter_in_a_path_and_not_in_a_keyword() {
    assert_eq!(read(BACKENDS, " Passthrough , CPU ").unwrap().backends, ["passthrough", "cpu"]);
    assert_eq!(read(ISA, " AVX2\n").unwrap().isa, Some(Isa::Avx2));
    assert_eq!(read(THREADS, " 7 ").unwrap().threads.map(usize::from), Some(7));
    assert_eq!(read(TIMEOUT_MS, "0").unwrap().timeout, None);
    assert_eq!(read(CACHE, " Off ").unwrap().cache, Cache::Off);
    assert_eq!(read(CACHE, "My Cache ").unwrap().cache, Cache::Folder("My Cache ".into()));
    assert_eq!(
        read(NATIVE_DRIVERS, "A.json::b c.json").unwrap().native_drivers,
        Some(vec!["A.json".into(), "b c.json".into()])
    );
}

#[test]
fn a_bad_value_is_named_with_its_variable() {
    let bad = [
        (VALIDATE, "2"),
        (THREADS, "0"),
        (THREADS, "-1"),
        (CPU_DEVICES, "33"),
        (ISA, "sse"),
        (TIMEOUT_MS, "1s"),
        (LOG, "loud"),
    ];
    for (name, value) in bad.into_iter().chain([(BACKENDS, "cpu,,"), (BACKENDS, "cpu,CPU")]) {
        let error = read(name, value).unwrap_err().to_string();
        assert!(error.contains(&format!("{name} is {value:?}")), "{error}");
    }
}

#[test]
fn any_bytes_give_settings_or_an_error_that_names_the_variable() {
    let mut random = fastrand::Rng::with_seed(1);
    for name in [BACKENDS, NATIVE_DRIVERS, VALIDATE, THREADS, CPU_DEVICES, ISA, TIMEOUT_MS, CACHE, LOG, DUMP] {
        for _ in 0..500 {
            let bytes = (0..random.usize(..24)).map(|_| *random.choice(b"0129 ,:-+oOfnx\xff\xc3\n").unwrap()).collect();
            let error = read(name, OsString::from_vec(bytes)).err();
            assert!(error.is_none_or(|error| error.to_string().starts_with(name)));
        }
    }
}

#[test]
fn a_bad_value_fails_instance_creation() {
    SETUP.with_borrow_mut(|setup| setup.variables = vec![(THREADS, "many")]);
    let messages = Messages::default();
    let mut messenger = messenger_info(&messages);
    let created =
        unsafe { backend::entry().create_instance(&vk::InstanceCreateInfo::default().push_next(&mut messenger), None) };
    assert_eq!(created.err(), Some(vk::Result::ERROR_INITIALIZATION_FAILED));
    assert!(messages.lock().unwrap()[0].1.contains("TACHYLITE_THREADS is \"many\""));
}

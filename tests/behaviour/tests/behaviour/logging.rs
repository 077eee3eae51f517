use std::sync::Mutex;

use lombok_rt::lombok;

lombok! {
    @Log struct Service;
    @Log(topic = "audit", name = AUDIT) enum Event {}
}

struct Capture(Mutex<Vec<String>>);

impl log::Log for Capture {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        assert_eq!(record.file(), Some(file!()));
        self.0.lock().unwrap().push(format!(
            "{} {} {}",
            record.level(),
            record.target(),
            record.args()
        ));
    }

    fn flush(&self) {}
}

#[test]
fn records_reach_the_log_crate_under_the_types_path() {
    static CAPTURE: Capture = Capture(Mutex::new(Vec::new()));
    log::set_logger(&CAPTURE).unwrap();
    log::set_max_level(log::LevelFilter::Info);

    Service::LOG.info("hi");
    Service::LOG.debug("too fine");
    Event::AUDIT.error(format_args!("code {}", 7));
    log::warn!(target: Service::LOG.target(), "by macro");
    assert_eq!(
        *CAPTURE.0.lock().unwrap(),
        [
            "INFO behaviour::logging::Service hi",
            "ERROR audit code 7",
            "WARN behaviour::logging::Service by macro"
        ]
    );
}

struct Targets(std::sync::mpsc::Sender<&'static str>);

impl tracing::Subscriber for Targets {
    fn enabled(&self, _: &tracing::Metadata<'_>) -> bool {
        true
    }
    fn event(&self, event: &tracing::Event<'_>) {
        self.0.send(event.metadata().target()).unwrap();
    }
    fn new_span(&self, _: &tracing::span::Attributes<'_>) -> tracing::Id {
        tracing::Id::from_u64(1)
    }
    fn record(&self, _: &tracing::Id, _: &tracing::span::Record<'_>) {}
    fn record_follows_from(&self, _: &tracing::Id, _: &tracing::Id) {}
    fn enter(&self, _: &tracing::Id) {}
    fn exit(&self, _: &tracing::Id) {}
}

#[test]
fn the_target_is_a_constant_for_tracing() {
    let (sender, targets) = std::sync::mpsc::channel();
    tracing::subscriber::with_default(
        Targets(sender),
        || tracing::info!(target: Service::LOG.target(), "hi"),
    );
    assert_eq!(targets.try_recv(), Ok("behaviour::logging::Service"));
}

//! One system, spread over several invocations.

use unit_system::System;

mod parts {
    pub mod lengths {
        unit_system::unit_system! {
            /// Lengths.
            topic lengths;

            dimension Length "L";
            unit Metre "m": Length, prefixes Metric;
            unit LightTick "lt" = 3 * Metre / Second * Tick;
        }
    }

    pub mod times {
        unit_system::unit_system! {
            topic times;

            dimension Time "T";
            prefixes Metric { Kilo "k" = 1e3 }
            unit Second "s": Time;
            quantity Speed = Length / Time;
        }
    }

    pub mod nautical {
        unit_system::unit_system! {
            topic nautical;
            unit Cable "cb" = 185.2 * Metre;
        }
    }

    pub mod left_out {
        unit_system::unit_system! {
            topic left_out;
            unit Cable "cable" = 219.456 * Metre;
        }
    }
}

unit_system::unit_system! {
    pub system Parts;

    include parts::lengths;
    #[cfg(not(test))]
    include parts::left_out;
    include self::parts::times;
    #[cfg(test)]
    include crate::topics::parts::nautical;
    #[cfg(test)]
    #[cfg(not(test))]
    include parts::missing;

    unit Tick "tick" = Second / 10;
}

#[test]
fn topics_refer_to_each_other_and_to_the_system() {
    let speed: Speed = (2.0 * Kilometre / Tick).convert();
    assert_eq!(speed.to_string(), "20000 m/s");
    assert_eq!((1.0 * LightTick).to(Metre).value(), 0.3);
}

#[test]
fn each_topic_is_also_a_module() {
    assert_eq!((lengths::Kilometre, times::Second), (Kilometre, Second));
    let length: lengths::Length = 2.0 * Metre;
    assert_eq!(length, 2.0 * lengths::Metre);
}

#[test]
fn cfg_chooses_among_topics() {
    assert_eq!((1.0 * nautical::Cable).to(Metre).value(), 185.2);
    let symbols: Vec<_> = Parts::units().map(|unit| unit.symbol().to_string()).collect();
    assert!(symbols.contains(&"cb".to_owned()) && !symbols.contains(&"cable".to_owned()));
}

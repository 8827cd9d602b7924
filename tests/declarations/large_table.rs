//! A system whose spellings pass 64 KB, beyond which the parser's table has wider slots.

use unit_system::System;

unit_system::unit_system! {
    pub system Wordy;

    prefixes Long {
        PA "a____________________________________________________________" = 2,
        PB "b____________________________________________________________" = 3,
        PC "c____________________________________________________________" = 4,
        PD "d____________________________________________________________" = 5,
        PE "e____________________________________________________________" = 6,
        PF "f____________________________________________________________" = 7,
        PG "g____________________________________________________________" = 8,
        PH "h____________________________________________________________" = 9,
        PI "i____________________________________________________________" = 10,
        PJ "j____________________________________________________________" = 11,
        PK "k____________________________________________________________" = 12,
        PL "l____________________________________________________________" = 13,
    }

    dimension Count "N";
    unit Piece
        "ma" "mb" "mc" "md" "me" "mf" "mg" "mh" "mi" "mj" "mk"
        "na" "nb" "nc" "nd" "ne" "nf" "ng" "nh" "ni" "nj" "nk"
        "oa" "ob" "oc" "od" "oe" "of" "og" "oh" "oi" "oj" "ok"
        "pa" "pb" "pc" "pd" "pe" "pf" "pg" "ph" "pi" "pj" "pk"
        "qa" "qb" "qc" "qd" "qe" "qf" "qg" "qh" "qi" "qj" "qk"
        "ra" "rb" "rc" "rd" "re" "rf" "rg" "rh" "ri" "rj" "rk"
        "sa" "sb" "sc" "sd" "se" "sf" "sg" "sh" "si" "sj" "sk"
        "ta" "tb" "tc" "td" "te" "tf" "tg" "th" "ti" "tj" "tk": Count, prefixes Long;
}

#[test]
fn every_spelling_is_found() {
    for (prefix, factor) in ('a'..='l').zip(2..) {
        for (first, second) in ('m'..='t').flat_map(|a| ('a'..='k').map(move |b| (a, b))) {
            let text = format!("1 {prefix:_<61}{first}{second}");
            assert_eq!(Wordy::parse(&text), Ok(Piece.of(factor)), "{text}");
        }
    }
    assert_eq!(Wordy::parse("3 pieces"), Ok(Piece.of(3)));
    assert!(Wordy::parse::<Count>("3 ua").is_err());
}

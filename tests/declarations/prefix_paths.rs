//! A path chooses among prefixes of one name.

mod disk {
    unit_system::unit_system! { pub system Disk; prefixes Sizes { Kilo "k" = 1000 } }
}

mod ram {
    unit_system::unit_system! { pub system Ram; prefixes Sizes { Kilo "K" = 1024 } }
}

unit_system::unit_system! {
    system Computer: disk::Disk, ram::Ram;

    dimension Data "D";
    prefixes Baker { Kilo "b" = 1300 }

    unit Word "w": Data, prefixes ram::Sizes;
    unit Sector "s" = 4 * Word, prefixes Disk::Sizes;
    unit Page "p" = 8 * Word, prefixes Ram::Kilo;
    unit Line "l" = 2 * Word, prefixes Baker::Kilo;
    unit Row "r" = 3 * Word, prefixes Kilo;
}

#[test]
fn a_parent_is_chosen_by_its_module_or_its_name() {
    assert_eq!(Kiloword.of(1).to(Word).value(), 1024);
    assert_eq!(Kilosector.of(1).to(Sector).value(), 1000);
    assert_eq!(Kilopage.of(1).to(Page).value(), 1024);
}

#[test]
fn the_systems_own_prefix_comes_first() {
    assert_eq!(Kiloline.of(1).to(Line).value(), 1300);
    assert_eq!(Kilorow.of(1).to(Row).value(), 1300);
}

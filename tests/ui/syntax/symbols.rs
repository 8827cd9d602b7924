unit_system::unit_system! {
    pub system Lab;

    dimension Length "L";
    unit Metre "m": Length;

    unit Blank "" = 2 * Metre;
    unit Padded " p" = 3 * Metre;
    unit Numbered "2m" = 2 * Metre;
    unit Wordy "a_symbol_that_goes_on_and_on_and_on_for_far_longer_than_anybody_would_care_to_type" = 4 * Metre;
    unit AnIdentifierThatGoesOnAndOnAndOnForFarLongerThanAnybodyWouldEverCareToTypeOrToReadInAnyProgramAtAll "x" = 5 * Metre;
}

fn main() {}

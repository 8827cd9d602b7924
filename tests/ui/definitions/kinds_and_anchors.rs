unit_system::unit_system! {
    pub system Lab;

    dimension Time "T";
    dimension Angle "A";
    unit Second "s": Time, duration;
    unit Radian "rad": Angle;

    kind Activity = 1 / Time;
    kind Traffic = 1 / Time;
    unit Erlang: Traffic = 1 / Second;
    kind Pulse = 1 / Time;
    unit Beat "beat": Pulse = Second;

    unit Minute "min" = 60 * Second, duration;
    unit Spin "spin" = Radian / Second, trigonometry;
}

fn main() {}

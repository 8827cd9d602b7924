//! A system with no physics in it: planning a shift at a bottling plant.

use unit_system::unit_system;

unit_system! {
    /// What the plant counts.
    system Plant;

    dimension Goods "G";
    dimension Staff "S";
    dimension Time "T";

    unit Bottle "btl": Goods;
    unit Case "case" = 24 * Bottle;
    unit Pallet "plt" = 60 * Case;

    unit Worker "worker": Staff;
    unit Crew "crew" = 6 * Worker;

    unit Hour "h": Time;
    unit Minute "min" = Hour / 60;
    unit Shift "shift" = 8 * Hour;

    quantity Throughput = Goods / Time;
    quantity Labour = Staff * Time;
    quantity Productivity = Goods / Labour;
}

/// Mixing up these arguments, or dividing them the wrong way round, does not compile.
fn staff_needed(order: Goods, deadline: Time, productivity: Productivity) -> Staff {
    order / productivity / deadline
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let order: Goods = "90 pallets".parse()?;
    let line: Throughput = (180.0 * Bottle / Minute).convert();
    let run = order / line;
    println!("{order} at {line} take {run}, or {}.", run.to(Shift).display().long());

    let productivity: Productivity = (15.0 * Pallet / (Crew * Shift)).convert();
    let staff = staff_needed(order, run, productivity);
    println!("Packing at {productivity} needs {}.", staff.to(Crew).display().long());

    // Counts are integers, and a conversion that would lose bottles says so.
    let stock = Bottle.of(1000_u32);
    if let Err(error) = stock.checked_to(Case) {
        println!("{stock} in cases: {error}.");
    }
    println!(
        "They fill {}.",
        stock.to_rounded(Case, unit_system::Rounding::Floor)?.display().long()
    );
    Ok(())
}

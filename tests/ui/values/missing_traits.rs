use unit_system::prelude::*;

#[derive(Clone, Copy)]
struct Count(u32);

impl std::ops::Add for Count {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

fn main() {
    let length = Metre.of(Count(1));
    let _ = length + length;
    let _ = length + Foot.of(Count(1));
    let _ = length.to(Foot);
    let _ = length.sqrt();
    let _ = Metre.of(2_i32).floor();
}

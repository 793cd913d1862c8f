// What rustc makes of plain code. The compiled parts of its standard library are not in the IR, so C prints.
#![no_main]

extern "C" {
    fn printf(format: *const u8, ...) -> i32;
}

trait Area {
    fn area(&self) -> f64;
}

enum Shape {
    Circle(f64),
    Rectangle { width: u8, height: u32 },
    Nothing,
}

impl Area for Shape {
    fn area(&self) -> f64 {
        match *self {
            Shape::Circle(radius) => std::f64::consts::PI * radius.powi(2),
            Shape::Rectangle { width, height } => f64::from(width) * f64::from(height),
            Shape::Nothing => 0.0,
        }
    }
}

fn collatz(start: u64) -> Option<usize> {
    let steps = std::iter::successors(Some(start), |&n| match n {
        1 => None,
        n if n % 2 == 0 => Some(n / 2),
        n => n.checked_mul(3)?.checked_add(1),
    });
    Some(steps.count()).filter(|&count| count > 1)
}

#[no_mangle]
extern "C" fn main(argc: i32) -> i32 {
    let shapes = [Shape::Circle(argc.into()), Shape::Rectangle { width: 3, height: 4 }, Shape::Nothing];
    let total: f64 = shapes.iter().map(|shape| unsafe { std::ptr::read_volatile(&(shape as &dyn Area)) }.area()).sum();
    let mut squares: [u32; 50] = std::array::from_fn(|at| (at as u32 + argc as u32).pow(2));
    squares.reverse();
    squares.swap(1, 2);
    let hash = squares.iter().fold(7u64, |hash, &square| hash.rotate_left(5).wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ u64::from(square));
    let longest = (1..30).filter_map(collatz).max().unwrap_or(0);
    let vowels = "größere Vokale".chars().filter(|letter| matches!(letter, 'a' | 'e' | 'o' | 'ö')).count();
    let wide = (u128::from(hash) * 1000 >> 64) as u32;
    unsafe { printf("%.4f %llu %zu %zu %u %d\n\0".as_ptr(), total, hash, longest, vowels, wide, (total * 1e12) as i32) };
    0
}

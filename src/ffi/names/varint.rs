//! Integers in as few bytes as they need: seven bits in each, the lowest first.

pub fn bytes_of(number: impl Into<u128>) -> impl Iterator<Item = u8> + Clone {
    let rests =
        std::iter::successors(Some(number.into()), |rest| Some(rest >> 7).filter(|&rest| rest > 0));
    rests.map(|rest| rest as u8 & 0x7F | u8::from(rest > 0x7F) << 7)
}

/// Reads one from the front.
pub fn take(bytes: &mut &[u8]) -> u128 {
    let length = bytes.iter().position(|&byte| byte < 0x80).map_or(0, |last| last + 1);
    let own = bytes.split_off(..length).unwrap_or_default();
    own.iter().rfold(0, |number, byte| number << 7 | u128::from(byte & 0x7F))
}

//! Room in very long lists. Faults on small pages would take a third of the time that fills them.

/// As [`Vec::with_capacity`], and as [`reserve`].
#[inline]
pub(crate) fn list<T>(capacity: usize) -> Vec<T> {
    let mut list = Vec::with_capacity(capacity);
    prepare(&mut list);
    list
}

/// As `vec![item; length]`, and as [`reserve`].
pub(crate) fn filled<T: Clone>(item: T, length: usize) -> Vec<T> {
    let mut list = list(length);
    list.resize(length, item);
    list
}

/// As [`Iterator::collect`], and as [`reserve`].
#[inline]
pub(crate) fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Vec<T> {
    let mut list = list(items.len());
    list.extend(items);
    list
}

/// As [`Vec::reserve_exact`]. The caller has admitted the size, and is about to fill the room.
fn reserve<T>(list: &mut Vec<T>, additional: usize) {
    list.reserve_exact(additional);
    prepare(list);
}

/// As [`Vec::extend_from_slice`], for a text that may grow very long.
pub fn append(text: &mut Vec<u8>, more: &[u8]) {
    if text.len() + more.len() > text.capacity() {
        // Growing again would copy the huge pages, and room that is never touched costs nothing.
        let room = match text.len() {
            ..0x40000 => 3 * text.len(),
            length => length.max(64 << 20),
        };
        reserve(text, room.max(more.len()));
    }
    text.extend_from_slice(more);
}

const HUGE_PAGE: usize = 2 << 20;

#[inline]
fn prepare<T>(list: &mut Vec<T>) {
    if size_of_val(list.spare_capacity_mut()) >= 2 * HUGE_PAGE {
        ask_for_huge_pages(list.spare_capacity_mut());
    }
}

#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
#[cold]
fn ask_for_huge_pages<T>(room: &mut [T]) {
    let start = room.as_mut_ptr().cast::<u8>();
    let skipped = start.addr().wrapping_neg() % HUGE_PAGE;
    let length = (size_of_val(room) - skipped) / HUGE_PAGE * HUGE_PAGE;
    // SAFETY: the pages lie within `room`, and this advice changes none of their contents. If it is
    // refused they stay small.
    unsafe { libc::madvise(start.add(skipped).cast(), length, libc::MADV_HUGEPAGE) };
}

#[cfg(not(target_os = "linux"))]
fn ask_for_huge_pages<T>(_: &mut [T]) {}

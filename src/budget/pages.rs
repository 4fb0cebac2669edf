//! Room in very long lists. Faults on small pages would take a third of the time that fills them.

/// As [`Vec::reserve_exact`]. The caller has admitted the size, and is about to fill the room.
pub(crate) fn reserve<T>(list: &mut Vec<T>, additional: usize) {
    list.reserve_exact(additional);
    #[cfg(target_os = "linux")]
    ask_for_huge_pages(list.spare_capacity_mut());
}

#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn ask_for_huge_pages<T>(room: &mut [T]) {
    const HUGE_PAGE: usize = 2 << 20;
    let start = room.as_mut_ptr().cast::<u8>();
    let skipped = start.align_offset(HUGE_PAGE);
    let length = size_of_val(room).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if length > 0 {
        // SAFETY: the pages lie within `room`, and this advice changes none of their contents. If it
        // is refused they stay small.
        unsafe { libc::madvise(start.add(skipped).cast(), length, libc::MADV_HUGEPAGE) };
    }
}

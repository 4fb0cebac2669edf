//! The system's allocator, behind a store of short blocks for each thread.
//!
//! A small request makes some thirty short lists, and the system spends a seventh of its time on them.
//! Here the size of a block is known when it is freed, so keeping it takes a few instructions.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

const ALIGNMENT: usize = 16;
const CLASSES: usize = 96;
/// What a thread keeps of each class.
const BYTES_KEPT: usize = 32 << 10;

/// The free blocks of one class. Each starts with the address of the next.
struct Shelf {
    first: Cell<*mut u8>,
    bytes: Cell<usize>,
}

thread_local! {
    /// They have no destructor, so they serve for as long as their thread allocates.
    static SHELVES: [Shelf; CLASSES] = const {
        [const { Shelf { first: Cell::new(null_mut()), bytes: Cell::new(0) } }; CLASSES]
    };
}

/// The class of a short block.
#[inline(always)]
fn class_of(size: usize, alignment: usize) -> Option<usize> {
    let class = size.saturating_sub(9) / ALIGNMENT;
    (class < CLASSES && alignment <= ALIGNMENT).then_some(class)
}

/// These sizes fill glibc's chunks, which have a word of their own.
#[inline(always)]
fn layout_of(class: usize) -> Layout {
    // SAFETY: the alignment is a power of two, and the size is small.
    unsafe { Layout::from_size_align_unchecked(ALIGNMENT * class + 24, ALIGNMENT) }
}

pub struct Allocator;

// SAFETY: every block comes from the system and goes back to it with one layout: that of its class,
// which is large enough and aligned for each layout of the class, or else the caller's. A block on a
// shelf is in no other use.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some(class) = class_of(layout.size(), layout.align()) else {
            return unsafe { System.alloc(layout) };
        };
        SHELVES.with(|shelves| {
            let (Shelf { first, bytes }, own) = (&shelves[class], layout_of(class));
            let block = first.get();
            if block.is_null() {
                return unsafe { System.alloc(own) };
            }
            first.set(unsafe { block.cast::<*mut u8>().read() });
            bytes.set(bytes.get().wrapping_sub(own.size()));
            block
        })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let Some(class) = class_of(layout.size(), layout.align()) else {
            return unsafe { System.dealloc(block, layout) };
        };
        SHELVES.with(|shelves| {
            let (Shelf { first, bytes }, own) = (&shelves[class], layout_of(class));
            if bytes.get() >= BYTES_KEPT {
                return unsafe { System.dealloc(block, own) };
            }
            unsafe { block.cast::<*mut u8>().write(first.replace(block)) };
            bytes.set(bytes.get() + own.size());
        });
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if class_of(layout.size(), layout.align()).is_none() {
            return unsafe { System.alloc_zeroed(layout) };
        }
        let block = unsafe { self.alloc(layout) };
        if !block.is_null() {
            unsafe { block.write_bytes(0, layout.size()) };
        }
        block
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        match [layout.size(), size].map(|size| class_of(size, layout.align())) {
            [None, None] => unsafe { System.realloc(block, layout, size) },
            [old, new] if old == new => block,
            _ => unsafe {
                let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                    self.dealloc(block, layout);
                }
                moved
            },
        }
    }
}

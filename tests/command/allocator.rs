//! The command's allocator, against the promises of `GlobalAlloc`.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout};

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

#[path = "../../src/bin/basepoints/allocator.rs"]
mod tested;
use tested::Allocator;

/// Each byte of a block holds the block's mark, so an overlap shows.
struct Block {
    start: *mut u8,
    layout: Layout,
    mark: u8,
}

impl Block {
    fn holds(&self, mark: u8, length: usize) -> bool {
        let bytes = unsafe { std::slice::from_raw_parts(self.start, length) };
        self.start.addr().is_multiple_of(self.layout.align()) && bytes == vec![mark; length]
    }

    fn fill(&self) {
        unsafe { self.start.write_bytes(self.mark, self.layout.size()) };
    }

    fn free(self) {
        assert!(self.holds(self.mark, self.layout.size()));
        unsafe { Allocator.dealloc(self.start, self.layout) };
    }
}

#[test]
fn blocks_are_aligned_and_apart_and_keep_their_contents() {
    let (mut rng, mut live) = (ChaCha8Rng::seed_from_u64(1), Vec::<Block>::new());
    for step in 0..60_000 {
        let size = rng.random_range(1..[40, 2000][step % 2]);
        // The blocks pile up and are then freed, which fills the shelves.
        let frees = rng.random_ratio(if step % 20_000 < 12_000 { 1 } else { 9 }, 10);
        if frees && !live.is_empty() {
            live.swap_remove(rng.random_range(0..live.len())).free();
        } else if step % 3 == 0 && !live.is_empty() {
            let index = rng.random_range(0..live.len());
            let block = &mut live[index];
            let kept = size.min(block.layout.size());
            block.start = unsafe { Allocator.realloc(block.start, block.layout, size) };
            block.layout = Layout::from_size_align(size, block.layout.align()).unwrap();
            assert!(block.holds(block.mark, kept));
            block.fill();
        } else {
            let layout = Layout::from_size_align(size, 1 << rng.random_range(0..7)).unwrap();
            let block = Block {
                start: unsafe { Allocator.alloc_zeroed(layout) },
                layout,
                mark: rng.random(),
            };
            assert!(block.holds(0, size));
            block.fill();
            live.push(block);
        }
    }
    live.into_iter().for_each(Block::free);
}

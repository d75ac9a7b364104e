#pragma once

namespace roundhouse::cli {

/// Where the C library allows it, makes the heap grow in large steps and on huge pages. Otherwise a short run spends
/// a third of its time on system calls and page faults. Call it before there are other threads.
void prepareHeap();

}  // namespace roundhouse::cli

// Package parallel spreads independent jobs over a few goroutines.
package parallel

import (
	"sync"
	"sync/atomic"
)

// Do runs the jobs 0 to jobs-1 on up to threads workers, starting them in order, and
// waits for them. Two jobs that run at once have different workers, numbered from 0.
func Do(threads, jobs int, do func(worker, job int)) {
	if threads <= 1 || jobs <= 1 {
		for job := range jobs {
			do(0, job)
		}
		return
	}
	var next atomic.Int64
	work := func(worker int) {
		for job := int(next.Add(1) - 1); job < jobs; job = int(next.Add(1) - 1) {
			do(worker, job)
		}
	}
	var others sync.WaitGroup
	for worker := 1; worker < min(threads, jobs); worker++ {
		others.Go(func() { work(worker) })
	}
	work(0)
	others.Wait()
}

// Both runs f and g, at once if threads allows.
func Both(threads int, f, g func()) {
	Do(threads, 2, func(_, job int) { [...]func(){f, g}[job]() })
}

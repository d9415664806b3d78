package solver

import (
	"math"
	"sync"
)

// A Progress gathers news from a solver's threads, and passes it on one call at a time.
// A nil *Progress ignores it.
type Progress struct {
	mu     sync.Mutex
	best   uint64
	done   float64
	report func(best uint64, done float64)
}

// NewProgress returns a Progress that starts from the bound.
func NewProgress(bound uint64, report func(best uint64, done float64)) *Progress {
	return &Progress{best: bound, report: report}
}

// Add notes a cut of the given units, and that a further share of the search is done.
func (p *Progress) Add(value uint64, share float64) {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.best, p.done = min(p.best, value), min(1, p.done+share)
	p.report(p.best, p.done)
}

// A Meter reports the progress of one part of a search, in steps of about a percent.
type Meter struct {
	progress       *Progress
	share          float64
	total, reached int64
}

// Meter returns the meter of a part that is this share of the search and ends at total.
func (p *Progress) Meter(share float64, total int64) Meter { return Meter{p, share, total, 0} }

// Reach notes that the part has come as far as position.
func (m *Meter) Reach(position int64) {
	if m.progress != nil && position > m.reached+m.total/100 {
		m.progress.Add(math.MaxUint64, m.share*float64(position-m.reached)/float64(m.total))
		m.reached = position
	}
}

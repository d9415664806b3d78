// Package sweep finds minimum cuts exactly, or within a factor, without sampling.
//
// A sweep keeps a source set, at first the roots, and the best cut so far. It takes the
// sinks one by one and pulls flow to each until it has as much as the best cut weighs.
// If the flow falls short, the nodes that can still reach the sink are a lighter cut.
// Either way the sink then joins the source set.
//
// Invariant: no cut lighter than the target has a node of the source set on its sink
// side. For take the first node of such a side to join: the flow that it had drawn from
// the source set all crossed the cut. So once every sink has joined, no cut is lighter
// than the target, which is the best cut's value or that divided by 1+epsilon.
//
// Cost: at most n pulls of O(n²m) each. Most pulls touch a few dozen arcs, provided
// that the sinks come in a good order; order.go chooses it.
package sweep

import (
	"math/rand/v2"
	"sync/atomic"

	"github.com/rootcut/rootcut/internal/flow"
	"github.com/rootcut/rootcut/internal/parallel"
	"github.com/rootcut/rootcut/internal/solver"
)

// A Solver keeps its memory from one instance to the next. Its zero value is ready.
type Solver struct {
	workers []*worker
}

type worker struct {
	spaces  [2]flow.Workspace // by direction
	saved   [2]flow.Network   // the networks in spaces, if they can be restored
	order   order
	stopped func() bool // of the current task
}

// A Task is one sweep.
type Task struct {
	Reverse bool
	Roots   []int32
	Soft    bool    // the cut may remove the roots
	Removed []int32 // vertices that the cut is taken to remove

	sinks []int32 // nodes; nil for every entry
	best  uint64  // the value to beat
	share float64 // of all the work, for progress
}

// A Witness returns the recorder for a task's flows, from which a proof can be written.
// It is called in the order of the tasks, from one goroutine.
type Witness func(Task) flow.Recorder

type job struct {
	*Solver
	*solver.Instance
	witness Witness
	tasks   uint64 // started so far
	solver.Answer
}

// Solve returns a cut within the instance's factor of the minimum, if one is under its
// bound. It samples only if the instance allows failure, and that saves work.
// The witness may be nil.
func (s *Solver) Solve(in *solver.Instance, witness Witness) solver.Answer {
	j := &job{Solver: s, Instance: in, witness: witness, Answer: solver.Answer{Value: in.Bound}}
	for _, w := range s.workers {
		w.saved = [2]flow.Network{}
	}
	switch q := in.Query; {
	case !q.Global():
		j.run(Task{Reverse: q.Reverse, Roots: q.Roots, sinks: in.Sinks(q), share: 1})
	case q.Vertex:
		j.globalVertexCut()
	default:
		// Any vertex is on one side or the other of the minimum cut.
		j.run(bothWays(Task{Roots: []int32{in.Hub()}, share: 0.5})...)
	}
	return j.Answer
}

func bothWays(t Task) []Task {
	back := t
	back.Reverse = true
	return []Task{t, back}
}

// run sweeps the tasks and merges their answers. The tasks share nothing while they
// run, and are merged in order, so the cut does not depend on the number of threads.
func (j *job) run(tasks ...Task) {
	for len(j.workers) < min(j.Threads, len(tasks)) {
		j.workers = append(j.workers, &worker{})
	}
	recorders := make([]flow.Recorder, len(tasks))
	for i := range tasks {
		if tasks[i].best = j.Value; j.witness != nil {
			recorders[i] = j.witness(tasks[i])
		}
	}
	answers := make([]solver.Answer, len(tasks))
	needless := make([]atomic.Bool, len(tasks)) // an earlier task has ended the search
	parallel.Do(j.Threads, len(tasks), func(w, i int) {
		stopped := func() bool { return needless[i].Load() || j.Instance.Stopped() }
		rng := rand.NewPCG(j.Seed, j.tasks+uint64(i))
		if answers[i] = j.workers[w].sweep(j.Instance, tasks[i], recorders[i], rng, stopped); j.Done(answers[i]) {
			for later := i + 1; later < len(tasks); later++ {
				needless[later].Store(true)
			}
		}
	})
	j.tasks += uint64(len(tasks))
	for _, a := range answers {
		if j.Merge(a); j.Done(a) && !a.Stopped {
			break
		}
	}
}

// network returns the task's network before any flow.
func (w *worker) network(in *solver.Instance, t Task) flow.Network {
	way := 0
	if t.Reverse {
		way = 1
	}
	stopped := func() bool { return w.stopped() }
	if !in.Query.Global() || !in.Query.Vertex {
		return w.spaces[0].Load(in.Layout, in.Capacities(t.Reverse), stopped)
	}
	// A global vertex cut takes many sweeps, and restoring is quicker than loading.
	if net := w.saved[way]; net != nil && !net.Stopped() {
		net.Restore()
		return net
	}
	w.saved[way] = w.spaces[way].Load(in.Layout, in.Capacities(t.Reverse), stopped)
	w.saved[way].Save()
	return w.saved[way]
}

// relaxing reports whether an edge sweep should now lower its target by epsilon, which it
// also does at its first lighter cut. A lower target is not always less work: sinks that
// take only part of a long flow leave the rest behind, and later ones must draw it again
// from afar. So a sweep that began with long flows stays exact while that goes well.
func relaxing(net flow.Network, size int64) bool {
	const opening = 64 // the first 1/opening of the network shows whether flows are long
	return net.Volume() > size/opening && net.Work() < size || net.Work() > nearAllowance*size
}

func (w *worker) sweep(in *solver.Instance, t Task, r flow.Recorder, rng rand.Source, stopped func() bool) solver.Answer {
	a := solver.Answer{Value: t.best, Reverse: t.Reverse}
	if a.Stopped = stopped(); a.Stopped {
		return a
	}
	w.stopped = stopped
	net := w.network(in, t)
	before := net.Work()
	var removed uint64
	for _, v := range t.Removed {
		net.Remove(int(v))
		removed += in.Weight(v)
	}
	exact := in.Epsilon > 0 && t.sinks == nil && !in.Split() // for now; see relaxing
	if net.SetTarget(in.Target(a.Value) - removed); exact {
		net.SetTarget(a.Value)
	}
	net.Record(r != nil)
	sources := in.Sources(t.Roots, t.Reverse)
	if t.Soft {
		sources = in.Entries(t.Roots, t.Reverse)
	}
	for _, v := range sources {
		net.Join(v)
	}

	w.order.start(in.Layout, net, t.Reverse, rng)
	w.order.want(t.sinks)
	meter := in.Progress.Meter(t.share, in.Size())
	for !net.Stopped() {
		if exact && relaxing(net, in.Size()) {
			exact = false
			net.SetTarget(in.Target(a.Value))
		}
		sink, ok := w.order.next()
		if !ok {
			break
		}
		if net.Settle(sink) == flow.Short {
			a.Value, a.Side = removed+net.Supply(sink), in.Side(net.SinkSide(), t.Reverse)
			in.Progress.Add(a.Value, 0)
			if in.Done(a) || in.Target(a.Value) <= removed {
				break
			}
			net.SetTarget(in.Target(a.Value) - removed)
			net.Join(sink)
		}
		if r != nil {
			net.Replay(r)
		}
		meter.Reach(net.Volume())
	}
	if r != nil {
		net.Replay(r)
	}
	meter.Reach(in.Size())
	a.Stopped, a.Work = net.Stopped(), net.Work()-before
	return a
}

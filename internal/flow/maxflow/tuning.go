package maxflow

// tuning holds the thresholds that tests lower. They decide speed, never a value.
type tuning struct {
	// The two forests go first if this percentage of the inner nodes has excess. They get the work of
	// treeWork passes over the network, in which they finish a flat image, at twice the speed of pseudoflow.
	endsPercent int
	treeWork    int64
	// They do not if the mean node has over treeSlots slots, since an orphan scans them all, and pseudoflow
	// is then up to 2.5 times as fast. A voxel with 26 neighbours has at most 52.
	treeSlots int
	// depth limits a search. In a region of very wide arcs a tree grows long, and each
	// narrow way out would turn the whole of it round.
	depth int
	// freeWork is the work of a pass, in passes over the network, before any excess has to wait.
	freeWork int64
	// tunedPasses is far more passes than any network that we know takes.
	tunedPasses int
	// A hub has hubFloor slots more than hubRatio times the mean.
	hubFloor, hubRatio int
}

var tuned = tuning{endsPercent: 50, treeWork: 8, treeSlots: 60, depth: 32, freeWork: 4, tunedPasses: 1024, hubFloor: 64, hubRatio: 16}

const (
	// Late in a pass, a root is served only this far above its exact label. Excess that climbs
	// further is usually behind a full cut, which exact labels see at once.
	lateLifts = 4

	// A pass ends after the work of this many passes over the network, whatever is left.
	passWork = 64

	// The passes whose labels shun hubs. Such labels prove no bound.
	shunPasses = 16

	// sortWork is the work of sorting, for each slot.
	sortWork = 8
)
